within SolarTrackers.Drives;
model BeltFrame "The pulleys and runs of one belt along several rows, and the beam that takes its tension"
  parameter Units.Ratio rows(min=1) = 4 "Number of axes" annotation (Dialog(group="Layout"));
  parameter Units.Length pitch(min=0.01) = 2.4 "Distance between neighbouring axes" annotation (Dialog(group="Layout"));
  parameter Units.Length rackEnd = -0.9 "The y of the racks' low end" annotation (Dialog(group="Layout"));
  parameter Units.Length lowerBearing = -0.5 "The y of the bearing nearest to it" annotation (Dialog(group="Layout"));
  parameter Units.Length headDrop(min=0) = 0.13 "From the axis down to the head that holds that bearing" annotation (Dialog(group="Layout"));
  parameter Units.Thickness shaftDiameter(min=0.001) = 0.05 "Outside diameter of the shafts" annotation (Dialog(group="Shafts"));
  parameter Units.Thickness shaftWall(min=1e-4) = 0.003 "Their wall" annotation (Dialog(group="Shafts"));
  parameter Units.Thickness bearingDiameter(min=0.001) = 0.11 "Outside diameter of a bearing" annotation (Dialog(group="Shafts"));
  parameter Units.Thickness bearingLength(min=0.001) = 0.05 "Its length" annotation (Dialog(group="Shafts"));
  parameter Units.Mass bearingMass(min=0) = 3.6 "Its mass" annotation (Dialog(group="Shafts"));
  parameter Units.Length drivenRadius(min=0.001) = 0.2 "Radius of each row's pulley" annotation (Dialog(group="Belt"));
  parameter Units.Length drivingRadius(min=0.001) = 0.04 "Radius of the gearmotor's pulley" annotation (Dialog(group="Belt"));
  parameter Units.Thickness width(min=0.001) = 0.06 "Width of the belt" annotation (Dialog(group="Belt"));
  parameter Units.Force tension(min=0) = 3000 "Tension of each strand at rest" annotation (Dialog(group="Belt"));
  parameter Real pulleyStock(final unit="kg/m2", min=0) = 150 "Mass of a pulley over its radius squared" annotation (Dialog(group="Belt"));
  parameter Units.Thickness gearDiameter(min=0.001) = 0.15 "Diameter of the gear" annotation (Dialog(group="Gearmotor"));
  parameter Units.Thickness gearLength(min=0.001) = 0.08 "Its length" annotation (Dialog(group="Gearmotor"));
  parameter Units.Thickness gearDepth(min=0.001) = 0.12 "Room that gear and motor take along the axis" annotation (Dialog(group="Gearmotor"));
  parameter Units.Mass gearmotorMass(min=0) = 10 "Their mass" annotation (Dialog(group="Gearmotor"));
  final parameter Units.Length gearPlace[3] = {-motorDistance, beamStation, 0} "Centre of the gear, east of the first row";
  final parameter Units.Length beltLength = 2*(rows - 1)*pitch + 2*motorDistance*cos(spread)
    + (Constants.pi + 2*spread)*drivenRadius + (Constants.pi - 2*spread)*drivingRadius "Length of the loop";
  final parameter Units.Mass turningMass = pulleysPart.mass + stubsPart.mass "Mass that turns with the axes";

  input Units.Length travel = 0 "How far the belt has run toward a greater angle";

  Parts.Tube stubsPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.rack, final count=rows, final diameter=shaftDiameter, final wall=shaftWall,
    final length=stub, final position={0, rackEnd - stub/2, 0}) "extension of the shaft: keyed into the pulley";
  Parts.Bought pulleysPart(
    final item=Parts.Item.aluminium, final carrier=Parts.Carrier.rack, final count=rows, final mass=rows*pulleyStock*drivenRadius^2,
    final amount(unit="kg")=pulleysPart.mass, final diameter=2*drivenRadius, final length=width, final position={0, beltStation, 0})
    "pulley of a row: aluminium, teeth of 10 mm pitch on a radius of {drivenRadius}, for a belt of {width} and a shaft of {shaftDiameter}";
  Parts.Bought motorPulleyPart(
    final item=Parts.Item.aluminium, final carrier=Parts.Carrier.head, final count=1, final mass=pulleyStock*drivingRadius^2,
    final amount(unit="kg")=motorPulleyPart.mass, final diameter=2*drivingRadius, final length=width + hub,
    final position={-motorDistance, beltStation + hub/2, 0})
    "pulley of the gearmotor: aluminium, with flanges, teeth of 10 mm pitch on a radius of {drivingRadius}, for a belt of {width}";
  Parts.Slider upperRunPart(
    final item=Parts.Item.unpriced, final carrier=Parts.Carrier.head, final count=min(rows - 1, 1), final amount(unit="1")=upperRunPart.count,
    final isFlexible=true, final travel=travel, final width=width, final thickness=beltThickness, final length=(rows - 1)*pitch,
    final position={(rows - 1)*pitch/2, beltStation, runHeight}, final direction={1, 0, 0}) "upper run: a part of the belt";
  Parts.Slider lowerRunPart(
    final item=Parts.Item.unpriced, final carrier=Parts.Carrier.head, final count=min(rows - 1, 1), final amount(unit="1")=lowerRunPart.count,
    final isFlexible=true, final travel=travel, final width=width, final thickness=beltThickness, final length=(rows - 1)*pitch,
    final position={(rows - 1)*pitch/2, beltStation, -runHeight}, final direction={-1, 0, 0}) "lower run: a part of the belt";
  Parts.Slider upperLeadPart(
    final item=Parts.Item.unpriced, final carrier=Parts.Carrier.head, final count=1, final amount(unit="1")=1,
    final isFlexible=true, final travel=travel, final width=width, final thickness=beltThickness, final length=motorDistance*cos(spread),
    final position={leadX, beltStation, leadZ}, final direction={cos(spread), 0, sin(spread)}) "upper run to the gearmotor: a part of the belt";
  Parts.Slider lowerLeadPart(
    final item=Parts.Item.unpriced, final carrier=Parts.Carrier.head, final count=1, final amount(unit="1")=1,
    final isFlexible=true, final travel=travel, final width=width, final thickness=beltThickness, final length=motorDistance*cos(spread),
    final position={leadX, beltStation, -leadZ}, final direction={-cos(spread), 0, sin(spread)}) "lower run to the gearmotor: a part of the belt";
  Parts.Bought upperRollersPart(
    final item=Parts.Item.bearing, final carrier=Parts.Carrier.head, final count=rows - 1, final mass=(rows - 1)*rollerStock*width,
    final amount(unit="kg")=upperRollersPart.mass, final diameter=rollerDiameter, final length=rollerLength,
    final position={0, rollerStation, rollerHeight}) "upper roller: on ball bearings, holds the belt in the pulley's teeth";
  Parts.Bought lowerRollersPart(
    final item=Parts.Item.bearing, final carrier=Parts.Carrier.head, final count=rows - 1, final mass=(rows - 1)*rollerStock*width,
    final amount(unit="kg")=lowerRollersPart.mass, final diameter=rollerDiameter, final length=rollerLength,
    final position={0, rollerStation, -rollerHeight}) "lower roller: like the upper one";
  Parts.Strut upperRollerArmsPart(
    final carrier=Parts.Carrier.head, final count=rows - 1, final moment=0,
    final origin={0, beamStation, bearingDiameter/2 - 0.005}, final finish={0, beamStation, max(rollerHeight, bearingDiameter/2) + 0.01})
    "arm of the upper roller: on the end bearing";
  Parts.Strut lowerRollerArmsPart(
    final carrier=Parts.Carrier.head, final count=rows - 1, final moment=0,
    final origin={0, beamStation, 0.005 - bearingDiameter/2}, final finish={0, beamStation, -max(rollerHeight, bearingDiameter/2) - 0.01})
    "arm of the lower roller";
  Parts.Bought endBearingsPart(
    final item=Parts.Item.bearing, final carrier=Parts.Carrier.head, final count=rows, final mass=rows*bearingMass,
    final amount(unit="kg")=endBearingsPart.mass, final diameter=bearingDiameter, final length=bearingLength, final position={0, beamStation, 0})
    "end bearing: on the beam, like the others, for a shaft of {shaftDiameter}";
  Parts.Strut beamPart(
    final carrier=Parts.Carrier.head, final count=1, final moment=2*tension*sqrt((bearingDiameter/2 + 0.025)^2 + (gearDepth + width)^2/4),
    final origin={-motorDistance - gearDiameter/2, beamStation, -beamDrop}, final finish={(rows - 1)*pitch + bearingDiameter/2, beamStation, -beamDrop})
    "beam along the rows: takes the belt's tension";
  Parts.Strut gearFootPart(
    final carrier=Parts.Carrier.head, final count=1, final moment=beamPart.moment,
    final origin={-motorDistance, beamStation, -beamDrop}, final finish={-motorDistance, beamStation, -min(gearDiameter, bearingDiameter)/4})
    "foot of the gear: slotted, to tension the belt";
  Parts.Strut beamArmsPart(
    final carrier=Parts.Carrier.head, final count=rows,
    final moment=max(Constants.g*(beamPart.mass/rows + gearmotorMass)*(lowerBearing - beamStation), if rows > 1 then 0 else 2*tension*drivenRadius),
    final origin={0, lowerBearing, -headDrop}, final finish={0, beamStation, -beamDrop}) "arm from the head to the beam";
  Parts.SetupStep tensioning
    "Level all rows, and lay the belt on their pulleys. Slide the gear out until each strand has a tension of {tension}, then set the rollers against the belt.";
  Parts.Hazard nipHazard "The belt can draw a hand into a pulley. Put a guard over each.";
protected
  constant Units.Thickness beltThickness = 0.004;
  constant Units.Thickness rollerDiameter = 0.04;
  constant Real rollerStock(final unit="kg/m") = 5 "Mass of a roller over the belt's width";
  parameter Units.Length beamDepth = max(max(gearDepth, bearingLength), beamPart.width) "Room that the beam and what it carries take along the axis";
  parameter Units.Length beamStation = rackEnd - 0.02 - beamDepth/2;
  parameter Units.Length beamDrop = (bearingDiameter + beamPart.width)/2;
  parameter Units.Length beltStation = beamStation - beamDepth/2 - 0.01 - width/2;
  parameter Units.Length stub = rackEnd - beltStation + width/2;
  parameter Units.Length hub = beamStation - gearLength/2 - beltStation - width/2 "From the gear to the belt";
  parameter Units.Length motorDistance = max(2*(drivenRadius + drivingRadius), (gearDiameter + bearingDiameter)/2 + 0.05);
  parameter Units.Angle spread = asin((drivenRadius - drivingRadius)/motorDistance) "Slope of the runs to the gearmotor";
  parameter Units.Length runHeight = drivenRadius + beltThickness/2;
  parameter Units.Length leadX = -motorDistance/2 - (drivenRadius + drivingRadius + beltThickness)/2*sin(spread);
  parameter Units.Length leadZ = (drivenRadius + drivingRadius + beltThickness)/2*cos(spread);
  parameter Units.Length rollerHeight = max(drivenRadius + beltThickness, bearingDiameter/2) + rollerDiameter/2;
  parameter Units.Length rollerLength = beamStation - 0.01 - beltStation + width/2;
  parameter Units.Length rollerStation = beamStation - 0.01 - rollerLength/2;
  annotation (
    Icon(graphics={
      Polygon(points={{-85,8},{-25,30},{65,30},{65,-30},{-25,-30},{-85,-8},{-85,8}}, lineThickness=0.5),
      Ellipse(extent={{-95,9},{-77,-9}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-55,30},{5,-30}}, fillColor={192,192,192}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{35,30},{95,-30}}, fillColor={192,192,192}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-95,-45},{95,-60}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>This class places and sizes the parts; <a href=\"modelica://SolarTrackers.Drives.Belt\">Belt</a> passes the force. One loop runs beyond the
racks' low ends, where no module sweeps through it. It wraps the gearmotor's pulley and the last row's. Two rollers hold it in the teeth of each
other pulley.</p>
<h4>Equations</h4>
<p>Each shaft ends in a third bearing beside its pulley. These and the gearmotor stand on one beam, so the belt's tension F bends neither the
shafts nor the posts. The beam is sized for the moment 2 F e, where e is its distance from the middle of the loop.</p>
<h4>Assumptions</h4>
<ul><li>The beam does not buckle, and the rollers add no friction.</li>
<li>A pulley with rollers has fewer teeth in mesh, but carries only its own row.</li></ul>
<h4>Source</h4>
<p>The layout is this library's own.</p>
</html>"));
end BeltFrame;
