within SolarTrackers.Examples;
model Reflector "The fixed panel between its mirrors on a clear day"
  extends PartialClearDay(redeclare Trackers.Reflector tracker);
  annotation (
    experiment(StopTime=86400, Interval=120, Tolerance=1e-6),
    __OpenModelica_simulationFlags(maxStepSize="600"),
    Documentation(info="<html>
<p>Plot <code>tracker.beamFactor</code>, since <code>tracker.angle</code> stays at zero. The mirrors add most at noon.
Early and late their light slides off the panel's side, and one of them may shade it.</p>
</html>"));
end Reflector;
