within SolarTrackers.Refrigerant;
partial model PartialSaturated "Properties of saturated R-134a at a temperature"
  Units.Temperature T(start=293.15, nominal=300, stateSelect=StateSelect.prefer) "Temperature";
protected
  constant Units.Temperature criticalTemperature = 374.18;
  constant Units.Pressure criticalPressure = 4.05629e6;
  constant Real gasConstant(final unit="J/(kg.K)") = 81.49;
  constant Units.Density densityUnit = 1;
  constant Real heatUnit(final unit="J/kg") = 1;
  Units.Ratio theta = max(1 - T/criticalTemperature, 1e-3) "Distance from the critical temperature";
  Units.Ratio root = sqrt(theta);
  Units.Ratio exponent = theta*(-7.686556 + 2.311791*root - 2.039554*theta - 3.583758*theta^3)/(1 - theta);
  Units.Ratio compressibility = 0.17738 + 1.97734*root - 1.09625*theta;
  Units.Pressure vapourPressure = criticalPressure*exp(exponent);
  Units.Density liquidDensity = densityUnit*(618.57 + 1320.41*root - 33.98*theta);
  Units.Density vapourDensity = vapourPressure/(compressibility*gasConstant*T);
  Real latentHeat(final unit="J/kg") = heatUnit*(16164 + 406202*root - 105756*theta);
  Real vapourSlope(final unit="kg/(m3.K)") = vapourDensity*(
    (7.686556 - 3.467687*root + 4.079108*theta + 14.335032*theta^3 - exponent - 1)/T
    + (0.98867/root - 1.09625)/(compressibility*criticalTemperature)) "Rise of the vapour's density with temperature";
  annotation (Documentation(info="<html>
<p>The vapour pressure is the ancillary equation of Tillner-Roth and Baehr (1994). The densities and the latent heat are
quadratics in sqrt(1 &minus; T / T<sub>c</sub>) fitted to their equation of state from &minus;40 to 80 &deg;C, where they
hold within 0.2 % for the liquid and the latent heat and 1 % for the vapour. <code>vapourSlope</code> is the exact
derivative of <code>vapourDensity</code>.</p>
</html>"));
end PartialSaturated;
