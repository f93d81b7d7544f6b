within SolarTrackers.Controls;
block SunAngle "The angle that faces the sun, or that keeps rows out of each other's shade"
  parameter Boolean backtracking = false "Turn back from a low sun";
  parameter Units.Ratio groundCoverageRatio(min=0.01, max=1) = 0.35 "Panel width over row pitch";
  input Units.Ratio noon = sky.sunNoon "The direction to face, of any length: part along the noon direction";
  input Units.Ratio west = sky.sunWest "Part along the west direction";
  Interfaces.SkyInput sky annotation (Placement(transformation(extent={{-120,-10},{-100,10}})));
  Interfaces.RealOutput angle(unit="rad") "The angle to track, were there no stops"
    annotation (Placement(transformation(extent={{100,-10},{120,10}})));
  Interfaces.RealOutput day(unit="1") "1 with the sun above the horizon, 0 at night"
    annotation (Placement(transformation(extent={{100,-70},{120,-50}})));
  Units.Angle facing "The angle that faces the sun best";
protected
  constant Units.Ratio twilight = 0.01 "Sine of the depth below the horizon over which day fades";
  constant Units.Ratio nearlyOne = 1 - 1e-10 "Keeps the slope of acos finite";
equation
  facing = atan2(west, noon);
  angle = if backtracking then facing - sign(facing)*acos(min(abs(cos(facing))/groundCoverageRatio, nearlyOne)) else facing;
  day = Functions.softStep(sky.sunUp + twilight, twilight);
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={0,0,127}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{20,80},{70,30}}, lineColor={230,140,0}, fillColor={255,200,0}, fillPattern=FillPattern.Solid),
      Line(points={{-50,70},{-50,-70},{25,30}}),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>The true-tracking angle is &omega; = atan2(sunWest, sunNoon). Backtracking takes off sign(&omega;) acos(|cos &omega;| /
groundCoverageRatio) wherever that exists. These are the equations of pvlib's <code>singleaxis</code>, for rows on
ground that is level across the axis. The angle jumps where the sun passes behind the axis, which is at night except
under the midnight sun or on a steep axis.</p>
</html>"));
end SunAngle;
