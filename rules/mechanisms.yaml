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
    parts: [line, hose, pipe]
    mechanisms: [wear and ageing, fatigue at fittings, blockage]
    inspect_for: [leaks at joints, chafing, blocked passages]
    symptoms: [leak]
  - id: mechanism.filter
    parts: [filter, strainer, screen, screen basket, trash rack]
    mechanisms: [plugging by debris, torn mesh]
    inspect_for: [high differential pressure, debris, holes]
    symptoms: [pressure, level, cavitation]
  - {id: mechanism.cooler, parts: [cooler], mechanisms: [fouling, tube leaks], inspect_for: [poor cooling flow, water in the oil], symptoms: [hot, overheating]}
  - id: mechanism.air_cooling
    parts: [cooling fan, fan exhaust]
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
    parts: [casing, valve body, bonnet, shell, tank, channel head, weld, waterbox]
    mechanisms: [porous castings and welds, erosion and corrosion]
    inspect_for: [wall thinning, cracks, pinholes]
  - {id: mechanism.fastener, parts: [bolt, nut, stud, baseplate], mechanisms: [loosening, corrosion], inspect_for: [lost preload, soft foot, cracked grout], symptoms: [vibration]}
  - id: mechanism.winding
    parts: [stator, terminal box, control wiring]
    mechanisms: [insulation ageing, moisture, loose terminations]
    inspect_for: [low insulation resistance, hot spots]
    symptoms: [trip]
  - id: mechanism.switchgear
    parts: [breaker, contactor, switch]
    mechanisms: [worn or corroded contacts, hardened grease, setting drift]
    inspect_for: [contact resistance, free movement, settings]
    symptoms: [trip, no function]
  - id: mechanism.blade
    parts: [turbine blade, steam nozzle]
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
    parts: [disc, seat, stem, disc guide, valve]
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
    parts: [transmitter, controller]
    mechanisms: [drift, blocked sensing lines]
    inspect_for: [calibration, agreement with the local gauge]
    symptoms: [erratic]
