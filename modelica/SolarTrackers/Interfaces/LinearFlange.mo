within SolarTrackers.Interfaces;
connector LinearFlange "Translational flange"
  Units.Length s "Position";
  flow Units.Force f "Force on the component, in the direction of s";
  annotation (
    Icon(graphics={Rectangle(extent={{-100,100},{100,-100}}, lineColor={0,127,0}, fillColor={0,127,0}, fillPattern=FillPattern.Solid)}),
    Diagram(graphics={
      Rectangle(extent={{-40,40},{40,-40}}, lineColor={0,127,0}, fillColor={0,127,0}, fillPattern=FillPattern.Solid),
      Text(extent={{0,100},{0,50}}, textString="%name", textColor={0,127,0})}),
    Documentation(info="<html>
<p>A point that moves along a line, such as the end of a piston rod.</p>
</html>"));
end LinearFlange;
