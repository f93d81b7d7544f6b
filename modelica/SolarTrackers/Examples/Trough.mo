within SolarTrackers.Examples;
model Trough "A row of troughs on a north-south axis, on a clear day with a light breeze"
  extends PartialClearDay(redeclare Trackers.Trough tracker(axisAzimuth=Constants.pi));
  annotation (
    experiment(StopTime=86400, Interval=120, Tolerance=1e-6),
    __OpenModelica_simulationFlags(maxStepSize="600"),
    Documentation(info="<html>
<p>Plot <code>tracker.angle</code> with <code>sunAngle</code>. The trough collects only while the two are within
<code>tracker.acceptanceAngle</code>. <code>tracker.driveForce</code> grows toward the ends of the stroke, where the lever is short.</p>
</html>"));
end Trough;
