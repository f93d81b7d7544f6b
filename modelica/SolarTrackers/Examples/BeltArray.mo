within SolarTrackers.Examples;
model BeltArray "The belt-driven array on a clear day with a light breeze"
  extends PartialClearDay(redeclare Trackers.BeltArray tracker);
  annotation (
    experiment(StopTime=86400, Interval=120, Tolerance=1e-6),
    __OpenModelica_simulationFlags(maxStepSize="600"),
    Documentation(info="<html>
<p>Plot <code>tracker.angle</code> with <code>sunAngle</code>. Near sunrise and sunset the panels backtrack,
to stay out of each other's shade. <code>tracker.beltPull</code> is the load on the belt.</p>
</html>"));
end BeltArray;
