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
    rodRoom=(shaftDiameter + rodDiameter)/2,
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
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={128,128,128}, fillColor={215,228,250}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-16,98},{16,66}}, lineColor={230,140,0}, fillColor={255,200,0}, fillPattern=FillPattern.Solid,
        rotation=DynamicSelect(30, 57.3*atan2(site.sky.sunWest, site.sky.sunNoon)), visible=DynamicSelect(true, sunUp > 0)),
      Polygon(points={{0,0},{-20,-90},{20,-90},{0,0}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Line(points=DynamicSelect({{10,-82},{52,30}}, {{10,-82},{60*cos(angle),60*sin(angle)}}), thickness=1),
      Rectangle(origin={10,-82}, extent={{-11,62},{11,-4}}, fillColor={200,30,30}, fillPattern=FillPattern.Solid,
        rotation=DynamicSelect(-20.6, -57.3*atan2(60*cos(angle) - 10, 60*sin(angle) + 82))),
      Rectangle(extent={{-80,12},{80,0}}, rotation=DynamicSelect(30, 57.3*angle), fillColor={30,70,150}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p><img src=\"modelica://SolarTrackers/Resources/Images/Trackers/LinearActuator.svg\" alt=\"A rack on a post, with an actuator between a bracket and an arm on the shaft\"/></p>
<p>A <a href=\"modelica://SolarTrackers.Controls.Controller\">controller</a> works out the sun's angle, and runs an electric actuator in short steps. The actuator pushes an arm on
the shaft, from a pin under the head of the post. Its screw locks itself, so it holds the rack in any wind without power.</p>
<h4>Equations</h4>
<p>The <a href=\"modelica://SolarTrackers.Drives.ScrewActuator\">actuator</a> slows with its load, and stalls at 105 % of <code>ratedForce</code>. It holds twice that force, or less if its rod buckles first.</p>
<p>The <a href=\"modelica://SolarTrackers.BaseClasses.PartialLinkage\">linkage</a> turns its stroke into the angle, and so sets <code>minAngle</code> and <code>maxAngle</code>.
The published sizes reach from &minus;31.2&deg; to 25.9&deg;. A shorter <code>frameArm</code> reaches further, with more force.</p>
<h4>Assumptions</h4>
<ul>
<li>Those of <a href=\"modelica://SolarTrackers.BaseClasses.PartialPoweredTracker\">every powered tracker</a> hold: the steps are averaged, and the drive locks itself.</li>
<li>The published 4 mm/s is taken as the speed with no load.</li>
<li>The actuator's efficiency, stiffness and rod are assumed, and so is the structure.</li>
</ul>
<h4>Source</h4>
<p>Ngo, Vo and Nguyen (2018). They give the two modules of 250 W, the pillar, the linkage, and the actuator's lengths, force, speed and voltage.</p>
<p>Example: <a href=\"modelica://SolarTrackers.Examples.LinearActuator\">LinearActuator</a>.</p>
</html>"));
end LinearActuator;
