within SolarTrackers.BaseClasses;
partial model PartialOutdoor "A system that stands in the weather, on an axis"
  extends Interfaces.PartialWeatherInputs;
  parameter Units.Angle axisTilt(min=0, max=Constants.pi/2) = 0 "Tilt of the axis from the horizontal"
    annotation (Dialog(tab="Axis", group="Direction and height"));
  parameter Units.Angle axisAzimuth(min=0, max=2*Constants.pi) = 3.141592653589793 /* 180 deg */
    "Compass direction of the axis's low end: 180 deg is south" annotation (Dialog(tab="Axis", group="Direction and height"));
  parameter Units.Length axisHeight(min=0.05, max=100) = 1 "Height of the axis above the ground"
    annotation (Dialog(tab="Axis", group="Direction and height"));
  parameter Units.Ratio windExposure(min=0, max=3) = 1 "Factor on the wind speed: below 1 in shelter"
    annotation (Dialog(tab="Site", group="Site"));
  parameter Units.Length siteAltitude(min=-500, max=9000) = 0 "Height of the site above the sea; trackersim takes the weather's"
    annotation (Dialog(tab="Site", group="Site"));

  Environment.Site site(
    final axisTilt=axisTilt,
    final axisAzimuth=axisAzimuth,
    final height=axisHeight,
    final altitude=siteAltitude,
    final latitude=resetLatitude,
    final seasonalTilt=resetAngle,
    final verticalGusts=gustSlope,
    final exposure=windExposure) annotation (Placement(transformation(extent={{-90,-10},{-70,10}})));
protected
  parameter Units.Angle resetLatitude = 0 "For a system whose axis is reset with the seasons: its latitude";
  parameter Units.Angle resetAngle = 0 "And by how much";
  parameter Units.Ratio gustSlope = 0 "For a system that feels the wind's direction: see Site.verticalGusts";
equation
  connect(sunEast, site.sunEast) annotation (Line(points={{-148,100},{-94,100},{-94,10},{-90.8,10}}, color={0,0,127}));
  connect(sunNorth, site.sunNorth) annotation (Line(points={{-148,80},{-100,80},{-100,8},{-90.8,8}}, color={0,0,127}));
  connect(sunUp, site.sunUp) annotation (Line(points={{-148,60},{-106,60},{-106,6},{-90.8,6}}, color={0,0,127}));
  connect(dni, site.dni) annotation (Line(points={{-148,40},{-112,40},{-112,4},{-90.8,4}}, color={0,0,127}));
  connect(dhi, site.dhi) annotation (Line(points={{-148,20},{-118,20},{-118,2},{-90.8,2}}, color={0,0,127}));
  connect(ghi, site.ghi) annotation (Line(points={{-148,0},{-90.8,0}}, color={0,0,127}));
  connect(airTemperature, site.airTemperature)
    annotation (Line(points={{-148,-20},{-118,-20},{-118,-2},{-90.8,-2}}, color={0,0,127}));
  connect(windEast, site.windEast) annotation (Line(points={{-148,-40},{-112,-40},{-112,-4},{-90.8,-4}}, color={0,0,127}));
  connect(windNorth, site.windNorth) annotation (Line(points={{-148,-60},{-106,-60},{-106,-6},{-90.8,-6}}, color={0,0,127}));
  connect(clockCos, site.clockCos) annotation (Line(points={{-148,-80},{-100,-80},{-100,-8},{-90.8,-8}}, color={0,0,127}));
  connect(clockSin, site.clockSin) annotation (Line(points={{-148,-100},{-94,-100},{-94,-10},{-90.8,-10}}, color={0,0,127}));
  annotation (
    Icon(graphics={
      Text(extent={{-118,113},{-118,101}}, textString="sunEast", horizontalAlignment=TextAlignment.Right),
      Text(extent={{-118,93},{-118,81}}, textString="sunNorth", horizontalAlignment=TextAlignment.Right),
      Text(extent={{-118,73},{-118,61}}, textString="sunUp", horizontalAlignment=TextAlignment.Right),
      Text(extent={{-118,53},{-118,41}}, textString="dni", horizontalAlignment=TextAlignment.Right),
      Text(extent={{-118,33},{-118,21}}, textString="dhi", horizontalAlignment=TextAlignment.Right),
      Text(extent={{-118,13},{-118,1}}, textString="ghi", horizontalAlignment=TextAlignment.Right),
      Text(extent={{-118,-7},{-118,-19}}, textString="airTemperature", horizontalAlignment=TextAlignment.Right),
      Text(extent={{-118,-27},{-118,-39}}, textString="windEast", horizontalAlignment=TextAlignment.Right),
      Text(extent={{-118,-47},{-118,-59}}, textString="windNorth", horizontalAlignment=TextAlignment.Right),
      Text(extent={{-118,-67},{-118,-79}}, textString="clockCos", horizontalAlignment=TextAlignment.Right),
      Text(extent={{-118,-87},{-118,-99}}, textString="clockSin", horizontalAlignment=TextAlignment.Right)}),
    Documentation(info="<html>
<p>Turns the weather signals into <code>site.sky</code>, to which the parts that feel the weather connect.</p>
</html>"));
end PartialOutdoor;
