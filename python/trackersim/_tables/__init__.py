"""Users' tables, however they were saved: cells, headers, units, numbers and dates."""

from trackersim._tables.lists import Field, read_list

__all__ = ["Field", "read_list"]
