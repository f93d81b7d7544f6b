within SolarTrackers.Structures;
model Support "Rails, shaft, bearings, posts, footings and stops: their mass, their friction and their strength"
  extends PartialSizes;
  parameter Boolean hasBearings = true "False if the shaft is clamped to its posts" annotation (Dialog(group="Each row"));
  parameter Integer rows(min=1) = 1 "Number of axes" annotation (Dialog(group="Each row"));
  parameter Units.Length length(min=0.01) = 1.7 "Length of the panel along the axis" annotation (Dialog(group="Each row"));
  parameter Units.Length chord(min=0.01) = 1.1 "Width that the wind meets" annotation (Dialog(group="Each row"));
  parameter Units.Length rackWidth(min=0.01) = chord "Width of the modules across the axis" annotation (Dialog(group="Each row"));
  parameter Units.Ratio moduleCount(min=1) = 1 "Number of modules" annotation (Dialog(group="Each row"));
  parameter Units.Ratio modulesInLine(min=1) = 1 "Number of modules along the axis" annotation (Dialog(group="Each row"));
  parameter Units.Angle axisSlope(min=0) = 0 "Tilt of the axis from the horizontal" annotation (Dialog(group="Each row"));
  parameter Units.Length height(min=0) = 1 "Height of the axis" annotation (Dialog(group="Each row"));
  parameter Units.Area area(min=1e-6) = 2 "Area that the wind meets" annotation (Dialog(group="Each row"));
  parameter Units.Mass carried(min=0) = 20 "Mass on the shaft" annotation (Dialog(group="Each row"));
  parameter Units.Mass modulesMass(min=0) = carried "The part of it that lies on the rails" annotation (Dialog(group="Each row"));
  parameter Units.Length moduleLift(min=0) = 0 "By how much spacers raise the rails above their lowest place" annotation (Dialog(group="Each row"));
  parameter Units.Length leastSeat(min=0) = 0 "Height above the axis that the modules must leave for a drive" annotation (Dialog(group="Each row"));
  parameter Units.Angle leans[2] = {0, 0} "Least and greatest lean of the modules: a cant, or the travel of a second axis" annotation (Dialog(group="Each row"));
  parameter Units.Length yokeReach(min=0) = 0 "The y of the bearings, if a yoke carries the second axis" annotation (Dialog(group="Each row"));
  parameter Units.Length leastDrop(min=0) = 0 "Least distance from the axis to the head, where a yoke or a gear needs the room" annotation (Dialog(group="Each row"));
  parameter Units.Torque imbalance(min=0) = 0 "Greatest torque of that weight" annotation (Dialog(group="Each row"));
  parameter Units.RotationalStiffness stopStiffness(min=0) = 1e4 "Stiffness of a stop" annotation (Dialog(group="Each row"));
  parameter Units.RotationalStiffness driveStiffness(min=0) = 0 "Stiffness with which drive and weight hold the axis"
    annotation (Dialog(group="Each row"));
  parameter Units.Force force[3](each min=0) = {0, 0, 0} "The forces of Storm" annotation (Dialog(group="Each row"));
  parameter Units.Force sideForce[3](each min=0) = {0, 0, 0} "Its level forces" annotation (Dialog(group="Each row"));
  parameter Units.Torque moment[3](each min=0) = {0, 0, 0} "Its moments" annotation (Dialog(group="Each row"));
  parameter Units.Torque pitching[3](each min=0) = {0, 0, 0} "Its moments end over end" annotation (Dialog(group="Each row"));
  parameter Units.Force verticalForce[3](each min=0) = force "Its vertical forces" annotation (Dialog(group="Each row"));
  parameter Units.Pressure panelPressure[3](each min=0) = force/area "Its pressures on the modules" annotation (Dialog(group="Each row"));
  parameter Units.Force damperForce[3](each min=0) = {0, 0, 0} "The forces that a damper puts on the nearest bearing" annotation (Dialog(group="Each row"));
  parameter Units.Velocity stowGust(min=0) = Constants.never "Gust by which the panel has stowed" annotation (Dialog(group="Wind"));
  parameter Units.Density density(min=0) = 1.225 "Density of the air" annotation (Dialog(group="Wind"));
  parameter Units.Ratio gustShare(min=0) = 1 "Gust at the axis over the gust at 10 m" annotation (Dialog(group="Wind"));

  final parameter Units.Ratio bays = max(ceil(length/postSpacing - 1e-9), 1) "Posts under each shaft";
  final parameter Units.Ratio beams = if hasBearings then 1 else max(ceil(rackWidth/postSpacing - 1e-9), 1)
    "Shafts under each rack: a wide fixed rack has several";
  final parameter Units.Ratio railPairs = max(modulesInLine, bays) "Pairs of rails: one under each module, and at least one at each post";
  final parameter Units.Mass shaftMass = shaftPart.mass + spindle.spindlePart.mass + spindle.riserPart.mass "Mass of the shafts";
  final parameter Units.Mass postMass = heads.steelMass "Mass of the posts, with the heads and stands that hold the bearings";
  final parameter Units.Mass footingMass = footing.concreteMass "Mass of the footings";
  final parameter Units.Mass bearingMass = heads.bearingsPart.mass "Mass of the bearings, two on each post";
  final parameter Units.Mass stopMass = stopParts.steelMass "Mass of the stop levers, and of two lugs for each";
  final parameter Units.Torque buffers = rows*2*stopTorque "Rated torque of all buffers together";
  final parameter Units.Ratio fixings = rows*posts "Number of sets of clamps and bolts";
  final parameter Units.Mass turningMass = shaftMass + rails.railMass + rails.spacersPart.mass + stopParts.leverPart.mass
    "Mass of the shafts, their rails and their stop levers";
  final parameter Units.Inertia turningInertia = shaftMass*(shaftDiameter^2 + shaftBore^2)/8 + rails.railMass*rackWidth^2/12
    + stopParts.leverPart.mass*stopParts.leverPart.length^2/12 "Their inertia";
  final parameter Units.Length lowestSeat = max(max(shaftDiameter/2 + rails.side, leastSeat),
    max(heads.housingRadius, stopLeverSide/2) + 0.005)
    "Least height of the modules' underside above the axis: on the rails, and clear of bearings and stop lever";
  final parameter Units.Length pivotHeight = spindle.pivotHeight "Height of the line about which the modules lean, above the axis";
  final parameter Units.Length footingDepth = footing.depth "Depth of each footing";
  final parameter Units.RotationalStiffness shaftStiffness = Constants.steelShearModulus*shaftModulus*shaftDiameter/length
    "Torsional stiffness of a whole shaft, GJ / L";
  final parameter Units.Velocity divergenceWind = if beams > 1 then Constants.never else min(sqrt(2*holding/(density*chord*area*Constants.pi/2))/max(gustShare, 1e-6),
    Constants.never) "Gust at 10 m at which a level panel twists away: a screening figure";

  Parts.Tube shaftPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.panel, final count=rows*beams,
    final diameter=shaftDiameter, final wall=shaftWall, final length=length,
    final position={0, 0, 0}, final pattern={beams, 1}, final spacing={rackWidth/beams, 0}) "shaft";
  Parts.Bought fixingsPart(
    final item=Parts.Item.fixings, final carrier=Parts.Carrier.ground, final mass=0, final count=fixings)
    "clamps and bolts: a set for each post, with four module clamps";
  Parts.Bought moduleClampsPart(
    final item=Parts.Item.fixings, final carrier=Parts.Carrier.rack, final mass=0, final count=rows*(moduleCount - 1),
    final amount(unit="1")=rows*(moduleCount - 1)/4) "module clamps: four for each further module, priced as a quarter of a set";

  input Units.Force acrossLoad = 0 "Force on all bearings, in the panel's plane and square to the axis";
  input Units.Force normalLoad = 0 "Force on all bearings, square to that and to the axis";
  input Units.Force otherLoad = 0 "Thrust along the axes, and the drive's force";
  Units.Torque friction = bearingCoefficient*shaftDiameter/2*(sqrt(acrossLoad^2 + normalLoad^2 + slightest^2) + otherLoad)
    "Friction of all bearings";

  Stops stops(
    final rating=stopTorque,
    final weakest=min(stopTorque, 2/sqrt(3)*allowedStress*shaftModulus),
    final resting=if stopTorque > 0 then imbalance else 0,
    final stiffness=stopStiffness*tube/(stopStiffness + tube),
    final moment=moment,
    final stowGust=stowGust) annotation (Placement(transformation(extent={{-90,-10},{-70,10}})));
  Strength shaft(
    final capacity=allowedStress*shaftModulus,
    final resting=sqrt((weight*(overhang + pivotHeight))^2 + 0.75*imbalance^2),
    final load=shaftLoad,
    final undampedLoad=sqrt(bending[2]^2 + 0.75*undampedTwist^2),
    final stowGust=stowGust) annotation (Placement(transformation(extent={{-50,-10},{-30,10}})));
  Strength bearings(
    final capacity=2*bays*bearingPressure*shaftDiameter^2,
    final resting=if hasBearings then weight else 0,
    final load=(if hasBearings then 1 else 0)*(bearingLoad + 2*bays*damperForce),
    final stowGust=stowGust) annotation (Placement(transformation(extent={{-10,-10},{10,10}})));
  Strength post(
    final capacity=postCapacity,
    final resting=imbalance,
    final load=groundMoment,
    final undampedLoad=groundMoment[2] + undampedExtra,
    final stowGust=stowGust) annotation (Placement(transformation(extent={{30,-10},{50,10}})));
  Strength module(
    final capacity=panelStrength/moduleSafetyFactor,
    final resting=0,
    final load=panelPressure,
    final stowGust=stowGust) annotation (Placement(transformation(extent={{70,-10},{90,10}})));
  Strength postHead(
    final capacity=postCapacity,
    final resting=weight*headLever,
    final load=heaviest*headLever,
    final stowGust=stowGust) annotation (Placement(transformation(extent={{-10,-50},{10,-30}})));
  Rails rails(
    final racks=rows,
    final railCount=2*railPairs,
    final railLength=rackWidth,
    final supports=beams,
    final rackLength=length,
    final shaftRadius=shaftDiameter/2,
    final seat=lowestSeat + moduleLift,
    final sizeBuilt=rackRailSizeBuilt,
    final wallBuilt=rackRailWallBuilt,
    final allowedStress=allowedStress,
    final testForce=panelStrength*rackWidth*length,
    final weight=Constants.g*(modulesMass + rails.railMass/rows),
    final force=rackWidth*length*(panelPressure + 4/(area*chord)*turning),
    final undampedForce=rackWidth*length*(panelPressure[2] + 4/(area*chord)*stops.undampedBlow*moment[2]),
    final stowGust=stowGust) annotation (Placement(transformation(extent={{-50,-50},{-30,-30}})));
  Footing footing(
    final piers=rows*posts,
    final centre=heads.postsPart.position[2],
    final pattern=heads.postsPart.pattern,
    final spacing=heads.postsPart.spacing,
    final depthBuilt=postFootingDepthBuilt,
    final diameterBuilt=postFootingDiameterBuilt,
    final lateralBearing=soilLateralBearing,
    final verticalBearing=soilVerticalBearing,
    final postSize=postDiameter,
    final postHeight=max(tallest, 0.01),
    final postLimit=postCapacity,
    final deadLoad=(weight + Constants.g*postMass/rows)/posts,
    final restingMoment=imbalance,
    final shear=postShear,
    final groundMoment=groundMoment,
    final undampedExtra=undampedExtra,
    final axial=postAxial,
    final torsion=if posts > 1 then {0, 0, 0} else yawing,
    final stowGust=stowGust) annotation (Placement(transformation(extent={{30,-50},{50,-30}})));
  Posts heads(
    final hasBearings=hasBearings, final racks=rows, final bays=bays, final beams=beams, final railPairs=railPairs,
    final rackLength=length, final rackWidth=rackWidth, final height=height, final slope=axisSlope,
    final swing=swing, final embedment=footingDepth,
    final span=if bays > 1 or isStraight then length/(2*bays) elseif spindle.isFitted then spindle.span else 2*yokeReach,
    final middle=spindle.middle, final leastDrop=leastDrop, final carriesRails=isStraight, final isUpright=spindle.isUpright,
    final postDiameter=postDiameter, final postWall=postWall, final postCapacity=postCapacity,
    final shaftDiameter=shaftDiameter, final railSide=rails.side, final stopLeverSide=stopLeverSide)
    annotation (Placement(transformation(extent={{70,-50},{90,-30}})));
  Spindle spindle(
    final racks=rows, final leans=leans, final yokeReach=yokeReach, final slope=axisSlope, final swing=swing, final rackLength=length,
    final diameter=shaftDiameter, final wall=shaftWall, final capacity=allowedStress*shaftModulus,
    final housingRadius=heads.housingRadius, final headDrop=heads.headDrop, final headDiameter=postDiameter)
    annotation (Placement(transformation(extent={{70,-90},{90,-70}})));
  StopParts stopParts(
    final axes=if stopTorque > 0 then rows else 0, final rating=stopTorque, final minAngle=stops.minAngle, final maxAngle=stops.maxAngle,
    final station=heads.upperBearing - (heads.bearingLength + stopLeverSide)/2 - 0.01, final headDrop=heads.headDrop,
    final headDiameter=postDiameter) annotation (Placement(transformation(extent={{-90,-50},{-70,-30}})));
  Units.Caution thinWalled = max(max(shaftDiameter/shaftWall, postDiameter/postWall), 1.25*rails.side/rails.thickness)/50
    "Warning above 1: the shaft or the post is over 50 walls wide, or a rail over 40, and would dent before it yields. Make its wall thicker.";
protected
  constant Units.Force slightest = 1e-3;
  parameter Units.Length shaftBore = max(shaftDiameter - 2*shaftWall, 0);
  parameter Units.Length postBore = max(postDiameter - 2*postWall, 0);
  parameter Units.Angle swing = max(abs(stops.minAngle), abs(stops.maxAngle));
  parameter Boolean isStraight = not spindle.isFitted and yokeReach <= 0 "The shaft under the rails is the one that turns in the bearings";
  parameter Units.Thickness stopLeverSide = if stopTorque > 0 then stopParts.leverPart.width else 0;
  parameter Units.Volume shaftModulus = Constants.pi/32*(shaftDiameter^4 - shaftBore^4)/shaftDiameter;
  parameter Units.Torque postCapacity = allowedStress*Constants.pi/32*(postDiameter^4 - postBore^4)/postDiameter;
  parameter Units.Force weight = Constants.g*(carried + turningMass/rows);
  parameter Units.Ratio posts = bays*beams "Under each rack";
  parameter Units.Length tallest = height + length*(1 - 1/bays)/2*sin(axisSlope) "Height of the post at the raised end";
  parameter Units.Length overhang = length/(if isStraight then 32*bays^2*beams else 8) "Bending moment in a shaft, for each unit of force on the rack";
  parameter Units.Length headLever = heads.span/(4*posts) "The same in the head of a post";
  parameter Units.Torque turning[3] = {stops.blow*moment[1], stops.blow*moment[2], moment[3]} "With the blow";
  parameter Units.Torque twist[3] = (if beams > 1 then 0 else 1)*turning "Two beams take it as a push and a pull";
  parameter Units.Torque undampedTwist = twist[2]*stops.undampedBlow/stops.blow;
  parameter Units.Torque tipping[3] = (if bays > 1 then 0 else 1/beams)*pitching "Two posts under one shaft take it as a push and a pull";
  parameter Units.Force endHeavy[3] = force + 4/length*pitching "Twice the force on the more loaded end of the rack";
  parameter Units.Force sideHeavy[3] = force + 4/rackWidth*turning "Twice that on its more loaded side";
  parameter Units.Force heaviest[3] = {max(endHeavy[i], if beams > 1 then sideHeavy[i] else force[i]) for i in 1:3};
  parameter Units.Torque bending[3] = {if spindle.isFitted then max(overhang*endHeavy[i], pitching[i] + sqrt(spindle.neck^2 + pivotHeight^2)*force[i])
    else overhang*(if modulesInLine > bays or beams > 1 then heaviest[i] else force[i]) for i in 1:3};
  parameter Units.Force bearingLoad[3] = if spindle.isFitted then force + 2/spindle.span*(pitching + sqrt(spindle.middle^2 + pivotHeight^2)*force)
    else endHeavy "Twice the force on the more loaded bearing";
  parameter Units.Ratio postShare[3] = {max(if bays > 1 then endHeavy[i] else force[i], if beams > 1 then sideHeavy[i] else force[i])
    /(posts*max(force[i], slightest/1e9)) for i in 1:3} "Share of the rack's force that the most loaded post takes";
  parameter Units.Torque shaftLoad[3] = {sqrt(bending[i]^2 + 0.75*twist[i]^2) for i in 1:3};
  parameter Units.Force postAxial[3] = {postShare[i]*verticalForce[i] for i in 1:3};
  parameter Units.Force postShear[3] = {postShare[i]*sideForce[i] for i in 1:3};
  parameter Units.Torque groundMoment[3] = {tallest*postShear[i] + max(twist[i], tipping[i]) for i in 1:3};
  parameter Units.Torque yawing[3] = {max(twist[i]*sin(axisSlope), pitching[i]*sin(min(swing, Constants.pi/2))*cos(axisSlope)) for i in 1:3}
    "The vertical part of either moment, which a lone post takes as torsion";
  parameter Units.Torque undampedExtra = max(undampedTwist - max(twist[2], tipping[2]), 0);
  parameter Units.RotationalStiffness tube = Constants.pi^2/4*shaftStiffness "The spring on which a rigid panel diverges as the shaft does";
  parameter Units.RotationalStiffness holding = driveStiffness*tube/(driveStiffness + tube);
  annotation (
    Icon(graphics={
      Rectangle(extent={{-10,40},{10,-70}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-55,40},{55,28}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-95,68},{95,56}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-55,76},{-40,40}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{40,76},{55,40}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-30,-70},{30,-95}}, fillColor={215,215,215}, fillPattern=FillPattern.Solid),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>The load passes from the modules through <a href=\"modelica://SolarTrackers.Structures.Rails\">rails</a>, the shaft, its bearings and the
posts into the <a href=\"modelica://SolarTrackers.Structures.Footing\">footings</a>. Two rails lie under each module, at its quarter points.</p>
<p>The shaft is a steel tube as long as the rack. Each post carries it in two bearings, at the quarter points of its
share, so a force F bends it by F L / 32 on one post. It is held at one end against the whole moment T, and is judged by
sqrt(M&sup2; + 0.75 T&sup2;), after von Mises.</p>
<p>A moment T across a length c means that one half of the rack carries F / 2 + 2 T / c. Rails, bearings and the heads of the posts are
judged in that half, and so are the posts and the shaft if there are several posts or modules in that direction. The tallest post bends
under its share of the level force, and under T too; a lone post under the moment end over end, if that is more.</p>
<p>Modules that lean, by a cant or about a second axis, have a <a href=\"modelica://SolarTrackers.Structures.Spindle\">spindle</a> that holds
their shaft at its middle, so F bends it by F L / 8. The spindle takes the moment end over end, and F at its distance from the bearings.</p>
<p>A fixed rack that is wider than <code>postSpacing</code> stands on several beams, each with its own posts.</p>
<p>The friction is &mu; r times the bearings' load, which is equation 21 of Eastwood (2003) with the wind and the drive
added to the weight. A thicker shaft is stronger and rubs more.</p>
<p>A level panel on a spring k diverges at U = sqrt(2 k / (&rho; c&sup2; L dC<sub>M</sub>/d&alpha;)), with the slope
&pi; / 2 of thin-aerofoil theory. A tube held at one end does so as if k were &pi;&sup2; GJ / (4 L); the drive's stiffness
is in series with that. <strong>It is a screening figure, and no model of galloping.</strong></p>
</html>"));
end Support;
