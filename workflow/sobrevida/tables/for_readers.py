"""The tables of an analysis that go into a paper as they are, in the order in which they are read."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from sobrevida.data.table import find_column
from sobrevida.models.curves.keys import KaplanMeier
from sobrevida.models.interface import model_of
from sobrevida.models.shared.effects import Counts
from sobrevida.results.fit import Fit, load_columns
from sobrevida.results.study import StudyResults
from sobrevida.study.study import Study
from sobrevida.tables.curve_tables import (
    LOG_RANK,
    GroupCounts,
    across_the_page,
    curves_table,
    log_rank_table,
    stored_counts,
)
from sobrevida.tables.estimate_tables import KINDS, dealt, estimates_table
from sobrevida.tables.first_rows import length_of, model_table, predictions_table
from sobrevida.tables.fit_words import caption_words, keys_of
from sobrevida.tables.hypothesis_tables import evidence_table, tests_table
from sobrevida.tables.reader_table import ReaderTable
from sobrevida.tables.regression_table import regression_table
from sobrevida.tables.sample_counts import Description, describe_sample
from sobrevida.tables.sample_table import sample_table
from sobrevida.tables.sheet import Sheet
from sobrevida.wording.audience import using


def stem_of(kind: str, name: str) -> str:
    """A kind has no underscore, so no two tables can have one stem. Users' tables cannot start so."""
    return f"fit_{kind}_{name}"


def _kind_of_own(stem: str) -> str:
    return stem if stem == LOG_RANK else "model-" + stem.replace("_", "-")


def saved_stems(results: StudyResults, name: str) -> list[str]:
    """Of the tables that were saved for an analysis, in their order. It spares a later job the sample."""
    own = map(_kind_of_own, results.fits[name].record.tables)
    kinds = ("sample", "effects", "curves", *KINDS, *own, "tests", "evidence", "predictions")
    stems = (stem_of(kind, name) for kind in kinds)
    return [stem for stem in stems if (results.folder.tables / f"{stem}.tex").is_file()]


def with_reader_files(study: Study) -> list[str]:
    """The analyses whose tables get files. A publication's fits only support its own tables."""
    return [] if study.replication else list(study.analyses)


def _fit_tables(fit: Fit, title: str, counts: GroupCounts) -> Iterator[tuple[str, ReaderTable]]:
    """Each with its kind."""
    record = fit.record
    if keys_of(record) is None:
        return
    if record.covariates:
        yield "effects", regression_table(record, title, counts.counted)
    shown = across_the_page(record) if keys_of(record) is KaplanMeier else []
    if shown:
        yield "curves", curves_table(fit, title, shown, counts)
    for kind, quantities in dealt(fit).items():
        if others := [quantity for quantity in quantities if quantity not in shown]:
            yield kind, estimates_table(fit, title, kind, others)
    own = [
        stem for stem, table in record.tables.items() if table.shown and length_of(fit.tables.get(stem, {}))
    ]
    for stem in own:
        table = log_rank_table(fit, title, counts) if stem == LOG_RANK else model_table(fit, title, stem)
        yield _kind_of_own(stem), table
    # The log-rank table gives its own test.
    if record.tests.keys() - ({LOG_RANK} & set(own)):
        yield "tests", tests_table(record, title)
    if record.evidence:
        yield "evidence", evidence_table(record, title)


def fit_sheets(fit: Fit, title: str = "") -> list[Sheet]:
    """In the vocabulary that is in use. A model's own tables are among them if `fit.tables` has them."""
    return [table.sheet for _, table in _fit_tables(fit, title, stored_counts(fit))]


class _Described(NamedTuple):
    """An analysis's sample, with what tells it from another."""

    dataset: str
    rows: bytes
    description: Description

    def says_all_of(self, other: "_Described") -> bool:
        mine, its = self.description, other.description
        if (self.dataset, self.rows) != (other.dataset, other.rows) or its.column not in (mine.column, None):
            return False
        for label, group in its.groups.items():
            own = mine.groups.get(label)
            if own is None or (own.counts, own.time_at_risk) != (group.counts, group.time_at_risk):
                return False
            if not (
                group.causes.keys() <= own.causes.keys()
                and group.covariates.items() <= own.covariates.items()
            ):
                return False
        return True


class ReaderTables:
    """Of one study. Each sample is described once, under the first analysis that has it."""

    def __init__(self, results: StudyResults) -> None:
        self._results = results
        self._samples: dict[str, _Described | None] = {}

    def _sample(self, name: str) -> _Described | None:
        """A publication has its own tables of its data."""
        results = self._results
        if name not in self._samples:
            analysis, found = results.study.analyses[name], None
            if (table := results.data[analysis.dataset]) and not results.study.replication:
                sample = model_of(analysis).prepare(analysis, table)
                # What the study draws its curves by is what it compares.
                compared = [
                    find_column(table.source, table.columns, other.curves_by)
                    for other in results.study.analyses.values()
                    if other.curves_by and other.dataset == analysis.dataset
                ]
                description = describe_sample(analysis, table, sample, compared)
                found = _Described(analysis.dataset, sample.units.tobytes(), description)
            self._samples[name] = found
        return self._samples[name]

    def sample_shown_under(self, name: str) -> str | None:
        """The analysis whose table describes this one's sample: itself, or an earlier one."""
        analyses = self._results.study.analyses
        if name not in analyses or (own := self._sample(name)) is None:
            return None
        rivals = (other for other, analysis in analyses.items() if analysis.dataset == own.dataset)
        return next(other for other in rivals if (found := self._sample(other)) and found.says_all_of(own))

    def _counts(self, name: str, fit: Fit) -> GroupCounts:
        if (sample := self._sample(name)) is None or not sample.description.is_of_times:
            return stored_counts(fit)
        groups = sample.description.groups
        counted = "lifetimes" if any("lifetimes" in group.counts for group in groups.values()) else "units"
        counts = {
            label: Counts(units=one.counts[counted], events=one.counts["events"])
            for label, one in groups.items()
        }
        return GroupCounts(counts, counted)

    def of(self, name: str) -> dict[str, ReaderTable]:
        """By the stem of each one's files. A simulation or a calculation has only its summary."""
        results, study = self._results, self._results.study
        if name not in study.analyses:
            return {}
        fit, title, folder = results.fits[name], study.titles.get(name, ""), results.folder.analysis(name)
        own = {stem: load_columns(folder, stem) for stem, table in fit.record.tables.items() if table.shown}
        fit, tables = replace(fit, tables=own), {}
        with using(caption_words(results, name)):
            if self.sample_shown_under(name) == name and (sample := self._sample(name)):
                tables["sample"] = sample_table(sample.description)
            tables.update(_fit_tables(fit, title, self._counts(name, fit)))
            if name in study.predicting:
                tables["predictions"] = predictions_table(results, name, title)
        return {stem_of(kind, name): table for kind, table in tables.items()}

    def sheets(self, name: str) -> dict[str, Sheet]:
        return {stem: table.sheet for stem, table in self.of(name).items()}
