"""Checks a study against its data, so that a fault stops the run before any job starts."""

from collections.abc import Mapping
from pathlib import Path

import numpy as np

from sobrevida.data.lifetimes import read_lifetimes
from sobrevida.data.new_rows import NewRows
from sobrevida.data.sample import Sample
from sobrevida.data.table import Table
from sobrevida.errors import InputError, suggestion
from sobrevida.fitting.cost import check_sampling_cost
from sobrevida.fitting.prediction import checked_rows
from sobrevida.jobs.handover import Contents, Handover
from sobrevida.models.interface import checked_sample, model_of
from sobrevida.notes import Note
from sobrevida.planning.checking_print import Quantities, check_recipe, check_replication
from sobrevida.planning.checking_tables import check_tables
from sobrevida.planning.checksums import Checksums
from sobrevida.planning.reading import CheckedTable, ParsedFiles
from sobrevida.quantities import names_of
from sobrevida.study.analysis import WithCovariates
from sobrevida.study.base import Problem
from sobrevida.study.exhibits import ChainsFigure, RecipeFigure
from sobrevida.study.loading import StudyFile
from sobrevida.study.patterns import matches
from sobrevida.study.sampler import Sampler


def _check_analysis(file: StudyFile, name: str, table: Table, sampler: Sampler) -> tuple[Sample, list[str]]:
    analysis = file.study.analyses[name]
    try:
        sample, quantities = checked_sample(analysis, table)
        check_sampling_cost(analysis, len(quantities), sampler)
    except InputError as error:
        raise file.fault(file.study.place_of(name), error.note) from None
    except Problem as problem:
        raise file.fault(file.study.place_of(name, problem.location), problem.note) from None
    return sample, names_of(quantities)


def _check_new_rows(file: StudyFile, name: str, sample: Sample, path: Path) -> None:
    analysis = file.study.analyses[name]
    assert isinstance(analysis, WithCovariates) and analysis.predict is not None
    try:
        predictor = model_of(analysis).predictor(analysis, sample)
        checked_rows(predictor, NewRows.read(path, analysis.predict, predictor.columns), analysis.at)
    except InputError as error:
        raise file.fault(file.study.place_of(name, ("predict",)), error.note) from None


def _check_figures(file: StudyFile, quantities: Quantities) -> None:
    for name, figure in file.study.figures.items():
        if isinstance(figure, RecipeFigure):
            check_recipe(file, ("figures", name, "recipe"), figure.recipe)
        if isinstance(figure, ChainsFigure):
            for analysis in quantities.keys() & {figure.analysis, figure.reconstructed}:
                for pattern in figure.quantities:
                    if not any(matches(quantity, [pattern]) for quantity in quantities[analysis]):
                        nearest = suggestion(pattern, quantities[analysis])
                        message = Note(
                            "check-no-such-quantity", analysis=analysis, pattern=pattern, suggestion=nearest
                        )
                        raise file.fault(("figures", name, "quantities"), message)


def _check(
    file: StudyFile, tables: Mapping[str, Table], new_rows: Mapping[str, Path], of_run: Sampler
) -> None:
    study = file.study
    sampler = of_run.overridden_by(study.sampler)
    units, quantities = {}, {}
    for name, analysis in study.analyses.items():
        if analysis.dataset in tables:
            sample, quantities[name] = _check_analysis(file, name, tables[analysis.dataset], sampler)
            units[name] = sample.units
            if name in new_rows:
                _check_new_rows(file, name, sample, new_rows[name])
    for name, (first, *others) in study.comparisons.items():
        for other in others if first in units else ():
            if not np.array_equal(units[first], units[other]):
                message = Note("check-compared-rows-differ", first=first, other=other)
                raise file.fault(("comparisons", name), message)
    for name in study.simulations:
        from sobrevida.planning.checking_simulation import check_simulation  # most studies have none

        quantities[name] = check_simulation(file, name, sampler)
    for name, calculation in study.calculations.items():
        check_recipe(file, ("calculations", name, "recipe"), calculation.recipe)
    _check_figures(file, quantities)
    if study.replication:
        check_replication(file, study.replication, quantities)
    check_tables(file, tables)


def check_study(
    file: StudyFile,
    data: Mapping[str, Path | None],
    new_rows: Mapping[str, Path],
    sampler: Sampler | None = None,
) -> None:
    """Apart from a run's plan, where no table is kept. Raises InputError at the first fault."""
    tables = {name: read_lifetimes(file.study.datasets[name], path) for name, path in data.items() if path}
    _check(file, tables, new_rows, sampler or Sampler())


class Checker:
    """Checks a run's studies, and holds the tables that it reads until the run may write."""

    def __init__(
        self,
        checksums: Checksums,
        data: Mapping[str, Mapping[str, Path | None]],
        sampler: Sampler | None = None,
    ) -> None:
        """`data` has the run's files, by study and data set, and `sampler` is that of its settings."""
        self._sampler = sampler or Sampler()
        self._files, self._unchecked = ParsedFiles(checksums), dict(data)
        self._tables: list[tuple[Handover, Table | None, Contents]] = []

    def check(self, file: StudyFile, data: Mapping[Handover, Path], new_rows: Mapping[str, Path]) -> None:
        """Raises InputError at the first fault."""
        study = file.study
        read = {
            handover: CheckedTable(study.datasets[handover.dataset], path, handover, self._files)
            for handover, path in data.items()
        }
        _check(file, {handover.dataset: one.table for handover, one in read.items()}, new_rows, self._sampler)
        listed = {spec.dataset for spec in study.tables.values()}
        self._tables += [
            (handover, *one.to_save(handover.dataset in listed)) for handover, one in read.items()
        ]
        del self._unchecked[file.name]
        self._files.forget_all_but(path for own in self._unchecked.values() for path in own.values() if path)

    def leave_tables(self) -> None:
        for handover, table, contents in self._tables:
            handover.leave(table, contents)
