within SolarTrackers.Standalone;
model DrivenTracker "The linear-actuator tracker with no controller: the drive's command is an input"
  extends BaseClasses.PartialDrivenTracker(
    panelWidth=1.984,
    panelLength=1.64,
    panelMass=34,
    inertia=11,
    massOffset=0.05,
    shaftDiameter=0.048,
    shaftWall=0.004,
    postDiameter=0.102,
    postWall=0.004,
    fittedMass=hungMass,
    fittedMoment=hungMoment,
    fittedInertia=hungInertia,
    checkAssembly=true,
    rackDriveRoom=linkageRoom,
    driveStiffness=actuatorStiffness*leverArms[3]^2,
    driveLoad=actuator.heldForce,
    angleScale=0.5,
    final minAngleGiven=0,
    final minAngle=mountAngle + retractedAngle,
    final maxAngle=mountAngle + extendedAngle,
    final rowCount=1);
  extends BaseClasses.PartialActuator(
    final spinUpTime=0,
    heldMoment=storm.moment,
    heldImbalance=imbalanceTorque,
    turnedWidth=rackLayout.width,
    pillarRoom=axisHeight,
    pillarSlope=axisTilt,
    headEnd={0, structure.heads.upperBearing + (structure.bays - 1)*structure.heads.bay, -structure.heads.headDrop},
    headEndRoom=structure.heads.bearingLength/2 + rackDamperRoom,
    railRoom=rackRailSize,
    rodRoom=(shaftDiameter + rodDiameter)/2,
    turnedLengths=modulesAlong*rowCount,
    actuator(final drag=bearingFriction/meanLever, final loadDrag=structure.friction/linkage.lever));
  Interfaces.RealInput command(unit="1", start=0) "1 runs the actuator west, -1 east, 0 holds; a fraction is a share of the time"
    annotation (Dialog(tab="Advanced", group="Inputs before they are set"),
      Placement(transformation(extent={{-156,-138},{-140,-122}}), iconTransformation(extent={{-116,-124},{-100,-108}})));
protected
  Interfaces.Expression noStarts(y(unit="1/s")=0) annotation (Placement(transformation(extent={{0,-66},{30,-50}})));
equation
  connect(noStarts.y, actuator.startRate) annotation (Line(points={{30.75,-58},{40,-58},{40,-46},{49,-46}}, color={0,0,127}));
  connect(command, actuator.command) annotation (Line(points={{-148,-130},{-80,-130},{-80,-40},{49,-40}}, color={0,0,127}));
  connect(linkage.flange, panel.flange) annotation (Line(points={{120,-40},{130,-40},{130,40},{160,40}}, color={0,0,0}));
  connect(actuator.power, meter.power) annotation (Line(points={{64,-51},{64,-86},{159,-86}}, color={0,0,127}));
  connect(actuator.stalled, meter.stalled)
    annotation (Line(points={{56,-51},{56,-92},{156,-92},{156,-94},{159,-94}}, color={0,0,127}));
  annotation (
    Icon(graphics={
      Line(points={{8,-75},{52,28}}, thickness=0.5),
      Polygon(points={{2,-72},{14,-78},{40,-18},{28,-12},{2,-72}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Polygon(points={{-100,-62},{-65,-62},{-65,-45},{-25,-72},{-65,-100},{-65,-82},{-100,-82},{-100,-62}}, fillColor={0,160,0}, fillPattern=FillPattern.Solid),
      Text(extent={{-118,-103},{-118,-115}}, textString="command", horizontalAlignment=TextAlignment.Right)}),
    Diagram(coordinateSystem(extent={{-170,-150},{330,180}})),
    Documentation(info="<html>
<p>For a controller of your own, in co-simulation. The limit switches stop the actuator at the ends of its stroke, whatever
the command. <code>driveEnergy</code> leaves out the inrush of each start.</p>
</html>"));
end DrivenTracker;
