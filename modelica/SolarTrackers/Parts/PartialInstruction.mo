within SolarTrackers.Parts;
partial model PartialInstruction "A text of the build sheet, which is the description of the instance"
  parameter Integer instructionKind "Marker by which trackersim finds an instruction, and knows its class";
  parameter Units.Ratio applies = one "It is printed if this is above 0";
protected
  parameter Units.Ratio one = 1;
  annotation (
    Icon(graphics={Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>A name in braces, such as <code>{maxAngle}</code>, is replaced by the value of that public parameter, with its unit. It is looked up
beside the instance, and then in the models that hold it.</p>
</html>"));
end PartialInstruction;
