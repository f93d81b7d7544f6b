within SolarTrackers.BaseClasses;
partial model PartialRack "A rack that holds modules at a site, and the direction that it faces"
  extends PartialModule;
  extends PartialPivot;
  extends PartialOutdoor(final resetLatitude=siteLatitude, final resetAngle=seasonalTilt);
  extends Interfaces.PartialTrackerOutputs(
    angle=orientation.angle, normalEast=orientation.east, normalNorth=orientation.north, normalUp=orientation.up);
  parameter Units.Angle seasonalTilt(min=0, max=Constants.pi/4) = 0
    "The axis is reset by hand to this much more than axisTilt in winter, and less in summer" annotation (Dialog(tab="Axis", group="Direction and height"));
  parameter Units.Angle siteLatitude(min=-Constants.pi/2, max=Constants.pi/2) = 0.6108652381980153 /* 35 deg */
    "Latitude, which tells the seasons; trackersim takes the weather's" annotation (Dialog(tab="Site", group="Site"));
  parameter Integer modulesAcross(min=1, max=50) = 1 "Number of modules on one rack, across its axis"
    annotation (Dialog(tab="Panel", group="Modules"));
  parameter Integer modulesAlong(min=1, max=50) = 1 "Number of modules on one rack, along its axis"
    annotation (Dialog(tab="Panel", group="Modules"));
  parameter Integer rowCount(min=1, max=100) = 1 "Number of such racks that turn together, each on its own axis"
    annotation (Dialog(tab="Panel", group="Modules"));
  parameter Units.Angle panelCant(min=0, max=Constants.pi/2) = 0 "Lean of the panel's normal toward the axis's raised end"
    annotation (Dialog(tab="Panel", group="Modules"));
  parameter Units.Mass movingMass(min=0) = 0 "Mass of all that turns" annotation (Dialog(tab="Advanced", group="Calculated", enable=false));
  final parameter Units.Mass ballastMass = rowCount*counterweightMass "Mass of all counterweights";
  final parameter Units.Mass coolingFinMass = rowCount*max(cellCooling - 1, 0)*rackLayout.width*rackLayout.length*Constants.aluminiumDensity*finStock
    "Mass of the cooling fins";

  Structures.RackLayout rackLayout(
    final moduleWidth=panelWidth, final moduleLength=panelLength, final moduleMass=panelMass,
    final acrossCount=modulesAcross, final alongCount=modulesAlong)
    annotation (Placement(transformation(extent={{-160,136},{-140,156}})));
  Environment.Orientation orientation(
    final axisTilt=axisTilt,
    final axisAzimuth=axisAzimuth,
    final cant=panelCant,
    final tilt=site.tilt,
    final lean=panelLean) annotation (Placement(transformation(extent={{160,70},{180,90}})));
  Units.Caution strikesGround = groundReach/axisHeight
    "Warning above 1: the panel or its counterweight would strike the ground. Raise axisHeight.";
protected
  parameter Units.Mass fittedMass = 0 "Mass that the tracker adds to what turns, on all rows";
  parameter Real fittedMoment(final unit="kg.m") = 0 "That mass times its height above the axis";
  parameter Units.Inertia fittedInertia = 0 "Its inertia about the axis";
  parameter Units.Area sailArea = 0 "Area that it adds in the panels' plane";
  parameter Units.Length sailWidth = 0 "Width that it adds there";
  parameter Units.Area edgeArea = 0 "Area of its plates that stand on edge";
  parameter Units.Length edgeHeight = 0 "Height of their middle above the axis";
  parameter Units.Length outreach = (rackLayout.width + sailWidth)/2 "Distance from the axis to the outermost part";
  parameter Units.Length groundReach = max(outreach*sin(min(farthestAngle, Constants.pi/2))*cos(axisTilt) + rackLayout.length/2*min(max(
    abs(sin(axisTilt - panelCant)), abs(cos(panelCant)*sin(axisTilt) - sin(panelCant)*cos(axisTilt)*cos(farthestAngle))) + seasonalTilt, 1),
    if counterweightMass > 0 then counterweightArm*cos(axisTilt) else 0) "How far below the axis's middle any part comes";
  Units.Angle panelLean = panelCant "The panel's lean now: a second axis changes it";
  constant Units.Length finStock = 0.001 "Aluminium in the fins, spread over the panel, for each unit of cellCooling";
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={128,128,128}, fillColor={235,245,255}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-16,98},{16,66}}, lineColor={230,140,0}, fillColor={255,200,0}, fillPattern=FillPattern.Solid,
        rotation=DynamicSelect(30, 57.3*atan2(site.sky.sunWest, site.sky.sunNoon)), visible=DynamicSelect(true, sunUp > 0)),
      Polygon(points={{0,0},{-20,-90},{20,-90},{0,0}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-80,12},{80,0}}, rotation=DynamicSelect(30, 57.3*angle), fillColor={30,70,150}, fillPattern=FillPattern.Solid),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Diagram(coordinateSystem(extent={{-170,-120},{330,180}}), graphics={
      Line(points={{181,86},{206,86},{206,80},{298,80}}, color={0,0,127}),
      Line(points={{181,82},{200,82},{200,60},{298,60}}, color={0,0,127}),
      Line(points={{181,78},{194,78},{194,40},{298,40}}, color={0,0,127}),
      Line(points={{181,74},{188,74},{188,20},{298,20}}, color={0,0,127}),
      Rectangle(extent={{-166,178},{326,132}}, lineColor={128,128,128}, fillColor={245,245,245}, fillPattern=FillPattern.Solid, pattern=LinePattern.Dash),
      Text(extent={{-162,176},{-162,170}}, textString="Sizes and strengths: calculated from the parameters, before the run",
        textColor={95,95,95}, horizontalAlignment=TextAlignment.Left)}),
    Documentation(info="<html>
<p><code>rackLayout</code> has the width, length and mass of the modules on one axis. Use it, and not <code>panelWidth</code>,
<code>panelLength</code> or <code>panelMass</code>, for every load and size that follows the rack.</p>
<p>A tracker states what its drive adds to the rack by binding the protected parameters in its extends clause.</p>
</html>"));
end PartialRack;
