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
<p>s = retractedLength + travel &middot; &phi;, with no loss: a thread's friction follows the law of <code>Gear</code>, and is counted there.</p>
</html>"));
end Screw;
