within SolarTrackers.Standalone;
model CheckValve "Non-return valve: two pressures in, flow out"
  extends PartialValveRig;
  Hydraulics.CheckValve valve(
    final diameter=diameter,
    final crackingPressure=crackingPressure,
    final openingBand=openingBand) annotation (Placement(transformation(extent={{-10,-10},{10,10}})));
equation
  connect(upstream.port, valve.inlet) annotation (Line(points={{-50,0},{-10,0}}, color={170,85,0}));
  connect(valve.outlet, downstream.port) annotation (Line(points={{10,0},{18,0},{18,-60},{-50,-60}}, color={170,85,0}));
  annotation (
    Icon(graphics={
      Line(points={{20,50},{-30,0},{20,-50}}, thickness=1),
      Ellipse(extent={{-18,32},{46,-32}}, fillColor={170,85,0}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>The orifice law one way, and nothing the other.</p>
<p>For a picture, the equations and the assumptions, see <a href=\"modelica://SolarTrackers.Hydraulics.CheckValve\">CheckValve</a>.</p>
</html>"));
end CheckValve;
