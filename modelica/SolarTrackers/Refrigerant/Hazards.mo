within SolarTrackers.Refrigerant;
model Hazards "What the build sheet says of the dangers of a charge of refrigerant"
  parameter Fluids.RefrigerantFluid fluid = Fluids.RefrigerantFluid.R134a "Refrigerant" annotation (Dialog(group="Charge"));
  parameter Units.Mass mass(min=0) = 5 "Its mass" annotation (Dialog(group="Charge"));
  parameter Units.Pressure designPressure(min=0) = 18e5 "Its absolute pressure at 63 degC" annotation (Dialog(group="Charge"));
  final parameter Units.Mass carbonDioxide = if fluid == Fluids.RefrigerantFluid.R134a then 1430*mass else 0
    "Carbon dioxide that warms as much as a charge of R-134a";

  Parts.Hazard vessel
    "The canisters are pressure vessels, at {designPressure} absolute when they reach 63 degC. Have them designed, protected and tested to your local code. Never heat or weld them while they are charged, and never overfill them.";
  Parts.Hazard refrigerant
    "Escaping refrigerant freezes skin and eyes, and drives out the air in a closed room. Have a licensed technician charge and recover it outdoors.";
  Parts.Hazard warming(final applies=if fluid == Fluids.RefrigerantFluid.R134a then 1 else 0)
    "If it escapes, this R-134a warms the climate as much as {carbonDioxide} of carbon dioxide. Many countries restrict it, and forbid venting it.";
  Parts.Hazard mildlyFlammable(final applies=if fluid == Fluids.RefrigerantFluid.R1234yf or fluid == Fluids.RefrigerantFluid.R1234ze then 1 else 0)
    "The {mass} of refrigerant is mildly flammable (safety class A2L), and gives toxic fumes when it burns. Keep flames and sparks away.";
  Parts.Hazard highlyFlammable(final applies=if fluid == Fluids.RefrigerantFluid.propane or fluid == Fluids.RefrigerantFluid.isobutane then 1 else 0)
    "The {mass} of refrigerant is highly flammable (safety class A3), and its vapour collects in low places. Keep the rack away from drains, cellars, flames and electrical switches.";
  Parts.Hazard vacuum(final applies=if fluid == Fluids.RefrigerantFluid.R1233zd then 1 else 0)
    "Below 18 degC, R-1233zd(E) is under a vacuum. A leak then lets air and water in, so test the canisters under a vacuum too.";
  annotation (
    Icon(graphics={
      Polygon(points={{-85,-70},{85,-70},{0,80},{-85,-70}}, fillColor={255,213,0}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-25,5},{25,-45}}, lineColor={0,127,255}, fillColor={0,127,255}, fillPattern=FillPattern.Solid),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>Only the hazards of the chosen fluid are printed. The safety classes are those of
<a href=\"modelica://SolarTrackers.Fluids.RefrigerantFluid\">RefrigerantFluid</a>.</p>
</html>"));
end Hazards;
