# Causes. `source` captures the cause and `target` the effect. The first rule that yields a relation wins,
# unless it says `more`. A rule of kind `none` marks a cue that states no cause.
macros: # order.yaml uses these too
  verbless: "!BOUNDARY.!CUE.!FINITE.!VERB|ATTR|VERB.ING.!CUE|SUBSEQUENT|EFFECT_NOUN|CAUSE_NOUN"
  occasion: "(during|following|in_conjunction_with|at_the_time_of) <verbless>+"
  any_occasion: "(DURING|AFTER|BEFORE) <verbless>+"
  # A clause, with the noun that its "which" or "that" stands for
  statement: "(<list> COMMA? WH <verb> <clause>?|<clause>)"
  # A clause that has a verb, read forwards past an aside after its subject, and on into what it reports
  main_clause: "<verbless>* (COMMA WH? <clause> COMMA)? (FINITE|VERB.!ATTR.!ING) <clause>? (WH.that <clause>)?"
  # What may stand before a cue that comes ahead of its main clause
  fronted: >-
    (STOP|BREAK|JOIN|ALSO|SUB|WH.that|BECAUSE|THEREFORE COMMA?|STOP (<verbless>|COMMA)+ COMMA|STOP PREP <verbless>+
    |STOP (with|CUE.BOUNDARY) !COMMA.!STOP+ COMMA)
  interruption: "(<verbless>+ COMMA|(with|CUE.BOUNDARY) !COMMA.!STOP+ COMMA)"
  events: "<event> ((COMMA AND? &(<phrase>) <event>)+ &(STOP))?"
  happening: "BAD.NOUN|BAD.ATTR <noun>|EVENT.!PERIOD|ACTION.NOUN|ANAPHOR|SIGNAL"
  # Verbs that name the effect themselves, as in "the fault tripped the breaker"
  effect_verb: >-
    trip.VERB|actuate.VERB|start.VERB|open.VERB|close.VERB|isolate.VERB|energize.VERB|deenergize.VERB|de_energize.VERB|disable.VERB
    |damage.VERB|destroy.VERB|degrade.VERB|defeat.VERB|compromise.VERB|impact.VERB|prevent.VERB|allow.VERB|place.VERB|reduce.VERB
    |introduce.VERB|block.VERB|disabled|defeated|compromised|impacted|allowed|introduced|destroyed|deenergized
  effect_participle: >-
    tripping|actuating|isolating|deenergizing|de_energizing|disabling|damaging|preventing|allowing|placing|reducing|decreasing
    |increasing|restoring|requiring|making|generating|creating|forcing|leaving
  not_yet_known: "<helper>* (under|unknown|undetermined|unclear|uncertain|indeterminate|established|in_progress|known|REPORT|investigated|still)"
  harm: "OUTCOME|damage|release|consequence|impact|effect|injury|injuries|consequences"
relations:
  - id: cause.reporting_criterion
    kind: none
    pattern: "any event AND condition WH <helper>* @CAUSES.PRESENT"
    examples:
      applies: ["We must report any event or condition that [results in] a scram."]
      does_not_apply: ["We found a condition that [resulted in] a scram."]
  - id: cause.people_begin_work
    kind: none
    pattern: "(PERSON|operations) <helper>* @initiate.VERB"
    examples:
      applies: ["Operations [initiated] a review."]
      does_not_apply: ["The surge [initiated] a trip."]
  - id: cause.no_harm_done
    kind: not_cause
    pattern: "source:<clause> <helper>* @CAUSES target:(no (ADJS|ATTR|NP|CUE.EFFECT_NOUN)*? <harm> <events>?)"
    examples:
      applies: ["The [spill] resulted in no [injuries]."]
      does_not_apply: ["The [blockage] resulted in no [flow]."]
  - id: cause.no_harm_from
    kind: not_cause
    pattern: "(BOUNDARY|AND) target:(no (ADJS|ATTR|NP)* <harm>) (AUX|OCCUR)* @DUE_TO source:<event>"
    examples:
      applies: ["No [injuries] resulted from the [spill]."]
      does_not_apply: ["There was no [flow] due to the [blockage]."]
  - id: cause.nothing_contributed
    kind: not_cause
    pattern: "there BE source:(no <clause>) WH <helper>* @CAUSES target:<event>"
    examples:
      applies: ["There were no [other faults] that contributed to the [trip]."]
      does_not_apply: ["There were [other faults] that contributed to the [trip]."]
  - id: cause.only_makes
    kind: none
    pattern: "@MAKES.CAUSES !((DET|ADJS|NP of|ATTR|NP)* (BAD|OUTCOME|EVENT|ANAPHOR|LIGHT|PARAMETER|ACTION|CUE|light|electricity))"
    examples:
      applies: ["The turbine [produces] power."]
      does_not_apply: ["The bearing [produces] noise."]
  - id: cause.only_made_by
    kind: none
    pattern: >-
      !((BAD|OUTCOME|EVENT|LIGHT|PARAMETER|light|electricity|steam) (PREP+ <phrase>)* COMMA? WH? <helper>*)
      @produce.DUE_TO|generate.DUE_TO|create.DUE_TO|MAKES.DUE_TO
    examples:
      applies: ["The valve was [produced by] a local firm."]
      does_not_apply: ["The noise was [produced by] the bearing."]
  - id: cause.noun_of
    kind: cause
    pattern: >-
      @CAUSE_NOUN (of|for|behind|CAUSES.ING) target:((!BOUNDARY.!FINITE.!INCLUDE|during|following)+?) COMMA? !(being) <copula>
      (DUE_TO|that|BREAK|DET EFFECT_NOUN of)? !(<not_yet_known>) source:(<clause> <occasion>? ((COMMA AND? <event>)+ &(STOP))?)
    examples:
      applies: ["The cause of the [leak] was determined to be a [worn seal]."]
      does_not_apply: ["The cause of the [leak] is [under investigation]."]
  - id: cause.further_cause
    kind: cause
    pattern: >-
      CAUSE_NOUN (of|for) target:<event> FINITE !STOP* STOP (DET|NP|ADJS|CAUSES.ING)* @CAUSE_NOUN (<copula>|BREAK) (DUE_TO|that)?
      !(<not_yet_known>) source:<clause>
    examples:
      applies: ["The direct cause of the [trip] was a short. The root cause was [poor sealing]."]
      does_not_apply: ["The direct cause of the trip was a [short]. The root cause was [poor sealing]."]
  - id: cause.noun_alone
    kind: cause
    pattern: >-
      STOP target:(!STOP.!DUE_TO.!BECAUSE+) ((DUE_TO|BECAUSE) !STOP*)? &((BAD|DUE_TO) !STOP*) STOP !STOP.!BAD* @CAUSE_NOUN
      (<copula>|BREAK) (DUE_TO|that)? !(<not_yet_known>) source:<clause>
    examples:
      applies: ["The [pump tripped]. The cause was a [failed relay]."]
      does_not_apply: ["The [pump was replaced]. The cause was a [failed relay]."]
  - id: cause.is_the_cause
    kind: cause
    pattern: "source:<clause> (COMMA? WH)? <copula> (DET|ADJS|NP|among|ATTR|of)* @CAUSE_NOUN (of|for|behind) target:<event>"
    examples:
      applies: ["A [worn seal] was the cause of the [leak]."]
      does_not_apply: ["[Engineers] reviewed the cause of the [leak]."]
  - id: cause.restated
    kind: none
    pattern: "CAUSE_NOUN !BOUNDARY* <copula> DET? @DUE_TO|EFFECT_NOUN"
    examples:
      applies: ["The cause of the leak was [due to] wear."]
      does_not_apply: ["The leak was [due to] wear."]
  - id: cause.is_the_result
    kind: cause
    pattern: "target:<clause> (COMMA? WH)? (<copula>|COMMA) (DET|ADJS)* @EFFECT_NOUN of source:<event>"
    examples:
      applies: ["The [reactor trip] was the result of a [turbine trip]."]
      does_not_apply: ["[They] reviewed the result of the [test]."]
  - id: cause.result_of
    kind: cause
    pattern: "@EFFECT_NOUN.!PLURAL of source:<event> BE.FINITE that? target:(DET* (NP|ADJS)* BAD <clause>?)"
    examples:
      applies: ["The effect of the [leak] was a [loss of pressure]."]
      does_not_apply: ["The result of the [test] was [acceptable]."]

  - id: cause.due_to_first_unmarked
    kind: cause
    pattern: "<fronted> @DUE_TO.!PASSIVE.!VERB source:<list> target:(DET <list> <verb> <clause>?)"
    examples:
      applies: ["Due to a [wiring error] the [fan ran backwards]."]
      does_not_apply: ["Due to a [wiring error], the [fan ran backwards]."]
  - id: cause.due_to_first
    kind: cause
    pattern: >-
      <fronted> @DUE_TO.!PASSIVE.!VERB|BECAUSE source:(!COMMA.!STOP+) COMMA <interruption>*? target:(<main_clause>|<clause>
      &(STOP|BREAK))
    examples:
      applies: ["Because of the [leak], the [pump was stopped]."]
      does_not_apply: ["The [pump was stopped] because of the [leak]."]
  - id: cause.since_first
    kind: cause
    pattern: >-
      <fronted> @since source:(<verbless>+ (FINITE|VERB.PRESENT) !COMMA.!STOP*) COMMA <interruption>*? !(<verbless>+ (has|have)
      !(no)) target:<main_clause>
    examples:
      applies: ["Since [the spares on site are the wrong size], the [bus stayed dead]."]
      does_not_apply: ["Since the [seal was replaced], the [pump has run well]."]
  - id: cause.since
    kind: cause
    pattern: >-
      target:<statement> !((HAVE|exist) <clause>?) COMMA? @since !(DET? ADJS? PERIOD) source:(<verbless>+ (FINITE|VERB.PRESENT)
      <clause>?)
    examples:
      applies: ["The [fan was stopped] since [its damper remains shut]."]
      does_not_apply: ["It has [leaked] since the [seal was replaced]."]
  - id: order.as_it_happened # here, to come before "as" is read as a reason
    kind: concurrent
    pattern: "source:<statement> @as target:(<verbless>+ (was|were) (being|VERB.ING) <clause>?)"
    examples:
      applies: ["The [hose burst] as the [tank was being filled]."]
      does_not_apply: ["The [hose was changed] as [it was split]."]
  - id: cause.because
    kind: cause
    pattern: "target:(<statement> <any_occasion>?) COMMA? @BECAUSE source:(<clause> <occasion>?)"
    examples:
      applies: ["The [pump failed] because [it overheated]."]
      does_not_apply: ["The [pump failed] after [it overheated]."]
  - id: cause.due_to
    kind: cause
    pattern: "target:(<statement> (<any_occasion> AUX*)?) (COMMA|BREAK)? (WH <helper>*)? @DUE_TO source:(that? <events>)"
    examples:
      applies: ["The [pump tripped] due to [low oil pressure].", "[Leak] caused by [worn seal]"]
      does_not_apply: ["An [inspection] revealed a [worn seal]."]
  - id: cause.rather_than
    kind: not_cause
    pattern: "target:<clause> DUE_TO <event> COMMA? @RATHER|NOT DUE_TO? source:<event>"
    examples:
      applies: ["The [noise] is due to low flow rather than [bearing wear]."]
      does_not_apply: ["They used [grease] rather than [oil]."]
  - id: cause.tripped_on
    kind: cause
    pattern: >-
      target:(<clause>? (STOPPAGE|actuate|actuation|isolate|isolated|isolation|start|scram|shut_down|close.VERB) (of <list>)?)
      (OCCUR|WELL)* @on source:(DET? (<noun>|of)*? (BAD|SIGNAL|PARAMETER|actuation) <event>?)
    examples:
      applies: ["The [pump tripped] on [low suction pressure]."]
      does_not_apply: ["The [pump tripped] on [the second floor]."]
  - id: cause.harmed_by
    kind: cause
    pattern: "target:(<clause>? (BAD.PAST|BAD.ADJ)) @by source:(DET* <noun>*? <happening> <event>?)"
    examples:
      applies: ["The [cable was damaged] by a [fire]."]
      does_not_apply: ["The [cable was damaged] by a [contractor]."]
  - id: cause.from
    kind: cause
    pattern: >-
      target:(<chain>? (BAD.NOUN|OUTCOME) (AND <phrase>)?) (REPORT|OCCUR|AUX|BREAK|COMMA|WH)* @from
      source:(DET* (ADJS|ATTR)* (NP* BAD.NOUN|ATTR NP|NP.!NAMED.!SUBSTANCE.!TAG.!UNKNOWN.TERSE|NP.!NAMED.!SUBSTANCE.!TAG.!PERSON.!PERIOD.PROSE|ACTION|VERB.ING) <event>?) !(to)
    examples:
      applies: ["The [vibration] is likely from [shaft deflection].", "[Damage] from [corrosion]"]
      does_not_apply: ["[Leak] from the [pump]"]

  - id: cause.given_off
    kind: cause
    pattern: "target:(<chain>? (OUTCOME|light.PROSE.!PLURAL) (PREP+ <phrase>)*?) (OCCUR|AUX)* @from source:(DET* (ADJS|ATTR)* NP.!PERSON.!PERIOD <event>?)"
    examples:
      applies: ["The [heat] from the [pump] melted the cable."]
      does_not_apply: ["The [oil] from the [sump] was clean."]
  - id: cause.source_of
    kind: cause
    pattern: "source:<clause> <copula> DET? @NP.source of target:(DET* (ADJS|NP)* (BAD|OUTCOME) <event>?)"
    examples:
      applies: ["The [bearing] was the source of the [noise]."]
      does_not_apply: ["The [tank] is the source of the [water]."]
  - id: cause.in_the_aftermath
    kind: cause
    conjecture: true
    more: true
    pattern: "target:(OUTCOME|damage.NOUN|fire|catch_fire|flood) @after|following source:(DET* <noun>+|VERB.ING <event>?)"
    examples:
      applies: ["They surveyed the [damage] after the [storm]."]
      does_not_apply: ["They [surveyed] the pump after the [storm]."]
  - id: cause.after_aside
    kind: cause
    pattern: "STOP source:<list> COMMA !COMMA.!STOP+ (COMMA !COMMA.!STOP+)* COMMA <helper>* @CAUSES.!ING target:<event>"
    examples:
      applies: ["The [relay], an old model, caused the [trip]."]
      does_not_apply: ["The [relay] caused the [trip]."]
  - id: cause.no_agent
    kind: none
    pattern: "BE THEN? @CAUSES.PAST"
    examples:
      applies: ["The pump was [rendered] inoperable."]
      does_not_apply: ["The leak [rendered] the pump inoperable."]
  - id: cause.makes_faulty
    kind: cause
    pattern: "source:<clause> COMMA? (WH|THEREFORE)? <helper>* @make.VERB target:(<list> BAD.ADJ.!ATTR)"
    examples:
      applies: ["The [open door] made [both trains inoperable]."]
      does_not_apply: ["The [pump] made [noise]."]
  - id: cause.subject_with_cause
    kind: cause
    pattern: "BOUNDARY source:<list> DUE_TO.PASSIVE <list> <helper>* @CAUSES.!ING target:<event>"
    examples:
      applies: ["A [transient] caused by a failed relay resulted in a [trip]."]
      does_not_apply: ["A transient was caused by a [failed relay] resulting in a [trip]."]
  - id: cause.participle
    kind: cause
    pattern: >-
      source:(<statement> (DUE_TO <event>|<any_occasion>)?) (COMMA|BREAK) (WH|ALSO)? (<helper>|THEREFORE)* @CAUSES target:<events>
      (ALSO target:(VERB.BASE <event>?))?
    examples:
      applies: ["The [seal failed], causing a [leak].", "The [seal failed], which led to a [leak]."]
      does_not_apply: ["The [seal failed] causing a [leak]."]
  - id: cause.second_verb
    kind: cause
    pattern: "source:<clause> CAUSES <event> ALSO <helper>* @CAUSES target:<event>"
    examples:
      applies: ["The [surge] caused a trip and led to a [fire]."]
      does_not_apply: ["The [surge] caused a [trip]."]
  - id: cause.verb
    kind: cause
    pattern: >-
      source:(<clause> (<occasion>|WH <verb> <verbless>* <occasion>?|ALSO VERB.ING <event>)?) WH? <helper>* !(PERSON <helper>*)
      @CAUSES target:<events> (ALSO target:(VERB.BASE <event>?))?
    examples:
      applies: ["[Rupture of the bearings] caused [shaft degradation].", "A [defect] that caused [arcing] was found."]
      does_not_apply: ["The [operators] initiated a [shutdown]."]
  - id: cause.consequent
    kind: cause
    more: true
    pattern: "source:<event> AND DET? @CONSEQUENT target:<event>"
    examples:
      applies: ["Rupture caused [shaft degradation] and consequent [flow reduction]."]
      does_not_apply: ["Rupture caused [shaft degradation] and [flow reduction]."]
  - id: cause.consequent_of_first
    kind: cause
    pattern: "source:<clause> CAUSES <event> AND DET? @CONSEQUENT target:<event>"
    examples:
      applies: ["[Rupture] caused shaft degradation and consequent [flow reduction]."]
      does_not_apply: ["There was [shaft degradation] and consequent [flow reduction]."]
  - id: cause.therefore
    kind: cause
    pattern: "source:(<statement> <any_occasion>?) (<pause>+ <helper>*|AUX+)? @THEREFORE !(<helper>* CAUSES) COMMA? target:<clause>"
    examples:
      applies: ["The [power was lost]; therefore the [pump stopped]."]
      does_not_apply: ["The [power was lost]; the [pump stopped]."]
  - id: cause.therefore_next_sentence
    kind: cause
    pattern: "source:(!STOP+) STOP @THEREFORE COMMA? (PREP <list> COMMA)? target:<clause>"
    examples:
      applies: ["The [power was lost]. As a result, the [pump stopped]."]
      does_not_apply: ["The [power was lost]. The [pump stopped]."]
  - id: cause.so_that
    kind: cause
    pattern: "source:<clause> COMMA? @SO_THAT target:<clause>"
    examples:
      applies: ["The [seal failed] so that [oil leaked out]."]
      does_not_apply: ["It was [drained] so that the [seal could be replaced]."]
  - id: cause.influence
    kind: cause
    pattern: "source:(<chain>? (BAD.NOUN|BAD.ATTR NP) (PREP+ <phrase>)*) <helper>* !(BE|INF) @INFLUENCES|TREND.VERB target:(<phrase> <event>?)"
    examples:
      applies: ["[Oil loss] accelerated the [bearing wear]."]
      does_not_apply: ["The [operator] reduced the [load]."]
  - id: cause.effect_participle
    kind: cause
    pattern: "source:(<statement> (DUE_TO <event>|<any_occasion>)?) &((<verb>|BAD.ADJ|BAD.PAST) !STOP*) COMMA @<effect_participle> target:(<phrase> <event>?)"
    examples:
      applies: ["The [cable failed], [tripping the feeder]."]
      does_not_apply: ["After a pause, [tripping the feeder] was [approved]."]
  - id: cause.effect_of_which
    kind: cause
    pattern: "source:(<clause>? (<happening>|BAD|VERB.PAST) <clause>?) COMMA? WH <helper>* !(BE) @<effect_verb> target:(<phrase> <event>?)"
    examples:
      applies: ["The [relay failed], which [tripped the fan]."]
      does_not_apply: ["They want a [relay] that [starts the fan]."]
  - id: cause.effect_verb
    kind: cause
    pattern: "source:(<chain>? <happening> (PREP+ <phrase>)*) <helper>* !(BE|INF) @<effect_verb> target:(<phrase> <event>?)"
    examples:
      applies: ["The [ground fault] [tripped the feeder]."]
      does_not_apply: ["The [operator] [tripped the feeder]."]
  - id: cause.if_then
    kind: cause
    conjecture: true
    pattern: "@IF source:(<clause>? BAD <clause>?) (COMMA then?|then) target:(<clause>? BAD <clause>?)"
    examples:
      applies: ["If the [pump overheats], it is expected to [fail]."]
      does_not_apply: ["If the [pump overheats], [call the control room]."]
