"""The Python interface: fit an analysis to a data frame, or load a finished one. Rules run the same code."""

import os
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd
from threadpoolctl import threadpool_limits

from sobrevida.data.frames import frame_cells, without_totals
from sobrevida.data.lifetimes import lifetimes_of
from sobrevida.data.new_rows import NewRows
from sobrevida.data.sample import Sample
from sobrevida.engines.opening import provide_program
from sobrevida.errors import InputError, SobrevidaError, suggestion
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
from sobrevida.results.stored_audience import stored_language, stored_vocabulary
from sobrevida.results.vocabulary import data_vocabulary, fit_vocabulary
from sobrevida.study.analysis import BaseAnalysis, Parametric, Times
from sobrevida.study.base import Problem, Record
from sobrevida.study.dataset import Dataset, FileOptions
from sobrevida.study.keywords import as_written
from sobrevida.study.loading import validated
from sobrevida.study.settings import Settings, load_settings
from sobrevida.wording.audience import ENGLISH, LANGUAGES, Language, as_in_files, speaking, using
from sobrevida.wording.catalogue import say, say_as_in_files
from sobrevida.wording.vocabulary import Vocabulary

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from sobrevida.figures.source import Source

__all__ = ["InputError", "Result", "fit", "load"]
_FRAME = Note("python-data-frame")


class _PredictionKeys(Record):
    at: Times


class _LanguageKey(Record):
    language: Language


@contextmanager
def _in_language(language: Language) -> Iterator[None]:
    """An error is worded when it is shown, which is after the block, so it takes the language with it."""
    try:
        with speaking(validated(_LanguageKey, {"language": language}).language):
            yield
    except SobrevidaError as error:
        if language in LANGUAGES:
            error.language, error.note = language, _naming_the_frame(error.note)
        raise


def _naming_the_frame(value: Any) -> Any:
    """Notes name their source in words, and keep the English ones so that a record has one form."""
    if isinstance(value, Note):
        return value.with_values({name: _naming_the_frame(one) for name, one in value.values.items()})
    if isinstance(value, list):
        return list(map(_naming_the_frame, value))
    return _FRAME if isinstance(value, str) and value == say_as_in_files(_FRAME) else value


@dataclass(frozen=True)
class Result:
    """One analysis's results, with the content of the files that a run writes for it."""

    _fit: Fit
    # What was fitted, and to what; or the folder from which those can be rebuilt.
    _origin: tuple[BaseAnalysis, Sample] | Path
    # Of its sentences, its figures and its display.
    language: Language = ENGLISH
    # Those of the data that were given to `fit`. A folder has its own, with its prepared data.
    _data_words: Vocabulary | None = None

    @cached_property
    def _words(self) -> Vocabulary:
        of_data, record = self._data_words or Vocabulary(), self._fit.record
        if isinstance(self._origin, Path):
            of_data = stored_vocabulary(StudyFolder(self._origin.parent), record)
        return fit_vocabulary(of_data, record, {})

    @contextmanager
    def _for_reader(self) -> Iterator[None]:
        with _in_language(self.language), using(self._words):
            yield

    def _fitted(self) -> tuple[BaseAnalysis, Sample]:
        if isinstance(self._origin, Path):
            return load_fitted_sample(self._origin, self._fit.record)
        return self._origin

    def _warn_unless_ok(self) -> None:
        if (status := self._fit.record.whole_status) != "ok":
            with self._for_reader():
                text = " ".join([say(Note("python-status", status=status)), *self.warnings])
            warnings.warn(text, stacklevel=3)

    @property
    def status(self) -> str:
        return self._fit.record.status

    @property
    def warnings(self) -> list[str]:
        with self._for_reader():
            return [say(_naming_the_frame(note)) for note in self._fit.record.notes]

    @property
    def findings(self) -> list[str]:
        """What the fit shows, in the report's sentences, each with the doubts about it. Empty unless the
        status is `ok`."""
        with self._for_reader():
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
            with speaking(self.language):
                raise KeyError(say(Note("python-no-such-table", name=name, suggestion=nearest)))
        columns = self._fit.record.tables[name].columns
        frame = pd.DataFrame(tables[name], columns=list(columns))
        return frame.astype({key: int for key, kind in columns.items() if kind == "count"})

    def predict(self, data: pd.DataFrame, at: float | Iterable[float] | None = None) -> pd.DataFrame:
        """Each row's median life, and its reliability at the times `at`, with limits, as in predictions.csv.

        `data` has the columns that the model uses, and the result has its index. The times are by default
        those at which the summary gives reliability.
        """
        with _in_language(self.language):
            if not isinstance(data, pd.DataFrame):
                raise InputError(Note("python-new-rows-not-a-frame"))
            if reason := why_no_predictions(self._fit):
                raise InputError(reason)
            analysis, sample = self._fitted()
            predictor = model_of(analysis).predictor(analysis, sample)
            asked = self._fit.record.analysis.get("at", []) if at is None else as_written({"at": at})["at"]
            times = validated(_PredictionKeys, {"at": asked}).at
            source = say(Note("python-new-rows"))
            new = NewRows(source, frame_cells(data, source, []), FileOptions())
            found = predict(predictor, uncertainty_of(analysis, sample, self._fit), new, times)
            for note in found.notes:
                warnings.warn(say(note, self._words), stacklevel=2)
        return pd.DataFrame(found.columns, index=data.index).drop(columns="row")

    def _source(self) -> "Source":
        from sobrevida.figures.source import Source

        found, analysis = self._fit, None
        if not isinstance(self._origin, Path):
            analysis = self._origin[0]
        elif found.record.method in ("mle", "bayes"):
            with suppress(InputError):  # an earlier release's keys; its overview needs none
                analysis = validated(Analysis, found.record.analysis)
        return Source(
            found,
            analysis,
            self._words,
            read_sample=lambda: self._fitted()[1],
            read_table=found.tables.__getitem__,
            read_draws=lambda: self.draws,
        )

    @property
    def figures(self) -> list[str]:
        """The keys of its figures that stand alone, such as `forest`."""
        from sobrevida.figures.standalone import standalone_figures

        with self._for_reader():
            return [figure.key for figure in standalone_figures(self._source())]

    def figure(self, key: str | None = None) -> "Figure":
        """An overview of the fit, or one of `figures`."""
        from sobrevida.figures.drawing import result_figure

        with self._for_reader():
            return result_figure(self._source(), key)

    def __repr__(self) -> str:
        from sobrevida.notebook import as_text  # a fit that is never shown is spared the tables' imports

        with self._for_reader():
            return as_text(self._fit, self.warnings)

    def _repr_html_(self) -> str:
        from sobrevida.notebook import as_html

        with self._for_reader():
            return as_html(self._fit, self.warnings)


def _sample_of(data: pd.DataFrame, dataset: Dataset, analysis: BaseAnalysis) -> tuple[Sample, Vocabulary]:
    cells = frame_cells(data, dataset.path, [], dataset.decimal or ".")
    table = lifetimes_of(dataset, dataset.path, cells if dataset.last_row else without_totals(data, cells))
    try:
        sample, quantities = checked_sample(analysis, table)
        check_sampling_cost(analysis, len(quantities))
        return sample, data_vocabulary(table)
    except Problem as problem:
        if not problem.location:
            raise InputError(problem.note) from None
        key = ".".join(map(str, problem.location))
        raise InputError(Note("study-fault-of-key", key=key, fault=problem.note)) from None


def _fit_by_sampling(analysis: Parametric, sample: Sample, settings: Settings, name: str) -> Fit:
    if analysis.alternative_priors:
        raise InputError(Note("python-no-alternative-priors"))
    cores = os.cpu_count() or 1
    program = provide_program(analysis.program, settings, cores)
    sampling = Sampling(program, analysis.sampler, derive_seed(settings.seed, name), cores)
    with as_in_files():
        found = fit_bayes(analysis, sample, sampling)
    found.record.engine = settings.engine
    return found


def fit(
    data: pd.DataFrame,
    *,
    engine: str = "cmdstan",
    seed: int = 1,
    name: str = "fit",
    language: Language = ENGLISH,
    **keys: Any,
) -> Result:
    """Fit one analysis. `keys` are those of a data set and of an analysis in a study file, such as `time`,
    `event`, `model` and `formula`. The same `seed` and `name` give the same draws as a run does."""
    with _in_language(language):
        if not isinstance(data, pd.DataFrame):
            raise InputError(Note("python-not-a-frame"))
        if "predict" in keys:
            raise InputError(Note("python-predict-is-a-method"))
        given = as_written(keys)
        of_dataset = {key: given.pop(key) for key in keys if key in Dataset.model_fields}
        dataset = validated(Dataset, of_dataset | {"path": say_as_in_files(_FRAME)})
        analysis = validated(Analysis, given | {"dataset": "data"})
        settings = load_settings({"studies": name, "seed": seed, "engine": engine})
        sample, words = _sample_of(data, dataset, analysis)
        if isinstance(analysis, Parametric) and analysis.method == "bayes":
            found = _fit_by_sampling(analysis, sample, settings, name)
        else:
            # As in a run, whose digits it then has. More threads would only wait, and slow this one.
            with threadpool_limits(1, "blas"), as_in_files():
                found = fit_mle(analysis, sample)
    result = Result(found, (analysis, sample), language, words)
    result._warn_unless_ok()
    return result


def load(folder: str | os.PathLike[str], *, language: Language | None = None) -> Result:
    """A finished analysis, from its folder: `results/<study>/<analysis>`. By default it is in the language
    of its study's report."""
    path = Path(folder).expanduser()
    language = language or stored_language(StudyFolder(path.resolve().parent))
    with _in_language(language):
        if not (path / "fit.json").is_file():
            notes = [Note("python-not-an-analysis", folder=path)]
            if inside := [str(file.parent) for file in sorted(path.glob("*/fit.json"))]:
                notes.append(suggestion("", inside))
            raise InputError(sentences(notes))
        found = load_fit(path)
        found.tables = {name: load_columns(path, name) for name in found.record.tables}
        if "draws.npz" in found.record.files:
            found.arrays = {"draws": load_draws(path)}
    result = Result(found, path.resolve(), language)
    result._warn_unless_ok()
    return result
