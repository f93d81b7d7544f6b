within SolarTrackers.Parts;
model Hazard "A danger to those who build or use the machine, such as a pressure vessel"
  extends PartialInstruction(final instructionKind=2);
  annotation (
    Icon(graphics={
      Polygon(points={{-85,-70},{85,-70},{0,80},{-85,-70}}, fillColor={255,213,0}, fillPattern=FillPattern.Solid),
      Text(extent={{-40,30},{40,-60}}, textString="!")}),
    Documentation(info="<html>
<pre>
  Parts.Hazard vessel \"Each tank is a pressure vessel at up to {ratedPressure}. Have it made and tested to your local code.\";
</pre>
<p>The values in braces are filled in as <a href=\"modelica://SolarTrackers.Parts.PartialInstruction\">PartialInstruction</a> says.</p>
</html>"));
end Hazard;
