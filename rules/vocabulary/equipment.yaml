# Physical things. The list need not be complete: an unlisted noun can be a subject too. Listing a word protects it from
# spelling correction, and listing a phrase keeps its words from being read as a fault or as work ("trip valve").
words:
  - id: part.rotating
    classes: [PART]
    nouns: [pump, motor, engine, turbine, generator, alternator, compressor, fan, blower, impeller, shaft, bearing, coupling, rotor,
      stator, winding, casing, volute, diffuser, seal, packing, gland, stuffing box, sleeve, bushing, bush, journal, collar, key,
      keyway, gear, gearbox, gearcase, pinion, sprocket, pulley, sheave, belt, chain, clutch, brake, flywheel, governor, exciter,
      commutator, brush, armature, blade, vane, nozzle, diaphragm, shroud, spindle, spline, worm, cam, camshaft, crankshaft,
      crankcase, driveshaft, driveline, drive, piston, liner, cylinder, head, manifold, turbo, turbocharger, supercharger, injector,
      starter, muffler, exhaust, radiator, aftercooler, intercooler, thermostat, sump, transmission, differential, axle, hub,
      converter, retarder, agitator, mixer, centrifuge, conveyor, crusher, mill, feeder, roller, idler, drum, winch, hoist, crane,
      diesel, genset, race, cage, ball, ring, separator, oiler, slinger, lantern ring, face, casting, forging, thrust bearing,
      universal joint, final drive, torque converter, mechanical seal, wear ring, wear plate, wear strip, wear pad, wear sleeve,
      balance drum, balance line, slip ring, oil ring, o-ring, v-belt, lube pump, bellmouth, baseplate, reducer, airend, air end,
      unloader, lobe, bowl, scroll, auger, paddle, mantle, plunger, crosshead, shear pin, vfd, vsd, skimmer, scraper, clarifier, kiln,
      thickener, cyclone, connecting rod, flapper, clapper, manway, wet end, membrane, grate, lifter, squeegee, throatbush,
      troughing idler, power pack, tile, flight, bag, cloth, anode, desiccant, media, refractory, tubesheet, bundle, igniter, ignitor,
      eccentric, bull gear, girth gear, spider, wedge, concave, lamella, weir, launder, silencer, gearing, collector, lubricator]
  - id: part.fluid
    classes: [PART]
    nouns: [valve, actuator, positioner, stem, disc, disk, seat, bonnet, yoke, body, plug, poppet, spool, trim, bellows, spring,
      gasket, flange, pipe, piping, pipework, pipeline, line, tube, tubing, tubesheet, hose, fitting, elbow, tee, nipple, union, joint,
      weld, header, orifice, restrictor, strainer, filter, screen, element, cartridge, breather, vent, drain, trap, tank, vessel,
      reservoir, receiver, accumulator, bladder, bottle, heater, cooler, condenser, chiller, exchanger, evaporator, deaerator, boiler,
      reheater, economizer, demineralizer, dryer, damper, duct, ductwork, louver, scrubber, ejector, eductor, hotwell, waterbox,
      baffle, shell, tray, tower, basin, regulator, snubber, hanger, penetration, sparger, sprinkler, hydrant, extinguisher, tap, port,
      inlet, outlet, intake, suction, discharge, sight glass, dipstick, cap, burner, furnace, rake, rack, check valve, trip valve,
      relief valve, safety valve, stop valve, control valve, drain valve, non return valve, isolation valve, throttle valve,
      bleed valve, balance valve, trip and throttle valve, rupture disc, rupture disk, heat exchanger, heat sink, heat trace,
      steam generator, drain line, grease line, leak off line, leakoff, expansion joint, drip tray, drip pan, weep hole, drain hole,
      bolt hole, overflow line, overflow pipe, overflow tank, surge tank, test valve, test line, test point, sample point, sample line,
      fill line, fill point, flush line, seal flush, screen wash, wash pump, purge valve, bleed screw, supply line, supply hose,
      supply fan, supply valve, return line, hot leg, cold leg, hot well, dead leg, distributor, cross connect, cross tie]
  - id: part.electrical
    classes: [PART]
    nouns: [breaker, switch, switchgear, switchyard, relay, contactor, contact, fuse, transformer, bus, busbar, cable, cabling,
      wire, wiring, harness, conductor, connector, connection, terminal, termination, lug, splice, insulator, insulation, arrester,
      capacitor, resistor, diode, rectifier, inverter, charger, battery, cell, coil, solenoid, card, board, circuit, circuitry,
      module, panel, cabinet, cubicle, socket, receptacle, isolator, light, lighting, lamp, bulb, globe, headlight, floodlight,
      worklight, beacon, backlight, blinker, horn, siren, radio, antenna, aerial, camera, computer, controller, processor, server,
      router, network, display, keypad, button, pushbutton, joystick, timer, sequencer, potentiometer, thyristor, transistor,
      amplifier, grid, substation, source, supply, feed, power supply, power source, power point, circuit breaker, circuit board,
      trip unit, trip coil, trip breaker, trip switch, trip relay, trip mechanism, trip circuit, lockout relay, overload relay,
      ground strap, ground wire, earth strap, test switch, limit switch, emergency stop, stop light, warning light, warning lamp,
      warning beacon, work light, fault light, alarm panel, alarm system, disconnect switch, tap changer, spark plug, ballast, plc,
      hmi, cutout, degraded voltage relay, loss of voltage relay, undervoltage relay, avr, scr, igbt, lead]
  - {id: part.buses, classes: [PART, NOUN, PLURAL], terms: [busses]}
  - id: part.instrument
    classes: [PART]
    nouns: [gauge, gage, meter, flowmeter, sensor, transmitter, transducer, detector, indicator, probe, thermocouple, thermometer,
      monitor, recorder, analyzer, annunciator, instrument, instrumentation, channel, loop, sender, encoder, resolver, tachometer,
      speedometer, counter, comparator, interlock, logic, indication, vibration sensor, vibration probe, vibration monitor,
      leak detector, smoke detector, fire detector, fire alarm, sampler, rtd, hourmeter, ammeter, voltmeter, needle, pointer, dial,
      readout, touchscreen]
  - id: part.structure
    classes: [PART]
    nouns: [bolt, nut, stud, screw, washer, pin, rivet, fastener, clamp, clip, bracket, mount, mounting, support, frame, plate,
      cover, guard, housing, base, foundation, grout, anchor, foot, pedestal, beam, brace, cross member, column, wall, floor,
      flooring, roof, door, hatch, gate, hinge, latch, lock, handle, lever, linkage, link, arm, rod, bar, shim, spacer, retainer,
      keeper, strap, rope, shackle, hook, ladder, step, stair, handrail, rail, walkway, platform, deck, window, glass, mirror, shield,
      barrier, enclosure, box, lid, hood, label, decal, nameplate, coating, lining, material, surface, sealant, restraint, fixture,
      lagging, grating, guide, block, pad, strip, skirt, chute, hopper, bin, knob, grommet, rubber, boot, adapter, adaptor, tag,
      blind, structure, building, room, inspection plate, inspection cover, inspection hatch, inspection port, inspection door,
      fire door, fire barrier, fire damper, fire pump, fire suppression, fire extinguisher, fire system, split pin, lock nut,
      dead weight, noise barrier, paintwork, sticker, placard, lens, cladding, handwheel, scaffold, scaffolding, tag plate, paint,
      skirting, signage, marking, stencil, lettering, cowl, cowling, canopy, jacket, jacketing, fence, kickplate, plaque, bolting,
      weld metal, base metal, compartment, segment, junction, intersection, ducting, siding, sheathing, shielding, caulking, plating,
      potting]
  - id: part.mobile
    classes: [PART]
    nouns: [bucket, tooth, boom, stick, dipper, mast, track, shoe, tyre, tire, rim, wheel, cabin, chassis, strut, suspension, steering, ram, lip, tip, edge,
      ripper, wiper, windscreen, windshield, dash, pedal, throttle, hitch, trunnion, clevis, fairlead, carousel, swivel, caliper, mudguard,
      sunvisor, visor, truck, loader, dozer, grader, excavator, shovel, dragline, drill, trailer, machine, conditioner, pressuriser, greaser,
      tensioner, adjuster, absorber, hydraulics, ignition, dogbone, dropbox, tub, cleaner, air conditioner, air conditioning, cutting edge,
      service brake, service truck, park brake, seat belt, rock breaker, auto lube, autogreaser, tele remote, wear package, die, implement, welder, bench, deflector,
      propel, crowd, breakout, steel, insert, servo, clam, undercarriage, bay, pilot, pivot, bung, carbody, carrier, crossover, float, leg, pto, console, highwall, bogger, prelube, contamination switch]
  - id: part.plant
    classes: [PART]
    nouns: [plant, system, subsystem, train, unit, equipment, component, assembly, mechanism, device, part, internals, reactor, containment, drywell, core,
      pressurizer, division, boundary, airlock, skid, service water, control rod, station service transformer, residual heat removal,
      decay heat removal, high pressure coolant injection, low pressure coolant injection]

  - id: thing.substance
    classes: [SUBSTANCE]
    nouns: [oil, water, air, fuel, steam, gas, grease, lube, lubricant, coolant, fluid, feedwater, condensate, refrigerant, hydrogen,
      nitrogen, glycol, slurry, acid, power, electricity, inventory, lubrication, cooling, hydraulic, ventilation, debris, dust, dirt,
      moisture, sludge, sewage, product, ammonia, chlorine, freon, liquor, crude, brine, caustic, hydrocarbon, propane, methanol,
      chemical, polymer, pulp, effluent, flush water, wash water, seal water]
  - id: thing.parameter
    classes: [PARAMETER]
    nouns: [pressure, temperature, level, flow, flow rate, flowrate, speed, voltage, current, frequency, torque, load, vacuum,
      output, resistance, clearance, gap, thickness, viscosity, conductivity, concentration, humidity, efficiency, capacity, setting,
      tension, amplitude, leak rate, leakage rate, backpressure, delay time, closure time, continuity, stroke time, response time,
      differential pressure, discharge head, function, capability, preload, lift setting, potential difference, charge, compression,
      reception, amperage, dew point, dewpoint, acetylene, airflow, air flow, dielectric breakdown, breakdown voltage, cooldown rate,
      heatup rate, circulation, capacitance, impedance, excitation, annunciation, oil sample, fuel sample]

  - id: thing.position
    classes: [POSITION]
    terms: [left, right, left hand, right hand, left hand side, right hand side, front, rear, upper, lower, top, bottom, inner, outer,
      inboard, outboard, centre, center, middle, side, end, drive end, non drive end, north, south, east, west, corner, primary,
      secondary, de, nde]
  - {id: thing.numbered, classes: [NOUN, NUMBERED], terms: [position, number, pos, "#"]}
  - id: thing.qualifier # left out of a thing's name
    classes: [ADJ, QUALIFIER]
    terms: [new, old, spare, other, same, similar, remaining, existing, original, additional, entire, whole, possible, potential, probable,
      suspected, apparent, slight, minor, major, severe, small, large, big, significant, further, x, as found, as left, permanent, temporary, routine, compensatory, planned, unplanned, known, first, second, third]
  - id: thing.kind
    adjectives: [electrical, electric, mechanical, pneumatic, main, auxiliary, emergency, automatic, manual, standby, backup, internal,
      external, thermal, vertical, horizontal, centrifugal, digital, intermediate, planetary, rotary, audible, intermittent, spurious,
      inadvertent, unexpected, sudden, premature, partial, complete, weekly, monthly, daily, annual, preventive, preventative, statutory,
      environmental, magnetic, synchronous, universal, fail safe, fault tolerant, high voltage, low voltage, high speed, low speed, hot standby,
      offsite, onsite, high energy, in service, heavy duty, next, last, previous, prior, former, latter, post trip, post scram,
      post accident, off line, on line, through wall, fire induced, long term, short term, single phase,
      three phase, outside diameter, outer diameter, inside diameter, inner diameter, intergranular, transgranular, axial,
      circumferential, keep fill, localized, localised]
