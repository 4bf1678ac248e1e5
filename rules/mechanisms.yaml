# How each kind of part typically degrades, what to inspect it for, and the symptoms that point to it.
# A part takes the entry for its name or a synonym, or else for its last words: "Motor bearing" is a "bearing".
# The feedwater entries follow the operating experience in appendix E of INL's 2022 report; the rest is common practice.
mechanisms:
  - id: mechanism.bearing
    parts: [bearing, inner ring, outer ring, rolling element, cage]
    mechanisms: [wear from too little or dirty oil, fatigue, misalignment]
    inspect_for: [wiped or spalled surfaces, excess clearance, metal in the oil]
    symptoms: [vibration, noise, hot, overheating]
  - id: mechanism.oil
    parts: [lubricating oil, lubricant, control oil, grease]
    mechanisms: [contamination by rust or dirt, emulsification, loss through leaks]
    inspect_for: [low level, water or particles, wrong viscosity]
    symptoms: [hot, overheating, contamination]
  - {id: mechanism.oil_pump, parts: [oil pump], mechanisms: [wear, drive failure], inspect_for: [low delivery pressure, a slipping drive], symptoms: [pressure]}
  - id: mechanism.line
    parts: [line, hose, pipe, duct]
    mechanisms: [wear and ageing, fatigue at fittings, blockage]
    inspect_for: [leaks at joints, chafing, blocked passages]
    symptoms: [leak]
  - id: mechanism.filter
    parts: [filter, strainer, screen, screen basket, trash rack, filter drier, separator element]
    mechanisms: [plugging by debris, torn mesh]
    inspect_for: [high differential pressure, debris, holes]
    symptoms: [pressure, level, cavitation]
  - {id: mechanism.cooler, parts: [cooler], mechanisms: [fouling, tube leaks], inspect_for: [poor cooling flow, water in the oil], symptoms: [hot, overheating]}
  - id: mechanism.air_cooling
    parts: [cooling fan, fan exhaust, radiator fan, condenser fan]
    mechanisms: [blockage by dust or lagging, broken blades]
    inspect_for: [weak air flow, obstructions, damaged blades]
    symptoms: [temperature, hot, overheating]
  - id: mechanism.seal
    parts: [seal, packing, packing gland]
    mechanisms: [wear of the faces, ageing of elastomers, loss of flush]
    inspect_for: [leakage, scored faces, hardened rings]
    symptoms: [leak, slight leak]
  - id: mechanism.gasket
    parts: [gasket, flange, expansion joint]
    mechanisms: [wear from thermal cycling, poor bolting]
    inspect_for: [weeping or steam cutting, loose bolts]
    symptoms: [leak, slight leak]
  - id: mechanism.impeller
    parts: [impeller, diffuser]
    mechanisms: [foreign objects from upstream, cavitation erosion, imbalance]
    inspect_for: [lodged debris, pitting, cracked vanes]
    symptoms: [vibration, noise, flow, pressure]
  - {id: mechanism.wear_ring, parts: [wear ring], mechanisms: [rubbing, erosion], inspect_for: [excess clearance], symptoms: [flow, pressure]}
  - id: mechanism.shaft
    parts: [shaft, rotor]
    mechanisms: [fatigue, bowing, imbalance, rubbing]
    inspect_for: [run-out, cracks at keyways, rub marks]
    symptoms: [vibration]
  - {id: mechanism.coupling, parts: [coupling], mechanisms: [misalignment, cracking], inspect_for: [misalignment, cracked or worn elements], symptoms: [vibration, noise]}
  - id: mechanism.boundary
    parts: [casing, valve body, bonnet, shell, tank, channel head, weld, waterbox, nozzle, air receiver, conservator]
    mechanisms: [porous castings and welds, erosion and corrosion]
    inspect_for: [wall thinning, cracks, pinholes]
  - {id: mechanism.fastener, parts: [bolt, nut, stud, baseplate, frame, yoke, battery rack, winding clamp], mechanisms: [loosening, corrosion], inspect_for: [lost preload, soft foot, cracked grout], symptoms: [vibration]}
  - id: mechanism.winding
    parts: [stator, terminal box, control wiring, cable, exciter, transformer]
    mechanisms: [insulation ageing, moisture, loose terminations]
    inspect_for: [low insulation resistance, hot spots]
    symptoms: [trip]
  - id: mechanism.switchgear
    parts: [breaker, contactor, switch, relay]
    mechanisms: [worn or corroded contacts, hardened grease, setting drift]
    inspect_for: [contact resistance, free movement, settings]
    symptoms: [trip, no function]
  - id: mechanism.blade
    parts: [turbine blade, steam nozzle, stage diaphragm]
    mechanisms: [erosion by wet steam, deposits, corrosion, overstress]
    inspect_for: [eroded edges, deposits, root cracks]
    symptoms: [vibration]
  - id: mechanism.governor
    parts: [governor, servomotor, governor linkage, overspeed trip mechanism]
    mechanisms: [control orifices blocked by dirty oil, worn linkage]
    inspect_for: [dirty control oil, binding, backlash]
    symptoms: [erratic, trip, overload]
  - id: mechanism.tube
    parts: [tube, tubesheet]
    mechanisms: [vibration fretting, jet impingement, erosion and corrosion, thermal shock, fouling]
    inspect_for: [leaks at the tubesheet joints, wall loss at supports, deposits]
    symptoms: [leak, conductivity, level]
  - {id: mechanism.baffle, parts: [impingement plate, partition plate, tube support, tray], mechanisms: [erosion, failed welds], inspect_for: [loose or missing plates]}
  - id: mechanism.trim
    parts: [disc, seat, stem, disc guide, valve, valve cage, inlet nozzle, pilot, unloader]
    mechanisms: [wear, sticking, erosion of the seat]
    inspect_for: [scored seating faces, a bent stem, incomplete travel]
    symptoms: [no function, sticking, passing]
  - id: mechanism.gearing
    parts: [gear, stem nut, drive sleeve, spring pack, screen drive, screen chain]
    mechanisms: [wear, hardened grease]
    inspect_for: [worn teeth or threads, backlash, the state of the grease]
    symptoms: [no function, noise]
  - {id: mechanism.hinge, parts: [hinge pin, hinge arm, backstop], mechanisms: [wear from disc flutter], inspect_for: [play, impact marks], symptoms: [noise]}
  - {id: mechanism.nozzle, parts: [spray nozzle], mechanisms: [plugging, broken springs], inspect_for: [a poor spray pattern], symptoms: [oxygen]}
  - id: mechanism.instrument
    parts: [transmitter, controller, sensor]
    mechanisms: [drift, blocked sensing lines]
    inspect_for: [calibration, agreement with the local gauge]
    symptoms: [erratic]

  # Engines
  - id: mechanism.cylinder
    parts: [piston, cylinder liner, cylinder head]
    mechanisms: [ring and liner wear, scuffing, thermal cracking]
    inspect_for: [low compression, scored bores, blow-by]
    symptoms: [pressure, smoke, noise]
  - id: mechanism.running_gear
    parts: [crankshaft, camshaft, connecting rod]
    mechanisms: [fatigue, wear of journals and lobes]
    inspect_for: [web deflection, scoring, metal in the oil]
    symptoms: [noise, vibration]
  - id: mechanism.fuel
    parts: [fuel, day tank]
    mechanisms: [water ingress, microbial growth, oxidation in storage]
    inspect_for: [water and sediment, low level]
    symptoms: [contamination, level]
  - id: mechanism.injection
    parts: [injector, injection pump]
    mechanisms: [nozzle coking, plunger wear, sticking]
    inspect_for: [uneven exhaust temperatures, a poor spray pattern, fuel in the oil]
    symptoms: [smoke, temperature, erratic]
  - id: mechanism.turbocharger
    parts: [turbocharger]
    mechanisms: [bearing wear, fouling, foreign objects]
    inspect_for: [low boost, shaft play, damaged blades]
    symptoms: [smoke, temperature, noise]
  - id: mechanism.exhaust
    parts: [exhaust manifold, silencer]
    mechanisms: [thermal cracking, corrosion, soot build-up]
    inspect_for: [soot at joints, high back pressure]
    symptoms: [leak, noise]
  - id: mechanism.coolant
    parts: [coolant]
    mechanisms: [loss through leaks, spent inhibitor]
    inspect_for: [low level, inhibitor strength, oil in the coolant]
    symptoms: [temperature, hot, overheating]
  - id: mechanism.coolant_flow
    parts: [coolant pump, thermostat]
    mechanisms: [seal and impeller wear, a stuck element]
    inspect_for: [weeping, poor circulation, opening temperature]
    symptoms: [temperature, hot, overheating]
  - id: mechanism.radiator
    parts: [radiator, intercooler, aftercooler]
    mechanisms: [fouled fins or tubes, corrosion]
    inspect_for: [blocked passages, leaks, cold sections]
    symptoms: [temperature, hot, overheating]
  - id: mechanism.starter
    parts: [starter]
    mechanisms: [worn contacts or brushes, a worn pinion or vanes, coil failure]
    inspect_for: [pitted contacts, slow cranking, loose terminations]
    symptoms: [no function, trip]
  - id: mechanism.mount
    parts: [mount]
    mechanisms: [hardened or collapsed rubber, broken springs]
    inspect_for: [sag, cracks, loose bolts]
    symptoms: [vibration]

  # Electrical equipment
  - id: mechanism.electronics
    parts: [voltage regulator, control card, rectifier, trip unit]
    mechanisms: [ageing of components, overheating, voltage surges]
    inspect_for: [drifted settings, discoloured boards, open or shorted devices]
    symptoms: [erratic, voltage, ripple, trip]
  - id: mechanism.capacitor
    parts: [capacitor]
    mechanisms: [drying of the electrolyte]
    inspect_for: [bulging, lost capacitance]
    symptoms: [ripple]
  - id: mechanism.fuse
    parts: [fuse]
    mechanisms: [thermal fatigue, a fault downstream]
    inspect_for: [continuity, loose clips]
    symptoms: [no function, loss]
  - id: mechanism.core
    parts: [core]
    mechanisms: [shorted laminations, loosening, stray earths]
    inspect_for: [hot spots, core insulation resistance]
    symptoms: [temperature, noise, gas]
  - id: mechanism.insulating_oil
    parts: [insulating oil, paper insulation]
    mechanisms: [oxidation, moisture, thermal ageing]
    inspect_for: [dissolved gases and furans, water content, breakdown voltage]
    symptoms: [gas, moisture, contamination]
  - id: mechanism.insulator
    parts: [bushing, insulator, surge arrester]
    mechanisms: [moisture ingress, surface tracking, cracking]
    inspect_for: [power factor or leakage current, deposits, cracks]
    symptoms: [resistance, electrical fault, trip]
  - id: mechanism.breather
    parts: [breather]
    mechanisms: [spent desiccant, blockage]
    inspect_for: [desiccant colour, a clear passage]
    symptoms: [moisture, contamination]
  - id: mechanism.relief_device
    parts: [pressure relief device]
    mechanisms: [gasket ageing, spring corrosion]
    inspect_for: [oil stains, a raised flag]
    symptoms: [leak]
  - id: mechanism.contact
    parts: [contact, tap selector, primary disconnect, secondary disconnect]
    mechanisms: [arc erosion, oxidation or coking, lost spring pressure]
    inspect_for: [contact resistance, pitting, hot spots]
    symptoms: [resistance, temperature, hot, overheating]
  - id: mechanism.interrupter
    parts: [interrupter]
    mechanisms: [loss of vacuum or gas, arc erosion]
    inspect_for: [withstand voltage, gas density, the wear mark]
    symptoms: [pressure, electrical fault]
  - id: mechanism.coil
    parts: [coil, solenoid, solenoid valve]
    mechanisms: [coil burn-out, a sticking plunger]
    inspect_for: [coil resistance, least operating voltage, free movement]
    symptoms: [no function, sticking]
  - id: mechanism.linkage
    parts: [linkage, latch, drive mechanism, racking mechanism, stem connector]
    mechanisms: [hardened grease, worn pins, lost adjustment]
    inspect_for: [binding, play, operating time]
    symptoms: [no function, sticking, time]
  - id: mechanism.small_motor
    parts: [motor, charging motor]
    mechanisms: [insulation ageing, worn brushes or bearings]
    inspect_for: [insulation resistance, running current]
    symptoms: [trip, no function, current]
  - id: mechanism.rotor_cage
    parts: [rotor bar, end ring]
    mechanisms: [cracking from repeated starts]
    inspect_for: [sidebands in the current spectrum, cracked joints]
    symptoms: [current, vibration]
  - id: mechanism.cell
    parts: [battery, cell plate]
    mechanisms: [grid corrosion, sulphation, shedding]
    inspect_for: [capacity on discharge, internal resistance, sediment]
    symptoms: [voltage, capacity, resistance]
  - id: mechanism.electrolyte
    parts: [electrolyte, jar]
    mechanisms: [water loss, stratification, cracking from plate growth]
    inspect_for: [level, specific gravity, seepage]
    symptoms: [level, gravity, leak]
  - id: mechanism.terminal
    parts: [terminal, intercell connector]
    mechanisms: [corrosion, loosening]
    inspect_for: [connection resistance, deposits, torque]
    symptoms: [resistance, hot, corrosion]

  # Drives, fans and conveyors
  - id: mechanism.gear_teeth
    parts: [pinion, gear wheel]
    mechanisms: [pitting, scuffing, tooth fatigue]
    inspect_for: [the contact pattern, backlash, metal in the oil]
    symptoms: [vibration, noise, backlash]
  - id: mechanism.key
    parts: [key, hub]
    mechanisms: [fretting, cracking at the keyway]
    inspect_for: [play, red dust, cracks]
    symptoms: [vibration, backlash]
  - id: mechanism.belt_drive
    parts: [drive belt, sheave]
    mechanisms: [stretch and glazing, groove wear, misalignment]
    inspect_for: [tension, cracks, alignment]
    symptoms: [noise, vibration, speed]
  - id: mechanism.fan_blade
    parts: [fan blade]
    mechanisms: [dust build-up, erosion, fatigue]
    inspect_for: [deposits, thinning, cracked welds]
    symptoms: [vibration, noise]
  - id: mechanism.damper
    parts: [damper, guide vane, damper actuator]
    mechanisms: [seized pivots, corrosion, drive failure]
    inspect_for: [full travel, agreement with the demand]
    symptoms: [flow, sticking]
  - id: mechanism.conveyor_belt
    parts: [belt carcass, splice]
    mechanisms: [rips, cover wear, splice fatigue]
    inspect_for: [cuts, frayed edges, a lifting or crooked splice]
    symptoms: [tracking, misalignment]
  - id: mechanism.idler
    parts: [idler, return roller, pulley, pulley lagging]
    mechanisms: [seized bearings, shell or lagging wear, material build-up]
    inspect_for: [rollers that are hot or still, flat spots, alignment]
    symptoms: [noise, tracking, misalignment]
  - id: mechanism.take_up
    parts: [counterweight]
    mechanisms: [jammed guides, a worn rope]
    inspect_for: [free travel, travel remaining]
    symptoms: [tension]
  - id: mechanism.loading_point
    parts: [chute, skirt, scraper]
    mechanisms: [abrasion, build-up]
    inspect_for: [holes, gaps to the belt, blockage]
    symptoms: [spillage, blockage]
  - id: mechanism.brake
    parts: [brake]
    mechanisms: [lining wear, dragging]
    inspect_for: [lining thickness, full release]
    symptoms: [hot, current]

  # Air, refrigerant and valves
  - id: mechanism.trap
    parts: [drain trap]
    mechanisms: [blockage by rust and oil, a stuck float]
    inspect_for: [no discharge, continuous blowing]
    symptoms: [leak, contamination]
  - id: mechanism.refrigerant
    parts: [refrigerant]
    mechanisms: [loss through leaks, air or moisture in the circuit]
    inspect_for: [subcooling, oil stains at joints, acidity]
    symptoms: [pressure, charge, capacity]
  - id: mechanism.anode
    parts: [anode]
    mechanisms: [consumption, passivation]
    inspect_for: [metal remaining, the bond to the shell]
    symptoms: [corrosion]
  - id: mechanism.diaphragm
    parts: [actuator diaphragm, bellows]
    mechanisms: [ageing, fatigue cracking]
    inspect_for: [leakage from the vent, tears]
    symptoms: [leak, pressure]
  - id: mechanism.positioner
    parts: [positioner, transducer, volume booster, air regulator]
    mechanisms: [dirty or wet air, drift, worn seals]
    inspect_for: [calibration, outlet pressure, blocked nozzles]
    symptoms: [erratic, position, pressure]
  - id: mechanism.spring
    parts: [spring, adjusting screw, blowdown ring]
    mechanisms: [relaxation, corrosion, lost adjustment]
    inspect_for: [the setting on test, cracked coils, locks and seals]
    symptoms: [pressure, blowdown, no function]
