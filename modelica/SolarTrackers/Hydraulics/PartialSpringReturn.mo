within SolarTrackers.Hydraulics;
partial model PartialSpringReturn "Dimensions of a spring-return cylinder"
  parameter Units.Thickness bore(min=0.005, max=0.5) = 0.063 "Bore of the cylinder" annotation (Dialog(group="Cylinder"));
  parameter Units.Thickness stroke(min=0.005, max=2) = 0.05 "Stroke of the piston" annotation (Dialog(group="Cylinder"));
  parameter Units.TranslationalStiffness springRate(min=0) = 6000 "Rate of the return spring" annotation (Dialog(group="Cylinder"));
  parameter Real sealDrag(final unit="N/m", min=0) = 200 "Dry friction of the piston, for each metre of its circumference"
    annotation (Dialog(tab="Materials", group="Seal and oil of the cylinder"));
  parameter Units.Ratio sealFriction(min=0, max=0.5) = 0 "Friction that pressure adds to that, as a share of the pressure's force"
    annotation (Dialog(tab="Materials", group="Seal and oil of the cylinder"));
  parameter Real leakage(final unit="m3/(s.Pa)", displayUnit="ml/(h.bar)", min=0) = 1e-16 "Flow past the piston for each unit of pressure"
    annotation (Dialog(tab="Materials", group="Seal and oil of the cylinder"));
  parameter Units.Stress bulkModulus(min=1e6, max=3e9) = 7e8 "Bulk modulus of the oil, with the air in it"
    annotation (Dialog(tab="Materials", group="Seal and oil of the cylinder"));
  parameter Units.Pressure ratedPressure(min=1e4, max=1e8) = 160e5 "Pressure that the cylinder, its valves and its hoses are rated for"
    annotation (Dialog(group="Cylinder"));
  parameter Units.Length springTravel(min=0.001, max=10) = 1 "Greatest compression of the spring that there is room for"
    annotation (Dialog(group="Cylinder"));
  final parameter Units.Area pistonArea = Constants.pi/4*bore^2 "Area of the piston";
  annotation (Documentation(info="<html>
<p>Shared by the cylinder and by the systems that offer its dimensions as their own. Drag, leakage, bulk modulus and rating are
assumptions for a low-friction seal; replace them with the maker's.</p>
</html>"));
end PartialSpringReturn;
