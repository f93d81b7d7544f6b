within SolarTrackers.Drives;
partial model PartialTransmission "A part between two shafts"
  Interfaces.Flange driving "The shaft on the motor's side" annotation (Placement(transformation(extent={{-110,-10},{-90,10}})));
  Interfaces.Flange driven "The shaft on the load's side" annotation (Placement(transformation(extent={{90,-10},{110,10}})));
  annotation (
    Icon(graphics={Line(points={{-100,0},{100,0}}), Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>Holds the two flanges of a gear, a shaft or a belt.</p>
</html>"));
end PartialTransmission;
