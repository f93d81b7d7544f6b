within SolarTrackers.Parts;
partial model PartialPart "What every row of a parts list has"
  parameter Integer partKind "Marker by which trackersim finds a part, and knows its class" annotation (Dialog(group="Part"));
  parameter Item item = Item.own "Item of the price list" annotation (Dialog(group="Price"));
  parameter Carrier carrier = Carrier.ground "Body that carries it" annotation (Dialog(group="Part"));
  parameter Units.Ratio count = one "Number of like pieces, in all rows" annotation (Dialog(group="Size"));
  parameter Units.Mass mass = noMass "Mass of all its pieces; 0 if the model does not know it" annotation (Dialog(group="Part"));
  parameter Units.Mass turningMass = if carrier == Carrier.both then mass/2 elseif carrier == Carrier.rack or carrier == Carrier.panel then mass else 0
    "How much of that mass the tracker counts in movingMass" annotation (Dialog(group="Part"));
  parameter Real amount = mass "How much of the item is paid for. Give it a unit if that is not the mass or the count"
    annotation (Dialog(group="Price"));
  parameter Units.Length position[3] = {unplaced, unplaced, unplaced} "Its centre, in the coordinates of its carrier"
    annotation (Dialog(group="Position"));
  parameter Units.Ratio direction[3] = {zero, one, zero} "A vector along its length" annotation (Dialog(group="Position"));
  parameter Units.Angle twist = zero "Turn about its length; at 0 its width is level" annotation (Dialog(group="Position"));
  parameter Units.Ratio pattern[2] = {one, one} "Number of pieces along x and along y, in a grid around the position"
    annotation (Dialog(group="Position"));
  parameter Units.Length spacing[2] = {noLength, noLength} "Distance between those pieces" annotation (Dialog(group="Position"));
  parameter Boolean mirrored = one < 0 "Each piece has a mirror image on the other side of the axis" annotation (Dialog(group="Position"));
protected
  // A default that is a literal would be a parameter that every user of the FMU can set.
  parameter Units.Ratio zero = 0;
  parameter Units.Ratio one = 1;
  parameter Units.Mass noMass = 0;
  parameter Units.Length noLength = 0;
  parameter Units.Length unplaced = -1000;
  annotation (
    Icon(graphics={Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>The <code>turningMass</code> of all parts of a tracker adds up to its <code>movingMass</code>. An item's set-up cost is paid once
for each instance, whatever its count.</p>
<p><code>pattern</code> and <code>mirrored</code> place one set of pieces. If <code>count</code> is a multiple of that set, the next rows
get one each. At a twist of 0, the width of a piece is square to z, or along x if the piece itself lies along z.</p>
</html>"));
end PartialPart;
