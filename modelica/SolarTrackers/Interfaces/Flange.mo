within SolarTrackers.Interfaces;
connector Flange "Rotational flange"
  Units.Angle phi "Angle";
  flow Units.Torque tau "Torque on the component, in the direction of phi";
  annotation (
    Icon(graphics={Ellipse(extent={{-100,100},{100,-100}}, lineColor={0,0,0}, fillColor={95,95,95}, fillPattern=FillPattern.Solid)}),
    Diagram(graphics={
      Ellipse(extent={{-40,40},{40,-40}}, lineColor={0,0,0}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Text(extent={{0,100},{0,50}}, textString="%name", textColor={0,0,0})}),
    Documentation(info="<html>
<p>On a tracker's axis, the angle is zero at noon and positive toward the west.</p>
</html>"));
end Flange;
