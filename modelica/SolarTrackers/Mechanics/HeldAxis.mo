within SolarTrackers.Mechanics;
model HeldAxis "Holds an axis at the angle that a signal gives"
  Interfaces.RealInput angle(unit="rad") annotation (Placement(transformation(extent={{-120,-10},{-100,10}})));
  Interfaces.Flange flange annotation (Placement(transformation(extent={{90,-10},{110,10}})));
equation
  flange.phi = angle;
  annotation (
    Icon(graphics={
      Line(points={{-100,0},{-60,0}}, color={0,0,127}),
      Ellipse(extent={{-60,60},{60,-60}}, fillColor={245,245,245}, fillPattern=FillPattern.Solid),
      Line(points={{30,52},{0,0},{100,0}}),
      Text(extent={{0,120},{0,80}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>It bears any torque. Connect only parts that do not need the axis's speed.</p>
</html>"));
end HeldAxis;
