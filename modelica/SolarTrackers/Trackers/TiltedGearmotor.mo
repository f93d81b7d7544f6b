within SolarTrackers.Trackers;
model TiltedGearmotor "Powered: a gearmotor turns one panel on a tilted shaft (Belsheim et al. 2013)"
  extends BaseClasses.PartialGearedTracker(
    axisTilt=0.36826447217080355 /* 21.1 deg */,
    checkAssembly=true,
    final finalRatio=1,
    driveStiffness=shaftStiffness,
    fittedMass=wheelShare*gearmotor.gearMass + gearStubPart.mass + rowTies.mass,
    gearmotor(final outputBore=shaftDiameter, gearPart(final position={0, gearStation, 0})));
  parameter Units.RotationalStiffness shaftStiffness(min=100, max=1e9) = 3e4 "Stiffness of the gear and the shaft"
    annotation (Dialog(tab="Materials", group="Gear"));
  final parameter Design.SearchRange shaftStiffnessSearch = {100*gearmotor.ratedTorque + 100, 100*gearmotor.ratedTorque + 100, 100};
  final parameter Design.SearchRange massOffsetSearch = {seatHeight, seatHeight, 0.001};

  Parts.Tube gearStubPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.rack, final count=1, final diameter=shaftDiameter, final wall=shaftWall,
    final length=gearRoom, final position={0, -(rackLayout.length + gearRoom)/2, 0}) "extension of the shaft: keyed into the gear";
  Parts.Strut torqueArmPart(
    final carrier=Parts.Carrier.head, final count=1, final moment=gearmotor.holdingTorque,
    final origin={0, structure.heads.lowerBearing, -structure.heads.headDrop}, final finish={0, gearStation, -torqueArmDrop})
    "torque arm: from the head to the gear";
  Parts.Strut gearFootPart(
    final carrier=Parts.Carrier.head, final count=1, final moment=gearmotor.holdingTorque,
    final origin={0, gearStation, -torqueArmDrop}, final finish={0, gearStation, -(shaftDiameter + gearmotor.gearPart.diameter)/4})
    "foot of the gear: bolted to its housing";

  Drives.Shaft shaft(final stiffness=shaftStiffness) annotation (Placement(transformation(extent={{100,-50},{120,-30}})));
protected
  parameter Units.Length gearRoom = 0.02 + max(gearmotor.depth, gearFootPart.width) "From the rack's low end to the end of the shaft";
  parameter Units.Length gearStation = -rackLayout.length/2 - 0.01 - gearRoom/2 "The y of the gear, which is too large to lie under the modules";
  parameter Units.Length torqueArmDrop = max(structure.heads.headDrop, (gearmotor.gearPart.diameter + torqueArmPart.width)/2);
equation
  connect(gearmotor.flange, shaft.driving) annotation (Line(points={{70,-40},{100,-40}}, color={0,0,0}));
  connect(shaft.driven, panel.flange) annotation (Line(points={{120,-40},{128,-40},{128,40},{160,40}}, color={0,0,0}));
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={128,128,128}, fillColor={205,195,245}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-16,98},{16,66}}, lineColor={230,140,0}, fillColor={255,200,0}, fillPattern=FillPattern.Solid,
        rotation=DynamicSelect(30, 57.3*atan2(site.sky.sunWest, site.sky.sunNoon)), visible=DynamicSelect(true, sunUp > 0)),
      Polygon(points={{0,0},{-20,-90},{20,-90},{0,0}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-80,12},{80,0}}, rotation=DynamicSelect(30, 57.3*angle), fillColor={30,70,150}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{25,-12},{85,-46}}, fillColor={60,60,60}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-36,28},{36,-44}}, fillColor={110,50,190}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-9,9},{9,-9}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p><img src=\"modelica://SolarTrackers/Resources/Images/Trackers/TiltedGearmotor.svg\" alt=\"A rack on a tilted shaft, with a worm gear and its motor at the low end\"/></p>
<p>A <a href=\"modelica://SolarTrackers.Controls.Controller\">controller</a> runs a motor that turns the shaft through a worm gear. The gear sits on an extension of the shaft beyond
the rack's low end, and a torque arm holds it to the head of the post. South of the equator, set <code>axisAzimuth</code> to 0.</p>
<h4>Equations</h4>
<p>The <a href=\"modelica://SolarTrackers.Drives.Gearmotor\">gearmotor</a> moves T = <code>motorTorque</code> &middot; <code>gearRatio</code> &middot; <code>gearEfficiency</code>, and holds 2 T. The torque arm is sized for 2 T.</p>
<p>With no load the rack turns at <code>motorSpeed</code> / <code>gearRatio</code>. The torque on it is <code>shaftStiffness</code> times the twist between gear and rack.</p>
<h4>Assumptions</h4>
<ul>
<li>Those of <a href=\"modelica://SolarTrackers.BaseClasses.PartialPoweredTracker\">every powered tracker</a> hold: the steps are averaged, and the drive locks itself.</li>
<li>The source gives no gear. The self-locking one of 1000 to 1 is assumed, and so are the panel's length and the travel of &plusmn;60&deg;.</li>
<li>A quarter of the gear's mass turns with the rack.</li>
</ul>
<h4>Source</h4>
<p>The angled tracker of Belsheim et al. (2013). They give the tilt, the panel's width and load, the friction, the shaft and the 12 V motor of 1/4 hp.</p>
<p>Example: <a href=\"modelica://SolarTrackers.Examples.TiltedGearmotor\">TiltedGearmotor</a>.</p>
</html>"));
end TiltedGearmotor;
