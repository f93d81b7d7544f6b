within SolarTrackers.Hydraulics;
partial model PartialOil "The grade of a circuit's oil, and its viscosity at its temperature"
  parameter Units.KinematicViscosity oilViscosity40(min=2e-6, max=1e-3) = 32e-6 "Viscosity of the oil at 40 degC: its ISO grade, in mm2/s"
    annotation (Dialog(tab="Materials", group="Oil"));
  parameter Units.KinematicViscosity oilViscosity100(min=1e-6, max=1e-4) = 5.4e-6 "Viscosity of the oil at 100 degC"
    annotation (Dialog(tab="Materials", group="Oil"));
  Units.KinematicViscosity oilViscosity = viscosityAt(oilTemperature, oilViscosity40, oilViscosity100) "Viscosity of the oil in the circuit";
  Units.Caution oilTooThick = oilViscosity/pourViscosity
    "Warning above 1: the oil is so cold that it hardly pours. Choose a thinner one, with a lower oilViscosity40 and oilViscosity100.";
protected
  constant Units.KinematicViscosity pourViscosity = 0.01 "Assumed limit, which the default oil reaches near -35 degC";
  Units.Temperature oilTemperature "Temperature of the oil in the valves and hoses";
equation
  assert(oilViscosity100 <= oilViscosity40, getInstanceName() + ": an oil gets thinner as it warms. Make oilViscosity100 less than oilViscosity40.");
  annotation (Documentation(info="<html>
<p>A system that extends this model gives <code>oilTemperature</code> an equation, and passes <code>oilViscosity</code> to each valve
and hose as its <code>viscosity</code>. The default oil is an ISO VG 32, which is close to SAE 10.</p>
</html>"));
end PartialOil;
