within SolarTrackers.Hydraulics;
model ViscousHose "Hose or pipe with a laminar pressure loss, and the compliance of its oil"
  parameter Units.Length length(min=0.01) = 2 "Length" annotation (Dialog(group="Hose"));
  parameter Units.Thickness diameter(min=1e-4) = 0.004 "Inside diameter" annotation (Dialog(group="Hose"));
  parameter Units.Stress bulkModulus(min=1e6) = 2e8 "Bulk modulus of the oil and the wall together; about 1000 MPa in a steel pipe"
    annotation (Dialog(group="Hose"));
  parameter Units.Pressure startPressure(min=0) = 0 "Pressure at the start" annotation (Dialog(tab="Initialization", group="Start"));
  final parameter Units.Volume volume = Constants.pi/4*diameter^2*length "Inside volume";

  Parts.Bulk oilPart(final item=Parts.Item.oil, final carrier=Parts.Carrier.ground, final mass=Oil.density*volume) "in a hose";

  input Units.KinematicViscosity viscosity = Oil.viscosity40 "Viscosity of the oil, such as a tracker's oilViscosity" annotation (Dialog(group="Oil"));
  Interfaces.OilPort inlet "Positive flow enters here" annotation (Placement(transformation(extent={{-110,-10},{-90,10}})));
  Interfaces.OilPort outlet "Positive flow leaves here" annotation (Placement(transformation(extent={{90,-10},{110,10}})));
  Units.Pressure p(start=startPressure, fixed=true, nominal=1e6, stateSelect=StateSelect.prefer) "Pressure in the middle"
    annotation (Dialog(tab="Initialization"));
  Units.Pressure dp = inlet.p - outlet.p "Pressure at the inlet less that at the outlet";
  Units.VolumeFlowRate q = (inlet.q - outlet.q)/2 "Mean flow from the inlet to the outlet";
  Units.Volume oil = volume*p/bulkModulus "Oil beyond what fills it without pressure";
  Units.Caution turbulent = 4*abs(q)/(Constants.pi*diameter*viscosity)/2300
    "Warning above 1: the flow in the hose is turbulent, so its loss is greater than the model's. Raise its diameter.";
protected
  Real resistance(final unit="Pa.s/m3") = 128*Oil.density*viscosity*length/(Constants.pi*diameter^4);
equation
  inlet.q = 2*(inlet.p - p)/resistance;
  outlet.q = 2*(outlet.p - p)/resistance;
  volume/bulkModulus*der(p) = inlet.q + outlet.q;
  annotation (
    Icon(graphics={
      Line(points={{-90,0},{-60,0},{-35,75},{35,-75},{60,0},{90,0}}, color={170,85,0}, smooth=Smooth.Bezier, thickness=2),
      Rectangle(extent={{-92,12},{-68,-12}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{68,12},{92,-12}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Text(extent={{0,110},{0,70}}, textString="%name", textColor={0,0,255}),
      Text(extent={{-100,-15},{-100,-41}}, textString="in", textColor={95,95,95}),
      Text(extent={{100,-15},{100,-41}}, textString="out", textColor={95,95,95})}),
    Documentation(info="<html>
<p><img src=\"modelica://SolarTrackers/Resources/Images/ViscousHose.svg\" alt=\"Laminar flow in a hose\"/></p>
<p>A hose or a pipe that is long or narrow enough for its friction to matter. For a volume with no loss, use <a href=\"modelica://SolarTrackers.Hydraulics.Hose\">Hose</a>.</p>
<h4>Equations</h4>
<p>In steady flow, &Delta;p = R q, with R = 128 &rho; &nu; L / (&pi; d<sup>4</sup>).</p>
<p>Half of R lies on each side of the hose's volume V, whose pressure follows (V / &beta;) dp/dt = q<sub>in</sub> &minus; q<sub>out</sub>.</p>
<h4>Assumptions</h4>
<ul>
<li>The flow is laminar. Above a Reynolds number of 2300 there is a warning.</li>
<li>Fittings and bends add no loss, and the oil has no inertia.</li>
<li>The oil in the hose is on the parts list, but the hose itself is not.</li>
</ul>
<h4>Source</h4>
<p>The Hagen-Poiseuille law. Abu Hanieh (2016) closes with the question of friction in the piping.</p>
<p>Example: <a href=\"modelica://SolarTrackers.Examples.Components.ViscousHose\">ViscousHose</a>.</p>
</html>"));
end ViscousHose;
