within SolarTrackers.Functions;
function softStep "A step from 0 to 1 as x goes from 0 to width"
  extends Icons.Function;
  input Real x;
  input Real width "Value of x at which the step is complete";
  output Real y(unit="1") "From 0 to 1";
algorithm
  y := min(max(x/width, 0), 1)^2*(3 - 2*min(max(x/width, 0), 1));
  annotation (Inline=true, Documentation(info="<html>
<p>A cubic with no kink at either end. It is exactly 0 below the band, so a valve built on it closes tightly.</p>
</html>"));
end softStep;
