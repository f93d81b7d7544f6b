within SolarTrackers.Interfaces;
partial model PartialWeatherInputs "The sun, weather and wind signals"
  RealInput sunEast(unit="1", start=0.5) "Unit vector to the sun: part toward the east"
    annotation (Dialog(tab="Advanced", group="Inputs before they are set"),
      Placement(transformation(extent={{-156,92},{-140,108}}), iconTransformation(extent={{-116,92},{-100,108}})));
  RealInput sunNorth(unit="1", start=0) "Unit vector to the sun: part toward the north"
    annotation (Dialog(tab="Advanced", group="Inputs before they are set"),
      Placement(transformation(extent={{-156,72},{-140,88}}), iconTransformation(extent={{-116,72},{-100,88}})));
  RealInput sunUp(unit="1", start=0.8660254037844386) "Unit vector to the sun: part toward the zenith"
    annotation (Dialog(tab="Advanced", group="Inputs before they are set"),
      Placement(transformation(extent={{-156,52},{-140,68}}), iconTransformation(extent={{-116,52},{-100,68}})));
  RealInput dni(unit="W/m2", start=800) "Direct normal irradiance"
    annotation (Dialog(tab="Advanced", group="Inputs before they are set"),
      Placement(transformation(extent={{-156,32},{-140,48}}), iconTransformation(extent={{-116,32},{-100,48}})));
  RealInput dhi(unit="W/m2", start=100) "Diffuse horizontal irradiance"
    annotation (Dialog(tab="Advanced", group="Inputs before they are set"),
      Placement(transformation(extent={{-156,12},{-140,28}}), iconTransformation(extent={{-116,12},{-100,28}})));
  RealInput ghi(unit="W/m2", start=792.8) "Global horizontal irradiance"
    annotation (Dialog(tab="Advanced", group="Inputs before they are set"),
      Placement(transformation(extent={{-156,-8},{-140,8}}), iconTransformation(extent={{-116,-8},{-100,8}})));
  RealInput airTemperature(unit="K", start=293.15) "Air temperature"
    annotation (Dialog(tab="Advanced", group="Inputs before they are set"),
      Placement(transformation(extent={{-156,-28},{-140,-12}}), iconTransformation(extent={{-116,-28},{-100,-12}})));
  RealInput windEast(unit="m/s", start=0) "Wind at 10 m: part moving toward the east"
    annotation (Dialog(tab="Advanced", group="Inputs before they are set"),
      Placement(transformation(extent={{-156,-48},{-140,-32}}), iconTransformation(extent={{-116,-48},{-100,-32}})));
  RealInput windNorth(unit="m/s", start=0) "Wind at 10 m: part moving toward the north"
    annotation (Dialog(tab="Advanced", group="Inputs before they are set"),
      Placement(transformation(extent={{-156,-68},{-140,-52}}), iconTransformation(extent={{-116,-68},{-100,-52}})));
  RealInput clockCos(unit="1", start=0.8660254037844386) "Cosine of the mean solar hour angle"
    annotation (Dialog(tab="Advanced", group="Inputs before they are set"),
      Placement(transformation(extent={{-156,-88},{-140,-72}}), iconTransformation(extent={{-116,-88},{-100,-72}})));
  RealInput clockSin(unit="1", start=-0.5) "Sine of the mean solar hour angle, positive in the afternoon"
    annotation (Dialog(tab="Advanced", group="Inputs before they are set"),
      Placement(transformation(extent={{-156,-108},{-140,-92}}), iconTransformation(extent={{-116,-108},{-100,-92}})));
  annotation (
    Diagram(coordinateSystem(extent={{-140,-120},{100,120}})),
    Documentation(info="<html>
<p>Every signal is continuous over a year: directions and the clock are vectors, never angles that wrap.
The start values are ten o'clock on a clear, calm equinox at the equator.</p>
</html>"));
end PartialWeatherInputs;
