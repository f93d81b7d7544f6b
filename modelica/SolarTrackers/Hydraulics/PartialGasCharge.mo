within SolarTrackers.Hydraulics;
partial model PartialGasCharge "What a gas-over-oil tank is filled with"
  parameter Units.Pressure chargePressure(min=1e3, max=2e7) = 5e5 "Absolute pressure of the gas as filled, without any vapour"
    annotation (Dialog(group="Gas"));
  parameter Units.Temperature chargeTemperature(min=200, max=400) = 303.15 "Temperature at which it is filled"
    annotation (Dialog(group="Gas"));
  parameter Units.Ratio gasLoss(min=0, max=0.99) = 0 "Share of that gas that has since leaked away" annotation (Dialog(group="Gas"));
  parameter Boolean vapour = false "Add a volatile liquid to the gas, enough that some always stays liquid"
    annotation (Dialog(group="Gas"));
  parameter Units.Temperature boilingPoint(min=200, max=500) = 329.2
    "Boiling point of that liquid: acetone 56.05 degC, methanol 64.65 degC" annotation (Dialog(group="Gas", enable=vapour));
  parameter Real latentHeat(final unit="J/mol", min=1e4, max=6e4) = 30000
    "Its heat of vaporisation near 50 degC: acetone 30000, methanol 36500" annotation (Dialog(group="Gas", enable=vapour));
  annotation (Documentation(info="<html>
<p>The permanent gas needs no name. At one pressure and temperature all ideal gases expand alike, and their heat
capacities are lost beside the tank's. Only a vapour over its liquid does better, since warmth adds to its amount.</p>
</html>"));
end PartialGasCharge;
