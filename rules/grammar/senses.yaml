# Which sense a word has here. Words to the left are already settled; words to the right still carry every sense.
# A word that no rule settles takes the first sense that agrees with the tagger (AS_NOUN, AS_VERB, AS_ADJ).
senses:
  # Function words
  - id: sense.article_in_capitals
    pattern: "(PREP|CUE) @a.CAPITAL &(BAD.PAST|BAD.ADJ|BAD.ING)"
    becomes: [DET]
    examples: {applies: ["TRIP DUE TO [A] FAILED VALVE"], does_not_apply: ["The fan [A] brake failed."]}
  - id: sense.letter_a
    pattern: "@a.CAPITAL"
    becomes: [TAG]
    examples: {applies: ["The fan [A] brake failed."], does_not_apply: ["[A] fan brake failed."]}
  - id: sense.capitalised_name
    pattern: "CAPITAL @VERB.CAPITAL.PROSE.!NOUN.!STATUS.!CUE|PREP.CAPITAL.PROSE|ADV.CAPITAL.PROSE &(CAPITAL.NOUN|CAPITAL.ADJ)"
    becomes: [ADJ]
    examples: {applies: ["The Circulating Water [Traveling] Screens were fouled."], does_not_apply: ["The crane was [traveling] north."]}
  - id: sense.infinitive
    pattern: "@to ADV* (be|have|VERB.BASE.AS_VERB|VERB.BASE.!NOUN.!POSITION|VERB.BASE.ACTION.TERSE.!PART|NOT)"
    becomes: [INF]
    examples: {applies: ["Valve [to] be replaced"], does_not_apply: ["Damage [to] seal"]}
  - id: sense.infinitive_after_failure
    pattern: "(fail|failure|unable|able|inability|refuse|refuses|slow|hard|difficult|continue|begin) @to ADV* (VERB.BASE|UNKNOWN.TERSE|fire|light)"
    becomes: [INF]
    examples: {applies: ["Breaker failed [to] trip"], does_not_apply: ["Hose [to] pump burst"]}
  - id: sense.infinitive_after_cause
    pattern: "CAUSES (DET|<nominal>|PREP|AND)+ @to VERB.BASE !(NOUN.!VERB)"
    becomes: [INF]
    examples: {applies: ["Fault causing breaker [to] trip"], does_not_apply: ["The fault caused damage [to] the breaker."]}
  - id: sense.this_event
    pattern: "[ @this|these (OCCURRENCE|condition|issue|problem) ] !(NOUN.!VERB)"
    becomes: [ANAPHOR]
    examples: {applies: ["[This condition] caused a trip."], does_not_apply: ["[This] valve failed."]}
  - id: sense.this_alone
    pattern: "@this ADV* (AUX|CAUSES.!NOUN|VERB.!NOUN.!STATUS.!ATTRIBUTIVE|CAUSES.PRESENT|STOP) !(EVENT)"
    becomes: [PRON, ANAPHOR]
    examples: {applies: ["[This] was due to wear."], does_not_apply: ["[This] failed valve was replaced."]}
  - id: sense.empty_it
    pattern: "@it (AUX|ADV|NOT|self)* (REPORT|LINK|ADJ.!STATUS|ADV|VERB.PAST.!STATUS.!ACTION) (that|to !(STATUS|FUNCTION|be)|DET|there)"
    becomes: [NOUN, ABSTRACT]
    examples: {applies: ["[It] was determined that the seal failed."], does_not_apply: ["The seal was new, but [it] failed."]}
  - id: sense.since_as_reason
    pattern: >-
      @since.PROSE|as.PROSE (DET|<nominal>|of|PRON|STATUS)+ ADV*
      (is|are|was|were|had|could|did|does|would|cannot) !(ADV* (ACTION|last))
    becomes: [CUE, BECAUSE, BOUNDARY]
    examples: {applies: ["The pump tripped [since] the strainer was blocked."], does_not_apply: ["It has leaked [since] the seal was replaced."]}
  - id: sense.so_that_result
    pattern: "@so_that !(!BOUNDARY* (MODAL|INF))"
    becomes: [CUE, SO_THAT, BOUNDARY]
    examples: {applies: ["The seal failed [so that] oil leaked out."], does_not_apply: ["It was drained [so that] the seal could be replaced."]}
  - id: sense.so_as_degree
    pattern: "!(COMMA|and|STOP|BREAK) @so (ADJ|ADV|much|many|as) "
    becomes: [ADV]
    examples: {applies: ["The bearing was [so] hot."], does_not_apply: ["The seal failed, [so] the pump was stopped."]}
  - id: sense.cue_as_adjective
    pattern: "(DET|PREP|INF|BE) @following|resulting|later|once !(DET|in|from)"
    becomes: [ADJ]
    examples: {applies: ["The [following] valves failed."], does_not_apply: ["The valve failed [following] the test."]}
  - id: sense.following
    pattern: "@following"
    sense: AFTER
    examples: {applies: ["The valve failed [following] the test."], does_not_apply: ["The [following] valves failed."]}
  - id: sense.caused_by
    pattern: "[ @CAUSES.PAST ADV* (in part)? by ]"
    becomes: [CUE, DUE_TO, BOUNDARY, PASSIVE]
    examples: {applies: ["The leak was [caused by] wear."], does_not_apply: ["Wear [caused] the leak."]}
  - id: sense.cause_as_noun
    pattern: "@cause.NOUN (of|for|AUX|STOP|COMMA|analysis|evaluation|investigation|determination)"
    sense: CAUSE_NOUN
    examples: {applies: ["The [cause] of the leak was wear."], does_not_apply: ["Worn seals [cause] leaks."]}
  - id: sense.cause_as_verb
    pattern: "(NOUN|WH|AUX|INF|PRON|TAG|COMMA|AND) ADV* @cause.VERB (DET|<nominal>|STATUS|PRON|VERB|ADV)"
    sense: CAUSES
    examples: {applies: ["Worn seals [cause] leaks."], does_not_apply: ["The [cause] of the leak was wear."]}
  - id: sense.cue_before_noun
    pattern: "DET ADJ* @CAUSES.!NOUN|PERFORM|NEED|PLAN|LINK|REPORT <noun_ahead>"
    becomes: [ADJ, QUALIFIER]
    examples: {applies: ["The [identified] valve was repaired."], does_not_apply: ["They [identified] valve wear."]}

  # Short words that are conditions only at the end of a work order's phrase
  - id: sense.hard_to_tell
    pattern: "@hard|difficult &(to (tell|see|say|know|get|reach|access))"
    becomes: [ADJ]
    examples: {applies: ["Leak somewhere, [hard] to tell"], does_not_apply: ["Lever [hard] to move"]}
  - id: sense.checked_while_hot
    pattern: "LOOKING.PAST @hot|cold|warm &(STOP|BOUNDARY|at|and|with)"
    becomes: [ADV]
    examples: {applies: ["Rechecked [hot] at full pressure"], does_not_apply: ["Bearing [hot] at full load"]}
  - id: sense.instruction
    pattern: >-
      (STOP|please|STOP step NUM BREAK)
      @VERB.BASE.!ACTION.!FUNCTION.!REPORT.!NEED.!LINK.!PAST.SHORT|UNKNOWN.!PAST.!PROGRESSIVE.SHORT|declare.BASE|add.BASE|update.BASE|send.BASE|pull.BASE|exercise|post|map
      &(up? (the|a|an) !(STOP))
    becomes: [VERB, BASE, INSTRUCTION]
    examples: {applies: ["[Declare] the diesel inoperable first."], does_not_apply: ["[Replace] the failed motor."]}
  - id: sense.valve_passes
    pattern: "(BE|valve|LINK|ASSET) ADV* @passing &(STOP|BOUNDARY|badly|slightly|steam|when|with|at|again)"
    sense: STATUS
    examples: {applies: ["The valve is [passing]."], does_not_apply: ["It is [passing] the test."]}
  - id: sense.deposit
    pattern: "(heavy|thick|hard|of|with) @scale|ice|sludge|salt &(on|in|STOP|BOUNDARY)"
    becomes: [NOUN]
    condition: condition.blockage
    examples: {applies: ["Thick [scale] in the tubes"], does_not_apply: ["Weigh [scale] is out"]}
  - id: sense.limit_by_its_action
    pattern: "(NUM|QUANTITY) !STOP* COMMA @alarm.NOUN|trip.NOUN &((at|BE|BREAK)? NUM (COMMA|STOP))"
    becomes: [NOUN, LIMIT, MAXIMUM, ABSTRACT]
    examples: {applies: ["Vibration 68 um, [alarm] 50, trip 85"], does_not_apply: ["Vibration [alarm] at noon"]}
  - id: sense.name_of_alarm
    pattern: "[ @fail.BASE|failure (to|INF) FUNCTION.BASE ] &(alarm (timer|relay|switch|circuit|LOOKING)|timer|relay|switch|LOOKING.NOUN)"
    becomes: [NOUN]
    examples: {applies: ["Set the [fail to start] timer"], does_not_apply: ["[Fail to start] alarm came in"]}
  - id: sense.change_of_people
    pattern: "(PERSON|shift|mode|product|grade) @change.NOUN"
    becomes: [NOUN, EVENT]
    examples: {applies: ["Worse since crew [change]"], does_not_apply: ["Oil [change]"]}
  - id: sense.its_for_it_is
    pattern: "<opening> @its &(ADV* STATUS.ING !(NOUN))"
    becomes: [AUX, BE, FINITE]
    examples: {applies: ["[Its] leaking again"], does_not_apply: ["[Its] seal leaks"]}
  - id: sense.plugging_tubes
    pattern: "(<opening>|AND|PERSON) @plugged &((NUM|DET|STATUS.ING|STATUS.PAST)+ tube)"
    sense: ACTION
    add: [VERB, PAST]
    examples: {applies: ["[Plugged] 3 leaking tubes"], does_not_apply: ["Three tubes [plugged]"]}
  - id: sense.new_part
    pattern: >-
      (<opening>|with (a|an)?|(hung|put|set|cut|cut_in|pressed|slung|swung|dropped|spliced|welded|bolted) (in|on|up)? (a|an|NUM)?) @new
      &((<nominal>|of|STATUS.BASE)* (PART|UNKNOWN|TAG) (AND <nominal>+)? (STOP|COMMA|in|on|for|and|BREAK)) !((<nominal>|PREP|DET)*
      (COMMA|BREAK|AUX|ADV)* (BAD|NEED|PLAN|REMARK|order.PAST|NOT))
    sense: ACTION
    add: [VERB, PAST]
    examples:
      applies: ["[New] starter in, running fine", "Back in service with a [new] motor"]
      does_not_apply: ["[New] packing leaking", "[New] seal on order"]
  - id: sense.new_as_adjective
    pattern: "@new"
    sense: QUALIFIER
    examples: {applies: ["Fit [new] seal"], does_not_apply: ["[New] seal in"]}
  - id: sense.fixed
    pattern: "<opening> @fix.PAST|fixed &(and|now|STOP|COMMA|PRON|DET)"
    sense: ACTION.PAST
    examples: {applies: ["[Fixed] and running"], does_not_apply: ["[Fixed] screen blocked"]}
  - id: sense.casual_work_done
    pattern: >-
      (<opening>|AND|PERSON|THEN) @change.PAST|fit.PAST|correct.PAST|clear.PAST|free.PAST|reset.PAST|tension.PAST|free_up.PAST
      &((DET|ADJ|NUM|STATUS.PAST)* <nominal>* (PART|oil|BAD.NOUN))
    sense: ACTION.PAST
    examples: {applies: ["[Changed] the cover gasket and the bolts."], does_not_apply: ["The schedule [changed] the plan."]}
  - id: sense.casual_work_passive
    pattern: "(PART|oil|BAD.NOUN|condition) (BE|HAVE)+ (ADV|VERB.PAST and)* @change.PAST|fit.PAST|correct.PAST|reset|free.PAST !(to|from|with)"
    sense: ACTION.PAST
    examples: {applies: ["The gasket was [changed]."], does_not_apply: ["The plan was [changed]."]}
  - id: sense.put_right
    pattern: "!(MODAL be|INF be|NOT) @correct.PAST.PROSE|rectify.PAST"
    sense: ACTION.PAST
    examples: {applies: ["The settings were [corrected]."], does_not_apply: ["The settings will be [corrected]."]}
  - id: sense.line_up_in_prose
    pattern: "@LINE_UP.PROSE !(&(STOP|BOUNDARY|badly|slightly|steam|by|when|with|at|from|out_of))"
    becomes: [VERB, ING]
    examples: {applies: ["The steam was [passing] through the pipe."], does_not_apply: ["The valve was [passing]."]}
  - id: sense.light_out
    pattern: "(PART|PLURAL.!PARAMETER|ASSET) (BE|go.PAST)? still? @out.TERSE|down|off.TERSE &(STOP|BOUNDARY|on|in|at|TAG|NUM|again|with|for|since|and)"
    becomes: [ADJ]
    condition: condition.failure
    examples: {applies: ["2 lights [out] on machine"], does_not_apply: ["Oil coming [out] of breather"]}
  - id: sense.still_down
    pattern: "(BE|LINK|STOP|COMMA) (still|currently|now|hard)? @down &(STOP|BOUNDARY|for|since|until)"
    becomes: [ADJ]
    condition: condition.failure
    examples: {applies: ["It tripped and is still [down]."], does_not_apply: ["The level is [down] by half."]}
  - id: sense.name_of_signal
    pattern: "@loss of (<nominal>|NAMING|FUNCTION.BASE)+ (SIGNAL|interlock|permissive)"
    becomes: [NOUN, EVENT]
    examples: {applies: ["It received a [Loss] of Main Turbine Trip Signal."], does_not_apply: ["There was a [loss] of cooling."]}
  - id: sense.functional_test
    pattern: "@functional|operational &(surveillance|LOOKING.NOUN)"
    becomes: [ADJ]
    examples: {applies: ["Logic [functional] surveillance"], does_not_apply: ["The pump is [functional]."]}
  - id: sense.test_name
    pattern: >-
      @STATUS.NOUN|STATUS.BASE|STATUS.HYPHENATED (AND STATUS.NOUN)? &((STATUS.NOUN|rate|alarm|debris|particle|ADJ.!STATUS)?
      (LOOKING.NOUN.!leak_check|route|survey|detection|analysis|monitoring|reading.PLURAL|data|measurement|measurements|scan|round|sampling|protection|setpoint|prevention|log|baseline))
    becomes: [NOUN]
    examples: {applies: ["Perform [overspeed] trip test", "Monthly [vibration] route"], does_not_apply: ["[Leak] at the seal"]}
  - id: sense.device_to_be_checked
    pattern: >-
      @BAD.NOUN|BAD.PAST|BAD.ADJ|fail.BASE (of <nominal>)? (<nominal>|NAMING)?
      (alarm|light|relay|switch|contact|monitor|scheme|logic|detector|annunciator) !STOP.!AUX.!REPORT.!BAD.!NOT*
      (test.NOUN|check.NOUN|calibration|calibrate|functional|BREAK off)
    becomes: [NOUN]
    examples: {applies: ["Charger [failure] alarm annual check"], does_not_apply: ["Charger [failure] alarm came in"]}
  - id: sense.name_of_paperwork
    pattern: "@failure &(code|class|history|rate|report)"
    becomes: [NOUN]
    examples: {applies: ["[Failure] code: none"], does_not_apply: ["Motor [failure] at noon"]}
  - id: sense.device_name
    pattern: >-
      @NAMING.NOUN.!PLURAL|failure.NOUN|leak.NOUN &(cutout|switch|relay|sensor|detector|probe|transmitter|interlock|shutdown
      switch|device|mechanism|solenoid|lever|latch)
    becomes: [NOUN]
    examples: {applies: ["Check seal [failure] relay"], does_not_apply: ["Relay [failure]"]}
  - id: sense.light_on
    pattern: >-
      (light|lamp|alarm|switch|warning_light|warning_lamp|stop_light|contamination_switch) (BE|LINK|come)? @on
      &(STOP|BOUNDARY|again)
    becomes: [ADJ]
    condition: condition.alarm
    examples: {applies: ["Engine warning light is [on]"], does_not_apply: ["Light [on] boom broken"]}
  - id: sense.no_start
    pattern: "(<opening>|but) [ @no (start|crank|go|response|movement|rotation) ] &(STOP|BOUNDARY|on|from|at|when)"
    becomes: [ADJ]
    condition: condition.no_function
    negated: true
    examples: {applies: ["[No start], battery flat"], does_not_apply: ["[No] start permissive needed"]}
  - id: sense.no_power_in_prose
    pattern: "there BE @no &(power (to|on|at))"
    becomes: [ADJ, ATTR]
    condition: condition.loss
    negated: true
    examples: {applies: ["There was [no] power to the screens."], does_not_apply: ["There was [no] power reduction."]}
  - id: sense.no_supply
    pattern: >-
      !(LOOKING !STOP* STOP?|analysis !STOP* STOP?) @no|zero &(<nominal>* (SUBSTANCE.TERSE|PARAMETER.TERSE|flow|output|hydraulics|brake.PLURAL|steering|drive|light.PLURAL|signal|indication)
      !(PART|PARAMETER|STATUS|ACTION|EVENT|of|in|on|REPORT|present|visible|change))
    becomes: [ADJ, ATTR]
    condition: condition.loss
    negated: true
    examples: {applies: ["[No] power to key"], does_not_apply: ["[No] oil leak"]}

  # Verbs
  - id: sense.lining_up_in_prose
    pattern: "@align.PAST.PROSE|realign.PAST.PROSE|reposition.PAST.PROSE &(to|for|correctly|as_designed|and FUNCTION)"
    becomes: [VERB, PAST]
    examples: {applies: ["The bus was [aligned] to the other supply."], does_not_apply: ["The coupling was [aligned]."]}
  - id: sense.casual_in_prose
    pattern: "@ACTION.CASUAL.PROSE.!NOUN.!FUNCTION|ACTION.CASUAL.PROSE.AS_VERB.!BASE.!PRESENT.!FUNCTION"
    becomes: [VERB, PAST]
    examples: {applies: ["The bus was [connected] to the diesel."], does_not_apply: ["[Supply] spare window"]}
  - id: sense.function_on_checklist
    pattern: "@FUNCTION.PRESENT &((PREP <nominal>+)? BREAK? STOP? (YES|NO))"
    sense: FUNCTION
    examples: {applies: ["Valve [opens] on command: No"], does_not_apply: ["Valve [opens] slowly"]}
  - id: sense.verb_after_helper
    pattern: "(INF|MODAL|DO) (NOT|ADV)* @VERB.BASE"
    sense: VERB.BASE.!CASUAL|VERB.BASE.TERSE
    examples: {applies: ["Door will not [latch]"], does_not_apply: ["Door [latch] broken"]}
  - id: sense.fire_as_verb
    pattern: "(INF|MODAL|DO|NOT) ADV* @fire.!ADJ|light.!ADJ"
    becomes: [VERB, BASE, FUNCTION]
    examples: {applies: ["Boiler failed to [fire]"], does_not_apply: ["Boiler [fire]"]}
  - id: sense.noun_as_denied_verb
    pattern: "(MODAL.NOT|DO.NOT|MODAL NOT|DO NOT|INF.TERSE) @NOUN.!PLURAL.!STATUS"
    becomes: [VERB, BASE]
    examples: {applies: ["Bucket won't [crowd]"], does_not_apply: ["[Crowd] cylinder leaking"]}
  - id: sense.denied_participle
    pattern: "NOT ADV* @UNKNOWN.TERSE.PROGRESSIVE|PART.PROGRESSIVE|SUBSTANCE.PROGRESSIVE"
    becomes: [VERB, ING]
    examples: {applies: ["Air conditioner not [cooling]"], does_not_apply: ["[Cooling] fan noisy"]}
  - id: sense.opening_condition
    pattern: "<opening> @STATUS.BASE.BAD &(PREP|of)"
    sense: STATUS.NOUN
    examples: {applies: ["[Leak] at the seal"], does_not_apply: ["The seals [leak] at the flange"]}
  - id: sense.imperative
    pattern: >-
      (<opening>|ACTION.VERB AND|NEED|(PERSON|TAG) (to|INF)) @ACTION.BASE.!PART.!SUBSTANCE.!PARAMETER !(AUX|of|STATUS.PAST
      STOP|GENERIC.NOUN STOP)
    sense: ACTION.VERB
    examples: {applies: ["[Repair] door frame", "[Check] the oil level."], does_not_apply: ["Door frame [repair]"]}
  - id: sense.imperative_like_a_part
    pattern: >-
      (<opening>|ACTION.VERB AND|TAG to) @ACTION.BASE &(DET|POSITION|AND ACTION|STATUS.PAST NOUN|STATUS.ADJ NOUN|<nominal>* PART)
      !(<nominal>* (AUX|NOT|STATUS.!PART !(PART)|ACTION.NOUN.!PART|ACTION.PAST|NEED))
    sense: ACTION.VERB
    examples: {applies: ["[Weld] stiffener plate to fork"], does_not_apply: ["[Weld] cracked", "[Grease] pump not working"]}

  # Conditions that stand before their subject, or are only part of a name
  - id: sense.what_alarms
    pattern: "@STATUS.NOUN.TERSE alarm STATUS.ADJ"
    becomes: [NOUN]
    examples: {applies: ["[Contamination] alarm coming up"], does_not_apply: ["Oil [contamination]"]}
  - id: sense.leaking_substance
    pattern: "(NOUN|TAG|BE|LINK) ADV* @STATUS.ING ADJ* SUBSTANCE+ !(NOUN)"
    sense: STATUS.ING
    examples: {applies: ["P-1A [leaking] oil"], does_not_apply: ["Replace [leaking] oil hose"]}
  - id: sense.scalar_in_title
    pattern: "@SCALAR.PROSE &(CAPITAL.PARAMETER CAPITAL.!LIGHT.!STATUS)"
    becomes: [ADJ]
    examples: {applies: ["The [High] Pressure Coolant Injection flow was normal."], does_not_apply: ["It tripped on [Low] Steam Generator level."]}
  - id: sense.resulting_position
    pattern: "STATUS.VERB @open|closed|shut|low|high !(NOUN)"
    becomes: [ADV]
    examples: {applies: ["The breaker tripped [open]."], does_not_apply: ["The breaker was [open]."]}
  - id: sense.scalar_before_parameter
    pattern: >-
      @SCALAR|normal.TERSE !(CAPITAL.PROSE CAPITAL CAPITAL.PART) (<nominal>|ATTRIBUTIVE)* (PARAMETER|SUBSTANCE
      !(leak|leakage)|battery) LIGHT* !(NOUN.!STATUS.!ZONE.!AS_VERB|ADJ.!STATUS)
    sense: STATUS
    add: [ATTR]
    examples: {applies: ["[Low] oil pressure"], does_not_apply: ["[High] pressure hose leaking"]}
  - id: sense.adjective_in_name
    pattern: "@SCALAR|PREDICATIVE.!NOUN.!flat.!slow|PREDICATIVE.PROSE.!NOUN &((AND ADJ.!STATUS)? (ADJ|POSITION)* (NOUN|STATUS.ING NOUN|shut_down|open|closed))"
    becomes: [ADJ]
    examples: {applies: ["[Hot] water pump leaking"], does_not_apply: ["Pump bearing [hot]"]}
  - id: sense.condition_before_noun
    pattern: >-
      (STOP|BOUNDARY|DET|PREP|AND|ACTION|CUE|VERB|BE|HAVE|ATTR|ADJ|ACTION.TERSE (SUBSTANCE|hydraulic)) (ADV|TAG.TERSE|ASSET.TERSE|NUM|POSITION|NUMBERED|QUALIFIER|QUANTITY|hydraulic)*
      @STATUS.PAST|STATUS.ADJ|STATUS.ING &((AND STATUS.!NOUN)? (<noun_ahead>|TAG.PROSE|TAG STOP)) !(ACTION.BASE.!PART.!SUBSTANCE.!PARAMETER.TERSE)
    sense: STATUS.!NOUN
    add: [ATTR]
    examples: {applies: ["Replace [broken] earth terminal", "The [failed] card was replaced."], does_not_apply: ["Gasket [leaking] right hand engine"]}
  - id: sense.condition_in_name
    pattern: "@STATUS.NOUN.PROSE.!AS_VERB|NAMING.NOUN.!PLURAL &(ADJ.!STATUS? (NOUN.PROSE.!STATUS.!ZONE.!CUE.!PREP.!AS_VERB.!LIGHT.!OCCURRENCE|SIGNAL|PART.!STATUS|bypassed))"
    becomes: [NOUN]
    examples: {applies: ["The turbine [trip] signal was reset.", "Replace [wear] bar"], does_not_apply: ["Oil [leak] pilot filter"]}
  - id: sense.countable_condition
    pattern: "!((DET|PREP|PART.TERSE) (ADJ|NOUN)*) @COUNTABLE"
    becomes: [ADJ]
    examples: {applies: ["The run was [short]."], does_not_apply: ["There was a [short] across the switch."]}
  - id: sense.alarm_as_thing
    pattern: "@STATUS.CASUAL.NOUN &(PROSE|STATUS|AUX|NOT|VERB.!NOUN|PREP <nominal>+ (AUX|NOT|STATUS))"
    becomes: [NOUN, PART]
    examples: {applies: ["Reverse [alarm] not working"], does_not_apply: ["Chip sensor [alarm]"]}
  - id: sense.alarm_worked_on
    pattern: "(ACTION.!LOOKING|DET.PROSE|PREP.PROSE|NOUN.PROSE) <nominal>* @STATUS.CASUAL.NOUN"
    becomes: [NOUN, PART]
    examples: {applies: ["Disconnect audible [alarm]"], does_not_apply: ["Chip sensor [alarm]"]}

  # Work
  - id: sense.work_in_name
    pattern: "@ACTION.NOUN.PROSE.!AS_VERB.!PART.!SUBSTANCE &(ADJ.!STATUS? NOUN.!LIGHT.!ZONE.!AS_VERB.!CUE)"
    becomes: [NOUN, EVENT]
    examples: {applies: ["The [replacement] valve was new."], does_not_apply: ["The valve [replacement] was late."]}
  - id: sense.casual_noun_in_prose
    pattern: "@ACTION.CASUAL.PROSE.!PART.!EVENT.!ABSTRACT.!PARAMETER.!FUNCTION"
    becomes: [NOUN, EVENT]
    examples: {applies: ["They spoke of the [servicing]."], does_not_apply: ["Engine [service]"]}
  - id: sense.participle_before_noun
    pattern: >-
      (DET|PREP|ATTR|ADJ|NUM|CAUSES|DUE_TO) ADV* @VERB.PAST.!NOUN.!CUE.!LINK.!REPORT|VERB.ING.!NOUN.!CUE.!ACTION.PROSE
      (<noun_ahead>|&(CAUSE_NOUN))
    becomes: [ADJ]
    examples: {applies: ["The [replaced] valve was new."], does_not_apply: ["Operators [replaced] valve V2."]}
  - id: sense.participle_in_name
    pattern: "@ATTRIBUTIVE|VERB.ING.!NOUN.!STATUS.!ACTION.!CUE.!LINK.!REPORT.!EXHIBIT.!NEED.!AS_VERB|VERB.PAST.HYPHENATED.!STATUS <noun_ahead>"
    becomes: [ADJ]
    examples: {applies: ["The motor [driven] pump tripped."], does_not_apply: ["The pump is motor [driven]."]}
  - id: sense.finite_verb
    pattern: "(NOUN|TAG|WH|PRON) ADV* @VERB.PRESENT.AS_VERB|VERB.BASE.AS_VERB &(DET|WELL|BADLY)"
    sense: VERB
    examples: {applies: ["The valve [controls] the level."], does_not_apply: ["The valve [controls] were slow."]}
  - id: sense.function_verb
    pattern: "(NOT|BE|LINK|stop) ADV* @FUNCTION.ING|FUNCTION.PAST"
    sense: FUNCTION
    examples: {applies: ["The fan is not [turning]."], does_not_apply: ["[Rotate] tyres"]}
  - id: sense.function_with_manner
    pattern: "@FUNCTION.!PARAMETER &(WELL|BADLY|ok|okay|QUANTITY !(NOUN))"
    sense: FUNCTION
    examples: {applies: ["Fan [runs] normally"], does_not_apply: ["Fan [run] hours"]}
  - id: sense.part
    pattern: "@AMBIGUOUS.PART|AMBIGUOUS.SUBSTANCE|AMBIGUOUS.PARAMETER"
    sense: PART|SUBSTANCE|PARAMETER
    examples: {applies: ["Pump [seal] leaking"], does_not_apply: ["[Seal] the cabinet."]}
  - id: sense.noun_over_function
    pattern: "@FUNCTION.NOUN.!STATUS.!ACTION.!AS_VERB"
    sense: NOUN
    examples: {applies: ["The [heat] was intense."], does_not_apply: ["It will not [heat]."]}
  - id: sense.work_verb_in_name
    pattern: "(DET|NOUN|ADJ|PREP) @ACTION.BASE.PROSE.!NOUN &(<nominal>)"
    becomes: [NOUN]
    examples: {applies: ["The [balance] bellows failed."], does_not_apply: ["They will [balance] the rotor."]}
  - id: sense.verb_in_name
    pattern: >-
      @FUNCTION.BASE.!STATUS.!ACTION.!AS_VERB.!POSITION|FUNCTION.PRESENT.!STATUS.!ACTION.!AS_VERB|LINK.BASE.!AS_VERB.!remain|REPORT.BASE.AS_NOUN|ACTION.CASUAL.BASE.TERSE.!NOUN|MAKES.BASE.AS_NOUN
    becomes: [NOUN]
    examples: {applies: ["[Slew] motor leaking"], does_not_apply: ["Will not [slew]"]}
  - id: sense.position
    pattern: "@POSITION.AMBIGUOUS.!AS_VERB"
    sense: POSITION
    examples: {applies: ["[Lower] bearing hot"], does_not_apply: ["Boom will not [lower]"]}
  - id: sense.work_noun
    pattern: "@ACTION.NOUN.TERSE"
    sense: ACTION
    examples: {applies: ["Oil [change]"], does_not_apply: ["The [change] was small."]}
  - id: sense.done_wrongly
    pattern: "[ @improperly|incorrectly|inadequately VERB.PAST.!STATUS.!ACTION ] <noun_ahead>"
    becomes: [ADJ, ATTR]
    condition: condition.problem
    examples: {applies: ["The cause was an [incorrectly designed] orifice."], does_not_apply: ["The orifice was [correctly designed]."]}
  - id: sense.acts_unasked
    pattern: "!(PERSON AUX*) [ @spuriously|unexpectedly|erratically|prematurely FUNCTION.PAST.!STATUS ]"
    becomes: [VERB, PAST]
    condition: condition.spurious_operation
    examples: {applies: ["The supply breakers [unexpectedly opened]."], does_not_apply: ["The supply breakers [automatically opened]."]}
  - id: sense.manner_as_adverb
    pattern: "@BADLY|WELL &(ADV* (VERB.!STATUS.!NOUN|STATUS|ADJ)) !(pass)"
    becomes: [ADV]
    examples: {applies: ["The valve is [normally] closed."], does_not_apply: ["The valve closed [normally]."]}
  - id: sense.quantity_in_name
    pattern: "!(BE|at|to|of|by|PARAMETER) @QUANTITY &((ADJ|TAG|POSITION)* (NOUN.!STATUS.!LIMIT|ACTION))"
    becomes: [NUM]
    examples: {applies: ["[24 V] alternator failed"], does_not_apply: ["Battery voltage [24 V]"]}
