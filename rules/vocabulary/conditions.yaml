# What can be said of a thing's health.
#   state: healthy, degraded (the default), failed, or neutral.
#   kind:  damage needs a repair; a symptom (the default) may go with its cause; function is cleared by a good run.
# Classes: GENERIC says that something is wrong but not what; SCALAR needs a parameter or substance;
# MEASURABLE is no fault when only its reading is given;
# LINE_UP is a fault only in a work order; PREDICATIVE counts only after its subject; NAMING is part of a name when a noun follows ("trip valve").

failure_modes: # after ISO 14224, annex B
  AIR: abnormal instrument reading
  BRD: breakdown
  ERO: erratic output
  FTC: failure to close on demand
  FTF: failure to function on demand
  FTO: failure to open on demand
  FTS: failure to start on demand
  STP: failure to stop on demand
  HIO: high output
  LOO: low output
  LEK: leakage
  NOI: noise
  OHE: overheating
  PDE: parameter deviation
  PLU: plugged or choked
  SER: minor in-service problems
  SPO: spurious operation
  STD: structural deficiency
  UST: spurious stop
  VIB: vibration
  OTH: other
  UNK: unknown

conditions:
  # Loss of function
  - id: condition.failure
    state: failed
    kind: function
    failure_mode: BRD
    nouns: [failure, breakdown, fail, inoperability, unavailability, nonfunctionality, malfunction, failure mode, common cause failure]
    verbs: [fail, break down, malfunction, pack up, give out]
    adjectives: [inoperable, inoperative, unserviceable, unavailable, nonfunctional, non functional, non operational,
      unresponsive, unusable, out of order, out of action, no good, defeated, incapable, kaput, stuffed, knackered, died]
  - {id: condition.dead, state: failed, kind: function, failure_mode: BRD, classes: [PREDICATIVE], adjectives: [dead, offline]}
  - {id: condition.out_of_service, state: failed, kind: function, failure_mode: BRD, classes: [LINE_UP], adjectives: [out of service]}
  - {id: condition.no_function, state: failed, kind: function, failure_mode: FTF}
  - {id: condition.spurious_operation, kind: function, failure_mode: SPO}
  - {id: condition.out_of_position, kind: function, failure_mode: OTH}
  - {id: condition.poor_function, kind: function, failure_mode: ERO}
  - id: condition.trip
    state: failed
    kind: function
    failure_mode: UST
    classes: [NAMING, STOPPAGE]
    nouns: [trip, scram, lockout]
    verbs: [trip, trip out, scram, stall, halt, cut out, drop out, conk out]
  - id: condition.loss
    state: failed
    kind: function
    failure_mode: LOO
    nouns: [loss, interruption, blackout]
    verbs: [lose, interrupt, de energize, deenergize, de energise]
  - id: condition.seizure
    state: failed
    kind: damage
    failure_mode: BRD
    nouns: [seizure]
    verbs: [seize, seize up, jam, lock up]
    adjectives: [stuck, stuck open, stuck closed, stuck shut, stuck on, bogged]
  - id: condition.rupture
    state: failed
    kind: damage
    failure_mode: STD
    nouns: [rupture, explosion, blowout, collapse, breach]
    verbs: [rupture, burst, explode, collapse, blow up]
    adjectives: [blown, blew, blown out]
  - id: condition.breakage
    state: failed
    kind: damage
    failure_mode: STD
    nouns: [fracture, breakage]
    verbs: [fracture, snap, shatter, shear, sever, disintegrate, destroy]
    adjectives: [broken, broke, broken off, busted, smashed, shredded, wiped]
  - {id: condition.burnout, state: failed, kind: damage, failure_mode: OHE, nouns: [burnout], verbs: [burn out, melt], adjectives: [burnt, burned, fried]}
  - {id: condition.fire, state: failed, kind: damage, failure_mode: OHE, classes: [NAMING], nouns: [fire], adjectives: [on fire], verbs: [catch fire]}

  # Damage
  - id: condition.crack
    kind: damage
    failure_mode: STD
    nouns: [crack, cracking, fissure, flaw, fatigue, stress corrosion cracking, igscc, pwscc]
    verbs: [crack]
  - id: condition.hole
    kind: damage
    failure_mode: STD
    nouns: [pinhole, pin hole, hole, puncture, tear, perforation, pore, void, gouge, dent, scratch, nick]
    adjectives: [holed, punctured, torn, split, ripped, perforated, dented, gouged, scratched, chipped, cut, pinched, crushed, frayed, kinked, nicked]
  - id: condition.wear
    kind: damage
    failure_mode: STD
    classes: [NAMING]
    nouns: [wear, erosion, abrasion, scoring, galling, fretting, spalling, pitting, thinning, wall thinning, chafing, play, backlash]
    verbs: [wear, wear out, wear through, erode, chafe, gall, spall, abrade, rub, rub through, flog out]
    adjectives: [scored, pitted, stripped, bald, perished, glazed, thinned]
  - id: condition.corrosion
    kind: damage
    failure_mode: STD
    nouns: [corrosion, rust, oxidation, embrittlement]
    verbs: [corrode, rust, rust out, oxidize, oxidise]
    adjectives: [rusty, brittle, embrittled]
  - id: condition.deformation
    kind: damage
    failure_mode: STD
    nouns: [deflection, deformation, distortion, bulge, buckling, runout, warpage, swelling]
    verbs: [delaminate, deform, distort, warp, buckle, bulge, sag, deflect]
    adjectives: [bent, twisted, bowed, stretched, swollen, out of round]
  - id: condition.misalignment
    kind: damage
    failure_mode: VIB
    nouns: [misalignment, imbalance, unbalance, mismatch]
    adjectives: [misaligned, unbalanced, imbalanced, mismatched, out of alignment, out of balance, out of adjustment,
      misadjusted, off center, undersized, oversized, mispositioned, miswired, out of position, cocked, adrift, unsupported]
  - id: condition.looseness
    kind: damage
    failure_mode: SER
    nouns: [looseness, loosening]
    verbs: [come loose, work loose, fall off, fall out, come out, pull out, back out, come apart, dislodge, detach]
    adjectives: [came off, loose, loosened, ajar, propped open, separated, slack, disconnected, unplugged, unlatched, sprung, unseated, hanging]
  - {id: condition.missing, kind: damage, failure_mode: SER, adjectives: [missing, absent]}
  - id: condition.damage
    kind: damage
    failure_mode: STD
    classes: [GENERIC]
    nouns: [damage, defect]
    verbs: [damage]
  - id: condition.degradation
    kind: damage
    failure_mode: OTH
    classes: [GENERIC]
    nouns: [degradation, deterioration, decay, aging, ageing]
    verbs: [degrade, deteriorate, weaken]
    adjectives: [aged, out of date, expired, impaired, compromised, fatigued, overstressed]
  - id: condition.electrical_fault
    kind: damage
    failure_mode: OTH
    nouns: [short circuit, ground fault, earth fault, open circuit, arcing, flashover, shorting, sparking, arc flash, hot short, electrical fault]
    verbs: [short out, short circuit, arc, earth out, flash over]
    adjectives: [shorted, shorting, sparking, grounded, open circuited]
  - {id: condition.short, kind: damage, failure_mode: OTH, classes: [NAMING, COUNTABLE], nouns: [short, ground]}
  - id: condition.blockage
    kind: damage
    failure_mode: PLU
    nouns: [blockage, clog, clogging, plugging, fouling, obstruction, buildup, build up, accumulation, icing, scaling, silting, air binding]
    verbs: [clog, foul, choke, obstruct, block up, ice up, freeze]
    adjectives: [blocked, congested, scaled up, blocking, plugged, restricted, gas bound, air bound, lodged, bound up, mechanically bound]
  - id: condition.contamination
    failure_mode: OTH
    nouns: [contamination, ingress, intrusion, discoloration, discolouration, condensation, foreign material]
    verbs: [contaminate]
    adjectives: [dirty, milky, cloudy, discolored, discoloured, emulsified, flooded, wetted, submerged]

  # Symptoms
  - id: condition.leak
    failure_mode: LEK
    nouns: [leak, leakage, seepage, weepage, inleakage, leak by, blow by, puddle, spill, spillage, overflow]
    verbs: [leak, leak by, spill, overflow]
    adjectives: [leaky, spraying, spewing, squirting]
  - {id: condition.passing, failure_mode: LEK, classes: [LINE_UP], adjectives: [bypassing, exhausting, blowing, passing]}
  - {id: condition.slight_leak, failure_mode: LEK, severity: slight, verbs: [weep, seep, drip, ooze], nouns: [weep, drip]}
  - id: condition.vibration
    failure_mode: VIB
    classes: [NAMING, MEASURABLE]
    nouns: [vibration, wobble, resonance, chatter, water hammer, pulsation]
    verbs: [vibrate, shake, wobble, shudder, chatter, judder]
  - id: condition.noise
    failure_mode: NOI
    classes: [NAMING, MEASURABLE]
    nouns: [noise, rattle, squeal, knock, whine, rumble]
    verbs: [rattle, squeal, squeak, screech, knock, whine, rumble, growl, bang, clunk, hiss, hum, buzz]
    adjectives: [noisy, grinding]
  - {id: condition.cavitation, failure_mode: NOI, nouns: [cavitation], verbs: [cavitate]}
  - id: condition.overheating
    failure_mode: OHE
    nouns: [overheating, overtemperature, over temperature, hot spot, overheat, burning smell]
    verbs: [overheat, over heat, scorch, char, boil over]
    adjectives: [smoking, smouldering, smoldering]
  - {id: condition.smoke, failure_mode: OHE, classes: [NAMING], nouns: [smoke]}
  - {id: condition.hot, failure_mode: OHE, classes: [PREDICATIVE], adjectives: [hot, warm]}
  - id: condition.overload
    failure_mode: HIO
    classes: [NAMING]
    nouns: [overload, overloading, overspeed, overcurrent, overvoltage, overpressure, overcharge, overstress]
    verbs: [overload, overcharge, overfill, overgrease, overtighten, overpressurize, over rev]
  - {id: condition.undersupply, failure_mode: LOO, classes: [NAMING], nouns: [undervoltage, under voltage, underfrequency, starvation, lack, shortage], verbs: [starve, derate, depressurize]}
  - id: condition.sticking
    failure_mode: ERO
    nouns: [binding, sticking, slippage, stiction]
    adjectives: [sticking, sticky, binding, slipping, dragging, creeping, bogging, sluggish, stiff]
  - {id: condition.running_down, failure_mode: LOO, classes: [LINE_UP], adjectives: [discharging, emptying]}
  - id: condition.erratic
    failure_mode: ERO
    nouns: [oscillation, fluctuation, instability, transient, perturbation, excursion, spike, drift, misfire, misoperation, disturbance]
    verbs: [oscillate, pulse, fluctuate, hunt, drift, spike, flicker, misfire, play up]
    adjectives: [erratic, unstable, surging, flashing, unreliable, jerky, cutting in and out]
  - {id: condition.misreading, failure_mode: AIR, adjectives: [inaccurate, out of calibration, erroneous, off scale, pegged, miscalibrated], nouns: [false reading, false alarm, false indication]}
  - {id: condition.high, failure_mode: PDE, classes: [SCALAR], adjectives: [high, elevated, excessive, excess, too high, high high, too much]}
  - id: condition.low
    failure_mode: PDE
    classes: [SCALAR]
    adjectives: [low, insufficient, inadequate, too low, low low, reduced, not enough, less than adequate, weak, underperforming, struggling]
  - {id: condition.abnormal, failure_mode: PDE, classes: [SCALAR], adjectives: [abnormal, anomalous, unusual, irregular, uneven, poor, improper, undesirable, unwanted]}
  - {id: condition.rising, failure_mode: PDE, classes: [TREND], nouns: [increase, rise], verbs: [increase, rise, climb, trend up, creep up]}
  - id: condition.falling
    failure_mode: PDE
    classes: [TREND]
    nouns: [decrease, drop, reduction, decline, dip]
    verbs: [decrease, drop, fall, decline, dip, trend down]
  - id: condition.out_of_limits
    failure_mode: PDE
    adjectives: [out of tolerance, out of specification, out of range, out of limits, unacceptable, unsatisfactory, unsuitable, inadmissible, nonconforming]
  - {id: condition.off_normal, failure_mode: SER, classes: [PREDICATIVE], adjectives: [slow, tight, flat, empty, dry, wet, rough, soft, heavy, hard]}
  - {id: condition.alarm, failure_mode: AIR, classes: [NAMING, CASUAL], nouns: [alarm, warning], adjectives: [alarming, in alarm, coming up, coming on, staying on]}
  - id: condition.problem
    failure_mode: UNK
    classes: [GENERIC]
    nouns: [fault, problem, issue, error, trouble, anomaly, abnormality, deficiency]
    adjectives: [faulty, faulted, faulting, defective, bad, incorrect, wrong, suspect, deficient]

  # Health
  - {id: condition.integrity, state: healthy, kind: damage}
  - id: condition.operable
    state: healthy
    kind: function
    adjectives: [operable, available, operational, functional, serviceable, capable, usable, reestablished, back in service, unaffected, uninterrupted]
  - {id: condition.works, state: healthy, kind: function}
  - id: condition.good_condition
    state: healthy
    kind: damage
    adjectives: [intact, undamaged, acceptable, satisfactory, okay, ok, healthy, in good condition, in good order,
      good condition, acceptable condition, satisfactory condition, like new, untouched]
  - {id: condition.normal, state: healthy, classes: [PREDICATIVE], adjectives: [normal, stable, good, steady, adequate, sufficient, cold, cool]}
  - {id: condition.improving, state: healthy, classes: [TREND], verbs: [improve, recover]}
  - {id: condition.within_limits, state: healthy, adjectives: [in tolerance, in specification, in range]}
  - {id: condition.leak_tight, state: healthy, adjectives: [leak tight, leak free, leaktight]}

  # Neither good nor bad
  - {id: condition.reading, state: neutral}
  - {id: condition.unchanged, state: neutral, classes: [PREDICATIVE], adjectives: [unchanged, constant]}

words:
  # What equipment is meant to do. Denied, each is a failure: "will not start", "not holding".
  - {id: function.start, classes: [FUNCTION], failure_mode: FTS, verbs: [start, restart, crank, turn on, fire up, power up, energize, energise, boot, auto start]}
  - {id: function.stop, classes: [FUNCTION], failure_mode: STP, verbs: [stop, shut down, turn off, shut off, switch off]}
  - {id: function.open, classes: [FUNCTION], failure_mode: FTO, verbs: [open, reopen, lift, release]}
  - {id: function.close, classes: [FUNCTION], failure_mode: FTC, verbs: [close, shut, reclose, reseat, seat, latch]}
  - {id: function.indicate, classes: [FUNCTION], failure_mode: AIR, verbs: [read, register, display, count, track]}
  - id: function.general
    classes: [FUNCTION]
    verbs: [work, operate, function, run, respond, actuate, move, turn, rotate, spin, stroke, engage, disengage, hold,
      charge, pump, cool, heat, regulate, control, transfer, insert, retract, extend, raise, lower, communicate, load,
      steer, slew, swing, travel, deliver, meet, achieve, reach, maintain, pass, illuminate, sound, lock, unlock, mesh, shift,
      synchronize, pick up, drain, flow, behave, isolate, inject, settle, provide, reset, keep up, supply, indicate]
