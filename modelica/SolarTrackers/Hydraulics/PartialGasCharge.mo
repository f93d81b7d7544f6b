within SolarTrackers.Hydraulics;
partial model PartialGasCharge "What a gas-over-oil tank is filled with"
  parameter Fluids.TankFluid fluid = Fluids.TankFluid.nitrogen "Working fluid: nitrogen alone, or with a volatile liquid"
    annotation (Dialog(group="Gas"));
  parameter Units.Volume liquidVolume(min=1e-7, max=0.1, displayUnit="ml") = 2e-4 "Acetone or methanol in each tank, as liquid at 20 degC"
    annotation (Dialog(group="Gas", enable=fluid <> Fluids.TankFluid.nitrogen));
  parameter Units.Pressure chargePressure(min=1e3, max=2e7) = 5e5 "Absolute pressure of the gas as filled, without any vapour"
    annotation (Dialog(group="Gas"));
  parameter Units.Temperature chargeTemperature(min=200, max=400) = 303.15 "Temperature at which it is filled"
    annotation (Dialog(group="Gas"));
  parameter Units.Ratio gasLoss(min=0, max=0.99) = 0 "Share of that gas that has since leaked away" annotation (Dialog(tab="Wear", group="Charge"));
  parameter Boolean vapour = false "With nitrogen as the fluid: add a liquid of your own, enough that some always stays liquid"
    annotation (Dialog(tab="Advanced", group="Another liquid", enable=fluid == Fluids.TankFluid.nitrogen));
  parameter Units.Temperature boilingPoint(min=200, max=500) = 329.2 "Boiling point of that liquid; the default is acetone's"
    annotation (Dialog(tab="Advanced", group="Another liquid", enable=vapour));
  parameter Real latentHeat(final unit="J/mol", min=1e4, max=6e4) = 30000 "Its heat of vaporisation near 50 degC; the default is acetone's"
    annotation (Dialog(tab="Advanced", group="Another liquid", enable=vapour));
protected
  constant Fluids.Acetone acetone;
  constant Fluids.Methanol methanol;
  parameter Boolean isNamedLiquid = fluid <> Fluids.TankFluid.nitrogen;
  parameter Boolean isMethanol = fluid == Fluids.TankFluid.methanol;
  parameter Units.TemperatureDifference antoineB = if isMethanol then methanol.antoineB elseif isNamedLiquid then acetone.antoineB else latentHeat/Constants.R;
  parameter Real antoineHeat(final unit="J/mol") = antoineB*Constants.R;
  parameter Units.TemperatureDifference antoineC = if isMethanol then methanol.antoineC elseif isNamedLiquid then acetone.antoineC else 0;
  parameter Units.Temperature liquidBoilingPoint = if isMethanol then methanol.boilingPoint elseif isNamedLiquid then acetone.boilingPoint else boilingPoint;
  parameter Units.Density liquidDensity = if isMethanol then methanol.density else acetone.density;
  parameter Units.SpecificHeatCapacity liquidHeat = if isMethanol then methanol.specificHeat else acetone.specificHeat;
  parameter Real liquidMolarMass(final unit="kg/mol") = if isMethanol then methanol.molarMass else acetone.molarMass;
  parameter Units.HeatCapacity vapourCharge = liquidVolume*liquidDensity/liquidMolarMass*Constants.R
    "p V / T of the liquid of one tank, once it has all evaporated";
  annotation (Documentation(info="<html>
<p>At one pressure and temperature all ideal gases expand alike, so another gas would do the same as nitrogen. Only a vapour over
its liquid does better, since warmth adds to its amount. <code>fluid</code> chooses that liquid from the records of
<a href=\"modelica://SolarTrackers.Fluids\">Fluids</a>.</p>
<p>For a liquid that has no record, keep nitrogen and set <code>vapour</code>. That liquid follows the Clausius-Clapeyron law,
never runs dry, and has no mass or volume.</p>
</html>"));
end PartialGasCharge;
