"""Compares results with what a publication prints and concludes."""
