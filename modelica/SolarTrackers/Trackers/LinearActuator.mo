within SolarTrackers.Trackers;
model LinearActuator "Powered: a screw actuator tips two modules through a triangle linkage (Ngo et al. 2018)"
  extends Interfaces.PartialPoweredTracker(
    panelWidth=1.984,
    panelLength=1.64,
    panelMass=34,
    inertia=11,
    massOffset=0.05,
    final minAngle=mountAngle + retractedAngle,
    final maxAngle=mountAngle + extendedAngle,
    final slewSpeed=actuatorSpeed/meanLever);
  extends Interfaces.PartialActuator(actuator(final drag=rowCount*bearingFriction/meanLever));
equation
  connect(controller.command, actuator.command);
  connect(controller.startRate, actuator.startRate);
  connect(linkage.flange, panel.flange);
  connect(actuator.power, meter.power);
  connect(actuator.stalled, meter.stalled);
  annotation (Documentation(info="<html>
<p>The tracker of Ngo, Vo and Nguyen (2018): two 250 W modules on a pillar, and a 1500 N actuator with a stroke of 450 mm.
The limits follow from the linkage and the actuator. The published ones reach from &minus;31.2&deg; to 25.9&deg;;
a shorter <code>frameArm</code> reaches further, with more force.</p>
</html>"));
end LinearActuator;
