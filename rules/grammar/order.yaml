# Order in time. For `before`, `source` captures the earlier event.
relations:
  - id: order.period_is_no_event
    kind: none
    pattern: "@AFTER|BEFORE|DURING (in|at)? (DET|ADJS|of)* (PERIOD|QUANTITY|ADJS|required|needed|necessary|possible) !(<verb>|<noun>|of)"
    examples:
      applies: ["The valve was replaced [during] the outage."]
      does_not_apply: ["The valve failed [during] the test."]
  - id: order.people_follow_procedures
    kind: none
    pattern: "PERSON <helper>* @FOLLOWS"
    examples:
      applies: ["The operators [followed] the procedure."]
      does_not_apply: ["A fire [followed] the trip."]
  - id: order.after_first
    kind: before
    pattern: "(STOP|BREAK|JOIN|SUB|WH.that|STOP PREP <list> COMMA) @AFTER source:(!COMMA.!STOP+) COMMA (PREP <list> COMMA)? target:<clause>"
    examples:
      applies: ["After the [seal was replaced], the [pump was tested]."]
      does_not_apply: ["The [pump was tested] after the [seal was replaced]."]
  - id: order.before_first
    kind: before
    pattern: "(STOP|BREAK|JOIN|SUB|WH.that|STOP PREP <list> COMMA) @BEFORE target:(!COMMA.!STOP+) COMMA (PREP <list> COMMA)? source:<clause>"
    examples:
      applies: ["Prior to the [trip], the [bearing was hot]."]
      does_not_apply: ["The [bearing was hot] prior to the [trip]."]
  - id: order.during_first
    kind: concurrent
    pattern: "(STOP|BREAK|JOIN|SUB|WH.that|STOP PREP <list> COMMA) @DURING source:(!COMMA.!STOP+) COMMA (PREP <list> COMMA)? target:<clause>"
    examples:
      applies: ["During the [test], the [breaker did not close]."]
      does_not_apply: ["The [breaker did not close] during the [test]."]
  - id: order.during_first_unmarked
    kind: concurrent
    pattern: "STOP @DURING source:(<phrase> (PREP <phrase>)*?) target:(DET <list> <verb> <clause>?)"
    examples:
      applies: ["During the [test] the [breaker did not close]."]
      does_not_apply: ["During the [test], the [breaker did not close]."]
  - id: order.after
    kind: before
    pattern: "target:(<clause> (DUE_TO <event>)?) COMMA? @AFTER|FOLLOWS source:<clause>"
    examples:
      applies: ["The [motor tripped] two hours after the [bearing overheated].", "A [fire] followed the [trip]."]
      does_not_apply: ["The [motor tripped] after [two hours]."]
  - id: order.before
    kind: before
    pattern: "source:(<clause> (DUE_TO <event>)?) COMMA? @BEFORE|PRECEDES target:<clause>"
    examples:
      applies: ["The [bearing overheated] before the [motor tripped]."]
      does_not_apply: ["The [bearing] had overheated [before]."]
  - id: order.during
    kind: concurrent
    pattern: "source:(<clause> (DUE_TO <event>)?) COMMA? @DURING target:<clause>"
    examples:
      applies: ["The [pump was vibrating] during the [test]."]
      does_not_apply: ["The [pump was vibrating] during the [night]."]
  - id: order.then
    kind: before
    pattern: "source:<clause> <pause>+ target:(<list>? <helper>*) @THEN COMMA? target:<clause>"
    examples:
      applies: ["The [valves lifted], then [closed]."]
      does_not_apply: ["The [valves lifted] and [closed]."]
  - id: order.then_next_sentence
    kind: before
    pattern: "source:(!STOP+) STOP target:(<list>? <helper>*) @THEN|SUBSEQUENT COMMA? target:<clause>"
    examples:
      applies: ["The [pump tripped]. Subsequently, the [fan stopped]."]
      does_not_apply: ["The [pump tripped]. The [fan stopped]."]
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
