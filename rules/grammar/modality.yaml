# What kind of statement a status or an action is (see docs/states.md). A mark applies wherever its pattern matches.
#   requested, hypothetical, history   it is no observation
#   earlier, then, now                 where it comes among the record's events
#   demanded                           something else called for the trip
#   several, elsewhere                 the part is one of several; the thing is not this plant's asset
marks:
  # Instructions and checks
  - id: requested.looked_for
    kind: requested
    pattern: "LOOKING !STOP.!REPORT.!SUB.!AUX.!BREAK.!GOOD*? for (!STOP.!REPORT.!SUB.!AUX.!BREAK.!VERB.!no|ATTR|BAD.ING)* @STATUS"
    examples:
      applies: ["Inspect for oil leaks, [cracked] sheaves and noise"]
      does_not_apply: ["Inspected for leaks and found a [cracked] casing"]
  - id: requested.rule_out
    kind: requested
    pattern: "(STOP|BREAK|COMMA|please|ALSO|AND) NP.rule out (DET|NP|ADJS|ATTR|AND|or|STATUS.NOUN)* @STATUS"
    examples: {applies: ["Rule out gear [wear]"], does_not_apply: ["We cannot rule out gear [wear]."]}
  - id: requested.watch_for
    kind: requested
    pattern: "(look|listen|watch|feel|screen|NP.screen) ADV? for !STOP.!REPORT* @STATUS"
    examples: {applies: ["Listen for bearing [noise]"], does_not_apply: ["Listened and heard bearing [noise]"]}
  - id: requested.verify
    kind: requested
    pattern: >-
      (<opening>|AND|ALSO|THEN|INF|to|please) (verify.BASE|confirm.BASE|ensure|prove.BASE|make_sure|check.BASE (that|whether|if)|see
      if) !STOP.!REPORT.!but.!JOIN* @STATUS|ACTION.NOUN
    examples: {applies: ["Verify pump [runs normally]"], does_not_apply: ["Verified pump [runs normally]"]}
  - id: requested.instruction
    kind: requested
    pattern: "INSTRUCTION !STOP.!REPORT.!COMMA.!BREAK.!BECAUSE.!but* @OF_FUNCTION|BAD.OF_DAMAGE.NOUN"
    examples: {applies: ["Send the [failed] card to the vendor"], does_not_apply: ["Send the crew, the card has [failed]"]}
  - id: requested.by_specification
    kind: requested
    pattern: >-
      (NP.ts|NP.technical_specification|NP.lco|NP.LIMIT|NP.procedure|NP.calculation) !STOP*
      (require.PRESENT|require.BASE|allows|states|assumes|limit.VERB) that? !STOP.!BOUNDARY* @STATUS.PROSE
    examples:
      applies: ["The specification allows no boundary [leakage]."]
      does_not_apply: ["The specification was missed and the seal [leaked]."]
  - id: requested.do_not_let
    kind: requested
    pattern: "(STOP|COMMA) (DO NOT|DO.NOT|never) VERB.BASE.!FUNCTION !STOP.!REPORT.!COMMA.!BREAK.!BECAUSE* @BAD"
    examples: {applies: ["Do not let the fan [trip]"], does_not_apply: ["Do not run it, the fan has [tripped]"]}
  - id: requested.check_good
    kind: requested
    pattern: "<opening> check.BASE.VERB (DET|NP|PREP|AUX|NOT|ADJS)+ @GOOD|STOPPAGE.PRESENT"
    examples: {applies: ["Check oil level is [normal]"], does_not_apply: ["Checked oil level, [normal]"]}
  - id: requested.report_any
    kind: requested
    pattern: "<opening> (report.BASE|note.BASE|record.BASE|log|ACTION.BASE) any !STOP* @STATUS"
    examples: {applies: ["Report any [leaks]"], does_not_apply: ["Repair the [leak]"]}
  - id: requested.report_them
    kind: requested
    pattern: "<opening> (report.BASE|NP.report|note.BASE|record.BASE) all? @BAD.NOUN.PLURAL"
    examples: {applies: ["Report [defects] to the chief"], does_not_apply: ["Reported [defects] to the chief"]}
  - id: requested.as_needed
    kind: requested
    pattern: "<opening> ACTION.BASE !STOP* @BAD.ATTR !STOP* (as (NEED|necessary)|where (NEED|necessary))"
    examples: {applies: ["Replace [worn] belts as needed"], does_not_apply: ["Replace [worn] belts"]}
  - id: requested.where_found
    kind: requested
    pattern: "<opening> ACTION.BASE !STOP* where !STOP* @BAD"
    examples: {applies: ["Renew ropes where [broken] wires are seen"], does_not_apply: ["Renew [broken] ropes"]}
  - id: requested.good_to_come
    kind: requested
    pattern: >-
      (NEED|PLAN|expect|eta|estimated|target|hope|must|should|shall|until|BEFORE|once|pending|!(REPORT.PAST) INF|will)
      (!STOP.!BOUNDARY.!REPORT.!BAD.!was.!were)* @GOOD.!ATTR
    examples: {applies: ["Must be [back in service] by noon"], does_not_apply: ["It is [back in service]"]}
  - id: requested.return_under_way
    kind: requested
    pattern: "being (LINK|to|INF|DET)* @RESTORATION"
    examples: {applies: ["The pump was being [returned to service]."], does_not_apply: ["The pump was [returned to service]."]}
  - id: requested.promised_after_the_work
    kind: requested
    pattern: "(will|INF) be ACTION.PAST !STOP.!REPORT* ALSO THEN? @RESTORATION"
    examples:
      applies: ["It will be replaced when the kit arrives and then [returned to service]."]
      does_not_apply: ["It was replaced and [returned to service]."]
  - id: requested.not_restored
    kind: requested
    pattern: "(NOT|unable|inability) (be|been|INF|AUX)* (restore|return|declare) (DET|NP|to|INF)* @GOOD"
    examples: {applies: ["It could not be restored to [operable status]."], does_not_apply: ["It was restored to [operable status]."]}
  - id: requested.outage_to_come
    kind: requested
    pattern: "(NEED.!PAST|must|should|shall|will|PLAN|INF be) (AUX|INF|LINK|VERB.PAST.!STATUS|ALSO)* @OUTAGE"
    examples: {applies: ["The pump will be [tagged out] in May."], does_not_apply: ["The pump was [tagged out] in May."]}
  - id: requested.dead_for_the_work
    kind: requested
    pattern: "(must|shall|will) be (de_energize ALSO)? @INOPERABLE|de_energize|grounded"
    examples: {applies: ["The diesel will be [inoperable] in July."], does_not_apply: ["The diesel was found to be [inoperable]."]}
  - id: requested.taking_it_out
    kind: requested
    pattern: "(INF|will|for|BEFORE) (take|remove) DET? NP @OUTAGE"
    examples: {applies: ["Plan to take the heater [out of service]"], does_not_apply: ["They took the heater [out of service]."]}
  - id: requested.to_de_energize
    kind: requested
    pattern: "(INF be?|INF VERB ALSO) @de_energize"
    examples: {applies: ["A clearance was hung to [de-energize] the valve."], does_not_apply: ["The bus was [de-energized]."]}
  - id: requested.calibration
    kind: requested
    pattern: >-
      <opening> (calibrate.BASE|calibration|test.BASE|PERFORM.BASE|function_test|simulate|exercise) !STOP.!REPORT.!BREAK.!COMMA.!SUB.!CUE*
      @BAD.ATTR|BAD.NOUN
    examples: {applies: ["Calibrate [high] pressure trip"], does_not_apply: ["Calibrated it, pressure [high]"]}
  - id: requested.name_of_test
    kind: requested
    pattern: "@BAD.ATTR|BAD.NOUN|BAD.BASE (NP|ADJS|AND|ATTR|BAD.NOUN|INF|VERB.BASE)* LOOKING.NOUN.test (STOP|AND|NEED|PLAN|NP STOP|COMMA (NP|ADJS) STOP)"
    examples: {applies: ["[Blocked] chute test"], does_not_apply: ["[Blocked] chute found on test"]}

  # Suppositions, designs and drills
  - id: hypothetical.inverted
    kind: hypothetical
    pattern: "(STOP|BREAK) (should|were|had) (DET NP|PRON) !STOP* @STATUS"
    examples: {applies: ["Should the valve [fail], call us."], does_not_apply: ["The valve did [fail]."]}
  - id: hypothetical.purpose
    kind: hypothetical
    pattern: "(ACTION|VERB.PAST.!NEED.!PLAN.!take|scaffold) (DET|NP.!PERSON.!TAG|ADJS|PREP)* INF @ACTION.BASE"
    examples: {applies: ["Erected a scaffold to [replace] the gasket"], does_not_apply: ["Need to [replace] the gasket"]}
  - id: hypothetical.work_to_ensure
    kind: hypothetical
    pattern: "INF ensure !STOP.!BOUNDARY* @ACTION.PAST"
    examples: {applies: ["Revise the steps to ensure relays are [installed]."], does_not_apply: ["The relays are [installed]."]}
  - id: hypothetical.not_called_on
    kind: hypothetical
    pattern: "@NEGATED.PAST (ALSO (were|was) NOT NEED|(as|BECAUSE|since) NP <helper>* GOOD)"
    examples: {applies: ["The diesels [did not start] and were not required."], does_not_apply: ["The diesel [did not start]."]}
  - id: hypothetical.announced_drill
    kind: hypothetical
    pattern: "(PRON|ANAPHOR|DET) BE DET? (NP.drill|NP.exercise) STOP (!STOP* STOP)? !STOP* @STATUS"
    examples: {applies: ["This is a drill. The diesel has [failed]."], does_not_apply: ["The drill has [failed]."]}
  - id: hypothetical.subject_of_would
    kind: hypothetical
    pattern: "STOP (a|an) @BAD.ATTR|BAD.NOUN !STOP.!BOUNDARY.!AUX.!VERB* (would|could) !(NOT|have|be)"
    examples: {applies: ["A [broken] coupling would stop the fan."], does_not_apply: ["The [broken] coupling would not turn."]}
  - id: hypothetical.before_it_fails
    kind: hypothetical
    pattern: "BEFORE DET? (NP|PRON) @BAD.PRESENT|fail.PLURAL|STOPPAGE.PLURAL"
    examples: {applies: ["Fix it before the pump [fails]."], does_not_apply: ["It ran well before the pump [failed]."]}
  - id: hypothetical.where_it_is_found
    kind: hypothetical
    pattern: "STOP (where|when|whenever) DET? (NP|PRON) (is|are) <helper>* @BAD"
    examples: {applies: ["Where the disc is found [stuck], free it."], does_not_apply: ["The disc is [stuck]."]}
  - id: hypothetical.preparing_for
    kind: hypothetical
    pattern: >-
      (ACTION.PAST|VERB.PAST|ACTION.BASE|scaffold|scaffolding) (DET|NP|ADJS|PREP)* (for|BEFORE|ahead of) DET? NP?
      @ACTION.NOUN.!LOOKING
    examples: {applies: ["Built a scaffold for the shaft [repair]"], does_not_apply: ["Completed the shaft [repair]"]}
  - id: hypothetical.trips_on
    kind: hypothetical
    pattern: >-
      (NP|PRON|WH) MODAL? @STOPPAGE.PRESENT.PROSE|STOPPAGE.PLURAL.PROSE|fail.PRESENT.PROSE &(on|at|when|if) !(!STOP*
      (every|each|start|startup))
    examples: {applies: ["The pump [trips] on high level."], does_not_apply: ["The pump [tripped] on high level."]}
  - id: hypothetical.meant_to_trip
    kind: hypothetical
    pattern: "(function|design|logic|NEED|signal|SIGNAL) INF @STOPPAGE"
    examples: {applies: ["These relays function to [trip] the pump."], does_not_apply: ["The relay caused the pump to [trip]."]}
  - id: hypothetical.what_it_trips_on
    kind: hypothetical
    pattern: "(STOPPAGE.PRESENT.PROSE|STOPPAGE.PLURAL.PROSE|fail.PRESENT.PROSE) (on|at|when) !STOP.!COMMA.!JOIN* @BAD"
    examples: {applies: ["The pump trips on [high] level."], does_not_apply: ["The pump tripped on [high] level."]}

  # Order of events
  - id: earlier.known_fault
    kind: earlier
    pattern: "DEFINITE (NP|ADJS|ATTR)* @BAD.NOUN|BAD.ATTR !(<helper>* (OCCUR.!come|return|come (STOP|BOUNDARY|AFTER)))"
    examples: {applies: ["The [failure to start] was caused by a relay."], does_not_apply: ["There was a [failure to start]."]}
  - id: earlier.what_was_repaired
    kind: earlier
    pattern: "ACTION.VERB.!LOOKING (DET|ADJS|NP|AND|ATTR)* @BAD.ATTR|BAD.NOUN"
    examples: {applies: ["Replaced [leaking] valve"], does_not_apply: ["Replaced valve, [leaking]"]}
  - id: earlier.past_perfect
    kind: earlier
    pattern: "had <helper>* @BAD.!NOUN"
    examples: {applies: ["The pump had [tripped]."], does_not_apply: ["The pump has [tripped]."]}
  - id: earlier.having_failed
    kind: earlier
    pattern: "having <helper>* @BAD.!NOUN"
    examples: {applies: ["It is back, having [tripped] at noon."], does_not_apply: ["It has [tripped]."]}
  - id: earlier.when_it_failed
    kind: earlier
    pattern: "RESTORATION !STOP* STOP when DET? (NP|PRON) @BAD.PAST"
    examples: {applies: ["Back in service. When the seal [failed], load was high."], does_not_apply: ["Back in service. The seal [failed]."]}
  - id: earlier.had_been_working
    kind: earlier
    pattern: "had been LINK? @GOOD"
    examples: {applies: ["It had been [running normally]."], does_not_apply: ["It has been [running normally]."]}
  - id: earlier.found_out
    kind: earlier
    pattern: "(investigation|rca|analysis|evaluation|troubleshooting|review|teardown|disassembly|examination|CAUSE_NOUN) !STOP* @BAD"
    examples: {applies: ["Investigation showed that the latch was [worn]."], does_not_apply: ["The latch was [worn]."]}
  - id: earlier.retold
    kind: earlier
    pattern: "RESTORATION !STOP* STOP !STOP* @BAD.!ING.!NOUN !STOP* (BECAUSE|DUE_TO|when|from)"
    examples: {applies: ["Back in service. It [tripped] because a lead shorted."], does_not_apply: ["Back in service. It [tripped] at noon."]}
  - id: earlier.reason_retold
    kind: earlier
    pattern: "RESTORATION !STOP* STOP !STOP* BAD.PAST !STOP* (when|from) !STOP* @BAD"
    examples: {applies: ["Back in service. It tripped when a lead [shorted]."], does_not_apply: ["Back in service. A lead [shorted]."]}
  - id: earlier.before_the_fault
    kind: earlier
    pattern: "STOP BEFORE !STOP* BAD !STOP* @GOOD|ACTION.PAST"
    examples: {applies: ["Before the motor failed it [ran fine]."], does_not_apply: ["After the motor failed it [ran fine]."]}
  - id: earlier.part_that_failed
    kind: earlier
    pattern: "DEFINITE NP WH <helper>* @BAD.!NOUN"
    examples: {applies: ["The bearing that [seized] was old."], does_not_apply: ["The bearing [seized]."]}
  - id: earlier.reason_for_work
    kind: earlier
    pattern: "ACTION.PAST.!LOOKING <list>? (DUE_TO|BECAUSE|AFTER|for|as) !STOP.!COMMA* @BAD"
    examples: {applies: ["Replaced the seal for a [leak]"], does_not_apply: ["Replaced the seal, [leak] again"]}
  - id: earlier.after_clause
    kind: earlier
    pattern: "GOOD !STOP.!COMMA* AFTER !STOP.!COMMA* @BAD"
    examples: {applies: ["Back in service after [tripping] at noon"], does_not_apply: ["[Tripped] after an hour"]}
  - id: earlier.work_had_been_done
    kind: earlier
    pattern: "had been @ACTION.PAST"
    examples: {applies: ["The seal had been [replaced]."], does_not_apply: ["The seal has been [replaced]."]}
  - id: earlier.new_part_fails
    kind: earlier
    pattern: "NP @ACTION.PAST (BE.FINITE|HAVE) <helper>* BAD"
    examples: {applies: ["Seal [replaced] last week is leaking"], does_not_apply: ["Seal [replaced], was leaking"]}
  - id: then.present_fault
    kind: then
    pattern: "(is|are|has|have|keep.PRESENT) <helper>* @BAD.!NOUN.!ATTR"
    examples: {applies: ["The pump is [leaking]."], does_not_apply: ["The pump was [leaking]."]}
  - id: then.after_the_work
    kind: then
    pattern: "(AFTER|on) DET? (ADJS|NP.!PERSON)* (ACTION|restart|start|startup|run) !STOP.!WH* @BAD.!ATTR"
    examples: {applies: ["After the repair, the pump [tripped]."], does_not_apply: ["Before the repair, the pump [tripped]."]}

  # Reach
  - id: demanded.as_designed
    kind: demanded
    pattern: "@STOPPAGE !STOP.!BAD* (INF (clear|protect|isolate)|on DET? (NP|ADJS)* (interlock|SIGNAL|sequence|command|demand|esd))"
    examples: {applies: ["The breaker [tripped] to clear the fault."], does_not_apply: ["The breaker [tripped] on overload."]}
  - id: demanded.nothing_wrong
    kind: demanded
    pattern: "@STOPPAGE.PAST (on|by|with|when|AFTER|DUE_TO) !STOP* (STOP !STOP*)? (no (fault|problem) (on|with)|nothing_wrong with)"
    examples: {applies: ["It [tripped] on low tank level. No fault on the pump."], does_not_apply: ["It [tripped]. No fault found."]}
  - id: elsewhere.after_change_of_duty
    kind: elsewhere
    pattern: "(swap|change_over|switch|change) (to|INF|onto) DET? (NP.!ASSET|ADJS) (COMMA|ALSO|BREAK) (PRON|WH)? <helper>* @GOOD"
    examples: {applies: ["Swapped to B, [running fine]"], does_not_apply: ["Swapped the seal, [running fine]"]}
  - id: elsewhere.the_standby
    kind: elsewhere
    pattern: "(BOUNDARY|AND) DET? (ADJS.standby|ADJS.spare|ADJS.backup|ADJS.other) <helper>* @STATUS.!ATTR"
    examples: {applies: ["Running well, the standby [won't start]"], does_not_apply: ["On standby, it [won't start]"]}
  - id: elsewhere.fault_cleared
    kind: elsewhere
    pattern: "STOPPAGE !STOP* (clear|isolate) (DET|NP|ADJS)* @BAD.NOUN"
    examples: {applies: ["The breaker tripped to clear a cable [fault]."], does_not_apply: ["The breaker tripped with a [fault]."]}
  - id: demanded.by_level
    kind: demanded
    pattern: "(level|SIGNAL|isolation|actuation) !STOP.!DUE_TO* (STOP ANAPHOR)? (CAUSES|along_with) !STOP.!DUE_TO* @STOPPAGE.PROSE"
    examples: {applies: ["High drum level caused a [trip] of the feed pumps."], does_not_apply: ["The [trip] caused a low drum level."]}
  - id: demanded.protection_worked
    kind: demanded
    pattern: "@STOPPAGE.PAST !STOP* STOP DET? (NP.protection|NP.relay|NP.interlock) <helper>* (GOOD|FUNCTION.PAST DET? NP PRON should)"
    examples: {applies: ["It [tripped] on a cable fault. Protection worked properly."], does_not_apply: ["It [tripped]. Relay failed."]}
  - id: demanded.tripped_by
    kind: demanded
    pattern: "@STOPPAGE (by|with|along_with) DET? (NP|ADJS|ATTR)* (shutdown|esd|interlock|plant|unit|reactor|boiler|operator|PERSON|NP.system.SHORT)"
    examples: {applies: ["The pump was [tripped] by the unit ESD."], does_not_apply: ["The pump was [tripped] by a bad relay."]}

  # A checklist's answer settles its question.
  - id: negation.checklist
    kind: negation
    pattern: "@STATUS ((PREP|DURING|since) (DET|NP|ADJS)+|NP)? BREAK? STOP? NO"
    examples: {applies: ["Seal [leakage]: none"], does_not_apply: ["Seal [leakage]: no spares"]}
  - id: answered.checklist
    kind: answered
    pattern: "@STATUS ((PREP|DURING|since) (DET|NP|ADJS)+|NP)? BREAK? STOP? (YES|NO)"
    examples: {applies: ["Gland [leaking]? Yes"], does_not_apply: ["Gland [leaking]?"]}

scopes:
  - id: hypothetical.would
    kind: hypothetical
    cue: [would, could have, might have been, would have, potential for, potential to, the potential of, possibility of, risk of,
      hypothetically, in anticipation of, postulated, hypothetical, susceptible to, vulnerable to, prone to, liable to, designed to,
      supposed to, set to, could cause, could result, could lead, could prevent, could render, could potentially, could affect,
      could fail, could trip, may cause, may result, may lead, can cause, can result, can lead, will cause, will result, will trip,
      will fail, allows, requires that, required that, suppose, supposing, imagine, assumes, worst case, what if, sized to,
      interlocked so that, designed so that, upon failure, at this rate, expect it to, you'll, youll, we'd, could easily have,
      could well have]
    stop_at: [but, ";", however, although, because, JOIN]
    targets: "!NEGATED|!SHORT"
    unless: [would not start, would not open, would not close, would not run, would not trip, would not reset, would not stay, would not move]
    examples:
      applies: ["The pump would have [failed]."]
      does_not_apply: ["The [cracks] could have caused a failure.", "The valve [would not open]."]
  - id: hypothetical.condition
    kind: hypothetical
    cue: [if, unless, in the event of, in the event that, in case of, in case, whether, assuming, when found, where found]
    stop_at: [";", but]
    unless: [as if, not sure if, not sure whether, unsure if, if possible]
    examples:
      applies: ["Replace belts if [worn]"]
      does_not_apply: ["The pump [overheats]; stop it if needed."]
  - id: hypothetical.averted
    kind: hypothetical
    cue: [to prevent, to avoid, to preclude, to protect, to mitigate, to guard against, to detect, to simulate, to keep it from,
      to keep them from, to stop it from, to rule out]
    targets: STATUS
    stop_at: [BOUNDARY, AUX.FINITE]
    unless: [to prevent recurrence, to preclude recurrence]
    examples:
      applies: ["The unit was stopped to prevent generator [damage]."]
      does_not_apply: ["To prevent a trip, the [failed] relay was replaced."]
  - id: hypothetical.drill
    kind: hypothetical
    cue: [simulated, simulate, simulating, simulation, scenario, tabletop, training drill, emergency drill, fire drill, drill only,
      mock, by design, training exercise, drill purposes, training purposes, exercise only, this is a drill, for the drill,
      for training, as an exercise, simulator, rehearsal, pretend, dummy, role play, exercise inject, plan drill, drill scenario]
    direction: both
    stop_at: [but, ";", however, during, while]
    examples:
      applies: ["Training drill: diesel [failure to start]"]
      does_not_apply: ["Diesel [failed to start] during the training drill"]
  - id: history.earlier_event
    kind: history
    cue: [history of, in the past, historically, previous occurrence, previous event, previous failure, similar event, last time,
      years back, operating experience, used to, during commissioning, previous owner]
    direction: both
    stop_at: [but, ";", COMMA, however]
    unless: [is used to, was used to, be used to, are used to, were used to]
    examples:
      applies: ["This pump has a history of seal [leaks]."]
      does_not_apply: ["Seal [leaking], pump has a history of it"]
  - id: earlier.said_to_be_a_recap
    kind: earlier
    cue: [to recap, for the record, in summary, prior to that, as found, "problem :", "cause :", "symptom :", this report documents, later confirmed,
      explains why, which is why, that is why, that makes the]
    targets: BAD
    stop_at: [but, again, still, now]
    examples: {applies: ["Back in service. To recap, it [tripped] at noon."], does_not_apply: ["Back in service. It [tripped] at noon."]}
  - id: earlier.before_now
    kind: earlier
    cue: [previously, recently, originally, initially, earlier, before that, before this, until then, at first, last week,
      last month, last night, beforehand]
    direction: both
    reach: 8
    stop_at: [BOUNDARY.!BEFORE, since]
    unless: [since last week, since last month, since last night, since earlier]
    examples:
      applies: ["The seal was [replaced] last week."]
      does_not_apply: ["Seal [leaking] since last week"]
  - id: then.next
    kind: then
    cue: [then, subsequently, later, afterward, afterwards, again, next day, following day, second time, once more, already, recurred]
    direction: both
    reach: 8
    stop_at: [BOUNDARY.!COMMA, REPORT]
    targets: BAD.!NOUN.!ATTR|BAD.!GIVEN.TERSE
    examples:
      applies: ["The pump [tripped] again."]
      does_not_apply: ["It was later found to have [failed]."]
  - id: now.at_present
    kind: now
    cue: [now, currently, at present, at this time, presently]
    direction: both
    reach: 6
    stop_at: [BOUNDARY, ALSO]
    targets: STATUS
    examples:
      applies: ["The bushing is [leaking] now."]
      does_not_apply: ["The bushing was [leaking], now dry"]
  - id: demanded.as_it_should
    kind: demanded
    cue: [as designed, as required, as expected, as intended, per design, by design, as it should, as they should, like it should,
      supposed to, correctly, properly, successfully, satisfactory, satisfactorily, as per design, on interlock, expected, meant to,
      per interlock, correct operation, load shed, utility outage, power outage, grid outage, site outage, plant esd, unit esd,
      with the unit, with the plant, with the rest of, by interlock, protective action, the way it should, within tolerance,
      at setpoint, criteria met, to isolate it]
    direction: both
    reach: 14
    stop_at: [but, ";", JOIN, NOT]
    targets: STOPPAGE
    examples:
      applies: ["The turbine [tripped] at 4480 rpm as required."]
      does_not_apply: ["The pump [tripped] but the standby started as designed."]
  - id: several.one_of
    kind: several
    cue: [one of, 1 of, two of, 2 of, three of, 3 of, 4 of, 5 of, 6 of, 7 of, 8 of, 9 of, 1 out of, one out of, 2 out of]
    direction: both
    reach: 9
    stop_at: [BOUNDARY]
    targets: BAD
    unless: [2 of 2, two of two, 3 of 3]
    examples:
      applies: ["Fan 3 of 8 [not running]", "One of the two motors [failed]."]
      does_not_apply: ["The motor [failed]."]
  - id: elsewhere.other_plant
    kind: elsewhere
    cue: [at another, at a sister, at our sister, at other, in the warehouse, in stores, in the store, in storage, on the shelf,
      sister plant, another plant, another site, another station, elsewhere, at the vendor, at the supplier, laydown yard]
    direction: both
    stop_at: [but, ";", COMMA]
    targets: BAD.!OUTAGE
    examples:
      applies: ["A motor in the warehouse has a [bent] shaft."]
      does_not_apply: ["Shaft [bent], there is one in the warehouse"]
