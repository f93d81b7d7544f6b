within SolarTrackers.Hydraulics;
model TankFrame "The mirrors beside a rack, and the arms from which they and their tanks hang"
  parameter Units.Ratio tankCount(min=1) = 2 "Number of tanks, half on each side" annotation (Dialog(group="Tanks"));
  parameter Units.Thickness tankDiameter(min=0) = 0.1 "Outside diameter of a tank" annotation (Dialog(group="Tanks"));
  parameter Units.Length length(min=0.001) = 1.4 "Length of tanks and mirrors" annotation (Dialog(group="Tanks"));
  parameter Units.Mass tankMass(min=0) = 17 "Mass of all tanks, filled" annotation (Dialog(group="Tanks"));
  parameter Units.Length mirrorWidth(min=0) = 0.6 "Width of a mirror" annotation (Dialog(group="Tanks"));
  parameter Units.Area mirrorArea(min=0) = 2 "Area of the sheet of all mirrors" annotation (Dialog(group="Tanks"));
  parameter Units.Mass mirrorMass(min=0) = 12 "Its mass" annotation (Dialog(group="Tanks"));
  parameter Units.Length mirrorDepth = 0.158*mirrorWidth "Depth of its centre of mass below the focus" annotation (Dialog(group="Tanks"));
  parameter Units.Length rackWidth(min=0) = 1.5 "Size of the rack across the axis" annotation (Dialog(group="Rack"));
  parameter Units.Length rackLength(min=0) = 1.5 "Its size along the axis" annotation (Dialog(group="Rack"));
  parameter Units.Ratio railCount(min=1) = 2 "Number of its rails" annotation (Dialog(group="Rack"));
  parameter Units.Thickness railSide(min=0) = 0.035 "Their size" annotation (Dialog(group="Rack"));
  parameter Units.Length seat(min=0) = 0.07 "Height of the modules' underside above the shaft's centre" annotation (Dialog(group="Rack"));
  parameter Units.Length shaftRadius(min=0) = 0.03 "Radius of the shaft" annotation (Dialog(group="Rack"));
  parameter Units.Angle cant = 0 "Lean of the rack toward the axis's raised end" annotation (Dialog(group="Rack"));
  parameter Units.Length pivotHeight = 0 "Height above the axis of the line about which it leans" annotation (Dialog(group="Rack"));
  parameter Units.Pressure testLoad(min=0) = 2400 "Pressure for which the arms are sized" annotation (Dialog(group="Rack"));
  parameter Units.Thickness armSide(min=0) = neededSide "Side of the arms' square tube" annotation (Dialog(group="Rack"));
  final parameter Units.Thickness neededSide = Functions.stockSide(modulus) "The least stock size that carries testLoad";
  final parameter Units.Ratio perSide = ceil(tankCount/2) "Number of tanks on each side";
  final parameter Units.Length pitch = max(mirrorWidth, tankDiameter) "Distance between the tanks of one side";
  final parameter Units.Length offset = rackWidth/2 + gap + perSide*pitch/2 "From the shaft to the middle of those tanks";
  final parameter Units.Length height = armHeight - (armsPart.width + tankDiameter)/2 "Height of the tanks' middle above the shaft's";
  final parameter Units.Length focalLength = mirrorWidth/4 "From a mirror's vertex to the middle of its tank";
  final parameter Units.Ratio openShare = max(1 - railCount*armsPart.width/max(length, rackLength/2), 0) "Share of their length that no arm shades";
  final parameter Units.Mass armMass = armsPart.mass + strapsPart.mass "Mass of the arms, with their straps";
  final parameter Units.Mass mass = tankMass + mirrorMass + armMass "Mass of tanks, mirrors and arms";
  final parameter Real moment(final unit="kg.m") = mass*pivotHeight - armMass*armShift*sin(cant)
    + (tankMass*height + mirrorMass*(height - mirrorDepth) + armsPart.mass*armHeight + strapsPart.mass*strapHeight)*cos(cant)
    "That mass times its height above the axis";
  final parameter Units.Inertia inertia = (tankMass + mirrorMass + strapsPart.mass)*(offset^2 + (length*sin(cant))^2/12)
    + armsPart.mass*(reach^2/3 + (1 - 1/railCount^2)*(rackLength*sin(cant))^2/12) + mass*pivotHeight^2 "Its inertia about the axis";

  Parts.SquareTube armsPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.panel, final count=railCount,
    final width=armSide, final wall=Functions.stockWall(armSide), final length=2*reach,
    final position={0, armShift, armHeight}, final direction={1, 0, 0},
    final pattern={1, railCount}, final spacing={0, rackLength/railCount}) "arm for the tanks and mirrors";
  Parts.Plate strapsPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.panel, final count=if mirrorWidth > 0 then 2*(perSide + 1)*railCount else 0,
    final width=0.025, final thickness=0.003, final length=armHeight - height + lap,
    final position={offset, armShift, strapHeight}, final direction={0, 0, 1}, final twist=Constants.pi/2, final mirrored=true,
    final pattern={perSide + 1, railCount}, final spacing={pitch, rackLength/railCount}) "strap from an arm to a mirror's rim";
  Parts.Bought innerMirrorsPart(
    final item=Parts.Item.mirror, final carrier=Parts.Carrier.panel, final count=halves, final mass=mirrorMass/2,
    final amount(unit="m2")=mirrorArea/2, final width=length, final thickness=bulge, final length=chord,
    final position={offset - 0.2625*mirrorWidth, 0, height - 0.15*mirrorWidth}, final direction={-2, 0, 1}, final mirrored=true,
    final pattern={perSide, 1}, final spacing={pitch, 0})
    "inner half of a mirror: bright ribbed sheet, rolled to a parabola of focal length {focalLength}";
  Parts.Bought outerMirrorsPart(
    final item=Parts.Item.mirror, final carrier=Parts.Carrier.panel, final count=halves, final mass=mirrorMass/2,
    final amount(unit="m2")=mirrorArea/2, final width=length, final thickness=bulge, final length=chord,
    final position={offset + 0.2625*mirrorWidth, 0, height - 0.15*mirrorWidth}, final direction={2, 0, 1}, final mirrored=true,
    final pattern={perSide, 1}, final spacing={pitch, 0}) "outer half of a mirror: the same, and best in one piece with the inner half";
  Parts.SetupStep focusing(final applies=halves)
    "Clamp each tank under the arms. Hang its mirror with both rims level with the tank's middle, and the vertex {focalLength} below it.";
  Parts.Hazard focus(final applies=halves)
    "The mirrors concentrate sunlight, which can blind and burn, and the tanks can pass 100 degC. Cover the mirrors while you work.";
protected
  constant Units.Length gap = 0.005 "Between the modules and the nearest mirror";
  constant Units.Length lap = 0.02 "Of a strap on a mirror's rim";
  parameter Units.Ratio halves = if mirrorWidth > 0 then tankCount else 0;
  parameter Units.Volume modulus = testLoad*perSide*pitch*length*offset/(railCount*Constants.allowedStress);
  parameter Units.Length reach = offset + perSide*pitch/2;
  parameter Units.Length armHeight = min(shaftRadius + armsPart.width/2, seat - armsPart.width/2);
  parameter Units.Length armShift = (railSide + armsPart.width)/2 "Each arm lies beside a rail, away from the bearing";
  parameter Units.Length strapHeight = (armHeight + height - lap)/2;
  parameter Units.Length chord = 0.559*mirrorWidth "From the vertex to the rim";
  parameter Units.Length bulge = 0.056*mirrorWidth "Of the parabola beyond that chord";
  annotation (
    Icon(graphics={
      Line(points={{-95,30},{-85,-30},{-45,-30},{-35,30}}, thickness=1, smooth=Smooth.Bezier),
      Line(points={{95,30},{85,-30},{45,-30},{35,30}}, thickness=1, smooth=Smooth.Bezier),
      Ellipse(extent={{-78,30},{-52,4}}, fillColor={40,40,40}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{52,30},{78,4}}, fillColor={40,40,40}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-98,44},{98,30}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>An arm lies on the shaft beside each rail, and reaches across the mirrors of both sides. It is a cantilever from the shaft, sized for the
modules' test load on the mirrors. The tanks hang under the arms, which shade their own width of tank and mirror.</p>
<p>The centre of mass of a mirror of width W lies 0.158 W below its focus. Each half is drawn as the box around it.</p>
</html>"));
end TankFrame;
