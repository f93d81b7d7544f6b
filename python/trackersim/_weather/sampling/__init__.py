"""Sampling a Weather for a run."""
