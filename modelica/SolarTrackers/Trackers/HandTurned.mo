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
  final parameter Units.Length holeRadius = structure.heads.headDrop + postDiameter/2 + 0.04 "Distance from the axis to the holes";
  final parameter Units.Thickness pinDiameter = 0.002*max(ceil(sqrt(4*stopTorque/(Constants.pi*pinShear*holeRadius))/0.002), 6) "Diameter of the pin";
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
    "index plate: on the shaft, with {dailyMoves} holes of {pinDiameter}, {holeRadius} from the axis";
  Parts.Strut pinLugPart(
    final carrier=Parts.Carrier.head, final count=1, final moment=stopTorque*(1 - structure.heads.headDrop/holeRadius),
    final origin={0, lugStation, -structure.heads.headDrop}, final finish={0, lugStation, -holeRadius - plateMargin}) "lug of the pin: under the head";
  Parts.Bought pinPart(
    final item=Parts.Item.fixings, final carrier=Parts.Carrier.head, final mass=0, final count=1, final amount(unit="1")=(pinDiameter/smallestPin)^2/3,
    final diameter=pinDiameter, final length=pinLugPart.width + 0.05, final position={0, lugStation + 0.025, -holeRadius})
    "index pin: {pinDiameter}, spring-loaded, drawn pulled back";
  Parts.Strut handlePart(
    final carrier=Parts.Carrier.rack, final count=if handleArm > rackLayout.width/2 then 1 else 0, final moment=strongest*handleArm,
    final origin={-handleArm, handleStation, 0}, final finish={handleArm, handleStation, 0}) "handle: across the shaft";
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
  constant Units.Stress pinShear = 90e6 "Shear stress that the pin may carry";
  constant Units.Velocity breeze = 10;
  constant Units.Force strongest = 400 "What one person is taken to hold";
  constant Units.Thickness smallestPin = 0.012;
  parameter Units.Thickness plateThickness = pinDiameter/2;
  parameter Units.Length plateMargin = 2*pinDiameter "From the middle of a hole to the plate's edge";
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
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={128,128,128}, fillColor={230,230,180}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-16,98},{16,66}}, lineColor={230,140,0}, fillColor={255,200,0}, fillPattern=FillPattern.Solid,
        rotation=DynamicSelect(30, 57.3*atan2(site.sky.sunWest, site.sky.sunNoon)), visible=DynamicSelect(true, sunUp > 0)),
      Polygon(points={{0,0},{-20,-90},{20,-90},{0,0}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Polygon(points={{0,5},{-52,-48},{-28,-66},{0,-72},{28,-66},{52,-48},{0,5}}, rotation=DynamicSelect(30, 57.3*angle), fillColor={130,110,30}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-34,-40},{-20,-54}}, rotation=DynamicSelect(30, 57.3*angle), fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{20,-40},{34,-54}}, rotation=DynamicSelect(30, 57.3*angle), fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-96,0},{96,-7}}, rotation=DynamicSelect(30, 57.3*angle), fillColor={200,30,30}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-80,12},{80,0}}, rotation=DynamicSelect(30, 57.3*angle), fillColor={30,70,150}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-9,-45},{9,-63}}, fillColor={200,30,30}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p><img src=\"modelica://SolarTrackers/Resources/Images/Trackers/HandTurned.svg\" alt=\"A rack on a post, with a handle and an index plate on its shaft\"/></p>
<p>The rack has no drive. A person pulls a pin, turns the rack to the next hole of a plate on the shaft, and lets the pin in again, on every
day of the year. The pin holds the rack in any wind, so it needs no damper. The rack is not stowed.</p>
<h4>Equations</h4>
<p>The <a href=\"modelica://SolarTrackers.Mechanics.IndexPin\">pin</a> has <code>dailyMoves</code> holes, evenly spaced from <code>minAngle</code> to <code>maxAngle</code>. It is rated like the stops:
it carries <code>stopTorque</code> / <code>holeRadius</code> in shear, at 90 MPa. The plate is half as thick as the pin.</p>
<p><code>handForce</code> = (T<sub>weight</sub> + T<sub>wind</sub>) / a, at the worst angle in a gust of 10 m/s. Here a is <code>handleArm</code>, or half the rack's
width if that is more. A run warns above 400 N. A counterweight and a longer handle both lower it.</p>
<p>The work of a year is 365 &middot; <code>dailyMoves</code> &middot; <code>moveLabour</code>. It counts as upkeep, and not in the cost of building.</p>
<h4>Assumptions</h4>
<ul>
<li>No move is forgotten. Each is made <code>moveDelay</code> after the best time.</li>
<li>One person can hold 400 N, and can reach the handle and the pin.</li>
<li>The pin has no play.</li>
</ul>
<h4>Source</h4>
<p>The mechanism and all its sizes are this library's own.</p>
<p>Example: <a href=\"modelica://SolarTrackers.Examples.HandTurned\">HandTurned</a>.</p>
</html>"));
end HandTurned;
