# Conditions stated in several words. The chunks between [ and ] become one status.
statuses:
  - id: status.demanded
    pattern: "(INTENDED|(manual|planned|scheduled|intentional) <nominal>*|PERSON (ADV|THEN)*) @STOPPAGE|de_energize"
    add: [DEMANDED]
    examples: {applies: ["The reactor was manually [tripped]."], does_not_apply: ["The reactor automatically [tripped]."]}
  - id: status.tripped_by_a_signal
    pattern: "SIGNAL (and|COMMA? WH)? ADV* @trip.PAST &(DET)"
    add: [DEMANDED]
    examples: {applies: ["It sent a signal and [tripped] the breakers."], does_not_apply: ["The fault [tripped] the breakers."]}
  - id: status.person_fails
    pattern: "(PERSON|they) (AUX|ADV)* @unable|fail.VERB &(INF)"
    add: [DEMANDED]
    examples: {applies: ["The operators were [unable] to respond."], does_not_apply: ["The valve was [unable] to respond."]}
  - id: status.idle_at_the_time
    pattern: "BE [ @NOT (operate.ING|run.ING) ] &(at the time)"
    becomes: [VERB, ING]
    examples: {applies: ["The pump was [not running] at the time."], does_not_apply: ["The pump was [not running]."]}
  - id: status.protection_fails
    pattern: >-
      (breaker|relay|circuit_breaker|switch|trip.NOUN|overspeed|device|interlock|protection|rcd|gfci|pullwire|lanyard|emergency_stop|ASSET)
      (TAG|NUM)* [ (MODAL|DO)? @NOT ADV* trip.VERB ] !(again|STOP) &(during|on|at|when|within|in|under|with|as|until|COMMA)
    becomes: [VERB, PAST]
    condition: condition.no_function
    negated: true
    examples: {applies: ["Breaker [did not trip] during the test"], does_not_apply: ["The pump did [not] trip."]}
  - id: status.did_not_clear_a_fault
    pattern: "<opening> [ DO @NOT trip.VERB ] &((for|on) DET? <nominal>* (fault|overcurrent|overload|overspeed|test))"
    becomes: [VERB, PAST]
    condition: condition.no_function
    negated: true
    examples: {applies: ["[Did not trip] for a fault on the feeder"], does_not_apply: ["Did [not] trip on the run"]}
  - id: status.will_not_trip
    pattern: "[ @MODAL.NOT trip.VERB ]"
    becomes: [VERB, PAST]
    condition: condition.no_function
    negated: true
    examples: {applies: ["[Won't trip]"], does_not_apply: ["Did [not] leak"]}
  - id: status.would_not_trip
    pattern: "[ (will|would|could) @NOT trip.VERB ]"
    becomes: [VERB, PAST]
    condition: condition.no_function
    negated: true
    examples: {applies: ["The breaker [would not trip]."], does_not_apply: ["The pump has [not] tripped."]}
  - id: status.breaker_did_not_trip
    pattern: "(breaker|circuit_breaker|relay) [ DO? @NOT trip.VERB ] &(STOP)"
    becomes: [VERB, PAST]
    condition: condition.no_function
    negated: true
    examples: {applies: ["Breaker [did not trip]"], does_not_apply: ["Pump did [not] trip"]}
  - id: status.will_not
    pattern: >-
      [ (will|would|could) @NOT ADV*
      (VERB.!STATUS.!CUE.!PAST.!ING.!NEED.!REPORT.!EXHIBIT.!INFLUENCES.!ACTION.!OCCUR.!PLAN.!LINK.TERSE|fire|build|prime|light|stay|seal|reset|clear|go.TERSE|come)
      ]
    becomes: [VERB, PAST]
    condition: condition.no_function
    negated: true
    examples: {applies: ["Engine cranks but [will not fire]"], does_not_apply: ["The leak will [not] affect the motor."]}
  - id: status.wont
    pattern: "[ @won't|wouldn't|never ADV* (fire|fired|build|prime|light|stay|seal|reset|clear|go|come|move.PAST|start.PAST|open.PAST|close.PAST) ]"
    becomes: [VERB, PAST]
    condition: condition.no_function
    negated: true
    examples: {applies: ["Engine cranks but [won't fire]"], does_not_apply: ["It [won't] matter"]}
  - id: status.cannot_get_it_going
    pattern: "[ (MODAL|HAVE)? @NOT|unable (BE able)? INF? get (PRON|DET? <nominal>+) (INF|to)? (FUNCTION|going) ]"
    becomes: [VERB, PAST]
    condition: condition.no_function
    negated: true
    examples: {applies: ["We [can't get it started]."], does_not_apply: ["We [can't] get a crane."]}
  - id: status.neither_will
    pattern: "(neither|none_of) !STOP.!BOUNDARY* [ @MODAL|DO FUNCTION ]"
    becomes: [VERB, PAST]
    condition: condition.no_function
    negated: true
    examples: {applies: ["Neither pump [will start]"], does_not_apply: ["Both pumps [will start]"]}
  - id: status.neither_works
    pattern: "(neither|none_of) !STOP.!BOUNDARY.!MODAL+ @start.PAST|run.ING|work.ING|close.PAST|run.PAST|work.PRESENT &(STOP|BOUNDARY|on|when)"
    becomes: [VERB, PAST]
    condition: condition.no_function
    negated: true
    examples: {applies: ["Neither pump [started]"], does_not_apply: ["Both pumps [started]"]}
  - id: status.failed_to
    pattern: "[ @fail.VERB|unable|refuses|refuse INF ADV* VERB ] !(DET* (ADJ|NOUN)* (PERSON|ABSTRACT.!LIMIT) !(NOUN))"
    becomes: [VERB, PAST]
    condition: condition.no_function
    examples: {applies: ["The pump [failed to start]."], does_not_apply: ["The pump [failed] on Monday."]}
  - id: status.failure_to
    pattern: "[ @failure|fail|inability INF ADV* FUNCTION ]"
    becomes: [NOUN]
    condition: condition.no_function
    examples: {applies: ["Pump [failure to start]"], does_not_apply: ["Pump [failure]"]}
  - id: status.not_as_designed
    pattern: "[ DO? @NOT ADV* (VERB.!STATUS|trip.VERB) (as_designed|as_expected|as_required|as_intended|per_design) ]"
    becomes: [VERB, PAST]
    condition: condition.no_function
    negated: true
    examples: {applies: ["The valve [did not close as designed]."], does_not_apply: ["The valve [closed as designed]."]}
  - id: status.not_well
    pattern: "[ (MODAL|DO)? @NOT ADV* VERB.!STATUS (WELL|right) ]"
    becomes: [VERB, PAST]
    condition: condition.poor_function
    negated: true
    examples: {applies: ["Slew brake [not holding well]"], does_not_apply: ["Slew brake [not holding]"]}
  - id: status.not_enough
    pattern: "[ @NOT (EXHIBIT|FUNCTION|VERB) (enough|sufficient|adequate) <nominal>* (PARAMETER|SUBSTANCE) ]"
    becomes: [VERB, PAST]
    condition: condition.low
    negated: true
    examples: {applies: ["The pump is [not producing enough flow]."], does_not_apply: ["The pump is [not] leaking."]}
  - id: status.not_able
    pattern: "!(PERSON AUX*) [ MODAL? @NOT (HAVE|BE|ADV)* able INF ADV* be? VERB ]"
    becomes: [VERB, PAST]
    condition: condition.no_function
    negated: true
    examples: {applies: ["The fan [would not have been able to start]."], does_not_apply: ["The crew was [not] able to attend."]}
  - id: status.does_not_function
    pattern: "[ (MODAL|DO)? @NOT ADV* (be|able INF)? (FUNCTION.BASE|FUNCTION.ING|PERFORM.BASE|PERFORM.ING|VERB.TERSE.!STATUS.!ACTION.!PAST.!CUE.!NEED.!LINK.!REPORT) ]"
    becomes: [VERB, PAST]
    condition: condition.no_function
    negated: true
    examples: {applies: ["Beacon [not working]", "The breaker [did not close]."], does_not_apply: ["The seal did [not] leak."]}
  - id: status.would_not_have
    pattern: "[ (MODAL|HAVE) @NOT.PROSE HAVE? ADV* (FUNCTION.PAST|PERFORM.PAST.perform) ]"
    becomes: [VERB, PAST]
    condition: condition.no_function
    negated: true
    examples: {applies: ["The damper [would not have closed]."], does_not_apply: ["The damper would [not] have leaked."]}
  - id: status.cannot_be_worked
    pattern: "[ (could|can)? @NOT.cannot|NOT.not (have been|be) ADV* (FUNCTION.PAST|obtained|assured|ensured) ]"
    becomes: [VERB, PAST]
    condition: condition.no_function
    negated: true
    examples: {applies: ["The valve [could not be opened]."], does_not_apply: ["The valve was [not] opened."]}
  - id: status.able
    pattern: "!(PERSON (AUX|ADV)*|NOT (AUX|ADV)*) [ @able.PROSE INF ADV* (perform|fulfill|fulfil|meet) ]"
    becomes: [ADJ]
    condition: condition.operable
    examples: {applies: ["The fan was [able to perform] its function."], does_not_apply: ["The crew was [able] to perform the test."]}
  - id: status.not_made_fast
    pattern: "BE [ @NOT.PROSE (being|ADV)* (latch.PAST|engage.PAST|seat.PAST|torqued|tightened) ]"
    becomes: [ADJ]
    condition: condition.poor_function
    negated: true
    examples: {applies: ["The lever was [no longer latched]."], does_not_apply: ["The lever was [not] painted."]}
  - id: status.does_not_conform
    pattern: "[ @NOT.PROSE (in (conformance|compliance)|INF (comply|meet|conform)) ]"
    becomes: [ADJ]
    condition: condition.out_of_limits
    negated: true
    examples: {applies: ["The hanger was [not in conformance] with its drawing."], does_not_apply: ["The hanger was [not] in the room."]}
  - id: status.left_out_of_position
    pattern: "(inadvertently|mistakenly|incorrectly|erroneously|improperly) [ @left (open|closed|shut|isolated) ]"
    becomes: [ADJ]
    condition: condition.out_of_position
    examples: {applies: ["The vent was mistakenly [left open]."], does_not_apply: ["The vent was [left] open to drain."]}
  - id: status.does_not_satisfy
    pattern: "[ (MODAL|DO) @NOT satisfy ] &(DET? <nominal>* (LIMIT|LOOKING.NOUN LIMIT))"
    becomes: [VERB, PAST]
    condition: condition.out_of_limits
    negated: true
    examples: {applies: ["The damper [did not satisfy] the time limit."], does_not_apply: ["The damper did [not] satisfy the inspector."]}
  - id: status.not_in_position
    pattern: "[ @NOT (fully|completely|properly) (close.PAST|open|seat.PAST|latch.PAST|engage.PAST|insert.PAST) ]"
    becomes: [ADJ]
    condition: condition.poor_function
    negated: true
    examples: {applies: ["They found the damper [not fully closed]."], does_not_apply: ["They found the damper [fully closed]."]}
  - id: status.kept_from_working
    pattern: "prevent (DET|<nominal>|PRON|of|AND)+ [ from ADV* @FUNCTION.ING|PERFORM.ING ]"
    becomes: [VERB, ING]
    condition: condition.no_function
    examples: {applies: ["Debris prevented the valve [from closing]."], does_not_apply: ["Debris came [from closing] the valve."]}
  - id: status.spurious_event
    pattern: "[ @spurious (EVENT.!PERIOD|opening) ]"
    becomes: [NOUN]
    condition: condition.spurious_operation
    examples: {applies: ["There was a [spurious actuation] of the relay."], does_not_apply: ["There was an [automatic actuation] of the relay."]}
  - id: status.found_out_of_position
    pattern: "BE (find.PAST|discover.PAST) (INF be)? @open|close.PAST !(NOUN|ADJ|as)"
    becomes: [ADJ]
    condition: condition.out_of_position
    examples: {applies: ["The suction valve was found [closed]."], does_not_apply: ["The suction valve was [closed]."]}
  - id: status.stopped_working
    pattern: "[ @stop.PAST|stop.PRESENT|quit|ceased FUNCTION.ING ]"
    becomes: [VERB, PAST]
    condition: condition.stopped.no_function
    examples: {applies: ["Fan [stopped working]"], does_not_apply: ["The operator [stopped] the fan."]}
  - id: status.shuts_down_on_fault
    pattern: "!(BE|PERSON) @shut_down.!ING|shutdown|stop.PAST &(on (ATTR|STATUS)|unexpectedly|by_itself|on_its_own)"
    becomes: [VERB, PAST, STOPPAGE]
    condition: condition.trip
    examples: {applies: ["The engine [shut down] on high temperature."], does_not_apply: ["The engine was [shut down] on Monday."]}
  - id: status.taken_out
    pattern: >-
      (ASSET|PART) (BE|HAVE|and|VERB.PAST)* @pull.PAST|remove.PAST|pulled|removed &((from DET? <nominal>+)? and? (send|shipped|taken|trucked) |for
      (repair|overhaul|rewind|rebuild|refurbishment)|to the? (shop|workshop))
    becomes: [VERB, PAST, OUTAGE]
    condition: condition.out_of_service
    examples: {applies: ["Motor [pulled] and sent to the shop"], does_not_apply: ["Motor [removed] and replaced"]}
  - id: status.removed_from_service
    pattern: "(remove.PAST|take.PAST) DET? <nominal>+ [ @from service ]"
    becomes: [ADJ, OUTAGE]
    condition: condition.out_of_service
    examples: {applies: ["They removed the pump [from service]."], does_not_apply: ["They removed the pump [from] the pit."]}
  - id: status.sent_away
    pattern: >-
      (STOP|COMMA) DET? <nominal>* (ASSET|PART) (BE|HAVE)* [ @send.PAST (out|away|off)? ] &(for (repair|overhaul|rewind|rebuild|refurbishment)|to the?
      (shop|workshop))
    becomes: [VERB, PAST, OUTAGE]
    condition: condition.out_of_service
    examples: {applies: ["Motor [sent out] for rewind"], does_not_apply: ["Sample [sent] to the lab"]}
  - id: status.removed_to_the_shop
    pattern: "(<opening>|and) @remove.PAST|pull.PAST &((DET? <nominal>+)? to the? (shop|workshop))"
    becomes: [VERB, PAST, OUTAGE, ACTIVE]
    condition: condition.out_of_service
    examples: {applies: ["[Removed] gearbox to workshop"], does_not_apply: ["[Removed] the guard"]}
  - id: status.isolated_for_work
    pattern: "@isolate.PAST|isolated &((and VERB.PAST)? for DET? <nominal>* (ACTION|maintenance|work))"
    becomes: [VERB, PAST, OUTAGE]
    condition: condition.out_of_service
    examples: {applies: ["Pump [isolated] for seal replacement"], does_not_apply: ["The leak was [isolated]."]}
  - id: status.returned
    pattern: "(return.PAST|restore.PAST|put|placed|bring.PAST) DET? <nominal>+ ADV? [ @to|in|into (service|operation) ]"
    becomes: [ADJ]
    condition: condition.restored
    examples: {applies: ["Returned the pump [to service]"], does_not_apply: ["Sent the pump [to service] centre"]}
  - id: status.declared_operable
    pattern: >-
      (declare.PAST|restore.PAST|return.PAST|become.PAST|COMMA restore.ING) ((DET|that)? <nominal>+)? (to|INF)? DET? ADV* [
      @operable|functional (status|condition|state)? ]
    becomes: [ADJ]
    condition: condition.restored
    examples: {applies: ["The pump was declared [operable]."], does_not_apply: ["The pump remained [operable]."]}
  - id: status.restored_to_operability
    pattern: "(restore.PAST|return.PAST|COMMA restore.ING) (DET|that)? <nominal>+ [ @to operability ]"
    becomes: [ADJ]
    condition: condition.restored
    examples: {applies: ["They restored the train [to operability]."], does_not_apply: ["They looked [to operability]."]}
  - id: status.back_on
    pattern: "(STOP <nominal>+|BE) ADV* [ back @on ] &(STOP|BOUNDARY)"
    becomes: [ADJ]
    condition: condition.restored
    examples: {applies: ["Fan is [back on]"], does_not_apply: ["Put the guard [back] on the fan"]}
  - id: status.locks_off
    pattern: "[ (lock|tag|isolation|clearance|loto|permit) (and (lock|tag))? BE? @remove.PAST|removed|cleared|lifted|released|off ]"
    becomes: [VERB, PAST]
    condition: condition.restored
    examples: {applies: ["[Locks removed]"], does_not_apply: ["[Guard] removed"]}
  - id: status.still_works
    pattern: >-
      (still|now) @run.ING|operate.ING|work.ING|turn.ING|pump.ING|run.PRESENT|work.PRESENT|operate.PRESENT|hold.ING|cool.ING|stroke.PRESENT|start.PRESENT|open.PRESENT|close.PRESENT
      !(STATUS|BADLY|WELL)
    becomes: [VERB, ING]
    condition: condition.works
    examples: {applies: ["Pump still [running]"], does_not_apply: ["Pump still [running] hot"]}
  - id: status.in_service
    pattern: "(ASSET|PART|BE|LINK|STOP|COMMA) ADV* @in_service.SHORT !(NOUN|ACTION)"
    becomes: [ADJ]
    condition: condition.operable
    examples: {applies: ["Heater remains [in service]"], does_not_apply: ["Heater is not [in service]"]}
  - id: status.doing_its_job_again
    pattern: >-
      (BE|and) [ @make.ING|feed.ING|pump.ING|deliver.ING|supply.ING|carry.ING|cool.ING|charge.ING ] &((DET|<nominal>)*
      (SUBSTANCE|boiler|load|header|flow|pressure) again)
    becomes: [VERB, ING]
    condition: condition.restored
    examples: {applies: ["It is [making] cold water again."], does_not_apply: ["It is [making] a noise again."]}
  - id: status.runs_after_repair
    pattern: >-
      ACTION.PAST.!LOOKING !STOP.!NOT* (COMMA|and|STOP) (DET? <nominal>+)? BE? @run.ING.SHORT|operate.ING.SHORT|pump.ING.SHORT
      &(STOP|COMMA !(BAD|but))
    becomes: [VERB, ING]
    condition: condition.works
    examples: {applies: ["Replaced the switch, chiller [running]"], does_not_apply: ["Replaced the switch, chiller [running] hot"]}
  - id: status.ran_for_a_time
    pattern: >-
      (<opening>|and|then|ACTION.PAST <nominal>*) @run.PAST|test_run.PAST|carry.PAST|carry.ING !(ADV*
      (STATUS|BADLY|WELL|out|off|backwards|into|over)) &(STOP|BOUNDARY|NUM|QUANTITY|for|all|loaded|at|DET?
      (ASSET|engine|pump|unit|motor|it|load|plant load)|and)
    becomes: [VERB, PAST]
    condition: condition.works
    examples: {applies: ["Replaced the fuse and [ran] for an hour"], does_not_apply: ["[Ran] a new cable"]}
  - id: status.function_on_checklist
    pattern: "[ @FUNCTION|start (PREP NOUN)? ] &(BREAK? STOP? (YES|NO))"
    becomes: [VERB, PAST]
    condition: condition.works
    examples: {applies: ["[Starts on demand]: No"], does_not_apply: ["[Starts] on demand"]}
  - id: status.worked_when_tried
    pattern: "BE ADV* successfully @start.PAST|stroke.PAST|run.PAST|operate.PAST"
    becomes: [VERB, PAST]
    condition: condition.restored
    examples: {applies: ["The chiller was successfully [started]."], does_not_apply: ["The chiller was [started]."]}
  - id: status.asset_restarted
    pattern: "(ASSET|pump|bus|fan) (BE|HAVE)+ (WELL|ADV)* @restart.PAST|reenergize.PAST|re_energize.PAST|repower.PAST"
    becomes: [VERB, PAST]
    condition: condition.restored
    examples: {applies: ["The fan was [restarted]."], does_not_apply: ["The clock was [restarted]."]}
  - id: status.restarted_it
    pattern: "!(BE ADV*) @restart.PAST|reenergize.PAST &(DET <nominal>* (ASSET|pump|fan|bus))"
    becomes: [VERB, PAST, ACTIVE]
    condition: condition.restored
    examples: {applies: ["They [restarted] the pump."], does_not_apply: ["They [restarted] the clock."]}
  - id: status.restarted
    pattern: "!(NOT ADV*|INF be|MODAL be) @restart.PAST !(WELL|BADLY)"
    becomes: [VERB, PAST]
    condition: condition.works
    examples: {applies: ["Reset and [restarted]"], does_not_apply: ["Could not be [restarted]"]}
  - id: status.stops_by_itself
    pattern: "(PART|ASSET|TAG) [ LINK? @shut_down.ING.TERSE|stop.ING.TERSE|stop.PAST.TERSE ] !(by|for|to|INF|STATUS)"
    becomes: [VERB, ING]
    condition: condition.trip
    examples: {applies: ["Engine [shutting down]"], does_not_apply: ["The operators were [shutting down] the engine."]}
  - id: status.partly_working
    pattern: "[ (partially|partly|barely|hardly) @FUNCTION.ING ]"
    becomes: [VERB, ING]
    condition: condition.poor_function
    examples: {applies: ["The pump was [partially working]."], does_not_apply: ["The pump was [working]."]}
  - id: status.hard_to_work
    pattern: "[ @slow|hard|difficult INF VERB.!REPORT.!say.!tell.!get.!reach.!access.!know ]"
    becomes: [ADJ]
    condition: condition.poor_function
    examples: {applies: ["Engine [hard to start]"], does_not_apply: ["Engine [slow]"]}
  - id: status.works_badly
    pattern: "[ @VERB.!STATUS.!CUE.!REPORT.!ACTION.!come.!clear.!reset ADV* BADLY ]"
    becomes: [VERB, PAST]
    condition: condition.poor_function
    examples: {applies: ["Oil blender [running constantly]"], does_not_apply: ["Seal [leaking] constantly"]}
  - id: status.fitted_wrong_way
    pattern: "(install.PAST|wired|connected|assembled|mounted|fitted) @backwards|backward|reversed"
    becomes: [ADJ]
    condition: condition.problem
    examples: {applies: ["The check valve was installed [backwards]."], does_not_apply: ["The fan ran [backwards]."]}
  - id: status.done_badly
    pattern: "ACTION.PAST @incorrectly|improperly|wrongly"
    becomes: [ADJ]
    condition: condition.problem
    examples: {applies: ["The bearing was installed [incorrectly]."], does_not_apply: ["The gauge reads [incorrectly]."]}
  - id: status.set_up_wrongly
    pattern: "[ @incorrectly|improperly|inappropriately|inadequately|erroneously VERB.PAST.PROSE.!STATUS.!REPORT.!LINK ]"
    becomes: [VERB, PAST]
    condition: condition.problem
    examples: {applies: ["The switch had been [incorrectly positioned]."], does_not_apply: ["The switch had been [correctly set]."]}
  - id: status.not_set_up_properly
    pattern: "BE [ @NOT (properly|adequately|correctly) VERB.PAST.PROSE.!STATUS.!REPORT.!LINK.!LOOKING ]"
    becomes: [VERB, PAST]
    condition: condition.problem
    negated: true
    examples: {applies: ["The cable was [not adequately protected]."], does_not_apply: ["The cable was [adequately protected]."]}
  - id: status.works_well
    pattern: >-
      [ @FUNCTION|OCCUR|PERFORM.!AS_PARTICIPLE|perform (ADV|open|closed|close|shut|full|and|TAG|NUM|QUANTITY|twice|times|in <nominal>+)*
      (WELL|ok|okay|satisfactory|good|normal|smooth|quiet) ]
    becomes: [VERB, PAST]
    condition: condition.works
    examples: {applies: ["All systems [functioned as designed]."], does_not_apply: ["The pump [started]."]}
  - id: status.well_before_verb
    pattern: "!(NOT (AUX|ADV)*|PERSON AUX*) [ @properly.PROSE|correctly.PROSE FUNCTION.PAST ]"
    becomes: [VERB, PAST]
    condition: condition.works
    examples: {applies: ["The two fans [properly started]."], does_not_apply: ["The operator [properly] started the fans."]}
  - id: status.rods_went_in
    pattern: "!(other|remaining) (rod|control_rod) (AUX|ADV|REPORT|INF)* [ fully @insert.PAST ]"
    becomes: [VERB, PAST]
    condition: condition.works
    examples: {applies: ["Every control rod [fully inserted]."], does_not_apply: ["The key was [fully inserted]."]}
  - id: status.stayed_energized
    pattern: "[ @remain.PROSE energize.PAST ]"
    becomes: [VERB, PAST]
    condition: condition.operable
    examples: {applies: ["The bus [remained energized]."], does_not_apply: ["The bus was [energized]."]}
  - id: status.was_as_expected
    pattern: "BE NOT? @as_expected.PROSE|as_designed.PROSE &(STOP|BOUNDARY|and|with|for)"
    becomes: [ADJ]
    condition: condition.normal
    examples: {applies: ["The flow was [as expected]."], does_not_apply: ["It tripped, [as expected]."]}
  - id: status.as_designed_later
    pattern: >-
      (FUNCTION.PAST|initiate.PAST|powered|sequenced) !STOP.!NOT.!STATUS.!SUB.!WH* @as_designed.PROSE|as_expected.PROSE|per_design.PROSE
    becomes: [ADJ, AFTERTHOUGHT]
    condition: condition.works
    examples:
      applies: ["The damper closed on the test signal [as designed]."]
      does_not_apply: ["The damper did not close on the signal [as designed]."]
  - id: status.leak_check_passed
    pattern: "(leak_check|leak_test|pressure_test|hydro|hydrotest|leak check|soap test) (BE|BREAK)* @WELL|satisfactory|ok|okay|good|pass.PAST"
    becomes: [ADJ]
    condition: condition.leak_tight
    examples: {applies: ["Leak check [sat]"], does_not_apply: ["Leak [check] due"]}
  - id: status.dry_after_work
    pattern: "(ACTION.PAST.!LOOKING !STOP* (STOP !STOP*)? (COMMA|BREAK|and|BE|STOP|LOOKING|NOUN)|all|now|stay|remain) @dry|tight"
    becomes: [ADJ]
    condition: condition.leak_tight
    examples: {applies: ["Replaced the seal, [dry] after a day"], does_not_apply: ["Bearing [dry]"]}
  - id: status.seat_is_tight
    pattern: "(seat|joint|flange) BE? @tight"
    becomes: [ADJ]
    condition: condition.leak_tight
    examples: {applies: ["Seat [tight]"], does_not_apply: ["Handwheel [tight]"]}
  - id: status.test_passed
    pattern: "((LOOKING|surveillance|run) (BE|BREAK|ADV)*|STOP|COMMA|BREAK) @pass.!ING.!PRESENT.!PLURAL &(STOP|BOUNDARY|at|with|on|and)"
    becomes: [VERB, PAST]
    condition: condition.works
    examples: {applies: ["Stroke test [passed]"], does_not_apply: ["Steam [passed] through"]}
  - id: status.tested_well
    pattern: "(PERFORM.PAST DET <nominal>+|LOOKING.VERB|test.NOUN|testing|LOOKING.NOUN.!leak_check.!leak_test.!inspection.!check|run|surveillance|start) (BE|BREAK|ADV|complete|PERFORM)* @WELL.!as_required|satisfactory|ok|okay|good|normal"
    becomes: [ADJ]
    condition: condition.works
    examples: {applies: ["The valve was retested [satisfactorily]."], does_not_apply: ["Inspect rollers [as required]"]}
  - id: status.passed
    pattern: "[ WELL? @pass.VERB ] &((DET|<nominal>)* (test|testing|surveillance|LOOKING|start|run))"
    becomes: [VERB, PAST]
    condition: condition.works
    examples: {applies: ["The pump [passed] its surveillance test."], does_not_apply: ["Steam [passed] through the valve."]}
  - id: status.restored
    pattern: "(function|power|annunciator|indication|cooling|flow|capability|supply|level|vacuum) (AUX|ADV)* @restore.PAST !(to DET? (normal|ADJ STOP))"
    becomes: [VERB, PAST]
    condition: condition.restored
    examples: {applies: ["Power was [restored]."], does_not_apply: ["The lineup was [restored]."]}
  - id: status.operability_restored
    pattern: "operability of DET? (<nominal>|AND)+ (BE|HAVE)+ ADV* @restore.PAST"
    becomes: [VERB, PAST]
    condition: condition.restored
    examples: {applies: ["Operability of the chiller was [restored]."], does_not_apply: ["The order was [restored]."]}
  - id: status.restoring
    pattern: >-
      !(INF|while|when|by|BEFORE|DURING|AFTER|of|for|in|BE|MODAL) @restore.ING|restore.PAST.!AS_PARTICIPLE &((DET|<nominal>|AND|of)*
      (operability|function|cooling|flow|power|ventilation|protection|ASSET))
    becomes: [VERB, PAST, ACTIVE]
    condition: condition.restored
    examples:
      applies: ["They closed the valve, [restoring] the operability of the pump."]
      does_not_apply: ["It tripped while [restoring] power."]
  - id: status.asset_restored
    pattern: "(ASSET|operability|system|train|channel|bus|chiller|pump|valve|generator|fan|cooler|unit) (BE|HAVE)+ ADV* @restore.PAST !(to|INF)"
    becomes: [VERB, PAST]
    condition: condition.restored
    examples: {applies: ["The system was [restored] at noon."], does_not_apply: ["The lineup was [restored]."]}
  - id: status.action_statement_left
    pattern: "(lco|statement|technical_specification|ts|tss) !STOP.!SUB* (BE|HAVE)* @exit.PAST"
    becomes: [VERB, PAST]
    condition: condition.restored
    examples: {applies: ["The LCO was [exited] at noon."], does_not_apply: ["The procedure was [exited]."]}
  - id: status.left_action_statement
    pattern: "@exit.PAST &(!STOP.!BOUNDARY* (lco|action statement|technical_specification|ts|tss))"
    becomes: [VERB, PAST]
    condition: condition.restored
    examples: {applies: ["Unit 2 [exited] the LCO."], does_not_apply: ["Unit 2 [exited] the procedure."]}
  - id: status.went_closed
    pattern: "!(PERSON) [ @go.PAST|drift.PAST|slam.PAST ADV* (closed|shut|open) ] !(as|WELL)"
    becomes: [VERB, PAST]
    condition: condition.no_function
    examples: {applies: ["The valve [went closed]."], does_not_apply: ["The valve [was] closed."]}
  - id: status.not_affected
    pattern: "(BE|INF) [ @NOT be? ADV* (affected|impacted|challenged) ]"
    becomes: [ADJ]
    condition: condition.operable
    negated: true
    examples: {applies: ["The other pump was [not affected]."], does_not_apply: ["The other pump was [not] running."]}
  - id: status.adversely_affected
    pattern: "!(NOT (AUX|ADV)*) [ @adversely (affect|affected|affecting|impact|impacted|impacting) ]"
    becomes: [VERB, PAST, HARMS]
    condition: condition.degradation
    examples: {applies: ["The heat [adversely affected] the relay."], does_not_apply: ["The heat [affected] the schedule."]}
  - id: status.interferes
    pattern: "[ @interfered|interfering|interferes|interfere with ] &(DET)"
    becomes: [VERB, PAST, HARMS]
    condition: condition.sticking
    examples: {applies: ["A wire [interfered with] the latch."], does_not_apply: ["The noise [interfered]."]}
  - id: status.restored_to_limits
    pattern: "restore.PAST [ @to DET? <nominal>* LIMIT ]"
    becomes: [ADJ]
    condition: condition.within_limits
    examples: {applies: ["Pressure was restored [to the required band]."], does_not_apply: ["Pressure was restored [to] the header."]}
  - id: status.meets_limits
    pattern: "!(NOT (AUX|ADV)*|BE ADV*) @meet.PAST.PROSE|satisfy.PAST.PROSE &(DET? (<nominal>|STATUS.NOUN)* LIMIT)"
    becomes: [VERB, PAST]
    condition: condition.within_limits
    examples: {applies: ["The filter [met] the acceptance criteria."], does_not_apply: ["The crew [met] the vendor."]}
  - id: status.within_limits
    pattern: "[ @within DET? (<nominal>|VERB.PAST|STATUS.ADJ)* LIMIT ]"
    becomes: [ADJ]
    condition: condition.within_limits
    examples: {applies: ["The vibration was [within the required limits]."], does_not_apply: ["The leak was [within] the pump."]}
  - id: status.beyond_limits
    pattern: >-
      [ @above|over|below|outside|beyond|MORE|LESS|exceed|exceeded|exceeds|exceeding of? ]
      &(DET? (<nominal>|VERB.PAST|STATUS.ADJ|NAMING|TAG and)* (LIMIT|allowed|required|normal|expected|rating|design basis))
    becomes: [ADJ, BEYOND]
    condition: condition.out_of_limits
    examples: {applies: ["The lift setting was [lower than] the setpoint."], does_not_apply: ["The puddle was [below] the pump."]}
  - id: status.spun_bearing
    pattern: "(STOP|BREAK|COMMA|DET|CUE|REPORT|HAVE) @spin.PAST &(a? <nominal>* bearing !(by|freely|ADV|GOOD|COMMA GOOD))"
    becomes: [ADJ]
    condition: condition.seizure
    examples: {applies: ["[Spun] rod bearing"], does_not_apply: ["[Spun] the shaft by hand"]}
  - id: status.bearing_spun
    pattern: "bearing (TAG|NUM|AUX)* @spin.PAST &(STOP|BOUNDARY|COMMA|BREAK)"
    becomes: [ADJ]
    condition: condition.seizure
    examples: {applies: ["Rod bearing [spun]"], does_not_apply: ["Bearing [spun] freely by hand"]}
  - id: status.runs_hot
    pattern: "[ (run|read) ADV* @STATUS.ADJ.!ATTR ]"
    add: [VERB]
    examples: {applies: ["Bearing [running hot]"], does_not_apply: ["Bearing [hot]"]}
  - id: status.affects_function
    pattern: "[ @affect|affected|affecting|affects|impacted|impacting|impact|challenge|challenged DET? (operability|functionality|ability|integrity) ]"
    becomes: [NOUN]
    condition: condition.degradation
    examples: {applies: ["This could [affect the operability] of the pumps."], does_not_apply: ["This could [affect] the schedule."]}
  - id: status.shut_down_fault
    pattern: "[ @shutdown GENERIC.NOUN ]"
    becomes: [NOUN]
    condition: condition.trip
    examples: {applies: ["Engine [shutdown fault]"], does_not_apply: ["Engine [shutdown] timer"]}
  - id: status.integrity
    pattern: "@integrity &(of (DET|<nominal>|AND|COMMA|ATTRIBUTIVE)+ BE (verify|confirm|maintain))"
    becomes: [NOUN]
    condition: condition.integrity
    examples: {applies: ["The [integrity] of the cable was verified."], does_not_apply: ["The [integrity] of the cable is unknown."]}
  - id: status.keeps_running
    pattern: "[ @continue INF (operate|run|function) ]"
    becomes: [VERB, PAST]
    condition: condition.works
    examples: {applies: ["The other pump [continued to operate]."], does_not_apply: ["The other pump [continued] to leak."]}
  - id: status.healthy_status
    pattern: "[ @GOOD.ADJ (status|condition) ]"
    becomes: [ADJ]
    condition: condition.operable
    examples: {applies: ["The pump is in an [operable status]."], does_not_apply: ["The [operable] pump was running."]}
  - id: status.too_much_in_a_part
    pattern: >-
      [ @high.PROSE|excessive.PROSE|elevated.PROSE contact? (resistance|clearance|leak_rate|leakage_rate) LIGHT? ] &(on|in|across|at|of
      !(QUANTITY|NUM)|through)
    becomes: [NOUN]
    condition: condition.high
    examples: {applies: ["There was [high resistance] across the contacts."], does_not_apply: ["The [high] resistance was noted."]}
  - id: status.fault_grows
    pattern: "[ @BAD.NOUN.!TREND (level|LIGHT)? (AUX|LINK)* (increase.VERB|rise.VERB|climb|trend_up|high.!ATTR|excessive.!ATTR|elevated.!ATTR) ]"
    add: [GROWING]
    examples: {applies: ["Pump [vibration increased] by 2 mm/s"], does_not_apply: ["Pump [vibration] noted"]}
  - id: status.foreign_matter
    pattern: >-
      @water|metal|debris|fuel|coolant|dirt|moisture &(REPORT? in DET? <nominal>* (oil|fuel|gearbox|day
      tank|day_tank|crankcase|motor|sump|lubricant))
    becomes: [NOUN]
    condition: condition.contamination
    examples: {applies: ["[Water] in the oil"], does_not_apply: ["[Water] in the basin"]}
  - id: status.throws_fluid
    pattern: "[ @blowing|throwing|losing|spitting|using|venting|dumping ] &(ADJ? (oil|steam|coolant|grease|fuel|refrigerant))"
    becomes: [VERB, ING]
    condition: condition.leak
    examples: {applies: ["Gasket [blowing] steam"], does_not_apply: ["Fan [blowing] well"]}
  - id: status.falls_short
    pattern: >-
      [ @only (make.ING|give.ING|deliver|pump.ING|produce|get.ING|reach|manage|managing|doing|put|putting|open|close|stroke|travel|pulling) ]
      &(ADV* (QUANTITY|NUM|half))
    becomes: [VERB, ING]
    condition: condition.poor_function
    examples: {applies: ["Pump [only making] 40 gpm"], does_not_apply: ["Pump [making] 40 gpm"]}
  - id: status.low_on
    pattern: "[ @low on ] &(<nominal>* SUBSTANCE)"
    becomes: [ADJ]
    condition: condition.low
    examples: {applies: ["Chiller [low on] refrigerant"], does_not_apply: ["Pressure [low] on the pump"]}
  - id: status.only_measured
    pattern: "!(ADJ|ATTR) @MEASURABLE.NOUN &((level|LIGHT)? (BE|REPORT|read|measured|BREAK|of|at|ADV)* QUANTITY)"
    condition: condition.reading
    examples: {applies: ["Motor [vibration] measured 2.1 mm/s"], does_not_apply: ["High [vibration] of 9 mm/s"]}
  - id: status.kind_of_fault
    pattern: "[ ADJ.!STATUS.!QUALIFIER* @STATUS.NOUN.!GENERIC|STATUS.ING.!ATTR|STATUS.ING.TERSE (GENERIC.NOUN|alarm|LIGHT.!SIGNAL|OCCURRENCE)+ ]"
    add: [NOUN]
    examples: {applies: ["Transformer [overload fault]"], does_not_apply: ["Transformer [fault]"]}
  - id: status.described_fault
    pattern: "[ (ADJ.!ATTR.!STATUS.!QUALIFIER|ATTR|STATUS.NOUN|ABSTRACT ADJ.HYPHENATED)+ @STATUS.NOUN ]"
    examples: {applies: ["Pump [excessive vibration]", "Shaft [fatigue failure]"], does_not_apply: ["Pump [vibration]"]}
  - id: status.reading
    pattern: "(PARAMETER|PARAMETER LIGHT|gauge|PARAMETER (of|in|on|at) DET? <nominal>+) (BE|HAVE|REPORT|LINK|ADV|read|measured|indicate|show|reach|at|of|INF|BREAK)* @QUANTITY"
    add: [ADJ]
    condition: condition.reading
    examples: {applies: ["The bearing temperature was [95 C]."], does_not_apply: ["The bearing temperature rose to [95 C]."]}
  - id: status.reading_with_limit
    pattern: >-
      !(LIMIT (of|BE|BREAK)?|MEASURABLE _?|by|STATUS at) @QUANTITY !(outside) &(!STOP.!STATUS.!QUANTITY* STOP? STOP? !STOP.!STATUS.!QUANTITY? (LIMIT
      (of|BE|BREAK|at)? (QUANTITY|NUM)|(QUANTITY|NUM) NOUN? LIMIT))
    add: [ADJ]
    condition: condition.reading
    examples: {applies: ["Bearing [0.7 in/s], alarm limit is 0.45"], does_not_apply: ["Bearing [0.7 in/s] at full load"]}
  - id: status.inoperable
    pattern: "@inoperable|inoperability|nonfunctional|non_functional|unavailable|OUTAGE"
    add: [INOPERABLE]
    examples: {applies: ["The pump was declared [inoperable]."], does_not_apply: ["The pump [tripped]."]}
  - id: status.spare_manner
    pattern: "@WELL|BADLY"
    becomes: [ADV]
    examples: {applies: ["Seal leaking [constantly]"], does_not_apply: ["Fan running [constantly]"]}
