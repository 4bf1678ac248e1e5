# What each "and" and comma joins: things (AND), predicates with one subject (ALSO), or whole clauses (JOIN).
clauses:
  - id: clause.taken_as_known
    pattern: "DEFINITE (NP|ADJS)* @STATUS.NOUN|STATUS.ATTR"
    add: [GIVEN]
    examples: {applies: ["That likely led to the [blown] fuse."], does_not_apply: ["That likely led to a [blown] fuse."]}
  - id: clause.member_of
    pattern: >-
      @NP.train|NP.division|NP.channel|NP.loop|NP.subsystem|NP.component|NP.cell|NP.function|NP.indication|NP.output|NP.load|NP.speed
      &(of DET* NP.THING.PROSE)
    add: [MEMBER]
    examples: {applies: ["Both [trains] of chilled water were lost."], does_not_apply: ["Both [trains] were lost."]}
  - id: clause.serial
    pattern: "@NP.unit.PROSE|NP.division.PROSE|NP.train.PROSE|NP.channel.PROSE"
    add: [SERIAL]
    examples: {applies: ["The [Unit 1] and Unit 2 fans were stopped."], does_not_apply: ["The Unit 1 and [Unit 2 fans] were stopped."]}
  - id: clause.due_to_this_thing
    pattern: "@due_to_this.PROSE|because_of_this.PROSE &(<noun>+ (PREP <list>)? (COMMA|STOP))"
    becomes: [CUE, DUE_TO, BOUNDARY]
    examples:
      applies: ["The fan was stopped [because of this] design flaw."]
      does_not_apply: ["The belt was loose. [Because of this] the fan was stopped."]
  - id: clause.comma_before_predicate
    pattern: "[ @COMMA AND ] &(THEN? THEREFORE? (<verb>|STATUS.ADJ.!ATTR))"
    becomes: [ALSO]
    examples: {applies: ["The card was replaced, calibrated[, and] tested."], does_not_apply: ["The card failed[, and] the pump tripped."]}
  - id: clause.comma_between_predicates
    pattern: "(ACTION.VERB|STATUS.VERB.!ATTR|STATUS.ADJ.!ATTR) @COMMA &((ACTION.VERB|STATUS.VERB.!ATTR|STATUS.ADJ.!ATTR) (COMMA|AND))"
    becomes: [ALSO]
    examples: {applies: ["The card was replaced[,] calibrated and tested."], does_not_apply: ["Seal leaking[,] pump noisy"]}
  - id: clause.comma_before_clause
    pattern: "(<verb>|STATUS.ADJ.!ATTR) !BOUNDARY.!LISTED* [ @COMMA AND ] &(THEN? THEREFORE? <list> (<verb>|THEN))"
    becomes: [JOIN, BOUNDARY]
    examples: {applies: ["The card failed[, and] the pump tripped."], does_not_apply: ["They replaced the card, the fuse[, and] the relay."]}
  - id: clause.last_comma_of_list
    pattern: "<noun> [ @COMMA AND ] &(<phrase>)"
    becomes: [AND]
    examples: {applies: ["They replaced the card, the fuse[, and] the relay."], does_not_apply: ["The card failed[, and] the pump tripped."]}
  - id: clause.comma_of_list
    pattern: >-
      <noun> !((PREP|CUE.BOUNDARY.!DUE_TO) <list>) @COMMA
      &(<phrase> (COMMA <phrase>)* COMMA? AND <phrase>)
    becomes: [AND, LISTED]
    examples:
      applies: ["They replaced the card[,] the fuse and the relay."]
      does_not_apply: ["During the test[,] the fuse and the relay failed."]
  - id: clause.comma_of_list_after_preposition
    pattern: "<noun> !(STOP (PREP|CUE) <list>) @COMMA &(<noun>+ (COMMA <phrase>)* COMMA? AND <phrase>)"
    becomes: [AND, LISTED]
    examples:
      applies: ["They checked the wiring of the motor[,] breaker and relay."]
      does_not_apply: ["In the morning[,] fuses and relays failed."]
  - id: clause.and_before_predicate
    pattern: "!(ATTR) !(ACTION.NOUN.PROSE) @AND &((THEN|THEREFORE|NOT)* (AUX|VERB.!ATTR.!NOUN|STATUS.ADJ.!ATTR))"
    becomes: [ALSO]
    examples: {applies: ["Pump cavitating [and] vibrating"], does_not_apply: ["Pump [and] motor vibrating"]}
  - id: clause.and_before_clause
    pattern: >-
      (AUX|VERB.!ATTR.!ING.!BASE|STATUS.!ATTR.!NOUN) !BOUNDARY* @AND
      &((THEN|THEREFORE)? <list> (AUX.FINITE|THEN|VERB.PAST.!ATTR.!AS_PARTICIPLE|VERB.PRESENT|STATUS.!ATTR.!NOUN|ACTION.PAST STOP))
    becomes: [JOIN, BOUNDARY]
    examples: {applies: ["The seal was replaced [and] the pump was tested."], does_not_apply: ["The seal [and] the bearing were replaced."]}
