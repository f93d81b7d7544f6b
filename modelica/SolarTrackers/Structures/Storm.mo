within SolarTrackers.Structures;
model Storm "The design loads on a tracker: stowed, at its worst angle, and under snow"
  parameter Units.Area area(min=0) = 2 "Area of all that lies in the panels' plane" annotation (Dialog(group="Panel"));
  parameter Units.Length chord(min=0) = 1 "Its size across the axis" annotation (Dialog(group="Panel"));
  parameter Units.Length length(min=0) = 2 "Its size along the axis" annotation (Dialog(group="Panel"));
  parameter Units.Area edgeArea(min=0) = 0 "Area of the plates that stand on edge" annotation (Dialog(group="Panel"));
  parameter Units.Length edgeHeight = 0 "Height of their middle above the axis" annotation (Dialog(group="Panel"));
  parameter Units.Area steepArea(min=0) = 0 "The part of area that is steeper than 45 deg at any tilt, half of it at each end"
    annotation (Dialog(group="Panel"));
  parameter Units.Angle parkedAngle = 0 "Angle of the axis when stowed" annotation (Dialog(group="Attitude"));
  parameter Units.Angle parkedTilt = 0 "Tilt of the panel from the horizontal when stowed" annotation (Dialog(group="Attitude"));
  parameter Units.Angle steepest = 1 "Greatest tilt that the panel can have" annotation (Dialog(group="Attitude"));
  parameter Units.Angle slope = 0 "Greatest tilt that it can have along the axis" annotation (Dialog(group="Attitude"));
  parameter Units.Ratio moments[7](each min=0) = fill(0.25, 7) "Moment coefficient at tilts of 0, 7.5 ... 45 deg"
    annotation (Dialog(group="Wind"));
  parameter Units.Ratio forces[7](each min=0) = fill(2, 7) "Normal-force coefficient at those tilts" annotation (Dialog(group="Wind"));
  parameter Units.Density density(min=0) = 1.225 "Density of the air" annotation (Dialog(group="Wind"));
  parameter Units.Ratio gustShare(min=0) = 1 "Gust at the axis over the gust at 10 m" annotation (Dialog(group="Wind"));
  parameter Units.Ratio response(min=0) = 0.85 "Factor G on the envelope" annotation (Dialog(group="Wind"));
  final parameter Units.Pressure pressure[3] = response*density/2*(gustShare*Constants.unitGust)^2*{1, 1, 0} "Pressure for a coefficient of 1";
  final parameter Units.Pressure panelPressure[3] = {pressure[1]*parkedForce, pressure[2]*greatestForce, Constants.unitSnow} "Pressure on the modules";
  final parameter Units.Pressure steepPressure[3] = {pressure[1]*forces[7], pressure[2]*forces[7], Constants.unitSnow} "Pressure on steepArea";
  final parameter Units.Force force[3] = flatArea*panelPressure + steepArea*steepPressure "Force square to the panels";
  final parameter Units.Force sideForce[3] = flatArea*{panelPressure[1]*sin(parkedTilt), panelPressure[2]*sin(min(steepest, Constants.pi/2)), 0}
    + (Constants.plateDrag*edgeArea + forces[7]*steepArea)*pressure "Level force";
  final parameter Units.Force verticalForce[3] = flatArea*{pressure[1]*parkedLift, pressure[2]*greatestLift, Constants.unitSnow}
    + steepArea*steepPressure "Vertical force, which the wind gives upward or downward";
  final parameter Units.Torque moment[3] = area*chord*{pressure[1]*parkedMoment, pressure[2]*greatestMoment, Constants.unitSnow/8}
    + Constants.plateDrag*edgeArea*abs(edgeHeight)*pressure "Moment about the axes";
  final parameter Units.Torque pitching[3] = area*length*{pressure[1]*Functions.interpolate(moments, min(slope, parkedTilt)/spacing),
    pressure[2]*Functions.greatest(moments, slope/spacing), Constants.unitSnow/8*min(slope/(2*spacing), 1)}
    + steepArea*length/4*forces[7]*pressure "Moment that tips the panels end over end";
  final parameter Units.Ratio parkedMoment = max(
    Functions.interpolate(moments, parkedTilt/spacing), Functions.interpolate(moments, min(abs(parkedAngle), parkedTilt)/spacing))
    "Moment coefficient when stowed";
  final parameter Units.Ratio greatestMoment = max(parkedMoment, Functions.greatest(moments, steepest/spacing))
    "Moment coefficient at the worst angle";
protected
  constant Units.Angle spacing = 7.5*Constants.degree;
  parameter Units.Ratio parkedForce = Functions.interpolate(forces, parkedTilt/spacing);
  parameter Units.Ratio greatestForce = max(parkedForce, Functions.greatest(forces, steepest/spacing));
  parameter Units.Area flatArea = area - steepArea;
  parameter Units.Ratio lifts[7] = {forces[i]*cos((i - 1)*spacing) for i in 1:7} "Vertical part of the normal-force coefficients";
  parameter Units.Ratio parkedLift = parkedForce*abs(cos(parkedTilt));
  parameter Units.Ratio greatestLift = max(parkedLift, Functions.greatest(lifts, steepest/spacing));
  annotation (
    Icon(graphics={
      Ellipse(extent={{-80,80},{80,5}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Line(points={{-80,-20},{70,-20}}, color={0,128,192}, thickness=1, arrow={Arrow.None,Arrow.Filled}),
      Line(points={{-80,-60},{40,-60}}, color={0,128,192}, thickness=1, arrow={Arrow.None,Arrow.Filled}),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>Each load has three entries: for the stowed panel and for the worst angle, both in a 3 s gust of 1 m/s at
10 m, and for one pascal of snow. With q = &frac12; &rho; v&sup2; at the axis, the force is q G C<sub>N</sub> A and the
moment q G C<sub>M</sub> A c. The wind may come from any side, and the greatest force and moment are taken to come
together. Every row takes the full wind. A wind along the axis tips the panel end over end, with its length for c.</p>
<p>Snow lies on the whole panel for the force, as in Belsheim et al. (2013), and has slid off one half for the moment
(along the axis, in full from a slope of 15&deg;). It is not added to the storm.</p>
</html>"));
end Storm;
