within SolarTrackers.Hydraulics;
model Orifice "Fixed restriction"
  extends PartialValve;
equation
  opening = 1;
  annotation (
    Icon(graphics={
      Line(points={{-100,0},{100,0}}),
      Line(points={{-60,55},{0,-5},{60,55}}, smooth=Smooth.Bezier),
      Line(points={{-60,-55},{0,5},{60,-55}}, smooth=Smooth.Bezier)}),
    Documentation(info="<html>
<p>q = C<sub>d</sub> A sqrt(2 &Delta;p / &rho;), either way.</p>
</html>"));
end Orifice;
