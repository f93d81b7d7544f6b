within SolarTrackers.Controls;
block Target "Chooses between the sun, the night angle and stow"
  parameter Units.Angle minAngle = -1 "Least angle that it asks for";
  parameter Units.Angle maxAngle = 1 "Greatest angle that it asks for";
  parameter Boolean nightReturn = true "Go to nightAngle at night, instead of resting";
  parameter Units.Angle nightAngle = 0 "Angle for the night";
  parameter Units.Angle stowAngle = 0 "Angle to stow at";
  Interfaces.RealInput sunAngle(unit="rad") annotation (Placement(transformation(extent={{-120,50},{-100,70}})));
  Interfaces.RealInput day(unit="1") "1 by day, 0 at night" annotation (Placement(transformation(extent={{-120,-10},{-100,10}})));
  Interfaces.RealInput stow(unit="1") "1 to stow" annotation (Placement(transformation(extent={{-120,-70},{-100,-50}})));
  Interfaces.RealOutput angle(unit="rad") "The angle to reach"
    annotation (Placement(transformation(extent={{100,-10},{120,10}})));
  Interfaces.RealOutput enable(unit="1") "1 to go there, 0 to rest"
    annotation (Placement(transformation(extent={{100,-70},{120,-50}})));
protected
  Units.Ratio following "Weight of the sun's angle";
  Units.Ratio parking "Weight of the night angle";
equation
  following = (1 - stow)*day;
  parking = if nightReturn then (1 - stow)*(1 - day) else 0;
  enable = following + parking + stow;
  angle = (following*Functions.clip(sunAngle, minAngle, maxAngle) + parking*Functions.clip(nightAngle, minAngle, maxAngle)
    + stow*Functions.clip(stowAngle, minAngle, maxAngle))/max(enable, 1e-9);
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={0,0,127}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Line(points={{-100,60},{-30,60},{40,0},{100,0}}, color={0,0,127}),
      Line(points={{-100,0},{-30,0}}, color={0,0,127}),
      Line(points={{-100,-60},{-30,-60}}, color={0,0,127}),
      Text(extent={{-150,150},{150,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>Stow comes first, by day and by night. Every angle is held within the limits. In the moments between two modes, the
target is their weighted mean.</p>
</html>"));
end Target;
