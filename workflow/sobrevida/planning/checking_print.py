"""Checks that printed numbers, and all that a study declares about them, name things that will exist."""

from collections.abc import Mapping, Sequence

from sobrevida.data.table import cell_fault
from sobrevida.errors import suggestion
from sobrevida.replication.ledger import first_match
from sobrevida.replication.printed import read_printed
from sobrevida.replication.values import LISTED_LATER, PREDICTIVE_TOTALS
from sobrevida.results.fit import MATRICES, SUMMARY_COLUMNS
from sobrevida.study.base import Location
from sobrevida.study.loading import StudyFile
from sobrevida.study.recipes import find_recipe
from sobrevida.study.replication import BetterFit, Bounded, Replication, VaguePrior
from sobrevida.study.study import Study

# The names that each analysis will report. A calculation, or one whose data are absent, has no entry.
Quantities = Mapping[str, Sequence[str]]


def check_recipe(file: StudyFile, location: Location, recipe: str) -> None:
    try:
        find_recipe(recipe)
    except (ImportError, AttributeError) as error:
        raise file.fault(location, f"The recipe cannot be loaded: {error}.") from None


def _unknown(
    study: Study, quantities: Quantities, analysis: str, quantity: str, statistic: str
) -> tuple[str, str] | None:
    """The column that names something unknown, and a message."""
    if analysis not in study.kinds:
        return "analysis", f"'{analysis}' is not an analysis. {suggestion(analysis, study.kinds)}"
    if analysis not in quantities or quantity.startswith(LISTED_LATER):
        return None
    names, method = (
        quantities[analysis],
        study.analyses[analysis].method if analysis in study.analyses else "simulation",
    )
    statistics = list(SUMMARY_COLUMNS[method])
    if quantity in PREDICTIVE_TOTALS:
        if analysis not in study.cross_validated:
            return "quantity", f"{analysis} has '{quantity}' only if it is Bayesian and in a comparison."
        statistics = ["value"]
    elif quantity not in names:
        return "quantity", f"{analysis} has no '{quantity}'. {suggestion(quantity, names)}"
    elif method == "mle":
        statistics += ["complement"] + [f"{kind}[{name}]" for kind in MATRICES for name in names]
    if statistic not in statistics:
        return "statistic", f"'{quantity}' has no '{statistic}'. {suggestion(statistic, statistics)}"
    return None


def _check_remarks(
    file: StudyFile, declared: Replication, rows: Sequence[Mapping[str, str]], quantities: Quantities
) -> None:
    for section in ("reconstructions", "misprints", "differences", "not_comparable"):
        remarks = getattr(declared, section)
        used = {id(first_match(remarks, row)) for row in rows}
        for index, remark in enumerate(remarks):
            if id(remark) not in used:
                raise file.fault(
                    ("replication", section, index),
                    "This selects no printed number that an earlier entry leaves.",
                )
    for index, source in enumerate(declared.reconstructions):
        at = ("replication", "reconstructions", index)
        if source.recipe:
            check_recipe(file, (*at, "recipe"), source.recipe)
            continue
        for row in (row for row in rows if source.rows.include(row)):
            if first_match(declared.reconstructions, row) is source:
                names = (getattr(source, key) or row[key] for key in ("analysis", "quantity", "statistic"))
                if fault := _unknown(file.study, quantities, *names):
                    raise file.fault(at, fault[1])


def _check_conclusions(file: StudyFile, declared: Replication, quantities: Quantities) -> None:
    for index, claim in enumerate(declared.conclusions):
        if isinstance(claim, BetterFit):
            continue
        if isinstance(claim, Bounded):
            for analysis in claim.analyses:
                if fault := _unknown(file.study, quantities, analysis, claim.quantity, claim.statistic):
                    raise file.fault(("replication", "conclusions", index), fault[1])
            continue
        for analysis in claim.analyses:
            stated = list(getattr(file.study.analyses[analysis], "stated_priors", []))
            for quantity in claim.quantities:
                fault = _unknown(file.study, quantities, analysis, quantity, "lower")
                if not fault and isinstance(claim, VaguePrior) and quantity not in stated:
                    fault = "", f"{analysis} states no prior for '{quantity}'. {suggestion(quantity, stated)}"
                if fault:
                    raise file.fault(("replication", "conclusions", index), fault[1])


def check_replication(file: StudyFile, declared: Replication, quantities: Quantities) -> None:
    path = file.beside(declared.printed)
    rows = read_printed(path)
    for line, row in rows.items():
        fault = _unknown(file.study, quantities, row["analysis"], row["quantity"], row["statistic"])
        if fault and (fault[0] == "analysis" or not first_match(declared.not_comparable, row)):
            raise cell_fault(str(path), [line], *fault)
    printed_tables = dict.fromkeys(row["table"] for row in rows.values())
    for name, spec in file.study.tables.items():
        for table in spec.printed:
            if table not in printed_tables:
                message = f"{path.name} has no table '{table}'. {suggestion(table, printed_tables)}"
                raise file.fault(("tables", name, "printed"), message)
    _check_remarks(file, declared, list(rows.values()), quantities)
    _check_conclusions(file, declared, quantities)
