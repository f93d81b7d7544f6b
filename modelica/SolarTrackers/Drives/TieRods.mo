within SolarTrackers.Drives;
model TieRods "Levers at the raised ends of several axes, and the rods that make them turn together"
  parameter Units.Ratio rows(min=1) = 2 "Number of axes; a single one needs nothing" annotation (Dialog(group="Layout"));
  parameter Units.Length pitch(min=0.01) = 3 "Distance between neighbouring axes" annotation (Dialog(group="Layout"));
  parameter Units.Length arm(min=0.001) = 0.3 "Length of each lever" annotation (Dialog(group="Layout"));
  parameter Units.Angle minAngle = -1 "Least angle of the axes" annotation (Dialog(group="Layout"));
  parameter Units.Angle maxAngle = 1 "Greatest angle" annotation (Dialog(group="Layout"));
  parameter Units.Length rackEnd = 0.9 "The y of the rack's raised end" annotation (Dialog(group="Layout"));
  parameter Units.Length lastBearing = 0.4 "The y of the bearing nearest to it" annotation (Dialog(group="Layout"));
  parameter Units.Thickness shaftDiameter(min=0.001) = 0.048 "Outside diameter of the shafts" annotation (Dialog(group="Sizes"));
  parameter Units.Thickness shaftWall(min=1e-4) = 0.004 "Their wall" annotation (Dialog(group="Sizes"));
  parameter Units.Torque shaftCapacity(min=0) = 900 "Bending moment that a shaft may carry" annotation (Dialog(group="Sizes"));
  parameter Units.Mass rodMass(min=0) = 9 "Mass of all rods" annotation (Dialog(group="Sizes"));
  parameter Units.Torque moment[3](each min=0) = {0, 0, 0} "Moments on all rows, in the cases of Storm" annotation (Dialog(group="Loads"));
  parameter Units.Torque imbalance(min=0) = 0 "Greatest torque of their weight" annotation (Dialog(group="Loads"));
  parameter Units.Velocity stowGust(min=0) = Constants.never "Gust by which they have stowed" annotation (Dialog(group="Loads"));
  final parameter Units.Mass mass = stubsPart.mass + leversPart.mass + rodMass "Mass that moves with the axes";
  final parameter Real massMoment(final unit="kg.m") = (leversPart.mass/2 + rodMass)*pin[3] "That mass times its height above the axis";
  final parameter Units.Inertia inertia = (leversPart.mass/3 + rodMass)*arm^2 "Its inertia about the axis";

  Parts.Tube stubsPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.rack, final count=levers, final diameter=shaftDiameter, final wall=shaftWall,
    final length=stub, final position={0, rackEnd + stub/2, 0}) "extension of the shaft, for the tie rods";
  Parts.Strut leversPart(
    final carrier=Parts.Carrier.rack, final count=levers, final moment=shaftCapacity,
    final origin={0, pin[2], 0}, final finish=pin) "lever of the tie rods";
  Parts.Link rodsPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.both, final count=rows - 1, final mass=rodMass, final turningMass=rodMass,
    final amount(unit="kg")=rodMass, final tiesRows=true, final position=pin, final movingPin=pin,
    final diameter=rodDiameter, final rodDiameter=rodDiameter, final length=pitch, final shortest=pitch, final longest=pitch)
    "tie rod between two rows: steel tube of 42 by 3 mm, {pitch} between the pins of its adjustable ends";
  Parts.SetupStep tying(final applies=levers)
    "Set all rows to the same angle. Then adjust each tie rod to fit its two levers.";

  Structures.Strength tieRod(
    final capacity=Constants.pi^3/64*modulus*(rodDiameter^4 - (rodDiameter - 2*rodWall)^4)/pitch^2,
    final resting=passed*imbalance/shortestLever,
    final load=passed*moment/shortestLever,
    final stowGust=stowGust) annotation (Placement(transformation(extent={{-40,-10},{-20,10}})));
  Structures.Strength tiedShaft(
    final capacity=shaftCapacity,
    final resting=passed*imbalance*severity,
    final load=passed*moment*severity,
    final stowGust=stowGust) annotation (Placement(transformation(extent={{20,-10},{40,10}})));
protected
  constant Units.Thickness rodDiameter = 0.042;
  constant Units.Thickness rodWall = 0.003;
  constant Units.Stress modulus = 210e9 "Of steel";
  parameter Units.Ratio levers = if rows > 1 then rows else 0;
  parameter Units.Ratio passed = (rows - 1)/rows "Share of the load that reaches the driven row through the rods";
  parameter Units.Angle midAngle = (minAngle + maxAngle)/2;
  parameter Units.Length shortestLever = arm*max(cos((maxAngle - minAngle)/2), 0.05);
  parameter Units.Length stub = 0.02 + max(leversPart.width, rodDiameter);
  parameter Units.Length pin[3] = {arm*sin(midAngle), rackEnd + 0.01 + stub/2, -arm*cos(midAngle)} "Straight down in mid-travel";
  parameter Units.Ratio severity = sqrt(((pin[2] - lastBearing)/shortestLever)^2 + 0.75) "Equivalent moment in the shaft over its torque";
  annotation (
    Icon(graphics={
      Polygon(points={{-66,48},{-54,52},{-22,-28},{76,-28},{44,48},{56,52},{96,-44},{-32,-44},{-66,48}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Rectangle(origin={-60,50}, extent={{-40,16},{40,0}}, rotation=22, fillColor={30,70,150}, fillPattern=FillPattern.Solid),
      Rectangle(origin={50,50}, extent={{-40,16},{40,0}}, rotation=22, fillColor={30,70,150}, fillPattern=FillPattern.Solid),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>Levers and rods form parallelograms beyond the racks' ends, where no module sweeps through them. The drive turns the first row.</p>
<h4>Equations</h4>
<p>With the moment T on all n rows, the first rod carries F = T (n &minus; 1) / (n a cos &beta;), where a is <code>arm</code> and &beta; is half
of the travel. Its limit is Euler's load. The first shaft carries that force as a cantilever from its last bearing, together with its torque,
and is judged by sqrt(M&sup2; + 0.75 T&sup2;).</p>
<h4>Assumptions</h4>
<ul><li>The rods are steel tubes of 42 by 3 mm. They are rigid, and their pins have no play and no friction.</li>
<li>Each lever is as strong as the shaft. The twist that the rods' force gives the posts is not checked.</li></ul>
<h4>Source</h4>
<p>The layout is this library's own.</p>
</html>"));
end TieRods;
