within SolarTrackers.Hydraulics;
model CheckValve "Non-return valve"
  extends PartialPoppet;
equation
  opening = lift;
  annotation (
    Icon(graphics={
      Line(points={{-100,0},{-50,0}}),
      Line(points={{10,60},{-50,0},{10,-60}}),
      Ellipse(extent={{-35,35},{35,-35}}),
      Line(points={{35,0},{100,0}})}),
    Documentation(info="<html>
<p>q = lift &middot; C<sub>d</sub> A sqrt(2 &Delta;p / &rho;) from the inlet to the outlet, and nothing the other way.
With a high cracking pressure it is a relief valve.</p>
</html>"));
end CheckValve;
