within SolarTrackers.Structures;
model Posts "The posts, and on each a head with two stands that hold the bearings"
  parameter Boolean hasBearings = true "False if the shaft is welded to the stands" annotation (Dialog(group="Layout"));
  parameter Units.Ratio racks(min=1) = 1 "Number of racks" annotation (Dialog(group="Layout"));
  parameter Units.Ratio bays(min=1) = 1 "Posts under each shaft" annotation (Dialog(group="Layout"));
  parameter Units.Ratio beams(min=1) = 1 "Shafts under each rack" annotation (Dialog(group="Layout"));
  parameter Units.Ratio railPairs(min=1) = 1 "Pairs of rails on each rack" annotation (Dialog(group="Layout"));
  parameter Units.Length rackLength(min=0.01) = 1.7 "Size of the rack along the axis" annotation (Dialog(group="Layout"));
  parameter Units.Length rackWidth(min=0.01) = 1.1 "Size of the rack across the axis" annotation (Dialog(group="Layout"));
  parameter Units.Length height(min=0) = 1 "Height of the middle of the axis" annotation (Dialog(group="Layout"));
  parameter Units.Angle slope(min=0) = 0 "Tilt of the axis" annotation (Dialog(group="Layout"));
  parameter Units.Angle swing(min=0) = 1 "Greatest angle to either side" annotation (Dialog(group="Layout"));
  parameter Units.Length span(min=0) = bay/2 "Distance between the bearings of a post" annotation (Dialog(group="Layout"));
  parameter Units.Length middle = 0 "The y midway between them, from the middle of the post's share" annotation (Dialog(group="Layout"));
  parameter Units.Length leastDrop(min=0) = 0 "Least headDrop" annotation (Dialog(group="Layout"));
  parameter Boolean carriesRails = true "False if the rails lie on another shaft, which leans" annotation (Dialog(group="Layout"));
  parameter Boolean isUpright = false "The head stands on the post, instead of lying across it" annotation (Dialog(group="Layout"));
  parameter Units.Length embedment(min=0) = 1 "Depth of a post below the ground" annotation (Dialog(group="Layout"));
  parameter Units.Thickness postDiameter(min=0.001) = 0.089 "Outside diameter of posts and heads" annotation (Dialog(group="Sizes"));
  parameter Units.Thickness postWall(min=1e-4) = 0.003 "Their wall" annotation (Dialog(group="Sizes"));
  parameter Units.Torque postCapacity(min=0) = 2800 "Bending moment that a post may carry" annotation (Dialog(group="Sizes"));
  parameter Units.Thickness shaftDiameter(min=0.001) = 0.034 "Diameter of the shaft" annotation (Dialog(group="Sizes"));
  parameter Units.Thickness railSide(min=0) = 0.03 "Outside size of a rail" annotation (Dialog(group="Sizes"));
  parameter Units.Thickness stopLeverSide(min=0) = 0 "Outside size of the stop lever, if there is one" annotation (Dialog(group="Sizes"));

  final parameter Units.Length bay = rackLength/bays "Distance between posts, along the axis";
  final parameter Units.Thickness housingRadius = shaftDiameter/2 + (if hasBearings then max(0.6*shaftDiameter, 0.02) else 0)
    "Radius of a bearing's housing";
  final parameter Units.Length headDrop = max(max(housingRadius + postDiameter/2 + 0.02, leastDrop),
    (postDiameter/2 + clearance + sweptDepth)/max(cos(swing), 0.2))
    "From the axis down to the centre line of the head, so that rails and stop lever clear it";
  final parameter Units.Thickness bearingLength = max(0.6*shaftDiameter + 0.02, standsPart.width) "Length of a bearing with its stand";
  final parameter Units.Length station = (1 - bays)*bay/2 + foot "The y at which the lowest post meets its head";
  final parameter Units.Length lowerBearing = (1 - bays)*bay/2 + middle - span/2 - shift "The y of that post's lower bearing";
  final parameter Units.Length upperBearing = lowerBearing + span "The y of its upper bearing";
  final parameter Units.Mass steelMass = postsPart.mass + headsPart.mass + standsPart.mass "Mass of posts, heads and stands";

  Parts.Tube postsPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.ground, final count=racks*bays*beams,
    final diameter=postDiameter, final wall=postWall, final length=top + embedment, final lengthStep=bay*sin(slope),
    final position={0, foot*cos(slope) + headDrop*sin(slope), (top - embedment)/2}, final direction={0, 0, 1},
    final pattern={beams, bays}, final spacing={rackWidth/beams, bay*cos(slope)}) "post";
  Parts.Tube headsPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.head, final count=racks*bays*beams,
    final diameter=postDiameter, final wall=postWall, final length=span + bearingLength,
    final position={0, middle - shift, -headDrop}, final pattern={beams, bays}, final spacing={rackWidth/beams, bay}) "head of the post";
  Parts.Strut standsPart(
    final carrier=Parts.Carrier.head, final count=2*racks*bays*beams, final moment=standForce*headDrop,
    final origin={0, middle - shift, -headDrop}, final finish={0, middle - shift, -0.8*housingRadius},
    final pattern={beams, 2*bays}, final spacing={rackWidth/beams, span}) "stand on the head";
  Parts.Bought bearingsPart(
    final item=Parts.Item.bearing, final carrier=Parts.Carrier.head, final count=if hasBearings then 2*racks*bays else 0,
    final mass=bearingsPart.count*housing*shaftDiameter^2, final amount(unit="kg")=bearingsPart.mass,
    final diameter=2*housingRadius, final length=0.6*shaftDiameter + 0.02,
    final position={0, middle - shift, 0}, final pattern={1, 2*bays}, final spacing={0, span})
    "bearing: self-aligning and sealed, in a housing, for a shaft of {shaftDiameter}";
protected
  constant Real housing(final unit="kg/m2") = 1400 "Mass of a housed bearing over the square of its bore";
  constant Units.Length clearance = 0.005;
  parameter Units.Length sweptDepth = if stopLeverSide > 0 then stopLeverSide/2 elseif carriesRails then -shaftDiameter/2 else -postDiameter
    "How far below the axis the parts that sweep toward the head reach, at noon";
  parameter Units.Length foot = if isUpright then middle - span/2 else middle;
  parameter Units.Force standForce = postCapacity/max(height, headDrop)*(0.5 + abs(middle)/max(span, 0.01)) "On the more loaded bearing";
  parameter Units.Length top = max(height + foot*sin(slope) - headDrop*cos(slope), 0.01) "Height of a post in the middle of the rack";
  parameter Units.Length railPitch = rackLength/(2*railPairs);
  parameter Units.Ratio railPlaces[4] = {((2*i - 1)*railPairs/bays - 1)/2 for i in 1:4} "Where the first bearings would lie, counted in rails";
  parameter Units.Length railGaps[4] = {railPitch*abs(railPlaces[i] - floor(railPlaces[i] + 0.5)) for i in 1:4};
  parameter Units.Length neededGap = (bearingLength + railSide)/2 + clearance;
  parameter Units.Length shift = if hasBearings and carriesRails
    and min(min(railGaps[1], railGaps[2]), min(railGaps[3], railGaps[4])) < neededGap then neededGap else 0
    "By which the bearings move toward the low end, to stand beside the rails";
  annotation (
    Icon(graphics={
      Rectangle(extent={{-10,20},{10,-95}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-70,30},{70,10}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-66,80},{-48,30}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{48,80},{66,30}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>Each post ends in a head of the same tube, which lies under the shaft. The bearings stand on it at the quarter points of the post's share
of the rack. Where a rail would meet a bearing, all bearings move toward the low end by just enough.</p>
<p>The head lies so far below the axis that the rails and the stop lever clear it at the greatest angle, up to 78&deg;. The two stands together
carry the level force that the post can. A drive is fixed to the head, at its ends or beside the post.</p>
</html>"));
end Posts;
