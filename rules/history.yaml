# How records become a history of failures (see docs/history.md).
history:
  same_event_days: 2 # reports of one component this soon after the first are one event
  # They are not, if these words tell them apart.
  sides: [left, right, front, rear, upper, lower, top, bottom, inner, outer, inboard, outboard, north, south, east, west]
  # A job that reports no fault is planned if it has one of these. "#" is any number.
  planned_words: [scheduled, planned, preventive, preventative, routine, periodic, pm, daily, weekly, fortnightly, monthly, quarterly,
    annual, yearly, "# hour", "# hourly", "# hours service", "# week service", "# month service", statutory, per schedule]
  # With no fault reported and no work type, these kinds of work are no failure. Nor is changing a consumable.
  upkeep: [clean, replenish, calibrate, install]
  consumables: [oil, filter, coolant, grease, lubricant, fluid, fuel, desiccant, extinguisher]
  # Beside one of these, "inoperable" and the like are no failure.
  planned_outage_words: [for planned, for pre-planned, for preplanned, for scheduled, for preventive, for preventative, due to planned,
    due to pre-planned, due to preplanned, due to scheduled]
  # A stated cause or effect in these words alone says nothing, and is not counted.
  vague_words: [the, a, an, this, these, that, it, its, of, in, to, and, such, each, both, event, condition, issue, problem, situation,
    incident, occurrence, action, result, cause, root, direct, apparent, unit, plant, same, first, second, following, above, error, failure]
  # With fewer events than these there is not enough data.
  fewest_for_rate: 3
  fewest_for_trend: 8
  fewest_for_life: 8
  # An asset with so many records is taken as out of service through a silence, at the start or end of the export, that is
  # longer than both so many of its usual gaps and so many days.
  # An export with so many records is taken not to cover a like silence of all its assets.
  fewest_for_service_dates: 5
  fewest_for_export_gaps: 100
  silent_gaps: 10
  silent_days: 90
  stragglers: 0.01 # the share of records that may lie beyond such a silence, and be left out of rates
  steep_shape: 1.3 # wear-out is a headline only if the whole interval of its Weibull shape is above this
  # With no statuses and no fault tree, the report leads with the history if it has this much.
  leads_from_events: 20
  leads_from_days: 90
