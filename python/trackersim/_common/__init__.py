"""What every stage needs: errors, units and files. Imports no stage."""
