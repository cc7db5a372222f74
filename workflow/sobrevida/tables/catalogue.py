"""The tables that every study has: one for each analysis, comparison and data set."""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from sobrevida.compare import sensitivity
from sobrevida.compare.ranking import ComparisonRow, ranking_notes
from sobrevida.data.columns import Column
from sobrevida.data.table import Table
from sobrevida.files import Cell
from sobrevida.notes import Note, sentences
from sobrevida.results.fit import SUMMARY_COLUMNS, Fit
from sobrevida.results.record import FitRecord
from sobrevida.results.study import StudyResults
from sobrevida.tables.grid import Grid, Shown
from sobrevida.tables.headings import headings_of
from sobrevida.wording.catalogue import say
from sobrevida.wording.numbers import digits_for, rounded

MOST_DESCRIBED = 40
MOST_VALUES = 5
# Statistics that are on the quantity's own scale, and so need as many digits as its limits.
_LOCATIONS = ("estimate", "mean", "median", "lower", "upper")
# Statistics whose first digits say nothing, with the decimals that they get.
_DECIMALS = {"rhat": 3, "loglik": 2, "aic": 2, "bic": 2, "elpd": 2, "ess_bulk": 0, "ess_tail": 0}
# Statistics for which two digits are enough.
_ROUGH = ("mcse", "p_value", "elpd_se", "difference_se", "max_pareto_k")


def _grid(title: str, caption: Note | str, header: Sequence[str], rows: Sequence[Sequence[Cell]]) -> Grid:
    """A table whose columns are ours, and not a user's or a model's."""
    return Grid(title, caption, header, rows, headings_of(header))


def _statistic_cell(statistic: str, value: float) -> Cell:
    if statistic in _DECIMALS:
        return Shown(value, f"{value:.{_DECIMALS[statistic]}f}")
    if statistic in _ROUGH:
        return Shown(value, rounded(value, 2))
    return value


def _significant(value: float, digits: int) -> str:
    """A whole number keeps a few digits beyond those that matter, but not many."""
    is_large = 10 ** (digits + 3) <= abs(value) < math.inf
    return f"{value:.{digits - 1}e}" if is_large else rounded(value, digits)


def _summary_cells(row: Mapping[str, float], columns: Sequence[str]) -> list[Cell]:
    digits = digits_for(row.get("lower", math.nan), row.get("upper", math.nan))
    return [
        Shown(row[key], _significant(row[key], digits))
        if key in _LOCATIONS
        else _statistic_cell(key, row[key])
        for key in columns
    ]


def _simulated_cell(value: float, error: float) -> Cell:
    """A simulation's result is read with its Monte Carlo error in brackets."""
    text = _significant(value, 3)
    if error == 0 or math.isnan(value):
        return Shown(value, text)
    if math.isnan(error):
        return Shown(value, say(Note("table-with-erratic-error", value=text)))
    return Shown(value, say(Note("table-with-error", value=text, error=error)))


def _summary_caption(name: str, record: FitRecord) -> Note:
    if record.estimator is None:
        return Note("table-summary", method=record.method, name=name)
    return Note("table-summary-by-estimator", estimator=record.estimator, name=name)


def summary_grid(name: str, fit: Fit, quantities: Sequence[str], for_reading: bool = False) -> Grid:
    """For reading, the median and its limits lead if some quantity has no mean."""
    method = fit.record.method
    columns: Sequence[str] = SUMMARY_COLUMNS[method]
    if for_reading and method == "bayes" and any(math.isnan(fit.summary[one]["mean"]) for one in quantities):
        columns = list(dict.fromkeys(["median", "lower", "upper", *columns]))
    rows: list[list[Cell]] = []
    for quantity in quantities:
        row = fit.summary[quantity]
        if method == "simulation":
            cells = [_simulated_cell(row[key], fit.mcse[quantity].get(key, 0)) for key in columns]
        else:
            cells = _summary_cells(row, columns)
        rows.append([quantity, *cells])
    return _grid(name, _summary_caption(name, fit.record), ["quantity", *columns], rows)


def comparison_grid(name: str, ranking: Sequence[ComparisonRow]) -> Grid:
    """Only the statistics that some analysis has; and the statuses, if they are not all `ok`."""
    labels = ["analysis"] if all(row.status == "ok" for row in ranking) else ["analysis", "status"]
    statistics = [
        key
        for key in ComparisonRow._fields
        if key not in ("comparison", "analysis", "status")
        and any(not math.isnan(getattr(row, key)) for row in ranking)
    ]
    rows = [
        [getattr(row, key) for key in labels]
        + [_statistic_cell(key, getattr(row, key)) for key in statistics]
        for row in ranking
    ]
    return _grid(name, sentences(ranking_notes(ranking)), labels + statistics, rows)


def sensitivity_grid(results: StudyResults, name: str) -> Grid:
    rows = [
        row._replace(
            priors=say(sensitivity.priors_label(row.priors)), shift=Shown(row.shift, f"{row.shift:z.2f}")
        )
        for row in sensitivity.alternatives(results, name)
    ]
    caption = sentences(sensitivity.sensitivity_notes(results, name))
    return _grid(name, caption, sensitivity.Alternative._fields, rows)


def _describe_values(column: Column, labels: Mapping[str, str]) -> Note:
    """The commonest labels, or the range of a column that has more than a few numbers."""
    values = column.stored[~column.missing]
    distinct, counts = np.unique(values, return_counts=True)
    if column.labels is None and len(distinct) >= MOST_VALUES:
        return Note(
            "table-range", least=float(values.min()), greatest=float(values.max()), median=np.median(values)
        )
    commonest = []
    for index in np.argsort(-counts, kind="stable")[:MOST_VALUES]:
        value = float(distinct[index]) if column.labels is None else column.labels[distinct[index]][:40]
        if label := labels.get(f"{value:.15g}" if isinstance(value, float) else value):
            value = say(Note("table-labelled", name=value, label=label))
        commonest.append(Note("table-value-count", value=value, count=counts[index]))
    if len(distinct) > MOST_VALUES:
        return Note("table-values-and-more", values=commonest, more=len(distinct) - MOST_VALUES)
    return Note("table-values", values=commonest)


def columns_grid(table: Table) -> Grid:
    """Each column at a glance, as the file has it, though a layout may have unfolded its rows."""
    roles = {name: Note("table-role", role=role) for role, name in table.roles.items()}
    once = np.unique(table.rows, return_index=True)[1] if table.derived else None
    rows: list[list[Cell]] = []
    for name in [name for name in table.columns if name not in table.derived][:MOST_DESCRIBED]:
        column = table.columns[name] if once is None else table.columns[name].take(once)
        label = table.labels.get(name)
        rows.append(
            [
                say(Note("table-labelled", name=name, label=label)) if label else name,
                say(roles.get(name, "")),
                int(column.missing.sum()),
                say(_describe_values(column.as_labels, table.level_labels.get(name, {}))),
            ]
        )
    return _grid("", "", ["column", "role", "gaps", "values"], rows)
