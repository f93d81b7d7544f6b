model Planted "A tracker with a pushing cylinder and a rack and pinion, in which parameters plant one fault each"
  import SolarTrackers.Parts;
  extends SolarTrackers.BaseClasses.PartialTracker(checkAssembly=true, maxAngle=0.7, massOffset=0.07);
  parameter Real bracketGap = 0 "Between the post and the bracket of the fixed pin";
  parameter Real pinGap = 0 "Between the lever's end and the moving pin";
  parameter Real leverSide = 1 "-1 puts the cylinder on the other side";
  parameter Real rackSide = 1 "-1 puts the toothed rack above the pinion";
  parameter Real rackLength = 0.2;
  parameter Real pinionDiameter = 0.08;
  parameter Real reach = 0.7 "Of the cylinder";
  parameter Real boxDepth = 0.1 "Of a box that hangs from the low end of the shaft";
  parameter Real tagHeight = 0.5 "Of a tag on the post; -1000 gives it no position";

  Parts.Strut lever(
    final carrier=Parts.Carrier.rack, final origin={0, -0.2, 0}, final finish={0.2*leverSide, -0.2, 0}, final moment=100);
  Parts.Strut bracket(
    final carrier=Parts.Carrier.head, final origin={bracketGap*leverSide, 0, -0.5}, final finish={0.2*leverSide, -0.2, -0.5},
    final moment=100);
  Parts.Link cylinder(
    final item=Parts.Item.cylinder, final position={0.2*leverSide, -0.2, -0.5}, final movingPin={(0.2 + pinGap)*leverSide, -0.2, 0},
    final diameter=0.04, final rodDiameter=0.012, final length=0.3, final shortest=0.35, final longest=reach,
    final span=sqrt((0.2 - 0.2*cos(angle))^2 + (0.5 - 0.2*sin(angle))^2)) "cylinder: up to {reach}";
  Parts.Tube pinion(
    final item=Parts.Item.gear, final carrier=Parts.Carrier.rack, final diameter=pinionDiameter, final wall=0.01, final length=0.02,
    final position={0, -0.1, 0});
  Parts.Slider toothedRack(
    final item=Parts.Item.gear, final carrier=Parts.Carrier.head, final mass=0.2, final width=0.02, final thickness=0.01, final length=rackLength/2,
    final position={0, -0.1, -rackSide*(pinionDiameter/2 + 0.005)}, final direction={1, 0, 0}, final travel=-0.04*angle) "toothed rack";
  Parts.Strut guide(
    final carrier=Parts.Carrier.head, final origin={0, -0.1, -0.15}, final finish={0, -0.1, -pinionDiameter/2 - 0.01});
  Parts.Bulk box(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.rack, final mass=1, final width=0.05, final length=0.05,
    final thickness=boxDepth, final position={0, -0.7, -boxDepth/2});
  Parts.Plate tag(
    final item=Parts.Item.steel, final width=0.05, final thickness=0.001, final length=0.05, final position={0, 0.06, tagHeight});
  Parts.SetupStep bleeding "Bleed the cylinder with the panel at {maxAngle}.";
  Parts.Hazard crushing(final applies=reach - 1) "It reaches {reach} and {nothing}.";
end Planted;
