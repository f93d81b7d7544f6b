within SolarTrackers.Examples;
model Bimetal "The bimetal tracker on a clear day with a light breeze"
  extends PartialClearDay(
    redeclare Trackers.Bimetal tracker,
    light(beamFactor=tracker.beamFactor, skyFactor=tracker.skyFactor));
  annotation (
    experiment(StopTime=86400, Interval=120, Tolerance=1e-6),
    __OpenModelica_simulationFlags(maxStepSize="600"),
    Documentation(
      figures={Figure(title="The mechanism", identifier="mechanism", plots={Plot(curves={Curve(y=tracker.eastStrip.T), Curve(y=tracker.westStrip.T)})})},
      info="<html>
<p>Simulate, and plot <code>angle</code> with <code>idealAngle</code>, and <code>irradiance</code> with <code>fixedIrradiance</code>.
The last value of <code>gain</code> is the day's gain in light; a year with clouds and wind gives much less. You should see this:</p>
<p><img src=\"modelica://SolarTrackers/Resources/Images/Examples/Bimetal.svg\" alt=\"The angle and the irradiance over the day\"/></p>
<p>The frame spends the night leaning west, swings east soon after
sunrise, and follows the sun closely only around noon.</p>
<p><code>tracker.eastStrip.T</code> and <code>tracker.westStrip.T</code> show the difference in temperature that drives it.
Raise <code>weather.windSpeed</code> to see the wind cool the strips and take over.</p>
</html>"));
end Bimetal;
