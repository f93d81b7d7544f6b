within SolarTrackers.Air;
model Float "A sun-warmed vessel of air, and the weighted bellows that it swells in a bath"
  extends PartialVessel(final chargePressure=airPressure + bathDensity*Constants.g*depth, final midChamber=capacity/2);
  parameter Units.Volume capacity(min=1e-6, displayUnit="l") = 0.006 "Volume of the full bellows" annotation (Dialog(group="Float"));
  parameter Units.Length radius(min=0.001) = 0.25 "Radius of the pulley from which it hangs" annotation (Dialog(group="Float"));
  parameter Units.Angle midAngle = 0 "Angle of the axis at mid-travel" annotation (Dialog(group="Mounting"));
  parameter Units.Angle swing(min=0) = 2 "Angle between the tracker's stops" annotation (Dialog(group="Mounting"));
  parameter Units.Density bathDensity(min=0.1, max=2000) = 1050 "Density of the bath" annotation (Dialog(group="Float"));
  parameter Units.Length cordStation = 0 "The y at which the cord hangs, measured on the ground" annotation (Dialog(group="Mounting"));
  parameter Units.Length cordTop = 1 "Height from which it hangs" annotation (Dialog(group="Mounting"));
  parameter Units.Length headroom = 0.5 "Greatest height of the bath's rim" annotation (Dialog(group="Mounting"));
  final parameter Units.Length height = 2*(2*capacity/Constants.pi)^(1/3) "Height of the full bellows, twice its width";
  final parameter Units.Length depth = (radius*swing + height)/2 + clearance "Depth of its middle, at mid-travel";
  final parameter Units.Mass sinkerMass = sinking*bathDensity*capacity/(1 - bathDensity/Constants.steelDensity)
    "Mass of the sinker that keeps the bellows under";
  final parameter Units.Volume bellowsVolume = capacity "Volume of the bellows";
  final parameter Units.Length bathDiameter = height/2 + clearance "Inside diameter of the upright pipe for the bath";
  final parameter Units.Length freeboard = capacity/2/bathArea + clearance "From the bath's surface to the pipe's rim, for the bellows to swell";
  final parameter Units.Length bathLength = freeboard + 2*depth + sinkerHeight "Length of that pipe";
  final parameter Units.Length burial = max(bathLength - headroom, 0) "Depth of its bottom below the ground";
  final parameter Units.Volume bathVolume = bathArea*bathLength "Its volume";
  final parameter Units.Force greatestTension = sinking*bathDensity*Constants.g*capacity "Pull of the cord when the bellows is flat";
  final parameter Units.Mass glycolMass = 0.4*bathDensity*(bathArea*(bathLength - freeboard) - midChamber - sinkerMass/Constants.steelDensity) "Mass of the antifreeze, which is two fifths of the bath";
  final parameter Units.Mass vesselMass = shellMass "Mass of the tube";
  final parameter Units.RotationalStiffness stiffness = -(lever^2)*(volume + midChamber)/chargePressure
    "Below 0, since a float that rises swells";

  Parts.Slider cordPart(
    final item=Parts.Item.unpriced, final carrier=Parts.Carrier.ground, final count=1, final amount(unit="1")=1,
    final meshes=false, final isFlexible=true,
    final diameter=0.003, final length=cordTop - sinkerLevel, final position={offset, cordStation, (cordTop + sinkerLevel)/2},
    final direction={0, 0, 1}) "cord below its sheave: passes the bellows, which is tied to it, and ends at the sinker";
  Parts.Slider bellowsPart(
    final item=Parts.Item.bellows, final carrier=Parts.Carrier.ground, final count=1, final amount(unit="m3")=bellowsVolume,
    final meshes=false, final travel=rise, final diameter=height/2, final length=height,
    final position={offset, cordStation, floatLevel}, final direction={0, 0, 1}) "bellows: limp and airtight, {capacity} when full";
  Parts.Slider sinkerPart(
    final item=Parts.Item.ballast, final carrier=Parts.Carrier.ground, final count=1, final mass=sinkerMass,
    final meshes=false, final travel=rise, final diameter=height/2, final length=sinkerHeight,
    final position={offset, cordStation, sinkerLevel}, final direction={0, 0, 1}) "sinker: steel, painted, {sinkerMass}";
  Parts.Bought bathPart(
    final item=Parts.Item.tank, final carrier=Parts.Carrier.ground, final mass=0, final count=1, final amount(unit="m3")=bathVolume,
    final diameter=bathDiameter, final length=bathLength, final position={offset, cordStation, bathLength/2 - burial}, final direction={0, 0, 1})
    "pipe for the bath: plastic, {bathDiameter} inside, closed below, with a lid";
  Parts.Bulk antifreezePart(
    final item=Parts.Item.antifreeze, final carrier=Parts.Carrier.ground, final mass=glycolMass, final position=bathPart.position)
    "antifreeze: ethylene glycol with a corrosion inhibitor, two fifths of the bath";
  Parts.Tube vesselPart(
    final item=Parts.Item.aluminium, final carrier=Parts.Carrier.rack, final mass=vesselMass, final count=1,
    final diameter=diameter + 2*wall, final wall=wall, final length=length) "vessel: painted black, with airtight ends";

  Interfaces.Flange flange "The tracker's axis" annotation (Placement(transformation(extent={{90,-10},{110,10}})));
  Units.Length rise = direction*radius*(flange.phi - midAngle) "Height of the bellows above its place at mid-travel";
  Units.Force tension = greatestTension - bathDensity*Constants.g*chamber "Pull of the cord";
  Units.Caution outOfRange = abs(2*free/capacity - 1)
    "Warning above 1: the bellows is full or flat. Raise floatShare, or bring chargeTemperature nearer the middle of the site's range.";
protected
  constant Units.Length clearance = 0.05;
  constant Units.Ratio sinking = 1.2 "Weight of the sinker in the bath, over the lift of a full bellows";
  parameter Units.Area bathArea = Constants.pi/4*bathDiameter^2;
  parameter Units.Length sinkerHeight = sinkerMass/(Constants.steelDensity*Constants.pi/16*height^2);
  parameter Units.Length offset = -direction*radius;
  parameter Units.Length floatLevel = bathLength - burial - freeboard - depth;
  parameter Units.Length sinkerLevel = floatLevel - (height + sinkerHeight)/2;
  parameter Units.Pressure lever = bathDensity*Constants.g*radius "Torque for each unit of volume, and pressure for each radian";
  Units.Pressure bath = chargePressure - bathDensity*Constants.g*rise "Pressure around the bellows";
  Units.Volume free = (charge/bath - volume/T)*airTemperature "Volume that a bellows with no ends would have";
equation
  chamber = Functions.clip(free, 0, capacity);
  p = charge/(volume/T + chamber/airTemperature);
  flange.tau = -direction*lever*(chamber - midChamber);
  annotation (
    Icon(graphics={
      Rectangle(extent={{-50,-10},{50,-95}}, lineColor={0,127,255}, fillColor={170,213,255}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-25,-25},{25,-75}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-12,-75},{12,-88}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Line(points={{0,-25},{0,0},{100,0}}),
      Line(points={{-35,40},{-35,-50},{-25,-50}}, color={0,127,255})}),
    Documentation(info="<html>
<p>The air of a <a href=\"modelica://SolarTrackers.Air.PartialVessel\">vessel</a> swells a bellows under water.</p>
<h4>Equations</h4>
<p>The bellows is limp, so the air has the pressure of the bath around it, and its lift is &rho; g V<sub>chamber</sub>. It hangs on a
cord from a pulley on the axis, and a sinker keeps the cord taut. The torque is R &rho; g V<sub>chamber</sub>, less that of a half-full
bellows: the sinkers and the rest cancel between two floats.</p>
<h4>Assumptions</h4>
<ul>
<li>The bath has the outside air's temperature and a fixed level.</li>
<li>Its drag, and the stiffness of bellows and hose, are left out.</li>
</ul>
<h4>Source</h4>
<p>The idea is that of Eastwood (2003, section 5.4).</p>
</html>"));
end Float;
