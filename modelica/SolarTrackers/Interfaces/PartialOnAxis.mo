within SolarTrackers.Interfaces;
partial model PartialOnAxis "A part that turns with the axis and feels the weather"
  Flange flange "The tracker's axis" annotation (Placement(transformation(extent={{90,-10},{110,10}})));
  SkyInput sky annotation (Placement(transformation(extent={{-120,-10},{-100,10}})));
  annotation (
    Icon(graphics={Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>Holds the two connectors that wind loads and shades have in common.</p>
</html>"));
end PartialOnAxis;
