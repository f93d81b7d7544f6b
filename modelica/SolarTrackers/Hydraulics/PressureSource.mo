within SolarTrackers.Hydraulics;
model PressureSource "Holds a port at the pressure that a signal gives"
  Interfaces.RealInput p(unit="Pa") "Pressure above the atmosphere's" annotation (Placement(transformation(extent={{-120,-10},{-100,10}})));
  Interfaces.OilPort port annotation (Placement(transformation(extent={{90,-10},{110,10}})));
equation
  port.p = p;
  annotation (
    Icon(graphics={
      Line(points={{-100,0},{-50,0}}, color={0,0,127}),
      Polygon(points={{-50,60},{55,0},{-50,-60},{-50,60}}, fillColor={0,0,0}, fillPattern=FillPattern.Solid),
      Line(points={{55,0},{100,0}}),
      Text(extent={{0,120},{0,80}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>It gives or takes any flow.</p>
</html>"));
end PressureSource;
