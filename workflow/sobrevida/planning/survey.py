"""What is out of place in a results folder. Finding that out changes nothing."""

from collections.abc import Iterator, Mapping
from pathlib import Path

from sobrevida.files import files_in
from sobrevida.jobs.receipts import UNKNOWN, Receipt, receipt_of
from sobrevida.jobs.users_files import TIME_STAMP
from sobrevida.layout import Key, ResultsFolder, study_of
from sobrevida.notes import Note
from sobrevida.planning import first_release
from sobrevida.planning.freshness import Freshness, State
from sobrevida.planning.graph import TOOLS, Job
from sobrevida.planning.locating import LocatedStudy
from sobrevida.planning.ownership import is_ours, receipts_in
from sobrevida.replication.stored_notes import notes_file
from sobrevida.results.fit import POSSIBLE_FILES
from sobrevida.study.study import RESERVED_PREFIXES, TWIN_SUFFIX, Study

# Each table and each figure is written in two formats.
_TWINS = {".csv": ".tex", ".tex": ".csv", ".png": ".pdf", ".pdf": ".png"}
LEDGER: Key = ("gather_ledger",)


def _looks_like_ours(exhibit: Path, study: Study) -> bool:
    has_twin = exhibit.suffix in _TWINS and exhibit.with_suffix(_TWINS[exhibit.suffix]).is_file()
    is_declared = exhibit.stem.removesuffix(TWIN_SUFFIX) in {*study.tables, *study.figures}
    return has_twin and (is_declared or exhibit.name.startswith(RESERVED_PREFIXES))


def _headings(paths: list[Path], results: ResultsFolder) -> list[str]:
    """For a reader: a whole analysis by its folder, and none of the workflow's own files."""
    folders = {path.parent for path in paths if path.name == "fit.json"}
    shown = ((path.parent if path.parent in folders else path).relative_to(results.root) for path in paths)
    return sorted({path.as_posix() for path in shown if not any(part[0] == "_" for part in path.parts)})


class Survey:
    def __init__(
        self,
        studies: Mapping[str, LocatedStudy],
        jobs: Mapping[Key, Job],
        results: ResultsFolder,
        freshness: Freshness,
    ) -> None:
        self.studies, self.jobs, self.results, self.freshness = studies, jobs, results, freshness
        # The studies whose results have no receipts.
        self.unrecorded = [name for name in studies if first_release.wrote(results.study(name))]
        receipts = list(self._receipts())
        self.claimed = {results.root / name for receipt in receipts for name in receipt.files}
        self.leaving = [receipt for receipt in receipts if self._has_no_place(receipt.key)]
        self._staying = [receipt for receipt in receipts if not self._has_no_place(receipt.key)]
        # Results that are no longer asked for; and files with a result's name that no job wrote.
        self.unnamed = list(self._unnamed_files())
        self.strange = [*self._edited_files(), *self._stray_files()]

    def _receipts(self) -> Iterator[Receipt]:
        for name in self.studies:
            yield from receipts_in(self.results.study(name))
        keys = {key for key in self.jobs if study_of(key) is None}
        if is_ours(self.results.ledger):
            keys.add(LEDGER)
        yield from filter(None, (receipt_of(self.results, key) for key in sorted(keys)))

    def _has_no_place(self, key: Key) -> bool:
        if key not in self.jobs or key in self.freshness.shelved:
            return True
        # A fit whose private data are missing here would give way to a note that they are.
        order = self.jobs[key].order
        if "if_absent" not in order.details:
            return False
        return first_release.status_in(order.analysis_folder / "fit.json") not in (None, "no_data")

    def _unnamed_files(self) -> Iterator[Path]:
        results = self.results
        # Two receipts name one file only if one folder of results has been copied over another.
        staying = {name: recorded for receipt in self._staying for name, recorded in receipt.files.items()}
        for receipt in (receipt for receipt in self.leaving if receipt.key[0] != "prepare_data"):
            for name in receipt.files:
                path = results.root / name
                if path.is_file() and not (name in staying and self.freshness.is_intact(path, staying[name])):
                    yield path
        if LEDGER not in self.jobs and is_ours(results.ledger):
            yield from filter(Path.is_file, (results.ledger, notes_file(results.ledger)))
        for name in self.unrecorded:
            yield from first_release.leftovers(self.studies[name], self.jobs, results)

    def _edited_files(self) -> Iterator[Path]:
        for receipt in self._staying:
            if self.freshness.states[receipt.key] is State.DUE and receipt.key[0] not in TOOLS:
                for name, recorded in receipt.files.items():
                    path = self.results.root / name
                    if recorded != UNKNOWN and self.freshness.checksum(path) not in (None, recorded):
                        yield path

    def _stray_files(self) -> Iterator[Path]:
        """They have a result's name, and would be taken for one."""
        for name in sorted(self.unrecorded):  # the release that wrote no receipts wrote neither of these
            folder = self.results.study(name)
            yield from filter(Path.is_file, (folder.latex_document, folder.account))
        for name in sorted(self.studies.keys() - self.unrecorded):
            folder, study = self.results.study(name), self.studies[name].study
            beside_fits = (path for one in study.methods for path in folder.analysis(one).glob("*"))
            paths = [path for path in beside_fits if path.name in POSSIBLE_FILES]
            for exhibits in filter(self.listed_in, folder.exhibits):
                paths += [path for path in exhibits.glob("*") if _looks_like_ours(path, study)]
            yield from (path for path in paths if path not in self.claimed)

    def listed_in(self, exhibits: Path) -> list[Path]:
        """The folder's files that a receipt names. There are none if its job was killed."""
        return [path for path in self.claimed if path.parent == exhibits]

    def users_files_in(self, exhibits: Path) -> list[Path]:
        study = self.studies[exhibits.parent.name].study
        ours = self.listed_in(exhibits) or [one for one in exhibits.glob("*") if _looks_like_ours(one, study)]
        return sorted(set(files_in(exhibits)) - {*ours, exhibits / TIME_STAMP})

    def notes(self, shelf: Path, done: bool) -> Iterator[Note]:
        returning = [path for key in self.freshness.shelved for path in self.jobs[key].order.files]
        if names := _headings(self.unnamed, self.results):
            yield Note("run-set-aside", names=names, folder=shelf, done=done)
        if names := _headings(self.strange, self.results):
            yield Note("run-set-aside-strange", names=names, folder=shelf, done=done)
        if names := _headings(returning, self.results):
            yield Note("run-brought-back", names=names, folder=self.results.removed, done=done)
