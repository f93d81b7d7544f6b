within SolarTrackers.Functions;
function aboutAxis "A point that is given for the first axis, moved to the like place on the second axis if that is asked for"
  extends Icons.Function;
  input Real across "Distance from the axis, toward the side to which positive angles turn";
  input Real along "Distance along the axis";
  input Real up "Height above the axis";
  input Boolean isSecond "The axis lies along x";
  output Real point[3];
algorithm
  point := {if isSecond then along else across, if isSecond then across else along, up};
  annotation (Inline=true, Documentation(info="<html>
<p>The first axis turns z toward x, and the second turns z toward y. So the same parts serve both, with x and y exchanged.</p>
</html>"));
end aboutAxis;
