within SolarTrackers.Controls;
model Controller "Follows the sun, returns at night and stows in wind"
  extends PartialSettings;
  parameter Units.Angle minAngle = -1 "Least angle that it asks for" annotation (Dialog(group="Drive"));
  parameter Units.Angle maxAngle = 1 "Greatest angle that it asks for" annotation (Dialog(group="Drive"));
  parameter Units.Angle startAngle = 0 "Angle of the axis at the start" annotation (Dialog(group="Drive"));
  parameter Units.AngularVelocity slewSpeed(min=1e-9) = 0.01 "Typical speed of the axis with the drive on"
    annotation (Dialog(group="Drive"));
  parameter Units.Ratio gustFactor(min=1) = 1 "The greatest gust over the mean wind"
    annotation (Dialog(group="Stow"));
  input Units.Velocity meanWind = sqrt(windEast^2 + windNorth^2 + Constants.calm^2) "Running mean of the wind at 10 m";
  input Units.Angle tilt = 0 "Tilt of the axis";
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

  LightSensor sensor(final threshold=sensorThreshold, final mismatch=sensorMismatch, final tilt=tilt)
    annotation (Placement(transformation(extent={{-70,10},{-50,30}})));
  SunAngle sun(
    final backtracking=backtracking,
    final groundCoverageRatio=groundCoverageRatio,
    final noon=if lightSensor then sensor.noon/fullSun else sky.sunNoon,
    final west=if lightSensor then sensor.west/fullSun else sky.sunWest)
    annotation (Placement(transformation(extent={{-70,50},{-50,70}})));
  WindAlarm alarm(
    final threshold=stowWindSpeed,
    final holdTime=stowHoldTime,
    final onGusts=stowOnGusts,
    final gustFactor=gustFactor,
    final meanWind=meanWind)
    annotation (Placement(transformation(extent={{-70,-50},{-50,-30}})));
  Target target(
    final minAngle=minAngle,
    final maxAngle=maxAngle,
    final nightReturn=nightReturn,
    final nightAngle=nightAngle,
    final stowAngle=stowAngle,
    final nearerSide=stowNearerSide,
    final axisAngle=flange.phi,
    final seeing=if lightSensor then sensor.seeing else 1,
    final startAngle=startAngle) annotation (Placement(transformation(extent={{-10,-10},{10,10}})));
  DeadBand position(final deadBand=deadBand, final slewSpeed=slewSpeed)
    annotation (Placement(transformation(extent={{50,-10},{70,10}})));
  Units.Ratio axial = if lightSensor then sensor.axial/fullSun else sky.sunAxial "For a second axis: the third part of the direction to face";
  final parameter Units.Ratio controllers = 1 "Number of controllers";
  final parameter Units.Ratio sensors = if lightSensor then 1 else 0 "Number of light sensors";
  final parameter Units.Ratio anemometers = if stowWindSpeed < Constants.never then 1 else 0 "Number of anemometers";

  Parts.Bought controllerPart(
    final item=Parts.Item.controller, final carrier=Parts.Carrier.ground, final mass=0, final count=controllers,
    final width=0.12, final length=0.08, final thickness=0.16)
    "controller: with clock, angle sensor and power supply, in a weatherproof box";
  Parts.Bought sensorPart(
    final item=Parts.Item.lightSensor, final carrier=Parts.Carrier.panel, final mass=0, final count=sensors,
    final width=0.04, final length=0.04, final thickness=0.04) "light sensor: cells that look 45 deg to either side of the panel's normal";
  Parts.Bought anemometerPart(
    final item=Parts.Item.anemometer, final carrier=Parts.Carrier.ground, final mass=0, final count=anemometers,
    final diameter=0.14, final length=0.08, final direction={0, 0, 1}) "anemometer: cup type, for the wind alarm";

  Units.Caution tooSlow = (maxAngle - minAngle)/(slewSpeed*slowestCrossing)
    "Warning above 1: the drive takes over an hour to cross its travel, so it lags at dawn and stows late. Choose a faster one.";
  Units.Caution fidgeting = finestStep/deadBand
    "Warning above 1: a step under 0.05 deg is lost in a drive's play, and thousands of starts a day wear it out. Raise deadBand.";
protected
  constant Units.Angle finestStep = 0.0499*Constants.degree;
  constant Units.Irradiance fullSun = 1000;
  constant Units.Time slowestCrossing = 3600;
equation
  connect(sky, sun.sky) annotation (Line(points={{-110,60},{-71,60}}, color={230,140,0}));
  connect(sky, sensor.sky) annotation (Line(points={{-110,60},{-78,60},{-78,20},{-71,20}}, color={230,140,0}));
  connect(windEast, alarm.windEast) annotation (Line(points={{-110,-20},{-80,-20},{-80,-36},{-71,-36}}, color={0,0,127}));
  connect(windNorth, alarm.windNorth) annotation (Line(points={{-110,-60},{-80,-60},{-80,-44},{-71,-44}}, color={0,0,127}));
  connect(sun.angle, target.sunAngle) annotation (Line(points={{-49,60},{-20,60},{-20,6},{-11,6}}, color={0,0,127}));
  connect(sun.day, target.day) annotation (Line(points={{-49,54},{-30,54},{-30,0},{-11,0}}, color={0,0,127}));
  connect(alarm.stow, target.stow) annotation (Line(points={{-49,-40},{-20,-40},{-20,-6},{-11,-6}}, color={0,0,127}));
  connect(target.angle, position.target) annotation (Line(points={{11,0},{49,0}}, color={0,0,127}));
  connect(flange, position.flange) annotation (Line(points={{100,60},{60,60},{60,10}}, color={0,0,0}));
  connect(position.command, command) annotation (Line(points={{71,0},{110,0}}, color={0,0,127}));
  connect(position.startRate, startRate) annotation (Line(points={{71,-6},{90,-6},{90,-60},{110,-60}}, color={0,0,127}));
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={0,0,127}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-80,80},{-35,35}}, lineColor={230,140,0}, fillColor={255,200,0}, fillPattern=FillPattern.Solid),
      Line(points={{-75,-70},{-40,-70},{-40,-35},{-5,-35},{-5,0},{30,0},{30,35},{70,35}}, thickness=0.5),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>It joins <a href=\"modelica://SolarTrackers.Controls.SunAngle\">SunAngle</a> or a <a href=\"modelica://SolarTrackers.Controls.LightSensor\">LightSensor</a>, a <a href=\"modelica://SolarTrackers.Controls.WindAlarm\">WindAlarm</a>, the <a href=\"modelica://SolarTrackers.Controls.Target\">Target</a> that chooses between them, and the
<a href=\"modelica://SolarTrackers.Controls.DeadBand\">DeadBand</a> that runs the drive. To place its parts, give each a <code>position</code>.</p>
<h4>Equations</h4>
<p>Each of those classes states its own law.</p>
<h4>Assumptions</h4>
<ul>
<li>It knows the sun's place and the panel's angle exactly, so clouds mislead it only with <code>lightSensor</code>.</li>
<li>A step under 0.05&deg; wears the drive, and an hour to cross the travel is too slow. It warns of both.</li>
</ul>
<h4>Source</h4>
<p>The tracking angle is that of pvlib's <code>singleaxis</code>.</p>
</html>"));
end Controller;
