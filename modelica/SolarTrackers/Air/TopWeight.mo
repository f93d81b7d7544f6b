within SolarTrackers.Air;
model TopWeight "A block of steel on a mast at the shaft's raised end"
  parameter Units.Mass ballast(min=0) = 0 "Mass that is to stand above the axis" annotation (Dialog(group="Layout"));
  parameter Units.Length arm(min=0.001) = 0.2 "From the axis up to its centre" annotation (Dialog(group="Layout"));
  parameter Units.Length shaftEnd = 0.85 "The y of the shaft's end" annotation (Dialog(group="Layout"));
  final parameter Units.Mass blockMass = max(ballast - mastPart.mass/2, ballast/10) "Mass of the block: its mast gives the rest of the moment";
  final parameter Units.Mass mass = blockMass + mastPart.mass "Mass of block and mast";
  final parameter Real moment(final unit="kg.m") = (blockMass + mastPart.mass/2)*arm "That mass times its height above the axis";
  final parameter Units.Inertia inertia = (blockMass + mastPart.mass/3)*arm^2 "Its inertia about the axis";

  Parts.SquareTube mastPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.rack, final count=pieces,
    final width=Functions.stockSide(modulus), final wall=Functions.stockWall(mastPart.width), final length=arm,
    final position={0, shaftEnd + mastPart.width/2, arm/2}, final direction={0, 0, 1}) "mast of the top weight";
  Parts.Bulk blockPart(
    final item=Parts.Item.ballast, final carrier=Parts.Carrier.rack, final count=pieces, final mass=blockMass,
    final length=side, final thickness=side, final width=side, final position={0, shaftEnd + max(side, mastPart.width)/2, arm})
    "top weight: steel, {blockMass}";
protected
  parameter Units.Ratio pieces = if ballast > 0 then 1 else 0;
  parameter Units.Length side = (blockMass/Constants.steelDensity)^(1/3);
  parameter Units.Volume modulus = Constants.g*ballast*arm/Constants.allowedStress;
  annotation (
    Icon(graphics={
      Line(points={{0,-80},{0,10}}, thickness=1),
      Rectangle(extent={{-45,80},{45,10}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>The mast stands beyond the modules, on the side away from the equator. Its shadow and the wind on it are left out.</p>
</html>"));
end TopWeight;
