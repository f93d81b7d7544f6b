within SolarTrackers.Hydraulics;
model Hose "The oil between two valves, in a hose that swells a little"
  parameter Real compliance(final unit="m3/Pa", min=1e-18) = 1e-12 "Oil taken in for each unit of pressure";
  Interfaces.OilPort port annotation (Placement(transformation(extent={{-10,-110},{10,-90}})));
  Units.Pressure p(start=0, nominal=1e6, stateSelect=StateSelect.prefer) "Pressure";
  Units.Volume oil = compliance*p "Oil beyond what fills it without pressure";
equation
  port.p = p;
  compliance*der(p) = port.q;
  annotation (
    Icon(graphics={
      Line(points={{-80,40},{-50,-40},{50,-40},{80,40}}, smooth=Smooth.Bezier, thickness=0.5),
      Ellipse(extent={{-90,50},{-70,30}}, fillColor={0,0,0}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{70,50},{90,30}}, fillColor={0,0,0}, fillPattern=FillPattern.Solid),
      Line(points={{0,-40},{0,-100}}),
      Text(extent={{-150,110},{150,70}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>C dp/dt = q, with no resistance. The default is 0.1 mL a bar, about that of a few metres of rubber hose.</p>
</html>"));
end Hose;
