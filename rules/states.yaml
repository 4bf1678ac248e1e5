# From a statement to a state (see docs/states.md). Conditions and kinds of work go by the last part of their ids.
states:
  outages: [out of service]
  restorations: [restored] # good news that ends an outage or a failure, as against a good run on any day
  signs_of_running: [quiet, smooth] # after a repair
  stoppages: [trip, loss]
  summaries: [failure, not operable, out of service, loss] # in a narrative these sum up a fault already told
  local_symptoms: [leak] # like damage, these need a repair of their own part
  always_count: [leak, slight leak, fire, smoke] # even on a gauge or a cover
  same_conditions: {slight leak: leak, passing: leak, leak tight: leak, hot: overheating, cool: overheating, smoke: overheating,
    quiet: noise, smooth: vibration, rising: high, falling: low, stuck: sticking, short: electrical fault}

  # Work that puts right only these conditions. Any other repair clears every fault of its part.
  mends:
    clean: [blockage, contamination, sticking, overheating, high, low, corrosion, out of limits, misreading, poor function]
    replenish: [low, loss, noise, overheating, sticking, off normal, undersupply]
    adjust: [misalignment, looseness, vibration, noise, leak, sticking, erratic, high, low, out of limits, misreading, off normal,
      poor function, out of position, overheating, abnormal]
    calibrate: [misreading, erratic, high, low, out of limits, poor function, spurious operation, alarm]
    restore: [sticking, blockage, looseness, alarm, low, out of position, misalignment]
  mends_anywhere: {adjust: [misalignment]} # whichever part the work names
  vague_parts: [component, part, equipment, one, both, same, item, device, condition] # "failed components were replaced"
  refills: [element, cartridge, insert, media, kit, internal] # to replace a filter's element is to replace the filter
  vague_modifiers: [mechanical, main, drive, cartridge, lip, matched, complete, v, lube, internal, electrical, electric, rubber, steel, stainless]
  opposites: # a part on one side is not the part on the other
    - [inboard, outboard]
    - [upper, lower, top, bottom]
    - [left, right]
    - [front, rear]
    - [inner, outer]
    - [north, south, east, west]
    - [head, tail]
    - [inlet, outlet, suction, discharge]
    - [de, nde]

  # A trip that something else demands is no fault of the thing that tripped.
  trips_with: {turbine: [reactor, generator, boiler, unit, plant]}
  outside_causes: [reactor, grid, utility, offsite, mains, site, upstream, downstream, interlock, plant]
  # A preventive order that has only these words and numbers, such as "Quarterly PM completed", hides no fault.
  routine_words: [pm, ppm, preventive, preventative, planned, scheduled, routine, periodic, maintenance, service, inspection, insp, check, checks,
    route, round, rounds, lube, daily, weekly, fortnightly, monthly, quarterly, qtrly, semi, annual, yearly, hour, day, week, month, year,
    h, hr, d, w, wk, m, mo, y, yr, completed, complete, done, performed, carried, out, as, per, schedule, procedure, checklist, and, the]
  history_after_days: 180 # an event dated this long before the report's first fault is history
  doubtful_below: 0.05 # a statement of lower confidence goes to review, and neither fails nor clears an asset
