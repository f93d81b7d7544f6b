within SolarTrackers.Standalone;
model SpringReturnCylinder "Spring-return cylinder with its load: pressure or flow in, position out"
  extends Hydraulics.PartialSpringReturn(sealFriction=0.03);
  parameter Units.Force preload(min=0) = 1100 "Force of the spring with the piston home" annotation (Dialog(group="Cylinder"));
  parameter Units.Thickness portDiameter(min=0, max=0.1) = 0.001 "Orifice between the supply and the chamber; 0 shuts it"
    annotation (Dialog(group="Cylinder"));
  parameter Units.Mass mass(min=1e-3) = 70 "Mass that moves with the piston" annotation (Dialog(group="Load"));
  parameter Units.TranslationalDamping damping(min=0) = 1000 "Viscous damping" annotation (Dialog(group="Load"));
  Interfaces.RealInput supplyPressure(unit="Pa", displayUnit="bar", start=4e5) "Pressure before the port, above the atmosphere's"
    annotation (Dialog(tab="Advanced", group="Inputs before they are set"),
      Placement(transformation(extent={{-116,52},{-100,68}})));
  Interfaces.RealInput inflow(unit="m3/s", start=0) "Oil that flows straight into the chamber"
    annotation (Dialog(tab="Advanced", group="Inputs before they are set"),
      Placement(transformation(extent={{-116,-8},{-100,8}})));
  Interfaces.RealInput load(unit="N", start=0) "Force against extension"
    annotation (Dialog(tab="Advanced", group="Inputs before they are set"),
      Placement(transformation(extent={{-116,-88},{-100,-72}})));
  Interfaces.RealOutput position(unit="m", displayUnit="mm") "Travel of the piston from home"
    annotation (Placement(transformation(extent={{166,52},{182,68}}), iconTransformation(extent={{100,52},{116,68}})));
  Interfaces.RealOutput pressure(unit="Pa", displayUnit="bar") "Pressure in the chamber, above the atmosphere's"
    annotation (Placement(transformation(extent={{166,-8},{182,8}}), iconTransformation(extent={{100,-8},{116,8}})));
  Interfaces.RealOutput supplyFlow(unit="m3/s") "Flow from the supply, through the port"
    annotation (Placement(transformation(extent={{166,-68},{182,-52}}), iconTransformation(extent={{100,-68},{116,-52}})));
  Hydraulics.PressureSource supply annotation (Placement(transformation(extent={{-80,50},{-60,70}})));
  Hydraulics.Orifice port(final diameter=portDiameter) annotation (Placement(transformation(extent={{-45,50},{-25,70}})));
  Hydraulics.FlowSource source annotation (Placement(transformation(extent={{-80,-10},{-60,10}})));
  Hydraulics.PressureSource sump annotation (Placement(transformation(extent={{-30,-50},{-10,-30}})));
  Hydraulics.SpringReturnCylinder cylinder(
    final bore=bore,
    final stroke=stroke,
    final preload=preload,
    final springRate=springRate,
    final sealDrag=sealDrag,
    final sealFriction=sealFriction,
    final ratedPressure=ratedPressure,
    final springTravel=springTravel,
    final leakage=leakage,
    final bulkModulus=bulkModulus) annotation (Placement(transformation(extent={{10,20},{30,40}})));
  Mechanics.SlidingMass body(final mass=mass, final damping=damping) annotation (Placement(transformation(extent={{50,20},{70,40}})));
protected
  Interfaces.Expression open(y(unit="Pa")=0) annotation (Placement(transformation(extent={{-80,-48},{-50,-32}})));
  Interfaces.Expression positionValue(y(unit="m")=body.s) annotation (Placement(transformation(extent={{90,52},{150,68}})));
  Interfaces.Expression pressureValue(y(unit="Pa")=cylinder.p) annotation (Placement(transformation(extent={{90,-8},{150,8}})));
  Interfaces.Expression supplyFlowValue(y(unit="m3/s")=port.q) annotation (Placement(transformation(extent={{90,-68},{150,-52}})));
initial equation
  cylinder.p = preload/pistonArea;
equation
  connect(open.y, sump.p) annotation (Line(points={{-49.25,-40},{-31,-40}}, color={0,0,127}));
  connect(supplyPressure, supply.p) annotation (Line(points={{-108,60},{-81,60}}, color={0,0,127}));
  connect(inflow, source.q) annotation (Line(points={{-108,0},{-81,0}}, color={0,0,127}));
  connect(load, body.load) annotation (Line(points={{-108,-80},{60,-80},{60,19}}, color={0,0,127}));
  connect(supply.port, port.inlet) annotation (Line(points={{-60,60},{-45,60}}, color={170,85,0}));
  connect(port.outlet, cylinder.port) annotation (Line(points={{-25,60},{-18,60},{-18,0},{12,0},{12,20}}, color={170,85,0}));
  connect(source.port, cylinder.port) annotation (Line(points={{-60,0},{12,0},{12,20}}, color={170,85,0}));
  connect(sump.port, cylinder.drain) annotation (Line(points={{-10,-40},{20,-40},{20,20}}, color={170,85,0}));
  connect(cylinder.rod, body.flange) annotation (Line(points={{30,30},{50,30}}, color={0,127,0}));
  connect(positionValue.y, position) annotation (Line(points={{151.5,60},{174,60}}, color={0,0,127}));
  connect(pressureValue.y, pressure) annotation (Line(points={{151.5,0},{174,0}}, color={0,0,127}));
  connect(supplyFlowValue.y, supplyFlow) annotation (Line(points={{151.5,-60},{174,-60}}, color={0,0,127}));
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={128,128,128}, fillColor={220,205,240}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-65,48},{45,12}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-65,48},{-35,12}}, fillColor={170,85,0}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-35,33},{75,27}}, fillColor={192,192,192}, fillPattern=FillPattern.Solid),
      Line(points={{-35,48},{-35,12},{-22,46},{-9,14},{4,46},{17,14},{30,46},{45,14}}),
      Text(extent={{-96,70},{-96,54}}, textString="supply", textColor={95,95,95}, horizontalAlignment=TextAlignment.Left),
      Text(extent={{-96,8},{-96,-8}}, textString="inflow", textColor={95,95,95}, horizontalAlignment=TextAlignment.Left),
      Text(extent={{-96,-72},{-96,-88}}, textString="load", textColor={95,95,95}, horizontalAlignment=TextAlignment.Left),
      Text(extent={{96,70},{96,54}}, textString="position", textColor={95,95,95}, horizontalAlignment=TextAlignment.Right),
      Text(extent={{96,8},{96,-8}}, textString="p", textColor={95,95,95}, horizontalAlignment=TextAlignment.Right),
      Text(extent={{96,-52},{96,-68}}, textString="flow", textColor={95,95,95}, horizontalAlignment=TextAlignment.Right),
      Text(extent={{0,160},{0,120}}, textString="%name", textColor={0,0,255})}),
    Diagram(coordinateSystem(extent={{-170,-100},{330,180}})),
    Documentation(info="<html>
<p>Feed it a pressure, through the port; or shut the port and feed it the flow of a valve. It starts at home, with the
pressure that just balances the spring. What leaks is lost.</p>
<p>For a picture, the equations and the assumptions, see <a href=\"modelica://SolarTrackers.Hydraulics.SpringReturnCylinder\">SpringReturnCylinder</a>.</p>
</html>"));
end SpringReturnCylinder;
