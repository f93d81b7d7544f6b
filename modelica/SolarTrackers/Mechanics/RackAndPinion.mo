within SolarTrackers.Mechanics;
model RackAndPinion "A rack on a piston rod that turns a pinion on the axis"
  parameter Units.Length radius(min=0) = 0.02 "Pitch radius of the pinion";
  parameter Units.Angle homeAngle = 0 "Angle of the axis with the rack at 0";
  Interfaces.LinearFlange rack annotation (Placement(transformation(extent={{-110,-10},{-90,10}})));
  Interfaces.Flange flange "The tracker's axis" annotation (Placement(transformation(extent={{90,-10},{110,10}})));
equation
  rack.s = radius*(flange.phi - homeAngle);
  flange.tau = -radius*rack.f;
  annotation (
    Icon(graphics={
      Line(points={{-100,0},{-80,0},{-80,-60}}),
      Rectangle(extent={{-80,-50},{80,-75}}, fillColor={0,127,0}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-50,50},{50,-50}}, fillColor={192,192,192}, fillPattern=FillPattern.Solid),
      Line(points={{-70,-50},{-60,-38},{-50,-50},{-40,-38},{-30,-50},{-20,-38},{-10,-50},{0,-38},{10,-50},{20,-38},{30,-50},{40,-38},{50,-50},{60,-38},{70,-50}}),
      Line(points={{0,0},{100,0}}),
      Text(extent={{-150,110},{150,70}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>s = r (&phi; &minus; &phi;<sub>home</sub>) and &tau; = r F, with no play, mass or loss. Unlike a pin near the axis, it
keeps its lever at both ends of a half turn.</p>
</html>"));
end RackAndPinion;
