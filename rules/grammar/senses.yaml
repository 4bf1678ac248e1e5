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
  - id: sense.number_sign
    pattern: "NOUN @no.CAPITAL &(NUM|TAG)"
    becomes: [NOUN, NUMBERED]
    examples: {applies: ["The line to Diesel Generator [No] 21 was new."], does_not_apply: ["The fan had [no] guard."]}
  - id: sense.site_as_adjective
    pattern: "[ @off|on site ] &((ADJ|TAG)* NOUN.!AUX.!CUE.!PREP)"
    becomes: [ADJ]
    examples: {applies: ["They lost [off site] power."], does_not_apply: ["The spares [on site] are old."]}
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
  - id: sense.suspect_as_verb
    pattern: "(STOP|COMMA|BREAK) @suspect.TERSE &(BAD.PAST|BAD.ADJ|BAD.ING)"
    becomes: [VERB, BASE, REPORT]
    examples: {applies: ["Flow low, [suspect] plugged"], does_not_apply: ["Bearing [suspect]"]}
  - id: sense.suspect_part
    pattern: "(DET|of|NUM) @suspect.PROSE &(<nominal>* PART)"
    sense: STATUS
    add: [ATTR]
    examples: {applies: ["They pulled the [suspect] relay."], does_not_apply: ["They [suspect] the relay."]}
  - id: sense.starts_to
    pattern: "@start.VERB.PROSE|started.PROSE &(to VERB.BASE.STATUS)"
    becomes: [VERB, PAST, LINK]
    examples: {applies: ["The level [started] to fall."], does_not_apply: ["The pump [started] to supply the header."]}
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
    pattern: "(<opening>|AND|PERSON|HAVE) @plugged &((NUM|DET|STATUS.ING|STATUS.PAST)+ tube|all (<nominal>|STATUS)+ tube)"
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
  - id: sense.contacts_weld
    pattern: "contact (AUX|ADV|REPORT|INF)* @welded !(to|by|in)"
    becomes: [ADJ]
    condition: condition.seizure
    examples: {applies: ["Starter contacts [welded]"], does_not_apply: ["Bracket [welded]"]}
  - id: sense.aligned_to_a_duty
    pattern: >-
      @align.PAST.TERSE|realign.PAST.TERSE &((to|for) DET? (<nominal>|a)*
      (train|division|bus|header|tank|supply|source|suction|recirculation|injection|cooling|service|standby|duty|mode|operation))
    becomes: [VERB, PAST]
    examples: {applies: ["Fan [aligned] to train A"], does_not_apply: ["Fan [aligned] to the motor"]}
  - id: sense.first_of_plural_subject
    pattern: "STOP <nominal>+ @BAD.BASE.NOUN|BAD.BASE.AMBIGUOUS &(and DET? (<nominal>|STATUS)+ (were|are|have))"
    sense: STATUS.NOUN
    examples: {applies: ["Coupling [wear] and a bent shaft were found."], does_not_apply: ["Couplings [wear] and the shaft is bent."]}
  - id: sense.dimension
    pattern: "QUANTITY @long|deep|wide|thick &(STOP|BOUNDARY|PREP|AND)"
    becomes: [ADV]
    examples: {applies: ["Crack 30 mm [deep] in the hub"], does_not_apply: ["A [deep] crack in the hub"]}
  - id: sense.failure_modes_as_a_topic
    pattern: "@failure_mode.PLURAL"
    becomes: [NOUN, ABSTRACT]
    examples: {applies: ["Review of fan [failure modes]"], does_not_apply: ["Review of the fan [failure]"]}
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
  - id: sense.separation_by_design
    pattern: "(train|cable|electrical|physical|divisional|required|adequate|degree of|provide) @separation.PROSE"
    becomes: [NOUN, PARAMETER]
    examples: {applies: ["The wall gives train [separation]."], does_not_apply: ["There was disc [separation] in the valve."]}
  - id: sense.control_of_a_process
    pattern: >-
      (PARAMETER|PART|SUBSTANCE|electrical|excitation|automatic|corrosion|overcurrent) @control.NOUN.PROSE.!AS_VERB|protection.PROSE
      !(NOUN.!STATUS.!ZONE|ADJ|DET)
    becomes: [NOUN, PARAMETER]
    examples: {applies: ["The level [control] was lost."], does_not_apply: ["The work [control] was weak."]}
  - id: sense.disabled
    pattern: "!(PERSON (AUX|ADV)*|INF be|INTENDED|without|by) @disable.PAST.PROSE|disable.ING.PROSE"
    becomes: [VERB, PAST]
    condition: condition.failure
    examples: {applies: ["The surge [disabled] the sirens."], does_not_apply: ["The operator [disabled] the sirens."]}
  - id: sense.came_apart
    pattern: >-
      ((become|come|find.PAST|discover.PAST) (INF be)?|find.PAST DET <nominal>+) @disconnected.PROSE|disengaged.PROSE|detached.PROSE
    becomes: [ADJ]
    condition: condition.looseness
    examples: {applies: ["The linkage became [disconnected]."], does_not_apply: ["The hose was [disconnected] for the test."]}
  - id: sense.fuse_blows
    pattern: "fuse (TAG|NUM|INF|to|HAVE|ADV)* @blow|blows|blowing|opening|opened|cleared !(DET|NOUN)"
    becomes: [VERB, PAST]
    condition: condition.rupture
    examples: {applies: ["The surge caused the fuse to [blow]."], does_not_apply: ["The door [opened]."]}
  - id: sense.blows_a_fuse
    pattern: "!(PERSON|by|INF) @blow|blows|blowing|opening &(DET <nominal>* fuse !(NOUN))"
    becomes: [VERB, ING, HARMS]
    condition: condition.rupture
    examples: {applies: ["It shorted, [blowing] a fuse."], does_not_apply: ["It shorted, [opening] a breaker."]}
  - id: sense.open_fuse
    pattern: "DET @open &(<nominal>* fuse !(NOUN))"
    becomes: [ADJ, ATTR]
    condition: condition.rupture
    examples: {applies: ["They found an [open] fuse."], does_not_apply: ["They found an [open] fuse box."]}
  - id: sense.intermittent_contact
    pattern: "@intermittent.PROSE &((electrical)? (connection|contact|operation|signal))"
    becomes: [ADJ, ATTR]
    condition: condition.erratic
    examples: {applies: ["The cause was an [intermittent] connection."], does_not_apply: ["It is in [intermittent] use."]}
  - id: sense.false_signal
    pattern: "@spurious.PROSE|false.PROSE &((NOUN|NAMING)* SIGNAL)"
    becomes: [ADJ, ATTR]
    condition: condition.misreading
    examples: {applies: ["The card gave a [false] signal."], does_not_apply: ["The rumour was [false]."]}
  - id: sense.signal_at_fault
    pattern: "(spurious|false|erratic|erroneous) NOUN* @signal.PROSE"
    becomes: [NOUN, PARAMETER]
    examples: {applies: ["The card gave a false [signal]."], does_not_apply: ["The card gave a start [signal]."]}
  - id: sense.flaw_found
    pattern: "(reveal|identify|display|detect|find) NUM? @indications.PROSE !(of|that)"
    becomes: [NOUN, PLURAL]
    condition: condition.crack
    examples: {applies: ["The scan revealed [indications] in two welds."], does_not_apply: ["The scan revealed [indications] of wear."]}
  - id: sense.matter_out_of_place
    pattern: "@debris.PROSE|sediment.PROSE &((AUX|REPORT|caught|trapped)* (in|inside|between|on|around|within))"
    becomes: [NOUN]
    condition: condition.contamination
    examples: {applies: ["There was [debris] inside the valve."], does_not_apply: ["The [debris] screen was new."]}
  - id: sense.friction
    pattern: "@friction.PROSE &(in|between|on|within)"
    becomes: [NOUN]
    condition: condition.sticking
    examples: {applies: ["It stalled from [friction] in the guides."], does_not_apply: ["The [friction] clutch was new."]}
  - id: sense.lowering_level
    pattern: "(DUE_TO|of|DET|on|with) @lowering &(<nominal>* PARAMETER)"
    becomes: [ADJ, ATTR, TREND]
    condition: condition.falling
    examples: {applies: ["It tripped due to [lowering] tank level."], does_not_apply: ["They began [lowering] tank level."]}
  - id: sense.level_lowers
    pattern: "PARAMETER (BE|begin|ADV)* @lowering !(DET|NOUN)"
    becomes: [VERB, ING, TREND]
    condition: condition.falling
    examples: {applies: ["The tank level was [lowering]."], does_not_apply: ["The crane was [lowering] the load."]}
  - id: sense.what_is_lost
    pattern: >-
      loss of (DET|ADJ|PART|PARAMETER|SUBSTANCE|POSITION|TAG|UNKNOWN|ATTRIBUTIVE)*
      @communication|signal.!CAPITAL|sampling|protection|control.NOUN|monitoring|injection|isolation|ability !(NOUN.!STATUS.!ZONE)
    becomes: [NOUN, PARAMETER]
    examples:
      applies: ["There was a loss of [communication] with the panel."]
      does_not_apply: ["There was poor [communication] on the shift."]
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
  - id: sense.sign_on_a_wall
    pattern: "@sign.SHORT &(NEAR|ABOVE|BELOW|behind|by)"
    becomes: [NOUN, PART]
    examples: {applies: ["[Sign] above the door is loose"], does_not_apply: ["No [sign] of wear"]}
  - id: sense.no_start
    pattern: "(<opening>|but) [ @no (start|crank|go|response|movement|rotation) ] &(STOP|BOUNDARY|on|from|at|when)"
    becomes: [ADJ]
    condition: condition.no_function
    negated: true
    examples: {applies: ["[No start], battery flat"], does_not_apply: ["[No] start permissive needed"]}
  - id: sense.thing_no_start
    pattern: >-
      (<opening>|but|NOUN.TERSE|TAG|ASSET|crank|NEGATED) [ @no (start|restart|crank|auto_start|autostart|run|open|close) ]
      &(STOP|BOUNDARY|on|from|at|when|after|during|no)
    becomes: [ADJ]
    condition: condition.no_function
    negated: true
    examples: {applies: ["Engine [no crank]", "Damper [no close] on test"], does_not_apply: ["Fan [no] open orders"]}
  - id: sense.no_start_and_why
    pattern: "[ @no.TERSE (start|restart|crank) ] &(NOUN.!STATUS NOUN.!STATUS? (BAD.ADJ|BAD.PAST|flat))"
    becomes: [ADJ]
    condition: condition.no_function
    negated: true
    examples: {applies: ["Genset [no start] fuse blown"], does_not_apply: ["[No] crank bearing damage"]}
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
  - id: sense.purpose_in_name
    pattern: >-
      (DET|NOUN.!PERSON|ADJ|TAG|of)
      @sensing|regulating|traveling|travelling|monitoring|rotating|mounting|connecting|sampling|charging|retaining|sealing|seating|sliding|indicating|conditioning|circulating|isolating|locking|reducing.HYPHENATED|starting|based|welded|biased
      &(PROSE) <noun_ahead>
    becomes: [ADJ]
    examples: {applies: ["The instrument [sensing] line was dry."], does_not_apply: ["The probe was [sensing] the level."]}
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
  - id: sense.closing_instruction
    pattern: "(BREAK|COMMA|STOP|AND) please? @monitor.!PLURAL|watch|trend|track|advise|observe &((ADV|closely|weekly|daily|only)? STOP)"
    becomes: [VERB, BASE]
    examples: {applies: ["Gearbox noisy - [monitor]"], does_not_apply: ["Cracked [monitor]"]}
  - id: sense.imperative
    pattern: >-
      (<opening>|ACTION.VERB AND|NEED.TERSE|(PERSON|TAG) (to|INF)) @ACTION.BASE.!PART.!SUBSTANCE.!PARAMETER !(AUX|of|to.PROSE DET|STATUS.PAST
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
    examples: {applies: ["The [Low] Temperature Cooling Loop flow was normal."], does_not_apply: ["It tripped on [Low] Steam Generator level."]}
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
  - id: sense.tubes_plugged_as_repair
    pattern: >-
      ((defective|suspect|flawed|leaking|cracked|degraded) <nominal>* tube !STOP.!PART* BE|tube !STOP* (being|(will|INF) be)) ADV*
      @plugged.PROSE &(STOP|BOUNDARY.!DUE_TO|AND|PREP.!with.!by|INF) !(ADV* (with|by))
    sense: ACTION
    add: [VERB, PAST]
    examples:
      applies: ["The two cracked tubes were [plugged].", "In the next outage the tubes will be [plugged]."]
      does_not_apply: ["The cooler tubes were [plugged].", "The tubes are being [plugged] by silt."]
  - id: sense.upkeep_of_a_thing
    pattern: >-
      [ (preventive|preventative|corrective)? @maintenance.PROSE|surveillance.PROSE ]
      &(activity? (BE+ ADV* PERFORM)? (on|of) DET? (<nominal>|ATTRIBUTIVE))
    sense: ACTION
    examples:
      applies: ["The fuse blew during [maintenance] on the charger."]
      does_not_apply: ["The [maintenance] procedure was out of date."]
  - id: sense.out_for_upkeep
    pattern: >-
      (for (ADJ|PLAN.PAST)*|PART) [ (preventive|preventative|corrective)? @maintenance.PROSE ] !(NOUN.!activity.!AS_VERB|PERSON|ADJ)
    sense: ACTION
    examples:
      applies: ["The fan was taken out of service for planned [maintenance].", "It was left open after the pump [maintenance]."]
      does_not_apply: ["It was a job for [maintenance] personnel."]
  - id: sense.restoration_of_a_thing
    pattern: "@restoration.PROSE &(of DET? <nominal>* (PART|ASSET))"
    sense: ACTION
    examples: {applies: ["They began [restoration] of the damper."], does_not_apply: ["They began [restoration] of power."]}
  - id: sense.upkeep_in_general
    pattern: "@surveillance|restoration"
    sense: EVENT
    examples: {applies: ["The [surveillance] was missed."], does_not_apply: ["They began a [surveillance] of the dampers."]}
  - id: sense.work_as_subject
    pattern: >-
      @troubleshooting.PROSE|testing.PROSE|repair.BASE.PROSE
      &(ADV* (PERFORM.PAST|REPORT.PAST|EXHIBIT.PAST|AUX.FINITE|of|on|by|to DET))
    sense: ACTION.NOUN
    examples:
      applies: ["[Troubleshooting] performed on the drive found a bad fuse."]
      does_not_apply: ["They were [troubleshooting] the drive."]
  - id: sense.tested_with_success # the adverb carries the result, so that the test stays an action
    pattern: "BE ADV* @successfully &(retest.PAST|test.PAST|stroke_test.PAST)"
    becomes: [ADJ]
    condition: condition.restored
    examples: {applies: ["The damper was [successfully] tested."], does_not_apply: ["The damper was [successfully] closed."]}
  - id: sense.when_last_done
    pattern: "BE NOT? @last|first|as_found &(ACTION.PAST)"
    becomes: [ADV]
    examples: {applies: ["The relay was [last] calibrated in the spring."], does_not_apply: ["It was the [last] relay."]}
  - id: sense.describes_what_is_worked_on
    pattern: >-
      (ACTION.ING.PROSE|ACTION.BASE.VERB.PROSE) ADV*
      @VERB.PAST.!NOUN.!STATUS.!CUE.!LINK.!REPORT.!NEED.!PERFORM|VERB.ING.!NOUN.!STATUS.!CUE.!PREP.!LINK.!REPORT.!EXHIBIT.!INCLUDE
      <noun_ahead>
    becomes: [ADJ]
    examples: {applies: ["They will be replacing [impacted] cables."], does_not_apply: ["The fire [impacted] cables."]}
  - id: sense.work_word_describes_a_part
    pattern: >-
      (DET ADV* (ADJ|VERB.PAST)?|ATTR|PART.!PLURAL|with <nominal>) @lubricating.PROSE|flushing.PROSE|tested.PROSE
      &(<nominal>* (PART|SUBSTANCE|surface|seam))
    becomes: [ADJ]
    examples: {applies: ["Grit lay on the [tested] surfaces."], does_not_apply: ["They are [flushing] the surfaces."]}
  - id: sense.work_in_name
    pattern: "@ACTION.NOUN.PROSE.!AS_VERB.!PART.!SUBSTANCE &(ADJ.!STATUS? NOUN.!LIGHT.!ZONE.!AS_VERB.!CUE.!work.!effort)"
    becomes: [NOUN, EVENT]
    examples: {applies: ["The [replacement] valve was new."], does_not_apply: ["The valve [replacement] was late."]}
  - id: sense.kind_of_test # these words name the method, and not the thing tested
    pattern: >-
      [ (acceptance|capacity|operability|qualification|overlap|performance|service|inservice|in service|in_service|as_found|as_left|eddy
      current|eddy_current|ultrasonic|visual|radiographic|thermographic|volumetric|non? destructive|non_destructive|nondestructive|(dye|liquid)?
      penetrant|dye_penetrant|magnetic particle|bare metal|diagnostic|functional|timing|response time|setpoint|set_point|lift|stroke
      time|surveillance|quarterly|monthly|weekly|annual|periodic|routine|local|bench|laboratory|preservice|offsite|off_site)+
      @LOOKING.NOUN.PROSE.!CASUAL ] !(DET)
    sense: ACTION.NOUN
    examples:
      applies: ["The battery [capacity test] was finished."]
      does_not_apply: ["The battery [test] was finished."]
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
    pattern: "!(BE|at|to|of|by|PARAMETER) @QUANTITY !((long|deep|wide|thick) (STOP|BOUNDARY|PREP|AND)) &((ADJ|TAG|POSITION)* (NOUN.!STATUS.!LIMIT|ACTION))"
    becomes: [NUM]
    examples: {applies: ["[24 V] alternator failed"], does_not_apply: ["Battery voltage [24 V]"]}
