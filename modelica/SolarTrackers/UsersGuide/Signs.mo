within SolarTrackers.UsersGuide;
class Signs "Signs and directions"
  extends SolarTrackers.Icons.Information;
  annotation (Documentation(info="<html>
<table border=\"1\" cellspacing=\"0\" cellpadding=\"4\">
<tr><th>Quantity</th><th>Convention</th></tr>
<tr><td>Angle of the axis</td><td>Zero at noon, negative toward the east and positive toward the west, in both hemispheres.
A panel that faces the morning sun has an angle such as &minus;45&deg;. This is pvlib's sign for an axis azimuth of 180&deg;.</td></tr>
<tr><td>Torque, as an output</td><td>Positive when it turns the panel west.</td></tr>
<tr><td><code>axisTilt</code></td><td>From the horizontal, never negative.</td></tr>
<tr><td><code>axisAzimuth</code></td><td>Compass direction of the axis's low end, clockwise from north. A polar axis has
180&deg; in the northern hemisphere and 0&deg; in the southern.</td></tr>
<tr><td>Sun and normal</td><td>Unit vectors with parts toward the east, the north and the zenith.</td></tr>
<tr><td>Wind</td><td>The air's velocity at 10 m. A west wind moves toward the east, so its <code>windEast</code> is positive.</td></tr>
<tr><td>Clock</td><td>Cosine and sine of the mean solar hour angle, which is zero at noon and positive after it.</td></tr>
<tr><td>Flow variables</td><td>Positive into the component. A part that turns the panel west with the torque M has
<code>flange.tau = -M</code>; a damper has <code>flange.tau = damping*w</code>.</td></tr>
<tr><td>Pressure</td><td>Above the atmosphere's in oil, and absolute in refrigerant.</td></tr>
</table>
<p>All values are in SI units, with angles in radians and temperatures in kelvins. An editor shows degrees where a type asks
for them. <a href=\"modelica://SolarTrackers.Interfaces.Sky\">Sky</a> describes the frame of the axis, and <a href=\"modelica://SolarTrackers.Environment.PartialAxisFrame\">PartialAxisFrame</a> an axis that lies east-west.</p>
</html>"));
end Signs;
