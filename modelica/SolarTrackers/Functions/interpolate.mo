within SolarTrackers.Functions;
function interpolate "A straight line between seven evenly spaced values, level beyond their ends"
  extends Icons.Function;
  input Real values[7];
  input Real place(unit="1") "0 at the first value, 6 at the last";
  output Real y;
algorithm
  y := values[1];
  for i in 1:6 loop
    y := y + (values[i + 1] - values[i])*min(max(place - i + 1, 0), 1);
  end for;
  annotation (Documentation(info="<html>
<p>Reads the design envelope of the wind.</p>
</html>"));
end interpolate;
