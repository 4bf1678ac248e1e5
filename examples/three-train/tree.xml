<?xml version="1.0"?>
<opsa-mef>
  <define-fault-tree name="ThreeTrains">
    <define-gate name="NoFlow">
      <and><gate name="Train1"/><gate name="Train2"/><gate name="Train3"/></and>
    </define-gate>
    <define-gate name="Train1">
      <or>
        <basic-event name="P1-FO"/>
        <basic-event name="P1-FB"/>
        <basic-event name="P1-FD"/>
        <basic-event name="V1-RPO"/>
        <basic-event name="V1-RPC"/>
      </or>
    </define-gate>
    <define-gate name="Train2">
      <or>
        <basic-event name="P2-FO"/>
        <basic-event name="P2-FB"/>
        <basic-event name="P2-FD"/>
        <basic-event name="V2-RPO"/>
        <basic-event name="V2-RPC"/>
      </or>
    </define-gate>
    <define-gate name="Train3">
      <or>
        <basic-event name="P3-FO"/>
        <basic-event name="P3-FB"/>
        <basic-event name="P3-FD"/>
        <basic-event name="V3-RPO"/>
        <basic-event name="V3-RPC"/>
      </or>
    </define-gate>
    <define-basic-event name="P1-FO"/>
    <define-basic-event name="P1-FB"/>
    <define-basic-event name="P1-FD"/>
    <define-basic-event name="V1-RPO"/>
    <define-basic-event name="V1-RPC"/>
    <define-basic-event name="P2-FO"/>
    <define-basic-event name="P2-FB"/>
    <define-basic-event name="P2-FD"/>
    <define-basic-event name="V2-RPO"/>
    <define-basic-event name="V2-RPC"/>
    <define-basic-event name="P3-FO"/>
    <define-basic-event name="P3-FB"/>
    <define-basic-event name="P3-FD"/>
    <define-basic-event name="V3-RPO"/>
    <define-basic-event name="V3-RPC"/>
  </define-fault-tree>
</opsa-mef>
