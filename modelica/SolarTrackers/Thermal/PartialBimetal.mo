within SolarTrackers.Thermal;
partial model PartialBimetal "Section of a strip of aluminium bonded to steel"
  parameter Units.Length length(min=0.01) = 0.83 "Free length" annotation (Dialog(group="Strip"));
  parameter Units.Length width(min=0.001) = 0.05 "Width" annotation (Dialog(group="Strip"));
  parameter Units.Thickness aluminiumThickness(min=1e-5) = 0.0008 "Thickness of the aluminium" annotation (Dialog(group="Strip"));
  parameter Units.Thickness steelThickness(min=1e-5) = 0.0008 "Thickness of the steel" annotation (Dialog(group="Strip"));
  final parameter Real rigidity(final unit="N.m2") = width*(
    (modulusAluminium*aluminiumThickness^3 + modulusSteel*steelThickness^3)/12 + series*spacing^2) "Bending stiffness EI";
  final parameter Real bending(final unit="1/(m.K)") = width*series*spacing*(expansionAluminium - expansionSteel)/rigidity
    "Curvature for each kelvin";
  final parameter Units.Mass stripMass = length*width*(densityAluminium*aluminiumThickness + densitySteel*steelThickness) "Mass of the strip";
  final parameter Real stressPerMoment[2](each final unit="Pa/(N.m)") = {
    series*spacing/aluminiumThickness + modulusAluminium*aluminiumThickness/2, series*spacing/steelThickness + modulusSteel*steelThickness/2}/rigidity
    "Greatest stress in the aluminium and in the steel, for each unit of bending moment";
  final parameter Real stressPerKelvin[2](each final unit="Pa/K") = {
    locked/aluminiumThickness + modulusAluminium*bending*aluminiumThickness/2, locked/steelThickness + modulusSteel*bending*steelThickness/2}
    "The same for each kelvin from flat";
  final parameter Units.Temperature bondTemperature = flatTemperature "Temperature at which the strip is straight";
protected
  constant Units.Temperature flatTemperature = 293.15 "Temperature at which the layers were bonded";
  constant Units.Density densityAluminium = 2700;
  constant Units.Density densitySteel = 7800;
  constant Units.Stress modulusAluminium = 70e9;
  constant Units.Stress modulusSteel = 210e9;
  constant Units.ExpansionCoefficient expansionAluminium = 24e-6;
  constant Units.ExpansionCoefficient expansionSteel = 11e-6;
  parameter Units.Length spacing = (aluminiumThickness + steelThickness)/2 "Distance between the layers' middles";
  parameter Units.TranslationalStiffness series = 1/(1/(modulusAluminium*aluminiumThickness) + 1/(modulusSteel*steelThickness))
    "The layers' stretching stiffness in series, for a unit of width";
  parameter Real locked(final unit="N/(m.K)") = series*(expansionAluminium - expansionSteel - bending*spacing)
    "Pull of the free strip's layers on each other, for a unit of width";
  annotation (Documentation(info="<html>
<p>Timoshenko's (1925) bimetal, written with S = 1 / (1 / E<sub>a</sub>t<sub>a</sub> + 1 / E<sub>s</sub>t<sub>s</sub>) and the
distance d between the layers' middles: EI = b ((E<sub>a</sub>t<sub>a</sub>&sup3; + E<sub>s</sub>t<sub>s</sub>&sup3;) / 12 + S d&sup2;)
and &kappa; = b S d &Delta;&alpha; &Delta;T / EI. The bond does not slip. The moduli (70 and 210 GPa) and expansion
coefficients (24 and 11 &micro;m/(m K)) are those of Eastwood's (2003) program.</p>
</html>"));
end PartialBimetal;
