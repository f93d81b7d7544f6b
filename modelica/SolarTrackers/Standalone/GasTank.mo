within SolarTrackers.Standalone;
model GasTank "A gas-over-oil tank behind its mirror, in sun and wind: flow in, pressure out"
  extends BaseClasses.PartialOutdoor(axisTilt=1.5707963267948966 /* 90 deg */);
  extends Hydraulics.PartialSunTanks;
  Interfaces.RealInput angle(unit="rad", displayUnit="deg", start=0) "Angle of the axis that carries the mirror"
    annotation (Dialog(tab="Advanced", group="Inputs before they are set"),
      Placement(transformation(extent={{-156,122},{-140,138}}), iconTransformation(origin={0,108}, extent={{-8,-8},{8,8}}, rotation=-90)));
  Interfaces.RealInput inflow(unit="m3/s", start=0) "Oil that flows into the tank"
    annotation (Dialog(tab="Advanced", group="Inputs before they are set"),
      Placement(transformation(extent={{-156,-138},{-140,-122}}), iconTransformation(origin={0,-108}, extent={{-8,-8},{8,8}}, rotation=90)));
  Interfaces.RealOutput pressure(unit="Pa", displayUnit="bar") "Oil pressure, above the atmosphere's"
    annotation (Placement(transformation(extent={{166,32},{182,48}}), iconTransformation(extent={{100,32},{116,48}})));
  Interfaces.RealOutput temperature(unit="K", displayUnit="degC") "Temperature of the tank"
    annotation (Placement(transformation(extent={{166,-8},{182,8}}), iconTransformation(extent={{100,-8},{116,8}})));
  Interfaces.RealOutput oil(unit="m3", displayUnit="l") "Oil in the tank"
    annotation (Placement(transformation(extent={{166,-48},{182,-32}}), iconTransformation(extent={{100,-48},{116,-32}})));
  Mechanics.HeldAxis axis annotation (Placement(transformation(extent={{-40,120},{-20,140}})));
  Hydraulics.FlowSource source annotation (Placement(transformation(extent={{-40,-140},{-20,-120}})));
protected
  Interfaces.Expression pressureValue(y(unit="Pa")=tanks.port.p) annotation (Placement(transformation(extent={{90,32},{150,48}})));
  Interfaces.Expression temperatureValue(y(unit="K")=tanks.T) annotation (Placement(transformation(extent={{90,-8},{150,8}})));
  Interfaces.Expression oilValue(y(unit="m3")=tanks.oil) annotation (Placement(transformation(extent={{90,-48},{150,-32}})));
initial equation
  tanks.T = airTemperature;
equation
  connect(site.sky, mirrors.sky) annotation (Line(points={{-69,0},{-50,0},{-50,40},{-41,40}}, color={230,140,0}));
  connect(site.sky, paint.sky) annotation (Line(points={{-69,0},{-50,0},{-50,-20},{-41,-20}}, color={230,140,0}));
  connect(angle, axis.angle) annotation (Line(points={{-148,130},{-41,130}}, color={0,0,127}));
  connect(axis.flange, mirrors.flange) annotation (Line(points={{-20,130},{-12,130},{-12,40},{-20,40}}, color={0,0,0}));
  connect(inflow, source.q) annotation (Line(points={{-148,-130},{-41,-130}}, color={0,0,127}));
  connect(source.port, tanks.port) annotation (Line(points={{-20,-130},{0,-130},{0,-30}}, color={170,85,0}));
  connect(pressureValue.y, pressure) annotation (Line(points={{151.5,40},{174,40}}, color={0,0,127}));
  connect(temperatureValue.y, temperature) annotation (Line(points={{151.5,0},{174,0}}, color={0,0,127}));
  connect(oilValue.y, oil) annotation (Line(points={{151.5,-40},{174,-40}}, color={0,0,127}));
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={128,128,128}, fillColor={255,205,110}, fillPattern=FillPattern.Solid),
      Line(points={{-55,10},{-45,-72},{45,-72},{55,10}}, color={128,128,128}, thickness=1, smooth=Smooth.Bezier),
      Rectangle(extent={{-26,60},{26,-60}}, radius=26, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Polygon(points={{-26,0},{26,0},{26,-34},{18,-53},{0,-60},{-18,-53},{-26,-34},{-26,0}}, fillColor={255,215,170}, fillPattern=FillPattern.Solid),
      Polygon(points={{-10,36},{10,36},{0,18},{-10,36}}),
      Ellipse(extent={{-70,85},{-38,53}}, lineColor={230,140,0}, fillColor={255,200,0}, fillPattern=FillPattern.Solid),
      Text(extent={{0,96},{0,80}}, textString="angle", textColor={95,95,95}),
      Text(extent={{0,-80},{0,-96}}, textString="inflow", textColor={95,95,95}),
      Text(extent={{96,48},{96,32}}, textString="p", textColor={95,95,95}, horizontalAlignment=TextAlignment.Right),
      Text(extent={{96,8},{96,-8}}, textString="T", textColor={95,95,95}, horizontalAlignment=TextAlignment.Right),
      Text(extent={{96,-32},{96,-48}}, textString="oil", textColor={95,95,95}, horizontalAlignment=TextAlignment.Right),
      Text(extent={{0,160},{0,120}}, textString="%name", textColor={0,0,255})}),
    Diagram(coordinateSystem(extent={{-170,-160},{200,160}})),
    Documentation(info="<html>
<p>With no flow it is a sealed tank, whose absolute pressure goes as its temperature. It starts at the air's.</p>
<p>For a picture, the equations and the assumptions, see <a href=\"modelica://SolarTrackers.Hydraulics.GasTank\">GasTank</a>.</p>
</html>"));
end GasTank;
