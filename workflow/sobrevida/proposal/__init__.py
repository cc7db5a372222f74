"""Proposes a study for a data file."""
