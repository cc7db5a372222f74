"""Tobit regression: a response that is censored from below, with or without excess zeros."""
