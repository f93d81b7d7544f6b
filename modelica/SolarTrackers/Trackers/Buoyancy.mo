within SolarTrackers.Trackers;
model Buoyancy "Passive: sun-warmed air swells one of two floats, whose lift turns the panel (Eastwood 2003)"
  extends Air.PartialSunVessels(
    checkAssembly=true,
    final tubeMass=eastFloat.shellMass,
    final hubMass=pulleyMass,
    final hubInertia=pulley.inertia + 2*eastFloat.sinkerMass*pulleyRadius^2,
    final torquePerKelvin=pulleyRadius*bathDensity*Constants.g*eastFloat.volume/chargeTemperature,
    final driveStiffness=2*eastFloat.stiffness,
    driveLoad=eastFloat.tension + westFloat.tension,
    driveFriction=pulley.drag*(eastFloat.tension + westFloat.tension),
    clearHeight=0.05*ceil(max(max(groundReach, pulleyReach - 0.1) + 0.3, 0.26*min(rackLayout.width, rackLayout.length))/0.05),
    driveEnd(
      final wheelWidth=pulley.width, final hubDiameter=shaftDiameter, final passesWheel=false,
      final breadth=max(eastFloat.bathDiameter, pulley.breadth), final torque=pulley.tension*pulleyRadius,
      final standMoment=2*pulley.tension*structure.heads.headDrop, final weight=2*pulley.tension + Constants.g*pulleyMass),
    final vesselChoices={0.04 + 0.05*panelSize, 0.08 + 0.11*panelSize, 0.005},
    vesselDiameter=0.15,
    vesselWall=0.0012,
    shadeRise=0.06,
    massOffset=0.04,
    centring=16,
    shaftDiameter=0.042,
    shaftWall=0.004);
  parameter Units.Length pulleyRadius(min=0.01, max=5) = 0.55 "Radius of the pulley from which the floats hang" annotation (Dialog(group="Floats"));
  parameter Units.Ratio floatShare(min=0.01, max=5) = 0.5 "Volume of a full bellows over that of its vessel" annotation (Dialog(group="Floats"));
  parameter Units.Density bathDensity(min=0.1, max=2000) = 1050 "Density of the bath: 1050 for water and glycol, 1.2 for the open air"
    annotation (Dialog(group="Floats"));
  final parameter Units.Mass pulleyMass = pulley.mass "Mass of the pulley, with its four spokes";
  final parameter Units.Angle midAngle = (minAngle + maxAngle)/2 "Angle midway between the stops";
  final parameter Units.Pressure fillingPressure = eastFloat.chargePressure - site.airPressure "What a gauge shows when the vessels are filled";

  Parts.Slider eastCordPart(
    final item=Parts.Item.fixings, final carrier=Parts.Carrier.head, final count=1, final amount(unit="1")=0.25,
    final isFlexible=true, final travel=eastFloat.rise, final diameter=0.003, final length=pulley.run,
    final position={-(pulleyRadius + 0.0015), driveEnd.station, -pulley.run/2}, final direction={0, 0, 1})
    "east cord: stainless wire rope for {pulley.tension}, clamped to the top of the rim; priced as a quarter of a set of fixings";
  Parts.Slider westCordPart(
    final item=Parts.Item.fixings, final carrier=Parts.Carrier.head, final count=1, final amount(unit="1")=0.25,
    final isFlexible=true, final travel=westFloat.rise, final diameter=0.003, final length=pulley.run,
    final position={(pulleyRadius + 0.0015), driveEnd.station, -pulley.run/2}, final direction={0, 0, 1})
    "west cord: stainless wire rope for {pulley.tension}, clamped to the top of the rim; priced as a quarter of a set of fixings";
  Parts.SetupStep sinking
    "Stand each pipe under its sheave, with its bottom {eastFloat.burial} below the ground. Join the two by a hose, so that they keep one level.";
  Parts.SetupStep hanging
    "Hold the panel at {midAngle}. Hang each bellows with its middle {eastFloat.depth} below the bath's surface, and join it to the vessel on its own side.";
  Parts.SetupStep charging
    "At night and at {chargeTemperature}, pump the same amount of dry air into each side, until its bellows is half full at {fillingPressure} on the gauge. Unequal charges cost much of the gain.";
  Parts.SetupStep filling "Keep the bath {eastFloat.freeboard} below the rim at that temperature, with {eastFloat.glycolMass} of glycol in each pipe and water for the rest.";
  Parts.Hazard glycol "Ethylene glycol is poisonous, and tastes sweet to children and animals. Keep the pipes covered, and let none into the soil.";
  Parts.Hazard spokes "The pulley turns with the panel in a gust, and its spokes and cords can trap a hand. Tie the panel before you work near it.";

  final parameter Design.SearchRange pulleyRadiusSearch = {0.15 + 0.2*panelSize, 0.25 + 0.45*panelSize, 0.01};
  final parameter Design.SearchRange floatShareSearch = {0.4, 0.8, 0.05};
  final parameter Design.SearchRange vesselWallSearch = {safeWall, safeWall, 1e-4};
  final parameter Design.Tolerance bathDensityTolerance = 0.01*bathDensity;

  Interfaces.RealOutput lift(unit="N") "Lift of the east float less the west one's"
    annotation (Placement(transformation(extent={{290,-28},{306,-12}}), iconTransformation(extent={{100,-28},{116,-12}})));
  Interfaces.RealOutput absorberDifference(unit="K") "How much warmer the east vessel is than the west one"
    annotation (Placement(transformation(extent={{290,-48},{306,-32}}), iconTransformation(extent={{100,-48},{116,-32}})));

  Air.Float eastFloat(
    final direction=1,
    final held=eastHolds,
    final diameter=vesselDiameter,
    final length=rackLayout.length,
    final wall=vesselWall,
    final chargeTemperature=chargeTemperature,
    final airPressure=site.airPressure,
    final airTemperature=airTemperature,
    final capacity=capacity,
    final radius=pulleyRadius,
    final midAngle=midAngle,
    final swing=max(maxAngle - minAngle, 0),
    final bathDensity=bathDensity,
    final cordStation=pulley.plumbStation,
    final cordTop=pulley.sheaveHeight,
    final headroom=headroom,
    vesselPart(final position=eastCentre)) annotation (Placement(transformation(extent={{-10,-30},{10,-10}})));
  Air.Float westFloat(
    final direction=-1,
    final held=westHolds,
    final diameter=vesselDiameter,
    final length=rackLayout.length,
    final wall=vesselWall,
    final chargeTemperature=chargeTemperature,
    final airPressure=site.airPressure,
    final airTemperature=airTemperature,
    final capacity=capacity,
    final radius=pulleyRadius,
    final midAngle=midAngle,
    final swing=max(maxAngle - minAngle, 0),
    final bathDensity=bathDensity,
    final cordStation=pulley.plumbStation,
    final cordTop=pulley.sheaveHeight,
    final headroom=headroom,
    vesselPart(final position=westCentre)) annotation (Placement(transformation(extent={{100,-30},{120,-10}})));
  Air.Pulley pulley(
    final radius=pulleyRadius, final tension=eastFloat.greatestTension, final station=driveEnd.station,
    final headDrop=structure.heads.headDrop, final axisHeight=axisHeight, final slope=axisTilt, final rimThickness=rimWeight/(Constants.steelDensity*barWidth))
    annotation (Placement(transformation(extent={{170,136},{190,156}})));
  Structures.Strength vesselTube(final capacity=eastFloat.bendingLimit, final resting=Constants.g*tubeMass*rackLayout.length/(8*absorberSpans^2),
    final load=Constants.plateDrag*vesselDiameter*(rackLayout.length/absorberSpans)^2/8*storm.pressure, final stowGust=stowGust) annotation (Placement(transformation(extent={{220,136},{240,156}})));
  Units.Caution frozen = if bathDensity > liquid then freezingPoint/airTemperature else 0
    "Warning above 1: the air falls below -24 degC, at which the bath freezes, and the model lets the floats move on. Do not count on those days.";
  Units.Caution pulleyTooLarge = pulleyReach/axisHeight "Warning above 1: the pulley would strike the ground. Raise axisHeight.";
protected
  Units.Force netLift = bathDensity*Constants.g*(eastFloat.chamber - westFloat.chamber);
  parameter Units.Length pulleyReach = pulleyRadius*cos(axisTilt) - (driveEnd.station - pulley.sheaveDiameter)*sin(axisTilt)
    "How far below the axis's middle pulley and sheaves come";
  parameter Units.Length rimDrop = sqrt(max(pulleyRadius^2 - max(pulleyRadius - eastFloat.bathDiameter/2, 0)^2, 0)) "Of the pulley's rim over a pipe's edge";
  parameter Units.Length headroom = pulley.sheaveHeight - pulley.sheaveDiameter - max(rimDrop - pulley.run, 0)*cos(axisTilt);
  constant Units.Length barWidth = 0.025;
  constant Real rimWeight(final unit="kg/m") = 0.58875 "Of a flat bar of 25 by 3 mm";
  constant Units.Density liquid = 500;
  constant Units.Temperature freezingPoint = 249.15 "Of water with two fifths of ethylene glycol";
  parameter Units.Volume capacity = floatShare*Constants.pi/4*vesselDiameter^2*rackLayout.length;
  parameter Units.Thickness safeWall = max(vesselDiameter/140, 0.0008) + 1e-4;
  Interfaces.Expression liftValue(y(unit="N")=netLift)
    annotation (Placement(transformation(extent={{196,-28},{276,-12}})));
  Interfaces.Expression absorberDifferenceValue(y(unit="K")=eastFloat.T - westFloat.T)
    annotation (Placement(transformation(extent={{196,-48},{276,-32}})));
initial equation
  eastFloat.T = airTemperature;
  westFloat.T = airTemperature;
equation
  connect(eastSurface.port, eastFloat.heatPort) annotation (Line(points={{-30,-20},{-10,-20}}, color={191,0,0}));
  connect(westSurface.port, westFloat.heatPort) annotation (Line(points={{80,-20},{100,-20}}, color={191,0,0}));
  connect(eastFloat.flange, panel.flange) annotation (Line(points={{10,-20},{38,-20},{38,40},{160,40}}, color={0,0,0}));
  connect(westFloat.flange, panel.flange) annotation (Line(points={{120,-20},{128,-20},{128,40},{160,40}}, color={0,0,0}));
  connect(liftValue.y, lift) annotation (Line(points={{278,-20},{298,-20}}, color={0,0,127}));
  connect(absorberDifferenceValue.y, absorberDifference) annotation (Line(points={{278,-40},{298,-40}}, color={0,0,127}));
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={128,128,128}, fillColor={140,205,240}, fillPattern=FillPattern.Solid),
      Polygon(points={{0,0},{-20,-90},{20,-90},{0,0}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-92,-30},{-32,-96}}, fillColor={0,70,200}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{32,-30},{92,-96}}, fillColor={0,70,200}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-62,62},{62,-62}}, lineThickness=0.5),
      Line(points={{-62,0},{-62,-70}}, thickness=0.5),
      Line(points={{62,0},{62,-50}}, thickness=0.5),
      Ellipse(extent={{-75,-66},{-49,-92}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{38,-34},{86,-82}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-90,0},{90,-7}}, rotation=DynamicSelect(30, 57.3*angle), fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-44,12},{44,0}}, rotation=DynamicSelect(30, 57.3*angle), fillColor={30,70,150}, fillPattern=FillPattern.Solid),
      Polygon(points={{-62,14},{-64,21},{-69,26},{-76,28},{-83,26},{-88,21},{-90,14},{-88,7},{-83,2},{-76,0},{-69,2},{-64,7},{-62,14}},
        rotation=DynamicSelect(30, 57.3*angle), fillColor={40,40,40}, fillPattern=FillPattern.Solid),
      Polygon(points={{90,14},{88,21},{83,26},{76,28},{69,26},{64,21},{62,14},{64,7},{69,2},{76,0},{83,2},{88,7},{90,14}},
        rotation=DynamicSelect(30, 57.3*angle), fillColor={40,40,40}, fillPattern=FillPattern.Solid),
      Text(extent={{118,-7},{118,-19}}, textString="lift", horizontalAlignment=TextAlignment.Left),
      Text(extent={{118,-27},{118,-39}}, textString="absorberDifference", horizontalAlignment=TextAlignment.Left)}),
    Documentation(info="<html>
<p><img src=\"modelica://SolarTrackers/Resources/Images/Trackers/Buoyancy.svg\" alt=\"A panel between two shaded tubes, and a pulley at the shaft's low end with a float in a pipe on each side\"/></p>
<p>A black, covered tube of air lies behind a shade on each side of the panel, and the sun warms the far one. Each tube swells a weighted bellows in
an upright pipe of water and glycol. The two bellows hang from a pulley at the shaft's low end, and the fuller one rises. Nothing slides, and the
pressure is hardly above the atmosphere's.</p>
<h4>Equations</h4>
<p>With the floats level, the torque is &tau; = R &rho; g V T<sub>air</sub> (1 / T<sub>west</sub> &minus; 1 / T<sub>east</sub>), where R is
<code>pulleyRadius</code>, &rho; is <code>bathDensity</code> and V is the volume of a tube.</p>
<p>A float that rises swells, so the air pushes away from mid-travel. <a href=\"modelica://SolarTrackers.Air.PartialSunVessels\">PartialSunVessels</a>
sizes the counterweight so that the pull <code>centring</code> toward level is left. The rest is in
<a href=\"modelica://SolarTrackers.Environment.Shades\">Shades</a>, <a href=\"modelica://SolarTrackers.Air.Float\">Float</a> and
<a href=\"modelica://SolarTrackers.Air.Pulley\">Pulley</a>.</p>
<h4>Assumptions</h4>
<ul>
<li>The bath has the outside air's temperature, even where its pipe is sunk in the ground. Its level is fixed, and its drag is left out.</li>
<li>The bellows and the hoses have no stiffness.</li>
<li>The sinkers add their inertia, and load the bearings with their weight in the bath. The cords never go slack.</li>
<li>The thin shadow that the pulley casts on the modules in winter is left out.</li>
</ul>
<h4>Source</h4>
<p>The idea is that of Eastwood (2003, section 5.4), after Galileo's thermometer. The bath and all dimensions are our own. The paper has the floats in
the open air, where 100 litres that are 15 K warm lift 6 grams: <code>bathDensity</code> = 1.2 kg/m&sup3; shows that. The bath gives 875 times the lift.</p>
<p>Example: <a href=\"modelica://SolarTrackers.Examples.Buoyancy\">Buoyancy</a>.</p>
</html>"));
end Buoyancy;
