within SolarTrackers.Air;
model Pulley "A spoked pulley on the shaft, and the two sheaves that lead its cords straight down"
  parameter Units.Length radius(min=0.001) = 0.5 "Radius of the rim" annotation (Dialog(group="Pulley"));
  parameter Units.Thickness rimThickness(min=0) = 0.003 "Thickness of the rim" annotation (Dialog(group="Pulley"));
  parameter Units.Force tension(min=0) = 200 "Greatest pull of a cord" annotation (Dialog(group="Pulley"));
  parameter Units.Length station = -1 "The y of the pulley" annotation (Dialog(group="Position"));
  parameter Units.Length headDrop(min=0) = 0.15 "From the axis down to the outrigger" annotation (Dialog(group="Position"));
  parameter Units.Length axisHeight(min=0) = 1 "Height of the middle of the axis" annotation (Dialog(group="Position"));
  parameter Units.Angle slope(min=0) = 0 "Tilt of the axis" annotation (Dialog(group="Position"));
  final parameter Units.Thickness width = max(spokesPart.width, 0.025) "Width of the rim";
  final parameter Units.Thickness sheaveDiameter = 0.06 + radius/20 "Diameter of a sheave";
  final parameter Units.Length run = max(headDrop, sqrt(2*sheaveWidth*radius) + sheaveDiameter/2) "Length of cord from the rim to its sheave";
  final parameter Units.Length plumbStation = (station - sheaveDiameter/2)*cos(slope) + run*sin(slope) + sheaveDiameter/2
    "The y at which the cords hang, measured on the ground";
  final parameter Units.Length sheaveHeight = axisHeight + (station - sheaveDiameter/2)*sin(slope) - run*cos(slope) "Height of the sheaves";
  final parameter Units.Length breadth = width + 2*(gap + beamPart.width) "Room that pulley and beam need along the axis, around the pulley";
  final parameter Units.Mass mass = rimPart.mass + spokesPart.mass + crossSpokesPart.mass "Mass of the pulley";
  final parameter Units.Inertia inertia = (rimPart.mass + (spokesPart.mass + crossSpokesPart.mass)/3)*radius^2 "Its inertia";
  final parameter Units.Length drag = sheaveLoss*2*sin(slope/2)*radius "Friction of the sheaves as a torque, over the pull of both cords";

  Parts.Tube rimPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.rack, final count=1,
    final diameter=2*radius, final wall=rimThickness, final length=width, final position={0, station, 0}) "rim of the pulley: rolled flat bar, with a lip on each side";
  Parts.Strut spokesPart(
    final carrier=Parts.Carrier.rack, final count=1, final moment=tension*radius/2,
    final origin={-spoke, station, 0}, final finish={spoke, station, 0}) "two spokes of the pulley";
  Parts.Strut crossSpokesPart(
    final carrier=Parts.Carrier.rack, final count=1, final moment=tension*radius/2,
    final origin={0, station, -spoke}, final finish={0, station, spoke}) "two more spokes";
  Parts.Strut beamPart(
    final carrier=Parts.Carrier.head, final count=1, final moment=tension*radius,
    final origin={-forkOffset, beamStation, -headDrop}, final finish={forkOffset, beamStation, -headDrop}) "beam for the sheaves";
  Parts.Strut forksPart(
    final carrier=Parts.Carrier.head, final count=2, final mirrored=true, final moment=tension*sheaveDiameter*2,
    final origin={forkOffset, beamStation, -headDrop}, final finish={forkOffset, station - sheaveDiameter/2, -run}) "bracket of a sheave";
  Parts.Bought sheavesPart(
    final item=Parts.Item.bearing, final carrier=Parts.Carrier.head, final count=2, final mirrored=true,
    final mass=2*Constants.aluminiumDensity*Constants.pi/4*sheaveDiameter^2*sheaveWidth, final amount(unit="kg")=sheavesPart.mass,
    final diameter=sheaveDiameter, final length=sheaveWidth, final position={radius, station - sheaveDiameter/2, -run}, final direction={1, 0, 0})
    "sheave: on a ball bearing, {sheaveDiameter}, for a cord that pulls with {tension}";
protected
  constant Units.Length gap = 0.005 "Between the pulley and the beam";
  constant Units.Thickness sheaveWidth = 0.016;
  constant Units.Ratio sheaveLoss = 0.002 "Force that turns a sheave, over the load on its pin";
  parameter Units.Length spoke = radius - rimThickness;
  parameter Units.Length beamStation = station + (width + beamPart.width)/2 + gap;
  parameter Units.Length forkOffset = radius + (sheaveWidth + forksPart.width)/2;
  annotation (
    Icon(graphics={
      Ellipse(extent={{-60,90},{60,-30}}, lineThickness=1),
      Line(points={{0,90},{0,-30},{0,30},{-60,30},{60,30}}),
      Line(points={{-60,30},{-60,-95}}),
      Line(points={{60,30},{60,-95}}),
      Ellipse(extent={{-84,-40},{-60,-64}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{60,-40},{84,-64}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>The cords leave the pulley in its own plane, which leans with the axis. A sheave then bends each by the axis's tilt &beta;, so that it
hangs straight down. That loads the sheave's pin with 2 sin(&beta; / 2) times the cord's pull, and 0.2 % of this load is assumed as friction.</p>
</html>"));
end Pulley;
