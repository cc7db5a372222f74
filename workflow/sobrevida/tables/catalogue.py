"""All the tables of a study: those that it declares, and one for each analysis and comparison."""

import math
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np

from sobrevida.compare import sensitivity
from sobrevida.compare.ranking import Standing, ranking_in_words
from sobrevida.compare.stored import load_comparisons
from sobrevida.data.table import Table, load_table
from sobrevida.files import Cell, atomic_folder, write_csv, write_text
from sobrevida.replication.ledger import load_ledger
from sobrevida.results.fit import SUMMARY_COLUMNS, TABLE_COLUMNS, Fit, load_result_table
from sobrevida.results.study import StudyResults
from sobrevida.tables.grid import Grid, Shown
from sobrevida.tables.latex import latex
from sobrevida.tables.printed import printed_grid
from sobrevida.wording.numbers import rounded

MOST_DESCRIBED = 40
_CAPTIONS = {
    "bayes": "Posterior summaries for {}, with 95% intervals.",
    "mle": "Maximum-likelihood estimates for {}, with 95% intervals.",
    "cox": "Partial-likelihood estimates for {}, with 95% intervals.",
    "curves": "Kaplan-Meier estimates for {}, with 95% intervals.",
    "simulation": "Results of the simulation {}.",
    "calculation": "Values for {}, with the Monte Carlo error of those that were simulated.",
}


def _summary_cells(row: Mapping[str, float], columns: Sequence[str]) -> list[Cell]:
    """Four digits, or as many more as it takes to tell the limits apart."""
    width = row.get("upper", math.nan) - row.get("lower", math.nan)
    digits = math.ceil(math.log10(abs(row["upper"]) / width + 1)) + 2 if 0 < width < math.inf else 0
    located = ("estimate", "mean", "median", "lower", "upper")
    return [
        Shown(row[key], rounded(row[key], max(digits, 4))) if key in located else row[key] for key in columns
    ]


def _with_errors(row: Mapping[str, float], errors: Mapping[str, float]) -> list[Cell]:
    """A simulation's results, which are read with their Monte Carlo errors in brackets."""
    texts = {
        key: f" ({rounded(error, 1) or 'erratic'})"
        for key, error in errors.items()
        if error and not math.isnan(row[key])
    }
    return [Shown(value, rounded(value, 3) + texts.get(key, "")) for key, value in row.items()]


def summary_grid(name: str, fit: Fit, quantities: Sequence[str], for_reading: bool = False) -> Grid:
    """For reading, the median leads if some quantity has no mean."""
    record = fit.record
    columns: Sequence[str] = SUMMARY_COLUMNS[record.method]
    if (
        for_reading
        and record.method == "bayes"
        and any(math.isnan(fit.summary[name]["mean"]) for name in quantities)
    ):
        columns = [*columns[2:5], *columns[:2], *columns[5:]]
    kind = _CAPTIONS[record.kind].format(name)
    status = "" if record.status == "ok" else f" Status: {record.status}. {record.warnings[0]}"
    if record.method == "simulation":
        rows = [
            [quantity, *_with_errors(fit.summary[quantity], fit.mcse[quantity])] for quantity in quantities
        ]
    else:
        rows = [[quantity, *_summary_cells(fit.summary[quantity], columns)] for quantity in quantities]
    return Grid(name, kind + status, ["quantity", *columns], rows)


def result_grid(folder: Path, name: str) -> Grid:
    """One of a fit's further tables. Counts and times are shown in full."""

    def cell(key: str, value: str | float) -> Cell:
        return Shown(float(value)) if key in ("time", "n", "n_risk", "n_event", "observed") else value

    rows = [[cell(*item) for item in row.items()] for row in load_result_table(folder, name)]
    return Grid(name, "", TABLE_COLUMNS[name], rows)


def comparison_grid(name: str, standings: Sequence[Standing]) -> Grid:
    columns = [
        key
        for key in Standing._fields[3:]
        if any(not math.isnan(getattr(standing, key)) for standing in standings)
    ]
    if any(standing.status != "ok" for standing in standings):
        columns.insert(0, "status")
    rows = [[standing.analysis, *(getattr(standing, key) for key in columns)] for standing in standings]
    return Grid(name, ranking_in_words(standings), ["analysis", *columns], rows)


def sensitivity_grid(results: StudyResults, name: str) -> Grid:
    rows: list[list[Cell]] = [
        [*row[:-1], Shown(row.shift, f"{row.shift:z.2f}")] for row in sensitivity.alternatives(results, name)
    ]
    return Grid(name, sensitivity.sensitivity_in_words(results, name), sensitivity.Alternative._fields, rows)


def columns_grid(table: Table) -> Grid:
    """Each column at a glance."""
    roles, rows = {name: role.replace("_", " ") for role, name in table.roles.items()}, list[list[Cell]]()
    for name, column in list(table.columns.items())[:MOST_DESCRIBED]:
        values = column.stored[~column.missing]
        kinds, counts = np.unique(values, return_counts=True)
        if column.labels is not None or len(kinds) <= 4:
            names = [
                f"{kind:g}" if column.labels is None else column.labels[kind][:40]
                for kind in kinds[np.argsort(-counts, kind="stable")[:5]]
            ]
            held = ", ".join(
                f"{text} ({count:,})" for text, count in zip(names, np.sort(counts)[::-1], strict=False)
            )
            held += f" and {len(kinds) - 5:,} more" * (len(kinds) > 5)
        else:
            held = f"from {values.min():.6g} to {values.max():.6g}, with median {np.median(values):.6g}"
        rows.append([name, roles.get(name, ""), int(column.missing.sum()), held])
    return Grid("", "", ["column", "role", "gaps", "values"], rows)


def data_grid(title: str, caption: str, table: Table | None) -> Grid:
    if table is None:
        return Grid(title, f"{caption} The data are not available.", ["no_data"], [])
    columns: list[list[Cell]] = [
        [int(value) if value.is_integer() else Shown(value) for value in column.values.tolist()]
        if column.numeric
        else column.values.tolist()
        for column in table.columns.values()
    ]
    return Grid(title, caption, list(table.columns), list(zip(*columns, strict=True)))


def study_grids(results: StudyResults) -> dict[str, Grid]:
    grids = {
        f"summary_{name}": summary_grid(name, fit, list(fit.summary)) for name, fit in results.fits.items()
    }
    grids |= {
        f"comparison_{name}": comparison_grid(name, rows) for name, rows in load_comparisons(results).items()
    }
    grids |= {
        f"comparison_priors_{name}": sensitivity_grid(results, name) for name in results.study.alternatives
    }
    ledger = load_ledger(results.folder.ledger) if results.study.replication else []
    for name, spec in results.study.tables.items():
        if spec.dataset:
            grids[name] = data_grid(
                spec.title or name, spec.caption, load_table(results.folder.prepared(spec.dataset))
            )
        else:
            entries = [entry for entry in ledger if entry.table in spec.printed]
            grids[name] = printed_grid(spec.title or name, spec.caption, entries)
    return grids


def save_tables(results: StudyResults) -> None:
    with atomic_folder(results.folder.tables) as folder:
        for name, grid in study_grids(results).items():
            write_csv(folder / f"{name}.csv", grid.header, grid.rows)
            write_text(folder / f"{name}.tex", latex(grid))
