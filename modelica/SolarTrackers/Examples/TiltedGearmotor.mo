within SolarTrackers.Examples;
model TiltedGearmotor "The tilted gearmotor tracker on a clear day with a light breeze"
  extends PartialClearDay(redeclare Trackers.TiltedGearmotor tracker);
  annotation (
    experiment(StopTime=86400, Interval=120, Tolerance=1e-6),
    __OpenModelica_simulationFlags(maxStepSize="600"),
    Documentation(info="<html>
<p>Plot <code>tracker.angle</code> with <code>sunAngle</code>. The panel trails the sun by half the dead band.
<code>tracker.driveTorque</code> is the load on the gear.</p>
</html>"));
end TiltedGearmotor;
