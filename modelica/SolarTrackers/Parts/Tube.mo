within SolarTrackers.Parts;
model Tube "Pieces of round tube or bar"
  extends PartialPart(final partKind=1, mass=count*density*Constants.pi/4*(diameter^2 - max(diameter - 2*wall, 0)^2)*length);
  parameter Units.Density density = one*Constants.steelDensity "Density of its material" annotation (Dialog(group="Part"));
  parameter Units.Thickness diameter = 0.03 "Outside diameter" annotation (Dialog(group="Size"));
  parameter Units.Thickness wall = 0.002 "Thickness of the wall" annotation (Dialog(group="Size"));
  parameter Units.Length length = 1 "Length of each piece" annotation (Dialog(group="Size"));
  parameter Units.Length lengthStep = noLength "By how much each piece of the pattern is longer than the one before it in y, at its far end"
    annotation (Dialog(group="Size"));
  annotation (
    Icon(graphics={
      Ellipse(extent={{-80,80},{80,-80}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-60,60},{60,-60}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>It is priced by its mass. A wall of half the diameter or more makes a solid bar.</p>
</html>"));
end Tube;
