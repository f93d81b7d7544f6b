within SolarTrackers.Mechanics;
model EndStops "Elastic stops at both ends of the travel"
  extends PartialBrake;
  parameter Units.Angle minAngle = -1 "Angle of the lower stop" annotation (Dialog(group="Stops"));
  parameter Units.Angle maxAngle = 1 "Angle of the upper stop" annotation (Dialog(group="Stops"));
  parameter Units.RotationalStiffness stiffness(min=0) = 1e4 "Stiffness of a stop" annotation (Dialog(group="Stops"));
equation
  assert(maxAngle > minAngle, getInstanceName() + ": the stops leave no travel. Make maxAngle greater than minAngle.");
  flange.tau = stiffness*(max(flange.phi - maxAngle, 0)*max(1 + w/Constants.reboundSpeed, 0)
    - max(minAngle - flange.phi, 0)*max(1 - w/Constants.reboundSpeed, 0));
  annotation (
    Icon(graphics={
      Line(points={{-50,0},{0,0},{0,60}}),
      Rectangle(extent={{-60,70},{-45,25}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{45,70},{60,-80}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Line(points={{-40,45},{40,45}}, color={191,0,0}, arrow={Arrow.Filled,Arrow.Filled})}),
    Documentation(info="<html>
<p>A contact of the Hunt-Crossley kind: &tau; = stiffness &middot; depth &middot; max(1 + w / reboundSpeed, 0), with w
counted into the stop. The torque rises from zero at first touch and never pulls. The stops take the panel's energy
and hardly give it back; the torque of an impact is not one to size a stop by.</p>
</html>"));
end EndStops;
