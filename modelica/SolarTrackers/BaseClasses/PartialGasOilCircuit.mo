within SolarTrackers.BaseClasses;
partial model PartialGasOilCircuit "The gas/oil tracker with its valves and its accumulator, waiting for the oil lines between them"
  extends PartialGasOilTracker(final storedOil=accumulatorVolume/4, final storeDiameter=accumulator.shellPart.diameter);
  parameter Units.Volume accumulatorVolume(min=1e-5, max=1, displayUnit="l") = 0.004 "Volume of the accumulator"
    annotation (Dialog(group="Accumulator"));
  parameter Units.Ratio prechargeRatio(min=0.1, max=10) = 1.03
    "Its absolute precharge, at chargeTemperature, over the pressure that lifts the piston; sets precharge" annotation (Dialog(group="Accumulator"));
  parameter Units.Ratio pilotRatio(min=0, max=10) = 1.1
    "Pressure that shuts the pilot valve, over that which holds the spring at full stroke; sets pilotSetting" annotation (Dialog(group="Accumulator"));
  parameter Units.Thickness valveDiameter(min=1e-4, max=0.005) = 0.0003 "Orifice of each valve that is not given its own" annotation (Dialog(group="Valves"));
  parameter Units.Pressure crackingPressure(min=0, max=1e6) = 5e3 "Pressure drop that opens a non-return valve"
    annotation (Dialog(group="Valves"));
  parameter Units.Pressure prechargeBuilt(min=-1) = Design.automatic "Real precharge; automatic to have it sized" annotation (Dialog(tab="As built", group="Drive"));
  parameter Units.Pressure pilotSettingBuilt(min=-1) = Design.automatic "Real pilotSetting; automatic to have it sized" annotation (Dialog(tab="As built", group="Drive"));
  parameter Units.Thickness supplyValveDiameterGiven(min=-1, max=0.005) = Design.automatic "Sets supplyValveDiameter; automatic for valveDiameter"
    annotation (Dialog(tab="As built", group="Each valve's own size"));
  parameter Units.Thickness chargeValveDiameterGiven(min=-1, max=0.005) = Design.automatic "Sets chargeValveDiameter; automatic for valveDiameter"
    annotation (Dialog(tab="As built", group="Each valve's own size"));
  parameter Units.Thickness pilotValveDiameterGiven(min=-1, max=0.005) = Design.automatic "Sets pilotValveDiameter; automatic for valveDiameter"
    annotation (Dialog(tab="As built", group="Each valve's own size"));
  parameter Units.Thickness feedValveDiameterGiven(min=-1, max=0.005) = Design.automatic "Sets feedValveDiameter; automatic for valveDiameter"
    annotation (Dialog(tab="As built", group="Each valve's own size"));
  parameter Units.Thickness returnValveDiameterGiven(min=-1, max=0.005) = Design.automatic "Sets returnValveDiameter; automatic for valveDiameter"
    annotation (Dialog(tab="As built", group="Each valve's own size"));
  final parameter Units.Pressure precharge = if prechargeBuilt >= 0 then prechargeBuilt else prechargeRatio*liftPressure
    "Absolute pressure of the empty accumulator, at chargeTemperature";
  final parameter Units.Pressure pilotSetting = if pilotSettingBuilt >= 0 then pilotSettingBuilt
    else pilotRatio*(max(springPreload, 0) + springRate*stroke)/pistonArea "Pressure that shuts the pilot valve";
  final parameter Units.Thickness supplyValveDiameter = if supplyValveDiameterGiven >= 0 then supplyValveDiameterGiven else valveDiameter
    "Orifice of the supply valve";
  final parameter Units.Thickness chargeValveDiameter = if chargeValveDiameterGiven >= 0 then chargeValveDiameterGiven else valveDiameter
    "Orifice of the charge valve";
  final parameter Units.Thickness pilotValveDiameter = if pilotValveDiameterGiven >= 0 then pilotValveDiameterGiven else valveDiameter
    "Orifice of the pilot valve";
  final parameter Units.Thickness feedValveDiameter = if feedValveDiameterGiven >= 0 then feedValveDiameterGiven else valveDiameter
    "Orifice of the feed valve";
  final parameter Units.Thickness returnValveDiameter = if returnValveDiameterGiven >= 0 then returnValveDiameterGiven else valveDiameter
    "Orifice of the return valve";

  Parts.SetupStep valveKinds
    "Of the valves, two are check valves that open at {crackingPressure}. The pilot valve is a check valve that pressure shuts. The timer's cam works the feed valve and the one-way return valve.";
  Parts.SetupStep valveSetting
    "Give the valves their orifices: supply {supplyValveDiameter}, charge {chargeValveDiameter}, pilot {pilotValveDiameter}, feed {feedValveDiameter} and return {returnValveDiameter}. Set the pilot valve to shut when the tanks reach {pilotSetting} on the gauge.";
  Parts.SetupStep plumbing
    "From the tanks, lead a check valve to the feed valve and another to the accumulator. Lead the pilot valve from the accumulator to the feed valve, and the feed valve to the cylinder. Lead the return valve and the cylinder's drain back to the tanks.";

  final parameter Design.SearchRange accumulatorVolumeSearch = {10*cylinder.swept, 10*cylinder.swept, 5e-5};
  final parameter Design.Tolerance prechargeTolerance = 0.03*precharge;
  final parameter Design.Tolerance pilotSettingTolerance = 0.05*pilotSetting;

  Interfaces.RealOutput accumulatorOil(unit="m3", displayUnit="l") = accumulatorOilValue.y "Oil in the accumulator"
    annotation (Placement(transformation(extent={{290,-88},{306,-72}}), iconTransformation(extent={{100,-88},{116,-72}})));
  output Units.Pressure accumulatorPressure = accumulator.port.p "Oil pressure in the accumulator, above the atmosphere's";
  output Units.Pressure linePressure = hose.p "Oil pressure before the feed valve, above the atmosphere's";
  output Units.Ratio supplyOpening = supplyValve.opening "Opening of the supply valve: 0 is shut, 1 is open";
  output Units.Ratio chargeOpening = chargeValve.opening "Opening of the charge valve: 0 is shut, 1 is open";
  output Units.Ratio pilotOpening = pilotValve.opening "Opening of the pilot valve: 0 is shut, 1 is open";
  output Units.Ratio feedOpening = feedValve.opening "Opening of the feed valve: 0 is shut, 1 is open";
  output Units.Ratio returnOpening = returnValve.opening "Opening of the return valve: 0 is shut, 1 is open";

  Hydraulics.CheckValve supplyValve(
    final diameter=supplyValveDiameter,
    final viscosity=oilViscosity,
    final crackingPressure=crackingPressure,
    final openingBand=poppetBand) annotation (Placement(transformation(extent={{20,-80},{40,-60}})));
  Hydraulics.CheckValve chargeValve(
    final diameter=chargeValveDiameter,
    final viscosity=oilViscosity,
    final crackingPressure=crackingPressure,
    final openingBand=poppetBand) annotation (Placement(transformation(extent={{10,-160},{30,-140}})));
  Hydraulics.Accumulator accumulator(
    final volume=accumulatorVolume,
    final oilShare=0,
    final precharge=precharge,
    final chargeTemperature=chargeTemperature,
    shellPart(final position={max(manifoldCentre[1], pinion.overrun + storeDiameter/2), manifoldCentre[2],
      manifoldCentre[3] + (manifoldHeight + storeDiameter)/2})) annotation (Placement(transformation(extent={{35,-135},{55,-115}})));
  Hydraulics.PilotValve pilotValve(
    final diameter=pilotValveDiameter,
    final viscosity=oilViscosity,
    final crackingPressure=crackingPressure,
    final openingBand=poppetBand,
    final closingPressure=pilotSetting,
    final pilotBand=2*poppetBand) annotation (Placement(transformation(extent={{65,-160},{85,-140}})));
  Hydraulics.Hose hose(final compliance=hoseCompliance) annotation (Placement(transformation(extent={{55,-60},{75,-40}})));
  Hydraulics.DirectionalValve feedValve(
    final diameter=feedValveDiameter,
    final viscosity=oilViscosity,
    final nonReturn=false,
    final crackingPressure=0,
    final openingBand=poppetBand) annotation (Placement(transformation(extent={{95,-80},{115,-60}})));
  Hydraulics.DirectionalValve returnValve(
    final diameter=returnValveDiameter,
    final viscosity=oilViscosity,
    final nonReturn=true,
    final crackingPressure=crackingPressure,
    final openingBand=poppetBand) annotation (Placement(transformation(extent={{130,-190},{110,-170}})));
protected
  constant Units.Pressure poppetBand = 1e4;
  constant Real hoseCompliance(final unit="m3/Pa") = 1e-12;
  Interfaces.Expression accumulatorOilValue(y(unit="m3")=accumulator.oil)
    annotation (Placement(transformation(extent={{196,-88},{276,-72}})));
initial equation
  hose.p = tanks.port.p;
equation
  connect(airTemperature, accumulator.T) annotation (Line(points={{-148,-20},{-118,-20},{-118,-125},{34,-125}}, color={0,0,127}));
  connect(timer.feed, feedValve.spool) annotation (Line(points={{105,-1},{105,-59}}, color={0,0,127}));
  connect(timer.release, returnValve.spool) annotation (Line(points={{115,-1},{115,-8},{120,-8},{120,-169}}, color={0,0,127}));
  annotation (
    Icon(graphics={
      Text(extent={{118,-67},{118,-79}}, textString="accumulatorOil", horizontalAlignment=TextAlignment.Left)}),
    Diagram(coordinateSystem(extent={{-170,-210},{330,180}}), graphics={
      Line(points={{278,-80},{298,-80}}, color={0,0,127})}), Documentation(info="<html>
<p>This model has every part of <a href=\"modelica://SolarTrackers.Trackers.GasOil\">GasOil</a>, and none of the lines between its
valves. To put a part into a line, extend this model and draw the lines.
<a href=\"modelica://SolarTrackers.Hydraulics\">Hydraulics</a> says which ports can be joined.</p>
<p>The accumulator's precharge and the pilot valve's setting follow from <code>liftTemperature</code>, as the spring's preload does.</p>
</html>"));
end PartialGasOilCircuit;
