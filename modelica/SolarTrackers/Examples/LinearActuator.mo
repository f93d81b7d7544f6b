within SolarTrackers.Examples;
model LinearActuator "The linear-actuator tracker on a clear day with a light breeze"
  extends PartialClearDay(redeclare Trackers.LinearActuator tracker);
  annotation (
    experiment(StopTime=86400, Interval=120, Tolerance=1e-6),
    __OpenModelica_simulationFlags(maxStepSize="600"),
    Documentation(info="<html>
<p>Plot <code>tracker.angle</code> with <code>sunAngle</code>. The panel leaves its night angle at sunrise,
waits at the end of the stroke, follows the sun through the middle of the day, and returns at sunset.</p>
<p><code>tracker.driveForce</code> is the rod's load, and <code>tracker.driveEnergy</code> is mostly standby power.
With <code>weather.windSpeed</code> above <code>tracker.stowWindSpeed</code> the panel stows.</p>
</html>"));
end LinearActuator;
