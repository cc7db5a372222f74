"""Runs a calculation that needs no data."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from sobrevida.fitting.record import versions
from sobrevida.maths.plots import Panel
from sobrevida.results.fit import Fit
from sobrevida.results.record import FitRecord
from sobrevida.study.recipes import Calculation, find_recipe


class Calculated(NamedTuple):
    """What a calculation's recipe returns."""

    values: dict[str, float]
    # For those of the values that were simulated.
    mcse: dict[str, float] | None = None
    panels: Sequence[Panel] = ()


def calculate(calculation: Calculation, seed: int) -> Fit:
    result: Calculated = find_recipe(calculation.recipe)(np.random.default_rng(seed))
    record = FitRecord(
        status="ok",
        method="calculation",
        kind="calculation",
        description="",
        analysis={"recipe": calculation.recipe},
        seed=seed if result.mcse else None,
        versions=versions(),
    )
    errors = result.mcse or {}
    summary = {
        name: {"value": float(value), "mcse": errors.get(name, np.nan)}
        for name, value in result.values.items()
    }
    return Fit(record, summary, panels=list(result.panels))
