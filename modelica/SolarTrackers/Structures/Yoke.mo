within SolarTrackers.Structures;
model Yoke "A cradle that turns on the first axis and passes under the panel, to hold the pins of a second axis that meets the first"
  parameter Units.Length reach(min=0.01) = 0.7 "Distance along the first axis within which all parts that lean lie" annotation (Dialog(group="Room"));
  parameter Units.Length sweptDepth(min=0.01) = 0.4 "How far below the axes they come" annotation (Dialog(group="Room"));
  parameter Units.Length panelWidth(min=0.01) = 0.6 "Size of the panel across the first axis" annotation (Dialog(group="Room"));
  parameter Units.Thickness diameter(min=0.005) = 0.04 "Diameter of the yoke's tube" annotation (Dialog(group="Sizes"));
  parameter Units.Thickness pinDiameter(min=0.003) = 0.02 "Diameter of the two solid pins" annotation (Dialog(group="Sizes"));
  parameter Units.Thickness shaftDiameter(min=0.003) = 0.02 "Diameter of the shafts" annotation (Dialog(group="Sizes"));
  parameter Units.Thickness shaftWall(min=1e-4) = 0.002 "Their wall" annotation (Dialog(group="Sizes"));
  parameter Units.Mass otherMass(min=0) = 0 "Mass of further parts that the yoke carries" annotation (Dialog(group="Balance"));
  parameter Real otherMoment(final unit="kg.m", min=-1e9) = 0 "That mass times its height above the axes" annotation (Dialog(group="Balance"));

  final parameter Units.Thickness wall = 5e-4*ceil(diameter/15/5e-4 - 1e-6) "Wall of the yoke's tube";
  final parameter Units.Length legStation = reach + diameter/2 + 0.01 "The y of each leg";
  final parameter Units.Length bearingStation = legStation + diameter/2 + 0.06 + 2*shaftDiameter "The y of each bearing of the first axis";
  final parameter Units.Length depth = sweptDepth + diameter/2 + 0.01 "From the axes down to the keel and the crossbar";
  final parameter Units.Length pinStation = panelWidth/2 + 0.05 + diameter/2 "The x of each bearing of the second axis";
  final parameter Units.Length radius = sqrt(pinStation^2 + depth^2) + diameter "Of the circle that the yoke sweeps";
  final parameter Units.Mass crossShaftMass = crossShaftPart.mass + pinsPart.mass "What leans with the panel";
  final parameter Units.Mass steelMass = keelPart.mass + crossbarPart.mass + legsPart.mass + standsPart.mass + stubsPart.mass + crossShaftMass
    "Mass of the yoke, its shafts and its pins";
  final parameter Units.Mass mass = steelMass + bearingsPart.mass + weightsPart.mass + otherMass "Mass of all that it adds to the first axis";
  final parameter Units.Inertia inertia = (keelPart.mass + crossbarPart.mass + weightsPart.mass + otherMass + (legsPart.mass + standsPart.mass)/3)*depth^2
    + (standsPart.mass + bearingsPart.mass + (crossbarPart.mass + crossShaftMass)/3)*pinStation^2 "Its inertia about that axis";

  Parts.Tube keelPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.rack, final diameter=diameter, final wall=wall, final length=2*legStation,
    final position={0, 0, -depth}) "keel of the yoke";
  Parts.Tube crossbarPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.rack, final diameter=diameter, final wall=wall, final length=2*pinStation,
    final position={0, 0, -depth}, final direction={1, 0, 0}) "crossbar of the yoke";
  Parts.Tube legsPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.rack, final count=2, final diameter=diameter, final wall=wall, final length=2*depth,
    final position={0, 0, 0}, final direction={0, 0, 1}, final pattern={1, 2}, final spacing={0, 2*legStation}) "leg of the yoke";
  Parts.Tube standsPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.rack, final count=2, final diameter=diameter, final wall=wall,
    final length=depth - housingRadius, final position={pinStation, 0, -(depth + housingRadius)/2}, final direction={0, 0, 1}, final mirrored=true)
    "stand on the crossbar";
  Parts.Tube stubsPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.rack, final count=2, final diameter=shaftDiameter, final wall=shaftWall,
    final length=stubLength, final position={0, 0, 0}, final pattern={1, 2}, final spacing={0, 2*legStation + stubLength})
    "stub shaft of the first axis";
  Parts.Tube crossShaftPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.panel, final diameter=shaftDiameter, final wall=shaftWall,
    final length=2*pinStation - 3*pinDiameter, final position={0, 0, 0}, final direction={1, 0, 0}) "cross shaft";
  Parts.Tube pinsPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.panel, final count=2, final diameter=pinDiameter, final wall=pinDiameter/2,
    final length=4*pinDiameter, final position={pinStation - pinDiameter, 0, 0}, final direction={1, 0, 0}, final mirrored=true)
    "pin of the second axis";
  Parts.Bought bearingsPart(
    final item=Parts.Item.bearing, final carrier=Parts.Carrier.rack, final count=2, final mass=2*housing*pinDiameter^2,
    final amount(unit="kg")=bearingsPart.mass, final diameter=2*housingRadius, final length=1.5*pinDiameter,
    final position={pinStation, 0, 0}, final direction={1, 0, 0}, final mirrored=true)
    "bearing of the second axis: self-aligning and sealed, in a housing, for a pin of {pinDiameter}";
  Parts.Bulk weightsPart(
    final item=Parts.Item.ballast, final carrier=Parts.Carrier.rack, final count=2, final mass=2*weightMass,
    final width=weightSide, final thickness=weightSide, final length=weightSide,
    final position={0, 0, depth}, final pattern={1, 2}, final spacing={0, 2*legStation}) "weight on a leg: steel, {weightMass} each";
  final parameter Units.Mass weightMass = max((keelPart.mass + crossbarPart.mass)*depth + standsPart.mass*(depth + housingRadius)/2 - otherMoment, 0)/(2*depth)
    "Mass on top of each leg, which balances the yoke";
protected
  constant Real housing(final unit="kg/m2") = 1400 "Mass of a housed bearing over the square of its bore";
  parameter Units.Length housingRadius = pinDiameter/2 + 0.02;
  parameter Units.Length stubLength = bearingStation - legStation + 0.25 "With room for a damper and a counterweight";
  parameter Units.Length weightSide = (weightMass/Constants.steelDensity)^(1/3);
  annotation (
    Icon(graphics={
      Line(points={{-70,60},{-70,-60},{70,-60},{70,60}}, thickness=1),
      Line(points={{-98,0},{-70,0}}, thickness=1),
      Line(points={{70,0},{98,0}}, thickness=1),
      Line(points={{0,-60},{0,0}}, thickness=1),
      Polygon(points={{-55,26},{55,-14},{55,-24},{-55,16},{-55,26}}, fillColor={30,70,150}, fillPattern=FillPattern.Solid),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>Two stub shafts turn in the bearings of the first axis, beyond everything that leans. From each, a leg goes down to a keel. A crossbar
in the middle of the keel holds the bearings of the second axis on two stands. The legs also rise above the axis, and weights on them
balance the yoke, so that it adds mass and inertia but no moment.</p>
</html>"));
end Yoke;
