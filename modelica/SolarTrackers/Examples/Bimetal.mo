within SolarTrackers.Examples;
model Bimetal "The bimetal tracker on a clear day with a light breeze"
  extends PartialClearDay(redeclare Trackers.Bimetal tracker);
  annotation (
    experiment(StopTime=86400, Interval=120, Tolerance=1e-6),
    __OpenModelica_simulationFlags(maxStepSize="600"),
    Documentation(info="<html>
<p>Plot <code>tracker.angle</code> with <code>sunAngle</code>. The frame spends the night leaning west, swings east soon after
sunrise, and follows the sun closely only around noon.</p>
<p><code>tracker.eastStrip.T</code> and <code>tracker.westStrip.T</code> show the difference in temperature that drives it.
Raise <code>weather.windSpeed</code> to see the wind cool the strips and take over.</p>
</html>"));
end Bimetal;
