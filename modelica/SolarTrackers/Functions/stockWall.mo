within SolarTrackers.Functions;
function stockWall "The wall of the square steel tube that stockSide chooses"
  extends Icons.Function;
  input Real side(unit="m");
  output Real wall(unit="m");
algorithm
  wall := if side < 0.035 then 0.0015 elseif side < 0.07 then 0.002 else 0.001*max(ceil(30*side - 1e-6), 3);
  annotation (Documentation(info="<html>
<p>From 80 mm up, the wall is 3 % of the side, rounded up to a whole millimetre.</p>
</html>"));
end stockWall;
