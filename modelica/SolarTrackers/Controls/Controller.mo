within SolarTrackers.Controls;
model Controller "Follows the computed sun, returns at night and stows in wind"
  extends PartialSettings;
  parameter Units.Angle minAngle = -1 "Least angle that it asks for";
  parameter Units.Angle maxAngle = 1 "Greatest angle that it asks for";
  parameter Units.Angle startAngle = 0 "Angle of the axis at the start";
  parameter Units.AngularVelocity slewSpeed(min=1e-9) = 0.01 "Typical speed of the axis with the drive on";
  Interfaces.SkyInput sky annotation (Placement(transformation(extent={{-120,50},{-100,70}})));
  Interfaces.RealInput windEast(unit="m/s") "Wind at 10 m: part moving toward the east"
    annotation (Placement(transformation(extent={{-120,-30},{-100,-10}})));
  Interfaces.RealInput windNorth(unit="m/s") "Wind at 10 m: part moving toward the north"
    annotation (Placement(transformation(extent={{-120,-70},{-100,-50}})));
  Interfaces.Flange flange "The axis, whose angle is measured" annotation (Placement(transformation(extent={{90,50},{110,70}})));
  Interfaces.RealOutput command(unit="1") "Direction, times the share of the time that the drive is on"
    annotation (Placement(transformation(extent={{100,-10},{120,10}})));
  Interfaces.RealOutput startRate(unit="1/s") "How often the drive starts"
    annotation (Placement(transformation(extent={{100,-70},{120,-50}})));

  SunAngle sun(final backtracking=backtracking, final groundCoverageRatio=groundCoverageRatio)
    annotation (Placement(transformation(extent={{-70,50},{-50,70}})));
  WindAlarm alarm(final threshold=stowWindSpeed, final holdTime=stowHoldTime)
    annotation (Placement(transformation(extent={{-70,-50},{-50,-30}})));
  Target target(
    final minAngle=minAngle,
    final maxAngle=maxAngle,
    final nightReturn=nightReturn,
    final nightAngle=nightAngle,
    final stowAngle=stowAngle,
    final startAngle=startAngle) annotation (Placement(transformation(extent={{-10,-10},{10,10}})));
  DeadBand position(final deadBand=deadBand, final slewSpeed=slewSpeed)
    annotation (Placement(transformation(extent={{50,-10},{70,10}})));
protected
  constant Units.Time slowestCrossing = 3600;
equation
  assert(slewSpeed*slowestCrossing > maxAngle - minAngle, getInstanceName()
    + ": the drive takes over an hour to cross its travel, so it lags at dawn and stows late. Choose a faster one.",
    AssertionLevel.warning);
  connect(sky, sun.sky);
  connect(windEast, alarm.windEast);
  connect(windNorth, alarm.windNorth);
  connect(sun.angle, target.sunAngle);
  connect(sun.day, target.day);
  connect(alarm.stow, target.stow);
  connect(target.angle, position.target);
  connect(flange, position.flange);
  connect(position.command, command);
  connect(position.startRate, startRate);
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={0,0,127}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-80,80},{-35,35}}, lineColor={230,140,0}, fillColor={255,200,0}, fillPattern=FillPattern.Solid),
      Line(points={{-75,-70},{-40,-70},{-40,-35},{-5,-35},{-5,0},{30,0},{30,35},{70,35}}, thickness=0.5),
      Text(extent={{-150,150},{150,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>It knows the sun's place and the panel's angle exactly, so clouds do not mislead it. Each part documents its law.</p>
</html>"));
end Controller;
