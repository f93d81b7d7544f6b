within SolarTrackers.Controls;
function stowAngleWithin "The angle at which an axis of limited travel stows"
  extends Icons.Function;
  input Units.Angle wanted;
  input Units.Angle minAngle;
  input Units.Angle maxAngle;
  input Boolean nearerSide "Whether it stows on either side";
  output Units.Angle angle;
algorithm
  angle := if nearerSide and minAngle < 0 and maxAngle > 0
    then Functions.clip(wanted, max(minAngle, -maxAngle), min(maxAngle, -minAngle)) else Functions.clip(wanted, minAngle, maxAngle);
  annotation (Documentation(info="<html>
<p>The nearest angle within reach. One that serves on either side must be within reach on both, so that one check of strength holds for both.</p>
</html>"));
end stowAngleWithin;
