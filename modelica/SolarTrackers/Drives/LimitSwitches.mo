within SolarTrackers.Drives;
model LimitSwitches "Cut a motor off at both ends of its travel"
  parameter Units.Angle minAngle = -1 "Angle of the lower switch";
  parameter Units.Angle maxAngle = 1 "Angle of the upper switch";
  Interfaces.RealInput command(unit="1") "What is asked of the motor"
    annotation (Placement(transformation(extent={{-120,-10},{-100,10}})));
  Interfaces.RealOutput allowed(unit="1") "What reaches it, from -1 to 1"
    annotation (Placement(transformation(extent={{100,-10},{120,10}})));
  Interfaces.Flange flange "The shaft that trips the switches" annotation (Placement(transformation(extent={{-10,90},{10,110}})));
protected
  parameter Units.Angle band = 0.002*(maxAngle - minAngle) "Travel over which a switch opens";
equation
  allowed = Functions.clip(command, -Functions.clip((flange.phi - minAngle)/band, 0, 1),
    Functions.clip((maxAngle - flange.phi)/band, 0, 1));
  flange.tau = 0;
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={0,0,127}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Line(points={{-100,0},{-40,0},{40,40}}, color={0,0,127}),
      Line(points={{40,0},{100,0}}, color={0,0,127}),
      Line(points={{0,20},{0,100}}, pattern=LinePattern.Dash),
      Text(extent={{0,-110},{0,-150}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>Each switch blocks only the command that leads further out, over the last 0.2 % of the travel. A motor that is driven
into a switch stops and draws nothing. Commands beyond &plusmn;1 count as &plusmn;1.</p>
</html>"));
end LimitSwitches;
