within SolarTrackers.Structures;
model Footing "The concrete pier in which a post is set, and the loads that move it in the soil"
  parameter Units.Ratio piers(min=1) = 1 "Number of like footings" annotation (Dialog(group="Size"));
  parameter Units.Length centre = 0 "The y of the middle of a rack's footings" annotation (Dialog(group="Position"));
  parameter Units.Ratio pattern[2](each min=1) = {1, 1} "Their number across and along the axis" annotation (Dialog(group="Position"));
  parameter Units.Length spacing[2] = {0, 0} "The level distances between them" annotation (Dialog(group="Position"));
  parameter Units.Length depthBuilt(min=-1) = Design.automatic "Real depth; automatic to have it sized" annotation (Dialog(group="Size"));
  parameter Units.Length diameterBuilt(min=-1) = Design.automatic "Real diameter; automatic to have it sized" annotation (Dialog(group="Size"));
  parameter Real lateralBearing(final unit="Pa/m", min=1) = 47.1e3 "Lateral pressure that the soil may bear, for each metre of depth" annotation (Dialog(group="Soil"));
  parameter Units.Pressure verticalBearing(min=0) = 95.8e3 "Vertical pressure that it may bear" annotation (Dialog(group="Soil"));
  parameter Units.Length postSize(min=0) = 0.089 "Diameter of the post" annotation (Dialog(group="Post"));
  parameter Units.Length postHeight(min=0.01) = 1 "Its height above the ground" annotation (Dialog(group="Post"));
  parameter Units.Torque postLimit(min=0) = 2800 "Bending moment that it may carry" annotation (Dialog(group="Post"));
  parameter Units.Force deadLoad(min=0) = 400 "Weight of the post and of all that it carries" annotation (Dialog(group="Loads"));
  parameter Units.Torque restingMoment(min=0) = 0 "Moment of that weight" annotation (Dialog(group="Loads"));
  parameter Units.Force shear[3](each min=0) = {0, 0, 0} "Level force on the post, in the cases of Storm" annotation (Dialog(group="Loads"));
  parameter Units.Torque groundMoment[3](each min=0) = {0, 0, 0} "Its bending moment at the ground" annotation (Dialog(group="Loads"));
  parameter Units.Torque undampedExtra(min=0) = 0 "What a failed damper adds to the second of these moments" annotation (Dialog(group="Loads"));
  parameter Units.Force axial[3](each min=0) = {0, 0, 0} "Vertical force on the post" annotation (Dialog(group="Loads"));
  parameter Units.Torque torsion[3](each min=0) = {0, 0, 0} "Moment on the post about the vertical" annotation (Dialog(group="Loads"));
  parameter Units.Velocity stowGust(min=0) = Constants.never "Gust by which the panel has stowed" annotation (Dialog(group="Loads"));
  final parameter Units.Length depth = if depthBuilt >= 0 then max(depthBuilt, 0.01) else step*ceil(thirdDepth/step) "Depth of the pier and of the post";
  final parameter Units.Length pierDiameter = if diameterBuilt >= 0 then max(diameterBuilt, postSize)
    else step*ceil(max(max(postSize + 0.1, 0.2), depth/5)/step - 1e-6) "Diameter of the pier";
  final parameter Units.Mass concreteMass = piers*concreteDensity*base*depth "Mass of all footings";

  Parts.Tube footingsPart(
    final item=Parts.Item.concrete, final carrier=Parts.Carrier.ground, final mass=concreteMass, final count=piers,
    final diameter=pierDiameter, final wall=pierDiameter/2, final length=depth,
    final position={0, centre, -depth/2}, final direction={0, 0, 1}, final pattern=pattern, final spacing=spacing) "footing";

  Strength footingInSideWind(
    final capacity=lateralBearing*pierDiameter*depth^3/7.02,
    final resting=1.09*restingMoment,
    final load=overturning,
    final undampedLoad=overturning[2] + 1.09*undampedExtra,
    final stowGust=stowGust) annotation (Placement(transformation(extent={{-60,-10},{-40,10}})));
  Strength footingInUplift(
    final capacity=(deadLoad + Constants.g*concreteMass/piers + sideFriction)/safety,
    final resting=0,
    final load={axial[1], axial[2], 0},
    final stowGust=stowGust) annotation (Placement(transformation(extent={{-10,-10},{10,10}})));
  Strength soilUnderFooting(
    final capacity=verticalBearing*base + sideFriction/safety,
    final resting=deadLoad,
    final load=axial,
    final stowGust=stowGust) annotation (Placement(transformation(extent={{40,-10},{60,10}})));
  Strength footingInTorsion(
    final capacity=pierDiameter/2*sideFriction/safety,
    final resting=0,
    final load={max(torsion[i] - pierDiameter/2*grip*(shear[i] + 2*groundMoment[i]/depth)/safety, 0) for i in 1:3},
    final stowGust=stowGust) annotation (Placement(transformation(extent={{-10,-50},{10,-30}})));
protected
  constant Units.Ratio grip = 0.4 "Friction coefficient of concrete that is cast against the soil";
  constant Units.Density concreteDensity = 2300;
  constant Real soilWeight(final unit="N/m3") = 17e3;
  constant Units.Ratio beta = 0.3 "Friction on the pier's side, over the vertical stress in the soil";
  constant Units.Ratio safety = 1.5;
  constant Units.Length step = 0.05;
  parameter Units.Area base = Constants.pi/4*pierDiameter^2;
  parameter Units.Force sideFriction = beta*soilWeight*depth/2*Constants.pi*pierDiameter*depth;
  parameter Units.Torque overturning[3] = depth*shear + 1.09*groundMoment;
  parameter Units.Length scale = (5*7.02*postLimit/lateralBearing)^(1/4) "The depth that holds postLimit is found from this by iteration";
  parameter Units.Length firstDepth = scale*(1.2*scale/postHeight + 1.09)^(1/4);
  parameter Units.Length secondDepth = scale*(firstDepth/postHeight + 1.09)^(1/4);
  parameter Units.Length thirdDepth = 1.01*scale*(secondDepth/postHeight + 1.09)^(1/4);
  annotation (
    Icon(graphics={
      Rectangle(extent={{-30,20},{30,-95}}, fillColor={215,215,215}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-10,95},{10,-85}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Line(points={{-90,20},{90,20}}),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p><strong>Embedment</strong> follows the International Building Code, 1807.3.2.1, for a post that nothing holds at the ground:
d = A (1 + sqrt(1 + 4.36 h / A)) / 2, where A = 2.34 P / (S b) and S is the lateral bearing s at a third of the depth. For a level
force P and a moment M = P h, that is s b d&sup3; / 7.02 = P d + 1.09 M.</p>
<p><strong>Uplift</strong> is resisted by the weight and by friction on the pier's side, with a safety factor of 1.5. The friction is
0.3 times the vertical stress in a soil of 17 kN/m&sup3;, which is an assumption for drained sand. A downward load is carried by that
friction and by the pier's base.</p>
<p><strong>Torsion</strong> about the vertical is resisted by the same side friction, at the pier's radius. The soil's reactions to the level force
are at least P + 2 M / d together, and 0.4 times them adds to that friction. The safety factor is 1.5 here too.</p>
<p>Unless a depth is given, the footing holds the moment that its post can. It is a fifth as wide as it is deep, and at least
100 mm wider than the post. Frost, ground water and slopes are not considered.</p>
</html>"));
end Footing;
