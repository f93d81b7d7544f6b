within SolarTrackers.Examples;
model BimetalDual "The two-axis bimetal tracker on a clear day with a light breeze"
  extends PartialClearDay(
    redeclare Trackers.BimetalDual tracker,
    light(beamFactor=tracker.beamFactor, skyFactor=tracker.skyFactor));
  annotation (
    experiment(StopTime=86400, Interval=120, Tolerance=1e-6),
    __OpenModelica_simulationFlags(maxStepSize="600"),
    Documentation(
      figures={Figure(title="The mechanism", identifier="mechanism", plots={Plot(curves={Curve(y=tracker.secondAngle)})})},
      info="<html>
<p>Simulate, and plot <code>angle</code> with <code>idealAngle</code>, and <code>irradiance</code> with <code>fixedIrradiance</code>.
The last value of <code>gain</code> is the day's gain in light; a year with clouds and wind gives much less. You should see this:</p>
<p><img src=\"modelica://SolarTrackers/Resources/Images/Examples/BimetalDual.svg\" alt=\"The angle and the irradiance over the day\"/></p>
<p><code>tracker.secondAngle</code> creeps toward the sun's side
of the sky.</p>
<p>Raise <code>weather.windSpeed</code> to see the wind take over both axes.</p>
</html>"));
end BimetalDual;
