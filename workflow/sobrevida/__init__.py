"""Survival and reliability analysis as a Snakemake workflow."""

__version__ = "0.1.0"


def __getattr__(name: str) -> object:
    """The Python interface is imported when it is first used, so that a job does not pay for it."""
    if name in ("fit", "load", "Result", "InputError"):
        return getattr(__import__("sobrevida.api", fromlist=[name]), name)
    raise AttributeError(f"module 'sobrevida' has no attribute '{name}'")
