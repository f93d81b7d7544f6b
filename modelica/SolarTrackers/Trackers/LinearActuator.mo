within SolarTrackers.Trackers;
model LinearActuator "Powered: a screw actuator tips two modules through a triangle linkage (Ngo et al. 2018)"
  extends BaseClasses.PartialPoweredTracker(
    panelWidth=1.984,
    panelLength=1.64,
    panelMass=34,
    inertia=11,
    massOffset=0.05,
    shaftDiameter=0.048,
    shaftWall=0.004,
    postDiameter=0.102,
    postWall=0.004,
    checkAssembly=true,
    fittedMass=hungMass + rowTies.mass,
    fittedMoment=hungMoment + rowTies.massMoment,
    fittedInertia=hungInertia + rowTies.inertia,
    rackDriveRoom=linkageRoom,
    driveStiffness=actuatorStiffness*leverArms[3]^2,
    driveLoad=actuator.heldForce,
    turningTorque=ratedForce*linkage.leastLever,
    angleScale=0.5,
    final minAngleGiven=0,
    final minAngle=mountAngle + retractedAngle,
    final maxAngle=mountAngle + extendedAngle,
    final slewSpeed=actuatorSpeed/meanLever);
  extends BaseClasses.PartialActuator(
    heldMoment=storm.moment,
    heldImbalance=imbalanceTorque,
    turnedWidth=rackLayout.width,
    pillarRoom=axisHeight,
    pillarSlope=axisTilt,
    headEnd={0, highestBearing, -structure.heads.headDrop},
    headEndRoom=structure.heads.bearingLength/2 + rackDamperRoom,
    railRoom=rackRailSize,
    turnedLengths=modulesAlong*rowCount,
    heldStowGust=stowGust,
    heldAngles={parkedAngle, otherParkedAngle},
    actuator(final drag=rowCount*bearingFriction/meanLever, final loadDrag=structure.friction/linkage.lever));
  final parameter Design.SearchRange massOffsetSearch = {seatHeight, seatHeight, 0.001};
equation
  connect(controller.command, actuator.command) annotation (Line(points={{1,-40},{49,-40}}, color={0,0,127}));
  connect(controller.startRate, actuator.startRate) annotation (Line(points={{1,-46},{49,-46}}, color={0,0,127}));
  connect(linkage.flange, panel.flange) annotation (Line(points={{120,-40},{128,-40},{128,40},{160,40}}, color={0,0,0}));
  connect(actuator.power, meter.power) annotation (Line(points={{64,-51},{64,-86},{159,-86}}, color={0,0,127}));
  connect(actuator.stalled, meter.stalled)
    annotation (Line(points={{56,-51},{56,-92},{156,-92},{156,-94},{159,-94}}, color={0,0,127}));
  annotation (
    Icon(graphics={
      Line(points={{8,-75},{52,28}}, thickness=0.5),
      Polygon(points={{2,-72},{14,-78},{40,-18},{28,-12},{2,-72}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>The tracker of Ngo, Vo and Nguyen (2018): two 250 W modules on a pillar, and a 1500 N actuator with a stroke of 450 mm.
The limits follow from the linkage and the actuator. The published ones reach from &minus;31.2&deg; to 25.9&deg;;
a shorter <code>frameArm</code> reaches further, with more force.</p>
</html>"));
end LinearActuator;
