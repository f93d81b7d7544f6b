within SolarTrackers.Examples;
model Buoyancy "The buoyancy tracker on a clear day with a light breeze"
  extends PartialClearDay(redeclare Trackers.Buoyancy tracker);
  annotation (
    experiment(StopTime=86400, Interval=120, Tolerance=1e-6),
    __OpenModelica_simulationFlags(maxStepSize="600"),
    Documentation(info="<html>
<p>Plot <code>tracker.angle</code> with <code>sunAngle</code>, and <code>tracker.lift</code> for the few newtons that turn it.
<code>tracker.eastFloat.chamber</code> shows how much of the bellows the day's warmth takes up.</p>
</html>"));
end Buoyancy;
