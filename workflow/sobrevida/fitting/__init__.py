"""Fits a model to a sample, and judges the fit."""
