within SolarTrackers.Thermal;
partial model PartialAlloy "A grade of nitinol"
  parameter Units.Temperature austeniteStart(min=230, max=390) = 326.15 "Where the unloaded wire starts to shorten, on heating"
    annotation (Dialog(group="Alloy"));
  parameter Units.TemperatureDifference austeniteRange(min=1, max=60) = 14.5 "Over how much it shortens" annotation (Dialog(tab="Materials", group="Alloy"));
  parameter Units.TemperatureDifference hysteresis(min=0, max=100) = 16.1 "How far below austeniteStart martensite starts, on cooling"
    annotation (Dialog(tab="Materials", group="Alloy"));
  parameter Units.Stress stretchStart(min=0, max=5e8) = 40e6 "Stress at which the cold wire starts to stretch" annotation (Dialog(tab="Materials", group="Alloy"));
  parameter Units.Stress stretchRange(min=1e6, max=5e8) = 30e6 "Further stress that stretches it fully" annotation (Dialog(tab="Materials", group="Alloy"));
  parameter Units.Stress stressLimit(min=1e6, max=1e9) = 172e6 "Stress that it bears for its whole life" annotation (Dialog(tab="Materials", group="Alloy"));
  parameter Units.Ratio strainLimit(min=0.001, max=0.067) = 0.04 "Strain that it bears for its whole life" annotation (Dialog(tab="Materials", group="Alloy"));
  annotation (Documentation(info="<html>
<p>The widths of the loop are those of Brinson's (1993) alloy, which starts to shorten at 34.5 &deg;C and stretches from
100 to 170 MPa. The stresses here are those of a trained actuator wire, Flexinol, which is reset by 70 MPa and works at
172 MPa. The start of its stretch and the limit on strain are assumptions.</p>
</html>"));
end PartialAlloy;
