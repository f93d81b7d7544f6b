within SolarTrackers.Trackers;
model DualAxis "Powered: two gearmotors point one panel at the sun, by azimuth and elevation or by roll and tilt"
  extends BaseClasses.PartialGearedTracker(
    axisTilt=1.5707963267948966 /* 90 deg */,
    maxAngle=3.141592653589793 /* 180 deg */,
    stowAngle=0,
    panelWidth=1.72,
    panelLength=1.13,
    panelMass=21,
    inertia=5,
    bearingFriction=0.5,
    shaftDiameter=0.07,
    shaftWall=0.004,
    postDiameter=0.089,
    motorTorque=0.04,
    gearRatio=20000,
    noLoadCurrent=0.25,
    final rowCount=1,
    final needsOnePost=true,
    final panelCant=0,
    final backtracking=false,
    final groundCoverageRatio=0.35,
    final finalRatio=1,
    meter(final otherPower=secondGearmotor.power, final otherStalled=secondGearmotor.stalled),
    panelLean=secondGearmotor.flange.phi,
    checkAssembly=true,
    anemometerPlace={0, sqrt(rackLayout.width^2 + rackLayout.length^2)/2 + structure.pivotHeight + 0.5, axisHeight + rackLayout.length/2 + 0.5},
    massOffset=0.17,
    final rackLeans={minSecondAngle, maxSecondAngle},
    final rackLeastSeat=secondGearmotor.gearPart.diameter/2 + 0.005,
    final rackDriveRoom=0.4*rackLayout.length - structure.heads.upperBearing,
    rackCounterweight(final carrier=Parts.Carrier.panel),
    final rackLeastDrop=(gearmotor.gearPart.diameter + postDiameter)/2,
    gearmotor(final outputBore=shaftDiameter, gearPart(final position={0, gearStation, 0})),
    fittedMass=wheelShare*gearmotor.gearMass + forkBarPart.mass + forkArmsPart.mass + secondFootPart.mass + onSecondAxis + forkCounterweight.totalMass,
    fittedMoment=forkMoment - forkCounterweight.ballast*forkCounterweight.arm,
    fittedInertia=onSecondAxis*(secondGearStation^2 + structure.pivotHeight^2) + forkCounterweight.ballast*forkCounterweight.arm^2,
    driveStiffness=shaftStiffness*min(rackLayout.width/rackLayout.length, 1),
    turningTorque=gearmotor.ratedTorque*min(rackLayout.width/rackLayout.length, 1),
    stowTime=max(max(maxAngle - parkedAngle, parkedAngle - minAngle), max(maxSecondAngle - parkedLean, parkedLean - minSecondAngle))/slewSpeed,
    parkedTilt=acos(min(cos(parkedLean)*cos(parkedAngle)*cos(axisTilt) + sin(parkedLean)*sin(axisTilt), 1)) + seasonalTilt,
    steepestTilt=Constants.pi/2,
    steepestSlope=Constants.pi/2,
    groundReach=max(if axisTilt < Constants.pi/2 - 1e-3 then sqrt(rackLayout.width^2 + rackLayout.length^2)/2 else rackLayout.length/2,
      (gearmotor.depth/2 - gearStation)*sin(axisTilt) - 0.2),
    stowChoices={0, 0, Constants.degree},
    tiltChoices={Constants.pi/2, Constants.pi/2, Constants.degree},
    travelChoices={Constants.pi, Constants.pi, Constants.degree});
  parameter Units.Angle minPanelTilt(min=-Constants.pi/2, max=Constants.pi/2) = -0.5235987755982988 /* -30 deg */
    "Least tilt that the second axis gives the panel, with the first at angle zero"
    annotation (Dialog(group="Second axis"));
  parameter Units.Angle maxPanelTilt(min=-Constants.pi/2, max=Constants.pi/2) = 1.3962634015954636 /* 80 deg */ "Greatest such tilt"
    annotation (Dialog(group="Second axis"));
  parameter Units.Angle stowPanelTilt(min=-Constants.pi/2, max=Constants.pi/2) = 0.5235987755982988 /* 30 deg */ "Such tilt for stow and for the night"
    annotation (Dialog(group="Second axis"));
  parameter Units.RotationalStiffness shaftStiffness(min=100, max=1e9) = 3e4 "Stiffness of each gear"
    annotation (Dialog(group="Gear"));

  final parameter Units.Angle minSecondAngle = axisTilt - maxPanelTilt "Least secondAngle";
  final parameter Units.Angle maxSecondAngle = axisTilt - minPanelTilt "Greatest secondAngle";
  final parameter Units.Mass crossMass = secondShaftPart.mass "Mass of the second shaft";
  final parameter Units.Mass crossBearingMass = structure.bearingMass "Mass of its bearings";
  final parameter Design.SearchRange massOffsetSearch = {seatHeight, seatHeight, 0.001};
  final parameter Design.SearchRange stowPanelTiltSearch = steepStows;
  final parameter Design.SearchRange shaftStiffnessSearch = {100*gearmotor.ratedTorque + 100, 100*gearmotor.ratedTorque + 100, 100};

  Parts.Tube secondShaftPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.panel, final diameter=shaftDiameter, final wall=shaftWall,
    final length=2*secondGearStation + secondGearmotor.gearPart.length, final position={0, 0, 0}, final direction={1, 0, 0})
    "second shaft: keyed into its gear";
  Parts.Bought secondBearingsPart(
    final item=Parts.Item.bearing, final carrier=Parts.Carrier.rack, final count=2, final mass=crossBearingMass, final amount(unit="kg")=crossBearingMass,
    final diameter=2*structure.heads.housingRadius, final length=structure.heads.bearingsPart.length,
    final position={forkStation, 0, structure.pivotHeight}, final direction={1, 0, 0}, final mirrored=true)
    "bearing of the second shaft: self-aligning and sealed, in a housing, for a shaft of {shaftDiameter}";
  Parts.Strut forkBarPart(
    final carrier=Parts.Carrier.rack, final moment=structure.shaft.capacity,
    final origin={-secondGearStation, -structure.spindle.forkDepth, 0}, final finish={secondGearStation, -structure.spindle.forkDepth, 0})
    "crossbar of the fork";
  Parts.Strut forkArmsPart(
    final carrier=Parts.Carrier.rack, final count=2, final mirrored=true, final moment=structure.shaft.capacity/2,
    final origin={forkStation, -structure.spindle.forkDepth, 0},
    final finish={forkStation, -structure.spindle.forkDepth*bearingShare, structure.pivotHeight*(1 - bearingShare)}) "arm of the fork";
  Parts.Strut secondFootPart(
    final carrier=Parts.Carrier.rack, final moment=secondGearmotor.holdingTorque,
    final origin={secondGearStation, -structure.spindle.forkDepth, 0},
    final finish={secondGearStation, -structure.spindle.forkDepth*gearShare, structure.pivotHeight*(1 - gearShare)})
    "foot of the second gear: bolted to its housing";
  Parts.Strut gearFootPart(
    final carrier=Parts.Carrier.head, final moment=gearmotor.holdingTorque,
    final origin={0, structure.heads.lowerBearing, -structure.heads.headDrop}, final finish={0, gearStation, -0.45*gearmotor.gearPart.diameter})
    "foot of the first gear: bolted to its housing";
  Parts.SetupStep secondSwitchStep
    "Set the second gear's limit switches to panel tilts of {minPanelTilt} and {maxPanelTilt}, with the first axis at zero. Set its stow to {stowPanelTilt}.";

  Interfaces.RealOutput secondAngle(unit="rad", displayUnit="deg")
    "Lean of the panel's normal toward the first axis's raised end: its elevation, if that axis is vertical"
    annotation (Placement(transformation(extent={{290,-48},{306,-32}}), iconTransformation(extent={{100,-48},{116,-32}})));
  Interfaces.RealOutput secondTorque(unit="N.m") "Torque of the second gear, positive toward a greater secondAngle"
    annotation (Placement(transformation(extent={{290,-108},{306,-92}}), iconTransformation(extent={{100,-108},{116,-92}})));

  Drives.Shaft shaft(final stiffness=shaftStiffness) annotation (Placement(transformation(extent={{100,-50},{120,-30}})));
  Mechanics.AppliedTorque relief annotation (Placement(transformation(extent={{100,-10},{120,10}})));
  Controls.Target secondTarget(
    final minAngle=minSecondAngle,
    final maxAngle=maxSecondAngle,
    final nightReturn=nightReturn,
    final nightAngle=parkedLean,
    final stowAngle=parkedLean,
    final startAngle=parkedLean,
    final nearerSide=false,
    final seeing=controller.target.seeing) annotation (Placement(transformation(extent={{-30,-160},{-10,-140}})));
  Controls.DeadBand secondPosition(final deadBand=deadBand, final slewSpeed=slewSpeed) annotation (Placement(transformation(extent={{10,-160},{30,-140}})));
  Drives.Gearmotor secondGearmotor(
    final gearTurningShare=1,
    final motorTurningShare=1,
    final outputBore=shaftDiameter,
    final motorSide={0, -1, 0},
    gearPart(final position={secondGearStation, 0, structure.pivotHeight}, final direction={1, 0, 0}),
    final voltage=voltage,
    final noLoadCurrent=noLoadCurrent,
    final idleShare=idleShare,
    final speedDrop=speedDrop,
    final spinUpTime=spinUpTime,
    final motorSpeed=motorSpeed,
    final motorTorque=motorTorque,
    final ratio=gearRatio,
    final efficiency=gearEfficiency,
    final drag=bearingFriction,
    final loadDrag=rubbingArm*sqrt((wind.force - turningWeight*normalUp)^2 + turningWeight^2*(1.0001 - normalUp^2)),
    final minAngle=minSecondAngle,
    final maxAngle=maxSecondAngle) annotation (Placement(transformation(extent={{50,-160},{70,-140}})));
  Mechanics.AppliedTorque secondLoad annotation (Placement(transformation(extent={{120,-160},{100,-140}})));
  Structures.Counterweight forkCounterweight(
    final racks=1, final bays=1, final bay=0, final arm=rackLayout.width/3,
    final ballast=if axisTilt - seasonalTilt < 89*Constants.degree then forkMoment/forkCounterweight.arm else 0,
    final nearest=structure.heads.upperBearing + structure.heads.bearingLength/2 + 0.01) annotation (Placement(transformation(extent={{230,136},{250,156}})));
  Structures.Strength secondGear(
    final capacity=secondGearmotor.holdingTorque,
    final resting=topWeight,
    final load=secondMoment,
    final stowGust=stowGust) annotation (Placement(transformation(extent={{120,136},{140,156}})));
  Structures.Strength secondShaft(
    final capacity=structure.shaft.capacity,
    final resting=sqrt((turningWeight*rackLayout.width/16)^2 + 0.75*topWeight^2),
    final load={sqrt((storm.force[i]*rackLayout.width/16)^2 + 0.75*secondMoment[i]^2) for i in 1:3},
    final stowGust=stowGust) annotation (Placement(transformation(extent={{170,136},{190,156}})));
protected
  parameter Units.Length forkStation = rackLayout.width/8 "The x of each bearing of the second shaft";
  parameter Units.Length secondGearStation = forkStation + (structure.heads.bearingsPart.length + secondGearmotor.depth)/2 + 0.03;
  parameter Units.Length gearStation = structure.heads.lowerBearing - (structure.heads.bearingLength + gearmotor.depth)/2 - 0.005 "The y of the first gear";
  parameter Units.Length forkReach = max(sqrt(structure.spindle.forkDepth^2 + structure.pivotHeight^2), 0.01) "From the crossbar to the second axis";
  parameter Units.Ratio bearingShare = 0.9*structure.heads.housingRadius/forkReach "Of that, what a bearing takes up";
  parameter Units.Ratio gearShare = 0.45*secondGearmotor.gearPart.diameter/forkReach;
  parameter Units.Mass onSecondAxis = crossMass + crossBearingMass + secondGearmotor.gearMass + secondGearmotor.motor.mass;
  parameter Real forkMoment(final unit="kg.m") = structure.pivotHeight*(rackSeatedMass + structure.shaftPart.mass + structure.rails.spacersPart.mass
    + rackCounterweight.totalMass + onSecondAxis) + forkArmsPart.mass*forkArmsPart.position[3] + secondFootPart.mass*secondFootPart.position[3]
    "What the height of the second axis adds to the moment about the first";
  parameter Real leanHeaviness(final unit="kg.m") = panel.topHeaviness - fittedMoment "Mass that leans, times its height above the second axis";
  parameter Units.Angle parkedLean = Functions.clip(axisTilt - stowPanelTilt, minSecondAngle, maxSecondAngle);
  parameter Units.Torque topWeight = Constants.g*abs(leanHeaviness);
  parameter Units.Torque secondMoment[3] = storm.moment*rackLayout.length/rackLayout.width "The storm's moments about the second axis";
  Interfaces.Expression secondAngleValue(y(unit="rad")=panelLean)
    annotation (Placement(transformation(extent={{196,-48},{276,-32}})));
  Interfaces.Expression secondTorqueValue(y(unit="N.m")=secondGearmotor.gear.torque)
    annotation (Placement(transformation(extent={{196,-108},{276,-92}})));
  Units.Angle sunLean = atan2(controller.axial, controller.sun.noon*cos(angle) + controller.sun.west*sin(angle))
    "The best second angle, for where the first axis is";
  Units.Torque leanLoad = wind.leanTorque + Constants.g*leanHeaviness*(sin(panelLean)*cos(angle)*cos(site.tilt) - cos(panelLean)*sin(site.tilt))
    "Torque of wind and weight about the second axis";
  Units.Torque leanRelief = Constants.g*leanHeaviness*(cos(panelLean) - 1)*sin(angle)*cos(site.tilt)
    "The part of the weight's torque about the first axis that the lean removes";
  Interfaces.Expression sunLeanValue(y(unit="rad")=sunLean) annotation (Placement(transformation(extent={{-140,-138},{-60,-122}})));
  Interfaces.Expression dayValue(y(unit="1")=controller.sun.day) annotation (Placement(transformation(extent={{-140,-158},{-60,-142}})));
  Interfaces.Expression stowValue(y(unit="1")=controller.alarm.stow) annotation (Placement(transformation(extent={{-140,-178},{-60,-162}})));
  Interfaces.Expression leanLoadValue(y(unit="N.m")=leanLoad) annotation (Placement(transformation(extent={{40,-198},{120,-182}})));
  Interfaces.Expression leanReliefValue(y(unit="N.m")=leanRelief) annotation (Placement(transformation(extent={{14,-8},{84,8}})));
initial equation
  secondGearmotor.motor.phi = gearRatio*parkedLean;
equation
  assert(maxPanelTilt > minPanelTilt, getInstanceName() + ": the second axis has no travel. Make maxPanelTilt greater than minPanelTilt.");
  connect(sunLeanValue.y, secondTarget.sunAngle)
    annotation (Line(points={{-58,-130},{-50,-130},{-50,-144},{-31,-144}}, color={0,0,127}));
  connect(dayValue.y, secondTarget.day) annotation (Line(points={{-58,-150},{-31,-150}}, color={0,0,127}));
  connect(stowValue.y, secondTarget.stow) annotation (Line(points={{-58,-170},{-50,-170},{-50,-156},{-31,-156}}, color={0,0,127}));
  connect(leanLoadValue.y, secondLoad.torque)
    annotation (Line(points={{122,-190},{128,-190},{128,-150},{121,-150}}, color={0,0,127}));
  connect(leanReliefValue.y, relief.torque) annotation (Line(points={{85.75,0},{99,0}}, color={0,0,127}));
  connect(gearmotor.flange, shaft.driving) annotation (Line(points={{70,-40},{100,-40}}, color={0,0,0}));
  connect(shaft.driven, panel.flange) annotation (Line(points={{120,-40},{128,-40},{128,40},{160,40}}, color={0,0,0}));
  connect(relief.flange, panel.flange) annotation (Line(points={{120,0},{128,0},{128,40},{160,40}}, color={0,0,0}));
  connect(secondTarget.angle, secondPosition.target) annotation (Line(points={{-9,-150},{9,-150}}, color={0,0,127}));
  connect(secondPosition.command, secondGearmotor.command) annotation (Line(points={{31,-150},{49,-150}}, color={0,0,127}));
  connect(secondPosition.startRate, secondGearmotor.startRate) annotation (Line(points={{31,-156},{49,-156}}, color={0,0,127}));
  connect(secondPosition.flange, secondGearmotor.flange)
    annotation (Line(points={{20,-140},{20,-132},{78,-132},{78,-150},{70,-150}}, color={0,0,0}));
  connect(secondGearmotor.flange, secondLoad.flange) annotation (Line(points={{70,-150},{100,-150}}, color={0,0,0}));
  connect(secondAngleValue.y, secondAngle) annotation (Line(points={{278,-40},{298,-40}}, color={0,0,127}));
  connect(secondTorqueValue.y, secondTorque) annotation (Line(points={{278,-100},{298,-100}}, color={0,0,127}));
  annotation (
    Icon(graphics={
      Text(extent={{118,-27},{118,-39}}, textString="secondAngle", horizontalAlignment=TextAlignment.Left),
      Text(extent={{118,-87},{118,-99}}, textString="secondTorque", horizontalAlignment=TextAlignment.Left),
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={128,128,128}, fillColor={165,180,235}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-10,0},{10,-90}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-44,-42},{44,-72}}, fillColor={230,140,0}, fillPattern=FillPattern.Solid),
      Polygon(points={{-82,-8},{60,-8},{82,44},{-60,44},{-82,-8}}, rotation=DynamicSelect(20, 57.3*angle), fillColor={30,70,150}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-20,14},{20,-26}}, fillColor={230,140,0}, fillPattern=FillPattern.Solid)}),
    Diagram(coordinateSystem(extent={{-170,-210},{330,180}})),
    Documentation(info="<html>
<p><img src=\"modelica://SolarTrackers/Resources/Images/Trackers/DualAxis.svg\" alt=\"A panel in a fork on top of an upright spindle, with a worm gear on each axis\"/></p>
<p>One worm gear turns a <a href=\"modelica://SolarTrackers.Structures.Spindle\">spindle</a>. A fork on the spindle holds a second shaft, which lies
along the panel's width, and a second worm gear turns that. With <code>axisTilt</code> = 90&deg; the axes are azimuth and elevation. With 0 they
are roll and tilt, and with the latitude they make a polar mount; those two need smaller travels, or the panel meets the post.</p>
<h4>Equations</h4>
<p>Each axis has a <a href=\"modelica://SolarTrackers.Drives.Gearmotor\">gearmotor</a> and follows its target within a
<a href=\"modelica://SolarTrackers.Controls.DeadBand\">dead band</a>.</p>
<p>The second axis seeks &lambda; = atan2(s<sub>axial</sub>, s<sub>noon</sub> cos &phi; + s<sub>west</sub> sin &phi;), where s is the unit vector to
the sun and &phi; the first angle. So it makes up what it can while the first axis is at a limit, or swings round under a sun that passes overhead.</p>
<p>The weight's torque about the second axis is g H (sin &lambda; cos &phi; cos &beta; &minus; cos &lambda; sin &beta;). H is the leaning mass times its
height above that axis, and &beta; is <code>axisTilt</code>. The lean adds g H (cos &lambda; &minus; 1) sin &phi; cos &beta; to the torque about the first axis.</p>
<h4>Assumptions</h4>
<ul>
<li>The two gearmotors are alike, and the second is rigid. Wind and weight load both.</li>
<li>The motion is slow: the first axis has a fixed inertia, and there are no gyroscopic terms.</li>
<li>The wind's moments are taken about the middle of the panel, and not about the offset pivot.</li>
<li><code>counterweightMass</code> leans with the panel. Unless the spindle is upright, a second counterweight on it balances the fork's height.</li>
</ul>
<h4>Source</h4>
<p>Eastwood (2003, section 10.3) compares one axis with two. All sizes are ours, for a module of 1.13 by 1.72 m that lies on its long side.</p>
<p>Example: <a href=\"modelica://SolarTrackers.Examples.DualAxis\">DualAxis</a>.</p>
</html>"));
end DualAxis;
