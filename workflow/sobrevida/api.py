"""The Python interface: fit an analysis to a data frame, or load a finished one. Rules run the same code."""

import os
import warnings
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from sobrevida.data.frames import frame_cells
from sobrevida.data.lifetimes import lifetimes_of
from sobrevida.engines.opening import provide_program
from sobrevida.errors import InputError, suggestion
from sobrevida.fitting.bayes import fit_bayes
from sobrevida.fitting.mle import fit_mle
from sobrevida.fitting.sampling import Sampling
from sobrevida.fitting.seeds import derive_seed
from sobrevida.maths.arrays import Draws
from sobrevida.models.interface import checked_sample
from sobrevida.report.reading import reading
from sobrevida.results.fit import (
    FILES,
    SUMMARY_COLUMNS,
    TABLE_COLUMNS,
    Fit,
    load_columns,
    load_draws,
    load_fit,
)
from sobrevida.study.analysis import Parametric
from sobrevida.study.base import Problem
from sobrevida.study.dataset import Dataset
from sobrevida.study.loading import validated
from sobrevida.study.registry import Analysis
from sobrevida.study.settings import load_settings

if TYPE_CHECKING:
    from matplotlib.figure import Figure

__all__ = ["InputError", "Result", "fit", "load"]
SOURCE = "the data frame"
WHOLE_NUMBERS = ("n", "n_risk", "n_event", "observed", "unit", "count", "replicate")


@dataclass(frozen=True)
class Result:
    """One analysis's results, with the content of the files that a run writes for it."""

    _fit: Fit

    @property
    def status(self) -> str:
        return self._fit.record.status

    @property
    def warnings(self) -> list[str]:
        return self._fit.record.warnings

    @property
    def record(self) -> dict[str, Any]:
        """As in fit.json."""
        return self._fit.record.model_dump(mode="json")

    @property
    def summary(self) -> pd.DataFrame:
        """As in summary.csv, indexed by quantity."""
        columns = list(SUMMARY_COLUMNS[self._fit.record.method])
        return pd.DataFrame.from_dict(self._fit.summary, orient="index", columns=columns).rename_axis(
            "quantity"
        )

    @property
    def draws(self) -> Draws:
        """By quantity, each with the axes (chain, draw). Empty unless the fit is Bayesian."""
        return self._fit.arrays.get("draws", {})

    def table(self, name: str) -> pd.DataFrame:
        """One of the fit's other CSV files, by its stem: such as `curve`, `residuals` or `covariance`."""
        if name in self._fit.matrices:
            return pd.DataFrame(self._fit.matrices[name])
        if name not in self._fit.tables:
            raise KeyError(
                f"This result has no '{name}'. {suggestion(name, [*self._fit.tables, *self._fit.matrices])}"
            )
        frame = pd.DataFrame(self._fit.tables[name], columns=list(TABLE_COLUMNS[name]))
        return frame.astype({key: int for key in WHOLE_NUMBERS if key in frame})

    def figure(self) -> "Figure":
        """The figure that the report shows for it."""
        from sobrevida.figures.canvas import house_style, notice
        from sobrevida.figures.drawing import fit_figure

        title, drawn = (
            self._fit.record.analysis.get("model", ""),
            self._fit.panels or "curve" in self._fit.tables,
        )
        with house_style():
            if self.status == "ok" and drawn:
                return fit_figure(title, self._fit)
            return notice(
                title, " ".join([f"There is no figure. The status is {self.status}.", *self.warnings[:1]])
            )

    def __repr__(self) -> str:
        table = [
            self.summary.loc[self._fit.shared].to_string(float_format="{:.4g}".format, na_rep="")
        ] * bool(self._fit.summary)
        return "\n".join(
            [
                f"status: {self.status}",
                *(f"warning: {text}" for text in self.warnings),
                *reading(self._fit),
                *table,
            ]
        )


def _as_written(value: Any) -> Any:
    """As a study file gives it, where every single value is text."""
    if isinstance(value, dict):
        return {str(key): _as_written(item) for key, item in value.items()}
    if isinstance(value, list | tuple | range | np.ndarray | pd.Series):
        return [_as_written(item) for item in value]
    return None if value is None else str(value)


def _announced(found: Fit) -> Result:
    if found.record.whole_status != "ok":
        warnings.warn(
            f"The status is {found.record.whole_status}. {' '.join(found.record.warnings)}", stacklevel=3
        )
    return Result(found)


def fit(
    data: pd.DataFrame, *, engine: str = "cmdstan", seed: int = 1, name: str = "fit", **keys: Any
) -> Result:
    """Fit one analysis. `keys` are those of a data set and of an analysis in a study file, such as `time`,
    `event`, `model` and `formula`. The same `seed` and `name` give the same draws as a run does."""
    if not isinstance(data, pd.DataFrame):
        raise InputError("The data should be a pandas DataFrame. For a file, use 'sobrevida init'.")
    given = _as_written(keys)
    dataset = validated(
        Dataset, {key: given.pop(key) for key in keys if key in Dataset.model_fields} | {"path": SOURCE}
    )
    analysis = validated(Analysis, given | {"dataset": "data"})
    settings = load_settings({"studies": name, "seed": seed, "engine": engine})
    try:
        sample, _ = checked_sample(
            analysis, lifetimes_of(dataset, SOURCE, frame_cells(data, SOURCE, "", dataset.decimal))
        )
    except Problem as problem:
        raise InputError(f"{'.'.join(map(str, problem.location))}: {problem}".removeprefix(": ")) from None
    if not isinstance(analysis, Parametric) or analysis.method == "mle":
        return _announced(fit_mle(analysis, sample))
    if analysis.alternative_priors:
        raise InputError("alternative_priors: here, call fit once for each of the priors.")
    cores = os.cpu_count() or 1
    program = provide_program(analysis.program, settings, cores)
    found = fit_bayes(
        analysis, sample, Sampling(program, analysis.sampler, derive_seed(settings.seed, name), cores)
    )
    found.record.engine = settings.engine
    return _announced(found)


def load(folder: str | os.PathLike[str]) -> Result:
    """A finished analysis, from its folder: `results/<study>/<analysis>`."""
    path = Path(folder).expanduser()
    if not (path / "fit.json").is_file():
        inside = [str(file.parent) for file in sorted(path.glob("*/fit.json"))]
        raise InputError(
            f"{path} is not the folder of a finished analysis." + f" {suggestion('', inside)}" * bool(inside)
        )
    found = load_fit(path)
    own = FILES[found.record.kind]
    found.tables = {name: load_columns(path, name) for name in TABLE_COLUMNS if f"{name}.csv" in own}
    found.arrays = {"draws": load_draws(path)} if "draws.npz" in own else {}
    return _announced(found)
