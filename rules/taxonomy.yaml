# One name for each component, and the subsystem that it belongs to (see docs/rules.md).
# Case, plurals and hyphens do not matter. The longest phrase wins: "bucket elevator" says nothing of a bucket.

component_words:
  - id: component_words.spellings
    same:
      tooth: [teeth]
      adaptor: [adapter]
      hydraulic: [hyd, hydr]
      cylinder: [cyl, ram]
      gearbox: [gearcase]
      cab: [cabin]
      turbocharger: [turbo]
      slew: [slewing]
      travel: [propel, tram, tramming]
      lube: [lubrication, lubricating]
      pipe: [piping, pipework]
      hose: [hosing]
      tube: [tubing]
      wiring: [wire]
      bush: [bushing]
      mount: [mounting]
      gauge: [gage, guage]
      sensor: [sender]
      light: [lamp, lighting]
      step: [stair]
      disc: [disk]
      tyre: [tire]
      bus: [buses, busses]
      bellows: [] # not plurals
      lens: []
  - id: component_words.positions
    ignored: [left, right, left hand, right hand, hand side, left hand side, right hand side, side, lh, rh, lhs, rhs, front, rear, back,
      upper, lower, top, bottom, inner, outer, inside, outside, inboard, outboard, centre, center, middle, corner, north, south, east, west,
      drive end, non drive end, de, nde, number, position, pos, both, all, one, two, three, four, five, six, first, second, third]
  - id: component_words.sizes
    ignored: [small, large, big, long, mm, inch, volt, kv, amp, litre, vac, vdc]
  - id: component_words.vague
    ignored: [machine, unit, system, assembly, assy, equipment, component, part, item, area, kit, set, train, division, plant, spare, new, old,
      complete, automatic, manual, inadvertent, associated, affected, redundant, independent, text, the, its, their, off, id, warranty, capital]
  - {id: component_words.wholes, wholes: [engine, boom, stick, bucket, cab, mast]}

# What shows the kind of machine that an asset is, so that its bare "hose" or "tip" can be placed. `words` hold for all the asset's
# orders. `hints` have other meanings (a bucket under a leak), and hold only for the order that has them.
machines:
  - id: machine.digger
    name: digger
    words: [excavator, wheel loader, front end loader, backhoe, dragline, bucket tooth, bucket tip, bucket lip, bucket pin, lip tip,
      tooth adaptor, lip shroud, bucket cylinder, clam cylinder, stick cylinder]
    hints: [bucket, shovel, dipper]
  - id: machine.mobile
    name: mobile
    words: [excavator, wheel loader, front end loader, backhoe, dragline, dozer, grader, haul truck, drill rig, bucket tooth, bucket tip,
      lip shroud, bucket cylinder, boom cylinder, stick cylinder, clam cylinder, slew motor, slew brake, slew gearbox, slew box, slew ring,
      track roller, track chain, track pad, undercarriage, final drive, rotary head]
    hints: [bucket, shovel, dipper, boom, slew, mast, travel motor]

# The first entry that has one of the words or parts gives the subsystem. A part is called by its name here whatever comes before it,
# so common nouns such as "pump" and "bolt" are `words` or unlisted: they keep the word before them.
subsystems:
  # Phrases whose words would mislead.
  - id: subsystem.none
    parts: {gear tooth: [pinion tooth, sprocket tooth], o-ring: [oring], dipstick: [dip stick], oil boom: [spill boom, containment boom],
      lip seal: [], slew rate: [], catch bucket: [drip bucket, mop bucket, bucket under], id fan: []}

  - id: subsystem.fire
    name: Fire Protection
    words: [fire protection, fire pump, fire water, sprinkler, deluge, halon]
    parts: {fire suppression: [fire system, fire suppression system], extinguisher: [], fire door: [], fire barrier: [], fire damper: [],
      fire alarm: [], fire detector: [smoke detector]}
  - id: subsystem.hvac
    name: HVAC
    words: [hvac, ventilation, chiller, air handling, damper, pressuriser, pressurising, refrigerant, fresh air, chilled water, exhaust fan,
      supply fan, room cooler]
    parts: {air conditioner: [air conditioning, aircon, air con, airconditioner], air handling unit: [air handler, ahu], cab heater: []}

  # Mobile plant, and engines anywhere.
  - id: subsystem.turbochargers
    name: Turbochargers
    parts: {turbocharger: [turbo charger]}
  - id: subsystem.exhaust
    name: Induction and Exhaust
    words: [aftercooler, intercooler]
    parts: {muffler: [], exhaust manifold: [], exhaust pipe: [exhaust tube, exhaust flex, exhaust stack], exhaust clamp: [],
      intake manifold: [inlet manifold]}
  - {id: subsystem.exhaust.mobile, name: Induction and Exhaust, machine: mobile, words: [exhaust]}
  - id: subsystem.diesel_generator
    name: Diesel Generator
    parts: {diesel generator: [emergency diesel generator, emergency diesel, edg, genset]}
  - id: subsystem.engine
    name: Engine
    words: [rocker cover, timing cover, cam follower]
    parts: {engine: [diesel engine], engine oil: [], starter motor: [engine starter], cylinder head: [], head gasket: [cylinder head gasket],
      crankshaft: [], camshaft: [], cylinder liner: [], engine mount: [], air cleaner: [air cleaner element],
      starting system: [jump start, jump starting]}
  - id: subsystem.engine.mobile
    name: Engine
    machine: mobile
    words: [throttle]
    parts: {air cleaner: [air filter, intake filter], starter motor: [starter], oil filter: [], centrifugal filter: [centrifuge]}
  - id: subsystem.hydraulic.lines
    name: Hydraulic System
    parts: {hydraulic hose: [hydraulic oil hose, servo hose], hydraulic pipe: [hydraulic line, hydraulic tube, hydraulic steel line]}
  - id: subsystem.cylinders
    name: Hydraulic Cylinders
    parts: {hydraulic cylinder: [], boom cylinder: [], stick cylinder: [dipper cylinder], bucket cylinder: [], clam cylinder: [],
      crowd cylinder: [], steering cylinder: [], hoist cylinder: [], tilt cylinder: [], lift cylinder: []}
  - id: subsystem.bucket.oil # oil at the bucket comes from the circuit
    name: Hydraulic System
    words: [oil, hose]
    together_with: [bucket]
  - id: subsystem.bucket
    name: Bucket
    words: [bucket, ground engaging]
    parts: {lip shroud: [], wing shroud: [], heel shroud: [], side cutter: []}
  - id: subsystem.bucket.digger
    name: Bucket
    machine: digger
    words: [shroud, lip pivot]
    parts: {tooth: [tip, bucket tooth, bucket tip, lip tip], adaptor: [tooth adaptor], keeper pin: [], lip: [bucket lip], bucket pin: [],
      cutting edge: [], wear package: [], wear plate: []}
  - id: subsystem.slew
    name: Slew
    parts: {slew ring: [slew bearing, swing bearing, swing circle, slew ring gear, slew circle], slew pinion: []}
  - id: subsystem.final_drive
    name: Final Drive
    parts: {final drive: [travel gearbox, travel box]}
  - id: subsystem.cooling
    name: Cooling System
    words: [radiator, header tank, jacket water]
    parts: {radiator: [], radiator hose: [], radiator cap: [], coolant hose: [], header tank: []}
  - id: subsystem.grease
    name: Lubrication System
    words: [greaser, autolube, auto lube, lubricator]
    parts: {grease line: [grease hose, grease pipe, grease tube], grease fitting: [grease nipple, lube fitting], grease pump: [],
      grease system: [grease], grease injector: [lube injector], grease tank: [grease pot, grease canister]}
  - id: subsystem.hydraulic_pumps
    name: Hydraulic Pumps
    parts: {hydraulic pump: [], servo pump: [], slew pump: [], travel pump: []}
  - id: subsystem.hydraulic # with the slew drive, which on most machines is a hydraulic motor, its brake and its gearbox
    name: Hydraulic System
    parts: {hydraulics: [], hydraulic oil: [hydraulic fluid], hydraulic tank: [hydraulic oil tank, hydraulic reservoir],
      hydraulic oil cooler: [hydraulic cooler], hydraulic filter: [hydraulic oil filter], slew motor: [swing motor],
      slew brake: [swing brake], slew gearbox: [slew box, slew drive, slew drive box, swing box, swing gearbox]}
  - id: subsystem.fuel
    name: Fuel System
    words: [fuel, fuel oil]
    parts: {fuel tank: [], fuel pump: [fuel oil pump], fuel filter: [], fuel injector: [], fuel line: [fuel hose, fuel pipe]}
  - id: subsystem.air
    name: Compressed Air
    words: [instrument air, service air, compressed air, air system]
    parts: {air compressor: [], air dryer: [air drier], air receiver: [air tank], air line: [air hose, air pipe]}
  - {id: subsystem.water_hose, parts: {water hose: [], fire hose: [], hose reel: []}}
  - id: subsystem.hydraulic.mobile
    name: Hydraulic System
    machine: mobile
    words: [oil, slew, swing, accumulator]
    parts: {hydraulic hose: [hose], hydraulic pipe: [steel line, steel pipe, steel tube], oil cooler: [],
      oil cooler fan: [oil cooling fan], rotary joint: []}
  - id: subsystem.hydraulic_pumps.mobile
    name: Hydraulic Pumps
    machine: mobile
    words: [pto, servo]
    parts: {main pump: [], slew pump: [swing pump], pump drive: [pump gearbox, pump drive gearbox, pump box, pump drive box, pto gearbox, pump gear]}
  - {id: subsystem.cylinders.mobile, name: Hydraulic Cylinders, machine: mobile, words: [cylinder, jack]}
  - {id: subsystem.hydraulic_valves, name: Hydraulic Valves, machine: mobile, words: [valve, control valve, relief valve, check valve]}
  - id: subsystem.final_drive.motor
    name: Final Drive
    parts: {travel motor: [], travel brake: []}
  - id: subsystem.lubrication
    name: Lubrication System
    words: [lubricant, oiler]
    parts: {lube oil: [], lube pump: [oil pump, lube oil pump], lube line: [lube hose, lube pipe], oil filter: [lube oil filter],
      lube oil cooler: [], lube system: [lube]}
  - id: subsystem.undercarriage
    name: Undercarriage
    words: [undercarriage, grouser, track link]
    parts: {track roller: [load roller], track chain: [], track pad: [track shoe, grouser plate], track adjuster: [track tensioner],
      track pin: [], track frame: []}
  - id: subsystem.undercarriage.mobile
    name: Undercarriage
    machine: mobile
    words: [track, roller, sprocket, master link]
    parts: {idler: [track idler], carrier roller: [carry roller]}
  - id: subsystem.driveline
    name: Driveline
    words: [axle, driveline, drive train, tyre]
    parts: {torque converter: [], universal joint: [uni joint]}
  - {id: subsystem.driveline.mobile, name: Driveline, machine: mobile, words: [transmission, differential, wheel, brake, steering]}
  - id: subsystem.cooling.mobile
    name: Cooling System
    machine: mobile
    words: [coolant, fan, thermostat]
    parts: {water pump: [], fan belt: [], fan motor: []}
  - id: subsystem.lights
    name: Electrical
    parts: {light: [work light, headlight, floodlight, worklight, globe], horn: [], alternator: [], battery: []}
  - id: subsystem.communications
    name: Communications
    words: [antenna, aerial, telephone, siren]
    parts: {radio: [two way, two way radio, 2 way, 2 way radio], camera: []}
  - id: subsystem.cab
    name: Cab
    words: [cab, sunblind, sunvisor]
    parts: {windscreen: [windshield], wiper: [wiper blade], joystick: [joy stick], window: [cab window, cab glass, window glass], mirror: []}
  - {id: subsystem.cab.mobile, name: Cab, machine: mobile, words: [seat, seat belt, door, pedal, dash, heater, glass]}
  - id: subsystem.access
    name: Access
    words: [walkway, platform, grating]
    parts: {handrail: [hand rail, safety rail], ladder: [], step: []}
  - {id: subsystem.attachment, name: Boom and Stick, machine: mobile, words: [boom, stick, dipper, clam]}
  - {id: subsystem.mast, name: Mast, words: [mast, rotary head, carousel, pulldown]}

  # Fixed plant. What serves a machine comes before the machine, so a pump's breaker is electrical.
  - id: subsystem.instruments
    name: Instrumentation and Control
    words: [transmitter, sensor, transducer, gauge, meter, detector, monitor, indicator, indication, instrument, instrumentation, controller,
      probe, recorder, analyzer, annunciator, logic, timer, interlock, control system, reactor protection, computer]
    parts: {pressure switch: [], level switch: [], flow switch: [], temperature switch: [], limit switch: [], proximity switch: [],
      thermocouple: [], rtd: [], plc: [], circuit board: [circuit card, card], radiation monitor: []}
  - id: subsystem.switchgear
    name: Switchgear
    words: [switchgear, switchyard, motor control center, motor control centre, mcc, load center, mcc bucket, breaker bucket, starter bucket]
    parts: {breaker: [circuit breaker], contactor: [], bus: [busbar, bus bar], disconnect switch: []}
  - id: subsystem.transformer
    name: Transformer
    words: [transformer]
    parts: {tap changer: []}
  - id: subsystem.electrical
    name: Electrical
    words: [electrical, relay, switch, cable, circuit, terminal, insulator, capacitor, grid, power]
    parts: {wiring: [harness, wiring harness], fuse: [], inverter: [], battery charger: [], power supply: [], offsite power: [off site power],
      variable speed drive: [vsd, vfd, variable frequency drive], emergency stop: [estop, e stop]}
  - id: subsystem.conveyor
    name: Conveyor
    words: [conveyor, chute, bucket elevator, elevator bucket, bucket wheel]
    parts: {conveyor belt: [], belt scraper: [belt cleaner], head pulley: [], tail pulley: [], conveyor idler: [return idler, troughing idler]}
  - id: subsystem.valve
    name: Valve
    general: true
    words: [valve, actuator, positioner, control valve]
    parts: {check valve: [non return valve, swing check valve], relief valve: [safety valve, safety relief valve],
      motor operated valve: [mov], solenoid valve: [], main steam isolation valve: [msiv], steam trap: [bucket trap]}
  - {id: subsystem.motor, name: Motor, general: true, words: [motor]}
  - id: subsystem.pump
    name: Pump
    general: true
    words: [pump, volute, motor driven pump, turbine driven pump]
    parts: {impeller: [], mechanical seal: [], feedwater pump: [feed pump, main feedwater pump, main feed pump, feed water pump],
      auxiliary feedwater pump: [motor driven auxiliary feedwater pump, turbine driven auxiliary feedwater pump, auxiliary feed pump],
      reactor coolant pump: [], service water pump: [], circulating water pump: [], cooling water pump: []}
  - {id: subsystem.turbine, name: Turbine, words: [turbine], parts: {turbine: [main turbine], turbine blade: [turbine bucket, stage bucket]}}
  - {id: subsystem.steam_generator, name: Steam Generator, words: [boiler], parts: {steam generator: [steam generator water]}}
  - {id: subsystem.generator, name: Generator, words: [exciter], parts: {generator: [main generator], voltage regulator: [avr]}}
  - {id: subsystem.compressor, name: Compressor, words: [compressor]}
  - {id: subsystem.fan, name: Fan, general: true, words: [fan, blower]}
  - {id: subsystem.drive, name: Drive, words: [gearbox, coupling, pinion, pulley, belt], parts: {drive belt: [v belt, vee belt]}}
  - {id: subsystem.exchanger, name: Heat Exchanger, general: true,
    words: [heat exchanger, condenser, cooler, oil cooler, feedwater heater, cooling tower]}
  - id: subsystem.safety_systems
    name: Safety Systems
    words: [high pressure coolant injection, low pressure coolant injection, reactor core isolation cooling, residual heat removal,
      decay heat removal, emergency core cooling, safety injection, core spray, auxiliary feedwater, shutdown cooling]
  - {id: subsystem.containment, name: Containment, words: [containment, drywell, airlock]}
  - id: subsystem.reactor
    name: Reactor
    words: [reactor, pressurizer, reactor coolant, reactor vessel, reactor pressure vessel, control rod, fuel assembly, fuel rod, fuel pool,
      spent fuel]
  - {id: subsystem.water, name: Cooling Water, words: [service water, cooling water, circulating water]}
  - {id: subsystem.feedwater, name: Feedwater, words: [feedwater, condensate, deaerator]}
  - {id: subsystem.piping, name: Piping and Tanks, general: true, words: [pipe, flange, tank, strainer, snubber, expansion joint]}
  - {id: subsystem.structure, name: Structure, words: [chassis, frame, carbody, car body, deck, counterweight, foundation, roof]}

# Conditions that are counted as one. With `of_parts_as`, only when said of a part in one of those words: a loss of power is not missing.
condition_groups:
  - {id: condition_group.missing, name: missing, conditions: [loss, separation], of_parts_as: [lost, lose, losing, off, detached]}
  - {id: condition_group.leak, name: leak, conditions: [slight leak, not leak tight]}
  - {id: condition_group.failure, name: failure, conditions: [no function, dead, not operable, not works]}
  - {id: condition_group.overheating, name: overheating, conditions: [hot]}
  - {id: condition_group.stuck, name: stuck, conditions: [sticking]}
  - {id: condition_group.electrical, name: electrical fault, conditions: [short, shorted]}
  - {id: condition_group.high, name: high, conditions: [rising]}
  - {id: condition_group.low, name: low, conditions: [falling]}
  - {id: condition_group.problem, name: problem, conditions: [off normal, abnormal, not normal, not good condition]}
