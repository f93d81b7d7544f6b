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
  connect(site.sky, controller.sky);
  connect(windEast, controller.windEast);
  connect(windNorth, controller.windNorth);
  connect(controller.flange, panel.flange);
  annotation (Documentation(info="<html>
<p>A powered tracker extends this model and puts its drive between <code>controller.command</code> and
<code>panel.flange</code>. It binds <code>slewSpeed</code>, with <code>final</code>, to what that drive gives.</p>
</html>"));
end PartialPoweredTracker;
