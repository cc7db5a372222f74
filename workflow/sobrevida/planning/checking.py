"""Checks a study against its data, so that a fault stops the run before any job starts."""

from collections.abc import Mapping
from pathlib import Path

import numpy as np

from sobrevida.data.lifetimes import read_lifetimes
from sobrevida.data.sample import Sample
from sobrevida.data.table import Table
from sobrevida.errors import InputError, suggestion
from sobrevida.models.interface import checked_sample, model_of
from sobrevida.planning.checking_print import Quantities, check_recipe, check_replication
from sobrevida.simulation.generating import generate, row_name, true_values
from sobrevida.study.base import Problem
from sobrevida.study.exhibits import ChainsFigure, RecipeFigure
from sobrevida.study.loading import StudyFile
from sobrevida.study.patterns import matches


def _check_analysis(file: StudyFile, name: str, table: Table) -> tuple[Sample, list[str]]:
    analysis = file.study.analyses[name]
    try:
        return checked_sample(analysis, table)
    except InputError as error:
        raise file.fault(file.study.place_of(name), str(error)) from None
    except Problem as problem:
        raise file.fault(file.study.place_of(name, problem.location), str(problem)) from None


def _check_figures(file: StudyFile, quantities: Quantities) -> None:
    for name, figure in file.study.figures.items():
        if isinstance(figure, RecipeFigure):
            check_recipe(file, ("figures", name, "recipe"), figure.recipe)
        if isinstance(figure, ChainsFigure):
            for analysis in quantities.keys() & {figure.analysis, figure.reconstructed}:
                for pattern in figure.quantities:
                    if not any(matches(quantity, [pattern]) for quantity in quantities[analysis]):
                        message = (
                            f"{analysis} has no '{pattern}'. {suggestion(pattern, quantities[analysis])}"
                        )
                        raise file.fault(("figures", name, "quantities"), message)


def _check_simulation(file: StudyFile, name: str) -> list[str]:
    simulation = file.study.simulations[name]
    known = true_values(simulation.model_copy(update={"quantities": ["*"]}))
    for pattern in simulation.quantities:
        if not any(matches(quantity, [pattern]) for quantity in known):
            message = f"No quantity with a known true value is '{pattern}'. {suggestion(pattern, known)}"
            raise file.fault(("simulations", name, "quantities"), message)
    try:
        if simulation.is_sampled:
            model_of(simulation.analysis).posterior(
                simulation.analysis, generate(simulation, 20, np.random.default_rng(0))
            )
    except Problem as problem:
        raise file.fault(("simulations", name, "analysis", *problem.location), str(problem)) from None
    return [row_name(quantity, size) for quantity in true_values(simulation) for size in simulation.sizes]


def check_study(file: StudyFile, data: Mapping[str, Path | None]) -> None:
    """Raises InputError at the first fault."""
    study = file.study
    tables = {name: read_lifetimes(study.datasets[name], path) for name, path in data.items() if path}
    units, quantities = {}, {}
    for name, analysis in study.analyses.items():
        if analysis.dataset in tables:
            sample, quantities[name] = _check_analysis(file, name, tables[analysis.dataset])
            units[name] = sample.units
    for name, (first, *others) in study.comparisons.items():
        for other in others if first in units else ():
            if not np.array_equal(units[first], units[other]):
                raise file.fault(
                    ("comparisons", name),
                    f"'{first}' and '{other}' drop different rows for gaps, so they cannot be compared. "
                    "Fill the gaps, or remove those rows from the file.",
                )
    for name in study.simulations:
        quantities[name] = _check_simulation(file, name)
    for name, calculation in study.calculations.items():
        check_recipe(file, ("calculations", name, "recipe"), calculation.recipe)
    _check_figures(file, quantities)
    if study.replication:
        check_replication(file, study.replication, quantities)
