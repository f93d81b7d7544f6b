"""Size a tracker's linkage, drive and structure, without a simulation.

An argument is an SI number or a text with a unit, such as "750 mm" or "30 deg"; only latitude and longitude are in
degrees, and times of day in hours. Most functions return a dictionary whose keys end in their unit (``stroke_m``,
``tilt_deg``), with any table under ``table``. Input that cannot be used raises `trackersim.InputError`.
"""

from trackersim.sizing._actuators import compare_drives, select_actuator
from trackersim.sizing._catalogue import read_actuators
from trackersim.sizing._drives import cylinder, motor
from trackersim.sizing._linkage import linkage, linkage_force, linkage_reach, wind_torque
from trackersim.sizing._plot import plot_linkage
from trackersim.sizing._structure import stress, support_reactions
from trackersim.sizing._sun import fixed_tilt, row_spacing, textbook_sun
from trackersim.sizing._trough import trough_range

__all__ = [
    "compare_drives",
    "cylinder",
    "fixed_tilt",
    "linkage",
    "linkage_force",
    "linkage_reach",
    "motor",
    "plot_linkage",
    "read_actuators",
    "row_spacing",
    "select_actuator",
    "stress",
    "support_reactions",
    "textbook_sun",
    "trough_range",
    "wind_torque",
]
