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
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={128,128,128}, fillColor={255,190,110}, fillPattern=FillPattern.Solid),
      Polygon(points={{0,0},{-20,-90},{20,-90},{0,0}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Polygon(points={{-44,6},{-54,-22},{-70,-30},{-86,-22},{-96,6},{-44,6}}, rotation=DynamicSelect(30, 57.3*angle), fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Polygon(points={{44,6},{54,-22},{70,-30},{86,-22},{96,6},{44,6}}, rotation=DynamicSelect(30, 57.3*angle), fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-44,12},{44,0}}, rotation=DynamicSelect(30, 57.3*angle), fillColor={30,70,150}, fillPattern=FillPattern.Solid),
      Polygon(points={{-55,2},{-57,10},{-62,15},{-70,17},{-78,15},{-83,10},{-85,2},{-83,-5},{-78,-11},{-70,-13},{-62,-11},{-57,-6},{-55,2}},
        rotation=DynamicSelect(30, 57.3*angle), fillColor={40,40,40}, fillPattern=FillPattern.Solid),
      Polygon(points={{85,2},{83,10},{78,15},{70,17},{62,15},{57,10},{55,2},{57,-5},{62,-11},{70,-13},{78,-11},{83,-6},{85,2}},
        rotation=DynamicSelect(30, 57.3*angle), fillColor={40,40,40}, fillPattern=FillPattern.Solid),
      Line(points={{-20,-76},{-8,-62},{4,-90},{16,-62},{28,-90},{40,-62},{52,-90},{64,-62},{76,-90},{88,-76}}, thickness=0.5),
      Rectangle(extent={{-88,-58},{-20,-94}}, fillColor={170,60,0}, fillPattern=FillPattern.Solid)}),
    Diagram(coordinateSystem(extent={{-170,-210},{330,180}})),
    Documentation(info="<html>
<p><img src=\"modelica://SolarTrackers/Resources/Images/Trackers/GasOil.svg\" alt=\"Two tanks in mirrors beside the panel, and the cylinder, spring and toothed rack at the foot of its axis\"/></p>
<p>Black tanks of nitrogen over oil lie in parabolic mirrors that turn with the panel, and the sun raises their pressure. Oil extends a piston
against a spring, and a rack on the piston turns the axis. A clockwork timer opens the feed valve only while the piston is behind the clock.
Surplus oil charges an accumulator, which drives on when the tanks cool under cloud. At dusk the timer opens the return valve, and as the tanks
cool the spring pushes the oil back and turns the panel east.</p>
<table>
<tr><th>Valve</th><th>In the paper</th><th>Leads oil</th><th>Opens</th></tr>
<tr><td><code>supplyValve</code></td><td>V2 and V4</td><td>From the tanks to the line</td><td>One way</td></tr>
<tr><td><code>chargeValve</code></td><td>V3</td><td>From the tanks to the accumulator</td><td>One way</td></tr>
<tr><td><code>pilotValve</code></td><td>V5 and V6</td><td>From the accumulator to the line</td><td>While the tanks are below <code>pilotSetting</code></td></tr>
<tr><td><code>feedValve</code></td><td>V7</td><td>From the line to the cylinder</td><td>While the piston is behind the clock</td></tr>
<tr><td><code>returnValve</code></td><td>V8 and V1</td><td>From the cylinder to the tanks</td><td>At night</td></tr>
</table>
<p>To change the circuit, extend <a href=\"modelica://SolarTrackers.BaseClasses.PartialGasOilCircuit\">PartialGasOilCircuit</a>, which is this model without its
oil lines.</p>
<h4>Equations</h4>
<p>The torque on the axis is &tau; = r (p A &minus; F<sub>0</sub> &minus; k s &minus; friction), where p is the cylinder's gauge pressure, A the
area of <code>bore</code>, F<sub>0</sub> is <code>springPreload</code> and k is <code>springRate</code>.</p>
<p>The piston's travel is s = r (&phi; &minus; <code>minAngle</code>). The pinion's radius r makes <code>stroke</code> span the stops.</p>
<p>The spring bears the gas's whole pressure, and only the change of pressure does work: 1 % for 3 K. So the preload follows from
<code>liftTemperature</code>: F<sub>0</sub> = A (p<sub>c</sub> T<sub>lift</sub> / T<sub>c</sub> + p<sub>vapour</sub> &minus; p<sub>atm</sub>),
where p<sub>c</sub> and T<sub>c</sub> are <code>chargePressure</code> and <code>chargeTemperature</code>.</p>
<p>The rest is in <a href=\"modelica://SolarTrackers.Environment.Concentrator\">Concentrator</a>, <a href=\"modelica://SolarTrackers.Hydraulics.GasTank\">GasTank</a>,
<a href=\"modelica://SolarTrackers.Hydraulics.SpringReturnCylinder\">SpringReturnCylinder</a>, <a href=\"modelica://SolarTrackers.Hydraulics.Accumulator\">Accumulator</a>,
<a href=\"modelica://SolarTrackers.Mechanics.RackAndPinion\">RackAndPinion</a> and <a href=\"modelica://SolarTrackers.Mechanics.Timer\">Timer</a>.</p>
<h4>Assumptions</h4>
<ul>
<li>Friction, leakage, reflectance, the mirrors' 6 kg/m&sup2; and the wind's hinge moments are assumed. Results are sensitive to the friction.</li>
<li>The wind meets the mirrors as it would a flat plate. Their arms shade them, but the modules do not.</li>
<li>Valves in series share one orifice. The parts list has a relief valve, which a built circuit needs and the equations lack.</li>
<li>The oil in the valves is at the air's temperature. It does not expand with heat, and the lines have no friction.</li>
<li>Shut-in oil does not creep, but a piston that friction stalls behind an open valve does, slowly.</li>
<li>The timer keeps mean solar time, but for <code>clockError</code>, and someone must wind it.</li>
</ul>
<h4>Source</h4>
<p>The circuit, the tanks' volume, the stroke and the panel at 45&deg; on an upright axis are those of Abu Hanieh (2016). The paper gives no size for the
mirrors, bore, spring, accumulator or valves. It has 5 bar in the tanks, at which friction and wind take nearly all the work. It pins the rod near
the axis, where a pin loses its lever at the ends of the travel. <a href=\"modelica://SolarTrackers.Rigs.AbuHanieh\">AbuHanieh</a> has the paper's charge.</p>
<p>Example: <a href=\"modelica://SolarTrackers.Examples.GasOil\">GasOil</a>.</p>
</html>"));
end GasOil;
