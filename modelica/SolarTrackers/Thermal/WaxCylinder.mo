within SolarTrackers.Thermal;
model WaxCylinder "Wax that expands as it melts, and pushes a piston against a pinion on the axis"
  parameter Units.Mass waxMass(min=0) = 0.06 "Mass of the wax" annotation (Dialog(group="Wax"));
  parameter Units.Temperature meltStart(min=0) = 296.15 "Where the wax starts to melt" annotation (Dialog(group="Wax"));
  parameter Units.TemperatureDifference meltRange(min=1) = 15 "Over how much it melts" annotation (Dialog(group="Wax"));
  parameter Units.Thickness bore(min=0.001) = 0.01 "Bore of the piston" annotation (Dialog(group="Piston"));
  parameter Units.Thickness leverArm(min=0.001) = 0.012 "Radius of the pinion" annotation (Dialog(group="Piston"));
  parameter Units.TranslationalStiffness stiffness(min=0) = 2e5 "Stiffness of the link" annotation (Dialog(group="Piston"));
  parameter Units.Ratio direction(min=-1, max=1) = 1 "1 if the piston turns the axis west, -1 if east"
    annotation (Dialog(group="Piston"));
  parameter Units.Force springForce(min=0) = 0 "Force of the return spring with the piston home; 0 for a link that also pulls"
    annotation (Dialog(group="Piston"));
  parameter Units.Angle swing(min=0) = 1 "Greatest angle of the axis, either way" annotation (Dialog(group="Piston"));
  parameter Units.Pressure ratedPressure(min=1e5) = 25e6 "Pressure that tube, barrel and seal are built for" annotation (Dialog(group="Piston"));
  parameter Units.TranslationalStiffness sealDrag(min=0) = 200 "Friction of the seal with no pressure, for each metre round it"
    annotation (Dialog(group="Piston"));
  parameter Units.Ratio sealFriction(min=0, max=1) = 0.03 "Friction that pressure adds, over the piston's force" annotation (Dialog(group="Piston"));
  parameter Units.Length tubeLength(min=0.01) = 1 "Length of the tube that holds the wax" annotation (Dialog(group="Wax"));
  parameter Units.Ratio tubeSpans(min=1) = 2 "Number of spans between the arms that carry the tube" annotation (Dialog(group="Wax"));
  parameter Units.Length lineLength(min=0) = 0 "Length of the oil line from the tube to the barrel; 0 if the wax meets the piston" annotation (Dialog(group="Wax"));
  parameter Units.HeatCapacity finCapacity(min=0) = 0 "Heat capacity of the fin on that tube" annotation (Dialog(group="Wax"));
  parameter Units.Ratio loss(min=0, max=1) = 0 "Share of the wax that has leaked since the rack was set" annotation (Dialog(group="Wax"));
  parameter Units.Length tubeCentre[3] = {unplaced, unplaced, unplaced} "Middle of the tube, in the rack's coordinates" annotation (Dialog(group="Position"));
  parameter Units.Length station = unplaced "The y of the pinion" annotation (Dialog(group="Position"));
  final parameter Units.Length travel = volume*(swell + expansion*max(hottest - meltStart, 0))/area + 2*leverArm*swing
    "Travel of piston and spring: for the hottest wax, and a wind that holds the axis against it";
  final parameter Units.TranslationalStiffness seriesStiffness = stiffness/(1 + stiffness*volume/(bulkModulus*area^2)) "Of link and wax together";
  final parameter Units.Mass paraffin = waxMass "Mass of the wax as filled";
  final parameter Units.Thickness tubeDiameter = tubeBore + 2*tubeWall "Outside diameter of the tube";
  final parameter Units.Mass tubeMass = Constants.steelDensity*Constants.pi*(tubeBore + tubeWall)*tubeWall*tubeLength "Mass of the empty tube";
  final parameter Units.Volume swept = area*travel "Volume that the piston sweeps";
  final parameter Units.Mass springMass = 2.25*springForce*travel/springEnergy "Mass of the return spring";
  final parameter Units.Force fullSpringForce = 1.5*springForce "Force of the spring at the end of that travel";
  final parameter Units.Thickness springDiameter = (springIndex + 1)*springWire "Outside diameter of the spring";
  final parameter Units.Length springLength = springMass/(Constants.steelDensity*Constants.pi^2/4*springIndex*springWire^2) + travel
    "Its length with the piston home";
  final parameter Units.Thickness toothModule = leverArm/8 "Module of the teeth";
  final parameter Units.Thickness faceWidth = 12*toothModule "Width of the teeth";
  final parameter Units.Thickness rackHeight = 6*toothModule "From the pitch line to the back of the toothed rack";
  final parameter Units.Length rackLength = leverArm*(2*swing + 3) "Length of the toothed rack";
  final parameter Units.Length barrelEnd = -rackLength/2 - leverArm*swing - travel - 4*bore "The x of the barrel's closed end, with the wax solid";
  final parameter Units.Length springEnd = rackLength/2 + springLength "The x of the spring's far end";
  final parameter Units.Length halfHeight = max(springHeight + springDiameter/2, rodHeight + bore) "How far spring or barrel reach above or below the axis";
  final parameter Units.Mass rackMass = Constants.steelDensity*faceWidth*rackHeight*rackLength "Mass of the toothed rack";
  final parameter Units.Mass pistonMass = Constants.steelDensity*2*area*travel + springMass + rackMass "Mass of barrel, rod, spring and rack";
  final parameter Units.Mass lineMass = Constants.steelDensity*Constants.pi*(lineBore + lineWall)*lineWall*lineLength "Mass of the empty oil line";
  final parameter Units.Mass oilMass = if lineLength > 0 then oilDensity*(swept + Constants.pi/4*lineBore^2*lineLength) else 0 "Mass of its oil";
  final parameter Real yieldPerLoad(final unit="m/N") = (tubeLength/tubeSpans)^2/8/(allowedStress*Constants.pi/32*(tubeDiameter^4 - tubeBore^4)/tubeDiameter)
    "Share of the allowed stress that a load across the tube takes";

  Parts.Bulk waxPart(final item=Parts.Item.paraffin, final carrier=Parts.Carrier.rack, final mass=paraffin, final position=tubeCentre)
    "wax: {waxMass} of paraffin that melts from {meltStart}, over {meltRange}";
  Parts.Tube tubePart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.rack, final mass=tubeMass, final count=1,
    final diameter=tubeDiameter, final wall=tubeWall, final length=tubeLength, final position=tubeCentre)
    "wax tube: seamless, this or the next stock size with a rod to fill the rest, for {ratedPressure}, bonded to the back of its fin";
  Parts.Bought diaphragmPart(
    final item=Parts.Item.bellows, final carrier=Parts.Carrier.rack, final mass=0, final count=1,
    final amount(unit="m3")=if lineLength > 0 then swept else 0, final position={tubeCentre[1], tubeEnd, tubeCentre[3]})
    "diaphragm between the wax and the oil: for {swept} at {ratedPressure}";
  Parts.Tube linePart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.rack, final mass=lineMass, final count=1,
    final diameter=lineBore + 2*lineWall, final wall=lineWall, final length=lineLength,
    final position={tubeCentre[1]/2, tubeEnd - lineBore/2 - lineWall, tubeCentre[3]}, final direction={1, 0, 0})
    "oil line from a wax tube to the axis: seamless, for {ratedPressure}";
  Parts.Bought hosePart(
    final item=Parts.Item.fixings, final carrier=Parts.Carrier.both, final count=if lineLength > 0 then 1 else 0)
    "hose from the oil line to its cylinder: DN 2, for {ratedPressure}, with a bleed screw";
  Parts.Bulk oilPart(final item=Parts.Item.oil, final carrier=Parts.Carrier.both, final mass=oilMass, final turningMass=0)
    "oil between the wax and its piston: ISO VG 15";
  Parts.Bought cylinderPart(
    final item=Parts.Item.cylinder, final carrier=Parts.Carrier.head, final mass=Constants.steelDensity*2*swept,
    final count=1, final amount(unit="m3")=swept, final diameter=min(2*bore, 2*rodHeight), final length=travel + 4*bore,
    final position={barrelEnd + travel/2 + 2*bore, station, direction*rodHeight}, final direction={1, 0, 0})
    "cylinder: plunger of {bore}, stroke {travel}, for {ratedPressure}";
  Parts.Slider plungerPart(
    final item=Parts.Item.unpriced, final carrier=Parts.Carrier.head, final amount(unit="1")=1, final meshes=false, final travel=rackTravel,
    final diameter=min(bore, rackHeight), final length=leverArm*swing,
    final position={-(rackLength + leverArm*swing)/2, station, direction*rodHeight}, final direction={1, 0, 0}) "tip of a cylinder's plunger";
  Parts.Slider toothedRackPart(
    final item=Parts.Item.gear, final carrier=Parts.Carrier.head, final mass=rackMass, final travel=rackTravel,
    final width=faceWidth, final thickness=rackHeight, final length=rackLength,
    final position={0, station, direction*rodHeight}, final direction={1, 0, 0}) "toothed rack: module {toothModule}, 20 deg, hardened";
  Parts.Bought springPart(
    final item=Parts.Item.spring, final carrier=Parts.Carrier.head, final mass=springMass, final count=1,
    final amount(unit="kg")=springMass, final diameter=springDiameter, final length=springEnd - rackLength/2,
    final position={(springEnd + rackLength/2)/2, station, direction*springHeight}, final direction={1, 0, 0})
    "return spring: compression, on a guide rod, {springForce} at {springLength}, and {fullSpringForce} when {travel} shorter";

  input Units.Length drift = 0 "How far the barrel has moved back with its carriage: the mean stroke of both cylinders";
  Units.Length rackTravel = direction*leverArm*flange.phi "Travel of the toothed rack";
  Interfaces.HeatPort port annotation (Placement(transformation(extent={{-110,-10},{-90,10}})));
  Interfaces.Flange flange "The tracker's axis" annotation (Placement(transformation(extent={{90,-10},{110,10}})));
  Units.Temperature T(start=293.15, nominal=300, stateSelect=StateSelect.prefer) "Temperature of tube and fin";
  Units.Ratio molten(start=0, nominal=1) "Share of the wax that has melted";
  Units.Ratio progress = Functions.clip((T - meltStart - meltShift*pressure)/meltRange, 0, 1) "Place in the melting range";
  Units.Length stroke = volume*((1 - loss)*(swell*molten + expansion*max(T - meltStart, 0)) - loss)/area "Travel of the piston";
  Units.Force force "Push of the piston on its rack, less that of the spring";
  Units.Pressure pressure "Pressure in the wax";
  Units.Torque friction = leverArm*Hydraulics.sealForce(bore, sealDrag, sealFriction, pressure) "Friction of the seal, for the pivot to bear";
  Units.Caution bursting = max(pressure, greatestForce/area)/ratedPressure
    "Warning above 1: the wax cylinder's pressure can pass its rating. Widen the bore, or weaken springPreload.";
  Units.Caution buckling = 3*greatestForce*travel^2/(Constants.pi^3*steelModulus*bore^4/64)
    "Warning above 1: the wax piston's stroke is so long for its bore that its rod may buckle. Widen the bore, or use less wax.";
  Units.Caution stripping = fullSpringForce/(toothStress*0.3*faceWidth*toothModule)
    "Warning above 1: the pinion is too small for its teeth to bear the wax piston's force. Raise leverArm, or narrow the bore.";
  Units.Caution noSuchWax = meltRange/widestGrade
    "Warning above 1: no common grade of wax melts over more than 20 K. Lower meltRange, or check your blend's curve.";
protected
  constant Units.Density density = 900;
  constant Units.Ratio swell = 0.13 "Growth of paraffin as it melts";
  constant Units.ExpansionCoefficient expansion = 7e-4 "Its growth in volume once it is soft";
  constant Units.Pressure bulkModulus = 1.5e9;
  constant Real meltShift(final unit="K/Pa") = 0.25e-6 "By Clausius and Clapeyron, from swell and latentHeat";
  constant Real latentHeat(final unit="J/kg") = 180e3;
  constant Real conductivity(final unit="W/(m.K)") = 0.2;
  constant Units.SpecificHeatCapacity heatWax = 2100;
  constant Units.SpecificHeatCapacity heatSteel = 470;
  constant Units.TemperatureDifference widestGrade = 20;
  constant Units.Temperature hottest = 393.15;
  constant Units.Stress allowedStress = 165e6;
  constant Units.Stress toothStress = 300e6 "Allowed in a hardened tooth";
  constant Units.Stress steelModulus = 210e9;
  constant Real springEnergy(final unit="J/kg") = 143 "What a steel coil holds at a shear stress of 600 MPa";
  constant Units.Length thinnestWall = 0.001;
  constant Units.Length lineBore = 0.003;
  constant Units.Length lineWall = 0.0015;
  constant Units.Density oilDensity = 870;
  constant Units.Force endless = 1e12;
  constant Units.Ratio springIndex = 8 "Diameter of the coil over that of its wire";
  constant Units.Stress springStress = 600e6;
  parameter Units.Length unplaced = -1000;
  parameter Units.Thickness springWire = max(sqrt(8*springIndex*fullSpringForce/(Constants.pi*springStress)), thinnestWall);
  parameter Units.Length rodHeight = leverArm + rackHeight/2;
  parameter Units.Length springHeight = max(rodHeight, springDiameter/2 + 0.002);
  parameter Units.Length tubeEnd = tubeCentre[2] - tubeLength/2;
  parameter Units.Volume volume = waxMass/density;
  parameter Units.Area area = Constants.pi/4*bore^2;
  parameter Units.Length tubeBore = sqrt(4*volume/(Constants.pi*tubeLength));
  parameter Units.Length tubeWall = max(ratedPressure*tubeBore/(2*allowedStress), thinnestWall);
  parameter Units.Force greatestForce = 3*springForce "Against both springs at the end of their travel";
  parameter Units.Time meltTime = max(waxMass*latentHeat/(8*Constants.pi*conductivity*tubeLength*meltRange), Constants.stickTime)
    "Time that heat takes to melt its way to the tube's middle";
  Units.Force spring = springForce*max(1 + drift/(2*travel), 0);
  Units.Force lift = if springForce > 0 then spring else endless "Force at which a piston leaves its wax";
initial equation
  molten = Functions.softStep(T - meltStart - meltShift*springForce/area, meltRange);
equation
  port.T = T;
  (waxMass*heatWax + tubeMass*heatSteel + finCapacity)*der(T) + waxMass*latentHeat*der(molten) = port.Q_flow;
  meltTime*der(molten) = Functions.softStep(progress, 1) - molten;
  force = Functions.clip(seriesStiffness*(stroke - drift - rackTravel), -lift, lift);
  pressure = max(force + spring, 0)/area;
  flange.tau = -direction*leverArm*force;
  annotation (
    Icon(graphics={
      Rectangle(extent={{-90,40},{30,-40}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-90,40},{-20,-40}}, fillColor={255,230,160}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-20,40},{-5,-40}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Line(points={{-5,0},{100,0}}, thickness=1),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>The wax fills a steel tube along a fin. Solid wax would block a line, so it pushes oil through a diaphragm, and the oil drives the piston.
The piston pushes a toothed rack against a return spring. Two such cylinders stand on a <a href=\"modelica://SolarTrackers.Thermal.WaxCarriage\">carriage</a>.</p>
<h4>Equations</h4>
<p>The molten share f follows a smooth step across the melting range, late by the time that heat takes to soak in. Pressure raises that range
by 0.25 K/MPa.</p>
<p>The stroke is s = V (0.13 f + &beta; (T &minus; <code>meltStart</code>)) / A, for the wax's volume V and the piston's area A.</p>
<p>Link and wax are springs in series, so the force on the toothed rack is k (s &minus; <code>drift</code> &minus; r &phi;), where r is <code>leverArm</code>.</p>
<p>Wax cannot pull, so that force is limited to the spring's, which grows by half over the whole travel. Above it the piston lifts off and the axis
gives way. That is why neither a gale nor a stop can burst the cylinder.</p>
<p>The rod is checked by Euler's load with a margin of 3. The pinion has 16 teeth, and is checked by Lewis's formula at 300 MPa.</p>
<h4>Assumptions</h4>
<ul>
<li>The wax has 900 kg/m&sup3;, a latent heat of 180 kJ/kg, &beta; = 0.0007 /K once it is soft, a bulk modulus of 1.5 GPa and a conductivity of 0.2 W/(m K).</li>
<li>It melts and freezes along one curve, with no supercooling.</li>
<li>The oil is rigid: <code>stiffness</code> stands for the line, the hose and the teeth.</li>
<li>The seal rubs with <code>sealDrag</code> round its bore, and with the share <code>sealFriction</code> of the piston's force.</li>
</ul>
<h4>Source</h4>
<p>The concept is that of Eastwood (2003, section 5.2). The properties are typical of paraffins, and not those of one product.</p>
</html>"));
end WaxCylinder;
