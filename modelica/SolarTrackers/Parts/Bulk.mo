within SolarTrackers.Parts;
model Bulk "Material of which the model knows the mass, but no section"
  extends PartialShape(final partKind=4);
  annotation (
    Icon(graphics={
      Polygon(points={{-90,-60},{90,-60},{30,50},{-30,50},{-90,-60}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>Use it for a fluid, for concrete or ballast, and for a made part of a complex shape. It is priced by its mass.</p>
</html>"));
end Bulk;
