within SolarTrackers.Mechanics;
model AppliedTorque "Turns an axis with the torque that a signal gives"
  Interfaces.RealInput torque(unit="N.m") "Positive toward the west" annotation (Placement(transformation(extent={{-120,-10},{-100,10}})));
  Interfaces.Flange flange annotation (Placement(transformation(extent={{90,-10},{110,10}})));
equation
  flange.tau = -torque;
  annotation (
    Icon(graphics={
      Line(points={{-100,0},{-60,0}}, color={0,0,127}),
      Ellipse(extent={{-60,60},{60,-60}}, fillColor={245,245,245}, fillPattern=FillPattern.Solid),
      Line(points={{-38,8},{-24,32},{0,40},{24,32},{34,16}}, smooth=Smooth.Bezier),
      Polygon(points={{42,0},{42,26},{22,14},{42,0}}, fillPattern=FillPattern.Solid),
      Line(points={{0,0},{100,0}}),
      Text(extent={{0,120},{0,80}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>The torque acts at any angle and speed, and the ground takes its reaction.</p>
</html>"));
end AppliedTorque;
