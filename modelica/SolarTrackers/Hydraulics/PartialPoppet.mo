within SolarTrackers.Hydraulics;
partial model PartialPoppet "A valve with a spring-loaded poppet, which lets oil pass one way"
  extends PartialValve;
  parameter Units.Pressure crackingPressure(min=0) = 5e3 "Pressure drop at which the poppet lifts" annotation (Dialog(group="Valve"));
  parameter Units.Pressure openingBand(min=1) = 1e4 "Further pressure drop that lifts it fully" annotation (Dialog(group="Valve"));
  Units.Ratio lift "Lift of the poppet, from 0 to 1";
equation
  lift = Functions.softStep(dp - crackingPressure, openingBand);
  annotation (Documentation(info="<html>
<p>The lift is exactly 0 up to the cracking pressure, and rises to 1 along a cubic over the opening band.</p>
</html>"));
end PartialPoppet;
