within SolarTrackers.Examples;
model ShapeMemory "The shape-memory tracker on a clear day with a light breeze"
  extends PartialClearDay(redeclare Trackers.ShapeMemory tracker);
  annotation (
    experiment(StopTime=86400, Interval=120, Tolerance=1e-6),
    __OpenModelica_simulationFlags(maxStepSize="600"),
    Documentation(info="<html>
<p>Plot <code>tracker.angle</code> with <code>sunAngle</code>: the panel trails the sun by the angle that it takes to heat the far wire
through its hysteresis.</p>
<p>Plot <code>tracker.eastWire.martensite</code> against <code>tracker.eastWire.T</code> to see that loop.</p>
</html>"));
end ShapeMemory;
