within SolarTrackers.Standalone;
partial model PartialValveRig "Two pressures, for a valve to stand between"
  parameter Units.Thickness diameter(min=1e-5, max=0.1) = 0.001 "Diameter of the orifice, fully open" annotation (Dialog(group="Valve"));
  parameter Units.Pressure crackingPressure(min=0) = 5e3 "Pressure drop at which the poppet lifts" annotation (Dialog(group="Valve"));
  parameter Units.Pressure openingBand(min=1) = 1e4 "Further pressure drop that lifts it fully" annotation (Dialog(group="Valve"));
  Interfaces.RealInput inletPressure(unit="Pa", displayUnit="bar", start=5e5) "Pressure at the inlet, above the atmosphere's"
    annotation (Dialog(tab="Advanced", group="Inputs before they are set"),
      Placement(transformation(extent={{-116,-8},{-100,8}})));
  Interfaces.RealInput outletPressure(unit="Pa", displayUnit="bar", start=4e5) "Pressure at the outlet, above the atmosphere's"
    annotation (Dialog(tab="Advanced", group="Inputs before they are set"),
      Placement(transformation(extent={{-116,-68},{-100,-52}})));
  Interfaces.RealOutput flowRate(unit="m3/s") "Flow from the inlet to the outlet"
    annotation (Placement(transformation(extent={{166,-8},{182,8}}), iconTransformation(extent={{100,-8},{116,8}})));
  Hydraulics.PressureSource upstream annotation (Placement(transformation(extent={{-70,-10},{-50,10}})));
  Hydraulics.PressureSource downstream annotation (Placement(transformation(extent={{-70,-70},{-50,-50}})));
protected
  Interfaces.Expression flowRateValue(y(unit="m3/s")=downstream.port.q) annotation (Placement(transformation(extent={{90,-8},{150,8}})));
equation
  connect(inletPressure, upstream.p) annotation (Line(points={{-108,0},{-71,0}}, color={0,0,127}));
  connect(outletPressure, downstream.p) annotation (Line(points={{-108,-60},{-71,-60}}, color={0,0,127}));
  connect(flowRateValue.y, flowRate) annotation (Line(points={{151.5,0},{174,0}}, color={0,0,127}));
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={128,128,128}, fillColor={255,248,235}, fillPattern=FillPattern.Solid),
      Text(extent={{-96,22},{-96,6}}, textString="inlet", textColor={95,95,95}, horizontalAlignment=TextAlignment.Left),
      Text(extent={{-96,-52},{-96,-68}}, textString="outlet", textColor={95,95,95}, horizontalAlignment=TextAlignment.Left),
      Text(extent={{96,22},{96,6}}, textString="flow", textColor={95,95,95}, horizontalAlignment=TextAlignment.Right),
      Line(points={{-100,0},{100,0}}),
      Text(extent={{0,160},{0,120}}, textString="%name", textColor={0,0,255})}),
    Diagram(coordinateSystem(extent={{-170,-100},{330,180}})),
    Documentation(info="<html>
<p>A valve has no state, so its flow follows its inputs at once.</p>
</html>"));
end PartialValveRig;
