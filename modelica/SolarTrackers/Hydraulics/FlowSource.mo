within SolarTrackers.Hydraulics;
model FlowSource "Delivers the flow that a signal gives"
  Interfaces.RealInput q(unit="m3/s") "Flow out of the port" annotation (Placement(transformation(extent={{-120,-10},{-100,10}})));
  Interfaces.OilPort port annotation (Placement(transformation(extent={{90,-10},{110,10}})));
equation
  port.q = -q;
  annotation (
    Icon(graphics={
      Line(points={{-100,0},{-60,0}}, color={0,0,127}),
      Ellipse(extent={{-60,60},{60,-60}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Polygon(points={{20,22},{60,0},{20,-22},{20,22}}, fillColor={0,0,0}, fillPattern=FillPattern.Solid),
      Line(points={{60,0},{100,0}}),
      Text(extent={{0,120},{0,80}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>An ideal pump: it delivers against any pressure.</p>
</html>"));
end FlowSource;
