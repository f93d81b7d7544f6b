within SolarTrackers.Thermal;
model NightReturn "A shaded bimetal cantilever that pulls the frame east by a wire as the air cools"
  extends Interfaces.PartialOnAxis;
  extends PartialBimetal;
  parameter Boolean fitted = true "Whether the wire is hooked on" annotation (Dialog(group="Wire"));
  parameter Units.Temperature engageTemperature(min=200, max=350) = 288.15
    "Air temperature at which the wire comes taut, with the frame at slackAngle" annotation (Dialog(group="Wire"));
  parameter Units.Angle slackAngle = 1 "Angle of the west stop" annotation (Dialog(group="Wire"));
  parameter Units.Length drumRadius(min=1e-4) = 0.005 "Radius at which the wire winds on the axis" annotation (Dialog(group="Wire"));
  parameter Units.Stress aluminiumYield(min=1e6) = 240e6 "Yield stress of the aluminium" annotation (Dialog(group="Strength"));
  parameter Units.Stress steelYield(min=1e6) = 250e6 "Yield stress of the steel" annotation (Dialog(group="Strength"));
  parameter Units.Length shaftEnd = unplaced "The y of the shaft's raised end" annotation (Dialog(group="Position"));
  parameter Units.Length sweptDepth(min=0) = length/2 "How far below the axis the rack reaches" annotation (Dialog(group="Position"));
  parameter Units.Length axisHeight(min=0) = length "Height of the middle of the axis" annotation (Dialog(group="Position"));
  parameter Units.Angle axisTilt(min=0) = level "Tilt of the axis" annotation (Dialog(group="Position"));
  final parameter Units.Mass mass = if fitted then stripMass else 0 "Mass of the strip, if it is fitted";
  final parameter Units.Mass screenMass = if fitted then 2*Constants.aluminiumDensity*screenSheet*length*width else 0 "Mass of its sun screen";
  final parameter Units.Ratio fittings = if fitted then 1 else 0 "Number of sets of clamp, wire and drum";
  final parameter Units.Thickness wireDiameter = drumRadius/5 "Diameter of the wire";
  final parameter Units.Ratio restingYield = Constants.g*mass*cos(axisTilt)*length/2*yieldPerMoment "Share of the yield stress that its weight takes";
  final parameter Real yieldPerPressure(final unit="1/Pa") = fittings*width*length^2/2*yieldPerMoment
    "Share of the yield stress that each pascal of wind takes";

  Parts.Plate stripPart(
    final item=Parts.Item.bimetal, final carrier=Parts.Carrier.head, final mass=mass, final count=fittings,
    final width=width, final thickness=aluminiumThickness + steelThickness, final length=length,
    final position={length/2 - drumRadius, station, -depth}, final direction={1, 0, 0})
    "night-return strip: {steelThickness} of steel, bonded at {bondTemperature} on top of {aluminiumThickness} of aluminium";
  Parts.Plate screenPart(
    final item=Parts.Item.aluminium, final carrier=Parts.Carrier.head, final mass=screenMass/2, final count=fittings,
    final width=width, final thickness=screenSheet, final length=length,
    final position={length/2 + drumRadius, station, -depth + screenGap}, final direction={1, 0, 0}) "sun screen above the night-return strip";
  Parts.Plate lowerScreenPart(
    final item=Parts.Item.aluminium, final carrier=Parts.Carrier.head, final mass=screenMass/2, final count=fittings,
    final width=width, final thickness=screenSheet, final length=length,
    final position={length/2 + drumRadius, station, -depth - screenGap}, final direction={1, 0, 0}) "screen below the night-return strip";
  Parts.Strut stakePart(
    final carrier=Parts.Carrier.ground, final count=fittings, final moment=0.6/yieldPerMoment,
    final origin={stakePlace[1], stakePlace[2], -stakeDepth}, final finish=stakePlace) "stake that holds the night-return strip";
  Parts.Tube drumPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.rack, final count=fittings, final turningMass=0,
    final diameter=2*drumRadius, final wall=drumRadius, final length=2*overhang + 0.02, final position={0, shaftEnd + overhang - 0.01, 0})
    "drum of the night return, in a plug in the shaft's end";
  Parts.Slider wirePart(
    final item=Parts.Item.unpriced, final carrier=Parts.Carrier.head, final count=fittings, final amount(unit="1")=fittings,
    final isFlexible=true, final travel=paidOut,
    final diameter=wireDiameter, final length=depth, final position={-drumRadius, station, -depth/2}, final direction={0, 0, -1})
    "wire of the night return: stainless rope of {wireDiameter}";
  Parts.Bought fittingsPart(
    final item=Parts.Item.fixings, final carrier=Parts.Carrier.ground, final mass=0, final count=fittings)
    "fittings of the night return: a clamp for the strip's root, and a turnbuckle for its wire";
  Parts.SetupStep hooking(final applies=fittings)
    "Wind the night return's wire twice round its drum, so that it hangs from the east side. With the rack at {slackAngle} and the air at {engageTemperature}, shorten it until it is just taut.";

  Units.Length paidOut = drumRadius*(slackAngle - flange.phi) "Wire that has left the drum since the west stop";
  Units.Force tension "Pull of the wire";
  Units.Caution yielding = restingYield + fittings*(tension*length*yieldPerMoment + abs(sky.T - flatTemperature)*yieldPerKelvin)
    "Warning above 1: the night-return strip yields at its root. Make it thicker, or lower returnTemperature.";
  Units.Caution overbent = fittings*3*bending*length/2*abs(sky.T - flatTemperature)
    "Warning above 1: the night-return strip's tip moves by over a third of its length, where beam theory no longer holds. Make it thicker or shorter.";
  Units.Caution snapping = tension/min(wireStress*Constants.pi/4*wireDiameter^2, Constants.allowedStress*Constants.pi/4*drumRadius^3/overhang)
    "Warning above 1: the night return pulls harder than its drum, or a wire that can wind on it, may bear. Raise returnRadius, or make the strip weaker.";
protected
  parameter Units.Length unplaced = -2000;
  parameter Units.Angle level = 0;
  constant Units.Length overhang = 0.04 "From the shaft's end to the wire";
  constant Units.Length stakeDepth = 0.6;
  parameter Units.Length screenGap = 0.02 + bending*length^2/2*widestSwing;
  constant Units.TemperatureDifference widestSwing = 30;
  parameter Units.Length station = shaftEnd + overhang;
  parameter Units.Length depth = sweptDepth + screenGap + 0.02 "From the axis down to the strip";
  parameter Units.Length stakePlace[3] = {length - drumRadius + stakePart.width/2,
    if shaftEnd > unplaced then station*cos(axisTilt) + depth*sin(axisTilt) else unplaced,
    axisHeight + max(station, 0)*sin(axisTilt) - depth*cos(axisTilt) + screenGap/max(cos(axisTilt), 0.3)} "Its top, in the ground's coordinates";
  constant Units.Length screenSheet = 0.001;
  constant Units.Stress wireStress = 300e6 "Allowed in a steel rope, over its whole circle";
  parameter Real yieldPerMoment(final unit="1/(N.m)") = max(stressPerMoment[1]/aluminiumYield, stressPerMoment[2]/steelYield);
  parameter Real yieldPerKelvin(final unit="1/K") = max(stressPerKelvin[1]/aluminiumYield, stressPerKelvin[2]/steelYield);
equation
  tension = if fitted then 3*rigidity/length^3*max(
    bending*(engageTemperature - sky.T)*length^2/2 - paidOut, 0) else 0;
  flange.tau = drumRadius*tension;
  annotation (
    Icon(graphics={
      Rectangle(extent={{-80,-70},{-20,-90}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Line(points={{-45,-70},{-45,0},{-70,60}}, color={150,170,200}, thickness=2, smooth=Smooth.Bezier),
      Line(points={{-54,-70},{-54,0},{-78,56}}, color={64,64,64}, thickness=2, smooth=Smooth.Bezier),
      Line(points={{-70,60},{60,25}}),
      Ellipse(extent={{30,25},{80,-25}}, fillColor={192,192,192}, fillPattern=FillPattern.Solid),
      Line(points={{80,0},{100,0}})}),
    Documentation(info="<html>
<p>The strip lies flat under the raised end of the shaft, between two sun screens, with its root on a stake in the ground. From its tip a wire
runs up to a small drum in the shaft's end. It cannot tell night from winter: it also holds the rack back on any day that stays below
<code>engageTemperature</code>.</p>
<h4>Equations</h4>
<p>Free, the tip would move by &kappa; L&sup2; / 2, with the curvature &kappa; of <a href=\"modelica://SolarTrackers.Thermal.PartialBimetal\">PartialBimetal</a> for the air's fall below
<code>engageTemperature</code>.</p>
<p>The wire's pull is F = 3 EI / L&sup3; &middot; max(&kappa; L&sup2; / 2 &minus; r (<code>slackAngle</code> &minus; &phi;), 0). It turns the axis east
with the torque r F, where r is <code>drumRadius</code>.</p>
<h4>Assumptions</h4>
<ul>
<li>The strip has the air's temperature.</li>
<li>The wire is a steel rope a tenth as thick as the drum, and does not stretch.</li>
<li>The wind tests the strip's strength, but its pull on the wire is left out.</li>
<li>The stake is about as strong as the strip. Its hold in the soil is not checked.</li>
</ul>
<h4>Source</h4>
<p>Eastwood (2003) proposes it. The layout and the sizes are our own.</p>
</html>"));
end NightReturn;
