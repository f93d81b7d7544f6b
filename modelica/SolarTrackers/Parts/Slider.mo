within SolarTrackers.Parts;
model Slider "A part that moves along a straight line: a toothed rack, a piston rod, a float, or the straight run of a belt or cable"
  extends PartialShape(final partKind=7);
  parameter Boolean meshes = one > 0 "It rolls on a wheel on the axis, and so turns the tracker" annotation (Dialog(group="Motion"));
  parameter Boolean isFlexible = one < 0 "It runs round the wheel, so its outline stays where it is" annotation (Dialog(group="Motion"));
  input Units.Length travel = 0 "How far it has moved along its direction, by the model's equations";
  annotation (
    Icon(graphics={
      Rectangle(extent={{-90,-30},{90,-55}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-40,50},{40,-30}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p><code>position</code> is its centre in the middle of the tracker's travel. Bind <code>travel</code> to a variable that follows the angle,
such as the position of a rack's flange. Only its changes matter.</p>
<p>If it meshes, it must touch a round part that is centred on the axis and belongs to the other body: a pinion on the shaft for a rack that
stands still, or a pinion on the post for a rack that turns. That part's diameter is its pitch diameter. trackersim checks that the two stay
in touch, and that rolling gives the model's angle for the model's travel.</p>
</html>"));
end Slider;
