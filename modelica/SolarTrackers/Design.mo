within SolarTrackers;
package Design "Types that declare what a design may vary, and how exactly a workshop builds it"
  extends SolarTrackers.Icons.Package;

  constant Real automatic = -1 "The value of a parameter NAMEGiven or NAMEBuilt that leaves NAME to the model";
  constant Units.Angle automaticAngle = -6.283185307179586 /* -360 deg */ "The same for an angle, which may be negative";

  type SearchRange = Real[3](each final nominal=101) "Lower bound, upper bound and step of the parameter NAME, for a declaration named NAMESearch";
  type StrengthRange = Real[3](each final nominal=102) "A search range of a size that makes a part stronger, and hardly changes the motion";
  type Tolerance = Real(final nominal=103) "The most that the parameter NAME is off in either direction, for a declaration named NAMETolerance";
  annotation (
    Icon(graphics={
      Line(points={{-70,0},{70,0}}, thickness=1),
      Line(points={{-70,30},{-70,-30}}, thickness=1),
      Line(points={{70,30},{70,-30}}, thickness=1),
      Ellipse(extent={{0,18},{36,-18}}, fillColor={230,140,0}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>Declare these in the tracker itself, in a public section. Each is named after its parameter, and is in that parameter's SI unit.</p>
<pre>
  final parameter Design.SearchRange boreSearch = {0.005, 0.02*rackLayout.width, 0.001};
  final parameter Design.StrengthRange rodDiameterSearch = {0.01, 0.05, 0.002};
  final parameter Design.Tolerance boreTolerance = 1e-4;
</pre>
<p><code>trackersim design</code> searches each SearchRange, and takes the least value of each StrengthRange that survives the design wind.
Equal bounds fix a value. trackersim warns of a declaration whose name does not lead to a parameter.</p>
<p>The <code>nominal</code> value of each type is a marker, by which trackersim finds the type in an FMU. Every compiler
exports it, and it has no effect on a parameter.</p>
<p>An FMU cannot set a parameter that the model calculates. So a size NAME that the model chooses has a second parameter, NAMEBuilt or NAMEGiven,
whose default is <code>automatic</code>. Enter a number there to use your own size. Any negative number means automatic, and for an angle any
below &minus;180&deg;.</p>
</html>"));
end Design;
