within SolarTrackers.Thermal;
model MemoryWire "Nitinol that shortens as it warms, and pulls a cable on a drum on the axis"
  parameter Units.Length length(min=0.01) = 1.6 "Length of the wire, hot and unloaded" annotation (Dialog(group="Wire"));
  parameter Units.Thickness diameter(min=1e-4) = 0.003 "Diameter of one wire with the section of all" annotation (Dialog(group="Wire"));
  parameter Units.HeatCapacity finCapacity(min=0) = 0 "Heat capacity of the fin in whose groove it lies" annotation (Dialog(group="Wire"));
  extends PartialAlloy;
  parameter Units.Ratio prestrain(min=0) = 0.025 "Strain with the axis at homeAngle" annotation (Dialog(group="Mounting"));
  parameter Units.Angle homeAngle = 0 "Middle of the axis's travel" annotation (Dialog(group="Mounting"));
  parameter Units.Thickness drumRadius(min=1e-4) = 0.02 "Radius of the drum" annotation (Dialog(group="Mounting"));
  parameter Units.Force reliefForce(min=0) = 1000 "Pull at which the spring that anchors the wire gives way" annotation (Dialog(group="Mounting"));
  parameter Units.Ratio direction(min=-1, max=1) = 1 "1 if the wire turns the axis west, -1 if east" annotation (Dialog(group="Mounting"));
  parameter Units.Length centre[3] = {unplaced, unplaced, unplaced} "Middle of the wire, in the rack's coordinates" annotation (Dialog(group="Position"));
  parameter Units.Length strutGap(min=0) = diameter/2 "From there out to the strut" annotation (Dialog(group="Position"));
  parameter Units.Length pulleyStation = unplaced "The y of the pulley's centre" annotation (Dialog(group="Position"));
  parameter Units.Length drumStation = unplaced "The y of the drum's groove" annotation (Dialog(group="Position"));
  final parameter Units.Area section = Constants.pi/4*diameter^2 "Section of the wire";
  final parameter Units.Mass wireMass = density*section*length "Mass of the wire";
  final parameter Units.Mass springMass = reliefRise^2/(2*(reliefRise - 1))*reliefForce*strainLimit*length/springEnergy "Mass of the relief spring";
  final parameter Units.Force greatestPull = reliefRise*reliefForce "Pull with the spring at the end of its travel";
  final parameter Units.Length springTravel = strainLimit*length "That travel";
  final parameter Units.Thickness cableDiameter = 5e-4*max(ceil(sqrt(4*greatestPull/(Constants.pi*cableStress))/5e-4), 1) "Diameter of the cable";
  final parameter Units.Thickness strutSize = sizeStep*max(ceil((3*greatestPull*length^2/(0.04*Constants.pi^2*steelModulus))^(1/4)/sizeStep), 3)
    "Side of the strut's square tube";
  final parameter Units.Mass strutMass = strutPart.mass + anchorPart.mass "Mass of the strut that bears the wire's pull, with its end plate";
  final parameter Units.Torque strutCapacity = strutStress*(strutSize^4 - (strutSize - 2*strutPart.wall)^4)/(6*strutSize)
    "Bending moment that the strut bears besides";
  final parameter Units.Ratio fittings = 1 "Number of sets of crimps, cable and pulley";
  final parameter Units.Mass mass = wireMass + springMass + strutMass "Mass of wire, spring and strut";

  Parts.Tube wirePart(
    final item=Parts.Item.nitinol, final carrier=Parts.Carrier.rack, final mass=wireMass, final count=1,
    final diameter=diameter, final wall=diameter/2, final length=length, final position=centre)
    "wire: trained nitinol, or a bundle of the same section, that shortens from {austeniteStart}, for {stressLimit} and a strain of {strainLimit}";
  Parts.SquareTube strutPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.rack, final count=1,
    final width=strutSize, final wall=sizeStep/10*max(ceil(0.73*strutSize/sizeStep), 3), final length=length,
    final position={centre[1] - direction*(strutGap + strutSize/2), centre[2], centre[3]}) "strut that bears a wire's pull";
  Parts.Plate anchorPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.rack, final count=1,
    final width=springDiameter, final thickness=0.001*ceil(springWire/0.001), final length=anchorLength,
    final position={centre[1] - direction*(anchorLength - springDiameter)/2, wireEnd + anchorPart.thickness/2, centre[3]},
    final direction={1, 0, 0}, final twist=Constants.pi/2) "end plate of a strut";
  Parts.Bought springPart(
    final item=Parts.Item.spring, final carrier=Parts.Carrier.rack, final mass=springMass, final count=1,
    final amount(unit="kg")=springMass, final diameter=springDiameter, final length=springLength,
    final position={centre[1], wireEnd + anchorPart.thickness + springLength/2, centre[3]})
    "relief spring: compression, on a drawbar, preloaded to {reliefForce}, and {greatestPull} when {springTravel} shorter";
  Parts.Bought fittingsPart(
    final item=Parts.Item.fixings, final carrier=Parts.Carrier.rack, final mass=0, final count=fittings,
    final diameter=2*pulleyRadius, final length=3*cableDiameter,
    final position={centre[1] + direction*pulleyRadius, pulleyStation, centre[3]}, final direction={0, 0, 1})
    "pulley: on a ball bearing, for {greatestPull}, with the wire's crimps and its cable";
  Parts.Slider cablePart(
    final item=Parts.Item.unpriced, final carrier=Parts.Carrier.rack, final amount(unit="1")=1,
    final isFlexible=true, final travel=(prestrain - imposed)*length,
    final diameter=cableDiameter, final length=sqrt(max(pulleyReach^2 - drumRadius^2, 0)),
    final position={-direction*(pulleyOffset + drumRadius*cos(leaving))/2, drumStation, (centre[3] + drumRadius*sin(leaving))/2},
    final direction={-direction*sin(leaving), 0, -cos(leaving)}) "cable: stainless 7 x 19 rope of {cableDiameter}";

  Interfaces.HeatPort port annotation (Placement(transformation(extent={{-110,-10},{-90,10}})));
  Interfaces.Flange flange "The tracker's axis" annotation (Placement(transformation(extent={{90,-10},{110,10}})));
  Units.Temperature T(start=293.15, nominal=300, stateSelect=StateSelect.prefer) "Temperature of wire and fin";
  Units.Ratio martensite(start=0, nominal=1) "Share of the alloy that is stretched martensite";
  Units.Ratio imposed = prestrain - direction*drumRadius*(flange.phi - homeAngle)/length "Strain if the cable is taut and the spring shut";
  Units.Stress stress "Stress in the wire";
  Units.Force tension = section*stress "Pull of the cable";
  Units.Caution overstretched = imposed/strainLimit
    "Warning above 1: the nitinol wire is stretched past strainLimit, and will lose its stroke. Lower prestrain or workingStrain.";
  Units.Caution overstressed = greatestPull/(section*stressLimit)
    "Warning above 1: the relief spring lets the nitinol wire pass stressLimit. Weaken reliefForce, or thicken the wire.";
protected
  constant Units.Density density = 6450;
  constant Units.SpecificHeatCapacity heat = 837;
  constant Real latentHeat(final unit="J/kg") = 24.2e3;
  constant Units.Stress austeniteModulus = 67e9;
  constant Units.Stress martensiteModulus = 26.3e9;
  constant Units.Stress steelModulus = 210e9;
  constant Real martensiteSlope(final unit="Pa/K") = 8e6;
  constant Real austeniteSlope(final unit="Pa/K") = 13.8e6;
  constant Real springEnergy(final unit="J/kg") = 143 "What a steel coil holds at a shear stress of 600 MPa";
  constant Units.Ratio recoverable = 0.067;
  constant Units.Ratio reliefRise = 1.25 "The spring's force at the end of its travel, over reliefForce";
  constant Units.Time changeTime = 60 "Time in which the alloy catches up with its loop";
  constant Units.Stress strutStress = 100e6 "What is left of steel's allowed stress, in a strut that is loaded along its length too";
  constant Units.Length sizeStep = 0.005 "Square tube is sold in such steps";
  constant Units.Stress cableStress = 300e6 "Allowed in a steel rope, over its whole circle";
  constant Units.Stress springStress = 600e6;
  constant Units.Ratio springIndex = 8 "Diameter of the coil over that of its wire";
  parameter Units.Length unplaced = -1000;
  parameter Units.Thickness springWire = max(sqrt(8*springIndex*greatestPull/(Constants.pi*springStress)), 0.001);
  parameter Units.Thickness springDiameter = (springIndex + 1)*springWire;
  parameter Units.Length springLength = springMass/(Constants.steelDensity*Constants.pi^2/4*springIndex*springWire^2) + springTravel;
  parameter Units.Length anchorLength = springDiameter/2 + strutGap + strutSize;
  parameter Units.Length wireEnd = centre[2] + length/2;
  parameter Units.Length pulleyRadius = pulleyStation - drumStation;
  parameter Units.Length pulleyOffset = abs(centre[1]) - pulleyRadius;
  parameter Units.Length pulleyReach = max(sqrt(pulleyOffset^2 + centre[3]^2), drumRadius) "From the axis to where the cable meets the pulley";
  parameter Units.Angle leaving = atan2(centre[3], pulleyOffset) + acos(drumRadius/pulleyReach) "Where it leaves the drum, from the pulley's side up";
  Units.Ratio least "Martensite that stress and cold make";
  Units.Ratio most "Martensite that heat leaves";
initial equation
  martensite = Functions.clip(imposed/recoverable, 0, 1);
equation
  port.T = T;
  (wireMass*heat + finCapacity)*der(T) - wireMass*latentHeat*der(martensite) = port.Q_flow;
  stress = Functions.clip((austeniteModulus + martensite*(martensiteModulus - austeniteModulus))*(imposed - recoverable*martensite),
    0, reliefForce/section);
  least = Functions.softStep(stress - stretchStart - martensiteSlope*max(T - austeniteStart + hysteresis, 0), stretchRange);
  most = 1 - Functions.softStep(T - austeniteStart - stress/austeniteSlope, austeniteRange);
  changeTime*der(martensite) = Functions.clip(martensite, least, most) - martensite;
  flange.tau = -direction*drumRadius*tension;
  annotation (
    Icon(graphics={
      Rectangle(extent={{-90,30},{-80,-30}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Line(points={{-80,0},{30,0},{55,25}}, color={191,0,0}, thickness=1),
      Line(points={{-70,75},{-10,75},{10,25},{-50,25},{-70,75}}, color={0,0,127}),
      Ellipse(extent={{30,25},{80,-25}}, fillColor={192,192,192}, fillPattern=FillPattern.Solid),
      Line(points={{80,0},{100,0}}),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>The wire lies in the groove of a fin, beside a strut that bears its pull. At the raised end a preloaded spring anchors it. At the low end a
steel cable runs from it round a pulley, and over the top of a drum that stands still on the axis.</p>
<h4>Equations</h4>
<p>The stress is E(&xi;) (&epsilon; &minus; 0.067 &xi;), where &xi; is the share of stretched martensite. E falls from 67 GPa in austenite to 26.3 GPa
in martensite.</p>
<p>The cable only pulls, and the spring gives way above <code>reliefForce</code>, as when both wires of a pair are hot.</p>
<p>Stress makes martensite from <code>stretchStart</code> on, and 8 MPa later for each kelvin above the temperature at which martensite starts.
Heat removes it from <code>austeniteStart</code> on, 1 K later for each 13.8 MPa. Between these two curves &xi; stays as it is, which gives
hysteresis with no event.</p>
<h4>Assumptions</h4>
<ul>
<li>Inner loops are flat, and martensite that forms without stress adds no heat.</li>
<li>The wire has no two-way memory, and does not tire within its limits.</li>
<li>The strut is a square tube with a margin of at least 3 on Euler's load. Strut and cable do not stretch.</li>
</ul>
<h4>Source</h4>
<p>The bounds of the loop, the moduli, the slopes and the recoverable strain are those of Brinson (1993). The density (6450 kg/m&sup3;), the specific
heat (837 J/(kg K)) and the latent heat (24.2 kJ/kg) are from Flexinol's data sheet. <a href=\"modelica://SolarTrackers.Thermal.PartialAlloy\">PartialAlloy</a> has the rest.</p>
</html>"));
end MemoryWire;
