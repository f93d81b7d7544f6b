within SolarTrackers.Hydraulics;
model SpringReturnCylinder "Single-acting cylinder: oil extends it, a preloaded spring brings it back"
  extends PartialSpringReturn;
  parameter Units.Force preload(min=0) = 500 "Force of the spring with the piston home" annotation (Dialog(group="Cylinder"));
  final parameter Units.Length compression = stroke + preload/max(springRate, slackest) "Compression of the spring at full stroke";
  final parameter Units.Mass springMass = 2*Constants.steelShearModulus*Constants.steelDensity*(preload + springRate*stroke)*compression/springStress^2
    "Mass of the return spring";
  final parameter Units.Thickness wireDiameter = sqrt(8*coilIndex*max(preload + springRate*stroke, slightest)/(Constants.pi*springStress))
    "Diameter of the spring's wire";
  final parameter Units.Thickness coilDiameter = coilIndex*wireDiameter "Mean diameter of its coils";
  final parameter Units.Ratio coils = Constants.steelShearModulus*wireDiameter/(8*coilIndex^3*max(springRate, slackest)) "Number of its active coils";
  final parameter Units.Length homeLength = 1.1*(coils + 2)*wireDiameter + stroke "Its length with the piston home";
  final parameter Units.Length freeLength = homeLength - stroke + compression "Its length without load";
  final parameter Units.Energy springEnergy = (preload + springRate*stroke)*compression/2 "What it stores at full stroke";
  final parameter Units.Volume swept = pistonArea*stroke "Volume that the piston sweeps";
  final parameter Units.Force bucklingLoad = Constants.pi^3*rodModulus*(bore/2)^4/(64*(2*stroke)^2) "Force that buckles the rod";
  final parameter Units.TranslationalStiffness stiffness = bulkModulus*pistonArea/stroke + springRate "Stiffness of the rod on shut-in oil";

  Parts.Bought springPart(
    final item=Parts.Item.spring, final carrier=Parts.Carrier.head, final mass=springMass, final count=1,
    final amount(unit="kg")=springMass, final diameter=coilDiameter + wireDiameter, final length=homeLength - stroke/2)
    "return spring: {springRate}, free length {freeLength}; {coils} active coils of {wireDiameter} wire, on a mean diameter of {coilDiameter}";
  Parts.Bought cylinderPart(
    final item=Parts.Item.cylinder, final carrier=Parts.Carrier.head, final mass=0, final count=1,
    final amount(unit="m3")=swept, final diameter=1.25*bore, final length=stroke + bore/2 + 0.06)
    "cylinder: single-acting, for oil, bore {bore}, stroke {stroke}, rated for {ratedPressure}, with a low-friction seal and a drain";
  Parts.Hazard loadedSpring
    "The return spring stores up to {springEnergy}, and still pushes with {preload} when the oil has no pressure. Release it only with a threaded rod.";

  Interfaces.OilPort port annotation (Placement(transformation(extent={{-90,-110},{-70,-90}})));
  Interfaces.OilPort drain "Takes the oil that leaks" annotation (Placement(transformation(extent={{-10,-110},{10,-90}})));
  Interfaces.LinearFlange rod "At 0 with the piston home" annotation (Placement(transformation(extent={{90,-10},{110,10}})));
  Units.Pressure p(nominal=1e6, stateSelect=StateSelect.prefer) "Pressure in the chamber"
    annotation (Dialog(tab="Initialization", showStartAttribute=true));
  Units.Velocity v = der(rod.s) "Speed of the piston";
  Units.Volume oil = pistonArea*rod.s + compliance*p "Oil beyond what fills it at home without pressure";
  Units.Force spring = preload + springRate*rod.s "Force of the spring";
  Units.Caution cavitating = max(-p/Constants.atmosphere, 0)
    "Warning above 1: the load pulls the piston off its oil, which the model cannot follow. Use a larger bore, stroke or preload.";
  Units.Caution overpressed = p/ratedPressure "Warning above 1: the oil passes ratedPressure. Use a larger bore or stroke, or less gas pressure.";
  Units.Caution springTooLong = compression/springTravel
    "Warning above 1: the spring must be compressed by more than springTravel. Raise springRate, or lower its preload.";
protected
  constant Units.Stress springStress = 600e6 "Shear stress in the spring's wire at full stroke";
  constant Units.Ratio coilIndex = 9 "Mean diameter of the coils over that of the wire";
  constant Units.Force slightest = 1e-3;
  constant Units.Stress rodModulus = 205e9;
  constant Units.TranslationalStiffness slackest = 1;
  constant Units.Length lever = 0.02 "Turns the library's angular bands into linear ones";
  constant Real endModulus(final unit="N/m3") = 1e10 "Stiffness of a stroke end over the piston's area: 0.01 mm a bar";
  parameter Real compliance(final unit="m3/Pa") = pistonArea*stroke/bulkModulus;
  Units.Force ends "Force of the stroke ends against extension";
equation
  port.p = p;
  drain.q = -leakage*(p - drain.p);
  compliance*der(p) = port.q + drain.q - pistonArea*v;
  ends = endModulus*pistonArea*(max(rod.s - stroke, 0)*max(1 + v/(lever*Constants.reboundSpeed), 0)
    - max(-rod.s, 0)*max(1 - v/(lever*Constants.reboundSpeed), 0));
  rod.f = (spring - pistonArea*p) + (ends + sealForce(bore, sealDrag, sealFriction, p)*Functions.softSign(v, lever*Constants.creepSpeed));
  annotation (
    Icon(graphics={
      Rectangle(extent={{-95,45},{70,-45}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-95,45},{-55,-45}}, fillColor={255,215,170}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-55,45},{-40,-45}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-40,6},{100,-6}}, fillColor={192,192,192}, fillPattern=FillPattern.Solid),
      Line(points={{-40,-38},{-22,38},{-4,-38},{14,38},{32,-38},{50,38},{70,-38}}),
      Line(points={{-80,-45},{-80,-100}}),
      Line(points={{-47,-45},{-47,-70},{0,-70},{0,-100}}, pattern=LinePattern.Dash),
      Text(extent={{0,110},{0,70}}, textString="%name", textColor={0,0,255}),
      Text(extent={{-66,-83},{-66,-109}}, textString="oil", textColor={95,95,95}, horizontalAlignment=TextAlignment.Left),
      Text(extent={{14,-83},{14,-109}}, textString="drain", textColor={95,95,95}, horizontalAlignment=TextAlignment.Left),
      Text(extent={{100,39},{100,13}}, textString="rod", textColor={95,95,95})}),
    Documentation(info="<html>
<p><img src=\"modelica://SolarTrackers/Resources/Images/SpringReturnCylinder.svg\" alt=\"A piston between oil and a return spring\"/></p>
<p>Oil extends the rod, and a preloaded spring brings it back. Fix <code>p.start</code> on the Initialization tab, or give <code>p</code> an initial equation.</p>
<h4>Equations</h4>
<p>q = A v + (V / &beta;) dp/dt + &lambda; (p &minus; p<sub>drain</sub>),<br/>
rod force = p A &minus; preload &minus; k s &minus; friction &minus; force of the stroke ends.</p>
<p>The friction is that of <a href=\"modelica://SolarTrackers.Hydraulics.sealForce\">sealForce</a>. A coil of round wire stores &tau;&sup2; / 4 G for each unit of its volume, which
gives the spring's mass: a soft spring with a great preload is long and heavy. Its coils are nine wires in diameter, and a tenth of a wire
apart at full stroke.</p>
<h4>Assumptions</h4>
<ul>
<li>V is constant, and equal to the swept volume: half for the chamber and half for its pipe. The oil held is then linear in the
states, and is conserved exactly.</li>
<li>The piston has no mass; the load brings that. The stroke ends never pull.</li>
<li>Oil that leaks past the first seal leaves by the drain, and the spring's side is open to the air.</li>
<li>Friction is rounded near zero speed, but a piston on shut-in oil cannot creep, since the oil holds it.</li>
<li>The rod is half as thick as the bore, and buckles as a pinned strut of twice the stroke.</li>
</ul>
<h4>Source</h4>
<p>Equations 7 and 8 of Abu Hanieh (2016), with the dry friction and the stroke ends that the paper leaves out.</p>
<p>Example: <a href=\"modelica://SolarTrackers.Examples.Components.SpringReturnCylinder\">SpringReturnCylinder</a>.</p>
</html>"));
end SpringReturnCylinder;
