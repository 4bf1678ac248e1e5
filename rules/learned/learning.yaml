# The learned stage weighs what the rules find (see docs/extraction.md). Its weights are in weights.json.
learning:
  enabled: true
  added_above: 0.3 # the confidence needed for a result that no rule found
  overruled_below: 0.2 # a rule's result of lower confidence is dropped, unless it bears on an asset
  # Labels mark faults and health, but not a change of line-up, so the model cannot judge these.
  unlabelled: [condition.restored, condition.out_of_service]
  # The condition or work of a word that only the model knows.
  conditions: {healthy: condition.good_condition, degraded: condition.problem, failed: condition.failure}
  work: action.service
