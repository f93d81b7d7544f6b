within SolarTrackers.Environment;
model Orientation "Reads off where the panel faces"
  extends PartialAxisFrame;
  parameter Units.Angle cant(min=0, max=Constants.pi/2) = 0 "Lean of the panel's normal toward the axis's raised end"
    annotation (Dialog(group="Panel"));
  input Units.Angle lean = cant "That lean now, where a second axis changes it";
  Interfaces.Flange flange "The tracker's axis" annotation (Placement(transformation(extent={{-110,-10},{-90,10}})));
  Interfaces.RealOutput angle(unit="rad", displayUnit="deg") "Angle of the axis" annotation (Placement(transformation(extent={{100,50},{120,70}})));
  Interfaces.RealOutput east(unit="1") "The normal: part toward the east" annotation (Placement(transformation(extent={{100,10},{120,30}})));
  Interfaces.RealOutput north(unit="1") "The normal: part toward the north" annotation (Placement(transformation(extent={{100,-30},{120,-10}})));
  Interfaces.RealOutput up(unit="1") "The normal: part toward the zenith" annotation (Placement(transformation(extent={{100,-70},{120,-50}})));
equation
  angle = flange.phi;
  {east, north, up} = cos(lean)*(cos(flange.phi)*noon + sin(flange.phi)*west) + sin(lean)*axial;
  flange.tau = 0;
  annotation (
    Icon(graphics={
      Line(points={{0,60},{100,60},{100,-60},{0,-60}}, color={0,0,127}),
      Ellipse(extent={{-80,80},{80,-80}}, fillColor={245,245,245}, fillPattern=FillPattern.Solid),
      Line(points={{-100,0},{-80,0}}),
      Line(points={{-50,10},{30,-50}}, color={30,70,150}, thickness=1),
      Line(points={{-10,-20},{40,47}}, arrow={Arrow.None,Arrow.Filled}),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>n = cos(cant) (cos &phi; &middot; noon + sin &phi; &middot; west) + sin(cant) &middot; axial. It puts no load on the axis.</p>
</html>"));
end Orientation;
