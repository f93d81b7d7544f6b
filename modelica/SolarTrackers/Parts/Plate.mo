within SolarTrackers.Parts;
model Plate "Rectangular pieces of plate or sheet"
  extends PartialPart(final partKind=3, mass=count*density*width*thickness*length);
  parameter Units.Density density = one*Constants.steelDensity "Density of its material" annotation (Dialog(group="Part"));
  parameter Units.Length width = 0.1 "Width of each piece" annotation (Dialog(group="Size"));
  parameter Units.Thickness thickness = 0.002 "Thickness" annotation (Dialog(group="Size"));
  parameter Units.Length length = 1 "Length of each piece" annotation (Dialog(group="Size"));
  annotation (
    Icon(graphics={
      Polygon(points={{-90,-40},{40,-40},{90,40},{-40,40},{-90,-40}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>It is priced by its mass, unless <code>amount</code> is bound to an area or a volume.</p>
</html>"));
end Plate;
