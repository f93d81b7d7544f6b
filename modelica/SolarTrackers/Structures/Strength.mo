within SolarTrackers.Structures;
model Strength "The gust and the snow at which one part reaches its limit"
  parameter Real capacity(min=0) = 1 "The part's limit, in any unit of load"
    annotation (Dialog(group="Strength"));
  parameter Real resting(min=0) = 0 "What it carries in a calm, in that unit"
    annotation (Dialog(group="Strength"));
  parameter Real load[3](each min=0) = {0, 0, 0} "What is added, in that unit, in the three cases of Storm"
    annotation (Dialog(group="Strength"));
  parameter Units.Velocity stowGust(min=0) = Constants.never "Gust by which the panel has stowed"
    annotation (Dialog(group="Strength"));
  parameter Real undampedLoad(min=0) = max(load[2], 0) "What is added at the worst angle if the damper has failed"
    annotation (Dialog(group="Strength"));
  final parameter Units.Ratio restingShare = resting/max(capacity, tiny) "Share of the limit that is used in a calm";
  final parameter Units.Velocity unpoweredWind = min(Constants.unitGust*sqrt(spare/max(load[2], tiny)), Constants.never)
    "Gust at 10 m that breaks it at the worst angle";
  final parameter Units.Velocity survivalWind = if unpoweredWind < stowGust then unpoweredWind
    else min(Constants.unitGust*sqrt(spare/max(load[1], tiny)), Constants.never) "Gust at 10 m that breaks it in service";
  final parameter Units.Velocity undampedWind = survivalWind*sqrt(max(load[2], tiny)/max(max(undampedLoad, load[2]), tiny))
    "Gust at 10 m that breaks it with the damper failed";
  final parameter Units.Pressure survivalSnow(displayUnit="Pa") = min(Constants.unitSnow*spare/max(load[3], tiny), deepestSnow)
    "Snow that breaks it";
protected
  constant Real tiny = 1e-30;
  constant Units.Pressure deepestSnow = 1e6;
  parameter Real spare = max(capacity - resting, 0) + 1e12*tiny "Leaves a part with no load unbroken, whatever its size";
  annotation (
    Icon(graphics={
      Rectangle(extent={{-90,60},{90,-60}}, fillColor={245,245,245}, fillPattern=FillPattern.Solid),
      Line(points={{-75,-45},{-30,-38},{15,-12},{60,45}}, color={0,128,192}, smooth=Smooth.Bezier),
      Line(points={{-75,25},{75,25}}, color={191,0,0}, thickness=1),
      Text(extent={{0,120},{0,80}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>Wind loads grow with the square of the gust, so v = sqrt((capacity &minus; resting) / load). A part that lasts at the
worst angle until the panel has stowed is judged at the stow angle; any other at the worst.</p>
<p>Give each part that can break an instance, named as its builder would name the part, with a <code>load</code> made from
those of <a href=\"modelica://SolarTrackers.Structures.Storm\">Storm</a>, such as <code>storm.moment/lever</code>.
trackersim finds every instance, and reports the least wind and its name.</p>
</html>"));
end Strength;
