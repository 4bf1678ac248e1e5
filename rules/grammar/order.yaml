# Order in time. For `before`, `source` captures the earlier event.
macros:
  # An opening event with no comma after it, which ends where the next subject begins
  unmarked: "<verbless>*? (<noun>|BE+ (VERB|ADJS) (PREP (<noun>|VERB))?) &(DET|PRON|it)"
relations:
  - id: order.time_that
    kind: concurrent
    pattern: "source:<statement> @during DET PERIOD WH.that target:<clause>"
    examples:
      applies: ["The [fan ran] during the time that the [chiller was isolated]."]
      does_not_apply: ["The [fan ran] during the [night]."]
  - id: order.period_is_no_event
    kind: none
    pattern: >-
      @AFTER|BEFORE|DURING (in|at)? (DET|ADJS|of)* (PERIOD.!outage.!startup|QUANTITY|ADJS|required|needed|necessary|possible)
      !(<verb>|<noun>|of)
    examples:
      applies: ["The valve was replaced [during] the night."]
      does_not_apply: ["The valve failed [during] the test."]
  - id: order.plant_mode_is_no_event
    kind: none
    pattern: "@while|when (DET? NP BE)? (operating)? (in|at) DET? (mode|modes|QUANTITY|NP.power) <verbless>* &(BOUNDARY)"
    examples:
      applies: ["The fan failed [while] the unit was in Mode 3."]
      does_not_apply: ["The fan failed [while] the unit was starting up."]
  - id: order.how_often
    kind: none
    pattern: "@once !(<verbless>+ <verb>)"
    examples:
      applies: ["Samples are drawn [once] per shift."]
      does_not_apply: ["The fan ran [once] the fuse was replaced."]
  - id: order.state_at_the_time
    kind: none
    pattern: "@at_the_time_of DET? (OCCURRENCE|ANAPHOR|discovery)"
    examples:
      applies: ["The unit was at power [at the time of] the event."]
      does_not_apply: ["The fan was running [at the time of] the pump start."]
  - id: order.not_yet_due
    kind: none
    pattern: "(shall|must|will|PLAN) <clause>? @when|whenever"
    examples:
      applies: ["The filter shall be changed [when] it clogs."]
      does_not_apply: ["The filter was changed [when] it clogged."]
  - id: order.manner_or_reliance
    kind: none
    pattern: "@in_parallel_with|in_conjunction_with|upon !(<verbless>* (STATUS|EVENT|ACTION|VERB|NP.ABSTRACT))"
    examples:
      applies: ["The diesel ran [in parallel with] the grid."]
      does_not_apply: ["The fan was tested [in parallel with] the pump repair."]
  - id: order.people_follow_procedures
    kind: none
    pattern: "PERSON <helper>* @FOLLOWS"
    examples:
      applies: ["The operators [followed] the procedure."]
      does_not_apply: ["A fire [followed] the trip."]
  - id: order.during_and_after
    kind: concurrent
    pattern: "source:<statement> @DURING (AND|ALSO) AFTER target:<event>"
    examples:
      applies: ["The [fans ran] during and after the [trip]."]
      does_not_apply: ["The [fans ran] after the [trip]."]
  - id: order.after_as_well
    kind: before
    pattern: "target:<statement> DURING (AND|ALSO) @AFTER source:<event>"
    examples:
      applies: ["The [fans ran] during and after the [trip]."]
      does_not_apply: ["The [fans ran] after the [trip]."]
  - id: order.followed_by
    kind: before
    pattern: "source:<clause> COMMA? <helper>* @FOLLOWS.PAST THEN? by target:<event>"
    examples:
      applies: ["A [bang] was followed soon afterwards by a [trip]."]
      does_not_apply: ["A [bang] followed the [trip]."]
  - id: order.after_first_unmarked
    kind: before
    pattern: "<fronted> @AFTER source:<unmarked> target:<main_clause>"
    examples:
      applies: ["After the [repair] the [fan ran well]."]
      does_not_apply: ["After the [repair], the [fan ran well]."]
  - id: order.after_first
    kind: before
    pattern: "<fronted> @AFTER source:(!COMMA.!STOP+) COMMA <interruption>*? target:(<main_clause>|<clause> &(STOP|BREAK))"
    examples:
      applies: ["After the [seal was replaced], the [pump was tested]."]
      does_not_apply: ["The [pump was tested] after the [seal was replaced]."]
  - id: order.before_first_unmarked
    kind: before
    pattern: "<fronted> @BEFORE target:<unmarked> source:<main_clause>"
    examples:
      applies: ["Before the [test] the [tank was drained]."]
      does_not_apply: ["Before the [test], the [tank was drained]."]
  - id: order.before_first
    kind: before
    pattern: "<fronted> @BEFORE target:(!COMMA.!STOP+) COMMA <interruption>*? source:(<main_clause>|<clause> &(STOP|BREAK))"
    examples:
      applies: ["Prior to the [trip], the [bearing was hot]."]
      does_not_apply: ["The [bearing was hot] prior to the [trip]."]
  - id: order.during_first_unmarked
    kind: concurrent
    pattern: "<fronted> @DURING source:<unmarked> target:<main_clause>"
    examples:
      applies: ["During the [test] the [breaker did not close]."]
      does_not_apply: ["During the [test], the [breaker did not close]."]
  - id: order.during_first
    kind: concurrent
    pattern: "<fronted> @DURING source:(!COMMA.!STOP+) COMMA <interruption>*? target:(<main_clause>|<clause> &(STOP|BREAK))"
    examples:
      applies: ["During the [test], the [breaker did not close]."]
      does_not_apply: ["The [breaker did not close] during the [test]."]
  - id: order.lasting_since
    kind: before
    pattern: "target:(<clause>? (HAVE|exist) <clause>?) @since source:<main_clause>"
    examples:
      applies: ["The [pump has leaked] since the [seal was replaced]."]
      does_not_apply: ["The [pump has leaked] since [Monday]."]
  - id: order.after
    kind: before
    pattern: "target:(<statement> (DUE_TO <event>|<any_occasion>)?) COMMA? @AFTER|FOLLOWS source:<clause>"
    examples:
      applies: ["The [motor tripped] two hours after the [bearing overheated].", "A [fire] followed the [trip]."]
      does_not_apply: ["The [motor tripped] after [two hours]."]
  - id: order.before
    kind: before
    pattern: "source:(<statement> (DUE_TO <event>|<any_occasion>)?) COMMA? (WH <helper>*)? @BEFORE|PRECEDES target:<clause>"
    examples:
      applies: ["The [bearing overheated] before the [motor tripped]."]
      does_not_apply: ["The [bearing] had overheated [before]."]
  - id: order.during
    kind: concurrent
    pattern: "source:(<statement> (DUE_TO <event>|<any_occasion>)?) COMMA? @DURING target:<clause>"
    examples:
      applies: ["The [pump was vibrating] during the [test]."]
      does_not_apply: ["The [pump was vibrating] during the [night]."]
  - id: order.and_subsequent
    kind: before
    pattern: "source:<event> (AND|JOIN|ALSO) DET? @SUBSEQUENT target:<event>"
    examples:
      applies: ["A [turbine trip] and subsequent [scram] occurred."]
      does_not_apply: ["The [turbine tripped]. Subsequent [checks] found nothing."]
  - id: order.then
    kind: before
    pattern: >-
      source:(<statement> (DUE_TO <event>|<any_occasion>)?) (<pause>|but|WH)+ target:(<list>? <helper>*) @THEN COMMA?
      target:<clause>
    examples:
      applies: ["The [valves lifted], then [closed]."]
      does_not_apply: ["The [valves lifted] and [closed]."]
  - id: order.then_next_sentence
    kind: before
    pattern: "source:(!STOP+) STOP target:(<list>? <helper>*) @THEN COMMA? target:<clause>"
    examples:
      applies: ["The [pump tripped]. Subsequently, the [fan stopped]."]
      does_not_apply: ["The [pump tripped]. The [fan stopped]."]
  - id: order.subsequent_work
    kind: before
    pattern: "source:(!STOP+) STOP DET? @SUBSEQUENT target:<clause>"
    examples:
      applies: ["The [pump tripped]. Subsequent [testing found a bad relay]."]
      does_not_apply: ["The [pump tripped]. [Testing found a bad relay]."]
  - id: order.meanwhile
    kind: concurrent
    pattern: "source:(!STOP+) (STOP|<pause>+) @MEANWHILE COMMA? target:<clause>"
    examples:
      applies: ["The [pump tripped]. At the same time, the [fan stopped]."]
      does_not_apply: ["The [pump tripped]. The [fan stopped]."]
  - id: order.both_at_once
    kind: concurrent
    pattern: "source:<clause> JOIN target:<clause> @MEANWHILE &(STOP|BOUNDARY)"
    examples:
      applies: ["The [pump tripped] and the [valve failed] simultaneously."]
      does_not_apply: ["The [pump tripped] and the [valve failed]."]
