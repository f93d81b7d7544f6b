within SolarTrackers.Refrigerant;
function saturation "Properties of saturated R-134a"
  extends Icons.Function;
  input Units.Temperature T;
  output Units.Pressure p "Vapour pressure";
  output Units.Density liquidDensity;
  output Units.Density vapourDensity;
  output Real latentHeat(unit="J/kg");
  output Real vapourSlope(unit="kg/(m3.K)") "Rise of the vapour's density with temperature";
protected
  constant Units.Temperature criticalTemperature = 374.18;
  constant Units.Pressure criticalPressure = 4.05629e6;
  constant Real gasConstant(unit="J/(kg.K)") = 81.49;
  constant Units.Density densityUnit = 1;
  constant Real heatUnit(unit="J/kg") = 1;
  Real theta(unit="1") "Distance from the critical temperature";
  Real root(unit="1");
  Real exponent(unit="1");
  Real compressibility(unit="1");
algorithm
  theta := max(1 - T/criticalTemperature, 1e-3);
  root := sqrt(theta);
  exponent := theta*(-7.686556 + 2.311791*root - 2.039554*theta - 3.583758*theta^3)/(1 - theta);
  compressibility := 0.17738 + 1.97734*root - 1.09625*theta;
  p := criticalPressure*exp(exponent);
  liquidDensity := densityUnit*(618.57 + 1320.41*root - 33.98*theta);
  vapourDensity := p/(compressibility*gasConstant*T);
  latentHeat := heatUnit*(16164 + 406202*root - 105756*theta);
  vapourSlope := vapourDensity*((7.686556 - 3.467687*root + 4.079108*theta + 14.335032*theta^3 - exponent - 1)/T
    + (0.98867/root - 1.09625)/(compressibility*criticalTemperature));
  annotation (Documentation(info="<html>
<p>The vapour pressure is the ancillary equation of Tillner-Roth and Baehr (1994). The densities and the latent heat are
quadratics in sqrt(1 &minus; T / T<sub>c</sub>) fitted to their equation of state from &minus;40 to 80 &deg;C, where they
hold within 0.2 % for the liquid and the latent heat and 1 % for the vapour. <code>vapourSlope</code> is the exact
derivative of <code>vapourDensity</code>.</p>
</html>"));
end saturation;
