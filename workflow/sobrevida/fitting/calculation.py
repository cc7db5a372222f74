"""Runs a calculation that a study names."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from sobrevida.fitting.record import versions
from sobrevida.maths.plots import Panel
from sobrevida.notes import sentences
from sobrevida.results.files import CALCULATION_FILES
from sobrevida.results.fit import Fit
from sobrevida.results.record import FitRecord
from sobrevida.results.study import StudyResults
from sobrevida.study.recipes import Calculation, find_recipe


class Calculated(NamedTuple):
    """What a calculation's recipe returns."""

    values: dict[str, float]
    # For those of the values that were simulated.
    mcse: dict[str, float] | None = None
    panels: Sequence[Panel] = ()


def calculate(
    calculation: Calculation,
    seed: int,
    results: StudyResults | None = None,
    printed: Mapping[tuple[str, ...], str] | None = None,
) -> Fit:
    """`results` holds the analyses that it needs, if it needs any."""
    record = FitRecord(
        status="ok",
        method="calculation",
        kind="calculation",
        description="",
        analysis={"recipe": calculation.recipe},
        files=list(CALCULATION_FILES),
        versions=versions(),
    )
    if results and (reasons := results.unusable(calculation.analyses)):
        absent = any(results.fits[name].record.status == "no_data" for name in calculation.analyses)
        record.status, record.notes = "no_data" if absent else "no_estimate", [sentences(reasons)]
        return Fit(record)
    recipe, rng = find_recipe(calculation.recipe), np.random.default_rng(seed)
    given = {"printed": printed} if calculation.from_print else {}
    result: Calculated = recipe(rng, results, **given) if results else recipe(rng, **given)
    record.seed = seed if result.mcse else None
    errors = result.mcse or {}
    summary = {
        name: {"value": float(value), "mcse": errors.get(name, np.nan)}
        for name, value in result.values.items()
    }
    return Fit(record, summary, panels=list(result.panels))
