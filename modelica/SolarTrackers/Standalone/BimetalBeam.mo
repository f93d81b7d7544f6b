within SolarTrackers.Standalone;
model BimetalBeam "One strip of the bimetal tracker behind its shade, in sun and wind: angle in, torque out"
  extends BaseClasses.PartialOutdoor;
  parameter Boolean onWest = false "The strip stands west of the axis, and bows east" annotation (Dialog(group="Strip"));
  parameter Units.Length stripLength(min=0.05, max=5) = 1.0 "Span" annotation (Dialog(group="Strip"));
  parameter Units.Length stripWidth(min=0.005, max=1) = 0.15 "Width" annotation (Dialog(group="Strip"));
  parameter Units.Thickness aluminiumThickness(min=1e-5, max=0.05) = 0.0012 "Thickness of the aluminium"
    annotation (Dialog(group="Strip"));
  parameter Units.Thickness steelThickness(min=1e-5, max=0.05) = 0.0012 "Thickness of the steel" annotation (Dialog(group="Strip"));
  parameter Units.Mass blockMass(min=0, max=100) = 4 "Mass of the block at mid-span" annotation (Dialog(group="Strip"));
  parameter Units.Stress aluminiumYield(min=1e6) = 240e6 "Yield stress of the aluminium" annotation (Dialog(group="Strength"));
  parameter Units.Stress steelYield(min=1e6) = 250e6 "Yield stress of the steel" annotation (Dialog(group="Strength"));
  parameter Units.Ratio absorptance(min=0, max=1) = 0.96 "Absorptance of the black face" annotation (Dialog(group="Sunlight"));
  parameter Units.Ratio emissivity(min=0, max=1) = 0.495 "Mean emissivity of the black face and the bright one"
    annotation (Dialog(group="Sunlight"));
  parameter Units.Ratio reflectorGain(min=0, max=3) = 0 "Extra beam that the shade reflects on the strip, as a fraction"
    annotation (Dialog(group="Sunlight"));
  parameter Units.Ratio shadeLeakage(min=0, max=1) = 0 "Fraction of the beam that passes the shade"
    annotation (Dialog(group="Sunlight"));
  parameter Units.Length panelWidth(min=0.01, max=30) = 0.35 "Size across the axis of the panel beside it" annotation (Dialog(group="Shades"));
  parameter Units.Thickness shadeSetback(min=0, max=5) = 0.25 "Gap between the panel's edge and the strip" annotation (Dialog(group="Shades"));

  Interfaces.RealInput angle(unit="rad", displayUnit="deg", start=0) "Angle of the axis that carries the strip"
    annotation (Dialog(tab="Advanced", group="Inputs before they are set"),
      Placement(transformation(extent={{-156,122},{-140,138}}), iconTransformation(origin={0,108}, extent={{-8,-8},{8,8}}, rotation=-90)));
  Interfaces.RealOutput torque(unit="N.m") "Torque on the axis, positive toward the west"
    annotation (Placement(transformation(extent={{166,52},{182,68}}), iconTransformation(extent={{100,52},{116,68}})));
  Interfaces.RealOutput temperature(unit="K", displayUnit="degC") "Temperature of the strip"
    annotation (Placement(transformation(extent={{166,12},{182,28}}), iconTransformation(extent={{100,12},{116,28}})));
  Interfaces.RealOutput deflection(unit="m", displayUnit="mm") "Travel of the block toward the aluminium's side"
    annotation (Placement(transformation(extent={{166,-28},{182,-12}}), iconTransformation(extent={{100,-28},{116,-12}})));
  Interfaces.RealOutput yieldRatio(unit="1") "Stress over yield stress, in the layer that is nearer to yielding"
    annotation (Placement(transformation(extent={{166,-68},{182,-52}}), iconTransformation(extent={{100,-68},{116,-52}})));

  Mechanics.HeldAxis axis annotation (Placement(transformation(extent={{20,120},{40,140}})));
  Environment.Shades shades(
    final reflectorGain=reflectorGain,
    final leakage=shadeLeakage,
    final height=stripWidth,
    final length=stripLength,
    final spans=1,
    final carried=2*(strip.mass + blockMass),
    final rise=stripWidth/2,
    final setback=shadeSetback,
    final panelWidth=panelWidth,
    final panelLength=stripLength)
    annotation (Placement(transformation(extent={{-30,30},{-10,50}})));
  Thermal.Surface surface(
    final absorbingArea=stripLength*stripWidth,
    final area=2*stripLength*stripWidth,
    final absorptance=absorptance,
    final emissivity=emissivity,
    final shelter=0) annotation (Placement(transformation(extent={{-30,-10},{-10,10}})));
  Thermal.BimetalBeam strip(
    final direction=if onWest then -1 else 1,
    final axisTilt=axisTilt,
    final armDroop=shades.droop,
    final windPressure=Constants.plateDrag*site.density/2*site.sky.windSpeed*(site.sky.windWest*cos(angle) - site.sky.windNoon*sin(angle)),
    final length=stripLength,
    final width=stripWidth,
    final aluminiumThickness=aluminiumThickness,
    final steelThickness=steelThickness,
    final blockMass=blockMass,
    final aluminiumYield=aluminiumYield,
    final steelYield=steelYield) annotation (Placement(transformation(extent={{20,-10},{40,10}})));
protected
  Units.Irradiance ownLight = if onWest then shades.west else shades.east;
  Interfaces.Expression light(y(unit="W/m2")=ownLight) annotation (Placement(transformation(extent={{20,14},{-10,26}})));
  Interfaces.Expression torqueValue(y(unit="N.m")=-strip.flange.tau) annotation (Placement(transformation(extent={{90,52},{150,68}})));
  Interfaces.Expression temperatureValue(y(unit="K")=strip.T) annotation (Placement(transformation(extent={{90,12},{150,28}})));
  Interfaces.Expression deflectionValue(y(unit="m")=strip.deflection) annotation (Placement(transformation(extent={{90,-28},{150,-12}})));
  Interfaces.Expression yieldRatioValue(y(unit="1")=strip.yieldRatio) annotation (Placement(transformation(extent={{90,-68},{150,-52}})));
initial equation
  strip.T = airTemperature;
equation
  connect(light.y, surface.irradiance) annotation (Line(points={{-10.75,20},{-20,20},{-20,11}}, color={0,0,127}));
  connect(site.sky, shades.sky) annotation (Line(points={{-69,0},{-38,0},{-38,40},{-31,40}}, color={230,140,0}));
  connect(site.sky, surface.sky) annotation (Line(points={{-69,0},{-31,0}}, color={230,140,0}));
  connect(surface.port, strip.port) annotation (Line(points={{-10,0},{20,0}}, color={191,0,0}));
  connect(angle, axis.angle) annotation (Line(points={{-148,130},{19,130}}, color={0,0,127}));
  connect(axis.flange, shades.flange) annotation (Line(points={{40,130},{48,130},{48,40},{-10,40}}, color={0,0,0}));
  connect(axis.flange, strip.flange) annotation (Line(points={{40,130},{48,130},{48,0},{40,0}}, color={0,0,0}));
  connect(torqueValue.y, torque) annotation (Line(points={{151.5,60},{174,60}}, color={0,0,127}));
  connect(temperatureValue.y, temperature) annotation (Line(points={{151.5,20},{174,20}}, color={0,0,127}));
  connect(deflectionValue.y, deflection) annotation (Line(points={{151.5,-20},{174,-20}}, color={0,0,127}));
  connect(yieldRatioValue.y, yieldRatio) annotation (Line(points={{151.5,-60},{174,-60}}, color={0,0,127}));
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={128,128,128}, fillColor={255,215,205}, fillPattern=FillPattern.Solid),
      Polygon(points={{-90,-30},{-60,10},{-25,24},{10,10},{40,-30},{28,-40},{2,-4},{-25,7},{-52,-4},{-78,-40},{-90,-30}},
        fillColor={191,0,0}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-45,60},{-5,22}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Text(extent={{0,-110},{0,-150}}, textString="%name", textColor={0,0,255}),
      Text(extent={{0,96},{0,80}}, textString="angle", textColor={95,95,95}),
      Text(extent={{96,68},{96,52}}, textString="torque", textColor={95,95,95}, horizontalAlignment=TextAlignment.Right),
      Text(extent={{96,28},{96,12}}, textString="T", textColor={95,95,95}, horizontalAlignment=TextAlignment.Right),
      Text(extent={{96,-8},{96,-24}}, textString="travel", textColor={95,95,95}, horizontalAlignment=TextAlignment.Right),
      Text(extent={{96,-52},{96,-68}}, textString="yield", textColor={95,95,95}, horizontalAlignment=TextAlignment.Right)}),
    Diagram(coordinateSystem(extent={{-170,-120},{200,160}})),
    Documentation(info="<html>
<p>The strip takes the light that the shade on its side lets through, and starts at the air's temperature. Its defaults
are those of the bimetal tracker. It is centred on the panel's plane. The torque follows the angle at once, by the
block's sag and lever. Add the masses of strip, block and shade to the body that carries them.</p>
<p>For a picture, the equations and the assumptions, see <a href=\"modelica://SolarTrackers.Thermal.BimetalBeam\">BimetalBeam</a>.</p>
</html>"));
end BimetalBeam;
