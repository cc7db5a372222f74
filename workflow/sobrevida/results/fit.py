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
from sobrevida.results import ordinates
from sobrevida.results.record import FORMAT, FitRecord

# Numbers by quantity, then by statistic. NaN stands for one that does not exist.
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
MATRICES = ("covariance", "information")
TABLE_COLUMNS = {
    "curve": ("group", "time", "n_risk", "n_event", "survival", "se", "lower", "upper"),
    "hazard": ("group", "time", "cumulative_hazard", "se", "lower", "upper"),
    "at_risk": ("group", "time", "n_risk"),
    "logrank": ("group", "n", "observed", "expected", "oe2_over_e", "oe2_over_v"),
    "baseline": ("time", "n_risk", "n_event", "cumulative_hazard", "cumulative_hazard_at_means"),
    "residuals": ("unit", "lower", "upper", "entry", "count"),
    "replicates": ("n", "replicate", "quantity", "estimate", "lower", "upper", "status", "reason"),
}
_TEXT_COLUMNS = ("group", "quantity", "status", "reason")
_OWN_FILES = {
    "mle": ("covariance.csv", "information.csv", "residuals.csv", "plots.json"),
    "bayes": ("mcse.csv", "draws.npz", "sampler.npz", "residuals.csv", "plots.json"),
    "cox": ("covariance.csv", "information.csv", "baseline.csv", "plots.json"),
    "curves": ("curve.csv", "hazard.csv", "at_risk.csv", "logrank.csv"),
    "calculation": ("plots.json",),
    "simulation": ("mcse.csv", "replicates.csv", "plots.json"),
}
FILES = {kind: ("fit.json", "summary.csv", *names) for kind, names in _OWN_FILES.items()}
# What later jobs make from a fit, and a new fit outdates.
_LATER_FILES = (ordinates.FILE, "diagnostics.png", "diagnostics.pdf")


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


def _write_own(path: Path, fit: Fit) -> None:
    name = path.stem
    if name in TABLE_COLUMNS:
        write_columns(path, {key: fit.tables.get(name, {}).get(key, []) for key in TABLE_COLUMNS[name]})
    elif name in MATRICES:
        matrix = fit.matrices.get(name, {})
        _write_numbers(path, list(matrix), matrix)
    elif name == "mcse":
        _write_numbers(path, MCSE_COLUMNS[fit.record.method], fit.mcse)
    elif name == "plots":
        write_json(path, [panel.model_dump() for panel in fit.panels])
    else:
        write_arrays(path, fit.arrays.get(name, {}))


def save_fit(folder: Path, fit: Fit) -> None:
    """A fit with no estimate leaves the same files, with no rows. Those of an earlier model go."""
    own = _OWN_FILES[fit.record.kind]
    for name in {*_LATER_FILES, *(name for names in _OWN_FILES.values() for name in names)} - set(own):
        (folder / name).unlink(missing_ok=True)
    for name in own:
        _write_own(folder / name, fit)
    _write_numbers(folder / "summary.csv", SUMMARY_COLUMNS[fit.record.method], fit.summary)
    write_json(folder / "fit.json", fit.record.model_dump(mode="json"))


def load_record(folder: Path) -> FitRecord:
    stored = read_json(folder / "fit.json")
    if stored["format"] > FORMAT:
        raise InputError(
            f"{folder} was written by a later sobrevida (format {stored['format']}). Upgrade to read it."
        )
    return FitRecord.model_validate(stored)


def load_fit(folder: Path) -> Fit:
    fit = Fit(load_record(folder), _read_numbers(folder / "summary.csv"))
    own = _OWN_FILES[fit.record.kind]
    if "mcse.csv" in own:
        fit.mcse = _read_numbers(folder / "mcse.csv")
    if "plots.json" in own:
        fit.panels = [Panel.model_validate(panel) for panel in read_json(folder / "plots.json")]
    fit.matrices = {name: _read_numbers(folder / f"{name}.csv") for name in MATRICES if f"{name}.csv" in own}
    return fit


def load_columns(folder: Path, name: str) -> dict[str, Any]:
    """One of TABLE_COLUMNS, with all but labels as numbers."""
    return read_columns(folder / f"{name}.csv", _TEXT_COLUMNS)


def load_result_table(folder: Path, name: str) -> list[dict[str, Any]]:
    columns = load_columns(folder, name)
    return [
        dict(zip(columns, row, strict=True))
        for row in zip(*(values.tolist() for values in columns.values()), strict=True)
    ]


def load_draws(folder: Path) -> Draws:
    return read_arrays(folder / "draws.npz")
