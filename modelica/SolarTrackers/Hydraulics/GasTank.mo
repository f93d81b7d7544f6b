within SolarTrackers.Hydraulics;
model GasTank "Steel tanks of gas over oil, whose pressure rises as they warm"
  extends PartialGasOverOil(final volume=count*tankVolume);
  extends PartialGasCharge;
  parameter Integer count(min=1) = 1 "Number of like tanks, in like sun, on one pipe" annotation (Dialog(group="Vessel"));
  parameter Units.Volume tankVolume(min=1e-5, displayUnit="l") = 0.01124 "Volume of each tank" annotation (Dialog(group="Vessel"));
  parameter Units.Thickness diameter(min=0.005) = 0.12 "Diameter of a tank" annotation (Dialog(group="Vessel"));
  parameter Units.Thickness wall(min=1e-5) = 0.002 "Thickness of its wall" annotation (Dialog(group="Vessel"));
  final parameter Units.Area outline = 4*volume/(Constants.pi*diameter) "Diameter times length, of all tanks";
  final parameter Units.Area area = Constants.pi*(outline + count*diameter^2/2) "Surface of all tanks";
  final parameter Units.Length length = outline/(count*diameter) "Length of a tank";
  final parameter Units.Mass shellMass = Constants.steelDensity*area*wall "Mass of the empty tanks";
  final parameter Units.Mass oilMass = Oil.density*oilShare*volume "Mass of the oil in the tanks";
  final parameter Units.Mass liquidMass = liquidDensity*filledLiquid "Mass of the acetone or methanol in the tanks";
  final parameter Units.Mass mass = shellMass + oilMass + liquidMass + charge/Constants.airConstant "Mass of the tanks, filled";
  final parameter Units.Volume oilVolume(displayUnit="l") = oilShare*tankVolume "Oil in each tank, as filled";
  final parameter Units.Pressure fillingPressure = chargePressure + vapourAsFilled - Constants.atmosphere
    "What a gauge shows at sea level when a tank is filled, with the vapour";
  final parameter Units.Pressure hottestPressure = chargePressure*allowedTemperature/chargeTemperature + vapourWhenHottest - Constants.atmosphere
    "What it shows at 120 degC, with no oil let out";

  Parts.Tube shellsPart(
    final item=Parts.Item.pressureVessel, final carrier=Parts.Carrier.panel, final mass=shellMass, final count=count,
    final diameter=diameter + wall, final wall=wall, final length=length)
    "tank: steel, painted black, {tankVolume}, for {hottestPressure} at 120 degC, with a diaphragm and a charging valve";
  Parts.Bulk oilPart(final item=Parts.Item.oil, final carrier=Parts.Carrier.panel, final mass=oilMass) "oil: {oilVolume} in each tank";
  Parts.Bulk liquidPart(final item=Parts.Item.refrigerant, final carrier=Parts.Carrier.panel, final mass=liquidMass)
    "volatile liquid: {liquidVolume} in each tank, of the kind that the set-up steps name";
  Parts.Bulk gasPart(final item=Parts.Item.unpriced, final carrier=Parts.Carrier.panel, final mass=charge/Constants.airConstant)
    "nitrogen: in the tanks";
  Parts.SetupStep acetoneDose(final applies=if isNamedLiquid and not isMethanol then 1 else 0)
    "Flush the gas side of each tank with nitrogen. Then put {liquidVolume} of acetone into it.";
  Parts.SetupStep methanolDose(final applies=if isMethanol then 1 else 0)
    "Flush the gas side of each tank with nitrogen. Then put {liquidVolume} of methanol into it.";
  Parts.SetupStep charging
    "Put {oilVolume} of oil into each tank. Charge it with nitrogen to {fillingPressure} on the gauge, in the shade and at {chargeTemperature}.";
  Parts.Hazard vessel
    "Each tank is a pressure vessel, at {hottestPressure} when it reaches 120 degC. Have it designed, protected and tested to your local code. Never charge it with air or oxygen, which can ignite the oil.";
  Parts.Hazard acetoneFire(final applies=if isNamedLiquid and not isMethanol then 1 else 0)
    "The tanks hold {liquidMass} of acetone, which is highly flammable and attacks nitrile. Choose a diaphragm that resists both it and the oil. Fill and vent outdoors, away from sparks.";
  Parts.Hazard methanolFire(final applies=if isMethanol then 1 else 0)
    "The tanks hold {liquidMass} of methanol, which is highly flammable and burns almost unseen. It is toxic to swallow, breathe or touch. Fill and vent outdoors, away from sparks.";
  Parts.Hazard otherLiquid(final applies=if vapour and not isNamedLiquid then 1 else 0)
    "The tanks hold a liquid of your own, which boils at {boilingPoint}. Read its safety data sheet: most such liquids are flammable.";

  Interfaces.HeatPort heatPort "The tanks' wall" annotation (Placement(transformation(extent={{-110,-10},{-90,10}})));
  Units.Temperature T(nominal=300, stateSelect=StateSelect.prefer) "Temperature of wall, oil and gas"
    annotation (Dialog(tab="Initialization", showStartAttribute=true));
  Units.Pressure saturation "Partial pressure of the vapour";
  Units.Volume liquid(displayUnit="ml") "Acetone or methanol that has not evaporated";
  Units.Caution runningDry = dregs/max(oil, dregs/2)
    "Warning above 1: the tank runs out of oil. Raise oilShare or tankVolume, or make what it feeds smaller.";
  Units.Caution overstressed = (gasPressure - Constants.atmosphere)*diameter/(2*wall*allowedStress)
    "Warning above 1: the hoop stress passes 140 MPa. Make the wall thicker, or lower chargePressure.";
  Units.Caution tooHot = T/allowedTemperature
    "Warning above 1: the tank passes 120 degC, too hot for a nitrile diaphragm. Give it less sun or less shelter.";
  Units.Caution thinWalled = diameter/wall/150
    "Warning above 1: the tank is over 150 walls wide, too thin to weld and handle. Make the wall thicker.";
protected
  constant Real steelHeat(final unit="J/(m3.K)") = 7800*470 "Heat capacity of steel, by volume";
  constant Units.Stress allowedStress = 140e6;
  constant Units.Temperature allowedTemperature = 393.15;
  constant Units.Ratio band = 0.02 "Share of the liquid over which running dry is rounded";
  parameter Units.Volume filledLiquid = if isNamedLiquid then count*liquidVolume else 0;
  parameter Units.HeatCapacity charge = (1 - gasLoss)*chargePressure*((1 - oilShare)*volume - filledLiquid)/chargeTemperature "p V / T of the gas";
  parameter Units.Pressure saturatedAsFilled = vapourPressure(chargeTemperature + antoineC, liquidBoilingPoint + antoineC, antoineHeat);
  parameter Units.Pressure saturatedWhenHottest = vapourPressure(allowedTemperature + antoineC, liquidBoilingPoint + antoineC, antoineHeat);
  parameter Real dryVapour(final unit="Pa/K") = vapourCharge/((1 - oilShare)*tankVolume) "Pressure of the vapour once no liquid is left, over T";
  parameter Units.Pressure vapourAsFilled = if isNamedLiquid then min(saturatedAsFilled, dryVapour*chargeTemperature)
    elseif vapour then saturatedAsFilled else 0;
  parameter Units.Pressure vapourWhenHottest = if isNamedLiquid then min(saturatedWhenHottest, dryVapour*allowedTemperature)
    elseif vapour then saturatedWhenHottest else 0;
  parameter Real perCharge(final unit="K/J") = if isNamedLiquid then 1/(count*vapourCharge) else 0;
  Units.Pressure saturated = if isNamedLiquid or vapour then vapourPressure(T + antoineC, liquidBoilingPoint + antoineC, antoineHeat) else 0;
  Units.Ratio demand = saturated*gasVolume/T*perCharge "Vapour that would saturate the gas, over all that the liquid can give";
  Units.Ratio humidity = 2/(1 + demand + sqrt((1 - demand)^2 + (band*demand)^2)) "Relative saturation: min(1, 1/demand), rounded";
  Units.Pressure boiling = saturated*(1 - Functions.softStep(demand - 1 + band, 2*band)) "Pressure of the vapour while there is liquid, and else 0";
  Units.Ratio latent = antoineB*T/(T + antoineC)^2 "Heat of vaporisation over R T";
equation
  heatPort.T = T;
  saturation = humidity*saturated;
  liquid = filledLiquid*(1 - humidity*demand)/(1 - humidity*demand*filledLiquid/gasVolume);
  gasPressure = charge*T/(gasVolume - liquid) + saturation;
  (steelHeat*area*wall + Oil.density*Oil.specificHeat*oil + liquidMass*liquidHeat + 2.5*charge + boiling*(gasVolume - liquid)*(latent - 1)^2/T)*der(T)
    = heatPort.Q_flow + (gasPressure + boiling*(latent - 1))*port.q;
  assert(filledLiquid < 0.5*(1 - oilShare)*volume, getInstanceName()
    + ": the liquid takes over half of the room above the oil. Lower liquidVolume, or raise tankVolume.");
  annotation (
    Icon(graphics={
      Line(points={{-100,0},{-50,0}}, color={191,0,0}, arrow={Arrow.None,Arrow.Filled}),
      Rectangle(extent={{-45,90},{45,-80}}, radius=45, lineThickness=1),
      Ellipse(extent={{-98,88},{-58,48}}, lineColor={230,140,0}, fillColor={255,200,0}, fillPattern=FillPattern.Solid),
      Text(extent={{-50,-13},{-50,-39}}, textString="heat", textColor={95,95,95}, horizontalAlignment=TextAlignment.Right)}),
    Documentation(info="<html>
<p><img src=\"modelica://SolarTrackers/Resources/Images/GasTank.svg\" alt=\"A heated tank with gas above a diaphragm and oil below it\"/></p>
<p>Heat raises the pressure of the gas, which drives oil out of the port. Fix <code>T.start</code> on the Initialization tab, or give <code>T</code> an initial equation.</p>
<h4>Equations</h4>
<p>The pressure is the sum of the nitrogen's and the vapour's: p = n R T / V<sub>gas</sub> + min(p<sub>sat</sub>(T), n<sub>liquid</sub> R T / V<sub>gas</sub>).
So once all the liquid has evaporated, its vapour is one more ideal gas. The corner is rounded by 1 %. <code>liquid</code> is what is left,
and <a href=\"modelica://SolarTrackers.Fluids.LiquidData\">LiquidData</a> gives p<sub>sat</sub>.</p>
<p>The energy balance is C dT/dt = Q &minus; p dV<sub>gas</sub>/dt &minus; the heat that evaporation takes.
C is the heat capacity of the wall, the oil, the liquid and the nitrogen.</p>
<h4>Assumptions</h4>
<ul>
<li>Wall, oil, liquid and gas have one temperature, and oil enters at that temperature.</li>
<li>The gases are ideal, and nitrogen does not dissolve in the liquid.</li>
<li>The diaphragm is limp and tight. The liquid and the oil do not expand as they warm.</li>
</ul>
<h4>Source</h4>
<p>Equation 10 of Abu Hanieh (2016), who suggests acetone and methanol in the conclusions.</p>
<p>Example: <a href=\"modelica://SolarTrackers.Examples.Components.GasTank\">GasTank</a>.</p>
</html>"));
end GasTank;
