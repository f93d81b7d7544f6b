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
<p>A spring, with a damper that stops the load from ringing. The damper's torque is zero in steady motion. It acts on the
load alone, which keeps the motor's speed out of an algebraic loop.</p>
</html>"));
end Shaft;
