within SolarTrackers.Mechanics;
model RackAndPinion "A rack on a piston rod that turns a pinion on the axis"
  parameter Units.Length radius(min=0) = 0.02 "Pitch radius of the pinion";
  parameter Units.Angle homeAngle = 0 "Angle of the axis with the rack at 0";
  parameter Units.Thickness toothModule(min=1e-4) = radius/8 "Module of the teeth: pitch diameter over their number";
  parameter Units.Length travel(min=0) = 2*radius "Travel of the rack";
  parameter Units.Length overrun(min=0) = 6*toothModule "Length of rack beyond the mesh, at each end of the travel";
  final parameter Units.Length rackLength = travel + 2*overrun "Length of the rack";
  final parameter Units.Thickness rackThickness = 6*toothModule "Thickness of the rack, from its pitch line";
  final parameter Units.Length rackDrop = radius + rackThickness/2 "From the axis to the middle of the rack";
  final parameter Units.Thickness pitchDiameter = 2*radius "Pitch diameter of the pinion";
  final parameter Units.Thickness rootDiameter = max(pitchDiameter - 2.5*toothModule, 0) "Its diameter under the teeth";
  final parameter Units.Ratio toothCount = floor(teeth + 0.5) "Nearest whole number of its teeth";
  final parameter Units.Thickness faceWidth = min(16*toothModule, 2*radius) "Width of the teeth";
  final parameter Units.Force pinionCapacity = pinionYield*faceWidth*toothModule*max(0.484 - 2.87/teeth, 0.1)
    "Force on the rack that bends a tooth of the pinion";
  final parameter Units.Force rackCapacity = rackYield*faceWidth*toothModule*0.484 "Force that bends a tooth of the rack";
  final parameter Units.Mass pinionMass = Constants.steelDensity*Constants.pi*radius^2*faceWidth "Mass of the pinion";
  final parameter Units.Mass rackMass = Constants.steelDensity*faceWidth*rackThickness*rackLength "Mass of the toothed rack";
  final parameter Units.Inertia inertia = (pinionMass/2 + rackMass)*radius^2 "Inertia of both, as the axis feels it";

  Parts.Bought pinionPart(
    final item=Parts.Item.gear, final carrier=Parts.Carrier.rack, final mass=pinionMass, final count=1,
    final amount(unit="kg")=pinionMass, final diameter=pitchDiameter, final length=faceWidth)
    "pinion: {toothCount} teeth of 20 deg, module {toothModule}, pitch diameter {pitchDiameter}, keyed to its stub or cut from it; tempered alloy steel that yields at 650 MPa";
  Parts.Slider toothedRackPart(
    final item=Parts.Item.gear, final carrier=Parts.Carrier.head, final mass=rackMass, final count=1, final travel=rack.s,
    final width=faceWidth, final thickness=rackThickness, final length=rackLength, final direction={-1, 0, 0})
    "toothed rack: module {toothModule}, steel that yields at 400 MPa";
  Parts.Hazard teethTrap "Rack and pinion can move without warning, and crush fingers. Put a guard over them, and keep them greased.";

  Interfaces.LinearFlange rack annotation (Placement(transformation(extent={{-110,-10},{-90,10}})));
  Interfaces.Flange flange "The tracker's axis" annotation (Placement(transformation(extent={{90,-10},{110,10}})));
  Units.Force thrust = abs(rack.f)/cos(pressureAngle) "Force of the teeth on the axis's bearings";
  Units.Caution undercut = 12/teeth "Warning above 1: the pinion has under 12 teeth. Lower toothModule, or make the pinion larger.";
protected
  constant Units.Angle pressureAngle = 20*Constants.degree;
  constant Units.Stress pinionYield = 650e6 "Of a quenched and tempered alloy steel";
  constant Units.Stress rackYield = 400e6 "Of a medium-carbon steel";
  parameter Units.Ratio teeth = 2*radius/max(toothModule, 1e-9);
equation
  rack.s = radius*(flange.phi - homeAngle);
  flange.tau = -radius*rack.f;
  annotation (
    Icon(graphics={
      Line(points={{-100,0},{-80,0},{-80,-60}}),
      Rectangle(extent={{-80,-50},{80,-75}}, fillColor={0,127,0}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-50,50},{50,-50}}, fillColor={192,192,192}, fillPattern=FillPattern.Solid),
      Line(points={{-70,-50},{-60,-38},{-50,-50},{-40,-38},{-30,-50},{-20,-38},{-10,-50},{0,-38},{10,-50},{20,-38},{30,-50},{40,-38},{50,-50},{60,-38},{70,-50}}),
      Line(points={{0,0},{100,0}}),
      Text(extent={{0,110},{0,70}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>A linear flange drives the axis through a pinion.</p>
<h4>Equations</h4>
<p>s = r (&phi; &minus; &phi;<sub>home</sub>) and &tau; = r F, with no play. Unlike a pin near the axis, it
keeps its lever at both ends of a half turn. The tracker adds <code>pinionMass</code> and <code>inertia</code> to its own, and
<code>thrust</code> to the load on its bearings. It also gives both parts their positions, with the rack under the pinion.</p>
<p>One tooth takes the whole force, and yields by Lewis's formula, F = &sigma; b m Y, with Y = 0.484 &minus; 2.87 / z for z
teeth of 20&deg;.</p>
<h4>Assumptions</h4>
<ul>
<li>The teeth have no friction, and their number need not be whole. Order the nearest whole number, and adjust the stroke to it.</li>
<li>Their strength is for a single gust: wear and fatigue are not checked.</li>
</ul>
<h4>Source</h4>
<p>Lewis's formula and its form factor are those of the textbooks of machine design.</p>
</html>"));
end RackAndPinion;
