within SolarTrackers.Trackers;
model GasOil "Passive: sun-heated gas drives oil to a piston, which a timer holds to the clock (Abu Hanieh 2016)"
  extends BaseClasses.PartialGasOilCircuit(checkAssembly=true);
equation
  connect(tanks.port, supplyValve.inlet) annotation (Line(points={{0,-30},{0,-70},{20,-70}}, color={170,85,0}));
  connect(supplyValve.outlet, hose.port) annotation (Line(points={{40,-70},{65,-70},{65,-60}}, color={170,85,0}));
  connect(hose.port, feedValve.inlet) annotation (Line(points={{65,-60},{65,-70},{95,-70}}, color={170,85,0}));
  connect(feedValve.outlet, cylinder.port) annotation (Line(points={{115,-70},{130,-70},{130,-60}}, color={170,85,0}));
  connect(tanks.port, chargeValve.inlet) annotation (Line(points={{0,-30},{0,-150},{10,-150}}, color={170,85,0}));
  connect(chargeValve.outlet, accumulator.port) annotation (Line(points={{30,-150},{45,-150},{45,-135}}, color={170,85,0}));
  connect(accumulator.port, pilotValve.inlet) annotation (Line(points={{45,-135},{45,-150},{65,-150}}, color={170,85,0}));
  connect(pilotValve.outlet, hose.port)
    annotation (Line(points={{85,-150},{88,-150},{88,-70},{65,-70},{65,-60}}, color={170,85,0}));
  connect(tanks.port, pilotValve.pilot) annotation (Line(points={{0,-30},{0,-108},{75,-108},{75,-140}}, color={170,85,0}));
  connect(cylinder.port, returnValve.inlet)
    annotation (Line(points={{130,-60},{130,-120},{138,-120},{138,-180},{130,-180}}, color={170,85,0}));
  connect(returnValve.outlet, tanks.port) annotation (Line(points={{110,-180},{0,-180},{0,-30}}, color={170,85,0}));
  annotation (Diagram(coordinateSystem(extent={{-140,-210},{200,120}})), Documentation(info="<html>
<p>The circuit of Abu Hanieh (2016). Sun on the two tanks raises their pressure. Oil passes <code>supplyValve</code>
(the paper's V2 and V4) and <code>feedValve</code> (V7), which the timer opens while the piston is behind the clock.
Surplus oil passes <code>chargeValve</code> (V3) into the accumulator. When the tanks cool under cloud,
<code>pilotValve</code> (V5 and V6) opens and the accumulator drives on. At dusk the timer opens <code>returnValve</code>
(V8 and V1), and as the tanks cool the spring pushes the oil back and turns the panel east.</p>
<p><a href=\"modelica://SolarTrackers.BaseClasses.PartialGasOilTracker\">PartialGasOilTracker</a> describes the tanks, the spring
and the loads. To change the circuit, extend <a href=\"modelica://SolarTrackers.BaseClasses.PartialGasOilCircuit\">PartialGasOilCircuit</a>,
which is this model without its oil lines.</p>
</html>"));
end GasOil;
