# A record's priority is the highest level among the rules that hold. A rule holds when all its conditions do:
#   state                   the worst state among the faults that the record leaves open
#   lowers_margin           whether such a fault bears on its asset's function
#   system_share_at_most    the system margin afterwards, as a share of its healthy value
#   system_drop_at_least    how far the record lowers the system margin, as such a share
#   repeats_at_least        earlier records of the same condition of the same part on the asset (up to 5 are counted)
#   requests_work           whether it asks for a repair that is not done
# A record for which no rule holds is low, unless it was not understood: that one is marked for review.
triage:
  priorities:
    - {level: urgent, state: [failed], lowers_margin: true, system_share_at_most: 0, reason: The system has no margin left.}
    - {level: urgent, system_drop_at_least: 0.25, system_share_at_most: 0.4, reason: It takes the system close to losing its function.}
    - {level: high, state: [failed], lowers_margin: true, reason: It reports a failure.}
    - {level: high, system_drop_at_least: 0.25, reason: It lowers the system margin by a quarter or more.}
    - {level: high, state: [degraded], repeats_at_least: 2, reason: The same fault has been reported on this asset before.}
    - {level: medium, state: [degraded], reason: It reports a degraded condition.}
    - {level: medium, state: [suspect], reason: It reports a suspected fault.}
    - {level: medium, state: [failed], reason: It reports a failure of a part.}
    - {level: medium, requests_work: true, reason: It asks for a repair.}
