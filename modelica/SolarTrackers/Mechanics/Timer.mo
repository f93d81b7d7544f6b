within SolarTrackers.Mechanics;
model Timer "A clockwork cam, and the limit switches that set a piston's position against it"
  parameter Units.Length stroke(min=0) = 0.05 "Stroke of the piston" annotation (Dialog(group="Cam"));
  parameter Units.Length noonPosition = stroke/2 "Where the cam stands at noon" annotation (Dialog(group="Cam"));
  parameter Units.Length pitch(min=0) = 0.02 "Travel of the cam for each radian of the sun's hour angle" annotation (Dialog(group="Cam"));
  parameter Units.Length band(min=0) = 0.001 "Lag of the piston at which the feed switch is fully pressed" annotation (Dialog(group="Cam"));
  parameter Units.Time dayLength(min=3600, max=79200, displayUnit="h") = 46800 "Time, centred on noon, for which the return switch is off"
    annotation (Dialog(group="Clock"));
  parameter Units.Time clockError(min=-43200, max=43200) = 0 "How far the clock is ahead of mean solar time" annotation (Dialog(group="Clock"));
  constant Parts.Carrier carrier = Parts.Carrier.ground "Body that carries it";
  final parameter Units.Ratio count = 1 "Number of timers";

  Parts.Bought timerPart(
    final item=Parts.Item.timer, final carrier=carrier, final mass=0, final count=count)
    "timer: 24-hour clockwork, with a cam that moves {pitch} for each radian of the hour angle, and its switches";

  Interfaces.SkyInput sky annotation (Placement(transformation(extent={{-120,-10},{-100,10}})));
  Interfaces.LinearFlange rod "Follows the piston" annotation (Placement(transformation(extent={{90,-10},{110,10}})));
  Interfaces.RealOutput feed(unit="1") "Above 0 by day, while the piston is behind the cam"
    annotation (Placement(transformation(origin={-50,-110}, extent={{-10,-10},{10,10}}, rotation=-90)));
  Interfaces.RealOutput release(unit="1") "1 at night"
    annotation (Placement(transformation(origin={50,-110}, extent={{-10,-10},{10,10}}, rotation=-90)));
  Units.Length lag "Distance from the piston forward to the cam";
protected
  constant Units.Time fullDay = 86400;
  constant Units.Ratio changeover = 0.04 "Change of the clock's cosine that throws a switch: about ten minutes";
  parameter Units.Ratio dusk = cos(Constants.pi*dayLength/fullDay);
  parameter Units.Angle ahead = 2*Constants.pi*clockError/fullDay;
  Units.Ratio shown = (rod.s - noonPosition)/pitch - ahead "The hour angle that the piston's position stands for";
  Units.Ratio daytime = sky.clockCos*cos(ahead) - sky.clockSin*sin(ahead) - dusk "Above 0 by day";
equation
  lag = min(pitch*(sky.clockSin*cos(shown) - sky.clockCos*sin(shown)), stroke - rod.s);
  feed = Functions.softStep(lag, band)*Functions.softStep(daytime, changeover);
  release = Functions.softStep(-daytime, changeover);
  rod.f = 0;
  annotation (
    Icon(graphics={
      Ellipse(extent={{-75,85},{75,-65}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Line(points={{0,70},{0,10},{35,-10}}, thickness=0.5),
      Line(points={{-100,0},{-75,0}}, color={230,140,0}),
      Line(points={{75,0},{100,0}}, color={0,127,0}),
      Ellipse(extent={{-60,-48},{-40,-68}}),
      Ellipse(extent={{40,-48},{60,-68}}),
      Line(points={{-50,-68},{-50,-100}}),
      Line(points={{50,-68},{50,-100}}),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>A cam moves evenly with the time of day. One switch feeds the piston while it lags the cam, and another lets it return at night.</p>
<h4>Equations</h4>
<p>The cam follows the mean solar hour angle h, and the piston's position stands for an hour angle h<sub>p</sub>. The lag is
<code>pitch</code> &middot; sin(h &minus; h<sub>p</sub>), which never wraps. The cam goes no further than the stroke. The two switches are never pressed together.</p>
<h4>Assumptions</h4>
<ul>
<li>The clock keeps mean solar time, but for <code>clockError</code>, so it is up to 16 minutes off the sun.</li>
<li>Someone must wind it. It takes no force from the piston.</li>
</ul>
<h4>Source</h4>
<p>The timer of Abu Hanieh (2016), with its switches V9 to V11.</p>
</html>"));
end Timer;
