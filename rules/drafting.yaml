# How `erkb init` drafts a plant (see docs/plant-file.md).
drafting:
  # An asset's kind is the one that ends its description: a "feed pump motor" is a motor. Among those that do, one
  # that has a word of `with` comes first, and then the longest name. Where none ends it, as in "fan cell 2", the first
  # one in it serves, and failing that the `prefixes` of the tag.
  # A kind that is not `needed` is left out of its system.
  kinds:
    turbine-driven pump: {model: turbine-driven-pump, names: [pump], with: [turbine driven, steam driven, td, tdafw, tdafp]}
    engine-driven pump: {names: [pump, pump diesel], with: [diesel, engine driven, air driven, air operated, diaphragm, hand, dosing, metering]}
    pump: {model: motor-driven-pump, names: [pump, pumpset, pump set, pmp], prefixes: [p, pp, pmp, pu, pump]}
    diesel generator:
      model: diesel-generator
      names: [diesel generator, diesel, diesel engine, genset, generator set, emergency generator, standby generator, backup generator, edg, dg]
      prefixes: [dg, edg]
    transformer: {model: transformer, names: [transformer, xfmr], prefixes: [tx, xfmr, xf]}
    breaker: {model: circuit-breaker, names: [breaker, bkr, cb, acb, vcb, incomer], prefixes: [cb, bkr]}
    battery: {model: battery-and-charger, names: [battery, battery bank, charger], prefixes: [bat, batt, bc]}
    motor: {model: electric-motor, names: [motor, mtr], prefixes: [m, mtr]}
    gearbox: {model: gearbox, names: [gearbox, gear box, reducer, gear unit, gear drive], prefixes: [gb, gbx]}
    process compressor:
      names: [compressor]
      with: [gas, refrigeration, refrig, refrigerant, ammonia, chiller, hydrogen, nitrogen, co2, propane, ethylene, lpg, vru, vapour, vapor, recycle]
    compressor: {model: air-compressor, names: [compressor], prefixes: [cmp, iac]}
    fan: {model: fan, names: [fan, blower, exhauster], prefixes: [fn, fan]}
    chiller: {model: chiller, names: [chiller], prefixes: [chl]}
    feedwater heater: {model: feedwater-heater, names: [feedwater heater, feed heater, feed water heater, fw heater, hp heater, lp heater, high pressure heater, low pressure heater]}
    heat exchanger: {model: heat-exchanger, names: [exchanger, exch, cooler, hx, bahx, intercooler, aftercooler, reboiler, reblr], prefixes: [hx]}
    condenser: {model: condenser, names: [main condenser, surface condenser, steam condenser]}
    deaerator: {model: deaerator, names: [deaerator, deaerator tank, deaerator vessel], prefixes: [da]}
    check valve: {model: check-valve, names: [check valve, non return valve, nonreturn valve, nrv], prefixes: [nrv, ckv]}
    motor-operated valve: {model: motor-operated-valve, names: [valve], with: [motor operated, motorised, motorized, mov], prefixes: [mov]}
    MOV: {model: motor-operated-valve, names: [mov]}
    air-operated valve:
      model: air-operated-valve
      names: [valve]
      with: [air operated, pneumatic, aov, control valve, ctrl valve, regulating valve]
      prefixes: [aov, fcv, lcv, pcv, tcv]
    AOV: {model: air-operated-valve, names: [aov]}
    relief valve: {model: relief-valve, names: [relief valve, safety valve, psv, srv], prefixes: [psv, srv, rv]}
    gas or wind turbine: {names: [turbine], with: [gas, wind, hydro, water, combustion]}
    turbine: {model: steam-turbine, names: [turbine], prefixes: [stg]}
    conveyor: {model: conveyor, names: [conveyor, conveyor belt, belt feeder], prefixes: [cnv, conv]}
    other equipment:
      names: [valve, tank, vessel, filter, strainer, screen, heater, dryer, boiler, mixer, agitator, crusher, mill, generator, engine, actuator,
        switchboard, switchgear, bus, mcc, vfd, vsd, drive, ups, inverter, receiver, tower, damper, clarifier, scraper, centrifuge, press,
        condenser, coupling, starter, controller, plc, pipe, piping, duct, belt, skid, base, foundation, guard, bearing, seal, cable, panel, bund]
    instrument:
      needed: false
      names: [transmitter, xmtr, gauge, gage, indicator, ind, chromatograph, sensor, switch, meter, flowmeter, analyser, analyzer, detector, monitor, probe,
        thermocouple, recorder]
      prefixes: [pi, pt, pit, ti, tt, te, tit, li, lt, lit, fi, ft, fit, vt]
    facility:
      needed: false
      names: [lighting, light, door, crane, hoist, monorail, forklift, vehicle, truck, extinguisher, eyewash, shower, fence, gate, office, workshop]
  # Kinds that are part of the asset which the rest of their description names, where no parent is given.
  drives: [motor, gearbox]
  # Shorthand that a register puts before what the asset serves: "MTR FEED PUMP" is a motor, unless "driven" or the like follows.
  leading_nouns: [mtr, vfd, vsd, mcc, bkr, xmtr, ind, vlv, mov, aov, psv]
  not_leading_before: [driven, drvn, operated, oper, op]
  # A register's row whose description ends in one of these is a place, unless it has a maker or a serial number.
  places: [system, subsystem, plant, works, station, site, area, building, house, room, hall, unit, line, facility, utilities,
    services, train]
  # Words that tell siblings apart, besides a letter or a number.
  sibling_words: [duty, standby, spare, backup, lead, lag, north, south, east, west, "no", number, train, primary, secondary]
  # Further such words, which may also be part of a kind's name.
  backup_words: [main, b/u, stby, sby, emergency, emerg, aux, auxiliary, electric, elec, diesel]
  # Numbered assets with one of these words work one after another or serve different loads, and are not proposed as a group.
  in_series_words: [conveyor, conv, stage, effect, section, sect, stg, stand, mcc]
  largest_group: 6
  # A repair's days, where the export gives no hours.
  restoration_days: 1
  # An export's own columns that describe the asset, for when there is no register.
  asset_descriptions: [asset description, equipment description, asset name, equipment name, eqktx, description of technical object,
    functional location description, pltxt]
  # An export's columns for what an open order is expected to cost.
  estimates: [total planned costs, total planned cost, planned cost, planned costs, estimated cost, estimated costs, esttotalcost, est cost,
    estimated total cost, total estimated cost, est total cost, total est cost, estatapprtotalcost, cost estimate, estimate]
