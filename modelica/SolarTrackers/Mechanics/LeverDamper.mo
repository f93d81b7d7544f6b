within SolarTrackers.Mechanics;
model LeverDamper "The oil cylinder on a lever that gives an axis its damping: its size, its strength and the friction of its seals"
  parameter Units.Ratio axes(min=0) = 1 "Number of axes that have one; 0 if none is fitted" annotation (Dialog(group="Axis"));
  parameter Units.RotationalDamping damping(min=0) = 1000 "Damping of each axis" annotation (Dialog(group="Axis"));
  parameter Units.Angle travel(min=0) = 2 "Angle between the stops" annotation (Dialog(group="Axis"));
  parameter Units.Angle midAngle = 0 "Angle midway between the stops" annotation (Dialog(group="Position"));
  parameter Units.Length bearingStation = 0.4 "The y of the bearing beyond which the damper lies" annotation (Dialog(group="Position"));
  parameter Units.Length bearingLength(min=0) = 0.04 "Length of that bearing" annotation (Dialog(group="Position"));
  parameter Units.Length headDrop(min=0) = 0.15 "From the axis down to the head that holds it" annotation (Dialog(group="Position"));
  parameter Units.Torque neededTorque(min=0) = 300 "Torque for which the cylinder is sized" annotation (Dialog(group="Axis"));
  parameter Units.Torque windMoment[3](each min=0) = {0, 0, 0} "Moments that the damper takes, in the cases of Storm" annotation (Dialog(group="Axis"));
  parameter Units.Length arm(min=0.001) = 0.1 "Length of the lever" annotation (Dialog(group="Cylinder"));
  parameter Units.Thickness boreBuilt(min=-1) = Design.automatic "Real cylinderBore; automatic to have it sized" annotation (Dialog(group="Cylinder"));
  parameter Boolean hasDiaphragms = false "Two opposed rolling-diaphragm cylinders, instead of one with sliding seals" annotation (Dialog(group="Cylinder"));
  parameter Real slidingDrag(final unit="N/m", min=0) = 200 "Friction of a sliding seal, for each metre round it" annotation (Dialog(group="Cylinder"));
  constant Boolean isSecond = false "It serves a second axis: the rack stands in for the head, and the panel for the rack";
  final parameter Units.Length cylinderStroke = 2*arm*sin(swing) "Stroke of the cylinder";
  final parameter Units.Length meanLever = cylinderStroke/(2*swing) "Stroke for each radian, over the whole travel";
  final parameter Units.Length shortestLever = arm*cos(swing) "The same at the stops";
  final parameter Units.TranslationalDamping rodDamping = damping/meanLever^2 "Force of the cylinder for each unit of speed";
  final parameter Units.Thickness cylinderBore = if axes <= 0 then 0 elseif boreBuilt >= 0 then max(boreBuilt, 0.001)
    else 0.001*ceil(max(max(boreForForce, boreForDamping), if hasDiaphragms then cylinderStroke/1.5 else 0.012)/0.001) "Bore of the cylinder";
  final parameter Units.Force forceLimit = pressureLimit*workingShare*Constants.pi/4*cylinderBore^2 "Force that it is rated for";
  final parameter Units.Length room = station - bearingStation - bearingLength/2 + max(breadth/2, 0.75*bracketPart.width)
    "Length of shaft that it takes up";
  final parameter Units.Torque sealTorque = meanLever*Constants.pi*cylinderBore*slidingDrag*(if hasDiaphragms then 2*rollingShare else 1 + rodShare)
    "Dry friction of each damper, as its axis feels it";

  Parts.Link cylinderPart(
    final item=Parts.Item.damper, final carrier=joining, final mass=sliding*Constants.steelDensity*2*swept, final turningMass=0,
    final count=sliding, final amount(unit="N.m")=sliding*forceLimit*shortestLever,
    final position=fixedPin, final movingPin=Functions.aboutAxis(arm, station, 0, isSecond), final diameter=bodyDiameter, final rodDiameter=rodShare*cylinderBore,
    final length=bodyLength, final shortest=retracted, final longest=retracted + cylinderStroke + 0.01)
    "damper: oil cylinder, bore {cylinderBore}, stroke {cylinderStroke} and 10 mm to spare, {rodDamping} in both directions, rated for {forceLimit}";
  Parts.Link firstChamberPart(
    final item=Parts.Item.diaphragmCylinder, final carrier=joining, final count=rolling, final amount(unit="m3")=rolling*swept,
    final position=fixedPin, final movingPin=Functions.aboutAxis(arm, station, 0, isSecond), final diameter=bodyDiameter, final rodDiameter=0.15*cylinderBore,
    final length=bodyLength, final shortest=retracted, final longest=retracted + cylinderStroke + 0.01)
    "damper: rolling-diaphragm cylinder, bore {cylinderBore}, stroke {cylinderStroke} and 10 mm to spare, rated for {forceLimit}";
  Parts.Bought secondChamberPart(
    final item=Parts.Item.diaphragmCylinder, final carrier=Parts.Carrier.ground, final mass=0, final count=rolling,
    final amount(unit="m3")=rolling*swept) "second chamber of the damper: like the first, and back to back with it on one rod";
  Parts.Bought throttlePart(final item=Parts.Item.valve, final carrier=Parts.Carrier.both, final count=rolling)
    "needle valve: between the damper's chambers";
  Parts.Bulk oilPart(final item=Parts.Item.oil, final carrier=Parts.Carrier.both, final mass=rolling*1.2*oilDensity*swept, final turningMass=0)
    "oil: in the damper";
  Parts.Strut leverPart(
    final carrier=turning, final count=axes, final turningMass=0, final moment=forceLimit*shortestLever,
    final origin=Functions.aboutAxis(0, station, 0, isSecond), final finish=Functions.aboutAxis(arm + 0.015, station, 0, isSecond)) "lever of the damper";
  Parts.Strut bracketPart(
    final carrier=still, final count=axes, final moment=forceLimit*sqrt(shortestLever^2 + (station - bearingStation)^2),
    final origin=Functions.aboutAxis(0, bearingStation, -headDrop, isSecond), final finish=fixedPin)
    "bracket of the damper: drawn straight to the fixed pin. Crank its end, or end it in a fork, to clear the damper's body";
  Parts.SetupStep throttling(final applies=rolling)
    "Fill the damper with oil and bleed it. Set its needle valve so that the rod resists with {rodDamping}.";

  Structures.Strength damper(
    final capacity=forceLimit*shortestLever,
    final resting=0,
    final load=min(axes, 1)*windMoment,
    final stowGust=Constants.never) annotation (Placement(transformation(extent={{-10,-10},{10,10}})));
  Units.Caution tooSmall = if axes > 0 and boreBuilt >= 0 then boreForDamping/cylinderBore else 0
    "Warning above 1: the damper's cylinder is too small to give so much damping. Raise its bore or its arm, or lower damping.";
protected
  constant Parts.Carrier still = if isSecond then Parts.Carrier.rack else Parts.Carrier.head;
  constant Parts.Carrier turning = if isSecond then Parts.Carrier.panel else Parts.Carrier.rack;
  constant Parts.Carrier joining = if isSecond then Parts.Carrier.rack else Parts.Carrier.both;
  parameter Units.Thickness bodyDiameter = 1.25*cylinderBore;
  parameter Units.Length bodyLength = (if hasDiaphragms then 2 else 1)*cylinderStroke + 0.05;
  parameter Units.Length retracted = bodyLength + max(bodyDiameter/2*tan(swing) + 0.01, 0.04)
    "Least distance between the pins, which keeps the body clear of the rails";
  parameter Units.Length pinDepth = retracted + 0.005 + cylinderStroke/2 "From the lever down to the fixed pin, in mid-travel";
  parameter Units.Length breadth = max(bodyDiameter, leverPart.width);
  parameter Units.Length station = bearingStation + (bearingLength + breadth)/2 + 0.01;
  parameter Units.Length fixedPin[3] = Functions.aboutAxis(shortestLever*cos(midAngle) - pinDepth*sin(midAngle), station, -shortestLever*sin(midAngle) - pinDepth*cos(midAngle), isSecond);
  constant Units.Ratio rodShare = 0.4 "Diameter of the rod over the bore";
  constant Units.Ratio rollingShare = 0.01 "Friction of a rolling diaphragm over that of a sliding seal";
  constant Real oilViscosity(final unit="Pa.s") = 0.02;
  constant Units.Density oilDensity = 870;
  constant Units.Length clearance = 50e-6 "Between the piston and its bore";
  constant Units.Pressure chamberModulus = 1e7 "Bulk modulus of oil behind a fabric diaphragm";
  constant Units.Time gustTime = 1 "Within which the damper must take up a gust";
  parameter Units.Angle swing = Functions.clip(travel/2, 0.001, 75*Constants.degree) "Of the lever, to either side";
  parameter Units.Ratio sliding = if hasDiaphragms then 0 else axes;
  parameter Units.Ratio rolling = axes - sliding;
  parameter Units.Pressure pressureLimit = if hasDiaphragms then 1e6 else 16e6;
  parameter Units.Ratio workingShare = if hasDiaphragms then 1 else 1 - rodShare^2;
  parameter Units.Volume swept = Constants.pi/4*cylinderBore^2*cylinderStroke;
  parameter Units.Length boreForForce = sqrt(4*neededTorque/(Constants.pi*shortestLever*pressureLimit*workingShare));
  parameter Units.Length boreForDamping = if hasDiaphragms then sqrt(4*rodDamping*cylinderStroke/(Constants.pi*chamberModulus*gustTime))
    else (8*rodDamping*clearance^3/(3*Constants.pi*oilViscosity))^(1/4);
  annotation (
    Icon(graphics={
      Line(points={{-80,70},{60,70}}, thickness=1),
      Ellipse(extent={{-95,85},{-65,55}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Line(points={{60,70},{60,-30}}),
      Rectangle(extent={{35,10},{85,-80}}),
      Line(points={{40,-30},{80,-30}}, thickness=1),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>This class sizes a damper. <a href=\"modelica://SolarTrackers.Mechanics.Panel\">Panel</a> applies its damping and its friction, both
as means over the travel. The lever is square to the cylinder at mid-travel. All figures here are assumptions.</p>
<p>The bore is the least that meets two needs. The first is the force at the stops, where the lever is shortest, at 160 bar behind sliding
seals or 10 bar behind diaphragms. The second is the damping. Oil leaks past a piston of diameter D and length D / 2 through a gap h, so
it gives at most 3 &pi; &mu; D<sup>4</sup> / (8 h&sup3;). A diaphragm does not leak but stretches, so its chamber must be stiff enough to take up
a gust within a second.</p>
<p>Piston and rod each rub like a seal. Diaphragms rub a hundredth as much, and cost more. The friction that pressure adds grows with the
speed, and is taken as a part of the damping.</p>
</html>"));
end LeverDamper;
