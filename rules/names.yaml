# How the names of assets are written. A name is its words and its designators (unit, train letter, number), in any order.
names:
  labels: [train, division, div, loop, channel, phase, number, "no", "#", bank, line, cell, side] # stand before a designator
  unit_labels: [unit, u]
  numerals: {i: 1, ii: 2, iii: 3, iv: 4, one: 1, two: 2, three: 3, four: 4, five: 5, six: 6} # after a label
  endings: [system, subsystem, train, set, unit, assembly, package, skid] # often left off
  shorter: {diesel generator: diesel, belt conveyor: belt, motor generator set: mg set}
  same_words:
    feed: [feedwater, fw]
    generator: [genset, gen]
    ventilation: [hvac, vent]
    regulating: [regulator, regulation, reg]
    circulating: [circulation, circ]
    recirculation: [recirculating, recirc]
    auxiliary: [aux]
    condensate: [cond]
    condenser: [cond]
    compressor: [comp]
    conveyor: [conveyer, conv]
    instrument: [inst, instr]
    injection: [inj]
    exchanger: [exch]
    transformer: [tx, trafo]
    economizer: [economiser]
    pressurizer: [pressuriser]
    bus: [buss, busse, buse]
  # What a word may give to a set of initials, besides its first letter. "-" is nothing at all.
  initials: {feed: [fw, "-"], exchanger: [x], transformer: [x, tx], shutdown: [sd], ultraviolet: [uv], switchgear: [swgr],
    water: ["-"], main: ["-"], reactor: [rx, "-"], power: ["-"], air: ["-"], control: ["-"], driven: ["-"], wastewater: [ww],
    steam: ["-"], system: ["-"], blowdown: [bd], makeup: [mu], cooling: ["-"], chilled: [ch], lube: ["-"], draft: ["-"], pressure: ["-"]}
  # Words that may stand before part of a name, and leave it the same thing.
  harmless: [main, station, plant, affected, associated, subject, running, operating, duty, lead, lag, whole, entire, same,
    motor, driven, operated, circuit, power, safety, related, vital, electrical, electric, air, water, reactor, both, all, "yes"]
  # Words that make another thing of a whole name: "aux feed pump" is not "feed pump".
  distinguishing: [auxiliary, emergency, booster, startup, standby, backup, jockey, alternate, security, fire, lube, oil, sump, vacuum,
    induced, forced, portable, temporary, north, south, east, west]
  must_be_said: [auxiliary, booster, startup, standby, backup, jockey] # no shortened name leaves these out
  rivals: # a name with one of these is not the thing named with another
    - [main, auxiliary]
    - [motor, turbine, diesel]
    - [inboard, outboard]
    - [high, low]
    - [inlet, outlet]
    - [suction, discharge]
    - [instrument, service]
    - [primary, secondary, backup]
  others: [other, another, standby, spare, similar, sister, redundant, opposite, remaining, rental, hire, loaner, portable,
    upstream, downstream, adjacent, neighbouring, neighboring, identical, twin, backup, swing, stock, warehouse, contractor, trailer,
    temporary]
  each: [both, all, neither, either, each]
  counts: {two: 2, "2": 2, three: 3, four: 4} # "two trains of cooling" names each, if there are just so many
  # Brought to the job, and no part of the asset.
  tools: [manlift, forklift, scaffold, scaffolding, wrench, megger, borescope, toolbox, test set, data collector, infrared camera, load bank,
    filter cart, chain hoist, pressure washer, delivery truck, recovery machine, drum pump, box fan, laptop]
  places: [room, building, area, house, bay, pit, vault, yard, enclosure, compartment, shed, floor] # "diesel room" is no diesel
  # Things that are usually assets in their own right, and so no part of whatever a passage is about.
  equipment: [pump, valve, compressor, fan, blower, turbine, generator, diesel, transformer, chiller, condenser, heater, exchanger,
    boiler, reactor, tank, vessel, conveyor, crusher, mill, screen, mixer, agitator, centrifuge, breaker, bus, charger, inverter,
    battery, tower, furnace, kiln, dryer, feeder, crane, system, subsystem, train, unit, plant, containment, grid, rod, equipment,
    monitor, channel, damper, cooler, door, division, switchyard, source, power]
  # For finding the noun of a description, which need not be its last word: "fire pump diesel", "gauge pressure steam drum".
  other_assets: [mcc, ups, ahu, psv, switchgear, sootblower, economizer, superheater, deaerator, evaporator, receiver, refiner, chipper]
  trailing: [north, south, east, west, upper, lower, left, right, main, auxiliary, duty, standby, spare, backup, lead, lag, primary,
    secondary, electric, diesel, duplex]
  instruments: [gauge, gage, transmitter, indicator, meter, flowmeter, thermometer]
  gauges: [gauge, gage, indicator, thermometer, manometer] # an asset that is one of these goes by any of them
  measured: [pressure, press, level, temperature, flow, vacuum]
  fittings: [valve, psv] # these and the instruments are the noun of a name that ends in what they serve
  served: [drum, tank, basin, chest, header, headbox, boiler, level, pressure, flow, temperature, isolation]
  makes: [carrier, crane] # after a noun and its number, these are a maker and no part
  # Many assets have one of these as a part, so in a work order the noun alone does not name the one that is registered.
  also_parts: [battery, charger, motor, engine, gearbox, reducer, vfd, drive, starter, breaker, switch, relay, panel, controller, plc,
    inverter, rectifier, alternator, governor, actuator, valve, damper, filter, strainer, screen, fan, blower, pump, heater, cooler,
    radiator, tank, reservoir, sump, receiver, accumulator, belt, hopper, chute, gauge, transmitter, meter, door, compressor, condenser]
  drives: [motor, vfd, gearbox, reducer] # "motor feed pump" may be the pump's motor, so "feed pump" is not short for it
  principal: [main, drive] # these say which one, of the parts that an asset has `several` of
  several: [bearing, pulley, sprocket, roller, shaft, gear, gearbox, motor, pump, fan, valve, cylinder]
  whole_plant: [plant, unit, reactor, station, site, equipment, grid] # in a narrative, what is said of these is said of no asset
  process_readings: [level, inventory, load] # in a narrative these describe the transient, and not a fault of the vessel
  swinging_readings: [flow, speed, vacuum] # and so do these, when the condition is one of the `swings`
  swings: [high, rising, falling, misalignment]
  plant_events: [loss, erratic] # in a narrative, "the loss" or "the transient" alone is the plant's
  renewals: [new, replacement, spare, rebuilt, refurbished, upgraded, corrective] # in a narrative, to install is to repair only near these
  vague_machines: [equipment, system, subsystem, train, division, channel, source, power] # in a narrative, their return is that of whatever ails
  involving: [to, by, with, except, than, via, using, through, against] # in a narrative, an asset after these does not own the part
  responses: [started, start, actuated, actuation, initiated, initiation, using, via, supplying, injected, powered, transfer,
    transferred, placed] # beside a name, in a narrative
  followers: [turbine] # these trip with the plant, so a trip does not make a narrative about them
  short_record_words: 70 # a longer text is a narrative, which may name many assets that it is not about
