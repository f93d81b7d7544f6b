within SolarTrackers.Examples;
model TwoPhase "The two-phase rack on a clear day with a light breeze"
  extends PartialClearDay(
    redeclare Trackers.TwoPhase tracker,
    light(beamFactor=tracker.beamFactor, skyFactor=tracker.skyFactor));
  annotation (
    experiment(StopTime=86400, Interval=120, Tolerance=1e-6),
    __OpenModelica_simulationFlags(maxStepSize="600"),
    Documentation(
      figures={Figure(title="The mechanism", identifier="mechanism", plots={Plot(curves={Curve(y=tracker.westFill)})})},
      info="<html>
<p>Simulate, and plot <code>angle</code> with <code>idealAngle</code>, and <code>irradiance</code> with <code>fixedIrradiance</code>.
The last value of <code>gain</code> is the day's gain in light; a year with clouds and wind gives much less. You should see this:</p>
<p><img src=\"modelica://SolarTrackers/Resources/Images/Examples/TwoPhase.svg\" alt=\"The angle and the irradiance over the day\"/></p>
<p>The rack starts at its west stop, and has to wake up
and cross to the east before it can follow the sun.</p>
<p><code>tracker.westFill</code> shows the liquid moving between the canisters, and <code>tracker.eastCanister.T</code> and
<code>tracker.westCanister.T</code> how little difference in temperature that takes.</p>
</html>"));
end TwoPhase;
