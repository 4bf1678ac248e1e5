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
    nouns: [failure, breakdown, fail, inoperability, unavailability, nonfunctionality, malfunction, failure mode, common cause failure,
      overcrank, common mode failure, start failure]
    verbs: [fail, break down, malfunction, pack up, give out, let go, crap out, go bad]
    adjectives: [inoperable, inoperative, unserviceable, unavailable, nonfunctional, non functional, non operational, unresponsive,
      unusable, out of order, out of action, no good, defeated, incapable, kaput, stuffed, knackered, dead in the water, toast, cactus,
      rooted, buggered, cooked, kaputt, beyond repair, written off, stopped dead, down hard, hard down, nothing happens, no go,
      bad order, bad ordered]
  - id: condition.dead
    state: failed
    kind: function
    failure_mode: BRD
    classes: [PREDICATIVE]
    adjectives: [dead, offline, off line, shot]
  - id: condition.out_of_service
    state: failed
    kind: function
    failure_mode: BRD
    adjectives: [out of service, tagged out, locked out, locked and tagged, locked and tagged out, loto, lotoed, loto'd,
      danger tagged, red tagged, racked out, under clearance, on clearance, under isolation, removed from service, taken off line,
      taken offline, out of commission, stood down, blinded, spaded, mothballed, out for repair, out for maintenance,
      out for overhaul, tagged and locked out, tagged for maintenance, cleared and tagged, tagged out of service,
      tagged for scheduled maintenance, tagged for preventive maintenance, tagged for scheduled preventive maintenance, left isolated]
    classes: [OUTAGE]
  - {id: condition.no_function, state: failed, kind: function, failure_mode: FTF}
  - {id: condition.spurious_operation, kind: function, failure_mode: SPO, nouns: [inadvertent start, inadvertent actuation, spurious operation, unexpected closure,
      inadvertent closure, inadvertent opening, unexpected opening, spurious closure]}
  - {id: condition.out_of_position, kind: function, failure_mode: OTH}
  - id: condition.poor_function
    kind: function
    failure_mode: ERO
    adjectives: [down on performance, down on flow, down on pressure, down on power, down on capacity, down on output,
      not keeping up, inefficient, not efficient, not pumping enough]
  - id: condition.trip
    state: failed
    kind: function
    failure_mode: UST
    classes: [NAMING, STOPPAGE]
    nouns: [trip, scram, lockout, lock out]
    verbs: [trip, trip out, scram, stall, halt, cut out, drop out, conk out, kick out, kick off, fault out, trip off, die, quit,
      flame out]
  - id: condition.loss
    state: failed
    kind: function
    failure_mode: LOO
    nouns: [loss, interruption, blackout, de energization, deenergization]
    verbs: [lose, interrupt, de energize, deenergize, de energise]
  - id: condition.seizure
    state: failed
    kind: damage
    failure_mode: BRD
    nouns: [seizure, locked rotor]
    verbs: [seize, seize up, lock up, freeze up]
    adjectives: [frozen solid, locked solid, welded shut, welded closed, welded together]
  - id: condition.stuck
    state: failed
    kind: function
    failure_mode: FTF
    verbs: [jam, jam up, hang up]
    adjectives: [stuck, stuck open, stuck closed, stuck shut, stuck on, bogged, bogged out, hung up, hung open, sanded, sanded up,
      plugged solid, blocked solid, choked solid, ragged solid, completely blocked, completely plugged, totally blocked, fully blocked,
      air locked, airlocked, vapor locked, vapour locked]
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
    verbs: [fracture, snap, shatter, shear, sever, disintegrate, destroy, wreck, twist off, grenade]
    adjectives: [shredded, wiped, broken in two, in pieces, in two pieces, in half,
      torn in half, ripped in half, parted, thrown, threw, spun out, stripped]
  - id: condition.separation
    state: failed
    kind: damage
    failure_mode: STD
    nouns: [separation]
    verbs: [come apart]
    adjectives: [separated, uncoupled]
  # An id's last part names the condition, so these differ from their namesakes only in failure mode.
  - {id: condition.whole.breakage, state: failed, kind: damage, failure_mode: BRD, adjectives: [broken, broke, broken off, busted, smashed]}
  - id: condition.loose.separation
    state: failed
    kind: damage
    failure_mode: SER
    verbs: [fall off, detach, drop off, come adrift, slip off, fall apart]
    adjectives: [came off, come off]
  - id: condition.fitting.misalignment
    kind: damage
    failure_mode: SER
    adjectives: [out of adjustment, misadjusted, mispositioned, miswired, out of position, adrift, unsupported, undersized, oversized,
      underrated, under rated]
    nouns: [mispositioning, miswiring]
  - {id: condition.output.low, failure_mode: LOO, classes: [SCALAR], adjectives: [underperforming, struggling]}
  - {id: condition.dirt.contamination, failure_mode: SER, adjectives: [dirty, filthy]}
  - {id: condition.stopped.no_function, state: failed, kind: function, failure_mode: UST}
  - id: condition.shorted
    state: failed
    kind: damage
    failure_mode: OTH
    nouns: [short circuit, open circuit, flashover, short to ground, short to earth]
    verbs: [short out, short circuit, earth out, flash over]
    adjectives: [shorted, shorted to ground, shorted to earth, grounded, open circuited, down to earth, down to ground]
  - id: condition.burnout
    state: failed
    kind: damage
    failure_mode: OHE
    nouns: [burnout]
    verbs: [burn out, melt, burn up]
    adjectives: [burnt, burned, fried, burned out, burnt out, smoked]
  - id: condition.fire
    state: failed
    kind: damage
    failure_mode: OHE
    classes: [NAMING]
    nouns: [fire]
    adjectives: [on fire, alight, ablaze, in flames]
    verbs: [catch fire]
    severity: severe

  # Damage
  - id: condition.crack
    kind: damage
    failure_mode: STD
    nouns: [crack, cracking, fissure, flaw, fatigue, stress corrosion cracking, igscc, pwscc, primary water stress corrosion cracking,
      odscc, high cycle fatigue, low cycle fatigue, axial indication, circumferential indication, linear indication, flaw indication,
      crack indication]
    verbs: [crack]
    adjectives: [flawed]
  - id: condition.hole
    kind: damage
    failure_mode: STD
    nouns: [pinhole, pin hole, hole, puncture, tear, perforation, pore, void, gouge, dent, scratch, nick, rip, groove, gash]
    adjectives: [holed, punctured, torn, split, ripped, perforated, dented, gouged, scratched, chipped, cut, pinched, crushed, frayed,
      kinked, nicked, grooved, slit, mangled, chewed, chewed up, fraying, tearing, splitting, eaten, eaten away, eaten through,
      washed out, holed through]
  - id: condition.wear
    kind: damage
    failure_mode: STD
    classes: [NAMING]
    nouns: [wear, erosion, abrasion, scoring, galling, fretting, spalling, pitting, thinning, wall thinning, chafing, play, backlash,
      slop, wear metal, metal flake, metal particle, metal shaving, glitter, swarf, brinelling, fluting]
    verbs: [wear, wear out, wear through, erode, chafe, gall, spall, abrade, rub, rub through, flog out, peel, flake, wear down,
      wear thin]
    adjectives: [scored, pitted, bald, perished, glazed, thinned, worn thin, hardened, blistered, faded, illegible,
      unreadable, fogged, tired, on its way out, on its last legs, going bad]
  - id: condition.corrosion
    kind: damage
    failure_mode: STD
    nouns: [corrosion, rust, oxidation, embrittlement, wall loss, metal loss, corrosion bonding, corrosion deposit, sulfidation,
      micro bonding, wastage, dealloying]
    verbs: [corrode, rust, rust out, oxidize, oxidise, rust through, rot]
    adjectives: [rusty, brittle, embrittled]
  - id: condition.deformation
    kind: damage
    failure_mode: STD
    nouns: [deflection, deformation, distortion, bulge, buckling, runout, warpage, swelling]
    verbs: [delaminate, deform, distort, warp, buckle, bulge, sag, deflect, elongate]
    adjectives: [bent, twisted, bowed, stretched, swollen, out of round, bulged, ballooned, out of true]
  - id: condition.misalignment
    kind: damage
    failure_mode: VIB
    nouns: [misalignment, imbalance, unbalance, mismatch, soft foot, mistracking, misadjustment]
    adjectives: [misaligned, unbalanced, imbalanced, mismatched, out of alignment, out of balance,
      off center, cocked, off centre, off track,
      out of line, skewed]
    verbs: [mistrack, track off, run off, wander]
  - id: condition.looseness
    kind: damage
    failure_mode: SER
    nouns: [looseness, loosening, disengagement]
    verbs: [come loose, work loose, fall out, come out, pull out, back out, dislodge, back off]
    adjectives: [loose, loosened, ajar, propped open, slack, disconnected, unplugged, unlatched, sprung, unseated, hanging, sloppy,
      wobbly, not secure, not secured, not attached, unsecured, insecure, unsoldered, untorqued, undertorqued, under torqued]
  - {id: condition.missing, kind: damage, failure_mode: SER, adjectives: [missing, absent]}
  - id: condition.damage
    kind: damage
    failure_mode: STD
    classes: [GENERIC]
    nouns: [damage, defect, manufacturing defect]
    verbs: [damage]
  - id: condition.degradation
    kind: damage
    failure_mode: OTH
    classes: [GENERIC]
    nouns: [degradation, deterioration, decay, aging, ageing, material degradation]
    verbs: [degrade, deteriorate, weaken]
    adjectives: [aged, out of date, expired, impaired, compromised, fatigued, overstressed]
  - id: condition.electrical_fault
    kind: damage
    failure_mode: OTH
    nouns: [ground fault, earth fault, arcing, shorting, sparking, arc flash, hot short, electrical fault, partial discharge,
      tracking marks, corona, electrical arc, phase to ground fault, phase to phase fault, insulation breakdown]
    verbs: [arc]
    adjectives: [shorting, sparking]
  - {id: condition.short, kind: damage, failure_mode: OTH, classes: [NAMING, COUNTABLE], nouns: [short, ground]}
  - id: condition.blockage
    kind: damage
    failure_mode: PLU
    nouns: [blockage, clog, clogging, plugging, fouling, obstruction, buildup, build up, accumulation, icing, scaling, silting,
      air binding, flow restriction, air entrainment, gas entrainment, gas binding, voiding]
    verbs: [clog, foul, choke, obstruct, block up, ice up, freeze, plug up, rag up, gum up, coke up, silt up, pack off, build up]
    adjectives: [blocked, congested, scaled up, blocking, plugged, restricted, gas bound, air bound, lodged, bound up,
      mechanically bound, ragged, blinded over, pegged up, caked, coked, scaled, iced, iced over, iced up, frosted over, frosted up,
      sooted up, furred up, waxed up]
  - id: condition.contamination
    failure_mode: OTH
    nouns: [contamination, ingress, intrusion, discoloration, discolouration, condensation, foreign material, carryover, carry over,
      foaming, varnish, contaminant, wetting]
    verbs: [contaminate]
    adjectives: [milky, cloudy, discolored, discoloured, emulsified, flooded, wetted, submerged, foamy, foaming, frothy,
      saturated, burnt smelling, carrying over, oil soaked, water soaked]

  # Symptoms
  - id: condition.leak
    failure_mode: LEK
    nouns: [leak, leakage, seepage, weepage, inleakage, leak by, blow by, puddle, spill, spillage, overflow, blowby, plume,
      leak through, leakby, in leakage, stain, pooling, boric acid deposit, boron deposit, boric acid residue, leak path,
      leakage path, leakage pathway, boric acid crystal, boron residue]
    verbs: [leak, leak by, spill, overflow, leak through, pour, gush, stream, trickle, dribble, piss]
    adjectives: [leaky, spraying, spewing, squirting, slinging, pooling, letting by, misting, escaping, wisping, simmering, feathering,
      puffing, losing water, losing oil, losing coolant, losing fuel, losing gas, losing refrigerant]
  - {id: condition.passing, failure_mode: LEK, classes: [LINE_UP], adjectives: [bypassing, exhausting, blowing, passing]}
  - id: condition.slight_leak
    failure_mode: LEK
    severity: slight
    verbs: [weep, seep, drip, ooze]
    nouns: [weep, drip, seep]
    adjectives: [sweating, wetness]
  - id: condition.vibration
    failure_mode: VIB
    classes: [NAMING, MEASURABLE]
    nouns: [vibration, wobble, resonance, chatter, water hammer, pulsation, shaking, hammering]
    verbs: [vibrate, shake, wobble, shudder, chatter, judder, hammer, thump, slam]
    adjectives: [running rough, shaky]
  - id: condition.noise
    failure_mode: NOI
    classes: [NAMING, MEASURABLE]
    nouns: [noise, rattle, squeal, knock, whine, rumble, growl, screech, squeak, hum, buzz, clunk, howl, bang, hiss]
    verbs: [rattle, squeal, squeak, screech, knock, whine, rumble, growl, bang, clunk, hiss, hum, buzz, howl, scream, click, clatter,
      clank, whistle, groan, tick, chirp, ping, crunch, scrape]
    adjectives: [noisy, grinding, loud, like gravel, like marbles, like rocks, grinds, pumping gravel, pumping rocks, pumping marbles]
  - {id: condition.cavitation, failure_mode: NOI, nouns: [cavitation], verbs: [cavitate]}
  - id: condition.overheating
    failure_mode: OHE
    nouns: [overheating, overtemperature, over temperature, hot spot, overheat, burning smell, hotspot, burnt smell, hot joint,
      hot connection]
    verbs: [overheat, over heat, scorch, char, boil over]
    adjectives: [too hot, red hot, glowing, cooking]
  - id: condition.smoke
    failure_mode: OHE
    classes: [NAMING]
    nouns: [smoke]
    severity: severe
    adjectives: [smoking, smouldering, smoldering]
  - {id: condition.hot, failure_mode: OHE, classes: [PREDICATIVE], adjectives: [hot, warm]}
  - id: condition.overload
    failure_mode: HIO
    classes: [NAMING]
    nouns: [overload, overloading, overspeed, overcurrent, overvoltage, overpressure, overcharge, overstress, overpower, over current,
      over voltage, over pressure, over speed, overpressurization, overfeed]
    verbs: [overload, overcharge, overfill, overgrease, overtighten, overpressurize, over rev]
  - {id: condition.undersupply, failure_mode: LOO, classes: [NAMING], nouns: [undervoltage, under voltage, underfrequency, under frequency, starvation, lack, shortage], verbs: [starve, derate, depressurize]}
  - id: condition.sticking
    failure_mode: ERO
    nouns: [binding, sticking, slippage, stiction, hydraulic lock, pressure locking, thermal binding]
    adjectives: [sticking, sticky, binding, slipping, dragging, creeping, bogging, sluggish, stiff, notchy, labouring, laboring,
      hesitating]
    verbs: [bind, bind up]
  - {id: condition.running_down, failure_mode: LOO, classes: [LINE_UP], adjectives: [discharging, emptying]}
  - id: condition.erratic
    failure_mode: ERO
    nouns: [oscillation, fluctuation, instability, transient, perturbation, excursion, spike, drift, misfire, misoperation,
      disturbance, short cycling, calibration shift, setpoint shift]
    verbs: [oscillate, pulse, fluctuate, hunt, drift, spike, flicker, misfire, play up, short cycle, stumble]
    adjectives: [erratic, unstable, surging, flashing, unreliable, jerky, cutting in and out, swinging, bouncing, jumping, skipping,
      jerking]
  - {id: condition.misreading, failure_mode: AIR, adjectives: [inaccurate, out of calibration, erroneous, off scale, pegged, miscalibrated, not accurate,
      downscale, upscale], nouns: [false reading, false alarm, false indication]}
  - {id: condition.high, failure_mode: PDE, classes: [SCALAR], adjectives: [high, elevated, excessive, excess, too high, high high, too much, hi hi]}
  - id: condition.low
    failure_mode: PDE
    classes: [SCALAR]
    adjectives: [low, insufficient, inadequate, too low, low low, reduced, not enough, less than adequate, weak, lo lo]
  - {id: condition.abnormal, failure_mode: PDE, classes: [SCALAR], adjectives: [abnormal, anomalous, unusual, irregular, uneven, poor, improper, undesirable, unwanted]}
  - id: condition.rising
    failure_mode: PDE
    classes: [TREND]
    nouns: [increase, rise]
    verbs: [increase, rise, climb, trend up, creep up, double, triple]
  - id: condition.falling
    failure_mode: PDE
    classes: [TREND]
    nouns: [decrease, drop, reduction, decline, dip]
    verbs: [decrease, drop, fall, decline, dip, trend down, fall away, drop away]
  - id: condition.out_of_limits
    failure_mode: PDE
    adjectives: [out of tolerance, out of specification, out of range, out of limits, unacceptable, unsatisfactory, unsuitable,
      inadmissible, nonconforming, off specification, out of band, in alert, in the alert range, over limit, over the limit, off curve,
      off its curve]
  - {id: condition.off_normal, failure_mode: SER, classes: [PREDICATIVE], adjectives: [slow, tight, flat, empty, dry, wet, rough, soft, heavy, hard]}
  - id: condition.alarm
    failure_mode: AIR
    classes: [NAMING, CASUAL]
    nouns: [alarm, warning]
    adjectives: [alarming, in alarm, coming up, coming on, staying on, locked in]
  - id: condition.problem
    failure_mode: UNK
    classes: [GENERIC]
    nouns: [fault, problem, issue, error, trouble, anomaly, abnormality, deficiency]
    adjectives: [faulty, faulted, faulting, defective, bad, incorrect, wrong, suspect, deficient]

  # Health. The failure mode is that of its denial, as in "not operational".
  - {id: condition.integrity, state: healthy, failure_mode: STD, kind: damage}
  - id: condition.operable
    state: healthy
    failure_mode: BRD
    kind: function
    adjectives: [operable, available, operational, functional, serviceable, capable, usable, unaffected, uninterrupted]
  - id: condition.works
    state: healthy
    failure_mode: FTF
    kind: function
    adjectives: [smooth and quiet, quiet and smooth, lit first time,
      started first time, fired first time, started right up, lit off, started on first try, started on the first try,
      started on first attempt, started on the first attempt, started first try, started first go, ran all shift, run all shift,
      came up to speed, held full load, carried full load, carrying normal load, carrying full load, opens and closes,
      opened and closed okay, closed on the first try, opened on the first try, started on demand, full travel verified]
  - id: condition.restored
    state: healthy
    kind: function
    adjectives: [back in service, back into service, returned to service, restored to service, returned back to service,
      back to service, back on line, back online, back on stream, back in operation, returned to operation, back running,
      back up and running, up and running, running again, working again, back in production, returned to production, back on duty,
      returned to duty, back in auto, returned to operability, restored to operability, reestablished, re established, recommissioned,
      handed back, released to operations, returned to operations, placed in service, put in service, returned to standby,
      restored to standby, back in standby, back on standby, good to go, reinstated, turned over to operations, released for service,
      released for operation, back on load, back in use, fired right up, placed back in service, placed back into service,
      placed in standby line up, placed in stand by line up, placed in standby lineup, back on float, back under load,
      back in rotation, back in the rotation, resumed normal operation, resumed operation, cut back in, valved back in,
      ready for service, back in business, no longer out of service, up and going]
    classes: [RESTORATION]
  - id: condition.good_condition
    state: healthy
    kind: damage
    adjectives: [intact, undamaged, acceptable, satisfactory, okay, ok, healthy, in good condition, in good order, good condition,
      acceptable condition, satisfactory condition, like new, untouched, in good shape, good shape, good nick, sound condition,
      nothing to report, nothing found, nothing wrong, nothing abnormal, as new, all good, all okay, all normal, all satisfactory]
  - id: condition.normal
    state: healthy
    classes: [PREDICATIVE]
    adjectives: [normal, stable, good, steady, adequate, sufficient, cold, cool, back to normal, returned to normal, at baseline,
      back to baseline, as normal]
  - {id: condition.quiet, state: healthy, failure_mode: NOI, classes: [PREDICATIVE], adjectives: [quiet, silent]}
  - {id: condition.smooth, state: healthy, failure_mode: VIB, classes: [PREDICATIVE], adjectives: [smooth]}
  - {id: condition.improving, state: healthy, classes: [TREND], verbs: [improve, recover]}
  - id: condition.within_limits
    state: healthy
    failure_mode: PDE
    adjectives: [in tolerance, in specification, in range, in band, in limits, on specification]
  - id: condition.leak_tight
    state: healthy
    failure_mode: LEK
    adjectives: [leak tight, leak free, leaktight, bone dry, dry as a bone, bubble tight, drip free, holds tight, holding tight,
      holding pressure, holds pressure, held pressure, all dry, no reverse flow, no backflow]

  # Neither good nor bad
  - {id: condition.reading, state: neutral}
  - {id: condition.unchanged, state: neutral, classes: [PREDICATIVE], adjectives: [unchanged, constant]}

words:
  # What equipment is meant to do. Denied, each is a failure: "will not start", "not holding".
  - id: function.start
    classes: [FUNCTION]
    failure_mode: FTS
    verbs: [start, restart, crank, turn on, fire up, power up, energize, energise, boot, auto start, light off, ignite, come on,
      kick in, cut in, autostart]
  - {id: function.stop, classes: [FUNCTION], failure_mode: STP, verbs: [stop, shut down, turn off, shut off, switch off]}
  - {id: function.open, classes: [FUNCTION], failure_mode: FTO, verbs: [open, reopen, lift, release]}
  - {id: function.close, classes: [FUNCTION], failure_mode: FTC, verbs: [close, shut, reclose, reseat, seat, latch]}
  - {id: function.indicate, classes: [FUNCTION], failure_mode: AIR, verbs: [read, register, display, count, track]}
  - id: function.general
    classes: [FUNCTION]
    verbs: [work, operate, function, run, respond, actuate, move, turn, rotate, spin, stroke, engage, disengage, hold, charge, pump,
      cool, heat, regulate, control, transfer, insert, retract, extend, raise, lower, communicate, load, steer, slew, swing, travel,
      deliver, meet, achieve, reach, maintain, pass, illuminate, sound, lock, unlock, mesh, shift, synchronize, pick up, drain, flow,
      behave, isolate, inject, settle, provide, reset, keep up, supply, indicate, budge, unload, modulate, index, sync, come up,
      advance, grip, dose, cycle, synchronise, stabilize, stabilise]
