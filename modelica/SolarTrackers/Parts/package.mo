within SolarTrackers;
package Parts "Classes that declare the rows of a parts list"
  extends SolarTrackers.Icons.Package;
  annotation (
    Icon(graphics={
      Line(points={{-60,45},{60,45}}, thickness=1),
      Line(points={{-60,0},{60,0}}, thickness=1),
      Line(points={{-60,-45},{60,-45}}, thickness=1)}),
    Documentation(info="<html>
<p>Give each part of a mechanism an instance, in a public section at any depth of the model. trackersim finds them all. From them it
works out the cost, makes the drawings and the bill of materials, and checks the assembly.</p>
<pre>
  Parts.Strut leverPart(
    final carrier=Parts.Carrier.rack, final origin={0, 0, 0}, final finish={arm, 0, 0}, final moment=ratedForce*arm) \"lever\";
  Parts.Bought tankPart(
    final item=Parts.Item.tank, final carrier=Parts.Carrier.ground, final mass=2, final amount(unit=\"m3\")=volume,
    final diameter=0.2, final length=0.3, final position={0.4, 0, 0.15}, final direction={0, 0, 1}) \"tank: {volume}, for air\";
</pre>
<p>Bind each field with <code>final</code>, or it becomes a parameter that users can set. A part only declares: the tracker
still binds <code>fittedMass</code> to the mass that its parts add to the rack.</p>
<p>The instance's description is the row's text. What follows a colon is its specification, in which a name in braces stands for that
parameter's value. If there is no description, or if trackersim did not export the FMU, the instance's name is used.
The names of this library's parts end in <code>Part</code>, so that they do not collide with the names in a tracker that extends it.</p>
</html>"));
end Parts;
