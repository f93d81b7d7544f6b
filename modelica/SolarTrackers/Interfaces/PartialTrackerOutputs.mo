within SolarTrackers.Interfaces;
partial model PartialTrackerOutputs "The signals that every tracker gives"
  RealOutput angle(unit="rad", displayUnit="deg") "Angle of the axis, negative toward the east"
    annotation (Placement(transformation(extent={{290,72},{306,88}}), iconTransformation(extent={{100,72},{116,88}})));
  RealOutput normalEast(unit="1") "The panel's normal: part toward the east"
    annotation (Placement(transformation(extent={{290,52},{306,68}}), iconTransformation(extent={{100,52},{116,68}})));
  RealOutput normalNorth(unit="1") "The panel's normal: part toward the north"
    annotation (Placement(transformation(extent={{290,32},{306,48}}), iconTransformation(extent={{100,32},{116,48}})));
  RealOutput normalUp(unit="1") "The panel's normal: part toward the zenith"
    annotation (Placement(transformation(extent={{290,12},{306,28}}), iconTransformation(extent={{100,12},{116,28}})));
  RealOutput windTorque(unit="N.m") "Torque of the wind on all panels, positive toward the west"
    annotation (Placement(transformation(extent={{290,92},{306,108}}), iconTransformation(extent={{100,-8},{116,8}})));
  RealOutput windForce(unit="N") "Force of the wind on all panels, along their normal"
    annotation (Placement(transformation(extent={{290,112},{306,128}}), iconTransformation(extent={{100,92},{116,108}})));
  annotation (
    Icon(graphics={
      Text(extent={{118,93},{118,81}}, textString="angle", horizontalAlignment=TextAlignment.Left),
      Text(extent={{118,73},{118,61}}, textString="normalEast", horizontalAlignment=TextAlignment.Left),
      Text(extent={{118,53},{118,41}}, textString="normalNorth", horizontalAlignment=TextAlignment.Left),
      Text(extent={{118,33},{118,21}}, textString="normalUp", horizontalAlignment=TextAlignment.Left),
      Text(extent={{118,13},{118,1}}, textString="windTorque", horizontalAlignment=TextAlignment.Left),
      Text(extent={{118,113},{118,101}}, textString="windForce", horizontalAlignment=TextAlignment.Left)}),
    Diagram(coordinateSystem(extent={{-170,-120},{330,180}})),
    Documentation(info="<html>
<p>The outputs give the panel's normal, so the code that works out the energy needs no knowledge of the mechanism.</p>
</html>"));
end PartialTrackerOutputs;
