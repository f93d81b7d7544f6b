within SolarTrackers.Interfaces;
partial model PartialOutdoor "A system that stands in the weather, on an axis"
  extends PartialWeatherInputs;
  parameter Units.Angle axisTilt(min=0, max=Constants.pi/2) = 0 "Tilt of the axis from the horizontal"
    annotation (Dialog(group="Site"));
  parameter Units.Angle axisAzimuth(min=0, max=2*Constants.pi) = 180*Constants.degree
    "Compass direction of the axis's low end: 180 deg is south" annotation (Dialog(group="Site"));
  parameter Units.Length axisHeight(min=0.05, max=100) = 1 "Height of the axis above the ground"
    annotation (Dialog(group="Site"));
  parameter Units.Ratio windExposure(min=0, max=3) = 1 "Factor on the wind speed: below 1 in shelter"
    annotation (Dialog(group="Site"));

  Environment.Site site(
    final axisTilt=axisTilt,
    final axisAzimuth=axisAzimuth,
    final height=axisHeight,
    final exposure=windExposure) annotation (Placement(transformation(extent={{-90,-10},{-70,10}})));
equation
  connect(sunEast, site.sunEast);
  connect(sunNorth, site.sunNorth);
  connect(sunUp, site.sunUp);
  connect(dni, site.dni);
  connect(dhi, site.dhi);
  connect(ghi, site.ghi);
  connect(airTemperature, site.airTemperature);
  connect(windEast, site.windEast);
  connect(windNorth, site.windNorth);
  connect(clockCos, site.clockCos);
  connect(clockSin, site.clockSin);
  annotation (Documentation(info="<html>
<p>Turns the weather signals into <code>site.sky</code>, to which the parts that feel the weather connect.</p>
</html>"));
end PartialOutdoor;
