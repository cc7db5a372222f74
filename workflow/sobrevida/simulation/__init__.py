"""Repeats an analysis on generated samples, and measures how well it does."""
