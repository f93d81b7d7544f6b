within SolarTrackers;
package Examples "Each tracker on a clear day, ready to simulate"
  extends SolarTrackers.Icons.ExamplesPackage;
  annotation (Documentation(info="<html>
<p>Open one, simulate it, and compare your plot with the one on its page. Time starts at midnight.
To change the site or the design, extend an example and edit the parameters of <code>weather</code> or <code>tracker</code>.</p>
</html>"));
end Examples;
