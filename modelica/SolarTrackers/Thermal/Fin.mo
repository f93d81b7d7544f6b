within SolarTrackers.Thermal;
model Fin "A long aluminium plate with a selective coating, that gathers the sun's heat for a part along its middle"
  extends Surface(final absorbingArea=height*length, final area=height*length*(1 + 1/(1 + min(insulation, height/2)/halving)),
    final absorptance=0.9, final emissivity=0.1, coverPart(final position=centre));
  parameter Units.Length height(min=0) = 0.05 "Size square to the panel" annotation (Dialog(group="Sunlight"));
  parameter Units.Length length(min=0) = 1 "Size along the axis" annotation (Dialog(group="Sunlight"));
  parameter Units.Thickness insulation(min=0) = 0 "Foam between its back and the shade" annotation (Dialog(group="Heat loss"));
  parameter Units.Length centre[3] = {unplaced, unplaced, unplaced} "Middle of the plate, in the rack's coordinates"
    annotation (Dialog(group="Position"));
  final parameter Units.Temperature ratedTemperature = hottest "Temperature that foam, cover and seals must bear";
  final parameter Units.Volume foam = insulation*height*length "Volume of the foam";
  final parameter Units.Thickness thickness = max(height^2/reach, thinnest) "Enough to carry the heat from its edges";
  final parameter Units.Mass plateMass = Constants.aluminiumDensity*thickness*height*length "Mass of the plate";
  final parameter Units.Area coating = height*length "Area of the selective coating";
  final parameter Units.Mass mass = plateMass + coverMass + foamDensity*foam "Mass of fin, cover and foam";
  final parameter Units.HeatCapacity capacity = heatAluminium*plateMass "Heat capacity, which the body behind it must add to its own";

  Parts.Plate foamPart(
    final item=Parts.Item.insulation, final carrier=Parts.Carrier.rack, final mass=foamDensity*foam, final count=1,
    final width=height, final thickness=insulation, final length=length, final amount(unit="m3")=foam, final twist=Constants.pi/2,
    final position={centre[1] + (if centre[1] > 0 then 1 else -1)*(thickness + insulation)/2, centre[2], centre[3]})
    "foam behind a fin: closed cells, for {ratedTemperature}";
  Parts.Plate platePart(
    final item=Parts.Item.aluminium, final carrier=Parts.Carrier.rack, final mass=plateMass, final count=1,
    final width=height, final thickness=thickness, final length=length, final position=centre, final twist=Constants.pi/2) "fin";
  Parts.Bought coatingPart(
    final item=Parts.Item.selectiveCoating, final carrier=Parts.Carrier.rack, final mass=0, final count=1,
    final amount(unit="m2")=coating) "selective coating of a fin: absorptance {absorptance}, emissivity {emissivity}";

  Units.Caution scorching = port.T/hottest
    "Warning above 1: the fin passes 120 degC, too hot for its cover and for seals. Give it less sun or less shelter.";
protected
  parameter Units.Length unplaced = -1000;
  constant Units.Temperature hottest = 393.15;
  constant Units.Length reach = 12 "Keeps the fin's efficiency above 0.9 where it loses 10 W/(m2.K) on each face";
  constant Units.Length halving = 0.004 "Foam of 0.04 W/(m.K) that halves such a loss";
  constant Units.Density foamDensity = 40;
  constant Units.Length thinnest = 5e-4;
  constant Units.SpecificHeatCapacity heatAluminium = 896;
  annotation (Documentation(info="<html>
<p>A <a href=\"modelica://SolarTrackers.Thermal.Surface\">Surface</a> with a size and a weight. It stands on edge along the axis.</p>
<h4>Equations</h4>
<p>Its thickness is <code>height</code>&sup2; / 12 m, and at least 0.5 mm. That keeps the fin's efficiency above 0.9.</p>
<p>Foam of thickness t divides the loss from its back by 1 + t / 4 mm. It counts up to half the height, since heat finds its way round its edges.</p>
<h4>Assumptions</h4>
<ul>
<li>The fin has one temperature, which is that of the part behind it.</li>
<li>Its coating has an absorptance of 0.9 and an emissivity of 0.1.</li>
<li>Its cover and the seals near it bear 120 &deg;C.</li>
</ul>
<h4>Source</h4>
<p>The sizes and the properties are our own assumptions.</p>
</html>"));
end Fin;
