within SolarTrackers.Hydraulics;
partial model PartialGasOverOil "A vessel in which a diaphragm parts gas from oil"
  parameter Units.Volume volume(min=1e-6, displayUnit="l") = 0.001 "Volume of gas and oil together" annotation (Dialog(group="Vessel"));
  parameter Units.Ratio oilShare(min=0, max=0.9) = 0.1 "Share of the volume that is oil at the start"
    annotation (Dialog(group="Vessel"));
  Interfaces.OilPort port annotation (Placement(transformation(extent={{-10,-110},{10,-90}})));
  Units.Volume oil(start=oilShare*volume, fixed=true, nominal=1e-3, stateSelect=StateSelect.prefer) "Oil in the vessel"
    annotation (Dialog(tab="Initialization", showStartAttribute=true));
  Units.Volume gasVolume "Room left for the gas";
  Units.Pressure gasPressure "Absolute pressure of the gas";
protected
  parameter Units.Volume dregs = 0.005*volume "Oil left when the diaphragm begins to rest on the outlet";
equation
  der(oil) = port.q;
  // Without the limit, a solver's trial step past the full vessel would find a low pressure there, and be accepted.
  gasVolume = max(volume - oil, 0.01*volume);
  port.p = gasPressure - Constants.atmosphere - max(gasPressure - Constants.atmosphere, 0)*max(1 - oil/dregs, 0);
  assert(oil > -dregs, getInstanceName() + ": more oil is drawn than the vessel holds. Draw less, or start with more.");
  assert(gasVolume > 0.05*volume, getInstanceName() + ": the vessel is overfilled with oil. Make it larger, or feed it less.");
  annotation (
    Icon(graphics={
      Rectangle(extent={{-45,90},{45,-80}}, radius=45, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Polygon(points={{-45,0},{45,0},{45,-35},{39,-58},{23,-74},{0,-80},{-23,-74},{-39,-58},{-45,-35},{-45,0}}, fillColor={255,215,170}, fillPattern=FillPattern.Solid),
      Polygon(points={{-16,55},{16,55},{0,25},{-16,55}}),
      Line(points={{0,-80},{0,-100}}),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255}),
      Text(extent={{14,-83},{14,-109}}, textString="oil", textColor={95,95,95}, horizontalAlignment=TextAlignment.Left)}),
    Documentation(info="<html>
<p>The diaphragm is limp, so the oil has the gas's pressure. Over the last 0.5 % of the volume it comes to rest on the
outlet and takes that pressure off the oil: an empty vessel gives nothing. The oil's volume is the state, so a circuit
conserves it.</p>
</html>"));
end PartialGasOverOil;
