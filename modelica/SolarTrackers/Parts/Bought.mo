within SolarTrackers.Parts;
model Bought "A part that is bought ready-made"
  extends PartialShape(final partKind=5, amount=count);
  annotation (
    Icon(graphics={
      Rectangle(extent={{-80,60},{80,-60}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Line(points={{-80,20},{80,20}})}),
    Documentation(info="<html>
<p>It is priced by its count, unless <code>amount</code> is bound to a rating, such as a torque or a swept volume.</p>
</html>"));
end Bought;
