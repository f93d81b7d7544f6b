within SolarTrackers.Environment;
partial model PartialAxisFrame "The directions of an axis, each as {east, north, up}"
  parameter Units.Angle axisTilt(min=0, max=Constants.pi/2) = 0 "Tilt of the axis from the horizontal"
    annotation (Dialog(group="Axis"));
  parameter Units.Angle axisAzimuth(min=0, max=2*Constants.pi) = 3.141592653589793 /* 180 deg */ "Compass direction of the axis's low end"
    annotation (Dialog(group="Axis"));
  input Units.Angle tilt = axisTilt "Tilt of the axis now, where it changes";
protected
  parameter Units.Ratio side = if cos(axisAzimuth) > 1e-9 then -1 else 1 "Keeps west positive on an axis that faces north";
  Units.Ratio noon[3] = {sin(tilt)*sin(axisAzimuth), sin(tilt)*cos(axisAzimuth), cos(tilt)};
  parameter Units.Ratio west[3] = {side*cos(axisAzimuth), -side*sin(axisAzimuth), 0};
  Units.Ratio axial[3] = {-cos(tilt)*sin(axisAzimuth), -cos(tilt)*cos(axisAzimuth), sin(tilt)};
  annotation (Documentation(info="<html>
<p>Positive angles turn the panel west in both hemispheres. On an axis that lies exactly east-west they turn it south
for an azimuth of 90&deg; and north for 270&deg;, as in pvlib.</p>
</html>"));
end PartialAxisFrame;
