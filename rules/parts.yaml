# How far a part's failure reaches. A part goes by the longest ending of its name that is listed here, and an unlisted
# part leaves its asset degraded and marked for review.
#   needed      the asset has failed
#   auxiliary   a machine within the asset: needed if the model gives it a causal path to a function, else supporting
#   supporting  the asset is degraded
#   cosmetic    the asset is as it was, with the condition listed
parts:
  - id: parts.drive
    role: needed
    names: [motor, engine, turbine, shaft, driveshaft, crankshaft, camshaft, coupling, gearbox, gearcase, reducer, gear, gearing, pinion,
      transmission, drive, driver, bearing, rotor, impeller, wheel, spindle, axle, clutch, sprocket, chain, belt, pulley, sheave, key,
      shear pin, crosshead, connecting rod, con rod, piston, piston rod, plunger, crank, governor, governor valve, trip valve,
      throttle valve, turbocharger, turbo, airend, air end, compressor, bowl, scroll, screw conveyor, auger, rake, paddle, blade,
      diaphragm, drum, rope, hoist, mantle, exciter bearing, flywheel, lobe, timing gear, splice, collector, rotating assembly, gear tooth,
      fuel pump, injection pump, casing, volute, shell, body, boom, final drive, ram, power pack, arm, wet end]
  - id: parts.valve
    role: needed
    names: [actuator, operator, stem, stem nut, disc, disk, wedge, flapper, clapper, hinge pin, swing arm, positioner, solenoid, solenoid valve,
      torque switch, spring, mechanism, linkage, latch, internal, pilot]
  - id: parts.electrical
    role: needed
    names: [winding, stator, armature, coil, exciter, alternator, generator, rectifier, inverter, vfd, vsd, starter, contactor, breaker,
      fuse, cable, busbar, bus, power supply, controller, plc, card, board, control module, voltage regulator, avr, tap changer, core,
      transformer, battery, thyristor, scr, igbt, diode, circuit, circuitry, logic, control system, relay, contact, phase, lead, terminal]
  - id: parts.auxiliary
    role: auxiliary
    with_its_parts: true
    names: [pump, fan, blower, heater, cooler, dryer, lubricator, greaser, scraper, wiper, skimmer, sampler]
  - id: parts.in_line
    role: auxiliary
    names: [valve, damper, switch, sensor, transmitter, probe, transducer, thermostat, regulator, module, channel, exchanger, condenser,
      tank, injector, cylinder, unloader, capacitor, resistor, wire, wiring, connection, connector, system, unit, timer, detector]
  - id: parts.supporting
    role: supporting
    names: [hose, seal, gasket, packing, ring, gland, stuffing box, line, pipe, piping, pipework, tube, tubing, fitting, flange, nipple, union,
      joint, weld, filter, strainer, screen, element, breather, trap, drain, vent, plug, cap, bolt, nut, stud, screw, washer, pin, clamp,
      bracket, support, hanger, mount, foot, base, baseplate, foundation, grout, frame, housing, liner, lining, sleeve, bushing, bush, shim,
      idler, roller, skirt, skirting, chute, radiator, intercooler, aftercooler, muffler, silencer, manifold, bellows, duct, nozzle, tray,
      baffle, anode, brush, ballast, cell, seat, oiler, oil, coolant, grease, fuel, lubricant, refrigerant, lagging, tooth, lifter, bag,
      panel, plate, start motor, space heater, block heater, handwheel, accumulator, sump, reservoir, thermocouple, rtd, snubber, spray,
      lug, membrane, grate, tile, cloth, squeegee, tip, burner, desiccant, refractory, insulation]
  - id: parts.indicating
    role: cosmetic
    with_its_parts: true
    names: [lamp, light, bulb, globe, led, beacon, gauge, gage, indicator, display, nameplate, label, decal, sticker, placard, signage,
      guard, handrail, ladder, walkway, hourmeter, ammeter, voltmeter, thermometer, paint, cladding]
  - id: parts.covering
    role: cosmetic
    names: [glass, lens, needle, pointer, dial, meter, counter, indication, readout, recorder, name plate, data plate, id plate, rating plate, tag plate,
      tag, sign, marking, stencil, lettering, paintwork, coating, cover, lid, door, door handle, door latch, door hinge, door seal, cowl, cowling,
      hood, shroud, canopy, mesh, window, mirror, jacket, jacketing, lighting, grating, step, platform, rail, fence, kickplate, knob,
      display screen, hmi screen, touchscreen, chart, weather shield, dust cap, plaque]
