<?xml version="1.0" encoding="UTF-8"?>
<opsa-mef>
  <define-fault-tree name="Cooling">
    <label>cooling</label>
    <define-gate name="overheat">
      <label>Core over 300 °C</label>
      <or><gate name="pumps"/><basic-event name="valve"/></or>
    </define-gate>
    <define-gate name="pumps">
      <label>Two pumps lost, of three</label>
      <atleast min="2"><event name="pump_a"/><event name="pump_b"/><event name="pump_c"/></atleast>
    </define-gate>
  </define-fault-tree>
  <model-data>
    <define-basic-event name="valve"><label>Kühlventil – stuck</label><float value="0.00001"/></define-basic-event>
    <define-basic-event name="pump_a"><float value="0.02"/></define-basic-event>
    <define-basic-event name="pump_b"><float value="0.025"/></define-basic-event>
    <define-basic-event name="pump_c"><float value="0.5"/></define-basic-event>
  </model-data>
</opsa-mef>
