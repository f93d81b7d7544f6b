within SolarTrackers.Mechanics;
model RackBed "The frame that holds a toothed rack under its pinion, and what pushes on the rack's two ends"
  parameter Units.Length station = -1 "The y of the pinion" annotation (Dialog(group="Position"));
  parameter Units.Length headDrop(min=0) = 0.15 "From the axis down to the outrigger" annotation (Dialog(group="Position"));
  parameter Units.Length rackDrop(min=0) = 0.035 "From the axis down to the middle of the rack" annotation (Dialog(group="Rack"));
  parameter Units.Thickness rackThickness(min=0) = 0.02 "Thickness of the rack" annotation (Dialog(group="Rack"));
  parameter Units.Thickness rackWidth(min=0) = 0.04 "Its width" annotation (Dialog(group="Rack"));
  parameter Units.Length rackLength(min=0) = 0.2 "Its length" annotation (Dialog(group="Rack"));
  parameter Units.Length travel(min=0) = 0.05 "Its travel" annotation (Dialog(group="Rack"));
  parameter Units.Ratio rods(min=1, max=2) = 1 "Number of cylinders; a single one is on the west side" annotation (Dialog(group="Cylinders"));
  parameter Units.Thickness rodDiameter(min=0) = 0.03 "Diameter of their rods" annotation (Dialog(group="Cylinders"));
  parameter Units.Length diameter(min=0) = 0.1 "Diameter of the thickest cylinder or spring" annotation (Dialog(group="Cylinders"));
  parameter Units.Length eastEnd = -0.3 "The x of the east abutment's face" annotation (Dialog(group="Cylinders"));
  parameter Units.Length westEnd = 0.3 "The x of the west one's" annotation (Dialog(group="Cylinders"));
  parameter Units.Force force(min=0) = 5000 "Greatest force on an abutment" annotation (Dialog(group="Loads"));
  parameter Units.Torque torque(min=0) = 100 "Greatest torque on the pinion" annotation (Dialog(group="Loads"));
  final parameter Units.Length gland = (rackLength + travel)/2 + 0.02 "From the axis to where a rod enters its cylinder";
  final parameter Units.Length drop = rackDrop + (diameter + bedPart.width)/2 "From the axis down to the centre line of the bed";
  final parameter Units.Mass mass = bedPart.mass + abutmentsPart.mass + postPart.mass "Mass of the frame";
  final parameter Units.Force rollerLoad = force*tan(20*Constants.degree) "Greatest force with which the teeth push the rack away";
  input Units.Length position = 0 "Travel of the rods toward the east";

  Parts.Strut bedPart(
    final carrier=Parts.Carrier.head, final count=1, final moment=bending,
    final origin={eastEnd - side, station, -drop}, final finish={westEnd + side, station, -drop}) "bed of the drive";
  Parts.Strut abutmentsPart(
    final carrier=Parts.Carrier.head, final count=2, final moment=bending,
    final origin={(eastEnd + westEnd)/2, station, -drop}, final finish={(eastEnd + westEnd)/2, station, diameter/2 - rackDrop},
    final pattern={2, 1}, final spacing={westEnd - eastEnd + side, 0}) "abutment on the bed";
  Parts.Strut postPart(
    final carrier=Parts.Carrier.head, final count=1, final moment=torque,
    final origin={0, station, -max(max(drop, headDrop), rollerDrop + 0.02)}, final finish={0, station, -rollerDrop}) "post of the roller";
  Parts.Bought rollerPart(
    final item=Parts.Item.bearing, final carrier=Parts.Carrier.head, final count=1,
    final mass=Constants.steelDensity*Constants.pi/4*rollerDiameter^2*rackWidth, final amount(unit="kg")=rollerPart.mass,
    final diameter=rollerDiameter, final length=rackWidth, final position={0, station, -rollerDrop})
    "roller under the rack: sealed track roller, for a static load of {rollerLoad}";
  Parts.Slider rodsPart(
    final item=Parts.Item.unpriced, final carrier=Parts.Carrier.head, final count=rods, final amount(unit="1")=rods,
    final meshes=false, final travel=position,
    final diameter=rodDiameter, final length=rodLength, final direction={-1, 0, 0},
    final position={(2 - rods)*(rackLength + rodLength)/2, station, -rackDrop}, final pattern={rods, 1}, final spacing={rackLength + rodLength, 0})
    "piston rod: comes with its cylinder, and is screwed into the rack";
protected
  constant Units.Length halfSide = 0.04 "Taken for the bed, before its size is known";
  parameter Units.Torque bending = force*(diameter/2 + halfSide);
  parameter Units.Thickness side = bedPart.width;
  parameter Units.Thickness rollerDiameter = max(1.5*rackThickness, 0.026);
  parameter Units.Length rollerDrop = rackDrop + (rackThickness + rollerDiameter)/2;
  parameter Units.Length rodLength = travel + 0.025;
  annotation (
    Icon(graphics={
      Polygon(points={{-95,30},{-80,30},{-80,-45},{80,-45},{80,30},{95,30},{95,-65},{-95,-65},{-95,30}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-80,10},{80,-10}}, fillColor={0,127,0}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-30,70},{30,10}}, fillColor={192,192,192}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-17,-10},{17,-45}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>The bed lies across the axis, on the outrigger of <a href=\"modelica://SolarTrackers.Mechanics.ShaftEnd\">ShaftEnd</a>. An abutment at each
end holds a cylinder or a spring in line with the rack. Their force bends the bed, since it acts above it. A roller keeps the teeth in mesh,
and its friction is left out.</p>
<p>The rack lies under the pinion, so it moves east while the panel turns west.</p>
</html>"));
end RackBed;
