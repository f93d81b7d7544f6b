within SolarTrackers.Refrigerant;
model Canister "A sealed steel tube of boiling refrigerant on one edge of a rack"
  extends PartialSaturated;
  parameter Units.Length diameter(min=0.005) = 0.06 "Inside diameter" annotation (Dialog(group="Canister"));
  parameter Units.Length length(min=0.05) = 1.5 "Length, along the axis" annotation (Dialog(group="Canister"));
  parameter Units.Thickness wallThickness(min=1e-4) = 0.0015 "Thickness of the wall" annotation (Dialog(group="Canister"));
  parameter Units.Ratio charge(min=0.001, max=1) = 0.4 "Share of the volume that is liquid at the start, at 20 degC"
    annotation (Dialog(group="Canister"));
  parameter Units.Ratio chargeLoss(min=0, max=0.99) = 0 "Share of that refrigerant that has since leaked away"
    annotation (Dialog(group="Canister"));
  parameter Units.Length offset = 0.8 "Distance west of the axis; negative for the east canister"
    annotation (Dialog(group="Mounting"));
  parameter Units.Angle axisTilt(min=0, max=Constants.pi/2) = 0 "Tilt of the axis from the horizontal"
    annotation (Dialog(group="Mounting"));
  final parameter Units.Volume volume = Constants.pi/4*diameter^2*length "Inside volume";
  final parameter Units.Mass filledMass = volume*(charge*liquidAt20 + (1 - charge)*vapourAt20) "Mass of the refrigerant as filled";
  final parameter Units.Mass startMass = (1 - chargeLoss)*filledMass "Refrigerant at the start";
  final parameter Units.Mass shellMass = Constants.steelDensity*Constants.pi*diameter*(length + diameter)*wallThickness
    "Mass of the empty canister, whose ends are twice as thick as its wall";
  final parameter Units.Torque bendingLimit = max(allowedStress - standstillPressure*diameter/(4*wallThickness), 0)*Constants.pi/4*diameter^2*wallThickness
    "Bending moment that the wall bears, on top of the pressure";
  final parameter Units.Thickness outsideDiameter = diameter + 2*wallThickness "Outside diameter";
  final parameter Units.Pressure designPressure = standstillPressure "Absolute pressure at 63 degC, which a black tube reaches in still air";

  Parts.Bulk refrigerantPart(
    final item=Parts.Item.refrigerant, final carrier=Parts.Carrier.rack, final mass=startMass, final amount=filledMass)
    "refrigerant: {filledMass} for this canister, of the kind that the set-up steps name";
  Parts.Tube shellPart(
    final item=Parts.Item.pressureVessel, final carrier=Parts.Carrier.rack, final mass=shellMass, final count=1,
    final diameter=outsideDiameter, final wall=wallThickness, final length=length)
    "canister: steel, painted black, for {designPressure}, with ends twice as thick as its wall";

  input Units.Angle tilt = axisTilt "Tilt of the axis now, where it is reset with the seasons";

  Interfaces.HeatPort wall annotation (Placement(transformation(extent={{-110,-10},{-90,10}})));
  Interfaces.Flange flange "The tracker's axis" annotation (Placement(transformation(extent={{90,-10},{110,10}})));
  Port port "Outlet, at the lowest point" annotation (Placement(transformation(extent={{-10,-110},{10,-90}})));
  Units.Mass m(start=startMass, fixed=true, nominal=10) "Refrigerant, as liquid and vapour";
  Units.Pressure p "Absolute pressure of the vapour";
  Units.Ratio fill "Share of the volume that is liquid";
  Units.Ratio saturated "Pressure over vapour pressure: 1 while there is liquid, less once the canister is dry";
  Units.Caution overstressed = max(p, standstillPressure)*diameter/(2*wallThickness*allowedStress)
    "Warning above 1: the canister's hoop stress passes 140 MPa, in this run or standing at 63 degC. Raise wallThickness.";
  Units.Caution thinWalled = diameter/wallThickness/150
    "Warning above 1: the canister is over 150 walls wide, too thin to weld and handle. Raise wallThickness.";
protected
  constant Units.Stress allowedStress = 140e6;
  constant Real steelHeat(final unit="J/(m3.K)") = 7800*470;
  constant Units.Stress steelYield = 250e6;
  parameter Units.Temperature hottest = min(363.15, criticalTemperature - 10);
  constant Units.Pressure squeeze = 2e7 "Rise of pressure for a unit of fill, once the canister is full";
  constant Units.Ratio full = 0.97;
  Units.Ratio load "Contents over the vapour that the volume can hold";
  Units.Ratio wet "1 while liquid is left to boil";
equation
  load = m/(vapourDensity*volume);
  saturated = load/sqrt(sqrt(sqrt(1 + load^8)));
  wet = saturated^9;
  fill = vapourDensity*(load - saturated)/(liquidDensity - vapourDensity);
  p = saturated*vapourPressure + squeeze*max(fill - full, 0);

  der(m) = port.m_flow;
  (Constants.pi*diameter*length*wallThickness*steelHeat + m*liquidHeat + wet*(1 - fill)*volume*vapourSlope*latentHeat)*der(T)
    = wall.Q_flow + wet*latentHeat*vapourDensity/liquidDensity*port.m_flow;
  wall.T = T;

  port.p = p + liquidDensity*Constants.g*(fill*(diameter*cos(tilt) + length*abs(sin(tilt))) - offset*cos(tilt)*sin(flange.phi));
  flange.tau = -m*Constants.g*offset*cos(tilt)*cos(flange.phi);

  assert(T < hottest, getInstanceName()
    + ": the refrigerant passes 90 degC, or is within 10 K of its critical point. Let less sun on the canister, or more wind.");
  assert(p*diameter/(2*wallThickness) < steelYield, getInstanceName()
    + ": the pressure bursts the wall. Make it thicker, or lower the charge so that the liquid has room to expand.");
  annotation (
    Icon(graphics={
      Rectangle(extent={{-80,50},{80,-50}}, radius=40, fillColor={235,245,255}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-72,-5},{72,-45}}, radius=20, lineColor={0,127,255}, fillColor={0,127,255}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-40,20},{-28,8}}, lineColor={0,127,255}),
      Ellipse(extent={{-4,34},{8,22}}, lineColor={0,127,255}),
      Ellipse(extent={{30,20},{42,8}}, lineColor={0,127,255}),
      Line(points={{0,-50},{0,-100}}, color={0,127,255}),
      Line(points={{-100,0},{-80,0}}, color={191,0,0}),
      Line(points={{80,0},{100,0}}),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255}),
      Text(extent={{-100,-47},{-100,-73}}, textString="heat", textColor={95,95,95}),
      Text(extent={{100,-47},{100,-73}}, textString="axis", textColor={95,95,95}),
      Text(extent={{14,-83},{14,-109}}, textString="liquid", textColor={95,95,95}, horizontalAlignment=TextAlignment.Left)}),
    Documentation(info="<html>
<p><img src=\"modelica://SolarTrackers/Resources/Images/Canister.svg\" alt=\"Two canisters on a rack, joined by a tube\"/></p>
<h4>Equations</h4>
<p>Wall, liquid and vapour have one temperature. While there is liquid the pressure is the vapour pressure. Once the
canister runs dry it falls in proportion to the vapour that is left, which stops the outflow; the two laws are joined
by x / (1 + x<sup>8</sup>)<sup>1/8</sup>. A canister that is 97 % full takes no more.</p>
<p>Heat warms the wall and the contents, and boils the vapour that a higher temperature or a falling level calls for:</p>
<p>(C<sub>wall</sub> + m c + V<sub>v</sub> h<sub>fg</sub> d&rho;<sub>v</sub>/dT) T' = Q + h<sub>fg</sub> (&rho;<sub>v</sub> / &rho;<sub>l</sub>) m'.</p>
<p>The torque is the contents' weight, m g &middot; offset &middot; cos(tilt) cos &phi;.</p>
<h4>Assumptions</h4>
<p>The liquid's depth is taken
as proportional to the fill, its heat capacity as constant, and the tube as full of liquid: vapour that bubbles through
it from a dry canister is not modelled. The tracker adds <code>shellMass</code> and the contents to its own mass and inertia.</p>
<h4>Source</h4>
<p>Eastwood (2003, section 4.2) describes the mechanism. The properties are those of <a href=\"modelica://SolarTrackers.Fluids\">Fluids</a>.</p>
</html>"));
end Canister;
