within SolarTrackers.UsersGuide;
class References "References"
  extends SolarTrackers.Icons.Information;
  annotation (Documentation(info="<html>
<p>The equations and dimensions are these authors'. The models and their words are this library's, and each says what it
takes and what it assumes.</p>
<table border=\"1\" cellspacing=\"0\" cellpadding=\"4\">
<tr><th>Source</th><th>Used for</th></tr>
<tr><td>A. Abu Hanieh (2016), <em>Fluid Power Control for Sun Tracking of Solar Panels: Modelling and Simulation</em></td>
<td>The gas-oil tracker and its circuit</td></tr>
<tr><td>J. Belsheim, T. Francis, J. He, P. Liu, A. Moehling and M. Ziemkowski (2013), <em>Solar Tracking Structure Design</em>,
Northern Arizona University</td><td>The tilted gearmotor, hydraulic and belt-driven structures</td></tr>
<tr><td>J. D&iacute;az-Salgado, M. A. Basurto-Pensado and R. J. Romero (2017), <em>Design and Power Calculation of the Sun Tracking
System Actuator of a Parabolic Trough Collector for an Air-Conditioning Solar Plant Using Software Simulation Tools</em>,
Programaci&oacute;n Matem&aacute;tica y Software 9(3), 1-9</td><td>The trough and its drive</td></tr>
<tr><td>D. Eastwood (2003), the report behind Clifford and Eastwood (2004)</td>
<td>The bimetal tracker and its shades; the two-phase, wax, air, buoyancy, shape-memory and mirror concepts</td></tr>
<tr><td>Ngo Xuan Cuong, Vo Quang Nha and Nguyen Thi Hong (2018), <em>A Simplified Calculation Method of Electric Linear Actuators
for Single-Axis Sun Tracker</em></td><td>The linear actuator and its linkage</td></tr>
</table>
<p>Standard results are credited where they are used: Timoshenko's bimetal, McAdams's convection coefficient, Hunt and
Crossley's contact, Hoerner's plate, the wind pressures of CIRSOC 102, Brinson's nitinol, Tillner-Roth and Baehr's R-134a, and, as pvlib gives them, Spencer's series for the sun, Young's air mass
and the clear sky of Ineichen and Perez.</p>
</html>"));
end References;
