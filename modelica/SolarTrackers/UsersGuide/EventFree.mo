within SolarTrackers.UsersGuide;
class EventFree "The event-free style"
  extends SolarTrackers.Icons.Information;
  annotation (Documentation(info="<html>
<p>A tracker sticks, slips and meets its stops many times in a year. No model here raises an event for that: each is a
plain, stiff differential equation, which an implicit solver crosses in long steps. Choose one, such as DASSL or CVODE.
A model that breaks the rules below may still be good Modelica, but needs OpenModelica to export it, and runs slower.</p>
<table border=\"1\" cellspacing=\"0\" cellpadding=\"4\">
<tr><th>Instead of</th><th>Write</th><th>As in</th></tr>
<tr><td>Sticking and slipping</td><td>A clipped holding torque, or <a href=\"modelica://SolarTrackers.Functions.softSign\">softSign</a> of the speed</td>
<td><a href=\"modelica://SolarTrackers.Mechanics.Body\">Body</a>, <a href=\"modelica://SolarTrackers.Mechanics.PivotFriction\">PivotFriction</a></td></tr>
<tr><td>A hard stop</td><td>A stiff contact that never pulls</td><td><a href=\"modelica://SolarTrackers.Mechanics.EndStops\">EndStops</a></td></tr>
<tr><td>A switch or a valve</td><td><a href=\"modelica://SolarTrackers.Functions.softStep\">softStep</a> over a narrow band</td><td><a href=\"modelica://SolarTrackers.Hydraulics.CheckValve\">CheckValve</a></td></tr>
<tr><td>A limit</td><td><code>min</code>, <code>max</code>, <a href=\"modelica://SolarTrackers.Functions.clip\">clip</a>, or a comparison in <code>noEvent</code></td>
<td><a href=\"modelica://SolarTrackers.Environment.Shades\">Shades</a></td></tr>
<tr><td>A timer or a latch with <code>when</code></td><td>A state that charges and fades</td><td><a href=\"modelica://SolarTrackers.Controls.WindAlarm\">WindAlarm</a></td></tr>
<tr><td>On-off control</td><td>Its mean over the bursts</td><td><a href=\"modelica://SolarTrackers.Controls.DeadBand\">DeadBand</a></td></tr>
</table>
<h4>Further rules</h4>
<ul>
<li>Give every state a <code>nominal</code>, and a fixed start or an initial equation. A step may err by the tolerance
times the larger of the state and its nominal. A band narrower than that makes the solver chatter.</li>
<li>Keep to one rigid body, and join any other through a spring. Avoid nonlinear algebraic loops.</li>
<li>Let a Boolean parameter choose in an if-expression. OpenModelica fixes the condition of an if-equation or a conditional
component when it compiles, and the FMU can then no longer change it.</li>
<li>Keep outputs apart from states, as in <code>RealOutput y = x</code>.</li>
</ul>
<p>The price is small and known: rounded friction creeps slowly, and a stop gives a little. The widths that all
trackers share stand in <a href=\"modelica://SolarTrackers.Constants\">Constants</a>.</p>
</html>"));
end EventFree;
