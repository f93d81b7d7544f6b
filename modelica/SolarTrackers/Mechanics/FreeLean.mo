within SolarTrackers.Mechanics;
model FreeLean "A second axis, across the first and carried by a yoke, about which the panel swings free"
  parameter Units.Length span(min=0.01) = 1 "Size of the panel along the first axis" annotation (Dialog(group="Yoke"));
  parameter Units.Length width(min=0.01) = 1 "Its size across that axis" annotation (Dialog(group="Yoke"));
  parameter Units.Thickness yokeDiameter(min=0.005) = 0.03 "Diameter of the yoke's tube" annotation (Dialog(group="Yoke"));
  parameter Units.Thickness pinDiameter(min=0.003) = 0.02 "Diameter of the two solid pins" annotation (Dialog(group="Yoke"));
  parameter Units.Stress allowedStress(min=1e6) = 165e6 "Stress allowed in the steel" annotation (Dialog(group="Yoke"));
  parameter Units.Mass mass(min=0) = 10 "Mass of all that leans" annotation (Dialog(group="Body"));
  parameter Units.Inertia inertia(min=1e-6) = 1 "Its inertia about the second axis" annotation (Dialog(group="Body"));
  parameter Real topHeaviness(final unit="kg.m", min=-1e9) = 0 "That mass times the height of its centre above the axes" annotation (Dialog(group="Body"));
  parameter Units.Length endOffset = 0 "Distance of that centre toward the first axis's raised end" annotation (Dialog(group="Body"));
  parameter Units.Torque frictionTorque(min=0) = 0.1 "Dry friction that does not grow with the load" annotation (Dialog(group="Pivot"));
  parameter Units.Ratio bearingCoefficient(min=0) = 0.02 "Friction coefficient at the pins' radius" annotation (Dialog(group="Pivot"));
  parameter Units.RotationalDamping damping(min=0) = 100 "Viscous damping" annotation (Dialog(group="Pivot"));
  parameter Units.Length damperArm(min=0.001) = 0.1 "Length of the lever of the damper, which has rolling diaphragms" annotation (Dialog(group="Pivot"));
  parameter Real damperSealDrag(final unit="N/m", min=0) = 200 "See LeverDamper.slidingDrag" annotation (Dialog(group="Pivot"));
  parameter Units.Angle maxLean = 0.5 "Angle of the stops, either way" annotation (Dialog(group="Pivot"));
  parameter Units.RotationalStiffness stopStiffness(min=0) = 1e4 "Stiffness of a stop" annotation (Dialog(group="Pivot"));
  parameter Units.Torque stopTorque(min=1e-3) = 200 "Torque that each stop is built for" annotation (Dialog(group="Pivot"));
  parameter Units.Force force[3](each min=0) = {0, 0, 0} "The forces of Storm" annotation (Dialog(group="Storm"));
  parameter Units.Torque moment[3](each min=0) = {0, 0, 0} "Its moments, about the second axis" annotation (Dialog(group="Storm"));
  parameter Units.Length reach(min=0.01) = span/2 "Distance along the first axis within which all parts that lean lie" annotation (Dialog(group="Yoke"));
  parameter Units.Length sweptDepth(min=0.01) = reach*sin(maxLean) + 0.05 "How far below the axes they come" annotation (Dialog(group="Yoke"));
  parameter Units.Thickness shaftDiameter(min=0.003) = pinDiameter "Diameter of the shafts" annotation (Dialog(group="Yoke"));
  parameter Units.Thickness shaftWall(min=1e-4) = shaftDiameter/10 "Their wall" annotation (Dialog(group="Yoke"));
  final parameter Units.Mass yokeMass = cradle.mass - bearingMass "Mass of the yoke, with its pins, stops and weights";
  final parameter Units.Mass bearingMass = cradle.bearingsPart.mass "Mass of the two bearings";
  final parameter Units.Torque buffers = 2*stopTorque "Rated torque of both buffers together";
  final parameter Units.Torque damperTorque = if damping > 0 then stopTorque/secondStops.blow else 0 "Rated torque of the damper";
  final parameter Units.Ratio fixings = 1 "Number of sets of clamps and bolts";

  Parts.Strut stopPostPart(
    final carrier=Parts.Carrier.rack, final moment=stopTorque,
    final origin={-width/4, 0, -cradle.depth}, final finish={-width/4, 0, -stopDrop}) "post of the second axis's stops";
  Parts.Bought fixingsPart(
    final item=Parts.Item.fixings, final carrier=Parts.Carrier.rack, final mass=0, final count=fixings)
    "clamps and bolts of the second axis";

  input Units.Angle tilt = 0 "Tilt of the first axis";
  input Units.Torque windTorque = 0 "Torque of the wind about the second axis";
  input Units.Force windForce = 0 "Its force along the panel's normal";
  input Real shift(final unit="kg.m") = 0 "Mass that the drive has moved toward the raised end, times how far";
  Interfaces.Flange flange "The first axis" annotation (Placement(transformation(extent={{90,-10},{110,10}})));
  Interfaces.Flange lean "The second axis: positive tips the normal toward the first one's raised end"
    annotation (Placement(transformation(extent={{-110,-10},{-90,10}})));
  Units.Ratio normalUp = cos(lean.phi)*cos(tilt)*cos(flange.phi) + sin(lean.phi)*sin(tilt) "Upward part of the panel's normal";
  Units.Ratio endUp = cos(lean.phi)*sin(tilt) - sin(lean.phi)*cos(tilt)*cos(flange.phi) "Upward part of the panel's lengthwise direction";

  Panel pivot(
    final swingsFree=true, final axisTilt=0, final mass=0, final inertia=inertia, final massOffset=0, final sideOffset=0,
    final counterweightMass=0, final counterweightArm=0, final fittedMass=0, final fittedMoment=0, final fittedInertia=0,
    final startAngle=0, final minAngle=-maxLean, final maxAngle=maxLean, final stopStiffness=stopStiffness,
    final damping=damping, final frictionTorque=frictionTorque + leanDamper.sealTorque,
    final loadFriction=bearingCoefficient*pinDiameter/2*sqrt((windForce - weight*normalUp)^2 + weight^2*(1 - normalUp^2) + slightest^2))
    annotation (Placement(transformation(extent={{0,-10},{20,10}})));
  AppliedTorque load annotation (Placement(transformation(extent={{-60,30},{-40,50}})));
  Structures.Stops secondStops(
    final rating=stopTorque, final weakest=min(stopTorque, 2*allowedStress*yokeModulus), final resting=0, final stiffness=stopStiffness,
    final minAngle=-maxLean, final maxAngle=maxLean, final swingsFree=true, final inertia=inertia, final damping=damping,
    final moment=moment, final stowGust=Constants.never, final angle=lean.phi, final speed=pivot.body.w, final push=pivot.body.load)
    annotation (Placement(transformation(extent={{-60,-70},{-40,-50}})));
  LeverDamper leanDamper(
    final axes=if damping > 0 then 1 else 0, final damping=damping, final travel=2*maxLean, final neededTorque=damperTorque,
    final windMoment={0, 0, 0}, final arm=damperArm, final boreBuilt=-1, final hasDiaphragms=true, final slidingDrag=damperSealDrag,
    final isSecond=true, final midAngle=0, final bearingStation=width/8, final bearingLength=0, final headDrop=cradle.depth)
    annotation (Placement(transformation(extent={{40,50},{60,70}})));
  Structures.Yoke cradle(
    final reach=reach, final sweptDepth=sweptDepth, final panelWidth=width, final diameter=yokeDiameter, final pinDiameter=pinDiameter,
    final shaftDiameter=shaftDiameter, final shaftWall=shaftWall,
    final otherMass=stopPostPart.mass + leanStops.steelMass + leanDamper.bracketPart.mass,
    final otherMoment=stopPostPart.mass*stopPostPart.position[3] + 2*leanStops.westLugPart.mass*leanStops.westLugPart.position[3]
      + leanDamper.bracketPart.mass*leanDamper.bracketPart.position[3]) annotation (Placement(transformation(extent={{-10,50},{10,70}})));
  Structures.StopParts leanStops(
    final isSecond=true, final axes=1, final rating=stopTorque, final minAngle=-maxLean, final maxAngle=maxLean, final station=-width/4,
    final headDrop=stopDrop, final headDiameter=stopPostPart.width) annotation (Placement(transformation(extent={{-90,-70},{-70,-50}})));
  Structures.Strength yoke(
    final capacity=allowedStress*yokeModulus,
    final resting=weight*cradle.legStation/2,
    final load=cradle.legStation/2*force + secondStops.blow/2*moment,
    final undampedLoad=cradle.legStation/2*force[2] + secondStops.undampedBlow/2*moment[2],
    final stowGust=Constants.never) annotation (Placement(transformation(extent={{-10,-70},{10,-50}})));
  Structures.Strength yokePins(
    final capacity=allowedStress*Constants.pi/32*pinDiameter^3,
    final resting=weight*pinDiameter,
    final load=pinDiameter*force + sqrt(0.75)*secondStops.blow*moment,
    final undampedLoad=pinDiameter*force[2] + sqrt(0.75)*secondStops.undampedBlow*moment[2],
    final stowGust=Constants.never) annotation (Placement(transformation(extent={{40,-70},{60,-50}})));
protected
  parameter Units.Length stopDrop = min(0.02 + 1.5*leanStops.leverPart.width/cos(maxLean), cradle.depth - 0.01) "From the axis down to the root of the lugs";
  constant Units.Force slightest = 1e-3;
  parameter Units.Volume yokeModulus = Constants.pi/32*(yokeDiameter^4 - (yokeDiameter - 2*cradle.wall)^4)/yokeDiameter;
  parameter Units.Force weight = Constants.g*mass;
equation
  load.torque = windTorque + Constants.g*(mass*endOffset*normalUp - topHeaviness*endUp);
  flange.tau = Constants.g*cos(tilt)*sin(flange.phi)*(topHeaviness*(1 - cos(lean.phi)) + (mass*endOffset + shift)*sin(lean.phi));
  connect(lean, pivot.flange) annotation (Line(points={{-100,0},{0,0}}, color={0,0,0}));
  connect(load.flange, pivot.flange) annotation (Line(points={{-40,40},{-32,40},{-32,0},{0,0}}, color={0,0,0}));
  annotation (
    Icon(graphics={
      Rectangle(extent={{-80,60},{80,-60}}, lineThickness=1),
      Polygon(points={{-60,30},{60,50},{60,-50},{-60,-30},{-60,30}}, fillColor={30,70,150}, fillPattern=FillPattern.Solid),
      Line(points={{0,75},{0,-75}}, thickness=1),
      Line(points={{80,0},{100,0}}),
      Line(points={{-100,0},{-80,0}}),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>The weight's torques about both axes come from one potential, g (H n + E u), where H is <code>topHeaviness</code>,
E the mass times its distance toward the raised end, and n and u are <code>normalUp</code> and <code>endUp</code>.
The body on the first axis counts H as if the panel did not lean; this part puts the difference on <code>flange</code>.</p>
<p>The <a href=\"modelica://SolarTrackers.Structures.Yoke\">yoke</a> passes under the panel, and its keel carries the whole force at its middle.
The motion is taken as slow: each axis has a fixed inertia, with no gyroscopic terms. The yoke casts no shadow.</p>
</html>"));
end FreeLean;
