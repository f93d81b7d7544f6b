within SolarTrackers.Interfaces;
record Sky "The weather at the tracker, in the frame of its axis"
  Units.Ratio sunNoon "Unit vector to the sun: part along the noon direction";
  Units.Ratio sunWest "Unit vector to the sun: part along the west direction";
  Units.Ratio sunAxial "Unit vector to the sun: part along the axis";
  Units.Ratio sunUp "Sine of the sun's elevation";
  Units.Irradiance dni "Direct normal irradiance";
  Units.Irradiance dhi "Diffuse horizontal irradiance";
  Units.Irradiance ghi "Global horizontal irradiance";
  Units.Temperature T "Air temperature";
  Units.Velocity windNoon "Wind at the axis: part along the noon direction";
  Units.Velocity windWest "Wind at the axis: part along the west direction";
  Units.Velocity windAxial "Wind at the axis: part along the axis";
  Units.Velocity windSpeed "Wind speed at the axis";
  Units.Ratio clockCos "Cosine of the mean solar hour angle";
  Units.Ratio clockSin "Sine of the mean solar hour angle, positive in the afternoon";
  annotation (
    Icon(graphics={Polygon(points={{-100,100},{100,0},{-100,-100},{-100,100}}, lineColor={230,140,0})}),
    Documentation(info="<html>
<p>The frame has three directions at right angles. <em>Noon</em> is where a panel that lies along the axis faces at angle
zero, <em>west</em> is where it faces at +90&deg;, and <em>axial</em> points along the axis toward its raised end.
The angle that faces the sun best is atan2(sunWest, sunNoon).</p>
</html>"));
end Sky;
