# Conditions stated in several words. The chunks between [ and ] become one status.
statuses:
  - id: status.demanded
    pattern: "(INTENDED|(manual|planned|scheduled|intentional) <nominal>*|PERSON (ADV|THEN)*) @STOPPAGE|de_energize"
    add: [DEMANDED]
    examples: {applies: ["The reactor was manually [tripped]."], does_not_apply: ["The reactor automatically [tripped]."]}
  - id: status.person_fails
    pattern: "(PERSON|they) (AUX|ADV)* @unable|fail.VERB &(INF)"
    add: [DEMANDED]
    examples: {applies: ["The operators were [unable] to respond."], does_not_apply: ["The valve was [unable] to respond."]}
  - id: status.failed_to
    pattern: "[ @fail.VERB|unable|refuses|refuse INF ADV* VERB ] !(DET* (ADJ|NOUN)* (PERSON|ABSTRACT.!LIMIT) !(NOUN))"
    becomes: [VERB, PAST]
    condition: condition.no_function
    examples: {applies: ["The pump [failed to start]."], does_not_apply: ["The pump [failed] on Monday."]}
  - id: status.failure_to
    pattern: "[ @failure|inability INF ADV* FUNCTION ]"
    becomes: [NOUN]
    condition: condition.no_function
    examples: {applies: ["Pump [failure to start]"], does_not_apply: ["Pump [failure]"]}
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
  - id: status.does_not_function
    pattern: "[ (MODAL|DO)? @NOT ADV* (be|able INF)? (FUNCTION.BASE|FUNCTION.ING|PERFORM.BASE|PERFORM.ING|VERB.TERSE.!STATUS.!ACTION.!PAST.!CUE.!NEED.!LINK) ]"
    becomes: [VERB, PAST]
    condition: condition.no_function
    negated: true
    examples: {applies: ["Beacon [not working]", "The breaker [did not close]."], does_not_apply: ["The seal did [not] leak."]}
  - id: status.cannot_be_worked
    pattern: "[ (could|can)? @NOT.cannot|NOT.not be FUNCTION.PAST ]"
    becomes: [VERB, PAST]
    condition: condition.no_function
    negated: true
    examples: {applies: ["The valve [could not be opened]."], does_not_apply: ["The valve was [not] opened."]}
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
    condition: condition.no_function
    examples: {applies: ["Fan [stopped working]"], does_not_apply: ["The operator [stopped] the fan."]}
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
    pattern: "[ @slow|hard|difficult INF VERB ]"
    becomes: [ADJ]
    condition: condition.poor_function
    examples: {applies: ["Engine [hard to start]"], does_not_apply: ["Engine [slow]"]}
  - id: status.works_badly
    pattern: "[ @VERB.!STATUS.!CUE.!REPORT.!ACTION ADV* BADLY ]"
    becomes: [VERB, PAST]
    condition: condition.poor_function
    examples: {applies: ["Oil blender [running constantly]"], does_not_apply: ["Seal [leaking] constantly"]}
  - id: status.done_badly
    pattern: "ACTION.PAST @incorrectly|improperly|wrongly"
    becomes: [ADJ]
    condition: condition.problem
    examples: {applies: ["The bearing was installed [incorrectly]."], does_not_apply: ["The gauge reads [incorrectly]."]}
  - id: status.works_well
    pattern: "[ @FUNCTION|OCCUR|PERFORM.!AS_PARTICIPLE|perform (ADV|open|closed|in <nominal>+)* (WELL|ok|okay|satisfactory) ]"
    becomes: [VERB, PAST]
    condition: condition.works
    examples: {applies: ["All systems [functioned as designed]."], does_not_apply: ["The pump [started]."]}
  - id: status.tested_well
    pattern: "LOOKING.VERB ADV* @WELL.!as_required|satisfactory|ok|okay"
    becomes: [ADJ]
    condition: condition.works
    examples: {applies: ["The valve was retested [satisfactorily]."], does_not_apply: ["Inspect rollers [as required]"]}
  - id: status.passed
    pattern: "[ WELL? @pass.VERB ] &((DET|<nominal>)* (test|testing|surveillance|LOOKING))"
    becomes: [VERB, PAST]
    condition: condition.works
    examples: {applies: ["The pump [passed] its surveillance test."], does_not_apply: ["Steam [passed] through the valve."]}
  - id: status.restored
    pattern: "(function|power|annunciator|indication|cooling|flow|capability) AUX* @restore.PAST !(to)"
    becomes: [VERB, PAST]
    condition: condition.works
    examples: {applies: ["Power was [restored]."], does_not_apply: ["The lineup was [restored]."]}
  - id: status.not_affected
    pattern: "BE [ @NOT ADV* (affected|impacted) ]"
    becomes: [ADJ]
    condition: condition.operable
    negated: true
    examples: {applies: ["The other pump was [not affected]."], does_not_apply: ["The other pump was [not] running."]}
  - id: status.within_limits
    pattern: "[ @within DET? (<nominal>|VERB.PAST|STATUS.ADJ)* LIMIT ]"
    becomes: [ADJ]
    condition: condition.within_limits
    examples: {applies: ["The vibration was [within the required limits]."], does_not_apply: ["The leak was [within] the pump."]}
  - id: status.beyond_limits
    pattern: "[ @above|below|outside|beyond|MORE|LESS|exceeded|exceeds|exceeding of? ] &(DET? (<nominal>|VERB.PAST|STATUS.ADJ|NAMING)* (LIMIT|allowed|required|normal|expected))"
    becomes: [ADJ, BEYOND]
    condition: condition.out_of_limits
    examples: {applies: ["The lift setting was [lower than] the setpoint."], does_not_apply: ["The puddle was [below] the pump."]}
  - id: status.runs_hot
    pattern: "[ (run|read) ADV* @STATUS.ADJ.!ATTR ]"
    add: [VERB]
    examples: {applies: ["Bearing [running hot]"], does_not_apply: ["Bearing [hot]"]}
  - id: status.affects_function
    pattern: "[ @affect|affected|affecting|affects|impacted|impacting|impact|challenge|challenged DET? (operability|functionality|ability) ]"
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
    examples: {applies: ["The pump was restored to an [operable status]."], does_not_apply: ["The [operable] pump was running."]}
  - id: status.fault_grows
    pattern: "[ @BAD.NOUN.!TREND (level|LIGHT)? (AUX|LINK)* (increase.VERB|rise.VERB|climb|trend_up|high.!ATTR|excessive.!ATTR|elevated.!ATTR) ]"
    add: [GROWING]
    examples: {applies: ["Pump [vibration increased] by 2 mm/s"], does_not_apply: ["Pump [vibration] noted"]}
  - id: status.only_measured
    pattern: "!(ADJ|ATTR) @MEASURABLE.NOUN &((level|LIGHT)? (BE|REPORT|read|measured|BREAK|of|at)* QUANTITY)"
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
  - id: status.spare_manner
    pattern: "@WELL|BADLY"
    becomes: [ADV]
    examples: {applies: ["Seal leaking [constantly]"], does_not_apply: ["Fan running [constantly]"]}
