within SolarTrackers.Environment;
partial model PartialAxisFrame "The directions of an axis, each as {east, north, up}"
  parameter Units.Angle axisTilt(min=0, max=Constants.pi/2) = 0 "Tilt of the axis from the horizontal"
    annotation (Dialog(group="Axis"));
  parameter Units.Angle axisAzimuth(min=0, max=2*Constants.pi) = Constants.pi "Compass direction of the axis's low end"
    annotation (Dialog(group="Axis"));
protected
  parameter Units.Ratio side = if cos(axisAzimuth) > 1e-9 then -1 else 1 "Keeps west positive on an axis that faces north";
  parameter Units.Ratio noon[3] = {sin(axisTilt)*sin(axisAzimuth), sin(axisTilt)*cos(axisAzimuth), cos(axisTilt)};
  parameter Units.Ratio west[3] = {side*cos(axisAzimuth), -side*sin(axisAzimuth), 0};
  parameter Units.Ratio axial[3] = {-cos(axisTilt)*sin(axisAzimuth), -cos(axisTilt)*cos(axisAzimuth), sin(axisTilt)};
  annotation (Documentation(info="<html>
<p>Positive angles turn the panel west in both hemispheres. On an axis that lies exactly east-west they turn it south
for an azimuth of 90&deg; and north for 270&deg;, as in pvlib.</p>
</html>"));
end PartialAxisFrame;
