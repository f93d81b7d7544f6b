within SolarTrackers.Functions;
function softSign "The sign of x, rounded over a narrow band"
  extends Icons.Function;
  input Real x;
  input Real width "Value of x at which the result is 0.707";
  output Real y(unit="1") "From -1 to 1";
algorithm
  y := x/sqrt(x*x + width*width);
  annotation (Inline=true, Documentation(info="<html>
<p>y = x / sqrt(x&sup2; + width&sup2;). It nears its limits slowly enough for an implicit solver to find its way back to the band.</p>
</html>"));
end softSign;
