"""Size a tracker's linkage, drive and structure."""

from trackersim.sizing._linkage import linkage, linkage_force, linkage_reach, wind_torque

__all__ = ["linkage", "linkage_force", "linkage_reach", "wind_torque"]
