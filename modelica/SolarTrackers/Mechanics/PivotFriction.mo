within SolarTrackers.Mechanics;
model PivotFriction "Dry friction of a bearing"
  extends PartialBrake;
  parameter Units.Torque torque(min=0) = 0.1 "Friction torque";
  input Units.Torque loadFriction = 0 "Further friction, which follows the load";
equation
  flange.tau = (torque + loadFriction)*Functions.softSign(w, Constants.creepSpeed);
  annotation (
    Icon(graphics={
      Ellipse(extent={{-50,50},{50,-50}}, fillColor={192,192,192}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-35,-50},{35,-80}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Line(points={{-30,-20},{0,-20},{0,20},{30,20}}, color={191,0,0})}),
    Documentation(info="<html>
<p>Coulomb friction with the sign rounded: &tau; = torque &middot; w / sqrt(w&sup2; + creepSpeed&sup2;). Under half the
friction torque the axis creeps by 0.36&deg; an hour instead of sticking; the sun moves 15&deg;. There is no higher
breakaway torque.</p>
</html>"));
end PivotFriction;
