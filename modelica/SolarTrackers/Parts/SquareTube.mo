within SolarTrackers.Parts;
model SquareTube "Pieces of square tube"
  extends PartialPart(final partKind=2, mass=count*density*(width^2 - max(width - 2*wall, 0)^2)*length);
  parameter Units.Density density = one*Constants.steelDensity "Density of its material" annotation (Dialog(group="Part"));
  parameter Units.Thickness width = 0.03 "Outside width" annotation (Dialog(group="Size"));
  parameter Units.Thickness wall = 0.002 "Thickness of the wall" annotation (Dialog(group="Size"));
  parameter Units.Length length = 1 "Length of each piece" annotation (Dialog(group="Size"));
  annotation (
    Icon(graphics={
      Rectangle(extent={{-80,80},{80,-80}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-60,60},{60,-60}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>It is priced by its mass.</p>
</html>"));
end SquareTube;
