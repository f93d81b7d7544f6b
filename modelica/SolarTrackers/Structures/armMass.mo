within SolarTrackers.Structures;
function armMass "Mass of a square steel tube that is sized for a bending moment"
  extends Icons.Function;
  input Units.Torque moment "Greatest bending moment";
  input Units.Length length "Length of the tube";
  input Units.Stress allowed "Stress allowed in the steel";
  output Units.Mass mass "Its mass";
algorithm
  mass := Constants.steelDensity*length*Functions.cubeRoot(15*moment/allowed)^2/5;
  annotation (Documentation(info="<html>
<p>A tube of side b and wall b / 20 has a section modulus of b&sup3; / 15 and an area of b&sup2; / 5.</p>
</html>"));
end armMass;
