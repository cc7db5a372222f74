"""Kaplan-Meier and Nelson-Aalen curves, by group, with the log-rank test."""
