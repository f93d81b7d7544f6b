within SolarTrackers.Examples;
model AirPiston "The air-piston tracker on a clear day with a light breeze"
  extends PartialClearDay(redeclare Trackers.AirPiston tracker);
  annotation (
    experiment(StopTime=86400, Interval=120, Tolerance=1e-6),
    __OpenModelica_simulationFlags(maxStepSize="600"),
    Documentation(info="<html>
<p>Plot <code>tracker.angle</code> with <code>sunAngle</code>. The panel must be off the sun to keep one vessel warm, so it
lags on both sides of noon. <code>tracker.eastRam.p</code> and <code>tracker.westRam.p</code> show how little of the pressure does work.</p>
</html>"));
end AirPiston;
