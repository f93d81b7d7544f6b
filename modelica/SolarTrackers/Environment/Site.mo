within SolarTrackers.Environment;
model Site "Brings the weather to the height and the frame of the axis"
  extends Interfaces.PartialWeatherInputs;
  extends PartialAxisFrame;
  parameter Units.Length height(min=0.05) = 1 "Height of the axis above the ground" annotation (Dialog(group="Wind"));
  parameter Units.Ratio exposure(min=0) = 1 "Factor on the wind speed: below 1 in shelter" annotation (Dialog(group="Wind"));
  Interfaces.SkyOutput sky annotation (Placement(transformation(extent={{100,-10},{120,10}})));
protected
  parameter Units.Ratio profile = exposure*(height/Constants.windHeight)^(1/7) "Wind at the axis over wind at 10 m";
equation
  sky.sunNoon = noon*{sunEast, sunNorth, sunUp};
  sky.sunWest = west*{sunEast, sunNorth, sunUp};
  sky.sunAxial = axial*{sunEast, sunNorth, sunUp};
  sky.sunUp = sunUp;
  sky.dni = dni;
  sky.dhi = dhi;
  sky.ghi = ghi;
  sky.T = airTemperature;
  sky.windNoon = profile*(noon[1]*windEast + noon[2]*windNorth);
  sky.windWest = profile*(west[1]*windEast + west[2]*windNorth);
  sky.windAxial = profile*(axial[1]*windEast + axial[2]*windNorth);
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
      Text(extent={{-150,150},{150,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>Projects the sun and the wind on the axis's three directions, and scales the wind by the one-seventh power law of open
country, as Eastwood (2003) does: v = exposure &middot; v<sub>10</sub> (height / 10 m)<sup>1/7</sup>.</p>
</html>"));
end Site;
