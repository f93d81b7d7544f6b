within SolarTrackers.Drives;
model Screw "Turns rotation into travel"
  parameter Real travel(final unit="m/rad", min=1e-9) = 5e-4 "Travel for each unit of angle";
  parameter Units.Length retractedLength = 0 "Position of the nut at angle zero";
  Interfaces.Flange flange "The screw" annotation (Placement(transformation(extent={{-110,-10},{-90,10}})));
  Interfaces.LinearFlange nut "The nut" annotation (Placement(transformation(extent={{90,-10},{110,10}})));
equation
  flange.phi = (nut.s - retractedLength)/travel;
  nut.f = -flange.tau/travel;
  annotation (
    Icon(graphics={
      Line(points={{-100,0},{-80,0},{-70,25},{-50,-25},{-30,25},{-10,-25},{10,25},{30,-25},{40,0},{100,0}}),
      Rectangle(extent={{20,50},{70,-50}}, lineColor={0,127,0}, fillColor={192,192,192}, fillPattern=FillPattern.Solid),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>A screw and its nut.</p>
<h4>Equations</h4>
<p>s = <code>retractedLength</code> + <code>travel</code> &middot; &phi;, and the torque is the force times <code>travel</code>.</p>
<h4>Assumptions</h4>
<ul>
<li>It has no loss. A thread's friction follows the law of <a href=\"modelica://SolarTrackers.Drives.Gear\">Gear</a>, and is counted there.</li>
</ul>
<h4>Source</h4>
<p>The model is this library's own.</p>
</html>"));
end Screw;
