within SolarTrackers.Interfaces;
partial model PartialDrivenTracker "A tracker whose drive draws power"
  extends PartialTracker(axisHeight=1.5, frictionTorque=1);
  parameter Units.Power standbyPower(min=0, max=1000) = 1.5 "Power that the electronics draw, day and night"
    annotation (Dialog(group="Controller"));

  RealOutput driveEnergy(unit="J") = meter.energy "Energy that the drive and its electronics have drawn"
    annotation (Placement(transformation(extent={{200,-88},{216,-72}})));
  RealOutput stallTime(unit="s") = meter.stallTime "Time for which the drive was on and could not move"
    annotation (Placement(transformation(extent={{200,-108},{216,-92}})));

  Controls.Meter meter(final standbyPower=standbyPower) annotation (Placement(transformation(extent={{160,-100},{180,-80}})));
  annotation (Documentation(info="<html>
<p>Connect the drive's <code>power</code> and <code>stalled</code> to the meter. The default standby power is fitted to
the 36 Wh a day that Ngo, Vo and Nguyen (2018) measured.</p>
</html>"));
end PartialDrivenTracker;
