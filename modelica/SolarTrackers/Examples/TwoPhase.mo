within SolarTrackers.Examples;
model TwoPhase "The two-phase rack on a clear day with a light breeze"
  extends PartialClearDay(redeclare Trackers.TwoPhase tracker);
  annotation (
    experiment(StopTime=86400, Interval=120, Tolerance=1e-6),
    __OpenModelica_simulationFlags(maxStepSize="600"),
    Documentation(info="<html>
<p>Plot <code>tracker.angle</code> with <code>sunAngle</code>. The rack starts at its west stop, and has to wake up
and cross to the east before it can follow the sun.</p>
<p><code>tracker.westFill</code> shows the liquid moving between the canisters, and <code>tracker.eastCanister.T</code> and
<code>tracker.westCanister.T</code> how little difference in temperature that takes.</p>
</html>"));
end TwoPhase;
