# Times, quantities and asides. An ASIDE is lifted out of the sentence, so that later patterns need not step over it.
phrases:
  - id: time.clock_then_date
    pattern: "[ @at|by|around|about|from|since|until time? APPROX? <clock> (COMMA? on? WEEKDAY? COMMA? <date>)? ] !(UNIT)"
    becomes: [TIME, ASIDE]
    examples:
      applies: ["The pump tripped [at approximately 1257 CDT on April 2, 2016].", "Fan stopped [at 08:44]"]
      does_not_apply: ["The pump ran [at 1800] rpm."]
  - id: time.date_then_clock
    pattern: "[ @on|in|by|since|from|until|before|after APPROX? (WEEKDAY COMMA?)? <date> (COMMA? at APPROX? <clock>)? ]"
    becomes: [TIME, ASIDE]
    examples:
      applies: ["[On April 11, 2012, at 1807 EDT], the valve closed.", "Seal leaking [since 2024-03-01]"]
      does_not_apply: ["Leak [on 2] pumps"]
  - id: time.date
    pattern: "[ @DATE|MONTH.CAPITAL (NUM (COMMA? YEAR)?)? ]"
    becomes: [TIME, ASIDE]
    examples:
      applies: ["Seal replaced [12/25/2023]"]
      does_not_apply: ["The seal [may] leak."]
  - id: time.named_day
    pattern: "[ (since|on|from|until|by)? last? @DAY|WEEKDAY (morning|night|afternoon|evening)? ]"
    becomes: [TIME, RELATIVE, ASIDE]
    examples:
      applies: ["Seal leaking [since Monday]", "The pump tripped [yesterday]."]
      does_not_apply: ["Leak on [day] tank"]
  - id: time.ago
    pattern: "[ since? <amount> (NUM|VAGUE|a|an) @TIME_UNIT AGO ]"
    becomes: [TIME, RELATIVE, ASIDE]
    examples:
      applies: ["The pump tripped [about three days ago]."]
      does_not_apply: ["The pump ran [for three days]."]
  - id: time.lag
    pattern: "[ <amount> (NUM|VAGUE|a|an) @TIME_UNIT ] &(AFTER|BEFORE|later)"
    becomes: [TIME, DURATION, LAG, ASIDE]
    examples:
      applies: ["The motor tripped [two hours] after the bearing overheated."]
      does_not_apply: ["The motor ran [two hours]."]
  - id: time.duration
    pattern: "[ (for|within|in|over|after) (a total of|the (last|past))? <amount> (NUM|VAGUE|a|an)? @TIME_UNIT (and? NUM TIME_UNIT)? ] !(NOUN|ADJ)"
    becomes: [TIME, DURATION, ASIDE]
    examples:
      applies: ["The valve was inoperable [for approximately 3 hours and 22 minutes]."]
      does_not_apply: ["Parts for [500 hour] service"]
  - id: time.bare_duration
    pattern: "(VERB.PAST|STATUS.ADJ) [ <amount> NUM @TIME_UNIT ] &(STOP|BOUNDARY)"
    becomes: [TIME, DURATION, ASIDE]
    examples:
      applies: ["The fan was inoperable [about 18 days]."]
      does_not_apply: ["[500 hour] service"]
  - id: quantity.with_unit
    pattern: "[ <amount> (between NUM UNIT? and|NUM (to|BREAK))? NUM @UNIT.!LETTER ]"
    becomes: [QUANTITY]
    examples:
      applies: ["Vibration is [7.1 mm/s]", "The pressure was [between 40 and 45 psi]."]
      does_not_apply: ["Tow [bar] bent"]
  - id: quantity.with_letter
    pattern: "[ <amount> (between NUM UNIT? and|NUM (to|BREAK))? NUM.MEASURE @UNIT.LETTER ]"
    becomes: [QUANTITY]
    examples:
      applies: ["Bearing temperature [95 C]"]
      does_not_apply: ["The Unit [2 C] pump tripped."]
  - id: quantity.bare_number
    pattern: "(PARAMETER|vibration) (BE|read|reading|of|at|TREND (to|by)) [ <amount> @NUM ] &(STOP|BOUNDARY)"
    becomes: [QUANTITY]
    examples:
      applies: ["The discharge pressure was [45]."]
      does_not_apply: ["The pressure of [2] pumps was low."]
  - id: aside.tag_in_apposition
    pattern: "NOUN [ COMMA @TAG COMMA ] &(AUX|VERB)"
    becomes: [ASIDE]
    examples:
      applies: ["The outlet valve, [2SX007], failed."]
      does_not_apply: ["Valves V1, [V2], and V3 failed."]
  - id: aside.pointer
    pattern: "[ (see|refer to?|per) @text|attachment|photo|note|comment ]"
    becomes: [ASIDE]
    examples:
      applies: ["Secure grease hoses [see text]"]
      does_not_apply: ["[Text] display faulty"]
