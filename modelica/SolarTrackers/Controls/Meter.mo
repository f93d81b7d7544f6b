within SolarTrackers.Controls;
block Meter "Adds up a drive's energy and the time for which it stalls"
  parameter Units.Power standbyPower(min=0) = 0 "Drawn day and night";
  input Units.Power otherPower = 0 "Power of a second drive";
  input Units.Ratio otherStalled = 0 "Share of the time that that one stalls";
  Interfaces.RealInput power(unit="W") "Power of the drive" annotation (Placement(transformation(extent={{-120,30},{-100,50}})));
  Interfaces.RealInput stalled(unit="1") "Share of the time that the drive is on and cannot move"
    annotation (Placement(transformation(extent={{-120,-50},{-100,-30}})));
  Units.Energy energy(start=0, fixed=true, nominal=1e5) "Energy since the start";
  Units.Time stallTime(start=0, fixed=true, nominal=1e4) "Time stalled since the start";
  Units.Caution stalling = stallTime/tolerated
    "Warning above 1: the drive stalls under its load, so the panel lags. Choose a stronger drive, or stow in a lighter wind.";
protected
  constant Units.Time tolerated = 10 "Stalling that passes without a warning";
equation
  der(energy) = power + otherPower + standbyPower;
  der(stallTime) = max(stalled, otherStalled);
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={0,0,127}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Text(extent={{-80,45},{80,-45}}, textString="Wh"),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>Two integrators. It warns once the drive has stalled for ten seconds in all.</p>
</html>"));
end Meter;
