within SolarTrackers.Interfaces;
connector HeatPort "Thermal port"
  Units.Temperature T "Temperature";
  flow Units.HeatFlowRate Q_flow "Heat flow into the component";
  annotation (
    Icon(graphics={Rectangle(extent={{-100,100},{100,-100}}, lineColor={191,0,0}, fillColor={191,0,0}, fillPattern=FillPattern.Solid)}),
    Diagram(graphics={
      Rectangle(extent={{-40,40},{40,-40}}, lineColor={191,0,0}, fillColor={191,0,0}, fillPattern=FillPattern.Solid),
      Text(extent={{0,100},{0,50}}, textString="%name", textColor={191,0,0})}),
    Documentation(info="<html>
<p>A point of one temperature through which heat flows.</p>
</html>"));
end HeatPort;
