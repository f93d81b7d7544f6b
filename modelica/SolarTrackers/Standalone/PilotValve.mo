within SolarTrackers.Standalone;
model PilotValve "One-way valve that pilot pressure shuts: three pressures in, flow out"
  extends PartialValveRig;
  parameter Units.Pressure closingPressure(min=0) = 4e5 "Pilot pressure at which it is shut" annotation (Dialog(group="Pilot"));
  parameter Units.Pressure pilotBand(min=1) = 2e4 "Fall in pilot pressure that opens it fully" annotation (Dialog(group="Pilot"));
  Interfaces.RealInput pilotPressure(unit="Pa", displayUnit="bar", start=3e5) "Pressure at the pilot, above the atmosphere's"
    annotation (Dialog(tab="Advanced", group="Inputs before they are set"),
      Placement(transformation(extent={{-116,52},{-100,68}})));
  Hydraulics.PressureSource pilot annotation (Placement(transformation(extent={{-70,50},{-50,70}})));
  Hydraulics.PilotValve valve(
    final diameter=diameter,
    final crackingPressure=crackingPressure,
    final openingBand=openingBand,
    final closingPressure=closingPressure,
    final pilotBand=pilotBand) annotation (Placement(transformation(extent={{-10,-10},{10,10}})));
equation
  connect(pilotPressure, pilot.p) annotation (Line(points={{-108,60},{-71,60}}, color={0,0,127}));
  connect(pilot.port, valve.pilot) annotation (Line(points={{-50,60},{0,60},{0,10}}, color={170,85,0}));
  connect(upstream.port, valve.inlet) annotation (Line(points={{-50,0},{-10,0}}, color={170,85,0}));
  connect(valve.outlet, downstream.port) annotation (Line(points={{10,0},{18,0},{18,-60},{-50,-60}}, color={170,85,0}));
  annotation (
    Icon(graphics={
      Rectangle(extent={{-36,28},{20,-28}}, fillColor={0,128,192}, fillPattern=FillPattern.Solid),
      Line(points={{-36,0},{20,0}}, arrow={Arrow.None,Arrow.Filled}, arrowSize=16),
      Line(points={{-100,60},{-8,60},{-8,28}}, pattern=LinePattern.Dash),
      Line(points={{-8,-28},{-22,-35},{6,-45},{-22,-55},{6,-65},{-8,-72}}),
      Text(extent={{-96,82},{-96,66}}, textString="pilot", textColor={95,95,95}, horizontalAlignment=TextAlignment.Left)}),
    Documentation(info="<html>
<p>A non-return valve while the pilot pressure is low, and shut from <code>closingPressure</code> up.</p>
<p>For a picture, the equations and the assumptions, see <a href=\"modelica://SolarTrackers.Hydraulics.PilotValve\">PilotValve</a>.</p>
</html>"));
end PilotValve;
