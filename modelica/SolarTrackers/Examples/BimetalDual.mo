within SolarTrackers.Examples;
model BimetalDual "The two-axis bimetal tracker on a clear day with a light breeze"
  extends PartialClearDay(redeclare Trackers.BimetalDual tracker);
  annotation (
    experiment(StopTime=86400, Interval=120, Tolerance=1e-6),
    __OpenModelica_simulationFlags(maxStepSize="600"),
    Documentation(info="<html>
<p>Plot <code>tracker.angle</code> with <code>sunAngle</code>, and <code>tracker.secondAngle</code>, which creeps toward the sun's side
of the sky.</p>
<p>Raise <code>weather.windSpeed</code> to see the wind take over both axes.</p>
</html>"));
end BimetalDual;
