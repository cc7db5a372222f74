"""Checks that printed numbers, and all that a study declares about them, name things that will exist."""

from collections.abc import Mapping, Sequence
from itertools import product
from pathlib import Path
from typing import NamedTuple

from sobrevida.data.table import cell_fault
from sobrevida.errors import suggestion
from sobrevida.notes import Note
from sobrevida.replication.printed import Printed, by_place, read_printed
from sobrevida.replication.values import (
    CURVE_STATISTICS,
    LIKELIHOOD_TOTALS,
    PREDICTIVE_TOTALS,
    TEST_STATISTICS,
)
from sobrevida.replication.verdicts import first_match
from sobrevida.results.files import MATRICES
from sobrevida.results.fit import SUMMARY_COLUMNS
from sobrevida.study.base import Location
from sobrevida.study.claims import AnyCheck, BetterFit, Bounded, Ordered, VaguePrior, checks_of
from sobrevida.study.loading import StudyFile
from sobrevida.study.patterns import matches
from sobrevida.study.recipes import find_recipe
from sobrevida.study.replication import KEYS, Reconstruction, Remark, Replication
from sobrevida.study.statements import Number
from sobrevida.study.study import Study

# The names that each analysis will report. A calculation, or one whose data are absent, has no entry.
Quantities = Mapping[str, Sequence[str]]


class Unknown(NamedTuple):
    """A name that no result will have, and the column of the printed numbers that holds it."""

    column: str
    note: Note


def check_recipe(file: StudyFile, location: Location, recipe: str) -> None:
    try:
        find_recipe(recipe)
    except (ImportError, AttributeError) as error:
        raise file.fault(location, Note("ledger-recipe-not-loaded", error=str(error))) from None


def _statistics_of_unlisted(study: Study, analysis: str) -> list[str]:
    """The statistics of what only the fit can list: its tests, its evidence, and the rows of its curve."""
    if analysis not in study.analyses:
        return []
    if study.methods[analysis] == "bayes":
        return [*TEST_STATISTICS, "value"]
    tables = study.analyses[analysis].tables
    if "curve" in tables:
        return [*TEST_STATISTICS, *CURVE_STATISTICS, *tables["curve"].columns, *tables["logrank"].columns]
    return list(TEST_STATISTICS)


def _no_such_quantity(analysis: str, quantity: str, names: Sequence[str]) -> Note:
    hint = suggestion(quantity, names)
    return Note("ledger-unknown-quantity", analysis=analysis, quantity=quantity, suggestion=hint)


def _unknown(
    study: Study, quantities: Quantities, analysis: str, quantity: str, statistic: str
) -> Unknown | None:
    if analysis not in study.methods:
        hint = suggestion(analysis, study.methods)
        return Unknown("analysis", Note("ledger-unknown-analysis", analysis=analysis, suggestion=hint))
    if analysis not in quantities:
        return None
    names, method = quantities[analysis], study.methods[analysis]
    statistics: list[str] = []
    if quantity in names:
        statistics += SUMMARY_COLUMNS[method]
        if method == "mle":
            statistics += ["complement", *(f"{matrix}[{name}]" for matrix in MATRICES for name in names)]
    if quantity in LIKELIHOOD_TOTALS and method == "mle":
        statistics.append("value")
    if quantity in PREDICTIVE_TOTALS:
        if analysis in study.cross_validated:
            statistics.append("value")
        elif not statistics:
            return Unknown(
                "quantity", Note("ledger-not-cross-validated", analysis=analysis, quantity=quantity)
            )
    if not statistics:
        if statistic in _statistics_of_unlisted(study, analysis):
            return None
        return Unknown("quantity", _no_such_quantity(analysis, quantity, names))
    if statistic not in statistics:
        hint = suggestion(statistic, statistics)
        return Unknown(
            "statistic",
            Note("ledger-unknown-statistic", quantity=quantity, statistic=statistic, suggestion=hint),
        )
    return None


class _Declarations:
    """Checks what a study says of its printed numbers."""

    def __init__(self, file: StudyFile, rows: Sequence[Mapping[str, str]], quantities: Quantities) -> None:
        self._file, self._rows, self._quantities = file, rows, quantities
        self._printed: Printed = by_place(rows)

    def _check_named(self, at: Location, analysis: str, quantity: str, statistic: str) -> None:
        if fault := _unknown(self._file.study, self._quantities, analysis, quantity, statistic):
            raise self._file.fault(at, fault.note)

    def _check_numbers(self, at: Location, numbers: Mapping[str, Number]) -> None:
        for name, number in numbers.items():
            table, analysis, quantity, statistic = (
                number.printed_in,
                number.analysis,
                number.quantity,
                number.statistic,
            )
            if table is None:
                self._check_named((*at, name), analysis, quantity, statistic)
            elif (table, analysis, quantity, statistic) not in self._printed:
                fault = Note(
                    "ledger-not-printed",
                    table=table,
                    analysis=analysis,
                    quantity=quantity,
                    statistic=statistic,
                )
                raise self._file.fault((*at, name), fault)

    def check_remarks(self, section: str, remarks: Sequence[Remark]) -> None:
        selecting = [first_match(remarks, row) for row in self._rows]
        for index, remark in enumerate(remarks):
            at = ("replication", section, index)
            rows = [row for row, first in zip(self._rows, selecting, strict=True) if first is remark]
            if not rows:
                raise self._file.fault(at, Note("ledger-selects-nothing"))
            for row in rows:
                self._check_numbers(
                    (*at, "values"), {name: one.of_row(row) for name, one in remark.values.items()}
                )
            if isinstance(remark, Reconstruction):
                self._check_source(at, remark, rows)

    def _check_source(self, at: Location, source: Reconstruction, rows: Sequence[Mapping[str, str]]) -> None:
        tables = dict.fromkeys(row["table"] for row in self._rows)
        for pattern in source.fitted_to:
            if not any(matches(table, [pattern]) for table in tables):
                raise self._file.fault((*at, "fitted_to"), self._unknown_table(pattern))
        if source.recipe:
            check_recipe(self._file, (*at, "recipe"), source.recipe)
            return
        for row in rows:
            self._check_named(at, *(getattr(source, key) or row[key] for key in KEYS[1:]))

    def _unknown_table(self, table: str) -> Note:
        assert self._file.study.replication is not None
        name = Path(self._file.study.replication.printed).name
        hint = suggestion(table, dict.fromkeys(row["table"] for row in self._rows))
        return Note("ledger-unknown-table", file=name, table=table, suggestion=hint)

    def check_tables(self) -> None:
        printed = {row["table"] for row in self._rows}
        for name, spec in self._file.study.tables.items():
            for table in (table for table in spec.printed if table not in printed):
                raise self._file.fault(("tables", name, "printed"), self._unknown_table(table))

    def _check_check(self, at: Location, check: AnyCheck) -> None:
        if isinstance(check, Ordered):
            self._check_numbers((*at, "numbers"), check.numbers)
        elif isinstance(check, Bounded):
            for analysis in check.analyses:
                self._check_named(at, analysis, check.quantity, check.statistic)
        elif not isinstance(check, BetterFit):
            for analysis, quantity in product(check.analyses, check.quantities):
                names = self._quantities.get(analysis, [quantity])
                if quantity not in names:
                    raise self._file.fault(at, _no_such_quantity(analysis, quantity, names))
                stated = list(getattr(self._file.study.analyses[analysis], "stated_priors", []))
                if isinstance(check, VaguePrior) and quantity not in stated:
                    hint = suggestion(quantity, stated)
                    fault = Note(
                        "ledger-no-stated-prior", analysis=analysis, quantity=quantity, suggestion=hint
                    )
                    raise self._file.fault(at, fault)

    def check_findings(self, declared: Replication) -> None:
        for index, claim in enumerate(declared.conclusions):
            at = ("replication", "conclusions", index)
            self._check_numbers((*at, "values"), claim.values)
            for within, check in checks_of(claim):
                self._check_check((*at, *within), check)
        for index, item in enumerate(declared.account):
            at = ("replication", "account", index)
            self._check_numbers((*at, "values"), item.values)
            if item.rows and not any(map(item.rows.include, self._rows)):
                raise self._file.fault((*at, "rows"), Note("ledger-selects-no-row"))


def check_replication(file: StudyFile, declared: Replication, quantities: Quantities) -> None:
    path = file.beside(declared.printed)
    rows = read_printed(path)
    for line, row in rows.items():
        fault = _unknown(file.study, quantities, row["analysis"], row["quantity"], row["statistic"])
        if fault and (fault.column == "analysis" or not first_match(declared.not_comparable, row)):
            raise cell_fault(str(path), [line], fault.column, fault.note)
    declarations = _Declarations(file, list(rows.values()), quantities)
    declarations.check_tables()
    for section in ("reconstructions", "misprints", "differences", "not_comparable"):
        declarations.check_remarks(section, getattr(declared, section))
    declarations.check_findings(declared)
