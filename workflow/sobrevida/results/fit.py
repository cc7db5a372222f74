"""A finished fit, and its files."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from sobrevida.errors import InputError
from sobrevida.files import (
    Cell,
    number,
    read_arrays,
    read_columns,
    read_csv,
    read_json,
    write_arrays,
    write_columns,
    write_csv,
    write_json,
)
from sobrevida.maths.arrays import Draws
from sobrevida.maths.plots import Panel
from sobrevida.models.registry import RECORDS
from sobrevida.notes import Note
from sobrevida.results import ordinates, predictions
from sobrevida.results.files import DIAGNOSTICS_FILES, MATRICES, SAMPLED_FILES, SIMULATION_FILES, csv_files
from sobrevida.results.record import FORMAT, FitRecord

# Numbers by quantity's name, then by statistic. NaN stands for one that does not exist.
Numbers = dict[str, dict[str, float]]

SUMMARY_COLUMNS = {
    "mle": ("estimate", "se", "lower", "upper", "p_value"),
    "bayes": ("mean", "sd", "median", "lower", "upper", "mcse", "rhat", "ess_bulk", "ess_tail"),
    "calculation": ("value", "mcse"),
    "simulation": (
        "truth",
        "mean",
        "bias",
        "median",
        "mse",
        "width",
        "median_width",
        "coverage",
        "no_estimate",
    ),
}
MCSE_COLUMNS = {"bayes": SUMMARY_COLUMNS["bayes"][:5], "simulation": SUMMARY_COLUMNS["simulation"][1:]}
# What later jobs make from a fit, and a new fit outdates.
_LATER_FILES = (ordinates.FILE, *predictions.FILES, *DIAGNOSTICS_FILES)
_TABLES = [name for record in RECORDS for name in record.tables]
# All that a run may write in an analysis's folder, whatever its model.
POSSIBLE_FILES = frozenset(
    {*_LATER_FILES, *SAMPLED_FILES, *SIMULATION_FILES, *csv_files([*MATRICES, *_TABLES])}
)


@dataclass
class Fit:
    record: FitRecord
    summary: Numbers = field(default_factory=dict)
    mcse: Numbers = field(default_factory=dict)
    matrices: dict[str, Numbers] = field(default_factory=dict)
    panels: list[Panel] = field(default_factory=list)
    # These may be large, so `load_fit` leaves them to `load_result_table` and `load_draws`.
    tables: dict[str, dict[str, Any]] = field(default_factory=dict)
    arrays: dict[str, Draws] = field(default_factory=dict)

    @property
    def shared(self) -> list[str]:
        own = set(self.record.unit_effects)
        return [name for name in self.summary if name not in own]


def _write_numbers(path: Path, columns: Sequence[str], numbers: Numbers) -> None:
    rows: list[list[Cell]] = [[name, *(values[key] for key in columns)] for name, values in numbers.items()]
    write_csv(path, ["quantity", *columns], rows)


def _read_numbers(path: Path) -> Numbers:
    rows = read_csv(path)
    return {
        row["quantity"]: {key: number(text) for key, text in row.items() if key != "quantity"} for row in rows
    }


def _write_file(path: Path, fit: Fit) -> None:
    name, record = path.stem, fit.record
    if name in record.tables:
        write_columns(
            path, {key: fit.tables.get(name, {}).get(key, []) for key in record.tables[name].columns}
        )
    elif name in MATRICES:
        matrix = fit.matrices.get(name, {})
        _write_numbers(path, list(matrix), matrix)
    elif name == "summary":
        _write_numbers(path, SUMMARY_COLUMNS[record.method], fit.summary)
    elif name == "mcse":
        _write_numbers(path, MCSE_COLUMNS[record.method], fit.mcse)
    elif name == "plots":
        write_json(path, [panel.model_dump(mode="json") for panel in fit.panels])
    elif name == "fit":
        write_json(path, record.model_dump(mode="json"))
    else:
        write_arrays(path, fit.arrays.get(name, {}))


def save_fit(folder: Path, fit: Fit) -> None:
    """A fit with no estimate leaves the same files, with no rows. Those of an earlier model go."""
    for name in POSSIBLE_FILES - set(fit.record.files):
        (folder / name).unlink(missing_ok=True)
    # fit.json is the first of them, and is written last, so that it stands for a whole result.
    try:
        for name in reversed(fit.record.files):
            _write_file(folder / name, fit)
    except OSError:
        # Snakemake would remove only the files that the rule names, and leave the model's own, new or old.
        for name in fit.record.files:
            (folder / name).unlink(missing_ok=True)
        raise


def _load(folder: Path) -> tuple[FitRecord, bool]:
    """The record in today's format, and whether it was stored in format 1."""
    stored = read_json(folder / "fit.json")
    if stored["format"] > FORMAT:
        raise InputError(Note("result-later-format", folder=folder, format=stored["format"]))
    if stored["format"] == 1:
        from sobrevida.results import format1  # only an older result pays for parsing its formula

        return format1.migrated_record(stored, _read_numbers(folder / "summary.csv")), True
    record = FitRecord.model_validate(stored)
    if "covariates" not in stored:
        from sobrevida.results import format1

        record = format1.reworded(record, _read_numbers(folder / "summary.csv"))
    return record, False


def load_record(folder: Path) -> FitRecord:
    return _load(folder)[0]


def load_fit(folder: Path) -> Fit:
    record, is_format1 = _load(folder)
    fit = Fit(record, _read_numbers(folder / "summary.csv"))
    if "mcse.csv" in record.files:
        fit.mcse = _read_numbers(folder / "mcse.csv")
    if "plots.json" in record.files:
        fit.panels = [Panel.model_validate(panel) for panel in read_json(folder / "plots.json")]
    if is_format1:
        from sobrevida.results import format1

        fit.panels = format1.migrated_panels(record, fit.panels)
    fit.matrices = {
        name: _read_numbers(folder / f"{name}.csv") for name in MATRICES if f"{name}.csv" in record.files
    }
    return fit


def load_columns(folder: Path, name: str) -> dict[str, Any]:
    """One of the record's tables, with all but its text as numbers."""
    columns = load_record(folder).tables[name].columns
    return read_columns(folder / f"{name}.csv", [key for key, kind in columns.items() if kind == "text"])


def load_result_table(folder: Path, name: str) -> list[dict[str, Any]]:
    columns = load_columns(folder, name)
    return [
        dict(zip(columns, row, strict=True))
        for row in zip(*(values.tolist() for values in columns.values()), strict=True)
    ]


def load_draws(folder: Path) -> Draws:
    """By name. `quantities.keyed_by_quantity` gives them as a model takes them."""
    return read_arrays(folder / "draws.npz")
