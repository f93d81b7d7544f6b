within SolarTrackers.Interfaces;
partial model PartialTracker "A panel on an axis, in sun and wind, waiting for a drive"
  extends PartialOutdoor(final resetLatitude=siteLatitude, final resetAngle=seasonalTilt, final gustSlope=verticalGusts);
  extends Structures.PartialSizes;
  extends Structures.PartialEnvelope;
  extends PartialWindCurves;
  parameter Units.Angle seasonalTilt(min=0, max=Constants.pi/4) = 0
    "The axis is reset by hand to this much more than axisTilt in winter, and less in summer" annotation (Dialog(group="Site"));
  parameter Units.Angle siteLatitude(min=-Constants.pi/2, max=Constants.pi/2) = 35*Constants.degree
    "Latitude, which tells the seasons; trackersim takes the weather's" annotation (Dialog(group="Site"));
  parameter Units.Length panelWidth(min=0.01, max=30) = 1 "Size of the panel across the axis"
    annotation (Dialog(group="Panel"));
  parameter Units.Length panelLength(min=0.01, max=300) = 1.6 "Size of the panel along the axis"
    annotation (Dialog(group="Panel"));
  parameter Integer rowCount(min=1, max=100) = 1 "Number of such panels that turn together, each on its own axis"
    annotation (Dialog(group="Panel"));
  parameter Units.Angle panelCant(min=0, max=Constants.pi/2) = 0 "Lean of the panel's normal toward the axis's raised end"
    annotation (Dialog(group="Panel"));
  parameter Units.Ratio efficiency(min=0.001, max=1) = 0.2 "Module efficiency at 1000 W/m2 and 25 degC"
    annotation (Dialog(group="Panel"));
  parameter Real temperatureCoefficient(final unit="1/K", min=-0.01, max=0) = -0.0037
    "Relative change of module power with cell temperature" annotation (Dialog(group="Panel"));
  parameter Units.Ratio cellCooling(min=0.1, max=5) = 1 "Heat loss of the cells over that in an open rack; above 1 by fins, which weigh"
    annotation (Dialog(group="Panel"));
  parameter Units.Mass panelMass(min=0.01) = 20 "Mass of one panel with its frame" annotation (Dialog(group="Body"));
  parameter Units.Inertia inertia(min=1e-4) = 2 "Inertia of one panel with its frame, about its centre of mass; at least a plate's"
    annotation (Dialog(group="Body"));
  parameter Units.Length massOffset(min=-5, max=5) = 0 "Height of the centre of mass above the axis, at noon"
    annotation (Dialog(group="Body"));
  parameter Units.Thickness sideOffset(min=-5, max=5) = 0 "Distance of the centre of all that turns west of the axis, at noon"
    annotation (Dialog(group="Body"));
  parameter Units.Mass counterweightMass(min=0) = 0 "Mass that hangs below each axis" annotation (Dialog(group="Body"));
  parameter Units.Length counterweightArm(min=0.001, max=10) = 0.2 "Distance from the axis down to the counterweight"
    annotation (Dialog(group="Body"));
  parameter Units.Torque frictionTorque(min=0) = 0.1 "Dry friction of each axis that does not grow with the load"
    annotation (Dialog(group="Pivot"));
  parameter Units.RotationalDamping damping(min=0) = 10 "Viscous damping of each axis" annotation (Dialog(group="Pivot"));
  parameter Units.Angle maxAngle(min=-Constants.pi, max=Constants.pi) = 60*Constants.degree "Angle of the west stop"
    annotation (Dialog(group="Pivot"));
  parameter Units.Angle minAngleGiven(min=-2*Constants.pi, max=Constants.pi) = -2*Constants.pi
    "Sets minAngle; below -180 deg to mirror maxAngle" annotation (Dialog(group="Pivot"));
  parameter Units.Angle minAngle(min=-Constants.pi, max=Constants.pi) = if minAngleGiven < -Constants.pi then -maxAngle else minAngleGiven
    "Angle of the east stop" annotation (Dialog(group="Pivot"));
  parameter Units.Ratio startPosition(min=-1, max=1) = 0 "Where the run starts: -1 is the east stop, 1 the west stop"
    annotation (Dialog(group="Pivot"));
  constant Boolean swingsFree = false "Set by a tracker with no stiff drive: see Mechanics.Panel";

  final parameter Units.Mass movingMass = panel.totalMass "Mass of all that turns";
  final parameter Units.Mass ballastMass = rowCount*counterweightMass "Parts list, ballast: counterweight";
  final parameter Units.Mass coolingFinMass = rowCount*max(cellCooling - 1, 0)*panelWidth*panelLength*Constants.aluminiumDensity*finStock
    "Parts list, aluminium: cooling fins";
  final parameter Units.Velocity levelGust = if swingsFree then 0 elseif parkedTilt < 20*Constants.degree then Constants.never else stowGust
    "Greatest gust in which the panel is held near level";

  final parameter Units.Angle axisTiltSearch[3] = tiltChoices "Search range";
  final parameter Units.Length axisHeightSearch[3] = {clearHeight, clearHeight, 0.05} "Search range";
  final parameter Units.Inertia inertiaSearch[3] = {1e-4, 1e-4, 1e-4} "Search range";
  final parameter Units.Thickness shaftDiameterSearch[3] = {0.01, 0.01 + 0.07*sqrt(panelWidth*panelLength), 0.005}
    "Search range for strength, in the bores that bearings come in";
  final parameter Units.Thickness shaftWallSearch[3] = {max(shaftDiameter/10, 0.002), max(shaftDiameter/10, 0.002), 0.0005} "Search range";
  final parameter Units.Thickness postDiameterSearch[3] = {0.02, 0.02 + 0.15*sqrt(panelWidth*panelLength), 0.005} "Search range for strength";
  final parameter Units.Thickness postWallSearch[3] = {max(postDiameter/30, 0.002), max(postDiameter/30, 0.002), 0.0005} "Search range";
  final parameter Units.Torque stopTorqueSearch[3] = {10, 10 + stopScale*panelLength*panelWidth^2, 10} "Search range for strength";
  final parameter Units.Thickness sideOffsetTolerance = 0.001 "Assumed workshop tolerance";
  final parameter Units.Thickness massOffsetTolerance = 0.001 "Assumed workshop tolerance";
  final parameter Units.Ratio bearingCoefficientTolerance = bearingCoefficient/2 "Assumed workshop tolerance";

  RealOutput angle(unit="rad", displayUnit="deg") = panel.flange.phi "Angle of the axis, negative toward the east"
    annotation (Placement(transformation(extent={{200,72},{216,88}}), iconTransformation(extent={{100,72},{116,88}})));
  RealOutput normalEast(unit="1") = orientation.east "The panel's normal: part toward the east"
    annotation (Placement(transformation(extent={{200,52},{216,68}}), iconTransformation(extent={{100,52},{116,68}})));
  RealOutput normalNorth(unit="1") = orientation.north "The panel's normal: part toward the north"
    annotation (Placement(transformation(extent={{200,32},{216,48}}), iconTransformation(extent={{100,32},{116,48}})));
  RealOutput normalUp(unit="1") = orientation.up "The panel's normal: part toward the zenith"
    annotation (Placement(transformation(extent={{200,12},{216,28}}), iconTransformation(extent={{100,12},{116,28}})));
  RealOutput windTorque(unit="N.m") = wind.torque "Torque of the wind on all panels, positive toward the west"
    annotation (Placement(transformation(extent={{200,-8},{216,8}}), iconTransformation(extent={{100,-8},{116,8}})));
  RealOutput windForce(unit="N") = wind.force "Force of the wind on all panels, along their normal"
    annotation (Placement(transformation(extent={{200,92},{216,108}}), iconTransformation(extent={{100,92},{116,108}})));

  Mechanics.Panel panel(
    final swingsFree=swingsFree,
    final axisTilt=axisTilt,
    final mass=rowCount*panelMass,
    final inertia=rowCount*max(inertia, panelMass*(panelWidth^2 + (panelLength*sin(panelCant))^2)/12),
    final massOffset=massOffset,
    final counterweightMass=rowCount*counterweightMass,
    final counterweightArm=counterweightArm,
    final fittedMass=fittedMass + coolingFinMass + structure.turningMass,
    final fittedMoment=fittedMoment,
    final fittedInertia=fittedInertia + coolingFinMass*panelWidth^2/12 + structure.turningInertia,
    final sideOffset=sideOffset,
    final tilt=site.tilt,
    final loadFriction=driveFriction + (if rubsAtPivot then structure.friction else 0),
    final frictionTorque=rowCount*frictionTorque,
    final damping=rowCount*damping,
    final minAngle=minAngle,
    final maxAngle=maxAngle,
    final stopStiffness=stopModulus*rowCount*panelLength*panelWidth^2,
    final startAngle=(maxAngle + minAngle)/2 + startPosition*(maxAngle - minAngle)/2)
    annotation (Placement(transformation(extent={{160,30},{180,50}})));
  Environment.WindLoad wind(
    final area=rowCount*panelLength*panelWidth + sailArea,
    final chord=panelWidth + sailWidth,
    final span=panelLength,
    final edgeArea=edgeArea,
    final edgeHeight=edgeHeight,
    final cant=panelCant,
    final lean=panelLean,
    final density=site.density,
    final levelCoefficient=hingeMoment0,
    final forceSlope=normalForceSlope,
    final broadsideForce=normalForce90,
    final coefficients={hingeMoment15, hingeMoment30, hingeMoment45, hingeMoment60, hingeMoment75})
    annotation (Placement(transformation(extent={{100,70},{120,90}})));
  Environment.Orientation orientation(
    final axisTilt=axisTilt,
    final axisAzimuth=axisAzimuth,
    final cant=panelCant,
    final tilt=site.tilt,
    final lean=panelLean) annotation (Placement(transformation(extent={{160,70},{180,90}})));
  Structures.Storm storm(
    final area=wind.area,
    final chord=wind.chord,
    final length=overallLength,
    final edgeArea=edgeArea,
    final edgeHeight=edgeHeight,
    final parkedAngle=parkedAngle,
    final parkedTilt=parkedTilt,
    final steepest=steepestTilt,
    final slope=steepestSlope,
    final moments={designMoment0, designMoment7, designMoment15, designMoment22, designMoment30, designMoment37, designMoment45},
    final forces={designForce0, designForce7, designForce15, designForce22, designForce30, designForce37, designForce45},
    final density=site.airPressure/(Constants.airConstant*stormTemperature),
    final gustShare=(site.profile + windExposure*(gustFactor - 1))/gustFactor,
    final response=gustResponse) annotation (Placement(transformation(extent={{-80,96},{-60,116}})));
  Structures.Support structure(
    final shaftDiameter=shaftDiameter,
    final shaftWall=shaftWall,
    final postDiameter=postDiameter,
    final postWall=postWall,
    final postSpacing=postSpacing,
    final stopTorque=stopTorque,
    final bearingCoefficient=bearingCoefficient,
    final bearingPressure=bearingPressure,
    final allowedStress=allowedStress,
    final panelStrength=panelStrength,
    final hasBearings=hasBearings,
    final rows=rowCount,
    final length=panelLength,
    final chord=wind.chord,
    final height=axisHeight,
    final area=wind.area/rowCount,
    final carried=panelMass + counterweightMass + (fittedMass + coolingFinMass)/rowCount,
    final imbalance=imbalanceTorque/rowCount,
    final stopStiffness=panel.stopStiffness/rowCount,
    final driveStiffness=max(driveStiffness - Constants.g*cos(axisTilt)*panel.topHeaviness, 0)/rowCount,
    final force=storm.force/rowCount,
    final sideForce=storm.sideForce/rowCount,
    final moment=storm.moment/rowCount,
    final pitching=storm.pitching/rowCount,
    final stowGust=stowGust,
    final density=storm.density,
    final gustShare=storm.gustShare,
    final acrossLoad=turningWeight*cos(site.tilt)*sin(angle) + wind.edgePressure*edgeArea,
    final normalLoad=wind.force*cos(panelLean) - turningWeight*cos(site.tilt)*cos(angle),
    final otherLoad=abs(wind.force*sin(panelLean) - turningWeight*sin(site.tilt)) + abs(driveLoad),
    stops(
      final minAngle=minAngle,
      final maxAngle=maxAngle,
      final swingsFree=swingsFree,
      final inertia=panel.totalInertia/rowCount,
      final damping=damping,
      final angle=angle,
      final speed=panel.body.w,
      final push=panel.body.load/rowCount)) annotation (Placement(transformation(extent={{-40,96},{-20,116}})));
  Units.Caution strikesGround = groundReach/axisHeight
    "Warning above 1: the panel or its counterweight would strike the ground. Raise axisHeight.";
protected
  parameter Units.Mass fittedMass = 0 "Mass that the tracker adds to what turns, on all rows";
  parameter Real fittedMoment(final unit="kg.m") = 0 "That mass times its height above the axis";
  parameter Units.Inertia fittedInertia = 0 "Its inertia about the axis";
  parameter Units.Area sailArea = 0 "Area that it adds in the panels' plane";
  parameter Units.Length sailWidth = 0 "Width that it adds there";
  parameter Units.Area edgeArea = 0 "Area of its plates that stand on edge";
  parameter Units.Length edgeHeight = 0 "Height of their middle above the axis";
  parameter Units.Length outreach = (panelWidth + sailWidth)/2 "Distance from the axis to the outermost part";
  parameter Units.RotationalStiffness driveStiffness = 0 "Stiffness with which the drive holds all rows near level";
  parameter Units.Velocity stowGust = Constants.never "Gust at 10 m by which it has stowed";
  parameter Units.Angle parkedAngle = 0 "Angle of the axis when stowed";
  parameter Units.Angle parkedTilt = acos(min(cos(panelCant)*cos(parkedAngle)*cos(axisTilt) + sin(panelCant)*sin(axisTilt), 1)) + seasonalTilt
    "Tilt of the stowed panel from the horizontal";
  parameter Units.Angle steepestTilt = acos(min(cos(panelCant)*cos(farthestAngle)*cos(axisTilt) + sin(panelCant)*sin(axisTilt), 1)) + seasonalTilt
    "Greatest tilt of the panel";
  parameter Units.Angle steepestSlope = abs(axisTilt - panelCant) + seasonalTilt "Its greatest tilt along the axis";
  parameter Units.Length overallLength = panelLength "Size along the axis of all that the wind meets";
  parameter Units.Length groundReach = max(outreach*sin(min(farthestAngle, Constants.pi/2))*cos(axisTilt) + panelLength/2*min(max(
    abs(sin(axisTilt - panelCant)), abs(cos(panelCant)*sin(axisTilt) - sin(panelCant)*cos(axisTilt)*cos(farthestAngle))) + seasonalTilt, 1),
    if counterweightMass > 0 then counterweightArm*cos(axisTilt) else 0) "How far below the axis's middle any part comes";
  parameter Units.Angle tiltChoices[3] = {0, min(abs(siteLatitude) + 5*Constants.degree, 60*Constants.degree), Constants.degree}
    "The tilts among which a design is sought: from, to and step";
  constant Boolean hasBearings = true "False for a fixed rack";
  constant Boolean rubsAtPivot = true "False for a tracker that hands structure.friction to its drive";
  Units.Angle panelLean = panelCant "The panel's lean now: a second axis changes it";
  Units.Force driveLoad = 0 "Force that the drive puts on the bearings";
  Units.Torque driveFriction = 0 "Dry friction of the drive's seals, as the axis feels it";

  parameter Units.Angle farthestAngle = max(abs(minAngle), abs(maxAngle));
  parameter Units.Force turningWeight = Constants.g*movingMass;
  parameter Units.Torque imbalanceTorque = Constants.g*cos(axisTilt)*sqrt(panel.topHeaviness^2 + (movingMass*sideOffset)^2)
    "Greatest torque of the weight";
  parameter Units.Length seatHeight = 0.03*panelWidth "The massOffset of a module that lies on its shaft";
  parameter Units.Length clearHeight = 0.05*ceil((groundReach + 0.3)/0.05) "Keeps every part 0.3 m above the ground";
  constant Units.Length finStock = 0.001 "Aluminium in the fins, spread over the panel, for each unit of cellCooling";
  constant Units.Pressure stopScale = 2000;
  constant Real stopModulus(final unit="N/(m2.rad)") = 1e4 "Makes the stops give about half a degree in a gale, at any size";
equation
  connect(site.sky, wind.sky) annotation (Line(points={{-69,0},{-60,0},{-60,80},{99,80}}, color={230,140,0}));
  connect(wind.flange, panel.flange) annotation (Line(points={{120,80},{152,80},{152,40},{160,40}}, color={0,0,0}));
  connect(orientation.flange, panel.flange) annotation (Line(points={{160,80},{152,80},{152,40},{160,40}}, color={0,0,0}));
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={128,128,128}, fillColor={235,245,255}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-85,85},{-45,45}}, lineColor={230,140,0}, fillColor={255,200,0}, fillPattern=FillPattern.Solid),
      Polygon(points={{0,0},{-20,-90},{20,-90},{0,0}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Polygon(points={{-70,-40},{70,40},{64,50},{-76,-30},{-70,-40}}, fillColor={30,70,150}, fillPattern=FillPattern.Solid),
      Text(extent={{-150,150},{150,110}}, textString="%name", textColor={0,0,255})}),
    Diagram(coordinateSystem(extent={{-140,-120},{200,120}})),
    Documentation(info="<html>
<p>Every tracker extends this model, and connects its drive to <code>panel.flange</code> and to <code>site.sky</code>.
The outputs give the panel's normal, so whoever works out the energy needs no knowledge of the mechanism.
<code>efficiency</code> and <code>temperatureCoefficient</code> are there for that reader; the motion does not depend on them.</p>
<p>A tracker tells this model what its drive adds by binding the protected parameters in its extends clause: mass, area in
the wind, stiffness and stow. The weight, the bearings' friction and the survival wind then follow.
A gust loses less speed toward the ground than the mean wind does, since its excess over the mean is the same at any height.</p>
</html>"));
end PartialTracker;
