within SolarTrackers;
package UsersGuide "User's guide"
  extends SolarTrackers.Icons.Information;
  annotation (DocumentationClass=true, Documentation(info="<html>
<ul>
<li><a href=\"modelica://SolarTrackers.UsersGuide.Overview\">Overview</a>: how a tracker is put together, and what is left to Python.</li>
<li><a href=\"modelica://SolarTrackers.UsersGuide.Signs\">Signs</a>: angles, directions and flows.</li>
<li><a href=\"modelica://SolarTrackers.UsersGuide.EventFree\">The event-free style</a>: why nothing here switches sharply.</li>
<li><a href=\"modelica://SolarTrackers.UsersGuide.AddingATracker\">Adding a tracker</a>: a complete one in a few lines.</li>
<li><a href=\"modelica://SolarTrackers.UsersGuide.References\">References</a>: whose work the models rest on.</li>
</ul>
</html>"));
end UsersGuide;
