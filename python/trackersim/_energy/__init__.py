"""From a tracker's motion to irradiation, energy and the figures of the summary, by way of pvlib."""

from trackersim._energy.collector import COLLECTOR_PARAMETERS
from trackersim._energy.evaluation import TRACKER_OUTPUTS, Evaluator, column_of
from trackersim._energy.sheet import Sheet, declarations

__all__ = ["COLLECTOR_PARAMETERS", "TRACKER_OUTPUTS", "Evaluator", "Sheet", "column_of", "declarations"]
