within SolarTrackers.Standalone;
model PanelBody "A panel on its pivot, in the wind, with no drive: torque in, angle out"
  extends BaseClasses.PartialTracker(final swingsFree=true);
  Interfaces.RealInput torque(unit="N.m", start=0) "Torque of the drive, positive toward the west"
    annotation (Dialog(tab="Advanced", group="Inputs before they are set"),
      Placement(transformation(extent={{-156,-138},{-140,-122}}), iconTransformation(origin={0,-108}, extent={{-8,-8},{8,8}}, rotation=90)));
  Interfaces.RealOutput speed(unit="rad/s") "Speed of the axis"
    annotation (Placement(transformation(extent={{290,-28},{306,-12}}), iconTransformation(extent={{100,-28},{116,-12}})));
  Mechanics.AppliedTorque drive annotation (Placement(transformation(extent={{80,-140},{100,-120}})));
protected
  Interfaces.Expression speedValue(y(unit="rad/s")=panel.body.w)
    annotation (Placement(transformation(extent={{196,-28},{276,-12}})));
equation
  connect(torque, drive.torque) annotation (Line(points={{-148,-130},{79,-130}}, color={0,0,127}));
  connect(drive.flange, panel.flange) annotation (Line(points={{100,-130},{110,-130},{110,40},{160,40}}, color={0,0,0}));
  connect(speedValue.y, speed) annotation (Line(points={{278,-20},{298,-20}}, color={0,0,127}));
  annotation (
    Icon(graphics={
      Text(extent={{118,-7},{118,-19}}, textString="speed", horizontalAlignment=TextAlignment.Left),
      Ellipse(extent={{-34,34},{34,-34}}, lineColor={191,0,0}, lineThickness=1.5),
      Polygon(points={{18,-4},{50,-4},{34,24},{18,-4}}, lineColor={191,0,0}, fillColor={191,0,0}, fillPattern=FillPattern.Solid),
      Text(extent={{16,-82},{16,-98}}, textString="torque", textColor={95,95,95}, horizontalAlignment=TextAlignment.Left)}),
    Diagram(coordinateSystem(extent={{-170,-160},{330,180}})),
    Documentation(info="<html>
<p><img src=\"modelica://SolarTrackers/Resources/Images/PanelBody.svg\" alt=\"A panel on a pivot, with a counterweight, in the wind\"/></p>
<p>This is what every tracker has besides its drive. No output follows <code>torque</code> at once, so a drive whose torque
follows the angle makes no algebraic loop with it.</p>
<h4>Equations</h4>
<p>J &phi;'' = torque + wind + m g cos(tilt) (e sin &phi; + s cos &phi;) &minus; friction &minus; c &phi;' &minus; stops,
for a centre of mass e above the axis and s west of it.</p>
<p><a href=\"modelica://SolarTrackers.Mechanics.Panel\">Panel</a> is the body with its friction, damper and stops. <a href=\"modelica://SolarTrackers.Environment.WindLoad\">WindLoad</a> gives the wind's torque.</p>
<h4>Assumptions</h4>
<ul>
<li>The panel is rigid, and the wind's load is quasi-steady.</li>
<li>Dry friction holds the panel at rest, and has no higher breakaway value.</li>
</ul>
<h4>Source</h4>
<p>Newton's second law for rotation, which Eastwood (2003) applies to the same frame.</p>
<p>Example: <a href=\"modelica://SolarTrackers.Examples.Components.PanelBody\">PanelBody</a>.</p>
</html>"));
end PanelBody;
