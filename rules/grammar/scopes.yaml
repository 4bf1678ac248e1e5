# What a cue says about the words near it. Its scope runs in `direction` for at most `reach` words, ends at any word or
# class in `stop_at`, and, if `through` is given, passes only those. `targets` limits what it can apply to.
scopes:
  - id: negation.no
    kind: negation
    cue: [no, without, free of, free from, absence of, neither, nor, nil, zero, not any, no more, no further]
    targets: STATUS.NOUN|STATUS.ATTR|ACTION.NOUN|CAUSE_NOUN
    through: [NP, ADJS, STATUS.NOUN, ATTR, of, or, nor, LISTED, any, a, an, free, more, further]
    unless: [no longer, no good]
    examples:
      applies: ["No sign of [leakage] at the pump seal.", "No cracks, leaks or [corrosion]"]
      does_not_apply: ["No signs of wear but shaft is [cracked].", "[Vibration] reported; no sign of damage."]
  - id: negation.no_subject
    kind: negation
    cue: [no, neither, none of]
    targets: STATUS.!NOUN.!ATTR.!NEGATED|ACTION.PAST
    through: [NP, ADJS, DET, of, or, nor, AUX, REPORT, LINK, STATUS.NOUN.PROSE]
    unless: [no longer, no good]
    examples:
      applies: ["Neither valve was [operable]."]
      does_not_apply: ["No spares and the valve is [leaking]."]
  - id: negation.no_effect
    kind: negation
    cue: [no, neither, none of]
    targets: CAUSES.PROSE|DUE_TO.PROSE
    through: [NP, ADJS, DET, PREP, AND, AUX, REPORT, OCCUR, VERB.ING, STATUS.NOUN, EFFECT_NOUN]
    unless: [no longer, no good]
    examples:
      applies: ["There were no safety consequences [as a result of] the event."]
      does_not_apply: ["No flow [due to] blocked strainer"]
  - id: negation.not
    kind: negation
    cue: [not, never, no longer, isn't, wasn't, aren't, weren't, doesn't, didn't, don't, hasn't, haven't, won't, cannot, can't, unlikely to]
    through: [AUX, INF, LINK, REPORT, EXHIBIT, DET, EVIDENCE, of, or, as, ADJS, STATUS.NOUN, ACTION.PAST, VERB.PAST.LINK]
    unless: [not only, not rule out, cannot rule out, can't rule out, not exclude, cannot exclude, can't exclude]
    examples:
      applies: ["The seal is not [leaking].", "The trip was not [caused by] the relay."]
      does_not_apply: ["Fan not running and [noisy]"]
  - id: negation.not_found
    kind: negation
    cue: [not found, not observed, not seen, not detected, not present, not evident, not identified, not noted, none found, nil, did not occur]
    direction: backward
    targets: STATUS.NOUN
    through: [AUX, PREP, DET, NP, BREAK]
    examples:
      applies: ["[Leakage] was not observed."]
      does_not_apply: ["Seal [leak], spare not found"]
  - id: negation.ruled_out
    kind: negation
    cue: [ruled out, can be ruled out, could be ruled out, can be completely ruled out, can be entirely ruled out, can be fully ruled out]
    direction: backward
    targets: STATUS.NOUN|STATUS.ATTR|STATUS.ING
    through: [AUX, PREP, DET, NP, ADJS, ATTR, BREAK, or, LISTED]
    stop_at: [NOT, MODAL, INF, not, never, yet, cannot, can't, couldn't, hasn't, haven't, wasn't, weren't, isn't, being, to]
    unless: [ruled out a, ruled out an, ruled out any, ruled out the, ruled out as]
    examples:
      applies: ["A [bent] stem was ruled out.", "[Cavitation] can be ruled out."]
      does_not_apply: ["A [bent] stem has not been ruled out.", "Stem [bent], cavitation ruled out"]
  - id: negation.all_ruled_out
    kind: negation
    cue: [were ruled out, have been ruled out, were both ruled out, were all ruled out, both ruled out, all ruled out]
    direction: backward
    targets: STATUS.NOUN.!GIVEN|STATUS.ATTR.!GIVEN
    through: [PREP, DET, NP, ADJS, ATTR, AND, STATUS.NOUN]
    stop_at: [JOIN, as, for, during, after]
    examples:
      applies: ["Coupling [wear] and a bent shaft were ruled out."]
      does_not_apply: ["As causes of the [noise], wear and a bent shaft were ruled out."]
  - id: negation.ruled_out_as_cause # "the leak" is there all the same
    kind: negation
    cue: [ruled out as]
    direction: backward
    targets: STATUS.NOUN.!GIVEN|STATUS.ATTR.!GIVEN
    through: [AUX, PREP, DET, NP, ADJS, ATTR, or]
    stop_at: [NOT, INF, not, never, yet, cannot, can't, couldn't, hasn't, haven't, wasn't, weren't, isn't, being, to]
    examples:
      applies: ["Gear [wear] was ruled out as a cause."]
      does_not_apply: ["The oil [leak] was ruled out as the cause."]
  - id: negation.excluded
    kind: negation
    cue: [was excluded, were excluded, has been excluded, have been excluded, can be excluded, was discounted, has been discounted]
    direction: backward
    targets: STATUS.NOUN
    through: [PREP, DET, NP]
    unless: [was excluded from, were excluded from, has been excluded from, have been excluded from, can be excluded from]
    examples:
      applies: ["Shaft [misalignment] was excluded."]
      does_not_apply: ["The seal [leak] was excluded from the work scope."]
  - id: negation.rules_out
    kind: negation
    cue: [ruled out, rules out]
    targets: STATUS.NOUN|STATUS.ATTR
    through: [DET, NP, ADJS, ATTR, of, or, any]
    unless: [not ruled out, not yet ruled out, never ruled out, hasn't ruled out, haven't ruled out]
    examples:
      applies: ["The inspection ruled out a [bent] stem."]
      does_not_apply: ["We have not ruled out a [bent] stem.", "Cavitation ruled out, [bent] stem found"]
  - id: negation.found_normal
    kind: negation
    cue: [normal, acceptable, okay, ok, satisfactory, low, good, within, back to normal, back to baseline, returned to normal,
      at baseline, fine, in specification, back down]
    direction: backward
    targets: MEASURABLE.NOUN|leakage
    through: [AUX, LINK, REPORT, LIGHT, level, BREAK, TIME]
    examples:
      applies: ["Pump [vibration] is normal."]
      does_not_apply: ["Pump [vibration], flow normal"]
  - id: negation.ended
    kind: negation
    cue: [stopped, ceased, has gone, is gone, eliminated, cleared, resolved, gone, disappeared, went away, cured, fixed]
    direction: backward
    targets: STATUS.NOUN|STATUS.ING
    through: [AUX, BREAK, now]
    examples:
      applies: ["The seal [leak] has stopped."]
      does_not_apply: ["Seal [leak], pump stopped"]

  - id: negation.no_chance
    kind: negation
    cue: [no time to, no time for, unable to, could not, couldn't, can't, cannot, did not get to, no parts to, no need to, declined to, decided not to]
    targets: ACTION
    through: [AUX, DET, NP, INF]
    examples:
      applies: ["No time to [replace] the seal"]
      does_not_apply: ["No time lost, [replaced] the seal"]
  - id: negation.called_off
    kind: negation
    cue: [deferred, postponed, cancelled, canceled, not done, not completed, not performed, not required, not needed, rejected, denied,
      declined, refused, put off, on hold]
    direction: backward
    targets: ACTION.!PAST
    stop_at: [SUB, JOIN, ACTION]
    reach: 8
    examples:
      applies: ["Seal [replacement] deferred"]
      does_not_apply: ["Seal [replaced], test deferred"]

  - id: conjecture.modal
    kind: conjecture
    cue: [may, might, could, would, can, potentially, possibly, perhaps, maybe, potential for, potential to, the potential of, possibility of, risk of, hypothetically]
    stop_at: [but, ";", however, although, because, TIME]
    unless: [could not, would not, can not]
    examples:
      applies: ["The cracks could have caused pump [failure]."]
      does_not_apply: ["The [cracks] could have caused pump failure.", "The valve [could not be opened]."]
  - id: conjecture.future
    kind: conjecture
    cue: [will, going to, about to, expected to, anticipated to, predicted to, foreseen to, liable to, prone to, susceptible to, vulnerable to]
    targets: STATUS.!ATTR.!NEGATED|CUE
    through: [AUX, INF, CAUSES, DET, NP]
    unless: [will not]
    examples:
      applies: ["The pump will [fail]."]
      does_not_apply: ["They will replace the [failed] pump.", "Engine [will not start]"]
  - id: conjecture.hedge
    kind: conjecture
    cue: [likely, unlikely, probably, probable, apparently, presumably, presumed, suspect, suspected, suspects, believed,
      thought to, assumed, appear, appears, appeared, seem, seems, seemed, looks like, sounds like, postulated, hypothetical,
      plausible, feasible, uncertain, is possible, thinks, think, reckon, reckons, suspicion of, not sure if, not sure whether,
      unsure if, a chance, chance that, unverified, unconfirmed]
    stop_at: [but, ";", however, although, JOIN, COMMA, WH.which]
    targets: "!GIVEN"
    examples:
      applies: ["This is most likely due to [low] flow.", "Suspect bearing [worn]"]
      does_not_apply: ["The [vibration] appears to be causing the noise."]
  - id: conjecture.adjective
    kind: conjecture
    cue: [possible, potential, impending, imminent, upcoming, looming, brewing, forthcoming, anticipated, foreseen, future]
    through: [NP, ADJS, ATTR, STATUS.NOUN, or]
    unless: [potential transformer, ground potential]
    examples:
      applies: ["Possible bearing [failure]"]
      does_not_apply: ["Replace if possible, seal is [leaking]"]
  - id: conjecture.afterthought
    kind: conjecture
    cue: ["?", "??", "???", suspected, is possible, is likely, is expected, is one possibility, is a possibility]
    direction: backward
    reach: 4
    stop_at: [BOUNDARY, INF]
    targets: STATUS
    unless: [is likely due, is likely from, is likely caused, is likely the, is likely to]
    examples:
      applies: ["Bearing [worn]?", "Bearing [failure] is suspected."]
      does_not_apply: ["Seal [leaking], bearing worn?"]
  - id: conjecture.condition
    kind: conjecture
    cue: [if, unless, during a postulated, in the event of, in the event that, in case of, whether, assuming]
    stop_at: [";", but]
    examples:
      applies: ["If the pump [overheats], stop it."]
      does_not_apply: ["The pump [overheats]; stop it if needed."]
  - id: conjecture.ruled_out
    kind: conjecture
    cue: [not due to, not caused by, not the result of, rather than]
    targets: STATUS
    stop_at: [BOUNDARY, AUX.FINITE]
    examples:
      applies: ["The noise was not caused by bearing [wear]."]
      does_not_apply: ["The [noise] was not caused by bearing wear."]
  - id: conjecture.not_ruled_out
    kind: conjecture
    cue: [not ruled out, not yet ruled out, not been ruled out, not yet been ruled out, never ruled out, be ruled out, being ruled out,
      hasn't been ruled out, haven't been ruled out, wasn't ruled out, weren't ruled out, isn't ruled out, not excluded,
      not been excluded, not yet been excluded, not be excluded, cannot be excluded, can't be excluded, couldn't be excluded,
      not be discounted, cannot be discounted, can't be discounted, be completely ruled out, be entirely ruled out, be fully ruled out,
      not been completely ruled out, not been entirely ruled out, not been fully ruled out]
    direction: backward
    targets: STATUS.NOUN|STATUS.ATTR|STATUS.ING
    through: [AUX, NOT, NEED, INF, PREP, DET, NP, ADJS, ATTR, BREAK, or, LISTED, yet]
    unless: [can be ruled out, could be ruled out, can be completely ruled out, can be entirely ruled out, can be fully ruled out]
    examples:
      applies: ["A [bent] stem cannot be ruled out.", "Gear [wear] has not been excluded."]
      does_not_apply: ["Gearbox [noisy], wear not ruled out", "Gear [wear] can be ruled out."]
  - id: conjecture.cannot_rule_out
    kind: conjecture
    cue: [not rule out, cannot rule out, can't rule out, couldn't rule out, unable to rule out, not ruled out, not yet ruled out,
      hasn't ruled out, haven't ruled out, cannot exclude, not exclude, can't exclude]
    targets: STATUS
    through: [DET, NP, ADJS, ATTR, STATUS.NOUN, of, or, that, AUX]
    examples:
      applies: ["We cannot rule out a [bent] stem."]
      does_not_apply: ["Cannot rule out wear, gearbox [noisy]"]
  - id: conjecture.averted
    kind: conjecture
    cue: [to prevent, to avoid, to preclude, to protect, to mitigate, prevent, avoid]
    targets: STATUS
    stop_at: [BOUNDARY, AUX.FINITE]
    unless: [to prevent recurrence, to preclude recurrence]
    examples:
      applies: ["The unit was stopped to prevent generator [damage]."]
      does_not_apply: ["To prevent a trip, the [failed] relay was replaced."]

  - id: pending.future
    kind: pending
    cue: [will, shall, should, must, would, may, might, could, to be, need, needs, needed, require, requires, request, requested,
      recommend, recommended, plan to, plans to, planned, scheduled, awaiting, await, pending, being, please, until, if, yet to,
      attempted, tried, unable to, no time to, to have, to get, requesting, quote for, quote to, planned corrective actions,
      planned actions, long term corrective actions, to allow, to permit, to support, to effect, to facilitate,
      consideration of, considering, to periodically, procedure to, procedures to, decision to, attempt to, attempts to]
    stop_at: [";", but, JOIN, WH, when, was, were]
    targets: ACTION
    unless: [until we, until they, found to have, appears to have, seems to have, as required, as needed, to prevent recurrence,
      of scheduled, during scheduled, during a scheduled, during planned, during a planned, following planned, following scheduled,
      for a scheduled, after planned, after scheduled, for planned maintenance, for scheduled maintenance]
    examples:
      applies: ["The valve will be [repaired].", "Seal needs to be [replaced]"]
      does_not_apply: ["The valve was [repaired] and will be tested."]
  - id: pending.afterwards
    kind: pending
    cue: [required, needed, requested, planned, scheduled, pending, outstanding, in progress, recommended]
    direction: backward
    targets: ACTION.!PAST
    stop_at: [BOUNDARY, as]
    unless: [the required, a required, the scheduled, a scheduled, the planned, a planned, of scheduled, of required,
      planned maintenance, scheduled maintenance]
    examples:
      applies: ["Seal [replacement] required"]
      does_not_apply: ["[Replace] rollers as required"]
  - id: pending.questioned
    kind: pending
    cue: ["?", "??", "???"]
    direction: backward
    reach: 4
    targets: ACTION.PAST
    stop_at: [BOUNDARY, STATUS, ACTION]
    unless: ["? yes", "? y"]
    examples:
      applies: ["Belt [replaced]? Not known"]
      does_not_apply: ["Belt [replaced]? Yes"]
  - id: done.reported
    kind: done
    cue: [completed, complete, done, performed, conducted, carried out, finished, were complete, was complete]
    direction: backward
    targets: ACTION
    stop_at: [SUB, WH, JOIN, to be, MODAL, not, INF]
    reach: 18
    examples:
      applies: ["Seal [replacement] completed", "The [inspection] of the pump was performed."]
      does_not_apply: ["Seal [replacement] not completed"]
  - id: done.bore_fruit
    kind: done
    cue: [revealed, showed, identified, made]
    direction: backward
    targets: ACTION.!BASE|ACTION.TERSE
    stop_at: [SUB, WH, JOIN, to be, MODAL, not, INF]
    reach: 18
    examples:
      applies: ["[Repairs] to the casing were made."]
      does_not_apply: ["A way to [repair] the casing was identified."]
  - id: done.looking_back
    kind: done
    cue: [completed, performed, conducted, carried out, finished, after, following, since, included, made]
    targets: ACTION.NOUN|ACTION.ING
    through: [DET, NP, ADJS, AND, ACTION, of]
    examples:
      applies: ["Completed seal [replacement]", "The pump ran well after the seal [replacement]."]
      does_not_apply: ["The pump leaked before the seal [replacement]."]

  - id: done.corrective_actions
    kind: done
    cue: [actions included, action included, actions taken, action taken, completed corrective actions, actions were to,
      action was to, immediate corrective actions, immediate corrective action, completion of, actions completed,
      action taken includes, actions taken include, actions consisted of, actions were, action was, recurrence include, recurrence included,
      action was taken to, actions were taken to, action for this event was, action taken was, action consisted of,
      actions for this event included, actions consist of, actions taken to date]
    targets: ACTION
    stop_at: [will, PLAN, scheduled, planned]
    unless: [planned corrective actions, planned actions, future corrective actions, planned corrective action,
      correct action was]
    examples:
      applies: ["The immediate corrective action was to [replace] the card."]
      does_not_apply: ["Corrective actions will include [replacing] the card."]
  # In the present tense the list mixes what is done with what is planned. Only mending what broke is taken as done.
  - id: done.repair_among_actions
    kind: done
    cue: [actions include, action includes, actions for this event include]
    targets: repair|rework|weld_repair
    stop_at: [will, PLAN, scheduled, planned]
    unless: [planned corrective actions, planned actions, future corrective actions, planned corrective action]
    examples:
      applies: ["Corrective actions include [repairing] the cable."]
      does_not_apply: ["Corrective actions include [modifying] the cable tray."]
  - id: done.means
    kind: done
    cue: [by]
    targets: ACTION.ING
    through: [ACTION, AND]
    examples:
      applies: ["They cured it by [replacing] the bolt."]
      does_not_apply: ["They talked of [replacing] the bolt."]
  - id: persistence.still
    kind: persistence
    cue: [still, continues, continued, persists, remains, recurring, returned, remain, remained, continue, continuing, persist,
      persisting, ongoing]
    direction: both
    reach: 3
    stop_at: [BOUNDARY]
    unless: [returned to]
    examples:
      applies: ["Replaced seal, still [leaking]"]
      does_not_apply: ["Seal [leaking], still waiting for parts"]
  - id: as_found.old_part
    kind: as_found
    cue: [old, removed, original, as found, had been, previously]
    stop_at: [BOUNDARY]
    reach: 8
    examples:
      applies: ["Replaced seal. Old seal was [cracked]."]
      does_not_apply: ["Replaced seal. New seal was [cracked]."]
  - id: severity.slight
    kind: slight
    cue: [slight, slightly, minor, small, little, faint, mild, minimal, negligible, hairline, trace of, tiny, to some degree, a bit, somewhat, marginally]
    direction: both
    reach: 3
    through: [NP, ADJS, AUX]
    examples:
      applies: ["Slight seal [leak]", "Seal [leaking] slightly"]
      does_not_apply: ["[Leak] at small pump"]
  - id: severity.severe
    kind: severe
    cue: [severe, severely, major, heavy, heavily, badly, serious, seriously, significant, significantly, extensive, extreme, extremely, gross,
      massive, excessive, excessively, very, large, profusely, violent, violently, substantial, catastrophic]
    direction: both
    reach: 3
    through: [NP, ADJS, AUX]
    examples:
      applies: ["Severe bearing [vibration]", "Seal [leaking] badly"]
      does_not_apply: ["[Leak] at large pump"]
