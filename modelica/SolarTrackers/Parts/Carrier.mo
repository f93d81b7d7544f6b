within SolarTrackers.Parts;
type Carrier = enumeration(
    ground "It stands still, and its position is measured from the ground",
    head "It stands still, and its position is measured from the axis",
    rack "It turns with the shaft",
    panel "It turns with the shaft, and leans with the modules about a second axis or by their cant",
    both "It joins the rack to what stands still, as an actuator or a hose does")
  "The body that carries a part, and the coordinates of its position"
  annotation (
    Icon(graphics={Line(points={{-70,-60},{70,-60},{0,-60},{0,20},{-60,-10},{60,50}}, color={108,88,49}, thickness=1)}),
    Documentation(info="<html>
<p>In all coordinates, x lies across the axis, toward the side to which positive angles turn the panel. That is the west for the usual axis.</p>
<table>
<tr><th>Carrier</th><th>Origin</th><th>y</th><th>z</th></tr>
<tr><td>ground</td><td>On the ground, under the middle of the axis</td><td>Level, toward the axis's raised end</td><td>Up</td></tr>
<tr><td>head</td><td>The middle of the axis</td><td>Along the axis, toward its raised end</td><td>The panel's normal at angle zero</td></tr>
<tr><td>rack</td><td colspan=\"3\">Those of the head, turned about y by the angle</td></tr>
<tr><td>panel</td><td colspan=\"3\">Those of the rack, turned about the second axis by the lean. With no lean they are the same.</td></tr>
</table>
<p>With several rows, the origin is in the first row, and the others lie toward positive x. On a fixed rack, <code>rack</code> is what the
post carries.</p>
</html>"));
