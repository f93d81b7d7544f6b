within SolarTrackers.Environment;
block ClearDay "Cloudless days with a steady wind: the eleven signals that a tracker takes"
  parameter Units.Angle latitude(min=-Constants.pi/2, max=Constants.pi/2) = 0.6108652381980153 /* 35 deg */ "Latitude, positive to the north"
    annotation (Dialog(group="Sun"));
  parameter Units.Ratio dayOfYear(min=1, max=366) = 110 "Day at whose first midnight time is zero: 1 is 1 January"
    annotation (Dialog(group="Sun"));
  parameter Units.Ratio turbidity(min=1, max=10) = 3 "Linke turbidity: 2 is very clear air, 5 is hazy"
    annotation (Dialog(group="Sun"));
  parameter Units.Temperature minTemperature(min=200, max=350) = 285.15 "Air temperature at 03:00" annotation (Dialog(group="Air"));
  parameter Units.Temperature maxTemperature(min=200, max=350) = 299.15 "Air temperature at 15:00" annotation (Dialog(group="Air"));
  parameter Units.Velocity windSpeed(min=0, max=100) = 2 "Wind speed at 10 m" annotation (Dialog(group="Air"));
  parameter Units.Angle windDirection(min=0, max=2*Constants.pi) = 4.71238898038469 /* 270 deg */
    "Compass direction that the wind comes from: 270 deg is west" annotation (Dialog(group="Air"));

  Interfaces.RealOutput sunEast(unit="1") "Unit vector to the sun: part toward the east"
    annotation (Placement(transformation(extent={{100,92},{116,108}})));
  Interfaces.RealOutput sunNorth(unit="1") "Unit vector to the sun: part toward the north"
    annotation (Placement(transformation(extent={{100,72},{116,88}})));
  Interfaces.RealOutput sunUp(unit="1") "Unit vector to the sun: part toward the zenith"
    annotation (Placement(transformation(extent={{100,52},{116,68}})));
  Interfaces.RealOutput dni(unit="W/m2") "Direct normal irradiance"
    annotation (Placement(transformation(extent={{100,32},{116,48}})));
  Interfaces.RealOutput dhi(unit="W/m2") "Diffuse horizontal irradiance"
    annotation (Placement(transformation(extent={{100,12},{116,28}})));
  Interfaces.RealOutput ghi(unit="W/m2") "Global horizontal irradiance"
    annotation (Placement(transformation(extent={{100,-8},{116,8}})));
  Interfaces.RealOutput airTemperature(unit="K", displayUnit="degC") "Air temperature"
    annotation (Placement(transformation(extent={{100,-28},{116,-12}})));
  Interfaces.RealOutput windEast(unit="m/s") "Wind at 10 m: part moving toward the east"
    annotation (Placement(transformation(extent={{100,-48},{116,-32}})));
  Interfaces.RealOutput windNorth(unit="m/s") "Wind at 10 m: part moving toward the north"
    annotation (Placement(transformation(extent={{100,-68},{116,-52}})));
  Interfaces.RealOutput clockCos(unit="1") "Cosine of the mean solar hour angle"
    annotation (Placement(transformation(extent={{100,-88},{116,-72}})));
  Interfaces.RealOutput clockSin(unit="1") "Sine of the mean solar hour angle, positive in the afternoon"
    annotation (Placement(transformation(extent={{100,-108},{116,-92}})));
protected
  constant Units.Time day = 86400;
  constant Units.Irradiance solarConstant = 1366.1;
  constant Units.Ratio sunriseBand = 0.01 "Sine of the elevation at which the light has faded in";
  Units.Angle season "Angle of the year, zero at noon on 1 January";
  Units.Angle clock "Mean solar hour angle";
  Units.Angle hourAngle "Hour angle of the true sun";
  Units.Angle declination;
  Units.Ratio height "Sine of the sun's elevation, zero at night";
  Units.Ratio airMass;
  Units.Irradiance outside "Beam above the atmosphere, zero at night";
  Units.Irradiance transmitted "Global irradiance over the sine of the elevation";
equation
  season = 2*Constants.pi*(dayOfYear - 1.5 + time/day)/365;
  clock = 2*Constants.pi*(time/day - 0.5);
  hourAngle = clock + 0.0000075 + 0.001868*cos(season) - 0.032077*sin(season) - 0.014615*cos(2*season) - 0.040849*sin(2*season);
  declination = 0.006918 - 0.399912*cos(season) + 0.070257*sin(season) - 0.006758*cos(2*season) + 0.000907*sin(2*season)
    - 0.002697*cos(3*season) + 0.00148*sin(3*season);
  sunEast = -cos(declination)*sin(hourAngle);
  sunNorth = cos(latitude)*sin(declination) - sin(latitude)*cos(declination)*cos(hourAngle);
  sunUp = sin(latitude)*sin(declination) + cos(latitude)*cos(declination)*cos(hourAngle);
  clockCos = cos(clock);
  clockSin = sin(clock);

  height = max(sunUp, 0);
  airMass = (1.002432*height^2 + 0.148386*height + 0.0096467)/(height^3 + 0.149864*height^2 + 0.0102963*height + 0.000303978);
  outside = solarConstant*Functions.softStep(sunUp, sunriseBand)
    *(1.00011 + 0.034221*cos(season) + 0.00128*sin(season) + 0.000719*cos(2*season) + 0.000077*sin(2*season));
  transmitted = 0.868*outside*exp(-0.0387*airMass*turbidity);
  dni = min(0.827*outside*exp(-0.09*airMass*(turbidity - 1)), transmitted*(1 - (0.1 - 0.2*exp(-turbidity))/0.982));
  ghi = transmitted*height;
  dhi = (transmitted - dni)*height;

  airTemperature = minTemperature + (maxTemperature - minTemperature)*(1 + cos(clock - Constants.pi/4))/2;
  windEast = -windSpeed*sin(windDirection);
  windNorth = -windSpeed*cos(windDirection);
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={128,128,128}, fillColor={235,245,255}, fillPattern=FillPattern.Solid),
      Line(points={{-85,-60},{-60,45},{60,45},{85,-60}}, color={230,140,0}, pattern=LinePattern.Dash, smooth=Smooth.Bezier),
      Rectangle(extent={{-100,-60},{100,-100}}, lineColor={128,128,128}, fillColor={150,190,110}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-28,73},{28,17}}, lineColor={230,140,0}, fillColor={255,200,0}, fillPattern=FillPattern.Solid),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>Weather for trying a tracker with no weather file. Time is mean solar time from midnight, so a plot in hours reads as a
clock. The date moves on with it.</p>
<p>The declination &delta;, the equation of time and the sun's distance are Spencer's (1971) series. With the hour angle h,
sin(elevation) = sin(latitude) sin &delta; + cos(latitude) cos &delta; cos h. There is no refraction.</p>
<p>The light is that of Ineichen and Perez (2002) at sea level, with the air mass m of Young (1994) and the turbidity T:
GHI = 0.868 I<sub>0</sub> sin(elevation) exp(&minus;0.0387 m T) and DNI = 0.827 I<sub>0</sub> exp(&minus;0.09 m (T &minus; 1)),
capped so that some light stays diffuse. It fades in over the first 0.6&deg; of elevation.</p>
<p>The air's temperature is a cosine, and the wind never changes. Judge a design on a real weather year, not on this.</p>
</html>"));
end ClearDay;
