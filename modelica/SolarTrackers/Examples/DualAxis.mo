within SolarTrackers.Examples;
model DualAxis "The tracker with two axes on a clear day with a light breeze"
  extends PartialClearDay(redeclare Trackers.DualAxis tracker);
  annotation (
    experiment(StopTime=86400, Interval=120, Tolerance=1e-6),
    __OpenModelica_simulationFlags(maxStepSize="600"),
    Documentation(info="<html>
<p>Plot <code>tracker.angle</code> and <code>tracker.secondAngle</code>: they are the sun's azimuth and elevation.</p>
</html>"));
end DualAxis;
