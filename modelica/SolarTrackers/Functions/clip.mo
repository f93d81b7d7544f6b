within SolarTrackers.Functions;
function clip "x, held between two limits"
  extends Icons.Function;
  input Real x;
  input Real lower;
  input Real upper;
  output Real y;
algorithm
  y := min(max(x, lower), upper);
  annotation (Inline=true, Documentation(info="<html>
<p>y = min(max(x, lower), upper).</p>
</html>"));
end clip;
