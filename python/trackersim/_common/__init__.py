"""What every stage needs: errors, units and files. Imports no stage."""

__version__ = "0.3.0"
