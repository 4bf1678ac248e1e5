# A record's priority is the highest level among the rules that hold. A rule holds when all its conditions do:
#   state, condition        of a fault that the record reported, and that is still open
#   severity                slight or severe, likewise
#   lowers_margin           whether that fault bears on its asset's function
#   system_share_at_most    the system margin now, as a share of its healthy value
#   system_share_above      likewise
#   system_drop_at_least    what restoring the asset would bring back, as such a share, if this is its worst fault
#   repeats_at_least        other records of the same condition of the same part on the asset
#   takes_last_backup       whether the asset's being down leaves a single point of failure, if this fault took it down
#                           and its train was not down already
#   has_lost_backup         whether the asset is a single point of failure now, and is not when all is healthy
#   requests_work           whether it asks for a repair that is not done, other than as preventive work
# A record for which no rule holds is low, unless it was not understood: that one is marked for review.
triage:
  priorities:
    - {level: urgent, state: [failed], lowers_margin: true, system_share_at_most: 0, reason: The system has lost its function.}
    - {level: urgent, system_drop_at_least: 0.25, system_share_at_most: 0, reason: The system has lost its function.}
    - {level: urgent, system_drop_at_least: 0.25, system_share_above: 0, system_share_at_most: 0.4, reason: It takes the system close to losing its function.}
    - {level: urgent, takes_last_backup: true, reason: It takes away the last backup.}
    - {level: urgent, condition: [fire, smoke], state: [failed, degraded], reason: It reports smoke or fire.}
    - {level: high, condition: [fire, smoke], reason: It reports that there may be smoke or fire.}
    - {level: high, severity: severe, state: [degraded], lowers_margin: true, reason: It reports a severe condition.}
    - {level: high, state: [failed], lowers_margin: true, reason: It reports a failure.}
    - {level: high, has_lost_backup: true, state: [degraded], lowers_margin: true, reason: The asset has lost its backup.}
    - {level: high, system_drop_at_least: 0.35, reason: It lowers the system margin by over a third.}
    - {level: high, state: [degraded], lowers_margin: true, repeats_at_least: 2, reason: The same fault has been reported on this asset before.}
    - {level: medium, state: [degraded], lowers_margin: true, reason: It reports a degraded condition.}
    - {level: medium, state: [suspect], lowers_margin: true, reason: It reports a suspected fault.}
    - {level: medium, requests_work: true, reason: It asks for a repair.}
    - {level: low, state: [failed, degraded, suspect], lowers_margin: false, reason: The part does not bear on the asset's function.}
