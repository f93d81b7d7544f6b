within SolarTrackers.Drives;
model Belt "A toothed belt from a small pulley to a large one"
  extends PartialTransmission;
  parameter Units.Length drivingRadius(min=1e-3) = 0.05 "Radius of the motor's pulley";
  parameter Units.Length drivenRadius(min=1e-3) = 0.2 "Radius of the load's pulley";
  parameter Units.TranslationalStiffness stiffness(min=1) = 5e5 "Pull for each unit of stretch";
  Units.Force pull "Tension of the tight side less that of the slack side";
equation
  pull = stiffness*(drivingRadius*driving.phi - drivenRadius*driven.phi);
  driving.tau = drivingRadius*pull;
  driven.tau = -drivenRadius*(pull + stiffness*Constants.dampingTime*(drivingRadius*der(driving.phi) - drivenRadius*der(driven.phi)));
  annotation (
    Icon(graphics={
      Polygon(points={{-69,24},{15,58},{15,-58},{-69,-24},{-69,24}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid, lineThickness=0.5),
      Ellipse(extent={{-85,25},{-35,-25}}, fillColor={192,192,192}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-25,62},{99,-62}}, fillColor={192,192,192}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>A belt between two shafts. <a href=\"modelica://SolarTrackers.Drives.BeltFrame\">BeltFrame</a> places its parts.</p>
<h4>Equations</h4>
<p>The pull is F = <code>stiffness</code> (r<sub>1</sub> &phi;<sub>1</sub> &minus; r<sub>2</sub> &phi;<sub>2</sub>), and each pulley gets the torque F r. Ringing is damped as in <a href=\"modelica://SolarTrackers.Drives.Shaft\">Shaft</a>.</p>
<h4>Assumptions</h4>
<ul>
<li>The belt neither slips nor goes slack.</li>
<li>It has no drag: count that in the friction of the axes.</li>
</ul>
<h4>Source</h4>
<p>The model is this library's own.</p>
</html>"));
end Belt;
