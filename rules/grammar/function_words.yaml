# The little words that hold a sentence together. BOUNDARY ends a clause.
words:
  - {id: grammar.definite, classes: [DET, DEFINITE], terms: [the, this, these, those]}
  - id: grammar.determiner
    classes: [DET]
    terms: [a, an, its, their, his, her, our, my, your, all, both, each, every, any, some, several, no, neither, either,
      another, such, many, much, numerous, multiple, various, few, a few, all of, both of, each of, some of, none of,
      any of, neither of, most of, many of, several of, one of, a number of, a lot of, lots of]
  - {id: grammar.pronoun, classes: [PRON, REFERRING], terms: [it]}
  - {id: grammar.plural_pronoun, classes: [PRON, REFERRING, PLURAL], terms: [they, them]}
  - {id: grammar.other_pronoun, classes: [NOUN, PERSON], terms: [we, he, she, you, me, him, someone, nobody, itself, themselves]}
  - {id: grammar.there, classes: [NOUN, ABSTRACT], terms: [there, nothing, something, anything, none]}
  - id: grammar.preposition
    classes: [PREP]
    terms: [of, in, on, at, to, for, from, with, by, into, onto, between, within, without, through, across, against, along, among,
      via, per, inside, outside, off, out, out of, about, towards, toward, as, than, behind, like, except, including, regarding,
      despite, associated with, located in, located on, located at, related to, internal to, in accordance with, according to,
      based on, based upon, up to, upstream of, downstream of, in front of, such as, using, past, "@", with the exception of,
      except for, apart from, as of]
  - id: grammar.near
    classes: [PREP, NEAR]
    terms: [near, nearby, near to, next to, beside, alongside, adjacent to, close to, close by, around, across from,
      contiguous to, contiguous with, neighboring, neighbouring, in proximity of, in proximity to, in the proximity of,
      in close proximity to, in the vicinity of, in vicinity of, in the area of, approaching]
  - {id: grammar.far, classes: [PREP, FAR], terms: [distant from, remote from, far from, away from, receding from, retreating from, beyond]}
  - {id: grammar.above, classes: [PREP, ABOVE], terms: [above, atop, on top of, over, overhead of, upward of, upward from, anterior to]}
  - id: grammar.below
    classes: [PREP, BELOW]
    terms: [below, beneath, under, underneath, down from, downward of, downward from, posterior to, at the bottom of]
  - {id: grammar.be, classes: [AUX, BE, FINITE], terms: [is, are, was, were, am, it's]}
  - {id: grammar.being, classes: [AUX, BE], terms: [be, been, being]}
  - {id: grammar.be_not, classes: [AUX, BE, FINITE, NOT], terms: [isn't, aren't, wasn't, weren't]}
  - {id: grammar.have, classes: [AUX, HAVE, FINITE, EXHIBIT], terms: [has, have, had]}
  - {id: grammar.having, classes: [AUX, HAVE, EXHIBIT], terms: [having]}
  - {id: grammar.have_not, classes: [AUX, HAVE, FINITE, NOT], terms: [hasn't, haven't, hadn't]}
  - {id: grammar.do, classes: [AUX, DO, FINITE], terms: [do, does, did]}
  - {id: grammar.do_not, classes: [AUX, DO, FINITE, NOT], terms: [don't, doesn't, didn't]}
  - {id: grammar.modal, classes: [AUX, MODAL, FINITE], terms: [will, would, can, could, may, might, shall, should, must]}
  - {id: grammar.modal_not, classes: [AUX, MODAL, FINITE, NOT], terms: [won't, wouldn't, can't, cannot, couldn't]}
  - {id: grammar.not, classes: [NOT], terms: [not, never, no longer]}
  - {id: grammar.and, classes: [AND], terms: [and, or, nor, "&", "/", "+", and / or, as well as, along with, together with, plus]}
  - {id: grammar.comma, classes: [COMMA, BOUNDARY], terms: [","]}
  - {id: grammar.break, classes: [BREAK, BOUNDARY], terms: [";", ":", "-", "--", "–", "—", "~", "*", "•", "|", "=", "(", ")", "[", "]"]}
  - {id: grammar.but, classes: [SUB, BOUNDARY], terms: [but, although, though, even though, whereas, whether, unless, where, until, how, why, what, so that, such that, in order to, in order for, in that, in the event of, in the event that, in case of]}
  - {id: grammar.relative, classes: [WH, BOUNDARY], terms: [which, that, who]}
  - id: grammar.adverb
    classes: [ADV]
    terms: [also, again, still, now, currently, already, just, only, very, too, quite, rather, however, additionally, in addition,
      furthermore, moreover, as well, in turn, in fact, yet, always, often, sometimes, soon, shortly, back, most likely, more likely,
      likely, unlikely, probably, possibly, potentially, perhaps, maybe, apparently, even, somewhat, to some degree, up, down, away,
      here, please, asap, so far, initially, immediately, automatically, fully, slightly, badly, severely, heavily, momentarily,
      previously, recently, actually, completely, totally, partially, partly, solid, right across, twice, steadily]
  - {id: grammar.prefix, classes: [ADJ, PREFIX], terms: [re, de, un, non, pre, mis, anti, post]}
  - {id: grammar.intended, classes: [ADV, INTENDED], terms: [manually, intentionally, deliberately]}

  # Verbs, by the part they play between a thing and its condition.
  - id: verb.link
    classes: [LINK]
    verbs: [remain, become, appear, seem, declare, consider, deem, go, stay, get, keep, prove, begin, continue, return,
      restore, look, feel, assume, expect, presume, believe, think, suspect, judge, tend]
  - id: verb.report
    classes: [REPORT]
    verbs: [find, observe, notice, note, discover, identify, detect, report, see, hear, reveal, determine, confirm,
      conclude, verify, record, witness, recognize, recognise, locate]
  - {id: verb.exhibit, classes: [EXHIBIT], verbs: [experience, develop, exhibit, show, suffer, sustain, make, give, encounter, indicate]}
  - {id: verb.occur, classes: [OCCUR], verbs: [occur, happen, exist, come, recur, persist], adjectives: [present, visible, evident, audible]}
  - {id: verb.perform, classes: [PERFORM], verbs: [perform, complete, conduct, carry out, implement, finish], terms: [done, in progress, underway]}
  - {id: verb.need, classes: [NEED], verbs: [need, require, await], terms: [due for]}
  - {id: verb.plan, classes: [PLAN], verbs: [plan, schedule, request, recommend]}
  - {id: verb.inclusion, classes: [INCLUDE], verbs: [include, involve, consist of]}
  - id: grammar.attributive
    classes: [ATTRIBUTIVE, VERB, PAST]
    terms: [driven, operated, related, mounted, cooled, powered, actuated, controlled, affected, associated, filled,
      fired, loaded, rated, qualified, combined, printed, fixed, shared, dedicated, assisted, sided]

  - {id: grammar.going_offline, classes: [LINK], verbs: [come off line, take off line, come on line]}

  # How something was done.
  - id: manner.well
    classes: [WELL]
    terms: [as designed, as expected, as required, as intended, per design, as per design, in accordance with design,
      in accordance with plant design, normally, satisfactorily, properly, correctly, successfully, smoothly, well, fine, perfectly,
      accurately, adequately, appropriately, precisely, nicely, rightly, without incident, without issue, without issues,
      without problems, as it should, as they should, like it should, like a champ, freely, great, sweet, cleanly, without fault,
      without a hitch, without problem, without trouble, crisply, the way it should, first time, on the first try]
  - id: manner.badly
    classes: [BADLY]
    terms: [incorrectly, improperly, erratically, intermittently, spuriously, inadvertently, unexpectedly, constantly,
      continuously, slowly, poorly, roughly, abnormally, prematurely, erroneously, wrongly, inaccurately, inadequately,
      incompletely, imperfectly, unevenly, sluggishly, on and off, on its own, by itself, all the time]

  # Amounts and times.
  - id: amount.approximate
    classes: [APPROX, ADV]
    terms: [about, approximately, almost, nearly, roughly, around, circa, close to, closely, more or less, plus or minus, "~"]
  - {id: amount.more, classes: [MORE], terms: [more than, greater than, higher than, in excess of, at least, over, above, ">"]}
  - {id: amount.less, classes: [LESS], terms: [less than, lower than, fewer than, at most, up to, under, below, "<"]}
  - {id: amount.vague, classes: [VAGUE], terms: [several, few, a few, some, many, a couple of]}
  - id: amount.limit
    classes: [LIMIT, ABSTRACT]
    nouns: [limit, tolerance, specification, threshold, acceptance criterion, criterion, range, band, requirement, allowable]
  - {id: amount.setpoint, classes: [LIMIT, PARAMETER], nouns: [setpoint, set point]}
  - id: amount.maximum
    classes: [LIMIT, MAXIMUM, ABSTRACT]
    nouns: [maximum, upper limit, high limit, alarm limit, alert, alert limit, alert level, alarm level, alarm setpoint, action level,
      trip level, allowed]
    terms: [should be under, should be below, should be less than, must be under, must be below, not to exceed]
  - id: amount.minimum
    classes: [LIMIT, MINIMUM, ABSTRACT]
    nouns: [minimum, lower limit, low limit]
    terms: [should be over, should be above, should be at least, must be over, must be above, must be at least, need at least]
  - id: time.zone
    classes: [ZONE, NOUN, ABSTRACT]
    terms: [est, edt, cst, cdt, mst, mdt, pst, pdt, utc, gmt, am, pm, local time, eastern daylight time, eastern standard time,
      central daylight time, central standard time, pacific daylight time, pacific standard time, mountain standard time,
      eastern time, central time]
  - {id: time.ago, classes: [AGO, ADV], terms: [ago, earlier]}
  - {id: time.season, classes: [NOUN, EVENT, PERIOD], terms: [last summer, last winter, last spring, last fall, last outage, last shutdown, last turnaround]}
  - {id: verb.plain, verbs: [carry, satisfy, exit, relight, ensure, reject, take, say, reenergize, re energize, make sure, repower]}
