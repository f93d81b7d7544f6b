within SolarTrackers.Environment;
model Site "Brings the weather to the height and the frame of the axis"
  extends Interfaces.PartialWeatherInputs;
  extends PartialAxisFrame(final tilt=axisTilt + seasonalTilt*winter);
  parameter Units.Length height(min=0.05) = 1 "Height of the axis above the ground" annotation (Dialog(group="Wind"));
  parameter Units.Ratio exposure(min=0) = 1 "Factor on the wind speed: below 1 in shelter" annotation (Dialog(group="Wind"));
  parameter Units.Ratio verticalGusts(min=0) = 0 "Vertical part of a gust over its part along the wind" annotation (Dialog(group="Wind"));
  parameter Units.Length altitude = 0 "Height of the ground above the sea" annotation (Dialog(group="Place"));
  parameter Units.Angle latitude = 0 "Latitude, positive to the north" annotation (Dialog(group="Place"));
  parameter Units.Angle seasonalTilt = 0 "How much steeper the axis is set in winter, and flatter in summer"
    annotation (Dialog(group="Axis"));
  final parameter Units.Pressure airPressure = Constants.atmosphere*(1 - altitude/airDepth)^5.25588 "Pressure of the standard atmosphere";
  final parameter Units.Ratio profile = exposure*(height/Constants.windHeight)^(1/7) "Wind at the axis over wind at 10 m";
  Units.Density density = airPressure/(Constants.airConstant*airTemperature) "Density of the air";
  Units.Velocity windSpeed = sqrt(windEast^2 + windNorth^2 + Constants.calm^2) "Wind at 10 m";
  Units.Velocity meanWind(start=0, nominal=300) "Its running mean";
  Units.Ratio winter "1 in winter, -1 in summer and 0 between";
  Interfaces.SkyOutput sky annotation (Placement(transformation(extent={{100,-10},{120,10}})));
protected
  constant Units.Length airDepth = 44330.8;
  constant Units.Time averagingTime = 300 "Time constant that smooths as a ten-minute mean does";
  constant Units.Ratio steepestGust = 0.26 "Sine of the greatest slope of the wind: 15 deg";
  constant Units.Ratio solstitial = 0.1726 "Sine of the declination at which the reset begins: it is half done at 10 deg";
  Units.Ratio sunward = (if latitude < 0 then -1 else 1)*(sin(latitude)*sunUp + cos(latitude)*sunNorth)
    "Sine of the sun's declination, positive in summer";
  Units.Ratio slope = steepestGust*Functions.softSign(verticalGusts*(meanWind - windSpeed), steepestGust*(meanWind + windSpeed)/2)
    "Sine of the wind's slope, positive upward";
  Units.Velocity wind[3] = profile*{(1 - slope^2/2)*windEast, (1 - slope^2/2)*windNorth, slope*windSpeed} "At the axis: east, north, up";
initial equation
  meanWind = windSpeed;
equation
  averagingTime*der(meanWind) = windSpeed - meanWind;
  winter = Functions.softStep(-sunward - solstitial, 0.002) - Functions.softStep(sunward - solstitial, 0.002);
  sky.sunNoon = noon*{sunEast, sunNorth, sunUp};
  sky.sunWest = west*{sunEast, sunNorth, sunUp};
  sky.sunAxial = axial*{sunEast, sunNorth, sunUp};
  sky.sunUp = sunUp;
  sky.dni = dni;
  sky.dhi = dhi;
  sky.ghi = ghi;
  sky.T = airTemperature;
  sky.windNoon = noon*wind;
  sky.windWest = west*wind;
  sky.windAxial = axial*wind;
  sky.windSpeed = sqrt(profile^2*(windEast^2 + windNorth^2) + Constants.calm^2);
  sky.clockCos = clockCos;
  sky.clockSin = clockSin;
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={128,128,128}, fillColor={235,245,255}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-100,-70},{100,-100}}, lineColor={128,128,128}, fillColor={150,190,110}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{10,80},{70,20}}, lineColor={230,140,0}, fillColor={255,200,0}, fillPattern=FillPattern.Solid),
      Line(points={{-70,0},{20,0}}, color={0,128,192}, arrow={Arrow.None,Arrow.Filled}),
      Line(points={{-70,-40},{-10,-40}}, color={0,128,192}, arrow={Arrow.None,Arrow.Filled}),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>Projects the sun and the wind on the axis's three directions, and scales the wind by the one-seventh power law of open
country, as Eastwood (2003) does: v = exposure &middot; v<sub>10</sub> (height / 10 m)<sup>1/7</sup>.</p>
<p>Near the ground gusts sweep down and lulls rise. So the wind is tipped by a vertical part of
<code>verticalGusts</code> times its departure from the running mean, and by 15&deg; at most; its speed stays. IEC 61400-1
has 0.5 for the ratio of the two deviations. Tying them wholly together is the cautious simplification. A steady wind is level.</p>
<p>The axis is reset four times a year, as the sun's declination passes &plusmn;10&deg;: about 23 February, 16 April,
27 August and 20 October.</p>
</html>"));
end Site;
