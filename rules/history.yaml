# How records become a history of failures (see docs/history.md).
history:
  same_event_days: 2 # reports of one component this soon after the first are one event
  # A job that reports no fault is planned if it has one of these. "#" is any number.
  planned_words: [scheduled, planned, preventive, preventative, routine, periodic, pm, daily, weekly, fortnightly, monthly, quarterly,
    annual, yearly, "# hour", "# hourly", "# hours service", "# week service", "# month service", statutory, per schedule]
  # With fewer events than these there is not enough data.
  fewest_for_rate: 3
  fewest_for_trend: 8
  fewest_for_life: 8
  # An asset with so many records is taken as out of service through a silence, at the start or end of the export, that is
  # longer than both so many of its usual gaps and so many days.
  fewest_for_service_dates: 10
  silent_gaps: 10
  silent_days: 90
  # With no statuses and no fault tree, the report leads with the history if it has this much.
  leads_from_events: 20
  leads_from_days: 90
