within;
model Best "A design of Bimetal, saved by trackersim"
  extends SolarTrackers.Trackers.Bimetal(
    minAngleGiven=-0.6981317007977318 "-40 deg",
    axisTilt= 0.2617993877991494,
    stripWidth= 0.14, maxAngle = 0.9599310885968813, axisHeight(displayUnit = "mm") = 1.2, stripThickness = 0.0026, shadeRiseGiven = 0.08
  );
  annotation (
    uses(SolarTrackers(version="0.2.0")),
    __trackersim(library=true));
end Best;