"""Survival and reliability analysis as a Snakemake workflow."""

__version__ = "0.1.0"
