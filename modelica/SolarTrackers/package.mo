within;
package SolarTrackers "Solar-tracker mechanisms: their drives, their loads and the weather that moves them"
  extends SolarTrackers.Icons.Package;
  annotation (version="0.1.0", Documentation(info="<html>
<p>Models of single-axis solar trackers in which the drive is simulated, not assumed. The library depends on no other.
Its rotational, translational and thermal connectors have the standard library's variables, so the two can be mixed.</p>
</html>"));
end SolarTrackers;
