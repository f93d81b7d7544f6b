within SolarTrackers.Rigs;
model Eastwood "The bimetal rig of Eastwood (2003), with nothing calibrated; it stays on its west stop"
  extends Trackers.Bimetal(
    stripLength=0.83,
    stripWidth=0.05,
    stripThickness=0.0016,
    blockMass=0.424,
    shadeRiseGiven=0.025,
    balance=0,
    frictionTorque=0.054,
    bearingCoefficient=0,
    rackDamperSealDrag=0,
    inertia=10,
    damping=3.6);
  annotation (Documentation(info="<html>
<table>
<tr><td>Published</td><td>Strips of 830 by 50 mm, of 0.8 mm aluminium on 0.8 mm steel, with blocks of 0.424 kg. A pivot friction of
0.054 N&middot;m in all, an inertia of 10 kg&middot;m&sup2; and a damping of 3.6 N&middot;m&middot;s/rad. Stops at &plusmn;60&deg;, a start
at the west stop, and nothing that cancels the sag.</td></tr>
<tr><td>Calibrated</td><td>Nothing.</td></tr>
<tr><td>Not from the paper</td><td>The panel, the shades and the structure are those of <a href=\"modelica://SolarTrackers.Trackers.Bimetal\">Bimetal</a>.
The strips are centred on the panel's face. A counterweight balances what stands above the axis, and cancels none of the sag.</td></tr>
</table>
<p>With textbook beam loads, the blocks sag downhill and hold the frame on its west stop all day. The paper's gain of up to 23 % is the
result of a tuned model with smaller load moments. Set <code>balance</code> to 1 to add a counterweight that cancels the sag.</p>
</html>"));
end Eastwood;
