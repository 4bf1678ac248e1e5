# What a status is about. The first rule that matches and captures a thing wins. A `final` rule that captures
# only people or paperwork ends the search with no finding, and a `skip` rule always does.
subjects:
  - id: finding.on_purpose
    pattern: "@STATUS.DEMANDED"
    skip: true
    examples: {applies: ["The crew inserted a manual [trip].", "The reactor was manually [tripped]."], does_not_apply: ["There was an automatic reactor [trip]."]}
  - id: finding.required_health
    pattern: "(NEED.PAST|must|shall|should|NEED.!PAST <list>) (INF|AUX|LINK)* @GOOD"
    skip: true
    examples: {applies: ["Both pumps are required to be [operable]."], does_not_apply: ["Both pumps were found to be [operable]."]}
  - id: finding.failure_of_people
    pattern: "@failure (to|INF) !(DET|NP.NAMED)"
    skip: true
    examples: {applies: ["It was a [failure] to follow the rules."], does_not_apply: ["There was a [failure] of the pump."]}
  - id: finding.the_wrong_one
    pattern: "DEFINITE @wrong.ATTR"
    skip: true
    examples: {applies: ["They opened the [wrong] valve."], does_not_apply: ["The setting was [wrong]."]}
  - id: finding.verdict_on_symptom
    pattern: "(MEASURABLE.NOUN|leakage) (level|LIGHT)? <helper>* @GOOD|low"
    skip: true
    examples: {applies: ["Pump vibration is [normal]."], does_not_apply: ["Pump flow is [normal]."]}
  - id: finding.health_in_name
    pattern: "@GOOD.ATTR.PROSE.!operable"
    skip: true
    examples: {applies: ["It was replaced with an [acceptable] valve."], does_not_apply: ["The valve was [acceptable]."]}
  - id: finding.looked_for
    pattern: "LOOKING thing:<list>? for (DET|ADJS|EVIDENCE of|STATUS.NOUN AND)* @STATUS.NOUN !(PREP)"
    examples: {applies: ["Inspect boom for [cracks]"], does_not_apply: ["Inspect boom [cracks]"]}
  - id: finding.verdict_on_test
    pattern: "(LOOKING.!PAST|NP.EVENT.!PERIOD) <helper>* @GOOD.OF_FUNCTION.SHORT !(NP)"
    examples: {applies: ["Weekly run [sat]"], does_not_apply: ["Pump [runs well]"]}
  - id: finding.verdict_on_readings
    pattern: "<opening> (DET|ADJS)* NP.reading.!THING <helper>* @GOOD.SHORT"
    examples: {applies: ["All readings are [normal]."], does_not_apply: ["Oil level is [normal]."]}
  - id: finding.setting_or_duty
    pattern: "@SCALAR.ATTR.PROSE|TREND.ATTR.PROSE &(NP.setpoint|NP.function|NP STATUS.NOUN.!STOPPAGE.!alarm)"
    skip: true
    examples: {applies: ["They raised the [low] level setpoint."], does_not_apply: ["The tank had a [low] level."]}
  - id: finding.power_manoeuvre
    pattern: "@reduced.PROSE|reduction.PROSE &(of? NP.power)"
    skip: true
    examples: {applies: ["The unit ran at [reduced] power."], does_not_apply: ["The pump ran at [reduced] flow."]}
  - id: finding.reading_after_dash
    pattern: "thing:NP.PARAMETER BREAK @QUANTITY"
    examples: {applies: ["[Air temperature] - [95 C]"], does_not_apply: ["[Air temperature] [95 C]"]}
  - id: finding.loses_power
    pattern: "<subject> <helper>* @lose.VERB.PROSE &(NP.power !(to))"
    examples: {applies: ["The [bus] [lost] power."], does_not_apply: ["They [lost] [power] to the bus."]}
  - id: finding.fault_of_an_aspect
    pattern: >-
      @BAD.ATTR.PROSE (AND? ATTR|ADJS)*
      (NP.PARTITIVE|NP.ASPECT|NP.configuration|NP.assembly.!PLURAL|NP.test_result|ACTION.NOUN.!LOOKING) (of|in|for) thing:<chain>
    examples:
      applies: ["They cut out the [failed] section of the [hose]."]
      does_not_apply: ["They cut out the [failed] seal of the [pump]."]
  - id: finding.in_a_condition
    pattern: "<subject> (<helper>|ACTION.PAST)+ in DET? @STATUS.ATTR.PROSE &(NP.LIGHT.!THING|NP.state)"
    examples:
      applies: ["The [bearing] was found in a [degraded] condition."]
      does_not_apply: ["The [bearing] was found in a [degraded] pump."]
  - id: finding.harms
    pattern: >-
      !(BE <helper>*|INF|PERSON <helper>*)
      @HARMS|de_energize.PROSE|deenergize.PROSE|damage.VERB.PROSE|rupture.VERB.PROSE|depressurize.PROSE|compromised|disable|overflow.VERB.PROSE|degrade.PROSE.!ATTR|trip.VERB.PROSE.!AS_PARTICIPLE
      &(DET|ADJS.NUM|NP.PLURAL) thing:<things>
    examples: {applies: ["The surge [ruptured] the [tank] and the [pipe]."], does_not_apply: ["The [tank] was [ruptured]."]}
  - id: finding.attribute
    pattern: "(context:NP COMMA? WH? EXHIBIT DET?|context:NP?) @STATUS.ATTR (AND? ATTR|ADJS)* thing:(NP (AND NP !(STATUS|ACTION.NOUN|AUX))*) context:((PREP.!with+ <phrase>)*)"
    final: true
    examples: {applies: ["Replace [cracked] [adaptor] and [tooth]", "[Low] [oil pressure]"], does_not_apply: ["[Adaptor] [cracked]"]}

  # A noun: "seal leak", "leak at the seal", "the seal has a leak"
  - id: finding.action_statement
    pattern: "@RESTORATION.exit"
    examples: {applies: ["The LCO was [exited] at noon."], does_not_apply: ["The pump was [restored] at noon."]}
  - id: finding.operability_restored
    pattern: "(STOP|BOUNDARY|ALSO) NP.ASPECT.!THING <helper>* @RESTORATION"
    examples: {applies: ["Operability was [restored] at noon."], does_not_apply: ["The pump was [restored] at noon."]}
  - id: finding.restored_to
    pattern: "@restore.GOOD to thing:<list>"
    examples: {applies: ["Power was [restored] to the [bus]."], does_not_apply: ["The [bus] was [restored]."]}
  - id: finding.what_was_restored
    pattern: "@ACTIVE ((DET? NP AND)? DET? NP.ASPECT of)? thing:<things>"
    examples: {applies: ["They [restarted] the [pump]."], does_not_apply: ["The [pump] was [restarted]."]}
  - id: finding.of_the_whole
    pattern: "ACTION.PAST <list>? (COMMA|BREAK|ALSO|STOP PRON?) (THEN|LINK|AUX|LOOKING|STATUS.OF_FUNCTION ALSO)* @OF_FUNCTION.!NOUN.TERSE"
    examples: {applies: ["Repaired lug, declared [operable]"], does_not_apply: ["Lug [failed]"]}
  - id: finding.it_trips
    pattern: "ACTION.PAST !STOP* (STOP !STOP*)? (STOP !STOP*)? PRON.it <helper>* (STATUS ALSO <helper>*)? @STOPPAGE.SHORT|NEGATED.SHORT|RESTORATION.SHORT"
    examples: {applies: ["The lug was repaired, but then it [tripped]."], does_not_apply: ["The relay [tripped]."]}
  - id: finding.substance_then_thing
    pattern: "thing:SUBSTANCE @STATUS.NOUN.TERSE !((BREAK|PREP|DET|ADJS)* NAMED) !(PREP DET* THING)"
    examples: {applies: ["[Fuel] [leak]"], does_not_apply: ["[Fuel] [leak] at pump"]}
  - id: finding.kind_of_fault_at_thing
    pattern: >-
      (NP.PARAMETER|NP.SUBSTANCE|NP.UNKNOWN|NP.boundary|NP.material) @STATUS.NOUN.PROSE.!STOPPAGE.!TREND (<helper>|OCCUR|EXHIBIT.PAST)*
      (of|in|on|at|inside|into|through|from) &(DET* ATTR? NP.NAMED) thing:<things>
    examples: {applies: ["There was a pressure [spike] inside the [tank]."], does_not_apply: ["There was a seal [leak] on the [pump]."]}
  - id: finding.past_a_place
    pattern: "thing:<placed> (COMMA|BREAK) <helper>* @BAD.SHORT.!STOPPAGE.!OUTAGE.!ATTR.!TREND.!SCALAR !((PREP|DET)* NP.THING)"
    examples:
      applies: ["Renew [lamp] above gearbox, [blown]", "[Handrail] by the motor - [cracked]"]
      does_not_apply: ["Renew lamp above [gearbox], [blown]", "Renew [lamp] above gearbox, motor [seized]"]
  - id: finding.noun_past_a_place
    pattern: "thing:<placed> @BAD.NOUN.TERSE.!STOPPAGE !((PREP|DET)* NP.THING)"
    examples: {applies: ["[Lamp] above gearbox [failure]"], does_not_apply: ["Lamp above [gearbox] [failure]"]}
  - id: finding.compound
    pattern: "thing:((NP AND)* NP.!SUBSTANCE.!TAG.!ASSET) @STATUS.NOUN context:((PREP+ <phrase>)*)"
    examples: {applies: ["[Pump shaft] [degradation]"], does_not_apply: ["[Oil] [leak] at pump"]}
  - id: finding.noun_of_thing
    pattern: "@STATUS.NOUN|STOPPAGE.ING (AND STATUS.NOUN)* (of|to.!INF) thing:<things>"
    examples: {applies: ["[Rupture] of [pump bearings]", "[Damage] to the [wall]"], does_not_apply: ["[Leak] at the [pump]"]}
  - id: finding.thing_has
    pattern: >-
      <subject> <helper>* (EXHIBIT|with.TERSE|free of) (DET|ADJS|EVIDENCE of|STATUS.NOUN (AND|of)|SUBSTANCE|QUANTITY|past)* @STATUS.NOUN
      !((in|on|at|from) DET* NAMED)
    examples: {applies: ["The [pump] had signs of [leakage]."], does_not_apply: ["The [pump] had a [leak] at the seal."]}
  - id: finding.noun_at_thing
    pattern: >-
      @STATUS.NOUN (AND STATUS.NOUN)* ((of|BE|VERB)? QUANTITY)? (WH|<helper>|OCCUR|REPORT|develop|like PRON|originated|caught|trapped)*
      (in|into|on|at|from|for|across|between|within|with|inside|internal_to|past|through|NEAR|ABOVE|BELOW) thing:<things>
    examples: {applies: ["A [leak] was noticed from the [pump]."], does_not_apply: ["A [leak] stopped the [pump]."]}
  - id: finding.result_of_looking
    pattern: >-
      (LOOKING of? thing:<chain>|thing:<phrase> <helper>* LOOKING) (ALSO|COMMA|BREAK|STOP|with)? (REPORT|EXHIBIT)?
      (DET|ADJS|EVIDENCE of|STATUS.NOUN AND)* @STATUS.NOUN
    examples: {applies: ["Inspected the [impeller] and found no [damage]."], does_not_apply: ["Inspected the [impeller]; the casing had [damage]."]}
  - id: finding.noun_then_thing
    pattern: "@STATUS.NOUN.TERSE (BREAK|ADJS)* thing:NP.NAMED"
    examples: {applies: ["Oil [leak] [pilot filter]"], does_not_apply: ["[Pilot filter] [leak]"]}
  - id: finding.tag_then_noun
    pattern: "thing:(NP.TAG|NP.ASSET) @STATUS.NOUN"
    examples: {applies: ["There was a [P-1A] [trip]."], does_not_apply: ["There was a [P-1A] seal [leak]."]}
  - id: finding.state_of_supply
    pattern: "thing:(SUBSTANCE.!water.!steam) @STATUS.NOUN.!leak.!TREND"
    examples: {applies: ["There was a [power] [loss]."], does_not_apply: ["There was a [steam] [leak]."]}

  # A verb or an adjective: "the seal is leaking"
  - id: finding.loses
    pattern: "@lose.VERB|blew|de_energize.BASE|damage.VERB|destroy.VERB|trip.VERB.!AS_PARTICIPLE thing:(DET* NP.THING.!TAG)"
    examples: {applies: ["The fire [destroyed] the [cable]."], does_not_apply: ["The [cable] was [destroyed]."]}
  - id: finding.trend_without_parameter
    pattern: "!((PARAMETER|SUBSTANCE|STATUS.NOUN|PRON|TERSE|rod|control_rod) (PREP+ <phrase>)* <helper>*) @TREND"
    skip: true
    examples: {applies: ["The workload [increased]."], does_not_apply: ["The oil pressure [increased]."]}
  - id: finding.substance_escapes
    pattern: >-
      NP.SUBSTANCE <helper>* @leak.VERB|weep.VERB|drip.VERB|seep.VERB|spraying|blowing|pour.VERB|escaping (from|at|out_of|through|past|on|in)
      thing:<things>
    examples: {applies: ["Air [leaking] from [line]"], does_not_apply: ["[Line] [leaking] air"]}
  - id: finding.escapes_from
    pattern: "(NP.UNKNOWN|ADJS) <helper>* @leak.VERB|weep.VERB|drip.VERB|seep.VERB|spraying|blowing|pour.VERB|escaping (from|out_of) thing:<things>"
    examples: {applies: ["Naphtha [leaking] from [flange]"], does_not_apply: ["[Flange] [leaking] brine"]}
  - id: finding.second_opinion
    pattern: "STATUS.!NOUN SUBSTANCE? @bad.TERSE"
    skip: true
    examples: {applies: ["Seals leaking dust [bad]"], does_not_apply: ["Seals [bad]"]}
  - id: finding.circumstance
    pattern: "(with|prevent.VERB) thing:<list> (being|LINK)? @STATUS.!NOUN.PROSE"
    examples: {applies: ["The unit entered Mode 4 with the [pump] [inoperable]."], does_not_apply: ["The [pump] was [inoperable]."]}
  - id: finding.did_as_designed
    pattern: "thing:<list> <helper>* (VERB.PAST ALSO)* (FUNCTION.PAST|initiate.PAST|powered|sequenced) !STOP.!JOIN.!SUB.!FINITE*? @AFTERTHOUGHT"
    examples:
      applies: ["The [damper] closed on the test signal [as designed]."]
      does_not_apply: ["The damper closed on the [test signal] [as designed]."]
  - id: finding.ability_of
    pattern: "NP.ability of thing:<list> INF VERB !BOUNDARY.!FINITE* <helper>* @STATUS.!NOUN"
    examples: {applies: ["The ability of the [valve] to close was [degraded]."], does_not_apply: ["The [valve] was [degraded]."]}
  - id: finding.relative_clause
    pattern: "thing:(<phrase> (of <phrase>)?) COMMA? WH <helper>* @STATUS.!NOUN"
    final: true
    examples: {applies: ["They removed the [card] that [failed]."], does_not_apply: ["The [card] [failed]."]}
  - id: finding.some_of_them
    pattern: "of thing:<phrase> (VERB.PAST|ACTION.PAST)? COMMA ADJS.NUM <helper>* @STATUS.!NOUN"
    examples: {applies: ["Of the nine [hangers] checked, two were [bent]."], does_not_apply: ["The [hangers] were [bent]."]}
  - id: finding.said_of_no_thing
    pattern: "<opening> DET* (NP.EVENT|NP.OUTCOME|NP.EVIDENCE|NP.LIGHT|ADJS) <helper>* @BAD.SHORT.!NOUN.!ATTR.!TREND.!SCALAR !(PREP DET* NAMED)"
    examples: {applies: ["Second attempt [failed]"], does_not_apply: ["Second pump [failed]"]}
  - id: finding.predicate_after_modifier
    pattern: >-
      thing:<list> (VERB.PAST.!REPORT.!STATUS.!CUE (PREP|INF VERB)|VERB.ING.PROSE.!REPORT.!STATUS.!CUE.!LINK.!EXHIBIT.!ACTION) <chain>
      AUX.FINITE <helper>* @STATUS.!NOUN
    examples: {applies: ["The [piping] exposed to the spray was [corroded]."], does_not_apply: ["The [piping] was [corroded]."]}
  - id: finding.object_complement
    pattern: "(CAUSES|REPORT|LINK|EXHIBIT|INF VERB|remove.PAST) thing:<list> (INF|to DET?|as)? BE? @STATUS.!NOUN"
    final: true
    examples: {applies: ["The fault rendered the [pump] [inoperable]."], does_not_apply: ["The [pump] was [inoperable]."]}
  - id: finding.acts_beyond_limits
    pattern: "thing:<list> <helper>* (ACTION.PAST ALSO)? (FUNCTION|ACTION.PAST) (at (QUANTITY|NEUTRAL) COMMA?)? QUANTITY? @BEYOND"
    examples:
      applies: ["The [valve] lifted at 90 psig, 4 psig [outside] its range."]
      does_not_apply: ["The [valve] was [outside] its range."]
  - id: finding.predicate
    pattern: >-
      <subject> (<helper>|ADJS.PROSE|QUANTITY COMMA?)* ((STATUS.!NOUN|ACTION.VERB|FUNCTION) ALSO <helper>*)*
      (LOOKING.VERB|FUNCTION.PAST|(to|in|as) DET?)? @STATUS.!NOUN context:((PREP+ <phrase>)*)
    final: true
    examples:
      applies: ["The [card] in the controller [failed].", "[Pump] cavitating and [vibrating]"]
      does_not_apply: ["The card in the [controller] [failed]."]
  - id: finding.found_as_noun
    pattern: "<subject> AUX* BE REPORT @STATUS.NOUN &(STOP|BOUNDARY)"
    examples: {applies: ["The [power supply] has been found [burnout]."], does_not_apply: ["The [operator] found a [leak]."]}
  - id: finding.shared_subject
    pattern: "<clause_subject> ALSO <helper>* (LOOKING.VERB|(to|in|as) DET?)? @STATUS.!NOUN"
    final: true
    examples: {applies: ["The [valve] opened on demand and [failed to reseat]."], does_not_apply: ["The [valve] opened and the pump [tripped]."]}
  - id: finding.after_contrast
    pattern: "<clause_subject> COMMA? but <helper>* (EXHIBIT.PAST (DET|ADJS)*)? @STATUS"
    final: true
    examples: {applies: ["The [pump] started but [tripped]."], does_not_apply: ["The [pump] started but the fan [tripped]."]}

  # In a narrative the subject may lie further off.
  - id: finding.described_after_its_tag
    pattern: "NP.TAG COMMA thing:<list> COMMA <helper>* (STATUS.!NOUN ALSO <helper>*)? @STATUS.!NOUN.!ING.PROSE"
    examples: {applies: ["Then V12, the [inlet valve] to the tank, [failed] at noon."], does_not_apply: ["The [inlet valve] [failed]."]}
  - id: finding.after_an_aside
    pattern: >-
      thing:<list> COMMA (DET|NP|WH|VERB.PAST|PREP) !STOP.!COMMA* COMMA <helper>* (STATUS.!NOUN ALSO <helper>*)?
      @STATUS.!NOUN.!ING.PROSE
    examples: {applies: ["The [relay], a spare from stores, [failed] at noon."], does_not_apply: ["The [relay] [failed] at noon."]}
  - id: finding.how_it_was_done
    pattern: "<subject> <helper>* ACTION.PAST @STATUS.ADJ.PROSE.!ATTR"
    examples: {applies: ["The [check valve] was installed [backwards]."], does_not_apply: ["The [check valve] was [stuck]."]}
  - id: finding.tripped_on
    pattern: "thing:<list> <helper>* STOPPAGE.VERB on DET? @BAD.NOUN.PROSE"
    examples: {applies: ["The [fan] tripped on [overcurrent]."], does_not_apply: ["The [fan] tripped on a breaker [fault]."]}
  - id: finding.prone_to
    pattern: "<subject> <helper>* (ADJS.susceptible|ADJS.vulnerable|ADJS.prone) (to|INF) (DET|ADJS)* @STATUS"
    examples: {applies: ["The [welds] are susceptible to [cracking]."], does_not_apply: ["The [welds] are [cracking]."]}
  - id: finding.behind_a_failure
    pattern: >-
      (STATUS.NOUN of thing:<chain>|thing:NP STATUS.NOUN|thing:<list> <helper>* BAD.!NOUN) <helper>* (DUE_TO|from) (DET|ADJS|STATUS.NOUN
      AND)* @BAD.NOUN.PROSE.!STOPPAGE.!OF_FUNCTION.!GENERIC|degradation.PROSE
    examples: {applies: ["The [bolts] failed due to [fatigue]."], does_not_apply: ["The [bolts] were changed due to [fatigue]."]}
  - id: finding.named_as_the_cause
    pattern: >-
      (CAUSE_NOUN|NP.failure_mechanism) (of|for) ((DET|ADJS)* STATUS.NOUN (of|in|on))? thing:<chain> (STATUS.NOUN)? <helper>+ DUE_TO?
      (DET|ADJS|STATUS.NOUN AND)* @BAD.NOUN.PROSE.!STOPPAGE
    examples:
      applies: ["The cause of the [shaft] failure was [fatigue]."]
      does_not_apply: ["The cause of the delay to the [shaft] was [fatigue]."]
  - id: finding.its_fault
    pattern: "<clause_subject> (BOUNDARY|THEREFORE)+ (its|their) ADJS? @BAD.NOUN.PROSE"
    examples:
      applies: ["The [valves] were tested, and their [leakage] was small."]
      does_not_apply: ["The [valves] were tested, and the [leakage] was small."]
  - id: finding.traced_to_thing
    pattern: >-
      @BAD.NOUN.PROSE (DUE_TO <phrase>)? <helper>+ (EXHIBIT.PAST|sensed|as|coming|originating)* (on|in|at|from|originate_from)
      thing:<things>
    examples: {applies: ["A [leak] due to a crack was found on the [header]."], does_not_apply: ["A [leak] stopped the [pump]."]}

  # Work orders put things in any order.
  - id: finding.happening_at
    pattern: "(DUE_TO|of|REPORT|observing) @BAD.ING.PROSE (on|in|at|within|between|BELOW) thing:<things>"
    examples: {applies: ["It tripped due to [leaking] at the [flange]."], does_not_apply: ["The [flange] was [leaking]."]}
  - id: finding.nearest_before
    pattern: "thing:(NP.THING.!TAG.!SUBSTANCE.!PARAMETER) !STOP.!CUE.!SUB*? @STATUS.TERSE"
    examples: {applies: ["Replace [transmission] - [cracked]"], does_not_apply: ["[Transmission] replaced. [Cracked]."]}
  - id: finding.verdict_first
    pattern: "<opening> @GOOD.OF_FUNCTION &(COMMA)"
    examples: {applies: ["[Seats properly], no reverse flow"], does_not_apply: ["Disc [seats properly]"]}
  - id: finding.nearest_after
    pattern: >-
      @STATUS.TERSE.!STOPPAGE.!RESTORATION.!OUTAGE.!jam.!NEGATED !STOP.!CUE.!SUB.!REPORT.!with.!no*?
      thing:(NP.THING.!TAG.!SUBSTANCE)
    examples: {applies: ["[Leaking] at [flange]"], does_not_apply: ["[Flange] [leaking]"]}
  - id: finding.subject_left_out
    pattern: >-
      (STOP|COMMA|BREAK|ALSO|JOIN|but|THEN|LOOKING|run|surveillance) PRON? <helper>* (VERB.PAST.!STATUS.!CUE (to|INF)?)? DET?
      @STATUS.!NOUN.!TREND.!NEUTRAL.!SCALAR.!ATTR
    examples: {applies: ["[Failed to close] from the control room."], does_not_apply: ["The witness makes a test count as [acceptable] here."]}
  - id: finding.restored_somehow
    pattern: "@RESTORATION"
    examples: {applies: ["They signed for its being [returned to service] at the time."], does_not_apply: ["The pump was [restored] at noon."]}
  - id: finding.stray_health
    pattern: "@STATUS.PROSE.!NOUN.!SHORT|STATUS.PROSE.GOOD|TREND|SCALAR.PROSE|PREDICATIVE.PROSE"
    skip: true
    examples: {applies: ["They talked about how [acceptable] that might be."], does_not_apply: ["The valve was [acceptable]."]}
  - id: finding.paperwork
    pattern: "NP.!THING @STATUS.NOUN.PROSE"
    skip: true
    examples: {applies: ["There was a procedure [deficiency]."], does_not_apply: ["There was a valve [deficiency]."]}
  - id: finding.of_paperwork
    pattern: "@STATUS.NOUN.PROSE (of|in|to) DET* (ADJS|ATTR)* (NP.!THING|VERB)"
    skip: true
    examples: {applies: ["There was a [lack] of training."], does_not_apply: ["There was a [lack] of oil."]}
  - id: finding.no_subject
    pattern: "@STATUS"
    examples: {applies: ["The [cavitation] was noticed."], does_not_apply: ["Engine [will not start]"]}
