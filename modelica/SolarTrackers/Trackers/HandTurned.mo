within SolarTrackers.Trackers;
model HandTurned "By hand: a person turns the rack a few times a day, and pins it"
  extends BaseClasses.PartialTracker(
    final rowCount=1,
    final panelCant=0,
    final driveStiffness=stopModulus*rackLayout.length*rackLayout.width^2,
    checkAssembly=true,
    fittedMass=indexPlatePart.mass + handlePart.mass,
    fittedMoment=indexPlatePart.mass*indexPlatePart.position[3],
    fittedInertia=indexPlatePart.mass*((indexPlatePart.width^2 + indexPlatePart.length^2)/12 + indexPlatePart.position[3]^2) + handlePart.mass*handleArm^2/3,
    outreach=gripArm,
    panelWidth=1.13,
    panelLength=1.72,
    panelMass=21,
    massOffset=0.04,
    axisTilt=0.3490658503988659 /* 20 deg */,
    axisHeight=1.2,
    shaftDiameter=0.04,
    stopTorque=500,
    maxAngle=0.6108652381980153 /* 35 deg */,
    startPosition=-1);
  parameter Integer dailyMoves(min=2, max=6) = 2 "Moves in a day, with the one back to the east; also the number of holes for the pin"
    annotation (Dialog(group="Operation"));
  parameter Units.Time moveDelay(min=-10800, max=10800, displayUnit="min") = 0 "How long after the best time each move is made"
    annotation (Dialog(group="Operation"));
  parameter Units.Time moveLabour(min=0, max=7200, displayUnit="min") = 60 "Work that each move takes, with the walk to the rack and back"
    annotation (Dialog(group="Operation"));
  parameter Units.Length handleArm(min=0, max=5) = 0.7 "Reach of the handle to either side of the axis; none is fitted if the rack's edge reaches as far"
    annotation (Dialog(group="Operation"));
  final parameter Units.Length holeRadius = max(stopTorque/pinShear, structure.heads.headDrop + postDiameter/2 + 0.03) "Distance from the axis to the holes";
  final parameter Units.Force handForce = (imbalanceTorque + storm.moment[2]*(breeze/Constants.unitGust)^2)/gripArm
    "Force on the handle, or on the rack's edge, that holds it unpinned in a gust of 10 m/s";

  final parameter Design.SearchRange dailyMovesSearch = {2, 5, 1};
  final parameter Design.SearchRange maxAngleSearch = {20, 60, 5}*Constants.degree;
  final parameter Design.SearchRange massOffsetSearch = {seatHeight, seatHeight, 0.001};
  final parameter Design.SearchRange counterweightMassSearch = {0, rackLayout.mass*seatHeight/counterweightArm, 0.25};
  final parameter Design.SearchRange counterweightArmSearch = {0.35*rackLayout.width, 0.35*rackLayout.width, 0.01};
  final parameter Design.SearchRange handleArmSearch = {0.05*floor(10*rackLayout.width), 0.05*floor(10*rackLayout.width) + 0.6, 0.05};
  final parameter Design.Tolerance moveDelayTolerance = 3600;

  Parts.Plate indexPlatePart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.rack, final count=1, final thickness=plateThickness,
    final width=2*(holeRadius*sin(min(farthestAngle, Constants.pi/2)) + plateMargin), final length=holeRadius + plateMargin + shaftDiameter/2,
    final position={0, plateStation, (shaftDiameter/2 - holeRadius - plateMargin)/2}, final direction={0, 0, -1})
    "index plate: on the shaft, with {dailyMoves} holes of 12 mm, {holeRadius} from the axis";
  Parts.Strut pinLugPart(
    final carrier=Parts.Carrier.head, final count=1, final moment=stopTorque*(1 - structure.heads.headDrop/holeRadius),
    final start={0, lugStation, -structure.heads.headDrop}, final finish={0, lugStation, -holeRadius - plateMargin}) "lug of the pin: under the head";
  Parts.Bought pinPart(
    final item=Parts.Item.fixings, final carrier=Parts.Carrier.head, final mass=0, final count=1, final amount(unit="1")=1/3,
    final diameter=0.012, final length=pinLugPart.width + 0.05, final position={0, lugStation + 0.025, -holeRadius})
    "index pin: 12 mm, spring-loaded, drawn pulled back; priced as a third of a set of fixings";
  Parts.Strut handlePart(
    final carrier=Parts.Carrier.rack, final count=if handleArm > rackLayout.width/2 then 1 else 0, final moment=strongest*handleArm,
    final start={-handleArm, handleStation, 0}, final finish={handleArm, handleStation, 0}) "handle: across the shaft";
  Parts.Bought labourPart(
    final item=Parts.Item.labour, final carrier=Parts.Carrier.ground, final mass=0, final count=1,
    final amount(unit="s")=365*dailyMoves*moveLabour) "turning the rack, in each year";
  Parts.SetupStep drillingStep
    "Drill the index plate through the lug, with the rack held at {dailyMoves} evenly spaced angles from {minAngle} to {maxAngle}.";
  Parts.SetupStep turningStep
    "Each day, move the pin on when the sun stands midway between two holes. Turn the rack back to the first hole in the evening.";
  Parts.Hazard unpinnedHazard
    "The wind can swing the unpinned rack: in a gust of 10 m/s it takes {handForce} to hold. Never pull the pin in a stronger wind.";

  Mechanics.IndexPin pin(
    final holes=dailyMoves,
    final firstHole=minAngle,
    final lastHole=maxAngle,
    final lateness=moveDelay,
    final stiffness=driveStiffness) annotation (Placement(transformation(extent={{60,30},{40,50}})));
  Units.Caution tooHeavy = handForce/strongest
    "Warning above 1: in a gust of 10 m/s it takes over 400 N to hold the unpinned rack. Make it narrower, raise handleArm, or balance it with counterweightMass.";
protected
  constant Units.Force pinShear = 10e3 "What a pin of 12 mm may carry";
  constant Units.Length plateThickness = 0.006;
  constant Units.Velocity breeze = 10;
  constant Units.Force strongest = 400 "What one person is taken to hold";
  constant Units.Length plateMargin = 0.025 "From the middle of a hole to the plate's edge";
  parameter Units.Length gripArm = max(handleArm, rackLayout.width/2);
  parameter Units.Length headFace = structure.heads.lowerBearing - structure.heads.bearingLength/2 "The y of the head's low end";
  parameter Units.Length lugStation = headFace + pinLugPart.width/2;
  parameter Units.Length plateStation = headFace - 0.004 - plateThickness/2;
  parameter Units.Length handleStation = plateStation - (plateThickness + handlePart.width)/2;
equation
  connect(site.sky, pin.sky) annotation (Line(points={{-69,0},{50,0},{50,29}}, color={230,140,0}));
  connect(pin.flange, panel.flange) annotation (Line(points={{60,40},{160,40}}, color={0,0,0}));
  annotation (
    Icon(graphics={
      Ellipse(extent={{62,-22},{78,-38}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Line(points={{70,-38},{70,-68},{60,-90},{70,-68},{80,-90}}, thickness=1)}),
    Documentation(info="<html>
<p>The rack has no drive. A person pulls a pin, turns the rack to the next hole, and puts the pin back, on every day of the year. The pin
holds the rack in any wind, so it needs no damper, and it is rated like the stops, by <code>stopTorque</code>. The rack is not stowed.</p>
<p>The labour is in the parts list, as the hours of one year, and the price list repeats it in each year.</p>
</html>"));
end HandTurned;
