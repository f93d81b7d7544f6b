within SolarTrackers.Examples;
model WaxPiston "The wax-piston tracker on a clear day with a light breeze"
  extends PartialClearDay(redeclare Trackers.WaxPiston tracker);
  annotation (
    experiment(StopTime=86400, Interval=120, Tolerance=1e-6),
    __OpenModelica_simulationFlags(maxStepSize="600"),
    Documentation(info="<html>
<p>Plot <code>tracker.angle</code> with <code>sunAngle</code>. The angle is in proportion to the difference
between the strokes, so the panel always stays short of the sun, and lies level at night.</p>
<p>Plot <code>tracker.eastCylinder.stroke</code> and <code>tracker.westCylinder.stroke</code>: the air's warmth moves both, and the sun one.</p>
</html>"));
end WaxPiston;
