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
from sobrevida.tables.estimate_tables import SHARES
from sobrevida.tables.grid import Grid, Shown
from sobrevida.tables.headings import headings_of
from sobrevida.tables.intervals import intervals_in_words
from sobrevida.wording.catalogue import say
from sobrevida.wording.numbers import (
    DIGITS,
    digits_needed,
    digits_of_shares,
    p_value_text,
    told,
    told_share,
    written,
)

MOST_DESCRIBED = 40
MOST_VALUES = 5
# Statistics that are on the quantity's own scale, and so need as many digits as its limits.
_LOCATIONS = ("estimate", "mean", "median", "lower", "upper")
# Statistics whose first digits say nothing, with the decimals that they get.
_DECIMALS = {"rhat": 3, "ess_bulk": 0, "ess_tail": 0, "shift": 2} | dict.fromkeys(
    ("loglik", "aic", "bic", "aic_difference", "elpd", "elpd_difference"), 2
)
# Statistics for which two digits are enough.
_ROUGH = ("mcse", "elpd_se", "difference_se", "max_pareto_k")
_COUNTS = ("n_parameters", "refits")
_MOST_COUNTED = 1e9
# A whole summary is for checking, so it has a digit more than other tables.
_DIGITS = DIGITS + 1


def _grid(title: str, caption: Note | str, header: Sequence[str], rows: Sequence[Sequence[Cell]]) -> Grid:
    """A table whose columns are ours, and not a user's or a model's."""
    return Grid(title, caption, header, rows, headings_of(header))


def _statistic_cell(statistic: str, value: float) -> Cell:
    if math.isnan(value):
        return Shown(value, "")
    if statistic in _DECIMALS:
        return Shown(value, written(f"{value:z,.{_DECIMALS[statistic]}f}"))
    if statistic in _COUNTS and math.isfinite(value):
        return Shown(value, told(int(value))) if isinstance(value, float) else value
    if statistic == "p_value":
        return Shown(value, p_value_text(value))
    if statistic == "value" and value % 1 == 0 and abs(value) < _MOST_COUNTED:
        return Shown(value, told(int(value)))
    return Shown(value, told(value, 2 if statistic in _ROUGH else _DIGITS))


def _summary_cells(row: Mapping[str, float], columns: Sequence[str], is_share: bool) -> list[Cell]:
    limits = [row.get("lower"), row.get("upper")]
    digits = max(_DIGITS, digits_needed(limits, [1]))
    if is_share:
        digits = max(digits, digits_of_shares(row.get(key) for key in _LOCATIONS))
    tell = told_share if is_share else told
    return [
        Shown(row[key], tell(row[key], digits)) if key in _LOCATIONS else _statistic_cell(key, row[key])
        for key in columns
    ]


def _simulated_cell(value: float, error: float) -> Cell:
    """A simulation's result is read with its Monte Carlo error in brackets."""
    text = told(value)
    if error == 0 or math.isnan(value):
        return Shown(value, text)
    if math.isnan(error):
        return Shown(value, say(Note("table-with-erratic-error", value=text)))
    return Shown(value, say(Note("table-with-error", value=text, error=error)))


def _summary_caption(name: str, record: FitRecord) -> Note:
    intervals = intervals_in_words(record)
    if record.estimator is None:
        return Note("table-summary", method=record.method, name=name, intervals=intervals)
    return Note("table-summary-by-estimator", estimator=record.estimator, name=name, intervals=intervals)


def summary_grid(name: str, fit: Fit, quantities: Sequence[str], for_reading: bool = False) -> Grid:
    """For reading, the median and its limits lead if some quantity has no mean."""
    method = fit.record.method
    columns: Sequence[str] = SUMMARY_COLUMNS[method]
    if for_reading and method == "bayes" and any(math.isnan(fit.summary[one]["mean"]) for one in quantities):
        columns = list(dict.fromkeys(["median", "lower", "upper", *columns]))
    shares = {one.name for one in fit.record.quantities if one.role in SHARES}
    rows: list[list[Cell]] = []
    for quantity in quantities:
        row = fit.summary[quantity]
        if method == "simulation":
            cells = [_simulated_cell(row[key], fit.mcse[quantity].get(key, 0)) for key in columns]
        else:
            cells = _summary_cells(row, columns, quantity in shares)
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
    shares = {one.name for one in results.fits[name].record.quantities if one.role in SHARES}
    statistics = sensitivity.Alternative._fields[2:]
    rows: list[list[Cell]] = [
        [
            row.quantity,
            say(sensitivity.priors_label(row.priors)),
            *_summary_cells(row._asdict(), statistics, row.quantity in shares),
        ]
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
