within SolarTrackers.Controls;
model DeadBand "On-off position control, averaged over its bursts"
  parameter Units.Angle deadBand(min=1e-4) = 0.017453292519943295 /* 1 deg */ "Error at which a burst starts";
  parameter Units.AngularVelocity slewSpeed(min=1e-9) = 0.01 "Typical speed of the axis with the drive on";
  Interfaces.RealInput target(unit="rad") "The angle to reach"
    annotation (Placement(transformation(extent={{-120,-10},{-100,10}})));
  Interfaces.Flange flange "The axis, whose angle is measured" annotation (Placement(transformation(extent={{-10,90},{10,110}})));
  Interfaces.RealOutput command(unit="1") "Direction, times the share of the time that the drive is on"
    annotation (Placement(transformation(extent={{100,-10},{120,10}})));
  Interfaces.RealOutput startRate(unit="1/s") "Bursts in each second"
    annotation (Placement(transformation(extent={{100,-70},{120,-50}})));
protected
  constant Units.Time averagingTime = 5 "Time over which a burst is spread";
  constant Units.AngularVelocity steadySpeed = 1e-3 "Mean speed above which a move is one run and not bursts: 14 times the sun's";
  Units.Angle error = target - flange.phi;
  Units.AngularVelocity meanSpeed = abs(command)*slewSpeed;
equation
  command = Functions.clip((error - Functions.clip(error, -deadBand/2, deadBand/2))/(slewSpeed*averagingTime), -1, 1);
  startRate = (1 - abs(command))*meanSpeed/deadBand/(1 + (meanSpeed/steadySpeed)^2);
  flange.tau = 0;
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={0,0,127}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Line(points={{-85,-60},{-45,-60},{-30,0},{30,0},{45,60},{85,60}}, thickness=0.5),
      Text(extent={{0,-110},{0,-150}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>The real controller waits until the error reaches <code>deadBand</code>, and then runs the drive until it is zero.
This model gives the mean of that sawtooth: the panel trails a moving target by half the dead band, plus its travel in
five seconds, and the drive is off within half the dead band. With the drive on for the share d of the time, it starts
d (1 &minus; d) slewSpeed / deadBand times a second.</p>
<p>A long move runs at full speed and eases out, half a dead band short of its goal. It counts as about one start.</p>
</html>"));
end DeadBand;
