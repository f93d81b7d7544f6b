within SolarTrackers.Examples.Components;
model HeatBath "A stirred bath, which holds a part near a given temperature"
  parameter Real conductance(final unit="W/K", min=0) = 1e4 "Heat flow for each kelvin between the bath and the part";
  input Units.Temperature T = 293.15 "Temperature of the bath" annotation (Dialog);
  Interfaces.HeatPort port annotation (Placement(transformation(extent={{90,-10},{110,10}})));
equation
  port.Q_flow = conductance*(port.T - T);
  annotation (
    Icon(graphics={
      Rectangle(extent={{-70,30},{70,-70}}, pattern=LinePattern.None, fillColor={255,190,170}, fillPattern=FillPattern.Solid),
      Line(points={{-70,60},{-70,-70},{70,-70},{70,60}}, thickness=0.5),
      Line(points={{70,0},{100,0}}, color={191,0,0}),
      Text(extent={{-40,20},{40,-60}}, textString="T"),
      Text(extent={{0,120},{0,80}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>The examples use it as a source of heat. A heat source of the Modelica Standard Library connects in the same way.</p>
</html>"));
end HeatBath;
