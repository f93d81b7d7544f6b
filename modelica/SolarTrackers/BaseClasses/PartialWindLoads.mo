within SolarTrackers.BaseClasses;
partial model PartialWindLoads "The wind on a rack, in a run and in the design storm"
  extends PartialRack(final gustSlope=verticalGusts, windTorque=wind.torque, windForce=wind.force);
  extends Structures.PartialEnvelope;
  extends PartialWindCurves;

  Environment.WindLoad wind(
    final area=rowCount*rackLayout.length*rackLayout.width + sailArea,
    final chord=rackLayout.width + sailWidth,
    final span=rackLayout.length,
    final edgeArea=edgeArea,
    final edgeHeight=edgeHeight,
    final cant=panelCant,
    final lean=panelLean,
    final density=site.density,
    final levelCoefficient=hingeMoment0,
    final forceSlope=normalForceSlope,
    final broadsideForce=normalForce90,
    final coefficients={hingeMoment15, hingeMoment30, hingeMoment45, hingeMoment60, hingeMoment75})
    annotation (Placement(transformation(extent={{100,70},{120,90}})));
  Structures.Storm storm(
    final area=wind.area,
    final chord=wind.chord,
    final length=overallLength,
    final edgeArea=edgeArea,
    final edgeHeight=edgeHeight,
    final steepArea=steepSailArea,
    final parkedAngle=parkedAngle,
    final parkedTilt=parkedTilt,
    final steepest=steepestTilt,
    final slope=steepestSlope,
    final moments={designMoment0, designMoment7, designMoment15, designMoment22, designMoment30, designMoment37, designMoment45},
    final forces={designForce0, designForce7, designForce15, designForce22, designForce30, designForce37, designForce45},
    final density=site.airPressure/(Constants.airConstant*stormTemperature),
    final gustShare=windExposure*((max(axisHeight, stormMinHeight)/Constants.windHeight)^(1/7) + gustFactor - 1)/gustFactor,
    final response=gustResponse) annotation (Placement(transformation(extent={{-126,136},{-106,156}})));
  Units.Caution belowWindTable = 0.25*min(rackLayout.width, rackLayout.length)/axisHeight
    "Warning above 1: the axis is lower than a quarter of the rack's size, where the table of wind loads does not hold. Raise axisHeight.";
protected
  parameter Units.Area steepSailArea = 0 "The part of sailArea that is steeper than 45 deg at any tilt";
  parameter Units.Velocity stowGust = Constants.never "Gust at 10 m by which it has stowed";
  parameter Units.Angle parkedAngle = 0 "Angle of the axis when stowed";
  parameter Units.Angle parkedTilt = acos(min(cos(panelCant)*cos(parkedAngle)*cos(axisTilt) + sin(panelCant)*sin(axisTilt), 1)) + seasonalTilt
    "Tilt of the stowed panel from the horizontal";
  parameter Units.Angle steepestTilt = acos(min(cos(panelCant)*cos(farthestAngle)*cos(axisTilt) + sin(panelCant)*sin(axisTilt), 1)) + seasonalTilt
    "Greatest tilt of the panel";
  parameter Units.Angle steepestSlope = abs(axisTilt - panelCant) + seasonalTilt "Its greatest tilt along the axis";
  parameter Units.Length overallLength = rackLayout.length "Size along the axis of all that the wind meets";
equation
  connect(site.sky, wind.sky) annotation (Line(points={{-69,0},{-60,0},{-60,80},{99,80}}, color={230,140,0}));
  annotation (
    Diagram(coordinateSystem(extent={{-170,-120},{330,180}}), graphics={
      Line(points={{121,85},{130,85},{130,100},{298,100}}, color={0,0,127}),
      Line(points={{121,89},{124,89},{124,120},{298,120}}, color={0,0,127}),
      Line(points={{-142,146},{-127,146}}, color={95,95,95}, arrow={Arrow.None,Arrow.Open})}),
    Documentation(info="<html>
<p><code>wind</code> moves the rack in a run, and <code>storm</code> gives the loads that test its strength. A tracker that stows binds
<code>stowGust</code> and <code>parkedAngle</code>.</p>
<p>A gust loses less speed toward the ground than the mean wind does, since its excess over the mean is the same at any height.
Below <code>stormMinHeight</code> the design gust is held, as in EN 1991-1-4.</p>
</html>"));
end PartialWindLoads;
