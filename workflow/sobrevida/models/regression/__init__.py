"""Parametric regression on log time, for each lifetime family."""
