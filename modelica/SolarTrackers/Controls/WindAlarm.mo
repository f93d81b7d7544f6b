within SolarTrackers.Controls;
block WindAlarm "Calls for stow in a high wind, and for a while after it"
  parameter Units.Velocity threshold(min=0) = 10 "Wind speed above which it trips";
  parameter Units.Time holdTime(min=30) = 600 "Time for which it stays on after the wind has dropped";
  parameter Boolean onGusts = true "Watch the gusts, instead of the mean";
  parameter Units.Ratio gustFactor(min=1) = 1 "The greatest gust over the mean";
  input Units.Velocity meanWind = 0 "Running mean of the wind";
  Interfaces.RealInput windEast(unit="m/s") annotation (Placement(transformation(extent={{-120,30},{-100,50}})));
  Interfaces.RealInput windNorth(unit="m/s") annotation (Placement(transformation(extent={{-120,-50},{-100,-30}})));
  Interfaces.RealOutput stow(unit="1") "1 to stow, 0 to track"
    annotation (Placement(transformation(extent={{100,-10},{120,10}})));
  Units.Ratio memory(start=0, fixed=true, nominal=5) "Rises to 1 in a high wind, and fades after it";
protected
  constant Units.Time tripTime = 3 "Time constant of the rise: the length of a gust";
  constant Units.Velocity band = 0.05 "Excess speed at which the wind counts in full";
  Units.Velocity watched = if onGusts then max(sqrt(windEast^2 + windNorth^2 + Constants.calm^2), gustFactor*meanWind) else meanWind;
  Units.Ratio high "1 while the wind is above the threshold";
equation
  high = Functions.softStep(watched - threshold, band);
  der(memory) = high*(1 - memory)/tripTime - (1 - high)*memory/holdTime;
  stow = Functions.softStep(memory - exp(-1) + 0.025, 0.05);
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={0,0,127}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Line(points={{-80,-60},{-50,-20},{-30,-40},{0,70},{25,-10},{45,10},{80,-50}}, color={0,128,192}),
      Line(points={{-80,30},{80,30}}, color={191,0,0}, pattern=LinePattern.Dash),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>A timer with no events. Its memory charges within seconds while the wind is above the threshold, and decays with the
time constant <code>holdTime</code>; the alarm is on while more than 1/e is left. So the panel stays stowed between gusts.</p>
<p>Hourly weather shows no gusts, though a real alarm would meet them. So an alarm on gusts takes them to be at least
<code>gustFactor</code> times the mean, and trips alike whether or not the weather has them.</p>
</html>"));
end WindAlarm;
