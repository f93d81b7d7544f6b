within SolarTrackers.Interfaces;
partial model PartialPoweredTracker "A tracker with a controller, waiting for a powered drive"
  extends PartialDrivenTracker;
  extends Controls.PartialSettings;
  parameter Units.AngularVelocity slewSpeed(min=0) = 0.01 "Mean speed of the axis with the drive on and no load"
    annotation (Dialog(group="Controller"));

  Controls.Controller controller(
    final deadBand=deadBand,
    final nightReturn=nightReturn,
    final nightAngle=nightAngle,
    final backtracking=backtracking,
    final groundCoverageRatio=groundCoverageRatio,
    final stowWindSpeed=stowWindSpeed,
    final stowAngle=stowAngle,
    final stowHoldTime=stowHoldTime,
    final minAngle=minAngle,
    final maxAngle=maxAngle,
    final startAngle=panel.startAngle,
    final slewSpeed=slewSpeed) annotation (Placement(transformation(extent={{-20,-50},{0,-30}})));
equation
  connect(site.sky, controller.sky) annotation (Line(points={{-69,0},{-60,0},{-60,-34},{-21,-34}}, color={230,140,0}));
  connect(windEast, controller.windEast) annotation (Line(points={{-148,-40},{-24,-40},{-24,-42},{-21,-42}}, color={0,0,127}));
  connect(windNorth, controller.windNorth) annotation (Line(points={{-148,-60},{-106,-60},{-106,-46},{-21,-46}}, color={0,0,127}));
  connect(controller.flange, panel.flange) annotation (Line(points={{0,-34},{10,-34},{10,40},{160,40}}, color={0,0,0}));
  annotation (Documentation(info="<html>
<p>A powered tracker extends this model and puts its drive between <code>controller.command</code> and
<code>panel.flange</code>. It binds <code>slewSpeed</code>, with <code>final</code>, to what that drive gives.</p>
</html>"));
end PartialPoweredTracker;
