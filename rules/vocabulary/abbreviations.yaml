# Shorthand and its expansion. Many of the mobile-plant entries were learnt from MaintNorm (see docs/extraction.md).
# `terse_only` entries are ordinary words or other acronyms in prose. `before` and `after` name the words or classes
# that must stand next to the entry; STOP is the edge of the text. The first group that fits wins.
abbreviations:
  - {id: shorthand.number, before: [NUM, "#"], terse_only: true, expand: {no: number, n0: number, nr: number}}
  - {id: shorthand.hash, before: [NUM], expand: {"#": number}}
  - {id: shorthand.opening_verb, after: [STOP, TAG, "-", and, "&", "/", to], terse_only: true, before: [PART, POSITION, DET, "/", "&", and],
     expand: {insp: inspect, inv: investigate, inst: install, adj: adjust, rem: remove, cal: calibrate}}
  - {id: shorthand.trailing, before: [STOP, MARK, TAG, PREP], after: [PART], terse_only: true, expand: {us: unserviceable}}
  - {id: shorthand.pressure, after: [SUBSTANCE, SCALAR, PART], terse_only: true, expand: {press: pressure}}
  - {id: shorthand.modifier, before: [PART, NUM, TAG, POSITION, "no", "#"], terse_only: true, expand: {steer: steering, roll: roller, acc: accumulator, fr: front, em: emergency}}
  - {id: shorthand.opening_noun, after: [STOP, TAG, NUM], terse_only: true, expand: {cm: condition monitoring, dl: dragline}}
  - {id: shorthand.startup, before: [transformer, feed, feedwater, boiler], expand: {start up: startup}}
  - {id: shorthand.temporary, before: [mod, modification, repair, repairs, fix, patch, clamp, weld, hose, jumper, bypass, plug, wrap, repaired, fixed], expand: {temp: temporary}}
  - {id: shorthand.verdict, before: [STOP, MARK, and], after: [STOP, MARK, NOUN, VERB, TAG, NUM, UNIT], expand: {sat: satisfactory}}
  - {id: shorthand.minimum, after: [",", "(", ";", UNIT, vs], before: [NUM], expand: {min: minimum}}
  - {id: shorthand.steering, terse_only: true, after: [PART, POSITION, TAG, STATUS, ACTION, l/h, r/h, lh, rh], before: [STOP, MARK, NOUN, STATUS, cyl, cyls, acc, accum, valv, hyd, u/s], expand: {steer: steering}}
  - {id: shorthand.steering_part, terse_only: true, before: [SUBSTANCE, PARAMETER, cyl, cyls, control, hyd, acc, accum, vlv, pmp, sys], expand: {steer: steering}}
  - {id: shorthand.pressure_device, terse_only: true, before: [sw, s/w, swt, sens, sender, transmitter, xmtr, transducer, relief, reg, regulator], expand: {press: pressure}}
  - {id: shorthand.after_short_part, terse_only: true, before: [STOP, MARK, TAG, PREP], after: [mtr, sw, pmp, vlv, brg, cyl, alt, a/c, aircon, uni, waterpump, way],
     expand: {us: unserviceable}}
  - {id: shorthand.before_short_part, terse_only: true, after: [STOP, and, "&"], before: [eng, hyd, trans, diff, cyl, mtr, pmp, vlv, brg, SUBSTANCE],
     expand: {insp: inspect}}
  - {id: shorthand.joint, terse_only: true, after: [PART, POSITION], before: [STOP, STATUS, u/s], expand: {universal: universal joint}}
  - {id: shorthand.shutdown, terse_only: true, before: [fault, light, alarm, switch, solenoid, valve, relay], after: [STOP, PART, SUBSTANCE, PARAMETER, repair], expand: {shut down: shutdown}}
  - {id: shorthand.accident, terse_only: true, before: [damage, dmg], expand: {acc: accident}}
  - {id: shorthand.trailing_noun, terse_only: true, after: [PART, SUBSTANCE, steer], expand: {acc: accumulator, cly: cylinder, cy: cylinder}}
  - {id: shorthand.pressure_ahead, terse_only: true, after: [diff, hyd, eng, trans, hi, lo], expand: {press: pressure}}
  - {id: shorthand.weeks, terse_only: true, after: [NUM], before: [insp, inspection, service, svce, mech, elec], expand: {w: week}}
  - {id: shorthand.fuel, terse_only: true, after: [fuel], before: [STOP, TAG, NUM, MARK], expand: {inject: injector}}
  - {id: shorthand.lube_oil, terse_only: true, before: [pmp, pump, pumps, cooler, clr, filter, fltr, strainer], expand: {lo: lube oil}}
  - {id: shorthand.level_valve, terse_only: true, expand: {lv: level valve},
     before: [hunting, hunts, stuck, sticking, sticks, passing, leaking, lkg, cycling, positioner, actuator, packing, pkg, stem, trim]}
  - {id: shorthand.packing, terse_only: true, after: [rod, stem, valve, vlv, gland, shaft, plunger, lv], expand: {pkg: packing}}
  - {id: shorthand.packing_ahead, terse_only: true, expand: {pkg: packing},
     before: [blown, blew, blowing, leak, leaks, leaking, lkg, weeping, dripping, worn, gland, follower, nut, nuts, ring, rings, case]}
  - {id: shorthand.packing_work, terse_only: true, after: [tighten, tightened, adj, adjust, adjusted, repl, replace, replaced, add, added],
     before: [STOP, MARK, PREP], expand: {pkg: packing}}
  - {id: shorthand.back_order, terse_only: true, after: ["on", part, parts, kit, kits, spare, spares, material, matl], expand: {b/o: back order}}
  - {id: shorthand.package, terse_only: true, expand: {pkg: package}}
  - {id: shorthand.no_pressure, terse_only: true, after: ["no", disch, discharge, suct, suction, outlet], expand: {press: pressure}}
  - id: shorthand.failure_codes_as_nouns
    terse_only: true
    after: ["no", for, of, a, an]
    expand: {fts: failure to start, ftr: failure to run, fto: failure to open, ftc: failure to close, ftf: failure to function}
  - id: shorthand.failure_codes
    terse_only: true
    expand: {fts: failed to start, ftr: failed to run, fto: failed to open, ftc: failed to close, ftf: failed to function}
  - {id: shorthand.plant, terse_only: true, expand: {dsl: diesel, stby: standby, batts: batteries, chgr: charger, blr: boiler,
     ck: check, ckd: checked, chck: check, recal: recalibrate, gnded: grounded, b/o: bad order, megged: meggered,
     gnd fault: ground fault, short to gnd: short to ground, shorted to gnd: shorted to ground}}
  - id: shorthand.contractions
    expand: {wont: won't, cant: can't, doesnt: doesn't, dont: don't, didnt: didn't, isnt: isn't, wasnt: wasn't, wouldnt: wouldn't,
      couldnt: couldn't, can not: cannot,
      hasnt: hasn't, havent: haven't, arent: aren't}
  - id: shorthand.general
    expand: {u/s: unserviceable, c/o: change out, c/out: change out, changeout: change out, n/w: not working, o/haul: overhaul,
      inop: inoperable, oos: out of service, "w /": with, w/o: without, r&r: remove and replace, r & r: remove and replace, d/t: due to,
      b/c: because, approx: approximately, thru: through, l/h: left hand, r/h: right hand, l.h: left hand, r.h: right hand, lh: left hand,
      rh: right hand, l/hand: left hand, r/hand: right hand, lhs: left hand side, rhs: right hand side, l/h/s: left hand side,
      r/h/s: right hand side, lhf: left hand front, rhf: right hand front, l/h/f: left hand front, r/h/f: right hand front,
      l/h/r: left hand rear, r/h/r: right hand rear, lft: left, rht: right, frt: front, frnt: front, fnt: front, upr: upper, lwr: lower,
      inbd: inboard, outbd: outboard, i/b: inboard, o/b: outboard, cntr: centre, ctr: centre, nth: north, sth: south, brg: bearing, brng: bearing,
      brgs: bearings, vlv: valve, vlvs: valves, pmp: pump, mtr: motor, cyl: cylinder, cyls: cylinders, hyd: hydraulic, hydr: hydraulic,
      assy: assembly, assm: assembly, asy: assembly, mech: mechanical, elec: electrical, aux: auxiliary, temp: temperature, temps: temperatures,
      repl: replace, rpl: replace, rplc: replace, repld: replaced, rplcd: replaced, rpr: repair, chk: check, chkd: checked, insp: inspection,
      svce: service, svc: service, maint: maintenance, mtce: maintenance, bkr: breaker, brkr: breaker, xfmr: transformer, xmtr: transmitter,
      xducer: transducer, swgr: switchgear, cplg: coupling, gskt: gasket, fltr: filter, htr: heater, clr: cooler, hx: heat exchanger,
      clg: cooling, twr: tower, lvl: level, vib: vibration, vibs: vibration, vibes: vibration, wtr: water, stm: steam, sys: system, syst: system, equip: equipment,
      eqpt: equipment, ctrl: control, cntrl: control, disch: discharge, suct: suction, recirc: recirculation, emerg: emergency, batt: battery,
      dmg: damage, lkg: leaking, d/p: differential pressure, a/c: air conditioner, a/con: air conditioner, aircon: air conditioner,
      air/con: air conditioner, air-con: air conditioner, g/box: gearbox, gbox: gearbox, o'ring: o-ring, oring: o-ring, orings: o-rings,
      o'rings: o-rings, o/heating: overheating, o/heat: overheat, o/temp: overtemperature, overtemp: overtemperature, o/l: overload,
      e-stop: emergency-stop, estop: emergency-stop, unsat: unsatisfactory, spec: specification, specs: specifications, tech spec: technical specification,
      max: maximum, poss: possible, req'd: required, reqd: required,
      rts: returned to service, pmt: post maintenance test, pmts: post maintenance tests, dp: differential pressure, n/g: no good,
      nfg: no good, nff: no fault found, ooc: out of commission, r/r: remove and replace, r&r'd: replaced, r&red: replaced,
      replcd: replaced, replc: replace, lubed: lubricated,
      feedpump: feed pump, feedpumps: feed pumps}
  - id: shorthand.work_orders
    terse_only: true
    expand: {"&": and, "+": and, "@": at, pos: position, rep: repair, eng: engine, cab: cabin, diff: differential, trans: transmission,
      tranny: transmission, trany: transmission, hr: hour, hrs: hours, wk: week, mth: month, air con: air conditioner, air cond: air conditioner,
      cond: condition, trk: track, drv: drive, gen: generator, genset: generator set, gensets: generator sets, hv: high voltage,
      lv: low voltage, hp: high pressure, h/p: high pressure, lp: low pressure, err: error, w/shop: workshop, wksp: workshop, w/place: workplace,
      p/brake: park brake, parkbrake: park brake, comp: compressor, inv: investigate, ext: extinguisher, req: requires, bkt: bucket,
      imp: implement, elect: electrical, sw: switch, fab: fabricate, uni: universal joint, unis: universal joints, uni's: universal joints,
      universals: universal joints, d/line: dragline, t/c: torque converter, tc: torque converter, rr: right rear, lr: left rear, rhr: right hand rear,
      lhr: left hand rear, lf: left front, alt: alternator, c/b: circuit breaker, cb: circuit breaker, exc: excavator, vert: vertical, hi: high, lo: low,
      tx: transmitter, stat: statutory, loc: location, locn: location, exam: examination, eql: equaliser, f/drive: final drive,
      f/d: final drive, supp: suppression, susp: suspension, sus: suspension, speedo: speedometer, tacho: tachometer, shft: shaft, sft: shaft, conv: converter,
      reg: regulator, comms: communications, accum: accumulator, rad: radiator, txt: text, filt: filter, brk: brake, h/rail: handrail,
      ign: ignition, evap: evaporator, inj: injector, exh: exhaust, serv: service, mod: modification, mods: modifications, lts: lights,
      boily: boilermaker, sync: synchronous, enviro: environmental, 2nd: second, 1st: first, 3rd: third, 2-way: two-way, 2 way: two-way,
      x-over: crossover, xover: crossover, teleremote: tele-remote, precleaner: pre-cleaner, ok: okay, sat: satisfactory, nde: non drive end,
      pres: pressure, press switch: pressure switch, press gauge: pressure gauge, press sensor: pressure sensor, sol: solenoid, prox: proximity,
      ind: indicator, isol: isolation, thermo: thermostat, cont: control, mob: mobile, inter: intermediate, prim: primary, mag: magnetic, out/stding: outstanding, tel/rem: tele-remote, ass: assembly,
      e/l: electrical, mg: motor generator, rf: right front, buck: bucket, val: valve, aircond: air conditioner, m/site: minesite, ply: pulley,
      c/hitch: centre hitch, compr: compressor, srv: service, gbx: gearbox, chn: chain, ped: pedestal, w/pump: water pump, lk: leak,
      supt: support, adj: adjust, inst: install, cal: calibrate, rev: reverse, o/flow: overflow, f/light: floodlight, mainten: maintenance,
      ob: outboard, ib: inboard, gov: governor, dup: duplicate, dupe: duplicate, wo: work order, ir: infrared,
      diffs: differentials, f/drives: final drives, d/lines: drivelines, c/breakers: circuit breakers, h/rails: handrails, w/ways: walkways,
      w/way: walkway, h/light: headlight, h/lights: headlights, w/bearing: wheel bearing, w/bearings: wheel bearings, t/conv: torque converter,
      t/remote: tele-remote, tele remote: tele-remote, tele remotes: tele-remotes, e/stop: emergency-stop, o/head: overhead,
      o/charging: overcharging, a/cooler: aftercooler, c/weight: counterweight, s/down: shutdown, shtdwn: shutdown, s/n: serial number,
      h/v: high voltage, l/f: left front, r/f: right front, l/r: left rear, r/hs: right hand side, l/hs: left hand side, lh/s: left hand side,
      rh/s: right hand side, l/hr: left hand rear, r/hr: right hand rear, l/hf: left hand front, r/hf: right hand front,
      rhrear: right hand rear, lhrear: left hand rear, rhside: right hand side, lhside: left hand side, c/hut: crib hut, w/s: workshop,
      j box: junction box, jbox: junction box, j/box: junction box, 2way: two-way, aframe: a-frame, zlink: z-link, prestart: pre-start,
      shocky: shock absorber, shockie: shock absorber, shockies: shock absorbers, boilys: boilermakers, thermos: thermostats, regs: regulators,
      bkts: brackets, brkt: bracket, brkts: brackets, brks: brakes, brkn: broken, bngs: bearings, flts: faults, flt: fault, probs: problems,
      opr: operator, exch: exchange, diag: diagnose, dept: department, grp: group, assem: assembly, asem: assembly, grnd: ground, chge: change,
      chg: change, chgeout: change out, horiz: horizontal, vac pump: vacuum pump, wkly: weekly, mthly: monthly, fwd: forward, pls: please, sml: small,
      plgd: plugged, plg: plug, stg: stage, scrn: screen, sprg: spring, sply: supply, swt: switch, s/w: switch, emer: emergency, torq: torque,
      scav: scavenge, manif: manifold, cartr: cartridge, accu: accumulator, buc: bucket, rx: receiver, mach: machine, struct: structure,
      retic: reticulation, prpl: propel, shve: sheave, rplce: replace, wking: working, trani: transmission, overvolt: overvoltage,
      overvolts: overvoltage, sens: sensor, tol: tolerance, bldg: building, sept: september, po's: POs, p/o: PO, w shop: workshop,
      duo seal: duo-cone seal}
  - id: shorthand.spaced # one word typed as two, and initials typed apart
    terse_only: true
    expand: {drive line: driveline, dog bone: dogbone, auto greaser: autogreaser, lock out: lockout, work shop: workshop, gear case: gearcase,
      gear box: gearbox, hand rail: handrail, hand rails: handrails, walk way: walkway, cam shaft: camshaft, head light: headlight,
      head lights: headlights, drop box: dropbox, cross over: crossover, over heating: overheating, over voltage: overvoltage,
      over temp: overtemperature, pre lube: prelube, dip stick: dipstick, mud guard: mudguard, flood light: floodlight, bus bar: busbar,
      over flowed: overflowed, over flowing: overflowing, out put: output, crank case: crankcase, re route: reroute, by pass: bypass,
      e stop: emergency-stop, u s: unserviceable, l h: left hand, r h: right hand, l h s: left hand side, r h s: right hand side, h v: high voltage}
  - id: shorthand.misspellings # slips that happen to be real words, or are too short to correct safely
    terse_only: true
    expand: {loosing: losing, relace: replace, valv: valve, vave: valve, hos: hose, brke: brake, batterys: batteries, finial: final, leek: leak, lite: light,
      falt: fault, stut: stud, noisey: noisy, convertor: converter, senor: sensor, croud: crowd, isolater: isolator, tex: text, driv: drive, moun: mount, seperation: separation,
      drve: drive, stic: stick, fram: frame, fule: fuel, feul: fuel, trye: tyre, tyer: tyre, laek: leak, alam: alarm, axel: axle, oli: oil,
      hous: housing, crac: crack, folt: fault, brok: broken, rset: reset, pully: pulley, verticle: vertical, sheeve: sheave, weaping: weeping,
      sheered: sheared, spaying: spraying}
