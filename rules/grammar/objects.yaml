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
  - id: action.line_up
    pattern: "@align.PROSE|realign.PROSE|balance.PROSE|swap.PROSE DET* (NP.train|NP.power|NP.flow|NP.channel|NP.system|NP.bus)"
    skip: true
    examples: {applies: ["Operators had to [align] both trains by hand."], does_not_apply: ["Fitters had to [align] the coupling."]}
  - id: action.told_twice
    pattern: "replace.PROSE !BOUNDARY* with DET? @new"
    skip: true
    examples: {applies: ["The hose was replaced with a [new] hose."], does_not_apply: ["Back in service with a [new] motor"]}
  - id: action.in_a_document
    pattern: "(NP.procedure|NP.guidance|NP.instruction) for (NP|ADJS)? (ACTION (AND|ALSO))? @ACTION.PROSE"
    skip: true
    examples: {applies: ["The procedure for [cleaning] the strainer was unclear."], does_not_apply: ["It was stopped for strainer [cleaning]."]}
  - id: action.standing_requirement
    pattern: "BE require.PAST INF be @install.PROSE|test.PROSE"
    skip: true
    examples: {applies: ["The barrier is required to be [installed] at all times."], does_not_apply: ["The barrier is to be [installed] next week."]}
  - id: action.whole_rebuilt
    pattern: "<opening> @overhaul.PAST|rebuild.PAST|refurbish.PAST &(with|using)"
    examples: {applies: ["[Rebuilt] with a new disc"], does_not_apply: ["[Rebuilt] the actuator"]}
  - id: action.verb_and_object
    pattern: "!(BE ACTION.PAST? ALSO? THEN?) @ACTION.VERB ((ALSO|AND) ACTION)* BREAK? thing:<objects> !(AUX.FINITE)"
    examples: {applies: ["[Replace] [diode] and [heat sink]", "[Clean] and seal [cabinet]"], does_not_apply: ["[Cabinet] was [cleaned]"]}
  - id: action.verb_inside_subject
    pattern: "(INF|PREP) @ACTION.VERB.PROSE.!PAST thing:<chain>"
    examples: {applies: ["The decision to [replace] the [cable] was made."], does_not_apply: ["They [replaced] the [cable]."]}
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
  - id: action.passive_after_clause
    pattern: >-
      (STOP|JOIN) thing:<list> (WH|having|VERB.ING.!ATTR.!REPORT.!CUE) !STOP.!FINITE.!JOIN.!COMMA.!SUB.!REPORT+ AUX.FINITE <helper>*
      (ACTION.PAST ALSO)* @ACTION.PAST.PROSE
    examples:
      applies: ["The [relay] that gives the signal to the valve was [replaced]."]
      does_not_apply: ["The [relay] failed and the valve was [replaced]."]
  - id: action.participle_after_thing
    pattern: "<verb> !BOUNDARY* PREP thing:<phrase> COMMA? @ACTION.PAST.PROSE.!install &(DURING|from|in|at)"
    examples:
      applies: ["The vendor sent results for the [valves] [removed] during the outage."]
      does_not_apply: ["The [valves] were [removed] during the outage."]
  - id: action.passive
    pattern: "<subject> <helper>* ((ACTION.VERB|STATUS.!NOUN) ALSO <helper>*)* successfully? @ACTION.PAST"
    final: true
    examples: {applies: ["The [card] was replaced and [tested]."], does_not_apply: ["[Replaced] the [card]."]}
  - id: action.needed
    pattern: "<subject> <helper>* NEED (INF|DET)? (ACTION (ALSO|AND))* @ACTION"
    examples: {applies: ["[Tracks] need [adjusting]"], does_not_apply: ["Need to [adjust] [tracks]"]}
  - id: action.needed_as_well
    pattern: "<clause_subject> NEED (INF|DET)? (ACTION (ALSO|AND))* @ACTION.NOUN.PROSE !(of|on|to|for)"
    examples: {applies: ["The [motor] was burnt and required [replacement]."], does_not_apply: ["The [motor] failed after [replacement]."]}
  - id: action.shared_subject
    pattern: "<clause_subject> ALSO <helper>* @ACTION.PAST !(DET.PROSE)"
    final: true
    examples: {applies: ["The [valve] was sent to the shop and [repaired]."], does_not_apply: ["The [valve] opened and the pump was [repaired]."]}
  - id: action.noun_of_thing
    pattern: "@ACTION.NOUN|ACTION.ING (AND (ACTION|NP.!THING|ADJS)+)* (of|to.!INF|on) (DET AND)? thing:<objects>"
    examples: {applies: ["Removal and [replacement] of the [valve]"], does_not_apply: ["[Valve] [replacement]"]}
  - id: action.noun_then_thing
    pattern: "!(NP.NAMED) @ACTION.TERSE (AND ACTION)* (BREAK|ADJS)* thing:<objects>"
    examples: {applies: ["Mechanical [inspection] [track chain]"], does_not_apply: ["[Track chain] [inspection]"]}
  - id: action.performed_on
    pattern: >-
      @ACTION.NOUN (AND ACTION.NOUN)* (by <phrase>)? <helper>* (PERFORM|initiate.PAST|make.PAST) (by <phrase>)? (on|for|of|to.!INF)
      thing:<objects>
    examples: {applies: ["A [test] was performed on the [valve]."], does_not_apply: ["A [test] was performed by the [vendor]."]}
  - id: action.kind_of_work
    pattern: "(NP.plant|NP.site|NP.field|NP.channel|NP.flow|NP.fire) @ACTION.NOUN.PROSE"
    skip: true
    examples: {applies: ["It was missed in the channel [calibration]."], does_not_apply: ["It was missed in the transmitter [calibration]."]}
  - id: action.title_of_procedure
    pattern: "(COMMA|AND|BREAK) NP.CAPITAL @LOOKING.NOUN.CAPITAL.PROSE"
    skip: true
    examples:
      applies: ["They revised the procedure, Cooling Water Valve [Tests], last week."]
      does_not_apply: ["They began the cooling water valve [tests] last week."]
  - id: action.compound
    pattern: "thing:((NP AND)* NP STATUS.NOUN?) ADJS? (ACTION (AND|ALSO))* @ACTION.NOUN|ACTION.TERSE"
    examples: {applies: ["[Tyre] and [rim] [repairs]"], does_not_apply: ["[Repairs] to [rim]"]}
  - id: action.noun_for_thing
    pattern: "@ACTION.NOUN (NP.activity (on|of|for)|<helper>* for) thing:<objects>"
    examples: {applies: ["[Inspections] are planned for the [circuits]."], does_not_apply: ["[Inspections] are planned for the [outage]."]}
  - id: action.sent_for
    pattern: "(<clause_subject>|send thing:<phrase> to <phrase>) for DET? (ADJS|NP.!NAMED|ACTION.NOUN|AND)* @ACTION.NOUN"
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
  - id: action.test_after_work
    pattern: "BOUNDARY thing:<list> (<helper>|ALSO)+ ACTION.PAST !BOUNDARY* JOIN DET? (NP|ADJS)* @LOOKING.NOUN.PROSE <helper>+ PERFORM"
    examples:
      applies: ["The [actuator] was replaced and a [retest] was completed."]
      does_not_apply: ["The [actuator] was old and a [retest] was planned."]
  - id: action.test_before_return
    pattern: "@LOOKING.NOUN.PROSE (<helper>+ PERFORM (WELL|GOOD)? JOIN|COMMA) thing:<list> <helper>+ GOOD"
    examples:
      applies: ["[Testing] was completed and the [chiller] was declared operable."]
      does_not_apply: ["[Testing] was halted and the [chiller] was declared inoperable."]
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

# Work that the words round it show to have taken place, where no one cue does.
marks:
  - id: done.listed_as_taken
    kind: done
    pattern: "(NP.action|NP.corrective_action) (PREP|INF|VERB.BASE|DET|<noun>)* INCLUDE.PAST !STOP.!MODAL.!PLAN* @ACTION.PROSE"
    examples:
      applies: ["The actions for the trip included [cleaning] the nozzle."]
      does_not_apply: ["The actions for the trip will include [cleaning] the nozzle."]
  - id: done.purpose_of_work_done
    kind: done
    pattern: >-
      (ACTION.NOUN.!LOOKING|NP.maintenance|NP.work) (was|were) PERFORM.PAST (on <chain>)? INF @ACTION.BASE
    examples:
      applies: ["A modification was completed to [install] a larger heater."]
      does_not_apply: ["A review was completed to [install] a larger heater."]
  - id: done.further_means
    kind: done
    pattern: "ACTION.PAST by VERB.ING !BOUNDARY* (AND|ALSO) @ACTION.ING"
    examples:
      applies: ["It was repaired by draining the line and [rewiring] the heater."]
      does_not_apply: ["It was repaired, and they talked of [rewiring] the heater."]
  - id: done.out_and_back
    kind: done
    pattern: >-
      (was|were) !STOP* for (NP|ADJS)* @ACTION.NOUN.PROSE !STOP* (ALSO|JOIN|AND) THEN? (was|were)? (return.PAST
      (to|INF)|RESTORATION|returned_to_service)
    examples:
      applies: ["The fan was stopped for belt [replacement] and was returned to service."]
      does_not_apply: ["The fan was stopped for belt [replacement]."]
  - id: done.occasion
    kind: done
    pattern: >-
      (DURING|PERFORM.ING) (PERFORM.ING|DET|NP|ADJS|of|AND|NEED.PAST|ACTION.NOUN)*
      @LOOKING.NOUN.PROSE|LOOKING.ING.PROSE|maintenance.PROSE.ACTION|removal.PROSE
    examples:
      applies: ["The breaker tripped during relay [testing]."]
      does_not_apply: ["The breaker tripped during relay [replacement]."]
  - id: done.was_out_for
    kind: done
    pattern: >-
      (was|were) (<helper>|take)* (OUTAGE|INOPERABLE|VERB.PAST.!PLAN.!NEED) (ALSO <helper>* OUTAGE)? for (NP|ADJS)*
      @LOOKING.NOUN.PROSE|maintenance.PROSE.ACTION
    examples:
      applies: ["The fan was taken out of service for [testing]."]
      does_not_apply: ["The fan was scheduled for [testing]."]
  # Such a repair comes before the fault that the sentence goes on to tell, and so never clears it.
  - id: done.repair_as_occasion
    kind: done
    pattern: >-
      (VERB.PAST !STOP* DURING|STOP DURING) (NP.performance of)? DET? (NP|ADJS)*
      @replacement.PROSE|replace.ING.PROSE|calibration.PROSE|calibrate.ING.PROSE|cleaning.PROSE|adjust.ING.PROSE
    examples:
      applies: ["The bus tripped while [replacing] the relay."]
      does_not_apply: ["Take care while [replacing] the relay."]
  - id: earlier.repair_as_occasion
    kind: earlier
    pattern: >-
      (VERB.PAST !STOP* DURING|STOP DURING) (NP.performance of)? DET? (NP|ADJS)*
      @replacement.PROSE|replace.ING.PROSE|calibration.PROSE|calibrate.ING.PROSE|cleaning.PROSE|adjust.ING.PROSE
    examples:
      applies: ["The bus tripped while [replacing] the relay."]
      does_not_apply: ["Take care while [replacing] the relay."]
  - id: done.has_results
    kind: done
    pattern: "@LOOKING.NOUN.PROSE (PREP <list>)? THEN? (REPORT.PAST|EXHIBIT.PAST)"
    examples:
      applies: ["[Examination] of the card determined that it was sound."]
      does_not_apply: ["[Examination] of the card will determine whether it is sound."]
