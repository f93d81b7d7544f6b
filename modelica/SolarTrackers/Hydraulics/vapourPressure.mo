within SolarTrackers.Hydraulics;
function vapourPressure "Pressure of a vapour over its liquid"
  extends Icons.Function;
  input Units.Temperature T "Temperature";
  input Units.Temperature boilingPoint "Boiling point at one atmosphere";
  input Real latentHeat(unit="J/mol") "Heat of vaporisation";
  output Units.Pressure p "Absolute pressure";
algorithm
  p := Constants.atmosphere*exp(latentHeat/Constants.R*(1/boilingPoint - 1/T));
  annotation (Inline=true, Documentation(info="<html>
<p>The Clausius-Clapeyron law with a constant heat of vaporisation: p = p<sub>atm</sub> exp(L / R (1 / T<sub>b</sub> &minus; 1 / T)).
It suits a few tens of kelvin either side of the boiling point.</p>
</html>"));
end vapourPressure;
