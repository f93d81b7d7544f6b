within SolarTrackers.Examples;
partial model PartialClearDay "A clear day, wired to any tracker"
  extends Icons.Example;
  Environment.ClearDay weather annotation (Placement(transformation(extent={{-180,-50},{-80,50}})));
  replaceable BaseClasses.PartialRack tracker annotation (Placement(transformation(extent={{-20,-50},{80,50}})));
  Environment.LightMeter light(
    latitude=weather.latitude,
    sunEast=weather.sunEast,
    sunNorth=weather.sunNorth,
    sunUp=weather.sunUp,
    dni=weather.dni,
    dhi=weather.dhi,
    ghi=weather.ghi) annotation (Placement(transformation(extent={{150,-5},{200,45}})));
  Interfaces.RealOutput angle(unit="rad", displayUnit="deg") "Angle of the axis, negative toward the east"
    annotation (Placement(transformation(extent={{222,62},{238,78}}), iconTransformation(extent={{100,32},{116,48}})));
  Interfaces.RealOutput idealAngle(unit="rad", displayUnit="deg") "Angle within the stops that faces the sun best"
    annotation (Placement(transformation(extent={{222,87},{238,103}}), iconTransformation(extent={{100,72},{116,88}})));
  Interfaces.RealOutput irradiance(unit="W/m2") "Light on the panel"
    annotation (Placement(transformation(extent={{223,28},{237,42}}), iconTransformation(extent={{100,-8},{116,8}})));
  Interfaces.RealOutput fixedIrradiance(unit="W/m2") "Light on a fixed panel that is tilted by the latitude"
    annotation (Placement(transformation(extent={{223,13},{237,27}}), iconTransformation(extent={{100,-48},{116,-32}})));
  Interfaces.RealOutput gain(unit="1") "How much more light the tracker has had than that panel; its last value is the day's"
    annotation (Placement(transformation(extent={{223,-2},{237,12}}), iconTransformation(extent={{100,-88},{116,-72}})));
  output Units.Angle sunAngle = atan2(tracker.site.sky.sunWest, tracker.site.sky.sunNoon)
    "Angle of the axis that would face the sun best, stops or no stops";
protected
  constant Units.Ratio twilight = 0.01 "Sine of the sun's elevation over which the ideal angle fades to zero for the night";
  Units.Angle bestAngle = Functions.clip(Functions.softStep(weather.sunUp + twilight, twilight)*sunAngle, tracker.minAngle, tracker.maxAngle);
  Interfaces.Expression idealAngleValue(y(unit="rad")=bestAngle) annotation (Placement(transformation(extent={{150,87},{200,103}})));
equation
  connect(weather.sunEast, tracker.sunEast) annotation (Line(points={{-76,50},{-24,50}}, color={0,0,127}));
  connect(weather.sunNorth, tracker.sunNorth) annotation (Line(points={{-76,40},{-24,40}}, color={0,0,127}));
  connect(weather.sunUp, tracker.sunUp) annotation (Line(points={{-76,30},{-24,30}}, color={0,0,127}));
  connect(weather.dni, tracker.dni) annotation (Line(points={{-76,20},{-24,20}}, color={0,0,127}));
  connect(weather.dhi, tracker.dhi) annotation (Line(points={{-76,10},{-24,10}}, color={0,0,127}));
  connect(weather.ghi, tracker.ghi) annotation (Line(points={{-76,0},{-24,0}}, color={0,0,127}));
  connect(weather.airTemperature, tracker.airTemperature) annotation (Line(points={{-76,-10},{-24,-10}}, color={0,0,127}));
  connect(weather.windEast, tracker.windEast) annotation (Line(points={{-76,-20},{-24,-20}}, color={0,0,127}));
  connect(weather.windNorth, tracker.windNorth) annotation (Line(points={{-76,-30},{-24,-30}}, color={0,0,127}));
  connect(weather.clockCos, tracker.clockCos) annotation (Line(points={{-76,-40},{-24,-40}}, color={0,0,127}));
  connect(weather.clockSin, tracker.clockSin) annotation (Line(points={{-76,-50},{-24,-50}}, color={0,0,127}));
  connect(tracker.angle, angle) annotation (Line(points={{84,40},{136,40},{136,70},{230,70}}, color={0,0,127}));
  connect(idealAngleValue.y, idealAngle) annotation (Line(points={{201.25,95},{230,95}}, color={0,0,127}));
  connect(tracker.normalEast, light.east) annotation (Line(points={{84,30},{148,30}}, color={0,0,127}));
  connect(tracker.normalNorth, light.north) annotation (Line(points={{84,20},{148,20}}, color={0,0,127}));
  connect(tracker.normalUp, light.up) annotation (Line(points={{84,10},{148,10}}, color={0,0,127}));
  connect(light.irradiance, irradiance) annotation (Line(points={{202,35},{230,35}}, color={0,0,127}));
  connect(light.fixedIrradiance, fixedIrradiance) annotation (Line(points={{202,20},{230,20}}, color={0,0,127}));
  connect(light.gain, gain) annotation (Line(points={{202,5},{230,5}}, color={0,0,127}));
  annotation (
    Diagram(coordinateSystem(extent={{-200,-80},{260,120}})),
    Documentation(
      figures={Figure(title="The day", identifier="day", preferred=true, plots={
        Plot(title="Angle", curves={Curve(y=angle, legend="Tracker"), Curve(y=idealAngle, legend="Ideal")}),
        Plot(title="Irradiance", curves={Curve(y=irradiance, legend="Tracker"), Curve(y=fixedIrradiance, legend="Fixed panel")}),
        Plot(title="Gain in light", curves={Curve(y=gain, legend="Since midnight")})})},
      info="<html>
<p>An example extends this model and redeclares <code>tracker</code>. If the tracker has shades or mirrors, the example gives their
<code>beamFactor</code> and <code>skyFactor</code> to <a href=\"modelica://SolarTrackers.Environment.LightMeter\">light</a>.</p>
<p>At night <code>idealAngle</code> is as near to zero as the stops allow. <code>sunAngle</code> knows no stops and no night: it goes once round
in a day.</p>
</html>"));
end PartialClearDay;
