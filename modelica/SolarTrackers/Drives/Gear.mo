within SolarTrackers.Drives;
model Gear "Self-locking reduction gear"
  extends PartialTransmission;
  parameter Units.Ratio ratio(min=1e-6) = 100 "Turns of the motor for one of the load";
  parameter Units.Ratio efficiency(min=0.01, max=0.5) = 0.3 "Efficiency against the load; up to 0.5 it locks itself";
  parameter Units.Torque drag(min=0) = 0 "Dry friction of the load, met while the motor is on";
  input Units.Torque loadDrag = 0 "Further such friction, which follows the load";
  Interfaces.RealInput direction(unit="1") "Has the sign of the way that the motor is driven"
    annotation (Placement(transformation(origin={0,-110}, extent={{-10,-10},{10,10}}, rotation=90)));
  Units.Torque torque "Torque that the gear gives out, positive toward a greater angle";
equation
  driven.phi = driving.phi/ratio;
  torque = sign(direction)*(drag + loadDrag) - driven.tau;
  driving.tau = (torque + sign(direction)*(1/efficiency - 1)*abs(torque))/ratio;
  annotation (
    Icon(graphics={
      Rectangle(extent={{-60,30},{-10,-30}}, fillColor={192,192,192}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-10,90},{50,-90}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Line(points={{-60,-30},{-45,30},{-35,-30},{-20,30},{-10,-30}})}),
    Documentation(info="<html>
<p>A worm gear or a screw, which the load cannot drive backward.</p>
<h4>Equations</h4>
<p>Friction is in proportion to the load &tau;. The motor supplies &tau; / (<code>ratio</code> &eta;) against the load, and
&tau; (1/&eta; &minus; 2) / <code>ratio</code> to let it down. That is never negative while &eta; = <code>efficiency</code> is at most 0.5.</p>
<h4>Assumptions</h4>
<ul>
<li>Friction at no load counts in the motor's no-load current.</li>
<li>There is no backlash.</li>
</ul>
<h4>Source</h4>
<p>The model is this library's own.</p>
</html>"));
end Gear;
