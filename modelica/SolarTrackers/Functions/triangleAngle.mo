within SolarTrackers.Functions;
function triangleAngle "The angle between two sides of a triangle"
  extends Icons.Function;
  input Units.Length a;
  input Units.Length b;
  input Units.Length opposite "The third side";
  output Units.Angle angle "From 0 to pi";
algorithm
  angle := acos(clip((a^2 + b^2 - opposite^2)/(2*a*b), -1, 1));
  annotation (Inline=true, Documentation(info="<html>
<p>The law of cosines. Sides that make no triangle give 0 or &pi;, so that the caller's assert can say what is wrong.</p>
</html>"));
end triangleAngle;
