# Causes. `source` captures the cause and `target` the effect. The first rule that yields a relation wins,
# unless it says `more`. A rule of kind `none` marks a cue that states no cause.
relations:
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
      @CAUSE_NOUN (of|for|behind|CAUSES.ING) target:(!BOUNDARY.!FINITE.!INCLUDE+?) COMMA? <copula> (DUE_TO|that|BREAK|DET EFFECT_NOUN of)?
      !(<helper>* (under|unknown|undetermined|unclear|known|REPORT|investigated|still)) source:(<clause> ((COMMA AND? <event>)+ &(STOP))?)
    examples:
      applies: ["The cause of the [leak] was determined to be a [worn seal]."]
      does_not_apply: ["The cause of the [leak] is [under investigation]."]
  - id: cause.noun_alone
    kind: cause
    pattern: >-
      target:(<clause>? BAD <clause>?) !STOP.!BAD* STOP (DET|NP|ADJS)* @CAUSE_NOUN (<copula>|BREAK) (DUE_TO|that)? source:<clause>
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

  - id: cause.due_to_first
    kind: cause
    pattern: "(STOP|BREAK|JOIN|SUB|WH.that|STOP <chain>? PREP <list> COMMA) @DUE_TO.!PASSIVE.!VERB|BECAUSE source:(!COMMA.!STOP+) COMMA target:<clause>"
    examples:
      applies: ["Because of the [leak], the [pump was stopped]."]
      does_not_apply: ["The [pump was stopped] because of the [leak]."]
  - id: cause.because
    kind: cause
    pattern: "target:<clause> COMMA? @BECAUSE source:<clause>"
    examples:
      applies: ["The [pump failed] because [it overheated]."]
      does_not_apply: ["The [pump failed] after [it overheated]."]
  - id: cause.due_to
    kind: cause
    pattern: "target:(<clause> ((DURING|AFTER) <list> AUX*)?) (COMMA|BREAK)? (WH <helper>*)? @DUE_TO source:(that? <event>)"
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
    pattern: "target:(<clause>? (STOPPAGE|actuate|isolate|isolated|start.VERB|shut_down|close.VERB)) @on source:(DET? (BAD|NP? BAD.NOUN) <event>?)"
    examples:
      applies: ["The [pump tripped] on [low suction pressure]."]
      does_not_apply: ["The [pump tripped] on [the second floor]."]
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
    pattern: "source:(<clause> (DUE_TO <event>)?) (COMMA|BREAK) (WH|ALSO)? (<helper>|THEREFORE)* @CAUSES target:<event> (ALSO target:(VERB.BASE <event>?))?"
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
    pattern: "source:<clause> WH? <helper>* !(PERSON <helper>*) @CAUSES target:<event> (ALSO target:(VERB.BASE <event>?))?"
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
    pattern: "source:<clause> (<pause>+ <helper>*|AUX+) @THEREFORE !(<helper>* CAUSES) COMMA? target:<clause>"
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
  - id: cause.if_then
    kind: cause
    conjecture: true
    pattern: "@IF source:(<clause>? BAD <clause>?) (COMMA then?|then) target:(<clause>? BAD <clause>?)"
    examples:
      applies: ["If the [pump overheats], it is expected to [fail]."]
      does_not_apply: ["If the [pump overheats], [call the control room]."]
