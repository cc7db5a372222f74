"""The Python interface: fit an analysis to a data frame, or load a finished one. Rules run the same code."""

import os
import warnings
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd
from threadpoolctl import threadpool_limits

from sobrevida.data.frames import frame_cells, without_totals
from sobrevida.data.lifetimes import lifetimes_of
from sobrevida.data.new_rows import NewRows
from sobrevida.data.sample import Sample
from sobrevida.data.table import load_table
from sobrevida.engines.opening import provide_program
from sobrevida.errors import InputError, suggestion
from sobrevida.fitting.bayes import fit_bayes
from sobrevida.fitting.cost import check_sampling_cost
from sobrevida.fitting.mle import fit_mle
from sobrevida.fitting.prediction import predict, uncertainty_of, why_no_predictions
from sobrevida.fitting.sampling import Sampling
from sobrevida.fitting.seeds import derive_seed
from sobrevida.layout import StudyFolder
from sobrevida.maths.arrays import Draws
from sobrevida.models.interface import checked_sample, model_of
from sobrevida.models.registry import Analysis
from sobrevida.notes import Note, sentences
from sobrevida.results.fit import SUMMARY_COLUMNS, Fit, load_columns, load_draws, load_fit
from sobrevida.results.fitted_sample import load_fitted_sample
from sobrevida.results.vocabulary import data_vocabulary, fit_vocabulary
from sobrevida.study.analysis import BaseAnalysis, Parametric, Times
from sobrevida.study.base import Problem, Record
from sobrevida.study.dataset import Dataset, FileOptions
from sobrevida.study.keywords import as_written
from sobrevida.study.loading import validated
from sobrevida.study.settings import load_settings
from sobrevida.wording.catalogue import say
from sobrevida.wording.vocabulary import Vocabulary

if TYPE_CHECKING:
    from matplotlib.figure import Figure

__all__ = ["InputError", "Result", "fit", "load"]


class _PredictionKeys(Record):
    at: Times


@dataclass(frozen=True)
class Result:
    """One analysis's results, with the content of the files that a run writes for it."""

    _fit: Fit
    # What was fitted, and to what; or the folder from which those can be rebuilt. Only `predict` needs it.
    _origin: tuple[BaseAnalysis, Sample] | Path
    # As it was given to `fit`. A folder has its own, with its prepared data.
    _time_unit: str = ""

    @property
    def status(self) -> str:
        return self._fit.record.status

    @property
    def warnings(self) -> list[str]:
        return self._fit.record.warnings

    @property
    def findings(self) -> list[str]:
        """What the fit shows, in the report's sentences. Empty unless the status is `ok`."""
        return [say(note) for note in self._fit.record.findings]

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
        tables, matrices = self._fit.tables, self._fit.matrices
        if name in matrices:
            return pd.DataFrame(matrices[name])
        if name not in tables:
            nearest = suggestion(name, [*tables, *matrices])
            raise KeyError(say(Note("python-no-such-table", name=name, suggestion=nearest)))
        columns = self._fit.record.tables[name].columns
        frame = pd.DataFrame(tables[name], columns=list(columns))
        return frame.astype({key: int for key, kind in columns.items() if kind == "count"})

    def predict(self, data: pd.DataFrame, at: float | Iterable[float] | None = None) -> pd.DataFrame:
        """Each row's median life, and its reliability at the times `at`, with limits, as in predictions.csv.

        `data` has the columns that the model uses, and the result has its index. The times are by default
        those at which the summary gives reliability.
        """
        if not isinstance(data, pd.DataFrame):
            raise InputError(Note("python-new-rows-not-a-frame"))
        if reason := why_no_predictions(self._fit):
            raise InputError(reason)
        if isinstance(self._origin, Path):
            analysis, sample = load_fitted_sample(self._origin, self._fit.record)
        else:
            analysis, sample = self._origin
        predictor = model_of(analysis).predictor(analysis, sample)
        asked = self._fit.record.analysis.get("at", []) if at is None else as_written({"at": at})["at"]
        times = validated(_PredictionKeys, {"at": asked}).at
        source = say(Note("python-new-rows"))
        new = NewRows(source, frame_cells(data, source, []), FileOptions())
        found = predict(predictor, uncertainty_of(analysis, sample, self._fit), new, times)
        for note in found.notes:
            warnings.warn(say(note), stacklevel=2)
        return pd.DataFrame(found.columns, index=data.index).drop(columns="row")

    def figure(self) -> "Figure":
        """The figure that the report shows for it."""
        from sobrevida.figures.drawing import result_figure
        from sobrevida.figures.source import Source

        fit, origin = self._fit, self._origin
        words = Vocabulary(time_unit=self._time_unit)
        if isinstance(origin, Path) and "dataset" in fit.record.analysis:
            prepared = StudyFolder(origin.parent).prepared(fit.record.analysis["dataset"])
            words = data_vocabulary(load_table(prepared) if prepared.is_file() else None)

        def sample() -> Sample:
            return (load_fitted_sample(origin, fit.record) if isinstance(origin, Path) else origin)[1]

        words = fit_vocabulary(words, fit.record, {})
        return result_figure(Source(fit, None, words, sample, fit.tables.__getitem__, lambda: self.draws))

    def __repr__(self) -> str:
        lines = [say(Note("python-status-line", status=self.status))]
        lines += [say(Note("python-warning-line", warning=note)) for note in self._fit.record.notes]
        lines += self.findings
        if self._fit.summary:
            lines.append(
                self.summary.loc[self._fit.shared].to_string(float_format="{:.4g}".format, na_rep="")
            )
        return "\n".join(lines)


def _warn_unless_sound(found: Fit) -> None:
    if (status := found.record.whole_status) != "ok":
        notes = [Note("python-status", status=status), *found.record.notes]
        warnings.warn(say(sentences(notes)), stacklevel=3)


def _sample_of(data: pd.DataFrame, dataset: Dataset, analysis: BaseAnalysis) -> Sample:
    cells = frame_cells(data, dataset.path, [], dataset.decimal or ".")
    table = lifetimes_of(dataset, dataset.path, cells if dataset.last_row else without_totals(data, cells))
    try:
        sample, quantities = checked_sample(analysis, table)
        check_sampling_cost(analysis, len(quantities))
        return sample
    except Problem as problem:
        if not problem.location:
            raise InputError(problem.note) from None
        key = ".".join(map(str, problem.location))
        raise InputError(Note("study-fault-of-key", key=key, fault=problem.note)) from None


def fit(
    data: pd.DataFrame, *, engine: str = "cmdstan", seed: int = 1, name: str = "fit", **keys: Any
) -> Result:
    """Fit one analysis. `keys` are those of a data set and of an analysis in a study file, such as `time`,
    `event`, `model` and `formula`. The same `seed` and `name` give the same draws as a run does."""
    if not isinstance(data, pd.DataFrame):
        raise InputError(Note("python-not-a-frame"))
    if "predict" in keys:
        raise InputError(Note("python-predict-is-a-method"))
    given = as_written(keys)
    of_dataset = {key: given.pop(key) for key in keys if key in Dataset.model_fields}
    dataset = validated(Dataset, of_dataset | {"path": say(Note("python-data-frame"))})
    analysis = validated(Analysis, given | {"dataset": "data"})
    settings = load_settings({"studies": name, "seed": seed, "engine": engine})
    sample = _sample_of(data, dataset, analysis)
    if isinstance(analysis, Parametric) and analysis.method == "bayes":
        if analysis.alternative_priors:
            raise InputError(Note("python-no-alternative-priors"))
        cores = os.cpu_count() or 1
        program = provide_program(analysis.program, settings, cores)
        sampling = Sampling(program, analysis.sampler, derive_seed(settings.seed, name), cores)
        found = fit_bayes(analysis, sample, sampling)
        found.record.engine = settings.engine
    else:
        # As in a run, whose digits it then has. More threads would only wait, and slow this one.
        with threadpool_limits(1, "blas"):
            found = fit_mle(analysis, sample)
    _warn_unless_sound(found)
    return Result(found, (analysis, sample), dataset.time_unit or "")


def load(folder: str | os.PathLike[str]) -> Result:
    """A finished analysis, from its folder: `results/<study>/<analysis>`."""
    path = Path(folder).expanduser()
    if not (path / "fit.json").is_file():
        notes = [Note("python-not-an-analysis", folder=path)]
        if inside := [str(file.parent) for file in sorted(path.glob("*/fit.json"))]:
            notes.append(suggestion("", inside))
        raise InputError(sentences(notes))
    found = load_fit(path)
    found.tables = {name: load_columns(path, name) for name in found.record.tables}
    if "draws.npz" in found.record.files:
        found.arrays = {"draws": load_draws(path)}
    _warn_unless_sound(found)
    return Result(found, path.resolve())
