within SolarTrackers.Controls;
block Target "Chooses between the sun, the night angle and stow"
  parameter Units.Angle minAngle = -1 "Least angle that it asks for" annotation (Dialog(group="Angles"));
  parameter Units.Angle maxAngle = 1 "Greatest angle that it asks for" annotation (Dialog(group="Angles"));
  parameter Boolean nightReturn = true "Go to nightAngle at night, instead of resting" annotation (Dialog(group="Angles"));
  parameter Units.Angle nightAngle = 0 "Angle for the night" annotation (Dialog(group="Angles"));
  parameter Units.Angle stowAngle = 0 "Angle to stow at" annotation (Dialog(group="Angles"));
  parameter Units.Angle startAngle = 0 "Angle that it asks for at the start" annotation (Dialog(group="Angles"));
  parameter Boolean nearerSide = false "Stow on the side that the axis is on"
    annotation (Dialog(group="Angles"));
  input Units.Angle axisAngle = 0 "Angle of the axis";
  input Units.Ratio seeing = 1 "0 while the sun's angle is not known";
  Interfaces.RealInput sunAngle(unit="rad") annotation (Placement(transformation(extent={{-120,50},{-100,70}})));
  Interfaces.RealInput day(unit="1") "1 by day, 0 at night" annotation (Placement(transformation(extent={{-120,-10},{-100,10}})));
  Interfaces.RealInput stow(unit="1") "1 to stow" annotation (Placement(transformation(extent={{-120,-70},{-100,-50}})));
  Interfaces.RealOutput angle(unit="rad") "The angle to reach"
    annotation (Placement(transformation(extent={{100,-10},{120,10}})));
  Units.Angle setPoint(start=startAngle, fixed=true, nominal=1000) "The angle to reach";
protected
  constant Units.Time smoothingTime = 5 "Time constant with which the set point follows";
  parameter Units.Angle stowed = stowAngleWithin(stowAngle, minAngle, maxAngle, nearerSide);
  parameter Units.Angle mirrored = if nearerSide then Functions.clip(-stowed, minAngle, maxAngle) else stowed;
  Units.Ratio following "Weight of the sun's angle";
  Units.Ratio parking "Weight of the night angle";
equation
  following = (1 - stow)*day*seeing;
  parking = if nightReturn then (1 - stow)*(1 - day) else 0;
  smoothingTime*der(setPoint) = following*(Functions.clip(sunAngle, minAngle, maxAngle) - setPoint)
    + parking*(Functions.clip(nightAngle, minAngle, maxAngle) - setPoint)
    + stow*(noEvent(if axisAngle*stowed < 0 then mirrored else stowed) - setPoint);
  angle = setPoint;
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={0,0,127}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Line(points={{-100,60},{-30,60},{40,0},{100,0}}, color={0,0,127}),
      Line(points={{-100,0},{-30,0}}, color={0,0,127}),
      Line(points={{-100,-60},{-30,-60}}, color={0,0,127}),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>Stow comes first, by day and by night. Every angle is held within the limits. On a night with no return, the
set point stays where it was. It follows with a lag of five seconds, so that inputs which come in steps do not jolt the drive.</p>
<p>With <code>nearerSide</code> the stow angle takes the sign of the axis's angle. That choice confirms itself as the axis moves.</p>
</html>"));
end Target;
