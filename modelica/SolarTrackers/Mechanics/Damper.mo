within SolarTrackers.Mechanics;
model Damper "Viscous damper"
  extends PartialBrake;
  parameter Units.RotationalDamping damping(min=0) = 1 "Torque for each unit of speed";
equation
  flange.tau = damping*w;
  annotation (
    Icon(graphics={
      Line(points={{-50,0},{-50,60},{0,60},{0,-10}}),
      Line(points={{-22,-10},{22,-10}}, thickness=1),
      Line(points={{-30,25},{-30,-45},{30,-45},{30,25}}),
      Line(points={{0,-45},{0,-80}})}),
    Documentation(info="<html>
<p>&tau; = damping &middot; w, at any temperature.</p>
</html>"));
end Damper;
