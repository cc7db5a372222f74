"""A finished fit, and its files."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel

from sobrevida.errors import InputError
from sobrevida.files import (
    Cell,
    number,
    read_arrays,
    read_csv,
    read_json,
    write_arrays,
    write_csv,
    write_json,
)
from sobrevida.maths.arrays import Draws

FORMAT = 1
Status = Literal["ok", "no_estimate", "no_data", "unreliable"]
# Numbers by quantity, then by statistic. NaN stands for one that does not exist.
Numbers = dict[str, dict[str, float]]

SUMMARY_COLUMNS = {
    "mle": ("estimate", "se", "lower", "upper", "p_value"),
    "bayes": ("mean", "sd", "median", "lower", "upper", "mcse", "rhat", "ess_bulk", "ess_tail"),
}
MCSE_COLUMNS = ("mean", "sd", "median", "lower", "upper")
MATRICES = ("covariance", "information")
FILES = {
    "mle": ("fit.json", "summary.csv", "covariance.csv", "information.csv"),
    "bayes": ("fit.json", "summary.csv", "mcse.csv", "draws.npz", "sampler.npz"),
}


class ChiSquareTest(BaseModel):
    statistic: float
    df: int
    p_value: float


class PriorRecord(BaseModel):
    distribution: str
    default: bool
    applies_to: str
    # Its central 95%; for a positive parameter, after truncation at zero. None where a limit overflows.
    lower: float | None
    upper: float | None
    in_words: str


class Attempt(BaseModel):
    """One run of the sampler. A diagnostic is None if it could not be computed."""

    sampler: dict[str, int | float]
    seed: int
    max_rhat: float | None = None
    min_ess_bulk: float | None = None
    min_ess_tail: float | None = None
    divergences: int | None = None
    treedepth_hits: int | None = None
    min_ebfmi: float | None = None
    failures: list[str] = []


class FitRecord(BaseModel):
    """The content of fit.json."""

    format: int = FORMAT
    status: Status
    warnings: list[str] = []
    method: Literal["mle", "bayes"]
    description: str
    analysis: dict[str, Any]
    n: int | None = None
    n_dropped: int | None = None
    events: int | None = None
    loglik: float | None = None
    n_parameters: int | None = None
    aic: float | None = None
    bic: float | None = None
    tests: dict[str, ChiSquareTest] = {}
    priors: dict[str, PriorRecord] = {}
    # The quantities that belong to single units, which reports fold away.
    unit_effects: list[str] = []
    attempts: list[Attempt] = []
    seed: int | None = None
    engine: str | None = None
    versions: dict[str, str] = {}
    input_checksum: str | None = None


@dataclass
class Fit:
    record: FitRecord
    summary: Numbers = field(default_factory=dict)
    mcse: Numbers = field(default_factory=dict)
    matrices: dict[str, Numbers] = field(default_factory=dict)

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


def save_fit(folder: Path, fit: Fit, draws: Draws | None = None, sampler: Draws | None = None) -> None:
    """A fit with no estimate leaves the same files, with no rows."""
    method = fit.record.method
    _write_numbers(folder / "summary.csv", SUMMARY_COLUMNS[method], fit.summary)
    if method == "bayes":
        _write_numbers(folder / "mcse.csv", MCSE_COLUMNS, fit.mcse)
        write_arrays(folder / "draws.npz", draws or {})
        write_arrays(folder / "sampler.npz", sampler or {})
    else:
        for name in MATRICES:
            matrix = fit.matrices.get(name, {})
            _write_numbers(folder / f"{name}.csv", list(matrix), matrix)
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
    if fit.record.method == "bayes":
        fit.mcse = _read_numbers(folder / "mcse.csv")
    else:
        fit.matrices = {name: _read_numbers(folder / f"{name}.csv") for name in MATRICES}
    return fit


def load_draws(folder: Path) -> Draws:
    return read_arrays(folder / "draws.npz")
