within SolarTrackers.Examples;
model Hydraulic "The hydraulic tracker on a clear day with a light breeze"
  extends PartialClearDay(redeclare Trackers.Hydraulic tracker);
  annotation (
    experiment(StopTime=86400, Interval=120, Tolerance=1e-6),
    __OpenModelica_simulationFlags(maxStepSize="600"),
    Documentation(info="<html>
<p>Plot <code>tracker.angle</code> with <code>sunAngle</code>. <code>tracker.oilPressure</code> changes with the
direction of travel, while <code>tracker.pump.power</code> follows only the oil that flows.</p>
</html>"));
end Hydraulic;
