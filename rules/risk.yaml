# What each zone calls for, after Tables 4A and 4B of Xu et al. 2020. A study sets the two limits between the zones.
risk:
  taking_out: # by the zone that the risk would be in with the component out
    green: Normal maintenance may go ahead.
    yellow: Planned work may go ahead, with risk management actions prepared.
    red: Planned work is not allowed in this configuration.
  restoring: # by the zone that the risk would be in with it back
    green: High priority to restore.
    yellow: Medium priority to restore.
    red: Low priority, since restoring it alone leaves the risk red.
  already_red: Act at once to lower the risk.
