"""Simulation-based calibration of the Stan programs (Talts et al., 2018)."""
