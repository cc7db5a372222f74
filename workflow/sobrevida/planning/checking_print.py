"""Checks that printed numbers, and all that a study declares about them, name things that will exist."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from sobrevida.data.table import cell_fault
from sobrevida.errors import suggestion
from sobrevida.notes import Note
from sobrevida.replication.ledger import first_match
from sobrevida.replication.printed import read_printed
from sobrevida.replication.values import CURVE_STATISTICS, PREDICTIVE_TOTALS, TEST_STATISTICS
from sobrevida.results.files import MATRICES
from sobrevida.results.fit import SUMMARY_COLUMNS
from sobrevida.study.base import Location
from sobrevida.study.claims import BetterFit, Bounded, VaguePrior
from sobrevida.study.loading import StudyFile
from sobrevida.study.recipes import find_recipe
from sobrevida.study.replication import Replication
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


def _check_remarks(
    file: StudyFile, declared: Replication, rows: Sequence[Mapping[str, str]], quantities: Quantities
) -> None:
    for section in ("reconstructions", "misprints", "differences", "not_comparable"):
        remarks = getattr(declared, section)
        used = {id(first_match(remarks, row)) for row in rows}
        for index, remark in enumerate(remarks):
            if id(remark) not in used:
                raise file.fault(("replication", section, index), Note("ledger-selects-nothing"))
    for index, source in enumerate(declared.reconstructions):
        at = ("replication", "reconstructions", index)
        if source.recipe:
            check_recipe(file, (*at, "recipe"), source.recipe)
            continue
        for row in (row for row in rows if source.rows.include(row)):
            if first_match(declared.reconstructions, row) is source:
                names = (getattr(source, key) or row[key] for key in ("analysis", "quantity", "statistic"))
                if fault := _unknown(file.study, quantities, *names):
                    raise file.fault(at, fault.note)


def _check_conclusions(file: StudyFile, declared: Replication, quantities: Quantities) -> None:
    for index, claim in enumerate(declared.conclusions):
        at = ("replication", "conclusions", index)
        if isinstance(claim, BetterFit):
            continue
        for analysis in claim.analyses:
            if isinstance(claim, Bounded):
                if fault := _unknown(file.study, quantities, analysis, claim.quantity, claim.statistic):
                    raise file.fault(at, fault.note)
                continue
            stated = list(getattr(file.study.analyses[analysis], "stated_priors", []))
            for quantity in claim.quantities:
                if analysis in quantities and quantity not in quantities[analysis]:
                    raise file.fault(at, _no_such_quantity(analysis, quantity, quantities[analysis]))
                if isinstance(claim, VaguePrior) and quantity not in stated:
                    hint = suggestion(quantity, stated)
                    raise file.fault(
                        at,
                        Note("ledger-no-stated-prior", analysis=analysis, quantity=quantity, suggestion=hint),
                    )


def check_replication(file: StudyFile, declared: Replication, quantities: Quantities) -> None:
    path = file.beside(declared.printed)
    rows = read_printed(path)
    for line, row in rows.items():
        fault = _unknown(file.study, quantities, row["analysis"], row["quantity"], row["statistic"])
        if fault and (fault.column == "analysis" or not first_match(declared.not_comparable, row)):
            raise cell_fault(str(path), [line], fault.column, fault.note)
    printed_tables = dict.fromkeys(row["table"] for row in rows.values())
    for name, spec in file.study.tables.items():
        for table in spec.printed:
            if table not in printed_tables:
                hint = suggestion(table, printed_tables)
                message = Note("ledger-unknown-table", file=path.name, table=table, suggestion=hint)
                raise file.fault(("tables", name, "printed"), message)
    _check_remarks(file, declared, list(rows.values()), quantities)
    _check_conclusions(file, declared, quantities)
