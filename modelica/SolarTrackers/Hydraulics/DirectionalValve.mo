within SolarTrackers.Hydraulics;
model DirectionalValve "Two-way spool valve, closed at rest"
  extends PartialPoppet;
  parameter Boolean nonReturn = false "Put a non-return valve behind it" annotation (Dialog(group="Valve"));
  Interfaces.RealInput spool(unit="1") "Travel of the spool: 0 is shut, 1 is open"
    annotation (Placement(transformation(origin={0,110}, extent={{-10,-10},{10,10}}, rotation=-90)));
equation
  opening = Functions.clip(spool, 0, 1)*(if nonReturn then lift else 1);
  annotation (
    Icon(graphics={
      Rectangle(extent={{-35,85},{35,25}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-35,25},{35,-35}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Line(points={{-35,55},{35,55}}, arrow={Arrow.None,Arrow.Filled}),
      Line(points={{-100,0},{-15,0}}),
      Line(points={{-15,10},{-15,-10}}),
      Line(points={{15,10},{15,-10}}),
      Line(points={{15,0},{100,0}}),
      Line(points={{0,100},{0,85}}),
      Line(points={{0,-35},{-20,-43},{20,-55},{-20,-67},{20,-79},{0,-87}}),
      Text(extent={{14,117},{14,91}}, textString="spool", textColor={95,95,95}, horizontalAlignment=TextAlignment.Left)}),
    Documentation(info="<html>
<p><img src=\"modelica://SolarTrackers/Resources/Images/DirectionalValve.svg\" alt=\"A spool that a signal moves against a spring\"/></p>
<p>A signal opens this valve. In the gas/oil tracker, the timer gives that signal.</p>
<h4>Equations</h4>
<p>The flow is that of an <a href=\"modelica://SolarTrackers.Hydraulics.Orifice\">Orifice</a>, times the spool's travel x, which is limited to between 0 and 1. With <code>nonReturn</code>, it is
also multiplied by the lift of a <a href=\"modelica://SolarTrackers.Hydraulics.CheckValve\">CheckValve</a>.</p>
<h4>Assumptions</h4>
<ul>
<li>The spool follows the signal at once, and the closed valve does not leak.</li>
</ul>
<h4>Source</h4>
<p>Equation 4 of Abu Hanieh (2016). The paper goes on to hold &Delta;p constant; here it is free.</p>
</html>"));
end DirectionalValve;
