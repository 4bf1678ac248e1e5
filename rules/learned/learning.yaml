# The learned stage weighs what the rules find (see docs/extraction.md). Its weights are in weights.json.
learning:
  enabled: true
  kept_above: 0.3 # a result of lower confidence is dropped, unless a rule found it and it bears on an asset
  # Labels mark faults and health, but not a change of line-up, so the model cannot judge these.
  unlabelled: [condition.restored, condition.out_of_service]
  # The condition or work of a word that only the model knows.
  conditions: {healthy: condition.good_condition, degraded: condition.problem, failed: condition.failure}
  work: action.service
