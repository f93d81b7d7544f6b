within SolarTrackers.Parts;
partial model PartialShape "A part that is drawn as the cylinder or the box around it"
  extends PartialPart;
  parameter Units.Thickness diameter = noLength "Diameter, if it is round" annotation (Dialog(group="Size"));
  parameter Units.Length width = noLength "Width, if it is a box" annotation (Dialog(group="Size"));
  parameter Units.Thickness thickness = noLength "Thickness of the box" annotation (Dialog(group="Size"));
  parameter Units.Length length = noLength "Length of the cylinder or the box" annotation (Dialog(group="Size"));
  annotation (Documentation(info="<html>
<p>A part with no size is not drawn. Give a position alone for what lies inside another part, such as oil.</p>
</html>"));
end PartialShape;
