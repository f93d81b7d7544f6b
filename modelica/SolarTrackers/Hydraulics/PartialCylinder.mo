within SolarTrackers.Hydraulics;
partial model PartialCylinder "Size, mass, seals and rod of a double-acting cylinder"
  parameter Units.Thickness bore(min=1e-3) = 0.025 "Diameter of the piston" annotation (Dialog(group="Cylinder"));
  parameter Units.Thickness rodDiameter(min=0) = 0.014 "Diameter of the rod" annotation (Dialog(group="Cylinder"));
  parameter Units.Length retractedLength(min=0) = 0.555 "Length from pin to pin when retracted"
    annotation (Dialog(group="Cylinder"));
  parameter Units.Length stroke(min=1e-3) = 0.45 "Stroke" annotation (Dialog(group="Cylinder"));
  parameter Units.Pressure ratedPressure(min=0) = 160e5 "Pressure that the barrel is built for"
    annotation (Dialog(group="Cylinder"));
  parameter Real sealDrag(final unit="N/m", min=0) = 0 "Friction of a seal with no pressure, for each metre of its circumference"
    annotation (Dialog(group="Seals"));
  parameter Units.Ratio sealFriction(min=0, max=1) = 0 "Friction that pressure adds to a seal, over the force of that pressure"
    annotation (Dialog(group="Seals"));
  final parameter Units.Area capArea = Constants.pi/4*bore^2 "Area that pushes";
  final parameter Units.Area headArea = Constants.pi/4*(bore^2 - rodDiameter^2) "Area that pulls";
  final parameter Units.Volume sweptVolume = capArea*stroke "Volume that the piston sweeps";
  final parameter Units.Mass mass = Constants.steelDensity*Constants.pi*((bore + wall)*wall*(retractedLength + bore) + rodDiameter^2/4*retractedLength)
    "Mass of the barrel and the rod";
  final parameter Units.Force bucklingLoad = Constants.pi^3/64*modulus*rodDiameter^4/(retractedLength + stroke)^2
    "Push that buckles the extended rod";

  Parts.Link pistonPart(
    final item=Parts.Item.cylinder, final carrier=Parts.Carrier.both, final mass=mass, final count=1, final amount(unit="m3")=sweptVolume,
    final diameter=bore + 2*wall, final rodDiameter=rodDiameter, final length=max(retractedLength - 0.08, retractedLength/2),
    final shortest=retractedLength, final longest=retractedLength + stroke, final span=rod.s)
    "cylinder: double-acting, bore {bore}, rod {rodDiameter}, stroke {stroke}, {retractedLength} between pins when retracted, rated for {ratedPressure}";
  Parts.Bulk barrelPart(final item=Parts.Item.steel, final carrier=Parts.Carrier.both, final mass=0, final amount(unit="kg")=mass)
    "barrel and rod: come with the cylinder";

  input Units.Ratio direction = 0 "Has the sign of the way that it is driven";
  input Units.Force loadDrag = 0 "Dry friction of the load";
  Interfaces.LinearFlange rod "Its position is the length from pin to pin"
    annotation (Placement(transformation(extent={{90,-10},{110,10}})));
  Units.Force force "Force of the rod, positive when it pushes";
  Units.Force heldForce "That force without friction";
  Units.Force friction "Dry friction of the seals, while it moves";
protected
  constant Units.Ratio deadShare = 0.2 "Volume of each hose and end, as a share of the swept volume";
  constant Units.Stress modulus = 210e9 "Of steel";
  constant Units.Stress hoopStress = 100e6;
  parameter Units.Length wall = max(ratedPressure*bore/(2*hoopStress), 0.002);
  Units.Velocity v = der(rod.s);
  Units.Pressure capDrag = max(sign(direction), 0)*(friction + loadDrag)/capArea "What friction adds to the pressure that extends it";
  Units.Pressure headDrag = max(-sign(direction), 0)*(friction + loadDrag)/headArea "And to that which retracts it";
equation
  assert(rodDiameter < bore, getInstanceName() + ": the rod fills the cylinder. Make rodDiameter less than bore.");
  force = sign(direction)*loadDrag - rod.f;
  annotation (
    Icon(graphics={
      Rectangle(extent={{-35,50},{-15,-50}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-15,10},{100,-10}}, fillColor={230,230,230}, fillPattern=FillPattern.Solid),
      Line(points={{-80,-50},{-80,-100}}),
      Line(points={{40,-50},{40,-100}}),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>The cylinder moves in bursts, and meets its full friction in each. So the friction of its two seals and of the load is added to the
pressure at the port that is being fed: it slows the cylinder and makes it stall sooner. It is not counted on to hold a load.</p>
<p>The rod's limit is Euler's load over the whole extended length; the stiffer barrel is the margin.</p>
</html>"));
end PartialCylinder;
