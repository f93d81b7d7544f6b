within SolarTrackers.Mechanics;
model ShaftEnd "The low end of the shaft, made longer and given a bearing, so that it carries a wheel beyond the rack"
  parameter Units.Length shaftEnd = -0.85 "The y at which the shaft would end" annotation (Dialog(group="Structure"));
  parameter Units.Length rackEnd = shaftEnd "The least y of what turns with the modules" annotation (Dialog(group="Structure"));
  parameter Units.Thickness shaftDiameter(min=0.001) = 0.034 "Outside diameter of the shaft" annotation (Dialog(group="Structure"));
  parameter Units.Thickness shaftWall(min=1e-4) = 0.003 "Its wall" annotation (Dialog(group="Structure"));
  parameter Units.Length lowerBearing = -0.4 "The y of the post's lower bearing" annotation (Dialog(group="Structure"));
  parameter Units.Length bearingRoom(min=0) = 0.04 "Length of that bearing with its stand" annotation (Dialog(group="Structure"));
  parameter Units.Length bearingLength(min=0) = 0.04 "Length of a bearing alone" annotation (Dialog(group="Structure"));
  parameter Units.Thickness housingRadius(min=0) = 0.04 "Radius of its housing" annotation (Dialog(group="Structure"));
  parameter Units.Mass bearingMass(min=0) = 1.6 "Its mass" annotation (Dialog(group="Structure"));
  parameter Units.Length headDrop(min=0) = 0.15 "From the axis down to the centre line of the head" annotation (Dialog(group="Structure"));
  parameter Boolean isUpright = false "The post runs past the wheel, and needs no outrigger" annotation (Dialog(group="Structure"));
  parameter Units.Thickness wheelWidth(min=0) = 0.04 "Size of the wheel along the axis" annotation (Dialog(group="Drive"));
  parameter Units.Thickness hubDiameter(min=0) = shaftDiameter "Diameter of the thickest bar that the wheel takes" annotation (Dialog(group="Drive"));
  parameter Boolean passesWheel = true "The outrigger reaches under the wheel" annotation (Dialog(group="Drive"));
  parameter Units.Length breadth(min=0) = 0.2 "Size along the axis of all that stands in the wheel's plane" annotation (Dialog(group="Drive"));
  parameter Units.Torque torque(min=0) = 100 "Greatest torque of the drive" annotation (Dialog(group="Drive"));
  parameter Units.Torque standMoment(min=0) = 100 "Moment of the wheel's force on the bearing's stand" annotation (Dialog(group="Drive"));
  parameter Units.Force weight(min=0) = 200 "Weight of the drive" annotation (Dialog(group="Drive"));
  final parameter Units.Length station = min(min(shaftEnd, min(lowerBearing - bearingRoom/2, rackEnd) - 2*gap - seat) - gap - wheelWidth/2,
    rackEnd - margin - breadth/2) "The y of the wheel";
  final parameter Units.Length reach = max(housingRadius, standPart.width/2) "How far bearing and stand reach to each side";
  final parameter Units.Mass turningMass = extensionPart.mass + stubPart.mass "Mass of what turns";

  Parts.Tube extensionPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.rack, final count=if shaftEnd - tubeEnd > 0.001 then 1 else 0,
    final diameter=shaftDiameter, final wall=shaftWall, final length=shaftEnd - tubeEnd, final position={0, (shaftEnd + tubeEnd)/2, 0})
    "extension of the shaft: cut it in one piece with the shaft";
  Parts.Tube stubPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.rack, final count=1,
    final diameter=stubDiameter, final wall=stubDiameter/2, final length=wheelWidth + gap + seat,
    final position={0, station + (gap + seat)/2, 0}) "stub for the wheel: round bar, welded into the shaft's end, in a bush if it is loose";
  Parts.Bought bearingPart(
    final item=Parts.Item.bearing, final carrier=Parts.Carrier.head, final count=1, final mass=bearingMass, final amount(unit="kg")=bearingMass,
    final diameter=2*housingRadius, final length=bearingLength, final position={0, tubeEnd + seat/2, 0})
    "bearing of the drive: self-aligning and sealed, in a housing, for a shaft of {shaftDiameter}";
  Parts.Strut standPart(
    final carrier=Parts.Carrier.head, final count=1, final moment=standMoment,
    final origin={0, tubeEnd + seat/2, -headDrop}, final finish={0, tubeEnd + seat/2, -0.8*housingRadius}) "stand of the drive's bearing";
  Parts.Strut outriggerPart(
    final carrier=Parts.Carrier.head, final count=if isUpright then 0 else 1, final moment=torque + weight*(lowerBearing - station),
    final origin={0, lowerBearing, -headDrop}, final finish={0, if passesWheel then station else tubeEnd, -headDrop})
    "outrigger from the head to the drive";
  Parts.SetupStep aligning "Tighten the drive's bearing after the others, shimmed so that the shaft turns as freely as before.";
protected
  constant Units.Length gap = 0.005 "Between the wheel and the bearing";
  constant Units.Length margin = 0.04 "Between the rack and what stands still";
  parameter Units.Length seat = max(bearingLength, standPart.width);
  parameter Units.Length tubeEnd = station + wheelWidth/2 + gap;
  parameter Units.Thickness stubDiameter = 0.001*max(floor(min(hubDiameter, shaftDiameter - 2*shaftWall)/0.001 + 1e-6), 4);
  annotation (
    Icon(graphics={
      Rectangle(extent={{-70,50},{95,30}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-90,80},{-64,0}}, fillColor={0,127,0}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-52,64},{-24,-50}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-90,-50},{95,-76}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>The rack sweeps nearly all the space around the shaft, so a drive that reaches far to the sides stands beyond the rack's low end.
An outrigger continues the head of the lowest post, and carries the drive's weight and its torque. A further bearing stands next to the wheel,
so that the wheel's force does not bend the shaft.</p>
<p>The tracker adds <code>turningMass</code> to its own. The stub's strength is not checked.</p>
</html>"));
end ShaftEnd;
