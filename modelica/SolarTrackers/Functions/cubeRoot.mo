within SolarTrackers.Functions;
function cubeRoot "The side of a cube"
  extends Icons.Function;
  input Units.Volume volume;
  output Units.Length side;
protected
  constant Units.Length metre = 1;
algorithm
  side := metre*(volume/metre^3)^(1/3);
  annotation (Documentation(info="<html>
<p>The root is taken of a pure number, so that a tool that checks units meets no fractional power of one.</p>
</html>"));
end cubeRoot;
