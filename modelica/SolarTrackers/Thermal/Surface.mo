within SolarTrackers.Thermal;
model Surface "An outdoor surface: absorbs sunlight, loses heat by convection and radiation"
  parameter Units.Area absorbingArea(min=0) = 1 "Area on which the irradiance falls" annotation (Dialog(group="Sunlight"));
  parameter Units.Area area(min=0) = 2 "Area that loses heat" annotation (Dialog(group="Heat loss"));
  parameter Units.Ratio absorptance(min=0, max=1) = 0.96 "Absorptance for sunlight" annotation (Dialog(group="Sunlight"));
  parameter Units.Ratio emissivity(min=0, max=1) = 0.9 "Emissivity, averaged over the area" annotation (Dialog(group="Heat loss"));
  parameter Units.Ratio shelter(min=0, max=1) = 0 "Fraction of the wind that a cover keeps off the surface"
    annotation (Dialog(group="Heat loss"));
  final parameter Units.Ratio transmittance = clearness^skins "Share of the sunlight that reaches the surface";
  final parameter Units.Area coverArea = skins*area "Area of the clear cover";
  final parameter Units.Thickness coverThickness = 0.001 "Thickness of each skin";
  final parameter Units.Mass coverMass = coverWeight*coverArea "Mass of the cover";

  Parts.Bought coverPart(
    final item=Parts.Item.glazing, carrier=usualCarrier, final mass=coverMass, final count=1,
    final amount(unit="m2")=coverArea) "clear cover: {coverArea} of UV-stable polycarbonate, {coverThickness} thick";

  Interfaces.SkyInput sky annotation (Placement(transformation(extent={{-120,-10},{-100,10}})));
  Interfaces.RealInput irradiance(unit="W/m2") "Sunlight on the absorbing area"
    annotation (Placement(transformation(origin={0,110}, extent={{-10,-10},{10,10}}, rotation=-90)));
  Interfaces.HeatPort port "The body behind the surface" annotation (Placement(transformation(extent={{90,-10},{110,10}})));
protected
  parameter Parts.Carrier usualCarrier = Parts.Carrier.rack;
  constant Units.HeatTransferCoefficient stillAir = 5.7;
  constant Real perWindSpeed(final unit="W.s/(m3.K)") = 3.8;
  constant Units.Ratio clearness = 0.85 "Of a curved sheet of polycarbonate, with some dust";
  parameter Units.Ratio skins = max(shelter/oneSkin, shelter/max(1 - shelter, 0.02)*(1 - oneSkin)/oneSkin) "Layers of cover that so much shelter takes";
  constant Units.Ratio oneSkin = 0.8 "Shelter that one closed skin gives";
  constant Real coverWeight(final unit="kg/m2") = 1.2 "Of a sheet 1 mm thick";
equation
  port.Q_flow = area*((stillAir + perWindSpeed*(1 - shelter)*sky.windSpeed)*(port.T - sky.T)
    + emissivity*Constants.sigma*(port.T^4 - sky.T^4)) - transmittance*absorptance*absorbingArea*irradiance;
  annotation (
    Icon(graphics={
      Rectangle(extent={{40,80},{60,-80}}, fillColor={40,40,40}, fillPattern=FillPattern.Solid),
      Line(points={{60,0},{100,0}}, color={191,0,0}),
      Line(points={{0,100},{0,70},{38,35}}, color={230,140,0}, arrow={Arrow.None,Arrow.Filled}),
      Line(points={{35,0},{15,10},{-5,-10},{-25,10},{-45,0},{-75,0}}, color={191,0,0}, arrow={Arrow.None,Arrow.Filled}),
      Line(points={{35,-50},{15,-40},{-5,-60},{-25,-40},{-45,-50},{-75,-50}}, color={191,0,0}, arrow={Arrow.None,Arrow.Filled}),
      Text(extent={{0,-100},{0,-140}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<h4>Equations</h4>
<p>The heat into the body is Q = &tau; &alpha; A<sub>abs</sub> G &minus; A h (T &minus; T<sub>air</sub>) &minus;
A &epsilon; &sigma; (T<sup>4</sup> &minus; T<sub>air</sub><sup>4</sup>), with h = 5.7 + 3.8 (1 &minus; <code>shelter</code>) v in W/(m&sup2; K).</p>
<p>Any <code>shelter</code> takes a cover. A tracker that turns the surface adds <code>coverMass</code> to what turns, and places the cover
by a modifier on <code>coverPart</code>.</p>
<h4>Assumptions</h4>
<ul>
<li>The sky and the ground radiate at the air's temperature.</li>
<li>One closed skin of clear sheet passes &tau; = 0.85 of the light, and keeps off 80 % of the wind. A part of one keeps off its share.</li>
<li>More shelter takes further skins, each with the same resistance, mass and loss of light: 2.25 for 90 %, and 12.5 at most.</li>
</ul>
<h4>Source</h4>
<p>The coefficient h is McAdams's for a flat plate.</p>
</html>"));
end Surface;
