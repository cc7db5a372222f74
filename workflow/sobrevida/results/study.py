"""All the fits of one study, read from its folder."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from sobrevida.data.sample import Sample
from sobrevida.data.table import Table, load_table
from sobrevida.layout import StudyFolder
from sobrevida.maths.arrays import Draws
from sobrevida.models.interface import model_of
from sobrevida.notes import Note, sentences
from sobrevida.results.fit import Fit, load_draws, load_fit
from sobrevida.results.ordinates import UnitOrdinate, load_ordinates
from sobrevida.results.vocabulary import data_vocabulary, fit_vocabulary
from sobrevida.study.study import Study
from sobrevida.wording.catalogue import say
from sobrevida.wording.vocabulary import Vocabulary


def findings_files(study: Study, folder: StudyFolder) -> list[Path]:
    """The comparisons, the ledger, the conclusions and the account, where the study has them."""
    files = [folder.comparisons] if study.comparisons else []
    if study.replication:
        files += [folder.ledger, folder.conclusions, folder.account]
    return files


@dataclass(frozen=True)
class StudyResults:
    study: Study
    folder: StudyFolder

    @property
    def name(self) -> str:
        return self.folder.root.name

    @cached_property
    def fits(self) -> dict[str, Fit]:
        return {name: load_fit(self.folder.analysis(name)) for name in self.study.methods}

    @cached_property
    def data(self) -> dict[str, Table | None]:
        """Each data set as it was read, or None if its file is absent."""
        return {name: load_table(self.folder.prepared(name)) for name in self.study.datasets}

    @cached_property
    def data_vocabularies(self) -> dict[str, Vocabulary]:
        return {name: data_vocabulary(table) for name, table in self.data.items()}

    @cached_property
    def vocabularies(self) -> dict[str, Vocabulary]:
        """The reader's words for each analysis, simulation and calculation."""
        of_data = {name: self.data_vocabularies[one.dataset] for name, one in self.study.analyses.items()}
        return {
            name: fit_vocabulary(of_data.get(name, Vocabulary()), fit.record, self.study.symbols, fit.summary)
            for name, fit in self.fits.items()
        }

    def draws(self, name: str) -> Draws:
        return load_draws(self.folder.analysis(name))

    def sample(self, name: str) -> Sample:
        """What an analysis was fitted to."""
        analysis = self.study.analyses[name]
        table = self.data[analysis.dataset]
        assert table is not None
        return model_of(analysis).prepare(analysis, table)

    def unusable(self, names: Iterable[str]) -> list[Note]:
        """A note for each of these results whose status is not `ok`."""
        statuses = {name: self.fits[name].record.status for name in names}
        return [
            Note("common-status-of", name=name, status=status)
            for name, status in statuses.items()
            if status != "ok"
        ]

    def not_sound(self, names: Iterable[str]) -> str:
        """For users' recipes: the same in English, and empty if all can be used."""
        return say(sentences(self.unusable(names)))

    @cached_property
    def ordinates(self) -> dict[str, list[UnitOrdinate]]:
        """Empty for a fit whose status is not `ok`."""
        return {name: load_ordinates(self.folder.analysis(name)) for name in self.study.cross_validated}
