within SolarTrackers.Hydraulics;
model DirectionalValve "Two-way spool valve, closed at rest"
  extends PartialPoppet;
  parameter Boolean nonReturn = false "Put a non-return valve behind it" annotation (Dialog(group="Valve"));
  Interfaces.RealInput spool(unit="1") "Travel of the spool: 0 is shut, 1 is open"
    annotation (Placement(transformation(origin={0,110}, extent={{-10,-10},{10,10}}, rotation=-90)));
equation
  opening = Functions.clip(spool, 0, 1)*(if nonReturn then lift else 1);
  annotation (
    Icon(graphics={
      Rectangle(extent={{-35,85},{35,25}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-35,25},{35,-35}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Line(points={{-35,55},{35,55}}, arrow={Arrow.None,Arrow.Filled}),
      Line(points={{-100,0},{-15,0}}),
      Line(points={{-15,10},{-15,-10}}),
      Line(points={{15,10},{15,-10}}),
      Line(points={{15,0},{100,0}}),
      Line(points={{0,100},{0,85}}),
      Line(points={{0,-35},{-20,-43},{20,-55},{-20,-67},{20,-79},{0,-87}})}),
    Documentation(info="<html>
<p>q = C<sub>d</sub> A x sqrt(2 &Delta;p / &rho;) for the spool's travel x, equation 4 of Abu Hanieh (2016). The paper
goes on to hold &Delta;p constant; here it is free.</p>
</html>"));
end DirectionalValve;
