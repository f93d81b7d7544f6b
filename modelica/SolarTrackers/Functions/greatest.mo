within SolarTrackers.Functions;
function greatest "The greatest that interpolate gives from the first value up to a place"
  extends Icons.Function;
  input Real values[7];
  input Real place(unit="1") "0 at the first value, 6 at the last";
  output Real y;
algorithm
  y := values[1];
  for i in 1:6 loop
    y := max(y, interpolate(values, min(place, i)));
  end for;
  annotation (Documentation(info="<html>
<p>Finds the worst angle that a panel can reach in the design envelope of the wind.</p>
</html>"));
end greatest;
