within SolarTrackers.Structures;
model Rails "The square tubes that lie across the shaft and carry the modules"
  parameter Units.Ratio racks(min=1) = 1 "Number of racks" annotation (Dialog(group="Layout"));
  parameter Units.Ratio railCount(min=1) = 2 "Number of rails on each rack" annotation (Dialog(group="Layout"));
  parameter Units.Length railLength(min=0.01) = 1.1 "Length of each rail" annotation (Dialog(group="Layout"));
  parameter Units.Ratio supports(min=1) = 1 "Number of shafts or beams under each rail" annotation (Dialog(group="Layout"));
  parameter Units.Length rackLength(min=0.01) = 1.7 "Length over which the rails are spread" annotation (Dialog(group="Layout"));
  parameter Units.Length shaftRadius(min=0) = 0.017 "Radius of the shaft" annotation (Dialog(group="Layout"));
  parameter Units.Length seat(min=0) = shaftRadius + side "Height of the rails' upper face above the axis" annotation (Dialog(group="Layout"));
  parameter Units.Thickness sizeBuilt(min=-1) = Design.automatic "Real size; automatic to have it sized" annotation (Dialog(group="Section"));
  parameter Units.Thickness wallBuilt(min=-1) = Design.automatic "Real wall; automatic to have it sized" annotation (Dialog(group="Section"));
  parameter Units.Stress allowedStress(min=1e6) = 165e6 "Stress allowed in the steel" annotation (Dialog(group="Section"));
  parameter Units.Force testForce(min=0) = 4000 "Even load on one rack for which the rails are sized" annotation (Dialog(group="Loads"));
  parameter Units.Force weight(min=0) = 200 "Weight on one rack" annotation (Dialog(group="Loads"));
  parameter Units.Force force[3](each min=0) = {0, 0, 0} "Twice the force on the more loaded half of a rack, in the cases of Storm" annotation (Dialog(group="Loads"));
  parameter Units.Force undampedForce(min=0) = 0 "The second of these with the damper failed" annotation (Dialog(group="Loads"));
  parameter Units.Velocity stowGust(min=0) = Constants.never "Gust by which the panel has stowed" annotation (Dialog(group="Loads"));
  final parameter Units.Thickness side = if sizeBuilt >= 0 then max(sizeBuilt, 0.005)
    else max(0.005*ceil((testForce*lever/(0.0726*allowedStress))^(1/3)/0.005), 0.02) "Outside size of the tube";
  final parameter Units.Thickness thickness = if wallBuilt >= 0 then max(wallBuilt, 1e-4) else max(5e-4*ceil(side/15/5e-4 - 1e-6), 0.0015) "Its wall";
  final parameter Units.Mass railMass = railsPart.mass "Mass of all rails";

  Parts.SquareTube railsPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.panel, final count=racks*railCount,
    final width=side, final wall=thickness, final length=railLength,
    final position={0, 0, seat - side/2}, final direction={1, 0, 0}, final pattern={1, railCount}, final spacing={0, rackLength/railCount})
    "rail under the modules";
  Parts.SquareTube spacersPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.panel, final count=if spacerGap > 0.001 then racks*railCount*supports else 0,
    final width=side, final wall=thickness, final length=spacerGap + shaftRadius/2,
    final position={0, 0, 0.75*shaftRadius + spacerGap/2}, final direction={0, 0, 1},
    final pattern={supports, railCount}, final spacing={railLength/supports, rackLength/railCount}) "spacer between shaft and rail";

  Strength strength(
    final capacity=allowedStress*(side^4 - inside^4)/(6*side),
    final resting=weight*lever,
    final load=force*lever,
    final undampedLoad=undampedForce*lever,
    final stowGust=stowGust) annotation (Placement(transformation(extent={{-10,-10},{10,10}})));
protected
  parameter Units.Length spacerGap = max(seat - side - shaftRadius, 0);
  parameter Units.Length inside = max(side - 2*thickness, 0);
  parameter Units.Length lever = railLength/(8*supports^2*railCount) "Bending moment in a rail, for each unit of force on the rack";
  annotation (
    Icon(graphics={
      Rectangle(extent={{-10,95},{10,-95}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-90,55},{90,40}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-90,-40},{90,-55}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>Each half of a rail is a cantilever from the shaft. A force F on a rack of width w bends its n rails by F w / (8 n) each.
Over several beams, w is the distance between them and F is one beam's share.</p>
<p>Unless a size is given, the rails are the least tube, in steps of 5 mm with a wall of a fifteenth of that, which carries the
module's test load.</p>
</html>"));
end Rails;
