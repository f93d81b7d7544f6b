within SolarTrackers.Structures;
model Spindle "The short shaft that turns in the bearings when the modules lean across the axis, by a cant or about a second axis"
  parameter Units.Ratio racks(min=1) = 1 "Number of racks" annotation (Dialog(group="Layout"));
  parameter Units.Angle leans[2] = {0, 0} "Least and greatest lean; with none there is no spindle" annotation (Dialog(group="Layout"));
  parameter Units.Length yokeReach(min=0) = 0 "Distance of a yoke's ends from the middle, if the modules lean in one" annotation (Dialog(group="Layout"));
  parameter Units.Angle slope(min=0) = 0 "Tilt of the axis" annotation (Dialog(group="Layout"));
  parameter Units.Angle swing(min=0) = 1 "Greatest angle to either side" annotation (Dialog(group="Layout"));
  parameter Units.Length rackLength(min=0.01) = 1.7 "Size of the rack along the axis" annotation (Dialog(group="Layout"));
  parameter Units.Thickness diameter(min=0.001) = 0.034 "Outside diameter of spindle and shaft" annotation (Dialog(group="Sizes"));
  parameter Units.Thickness wall(min=1e-4) = 0.003 "Their wall" annotation (Dialog(group="Sizes"));
  parameter Units.Torque capacity(min=0) = 300 "Bending moment that they may carry" annotation (Dialog(group="Sizes"));
  parameter Units.Thickness housingRadius(min=0) = 0.04 "Radius of a bearing's housing" annotation (Dialog(group="Sizes"));
  parameter Units.Length headDrop(min=0) = 0.1 "From the axis to the centre line of the head" annotation (Dialog(group="Sizes"));
  parameter Units.Thickness headDiameter(min=0) = 0.089 "Diameter of the head" annotation (Dialog(group="Sizes"));

  final parameter Boolean isFitted = (abs(leans[1]) + abs(leans[2]) > 1e-3) and yokeReach <= 0 "Whether there is a spindle";
  final parameter Boolean isUpright = isFitted and slope > 61*Constants.degree "Whether both bearings lie below the modules";
  final parameter Units.Length span = max(rackLength/4, 6*diameter) "Distance between the bearings";
  final parameter Units.Length pivotHeight = if isUpright then uprightPivot elseif isFitted then lyingPivot else 0
    "The z of the line about which the modules lean";
  final parameter Units.Length neck = if isUpright then max(leastNeck, forkDepth + 2*diameter + overhead) else 0 "From the middle of the axis down to the upper bearing";
  final parameter Units.Length middle = if isUpright then -neck - span/2 else 0 "The y midway between the bearings";
  final parameter Units.Length forkDepth = if isUpright and hasSecondAxis
    then max(pivotHeight, (pivotHeight*max(-cos(leans[2]), 0) + 1.5*diameter)/max(sin(leans[2]), 0.5)) else 0
    "By how much an upright spindle ends short of the middle, to leave room for the fork of a second axis";
  final parameter Units.Length ends[2] = {middle - span/2 - stub, if isUpright then -forkDepth else span/2 + 2*stub} "The y of its ends";

  Parts.Tube spindlePart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.rack, final count=if isFitted then racks else 0,
    final diameter=diameter, final wall=wall, final length=ends[2] - ends[1], final position={0, (ends[1] + ends[2])/2, 0}) "spindle";
  Parts.Strut riserPart(
    final carrier=Parts.Carrier.rack, final count=if pivotHeight > 0 and not hasSecondAxis then racks else 0, final moment=capacity,
    final origin={0, 0, 0}, final finish={0, 0, pivotHeight}) "riser from the spindle to the shaft";
protected
  constant Units.Length stub = 0.1 "Of the spindle beyond a bearing, for a drive; a damper and a counterweight take twice that";
  parameter Boolean hasSecondAxis = leans[2] > leans[1] + 1e-3;
  parameter Units.Length margin = diameter/2 + 0.01 "From the plane through the pivot to the underside of the shaft, and some air";
  parameter Units.Length leastNeck = Functions.clip(rackLength/5, 0.15, 0.35);
  parameter Units.Angle steepest = min(max(abs(leans[1]), abs(leans[2])), 60*Constants.degree);
  parameter Units.Length lyingPivot = (span/2 + 2*stub)*tan(steepest) + (housingRadius + margin)/cos(steepest);
  parameter Units.Angle flattest = Functions.clip(leans[1], 0, 80*Constants.degree);
  parameter Units.Length uprightPivot = max(max(headDiameter/2 - headDrop*cos(min(swing, Constants.pi)), housingRadius)
    + (margin - (leastNeck - diameter)*sin(flattest))/cos(flattest), 0);
  parameter Units.Length overhead = (headDrop + headDiameter/2)*max(-cos(leans[2]), 0)/max(sin(leans[2]), 0.5)
    "What a lean beyond the level adds to the neck";
  annotation (
    Icon(graphics={
      Rectangle(extent={{-8,40},{8,-90}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-22,-10},{22,-26}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-22,-58},{22,-74}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Line(points={{-80,0},{80,85}}, thickness=1),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>Modules that lean cannot lie along the shaft that turns. Their rails then lie on a shaft that leans with them, and a spindle of the same
tube holds that shaft at its middle.</p>
<p>Up to a tilt of 61&deg; the bearings lie under the middle of the rack, and the pivot is so high that the rack clears them at a lean of up
to 60&deg;. A steeper spindle is a mast: both bearings lie below the rack, and the pivot stands out far enough for the rack to clear the
head in the whole travel.</p>
</html>"));
end Spindle;
