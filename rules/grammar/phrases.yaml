# Times, quantities and asides. An ASIDE is lifted out of the sentence, so that later patterns need not step over it.
phrases:
  - id: time.year_or_month
    pattern: "[ back? @in|during the? (early|late|mid)? (spring|summer|fall|autumn|winter|MONTH)? of? YEAR ] !(UNIT|NOUN.!ZONE)"
    becomes: [TIME, LONG_AGO, ASIDE]
    examples: {applies: ["The seal was replaced [in 2021]."], does_not_apply: ["Started [in 1800] seconds"]}
  - id: time.years_back
    pattern: "[ !(since) @last_year|last_summer|last_winter|last_spring|last_fall|last_outage|last_shutdown|last_turnaround ]"
    becomes: [TIME, RELATIVE, LONG_AGO, ASIDE]
    examples: {applies: ["The seal failed [last year]."], does_not_apply: ["Leaking since [last year]"]}
  - id: time.years_ago
    pattern: "!(since) [ <amount> (NUM|VAGUE|a|an)? @year|years|yrs|months|summers|winters|springs|seasons|outages AGO ]"
    becomes: [TIME, RELATIVE, LONG_AGO, ASIDE]
    examples: {applies: ["The bearing was replaced [two years ago]."], does_not_apply: ["The bearing was replaced [two days ago]."]}
  - id: time.clock_then_date
    pattern: "[ @at|by|around|about|from|since|until time? APPROX? <clock> (COMMA? on? WEEKDAY? COMMA? <date>)? ] !(UNIT)"
    becomes: [TIME, ASIDE]
    examples:
      applies: ["The pump tripped [at approximately 1257 CDT on April 2, 2016].", "Fan stopped [at 08:44]"]
      does_not_apply: ["The pump ran [at 1800] rpm."]
  - id: time.date_then_clock
    pattern: "[ @on|in|by|since|from|until|before|after|as_of APPROX? (WEEKDAY COMMA?)? <date> (COMMA? at APPROX? <clock>)? ]"
    becomes: [TIME, ASIDE]
    examples:
      applies: ["[On April 11, 2012, at 1807 EDT], the valve closed.", "Seal leaking [since 2024-03-01]"]
      does_not_apply: ["Leak [on 2] pumps"]
  - id: time.day_then_month
    pattern: "[ @NUM MONTH.CAPITAL YEAR? ] !(NUM)"
    becomes: [TIME, ASIDE]
    examples: {applies: ["[29 May] - would not start"], does_not_apply: ["[29] bolts"]}
  - id: time.date
    pattern: "[ @DATE|MONTH.CAPITAL (NUM (COMMA? YEAR)?)? ]"
    becomes: [TIME, ASIDE]
    examples:
      applies: ["Seal replaced [12/25/2023]"]
      does_not_apply: ["The seal [may] leak."]
  - id: time.day_and_month
    pattern: "(STOP|BREAK|COMMA|on|since) @DAY_AND_MONTH !(UNIT|in|of|PLURAL|open|closed|full|turn)"
    becomes: [TIME, ASIDE]
    examples: {applies: ["[5/28] stroke test passed"], does_not_apply: ["Leak at the [3/4] inch drain"]}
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
  - id: status.meggered_to_ground # before the zero is taken for a mere reading
    pattern: >-
      [ @megger|megs|meggers (read|reads|reading|shows|showed)? at? ((0|zero) (UNIT|meg|megs)?|bad|dead|dead? short|grounded|shorted)
      (to (ground|gnd|earth))? ] &(STOP|MARK|COMMA|BREAK|PREP.!to|and|phase|all)
    becomes: [VERB, PAST]
    condition: condition.shorted
    examples: {applies: ["Stator [meggered zero to ground]"], does_not_apply: ["Stator [meggered] 900 megohms to ground"]}
  - id: quantity.rated_current
    pattern: "@rated|nameplate|fla &((at|BREAK)? NUM amps)"
    becomes: [NOUN, ABSTRACT, LIMIT, MAXIMUM]
    examples: {applies: ["Motor draws 30 amps, [rated] 25 amps"], does_not_apply: ["Flow 30 gpm, [rated] 25 gpm"]}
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
  - id: aside.name_in_apposition
    pattern: "(ASSET|TAG) [ COMMA @DET <nominal>+ (PREP <nominal>+)? COMMA ] &(AUX)"
    becomes: [ASIDE]
    examples:
      applies: ["Valve V-12[, the inlet valve,] was leaking."]
      does_not_apply: ["Valve V-12, [the] inlet valve and the pump were leaking."]
  - id: aside.pointer
    pattern: "[ (see|refer to?|per) @text|attachment|photo|note|comment ]"
    becomes: [ASIDE]
    examples:
      applies: ["Secure grease hoses [see text]"]
      does_not_apply: ["[Text] display faulty"]
  - id: doubt.cannot_rule_out # no failure to function
    pattern: "[ (cannot|can't|couldn't|(can|could) not|unable to|unable_to) @rule|exclude out? ]"
    becomes: [BREAK, BOUNDARY]
    examples: {applies: ["[Cannot rule out] a bent stem"], does_not_apply: ["Tested to [rule] out a bent stem"]}
  - id: time.log_entry
    pattern: "(STOP|BREAK|COMMA) [ @CLOCK|YEAR.MEASURE (hours|hrs)? ] !(UNIT|PREP)"
    becomes: [TIME, ASIDE]
    examples: {applies: ["[0340] replaced fuse"], does_not_apply: ["[1800] rpm at full load"]}
  - id: remark.deferred
    pattern: "@deferred|postponed|reject.PAST|denied|declined"
    add: [REMARK, NOT_DONE]
    examples: {applies: ["Packing leak. [Deferred] to the outage"], does_not_apply: ["Packing leak. [Repacked]"]}
  - id: remark.further_order_raised
    pattern: "[ @work_order|notification (NUM|TAG) BE? (raise.PAST|written|submitted|created) ]"
    becomes: [REMARK, NOT_DONE, BREAK, BOUNDARY]
    examples: {applies: ["Failed to start. [WO 5120 raised]"], does_not_apply: ["[WO] 5120 complete"]}
  - id: remark.no_time
    pattern: "[ @no time ] &(to|for|STOP|BOUNDARY)"
    becomes: [REMARK, NOT_DONE, ADV, CUE]
    examples: {applies: ["[No time] to replace the seal"], does_not_apply: ["[No time] delay on start"]}
  - id: remark.no_change
    pattern: "(ACTION.PAST.!LOOKING !STOP* STOP? (COMMA|BREAK|but|with)*) [ @no (change|effect) ] &(STOP|BOUNDARY|in)"
    becomes: [REMARK, NO_HELP, BREAK, BOUNDARY]
    examples: {applies: ["Greased the bearing, [no change]"], does_not_apply: ["Vibration 2 mm/s, [no change]"]}
  - id: remark.temporary_work
    pattern: "!((remove|replace|took off|cut out) DET?) @temporary|interim|makeshift &((NOUN|ADJ)? (mod|modification|repair|fix|patch|clamp|weld|hose|jumper|bypass|plug|wrap|seal|splice|brace|support))"
    add: [REMARK, TEMPORARY]
    examples: {applies: ["[Temporary] clamp fitted"], does_not_apply: ["[Temporary] lighting failed"]}
  - id: remark.done_temporarily
    pattern: "@temporarily &(ACTION|VERB.PAST.!STATUS|clamped|plugged|taped|wrapped)"
    becomes: [REMARK, TEMPORARY, ADV, CUE]
    examples: {applies: ["[Temporarily] repaired the pipe"], does_not_apply: ["[Temporarily] inoperable"]}
  - id: remark.mended_temporarily
    pattern: "ACTION.PAST !STOP* @temporarily"
    becomes: [REMARK, TEMPORARY, ADV, CUE]
    examples: {applies: ["Patched the pipe [temporarily]"], does_not_apply: ["Pump stopped [temporarily]"]}
  - id: remark.permanent_repair_to_come
    pattern: "@permanent|proper &(ADJ? (repair|fix|splice|weld) (at|in|next|to|during|later|NEED|PLAN|still|will|pending|when|outstanding))"
    add: [REMARK, TEMPORARY]
    examples: {applies: ["Clamped it, [permanent] repair at the outage"], does_not_apply: ["[Permanent] repair completed"]}
  - id: checklist.yes
    pattern: "(BREAK|STOP) @yes|y|true &(STOP|BOUNDARY|AND|NOUN|VERB)"
    becomes: [YES, BREAK, BOUNDARY]
    examples: {applies: ["Oil leak: [yes]"], does_not_apply: ["Leak at [Y] strainer"]}
  - id: checklist.letter_n
    pattern: "STATUS (BREAK|STOP) @n &(STATUS|ADJ)"
    becomes: [NO, BREAK, BOUNDARY]
    examples: {applies: ["Leaks? [N] Noise? N"], does_not_apply: ["Leak at [N] flange"]}
  - id: checklist.no
    pattern: "(BREAK|STOP) @no|none|nil|n|negative|false &(STOP|BOUNDARY|AND)"
    becomes: [NO, BREAK, BOUNDARY]
    examples: {applies: ["Oil leak: [no]"], does_not_apply: ["Oil leak, [no] spares"]}
