# Words that state a cause or an order between two events.
words:
  - id: cue.causes
    classes: [CUE, CAUSES]
    verbs: [cause, result in, lead to, contribute to, bring about, bring on, give rise to, trigger, induce,
      initiate, render, provoke, prompt, precipitate, instigate, inflict, turn into, set off, culminate in, necessitate,
      engender, stir up, exacerbate, aggravate, worsen]
    terms: [responsible for, to blame for]
  # Making and coming from are causes only of a fault or an event: a turbine that produces power has caused nothing.
  - {id: cue.makes, classes: [CUE, CAUSES, MAKES], verbs: [produce, generate, create, give off, radiate, emit]}
  - {id: cue.origin, classes: [CUE, DUE_TO, BOUNDARY, MAKES], verbs: [derive from, originate from, spring from, emanate from, radiate from]}
  - id: cue.influences # a cause only when a fault does it
    classes: [INFLUENCES]
    verbs: [accelerate, augment, amplify, intensify, hasten, promote, force]
  - id: cue.hinders # likewise, but the verb is part of the effect: what is prevented does not happen
    classes: [INFLUENCES, HINDERS]
    verbs: [reduce, deactivate, decelerate, inhibit, hinder, impede, prevent]
  - id: cue.due_to
    classes: [CUE, DUE_TO, BOUNDARY]
    terms: [due to, due in part to, because of, as a result of, as the result of, as result of, as a direct result of, as a consequence of,
      in consequence of, owing to, on account of, in response to, attributed to, attributable to, traced to, traced back to,
      ascribed to, blamed on, thanks to, by reason of, in the wake of, in the aftermath of, secondary to]
  - id: cue.results_from
    classes: [CUE, DUE_TO, BOUNDARY]
    verbs: [result from, stem from, arise from, ensue from]
  - {id: cue.because, classes: [CUE, BECAUSE, BOUNDARY], terms: [because, due to the fact that, being that, given that, seeing that]}
  - {id: cue.since, classes: [CUE, BOUNDARY], terms: [since]}
  - {id: cue.if, classes: [CUE, IF, BOUNDARY], terms: [if]}
  - id: cue.therefore
    classes: [CUE, THEREFORE]
    terms: [therefore, thus, hence, consequently, accordingly, as a result, as a consequence, in consequence, for this reason,
      for that reason, as such, it follows that, thereby, ergo, in this way, in such a way, so, because of this, due to this]
  - {id: cue.consequent, classes: [CUE, CONSEQUENT], terms: [consequent, consequential, resultant, ensuing]}
  - {id: cue.cause_noun, classes: [CUE, CAUSE_NOUN], nouns: [cause, root cause, reason, contributor, contributing factor, causal factor, culprit]}
  - {id: cue.effect_noun, classes: [CUE, EFFECT_NOUN], nouns: [result, consequence, effect, byproduct, by product, aftereffect, aftermath, outcome]}
  - {id: cue.rather_than, classes: [CUE, RATHER, BOUNDARY], terms: [rather than, instead of]}

  - {id: cue.after, classes: [CUE, AFTER, BOUNDARY], terms: [after, following, subsequent to, upon, once, as soon as]}
  - {id: cue.before, classes: [CUE, BEFORE, BOUNDARY], terms: [before, prior to, ahead of, followed by, succeeded by]}
  - {id: cue.preceded_by, classes: [CUE, AFTER, BOUNDARY], terms: [preceded by]}
  - {id: cue.precedes, classes: [CUE, PRECEDES], verbs: [precede, predate, antedate]}
  - {id: cue.follows, classes: [CUE, FOLLOWS], verbs: [follow, postdate, succeed]}
  - id: cue.then
    classes: [CUE, THEN]
    terms: [then, subsequently, later, afterward, afterwards, thereafter, thenceforth, thereupon, after that, after which,
      after a while, soon after that, eventually, finally, ultimately, successively, consecutively, hereafter]
  - {id: cue.subsequent, classes: [CUE, SUBSEQUENT], terms: [subsequent]}
  - id: cue.during
    classes: [CUE, DURING, BOUNDARY]
    terms: [during, while, whilst, when, whenever, throughout, at the time of, at the same time as, concurrent with, concurrently with,
      coincident with, simultaneous with, simultaneously with, concomitant with, accompanied by, in parallel with,
      in conjunction with, in the course of]
  - {id: cue.coincides, classes: [CUE, DURING, BOUNDARY], verbs: [coincide with, accompany, coexist with]}
  - id: cue.meanwhile
    classes: [CUE, MEANWHILE]
    terms: [meanwhile, at the same time, at that time, at that point, at that moment, at that instant, on that occasion,
      concurrently, simultaneously]
