within SolarTrackers.Structures;
model Counterweight "Blocks of steel that hang under the shaft, one beside each post"
  parameter Units.Ratio racks(min=1) = 1 "Number of racks" annotation (Dialog(group="Layout"));
  parameter Units.Ratio bays(min=1) = 1 "Posts under each shaft" annotation (Dialog(group="Layout"));
  parameter Units.Length bay(min=0) = 1.7 "Distance between the posts" annotation (Dialog(group="Layout"));
  parameter Units.Mass ballast(min=0) = 0 "Mass that is to hang under each axis" annotation (Dialog(group="Layout"));
  parameter Units.Length arm(min=0.001) = 0.2 "From the axis down to its centre" annotation (Dialog(group="Layout"));
  parameter Units.Length nearest = 0.5 "The least y that a block may take up, from its post" annotation (Dialog(group="Layout"));
  constant Boolean isCentred = false "The block hangs in the middle of its share of the rack";
  constant Parts.Carrier carrier = Parts.Carrier.rack "The panel, for a weight that leans with it";
  final parameter Units.Mass totalMass = blocksPart.mass + hangersPart.mass "Mass of all blocks and hangers";
  final parameter Units.Mass blockMass = max(ballast - hangersPart.mass/(2*racks), ballast/10)/bays
    "Mass of each block: its hanger gives the rest of the moment";

  Parts.SquareTube hangersPart(
    final item=Parts.Item.steel, final carrier=carrier, final count=pieces,
    final width=Functions.stockSide(modulus), final wall=Functions.stockWall(hangersPart.width), final length=arm,
    final position={0, if isCentred then 0 else nearest + hangersPart.width/2, -arm/2}, final direction={0, 0, -1}, final pattern={1, bays}, final spacing={0, bay})
    "hanger of the counterweight";
  Parts.Bulk blocksPart(
    final item=Parts.Item.ballast, final carrier=carrier, final count=pieces, final mass=pieces*blockMass,
    final length=side, final thickness=min(side, arm), final width=side^2/max(min(side, arm), 1e-6),
    final position={0, if isCentred then 0 else nearest + max(side, hangersPart.width)/2, -arm}, final pattern={1, bays}, final spacing={0, bay})
    "counterweight: steel, {blockMass} each";
protected
  parameter Units.Ratio pieces = if ballast > 0 then racks*bays else 0;
  parameter Units.Length side = (blockMass/Constants.steelDensity)^(1/3);
  parameter Units.Volume modulus = Constants.g*ballast/bays*arm/Constants.allowedStress;
  annotation (
    Icon(graphics={
      Line(points={{0,80},{0,-10}}, thickness=1),
      Rectangle(extent={{-45,-10},{45,-80}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>Each block hangs beyond the upper bearing, where nothing stands still, so it can swing through the whole travel. Block and hanger together
have the moment of the asked mass at the asked arm.</p>
</html>"));
end Counterweight;
