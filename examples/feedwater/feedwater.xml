<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented fault tree. The probabilities are illustrative. -->
<opsa-mef>
  <define-fault-tree name="Feedwater">
    <define-gate name="NO_FEEDWATER">
      <or>
        <basic-event name="DEAERATOR"/>
        <gate name="BOTH_TRAINS"/>
        <gate name="NO_HEATER_PATH"/>
        <basic-event name="ISOLATION"/>
      </or>
    </define-gate>
    <define-gate name="BOTH_TRAINS">
      <and>
        <or><basic-event name="PUMP_A"/><basic-event name="CHECK_A"/></or>
        <or><basic-event name="PUMP_B"/><basic-event name="CHECK_B"/></or>
      </and>
    </define-gate>
    <define-gate name="NO_HEATER_PATH">
      <and><basic-event name="HEATER"/><basic-event name="BYPASS"/></and>
    </define-gate>
  </define-fault-tree>
  <model-data>
    <define-basic-event name="PUMP_A"><float value="0.02"/></define-basic-event>
    <define-basic-event name="PUMP_B"><float value="0.02"/></define-basic-event>
    <define-basic-event name="CHECK_A"><float value="0.001"/></define-basic-event>
    <define-basic-event name="CHECK_B"><float value="0.001"/></define-basic-event>
    <define-basic-event name="HEATER"><float value="0.01"/></define-basic-event>
    <define-basic-event name="BYPASS"><float value="0.005"/></define-basic-event>
    <define-basic-event name="ISOLATION"><float value="0.0002"/></define-basic-event>
    <define-basic-event name="DEAERATOR"><float value="0.0001"/></define-basic-event>
  </model-data>
</opsa-mef>
