# What an action is done to. The rules work as those for subjects do.
objects:
  - id: action.not_maintenance
    pattern: "@remove|removal ((of? <list>)? (from service|OUTAGE)|via|by DET* (NP.NAMED|NP.SUBSTANCE)|of? DET* NP.PROSE.!NAMED.!TAG)"
    skip: true
    examples: {applies: ["They [removed] the pump from service."], does_not_apply: ["The pump was [removed]."]}
  - id: action.change_of_duty
    pattern: >-
      @swap|change_over|change|switch (ADV* (to|INF|onto|duty|lead|pump.PLURAL|DET? NP (to|INF))|DET? NP.ASSET (with|for|by) DET?
      (NP.ASSET|NP.TAG))
    skip: true
    examples: {applies: ["P-1 tripped, [swapped] to P-2"], does_not_apply: ["[Swapped] the seal"]}
  - id: action.stands_in
    pattern: "@replace DET? NP (with|by) DET? NP as DET? (lead|duty|NP|ADJS)"
    skip: true
    examples: {applies: ["[Replaced] P-2 with P-1 as lead pump"], does_not_apply: ["[Replaced] the seal with a new one"]}
  - id: action.whole_rebuilt
    pattern: "<opening> @overhaul.PAST|rebuild.PAST|refurbish.PAST &(with|using)"
    examples: {applies: ["[Rebuilt] with a new disc"], does_not_apply: ["[Rebuilt] the actuator"]}
  - id: action.verb_and_object
    pattern: "!(BE ACTION.PAST? ALSO? THEN?) @ACTION.VERB ((ALSO|AND) ACTION)* BREAK? thing:<objects> !(AUX.FINITE)"
    examples: {applies: ["[Replace] [diode] and [heat sink]", "[Clean] and seal [cabinet]"], does_not_apply: ["[Cabinet] was [cleaned]"]}
  - id: action.progressive
    pattern: "PERSON <helper>+ @ACTION.ING thing:<objects>"
    examples: {applies: ["The crew is [replacing] the [seal]."], does_not_apply: ["The [seal] is being [replaced]."]}
  - id: action.on_fault
    pattern: "!((PREP|NP.!SUBSTANCE) (DET|ADJS)*) BAD.NOUN <helper>+ @ACTION.PAST.!LOOKING"
    examples: {applies: ["The leak was [repaired]."], does_not_apply: ["The seal leak was [repaired]."]}
  - id: action.of_fault
    pattern: "@ACTION.VERB.!LOOKING (DET|ADJS)* BAD.NOUN &(STOP|BOUNDARY)"
    examples: {applies: ["They [repaired] the leak."], does_not_apply: ["They [repaired] the leak at the seal."]}
  - id: action.relative_clause
    pattern: "thing:(<phrase> (of <phrase>)?) COMMA? WH <helper>* @ACTION.PAST"
    final: true
    examples: {applies: ["They checked the [card] that was [replaced]."], does_not_apply: ["The [card] was [replaced]."]}
  - id: action.passive_after_modifier
    pattern: "thing:<list> VERB.PAST.!REPORT.!STATUS.!CUE PREP <chain> AUX.FINITE <helper>* @ACTION.PAST"
    examples: {applies: ["The [piping] exposed to the spray was [replaced]."], does_not_apply: ["The [piping] was [replaced]."]}
  - id: action.passive
    pattern: "<subject> <helper>* ((ACTION.VERB|STATUS.!NOUN) ALSO <helper>*)* @ACTION.PAST"
    final: true
    examples: {applies: ["The [card] was replaced and [tested]."], does_not_apply: ["[Replaced] the [card]."]}
  - id: action.needed
    pattern: "<subject> <helper>* NEED (INF|DET)? (ACTION (ALSO|AND))* @ACTION"
    examples: {applies: ["[Tracks] need [adjusting]"], does_not_apply: ["Need to [adjust] [tracks]"]}
  - id: action.shared_subject
    pattern: "<clause_subject> ALSO <helper>* @ACTION.PAST"
    final: true
    examples: {applies: ["The [valve] was sent to the shop and [repaired]."], does_not_apply: ["The [valve] opened and the pump was [repaired]."]}
  - id: action.noun_of_thing
    pattern: "@ACTION.NOUN|ACTION.ING (AND (ACTION|NP.!THING))* (of|to.!INF|on) thing:<objects>"
    examples: {applies: ["Removal and [replacement] of the [valve]"], does_not_apply: ["[Valve] [replacement]"]}
  - id: action.noun_then_thing
    pattern: "!(NP.NAMED) @ACTION.TERSE (AND ACTION)* (BREAK|ADJS)* thing:<objects>"
    examples: {applies: ["Mechanical [inspection] [track chain]"], does_not_apply: ["[Track chain] [inspection]"]}
  - id: action.performed_on
    pattern: "@ACTION.NOUN <helper>* PERFORM (by <phrase>)? (on|for) thing:<objects>"
    examples: {applies: ["A [test] was performed on the [valve]."], does_not_apply: ["A [test] was performed by the [vendor]."]}
  - id: action.compound
    pattern: "thing:((NP AND)* NP STATUS.NOUN?) ADJS? (ACTION (AND|ALSO))* @ACTION.NOUN|ACTION.TERSE"
    examples: {applies: ["[Tyre] and [rim] [repairs]"], does_not_apply: ["[Repairs] to [rim]"]}
  - id: action.noun_for_thing
    pattern: "@ACTION.NOUN <helper>* for thing:<objects>"
    examples: {applies: ["[Inspections] are planned for the [circuits]."], does_not_apply: ["[Inspections] are planned for the [outage]."]}
  - id: action.sent_for
    pattern: "(<clause_subject>|send thing:<phrase> to <phrase>) for DET? ADJS? @ACTION.NOUN"
    examples: {applies: ["The [card] was sent to the vendor for [repair]."], does_not_apply: ["The [card] failed during [repair]."]}
  - id: action.nearest_after
    pattern: "!(STATUS BOUNDARY*) @ACTION.TERSE !STOP*? thing:NP.NAMED"
    examples: {applies: ["[Diagnose] intermittent fault - [scoreboard panel]"], does_not_apply: ["[Panel] cracked - [replace]"]}
  - id: action.nearest_before
    pattern: "thing:(NP.THING.!TAG) !STOP*? @ACTION.TERSE"
    examples: {applies: ["[Window] cracked - [replace]"], does_not_apply: ["[Replace] [window]"]}
  - id: action.previous_sentence
    pattern: "thing:NP.NAMED !STOP.!NP* STOP @ACTION.TERSE.VERB (ALSO ACTION)* ADJS? STOP"
    examples: {applies: ["[Window] cracked. [Replaced]."], does_not_apply: ["[Window] cracked. [Replaced] door."]}
  - id: action.done_in_prose
    pattern: "@repair.NOUN|rework.NOUN (AND ACTION)* <helper>* (PERFORM|make.PAST)"
    examples: {applies: ["The [repairs] were completed at noon."], does_not_apply: ["The [repairs] will take a week."]}
  - id: action.completion_of
    pattern: "completion of DET? @repair.NOUN"
    examples: {applies: ["After the completion of [repairs], it was tested."], does_not_apply: ["The [repairs] will take a week."]}
  - id: action.among_the_actions
    pattern: "(INCLUDE|PERFORM.PAST) DET? ADJS? @repair.NOUN|weld_repair|tube_plugging"
    examples: {applies: ["The actions included [weld repair] with an overlay."], does_not_apply: ["The [repair] will take a week."]}
  - id: action.no_object
    pattern: "@ACTION.TERSE"
    examples: {applies: ["500 hour [service]"], does_not_apply: ["Engine [service]"]}
