within SolarTrackers.Examples;
model Pneumatic "The pneumatic tracker on a clear day with a light breeze"
  extends PartialClearDay(redeclare Trackers.Pneumatic tracker);
  annotation (
    experiment(StopTime=86400, Interval=120, Tolerance=1e-6),
    __OpenModelica_simulationFlags(maxStepSize="600"),
    Documentation(info="<html>
<p>Plot <code>tracker.angle</code> with <code>sunAngle</code>. <code>tracker.compressor.power</code> never falls
below what the leak takes.</p>
</html>"));
end Pneumatic;
