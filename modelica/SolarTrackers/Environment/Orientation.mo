within SolarTrackers.Environment;
model Orientation "Reads off where the panel faces"
  extends PartialAxisFrame;
  parameter Units.Angle cant(min=0, max=Constants.pi/2) = 0 "Lean of the panel's normal toward the axis's raised end"
    annotation (Dialog(group="Panel"));
  input Units.Angle lean = cant "That lean now, where a second axis changes it";
  Interfaces.Flange flange "The tracker's axis" annotation (Placement(transformation(extent={{-110,-10},{-90,10}})));
  Units.Ratio east "The normal: part toward the east";
  Units.Ratio north "The normal: part toward the north";
  Units.Ratio up "The normal: part toward the zenith";
equation
  {east, north, up} = cos(lean)*(cos(flange.phi)*noon + sin(flange.phi)*west) + sin(lean)*axial;
  flange.tau = 0;
  annotation (
    Icon(graphics={
      Ellipse(extent={{-80,80},{80,-80}}, fillColor={245,245,245}, fillPattern=FillPattern.Solid),
      Line(points={{-100,0},{-80,0}}),
      Line(points={{-50,10},{30,-50}}, color={30,70,150}, thickness=1),
      Line(points={{-10,-20},{40,47}}, arrow={Arrow.None,Arrow.Filled}),
      Text(extent={{-150,150},{150,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>n = cos(cant) (cos &phi; &middot; noon + sin &phi; &middot; west) + sin(cant) &middot; axial. It puts no load on the axis.</p>
</html>"));
end Orientation;
