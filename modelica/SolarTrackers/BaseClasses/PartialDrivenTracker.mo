within SolarTrackers.BaseClasses;
partial model PartialDrivenTracker "A tracker whose drive draws power"
  extends PartialTracker(
    axisHeight=1.5,
    final frictionTorque=0,
    final stopModulus=0,
    final stopTorque=0,
    final rubsAtPivot=false,
    panel(body(phi(nominal=angleScale), w(nominal=1000))));
  parameter Units.Torque bearingFriction(min=0) = 0 "Dry friction of each axis, which the drive meets while it is on"
    annotation (Dialog(tab="Axis", group="Travel and friction"));
  parameter Units.Power standbyPower(min=0, max=1000) = 1.5 "Power that the electronics draw, day and night"
    annotation (Dialog(tab="Control", group="Controller"));

  Interfaces.RealOutput driveEnergy(unit="J") = driveEnergyValue.y "Energy that the drive and its electronics have drawn"
    annotation (Placement(transformation(extent={{290,-68},{306,-52}}), iconTransformation(extent={{100,-68},{116,-52}})));
  Interfaces.RealOutput stallTime(unit="s") = stallTimeValue.y "Time for which the drive was on and could not move"
    annotation (Placement(transformation(extent={{290,-88},{306,-72}}), iconTransformation(extent={{100,-88},{116,-72}})));

  Controls.Meter meter(final standbyPower=standbyPower) annotation (Placement(transformation(extent={{160,-100},{180,-80}})));
protected
  parameter Units.Angle angleScale = 20 "Scale of the panel's angle, for the solver";
  Interfaces.Expression driveEnergyValue(y(unit="J")=meter.energy)
    annotation (Placement(transformation(extent={{196,-68},{276,-52}})));
  Interfaces.Expression stallTimeValue(y(unit="s")=max(meter.stallTime, 0))
    annotation (Placement(transformation(extent={{196,-88},{276,-72}})));
  annotation (
    Icon(graphics={
      Text(extent={{118,-47},{118,-59}}, textString="driveEnergy", horizontalAlignment=TextAlignment.Left),
      Text(extent={{118,-67},{118,-79}}, textString="stallTime", horizontalAlignment=TextAlignment.Left)}),
    Diagram(graphics={
      Line(points={{278,-60},{298,-60}}, color={0,0,127}),
      Line(points={{278,-80},{298,-80}}, color={0,0,127})}),
    Documentation(info="<html>
<p>Connect the drive's <code>power</code> and <code>stalled</code> to the meter. The default standby power is fitted to
the 36 Wh a day that Ngo, Vo and Nguyen (2018) measured.</p>
<p>The real axis moves in bursts and meets its full friction in each, however slow its mean motion. So the friction is
not the panel's <code>frictionTorque</code>, which follows the mean speed, but a load on the drive. So is
<code>structure.friction</code>, which follows weight and wind: bind the drive's <code>loadDrag</code> to it.</p>
<p>There are no hard stops: <code>minAngle</code> and <code>maxAngle</code> are where the drive is switched off, and the
drive carries the whole load there too.</p>
<p>The panel is tied to the drive, whose position the solver controls. The body's large nominal values spare it from
resolving the few milliseconds in which the panel catches up. A stiff rod on a linkage needs a smaller <code>angleScale</code>, or the
error of a long step shows as a peak of force.</p>
</html>"));
end PartialDrivenTracker;
