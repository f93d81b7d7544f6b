within SolarTrackers.Standalone;
model Accumulator "Gas-charged accumulator at the air's temperature: flow in, pressure out"
  parameter Units.Volume volume(min=1e-5, max=10, displayUnit="l") = 0.004 "Volume of gas and oil together"
    annotation (Dialog(group="Accumulator"));
  parameter Units.Ratio oilShare(min=0, max=0.9) = 0.25 "Share of the volume that is oil at the start"
    annotation (Dialog(group="Accumulator"));
  parameter Units.Pressure precharge(min=1e3) = 4e5 "Absolute pressure of its gas when it holds no oil"
    annotation (Dialog(group="Accumulator"));
  parameter Units.Temperature chargeTemperature(min=200, max=400) = 293.15 "Temperature at which it has that pressure"
    annotation (Dialog(group="Accumulator"));
  Interfaces.RealInput airTemperature(unit="K", displayUnit="degC", start=293.15) "Air temperature"
    annotation (Dialog(tab="Advanced", group="Inputs before they are set"),
      Placement(transformation(extent={{-116,32},{-100,48}})));
  Interfaces.RealInput inflow(unit="m3/s", start=0) "Oil that flows into the accumulator"
    annotation (Dialog(tab="Advanced", group="Inputs before they are set"),
      Placement(transformation(extent={{-116,-48},{-100,-32}})));
  Interfaces.RealOutput pressure(unit="Pa", displayUnit="bar") "Oil pressure, above the atmosphere's"
    annotation (Placement(transformation(extent={{166,32},{182,48}}), iconTransformation(extent={{100,32},{116,48}})));
  Interfaces.RealOutput oil(unit="m3", displayUnit="l") "Oil in the accumulator"
    annotation (Placement(transformation(extent={{166,-48},{182,-32}}), iconTransformation(extent={{100,-48},{116,-32}})));
  Hydraulics.Accumulator vessel(
    final volume=volume,
    final oilShare=oilShare,
    final precharge=precharge,
    final chargeTemperature=chargeTemperature) annotation (Placement(transformation(extent={{-10,30},{10,50}})));
  Hydraulics.FlowSource source annotation (Placement(transformation(extent={{-70,-50},{-50,-30}})));
protected
  Interfaces.Expression pressureValue(y(unit="Pa")=vessel.port.p) annotation (Placement(transformation(extent={{90,32},{150,48}})));
  Interfaces.Expression oilValue(y(unit="m3")=vessel.oil) annotation (Placement(transformation(extent={{90,-48},{150,-32}})));
equation
  connect(airTemperature, vessel.T) annotation (Line(points={{-108,40},{-11,40}}, color={0,0,127}));
  connect(inflow, source.q) annotation (Line(points={{-108,-40},{-71,-40}}, color={0,0,127}));
  connect(source.port, vessel.port) annotation (Line(points={{-50,-40},{0,-40},{0,30}}, color={170,85,0}));
  connect(pressureValue.y, pressure) annotation (Line(points={{151.5,40},{174,40}}, color={0,0,127}));
  connect(oilValue.y, oil) annotation (Line(points={{151.5,-40},{174,-40}}, color={0,0,127}));
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={128,128,128}, fillColor={190,225,200}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-26,60},{26,-60}}, radius=26, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Polygon(points={{-26,0},{26,0},{26,-34},{18,-53},{0,-60},{-18,-53},{-26,-34},{-26,0}}, fillColor={170,85,0}, fillPattern=FillPattern.Solid),
      Polygon(points={{-10,36},{10,36},{0,18},{-10,36}}),
      Text(extent={{-96,48},{-96,32}}, textString="air T", textColor={95,95,95}, horizontalAlignment=TextAlignment.Left),
      Text(extent={{-96,-32},{-96,-48}}, textString="inflow", textColor={95,95,95}, horizontalAlignment=TextAlignment.Left),
      Text(extent={{96,48},{96,32}}, textString="p", textColor={95,95,95}, horizontalAlignment=TextAlignment.Right),
      Text(extent={{96,-32},{96,-48}}, textString="oil", textColor={95,95,95}, horizontalAlignment=TextAlignment.Right),
      Text(extent={{0,160},{0,120}}, textString="%name", textColor={0,0,255})}),
    Diagram(coordinateSystem(extent={{-170,-100},{330,180}})),
    Documentation(info="<html>
<p>Drawing more oil than it holds, or filling it to the brim, ends the run.</p>
<p>For a picture, the equations and the assumptions, see <a href=\"modelica://SolarTrackers.Hydraulics.Accumulator\">Accumulator</a>.</p>
</html>"));
end Accumulator;
