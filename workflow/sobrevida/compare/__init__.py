"""Compares fitted models with one another."""
