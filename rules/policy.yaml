# From evidence to state to margin. These numbers are engineering judgement: set them to suit your plant.
policy:
  margins: {healthy: 1.0, unknown: 1.0, suspect: 0.75, degraded: 0.5, failed: 0.0}
  degraded_margins: {slight: 0.7, severe: 0.25}
  stale_after_days: 180 # an open fault is flagged after this long without news, and still counts
  closed_after_days: 30 # the default of --closed-after, with no plant file, for assets whose records have no status or finish date
  episode_days: 14 # connected anomalies this close in time belong to one episode
  longest_path: 30 # causal steps that diagnosis follows; crossing an asset takes about three
  alarm_state: degraded # what a sensor's alarm says of its element
  # The attribute in which a condition shows, where the model has one.
  condition_attributes: {vibration: vibration, noise: vibration, overheating: temperature, hot: temperature, leak: location,
    slight leak: location, cavitation: suction pressure}

  # Denying one of these ("no damage") speaks for every condition of its kind. Denying a catch-all speaks for all kinds.
  general_conditions: [damage, degradation, good condition]
  catch_all_conditions: [problem, good condition]
  inconclusive_conditions: [improving] # good news that clears nothing
  # On an asset whose model or aliases have one of `asset_nouns` in their name, that noun means the asset itself, unless
  # one of `auxiliary_words` stands before it ("oil pump"). `whole_nouns` mean the asset on any asset.
  asset_nouns: [pump, valve, heater, deaerator, condenser, compressor, fan, blower, turbine, generator, transformer, screen, strainer, exchanger, tank]
  auxiliary_words: [oil, lube, drain, vent, sample, relief, root, bypass, spare, barring, jacking, pilot, solenoid, flush]
  whole_nouns: [unit, machine, equipment, train, asset, system]
  system_nouns: [system, subsystem, train, loop, division] # in an asset of this kind, every pump and valve is taken to be needed
  # What assets deliver: with none of it, the asset has failed. It is the asset's own when named with only `own_parameter_words`.
  outputs: [flow, flowrate, output, pressure, power, voltage, air, water, cooling, speed, function, capability, capacity, rotation,
    movement, suction, prime, response, operability, availability]
  own_parameter_words: [discharge, outlet, output, delivery, suction, inlet, operating, running, differential, rated, safety, design,
    electrical, control, ac, dc, total, required, specified, intended]

  ranking: # a candidate cause's score is `nearness` to the power of its path length, times the share of the
    # precursors that it explains, times each factor that applies
    nearness: 0.8
    assembly: 0.6 # it has parts, which are candidates themselves
    typical_symptom: 1.5 # the precursor is a usual symptom of such a part
    own_finding: 6
    stated_cause: 10
    found_healthy: 0.2
    denied_cause: 0.05

  sensors:
    anomaly_below: 0.7 # a sensor margin under this is degraded, and an anomaly for diagnosis; at 0 it is failed
    confirming_readings: 3 # in a row, before a past drop counts as an anomaly. The latest reading always counts
    stale_after_days: 14 # after this a good reading no longer shows health; a bad one still counts
  forecast:
    window_days: 60 # the past whose changes are drawn; the forecast reaches twice as far ahead
    paths: 400

  redundancy:
    # While the system margin is above this share of its healthy value, giving a single point of failure its backup again
    # comes before raising the margin.
    backup_first_above: 0.4
    # Naming a group for what its members' names share:
    minor_nouns: [valve, breaker, strainer, filter, damper, switch, relay, motor] # a train is named for these only if it has nothing else
    numbering_words: ["no", nr, number, train, unit, division] # as in "feed pump no 2"
    never_first: [driven, operated, cooled, of] # motor driven and turbine driven feed pumps are feed pumps
    # Naming it for its gate's label or name, without these:
    failure_words: [top, gate, event, "no", not, both, all, loss, lost, of, fail, fails, failed, failure, failures, unavailable,
      insufficient, down, and, is, are, the]
  planning:
    backup_factor: 10 # in a plan's exposure, a cut set counts this many times as much for each healthy member that it loses
    # What failed and severely degraded assets add to exposure counts this many times. At 10, a pair that has lost its
    # backup weighs four times as much as a degraded asset with no spare, and a fifth as much as a severely degraded one.
    failure_weight: 10
    # A system's days lost and exposure count by the mean of these over its assets. One with no criticality is medium.
    criticality_weights: {high: 1.5, medium: 1, low: 0.5}
    restart_delay_days: 0.5 # the most days lost that may be added so that a system stops once and not several times
