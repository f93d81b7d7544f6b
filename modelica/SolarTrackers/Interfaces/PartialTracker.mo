within SolarTrackers.Interfaces;
partial model PartialTracker "A panel on an axis, in sun and wind, waiting for a drive"
  extends PartialOutdoor;
  parameter Units.Length panelWidth(min=0.01, max=30) = 1 "Size of the panel across the axis"
    annotation (Dialog(group="Panel"));
  parameter Units.Length panelLength(min=0.01, max=300) = 1.6 "Size of the panel along the axis"
    annotation (Dialog(group="Panel"));
  parameter Integer rowCount(min=1, max=100) = 1 "Number of such panels that turn together, each on its own axis"
    annotation (Dialog(group="Panel"));
  parameter Units.Angle panelCant(min=0, max=Constants.pi/2) = 0 "Lean of the panel's normal toward the axis's raised end"
    annotation (Dialog(group="Panel"));
  parameter Units.Ratio efficiency(min=0.001, max=1) = 0.2 "Module efficiency at 1000 W/m2 and 25 degC"
    annotation (Dialog(group="Panel"));
  parameter Real temperatureCoefficient(final unit="1/K", min=-0.01, max=0) = -0.0037
    "Relative change of module power with cell temperature" annotation (Dialog(group="Panel"));
  parameter Units.Mass panelMass(min=0.01) = 20 "Mass of one panel with its frame" annotation (Dialog(group="Body"));
  parameter Units.Inertia inertia(min=1e-4) = 2 "Inertia of one panel with its frame, about its centre of mass"
    annotation (Dialog(group="Body"));
  parameter Units.Length massOffset(min=-5, max=5) = 0 "Height of the centre of mass above the axis, at noon"
    annotation (Dialog(group="Body"));
  parameter Units.Mass counterweightMass(min=0) = 0 "Mass that hangs below each axis" annotation (Dialog(group="Body"));
  parameter Units.Length counterweightArm(min=0.001, max=10) = 0.2 "Distance from the axis down to the counterweight"
    annotation (Dialog(group="Body"));
  parameter Units.Torque frictionTorque(min=0) = 0.1 "Dry friction of each axis" annotation (Dialog(group="Pivot"));
  parameter Units.RotationalDamping damping(min=0) = 10 "Viscous damping of each axis" annotation (Dialog(group="Pivot"));
  parameter Units.Angle maxAngle(min=-Constants.pi, max=Constants.pi) = 60*Constants.degree "Angle of the west stop"
    annotation (Dialog(group="Pivot"));
  parameter Units.Angle minAngle(min=-Constants.pi, max=Constants.pi) = -maxAngle "Angle of the east stop"
    annotation (Dialog(group="Pivot"));
  parameter Units.Ratio startPosition(min=-1, max=1) = 0 "Where the run starts: -1 is the east stop, 1 the west stop"
    annotation (Dialog(group="Pivot"));
  constant Boolean swingsFree = false "Set by a tracker with no stiff drive: see Mechanics.Panel";
  parameter Units.Ratio hingeMoment15(min=-2, max=2) = 0.12 "Wind moment coefficient at 15 deg of attack"
    annotation (Dialog(tab="Wind", group="Hinge-moment curve"));
  parameter Units.Ratio hingeMoment30(min=-2, max=2) = 0.12 "Wind moment coefficient at 30 deg of attack"
    annotation (Dialog(tab="Wind", group="Hinge-moment curve"));
  parameter Units.Ratio hingeMoment45(min=-2, max=2) = 0.1 "Wind moment coefficient at 45 deg of attack"
    annotation (Dialog(tab="Wind", group="Hinge-moment curve"));
  parameter Units.Ratio hingeMoment60(min=-2, max=2) = 0.07 "Wind moment coefficient at 60 deg of attack"
    annotation (Dialog(tab="Wind", group="Hinge-moment curve"));
  parameter Units.Ratio hingeMoment75(min=-2, max=2) = 0.04 "Wind moment coefficient at 75 deg of attack"
    annotation (Dialog(tab="Wind", group="Hinge-moment curve"));

  RealOutput angle(unit="rad", displayUnit="deg") = panel.flange.phi "Angle of the axis, negative toward the east"
    annotation (Placement(transformation(extent={{200,72},{216,88}}), iconTransformation(extent={{100,72},{116,88}})));
  RealOutput normalEast(unit="1") = orientation.east "The panel's normal: part toward the east"
    annotation (Placement(transformation(extent={{200,52},{216,68}}), iconTransformation(extent={{100,52},{116,68}})));
  RealOutput normalNorth(unit="1") = orientation.north "The panel's normal: part toward the north"
    annotation (Placement(transformation(extent={{200,32},{216,48}}), iconTransformation(extent={{100,32},{116,48}})));
  RealOutput normalUp(unit="1") = orientation.up "The panel's normal: part toward the zenith"
    annotation (Placement(transformation(extent={{200,12},{216,28}}), iconTransformation(extent={{100,12},{116,28}})));
  RealOutput windTorque(unit="N.m") = wind.torque "Torque of the wind on all panels, positive toward the west"
    annotation (Placement(transformation(extent={{200,-8},{216,8}}), iconTransformation(extent={{100,-8},{116,8}})));

  Mechanics.Panel panel(
    final swingsFree=swingsFree,
    final axisTilt=axisTilt,
    final mass=rowCount*panelMass,
    final inertia=rowCount*inertia,
    final massOffset=massOffset,
    final counterweightMass=rowCount*counterweightMass,
    final counterweightArm=counterweightArm,
    final frictionTorque=rowCount*frictionTorque,
    final damping=rowCount*damping,
    final minAngle=minAngle,
    final maxAngle=maxAngle,
    final stopStiffness=stopModulus*rowCount*panelLength*panelWidth^2,
    final startAngle=(maxAngle + minAngle)/2 + startPosition*(maxAngle - minAngle)/2)
    annotation (Placement(transformation(extent={{160,30},{180,50}})));
  Environment.WindLoad wind(
    final area=rowCount*panelLength*panelWidth,
    final chord=panelWidth,
    final cant=panelCant,
    final coefficients={hingeMoment15, hingeMoment30, hingeMoment45, hingeMoment60, hingeMoment75})
    annotation (Placement(transformation(extent={{100,70},{120,90}})));
  Environment.Orientation orientation(
    final axisTilt=axisTilt,
    final axisAzimuth=axisAzimuth,
    final cant=panelCant) annotation (Placement(transformation(extent={{160,70},{180,90}})));
protected
  constant Real stopModulus(final unit="N/(m2.rad)") = 1e4 "Makes the stops give about half a degree in a gale, at any size";
equation
  connect(site.sky, wind.sky) annotation (Line(points={{-69,0},{-60,0},{-60,80},{99,80}}, color={230,140,0}));
  connect(wind.flange, panel.flange) annotation (Line(points={{120,80},{152,80},{152,40},{160,40}}, color={0,0,0}));
  connect(orientation.flange, panel.flange) annotation (Line(points={{160,80},{152,80},{152,40},{160,40}}, color={0,0,0}));
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={128,128,128}, fillColor={235,245,255}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-85,85},{-45,45}}, lineColor={230,140,0}, fillColor={255,200,0}, fillPattern=FillPattern.Solid),
      Polygon(points={{0,0},{-20,-90},{20,-90},{0,0}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Polygon(points={{-70,-40},{70,40},{64,50},{-76,-30},{-70,-40}}, fillColor={30,70,150}, fillPattern=FillPattern.Solid),
      Text(extent={{-150,150},{150,110}}, textString="%name", textColor={0,0,255})}),
    Diagram(coordinateSystem(extent={{-140,-120},{200,120}})),
    Documentation(info="<html>
<p>Every tracker extends this model, and connects its drive to <code>panel.flange</code> and to <code>site.sky</code>.
The outputs give the panel's normal, so whoever works out the energy needs no knowledge of the mechanism.
<code>efficiency</code> and <code>temperatureCoefficient</code> are there for that reader; the motion does not depend on them.</p>
</html>"));
end PartialTracker;
