within SolarTrackers.Drives;
model Shaft "The give of a drive train, as an elastic shaft"
  extends PartialTransmission;
  parameter Units.RotationalStiffness stiffness(min=1e-9) = 1e4 "Torque for each unit of twist";
  Units.Torque torque "Torque on the load, positive toward a greater angle";
equation
  torque = stiffness*(driving.phi - driven.phi);
  driving.tau = torque;
  driven.tau = -torque - stiffness*Constants.dampingTime*(der(driving.phi) - der(driven.phi));
  annotation (
    Icon(graphics={
      Rectangle(extent={{-70,35},{70,-35}}, fillColor={192,192,192}, fillPattern=FillPattern.Solid),
      Line(points={{-70,0},{-55,35},{-35,-35},{-10,35},{10,-35},{35,35},{55,-35},{70,0}})}),
    Documentation(info="<html>
<p>A spring, with a damper that stops the load from ringing.</p>
<h4>Equations</h4>
<p>&tau; = <code>stiffness</code> (&phi;<sub>driving</sub> &minus; &phi;<sub>driven</sub>). The damper adds 0.05 s times the rate of that torque, so it is zero in steady motion.</p>
<h4>Assumptions</h4>
<ul>
<li>The damper acts on the load alone, which keeps the motor's speed out of an algebraic loop.</li>
<li>The shaft has no inertia.</li>
</ul>
<h4>Source</h4>
<p>The model is this library's own.</p>
</html>"));
end Shaft;
