within SolarTrackers.Parts;
model SetupStep "A step of setting the machine up, such as filling a vessel"
  extends PartialInstruction(final instructionKind=1);
  annotation (
    Icon(graphics={Line(points={{-60,0},{-20,-50},{60,60}}, color={0,127,0}, thickness=1)}),
    Documentation(info="<html>
<pre>
  Parts.SetupStep charging \"Charge each tank with dry air to {chargePressure} while it is at {chargeTemperature}.\";
</pre>
<p>The sheet prints the steps in the order of their declarations. The values in braces are filled in as
<a href=\"modelica://SolarTrackers.Parts.PartialInstruction\">PartialInstruction</a> says.</p>
</html>"));
end SetupStep;
