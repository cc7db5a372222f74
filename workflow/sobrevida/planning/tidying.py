"""Before a run's jobs: leaves in the results folder only what they would write, and destroys no result."""

import shutil
from collections.abc import Iterator, Mapping
from pathlib import Path

from sobrevida.files import files_in, is_scratch, remove
from sobrevida.jobs.receipts import UNKNOWN, Receipt, receipt_of
from sobrevida.jobs.users_files import TIME_STAMP, keep
from sobrevida.layout import Key, ResultsFolder, StudyFolder, study_of
from sobrevida.notes import Note
from sobrevida.planning import first_release
from sobrevida.planning.freshness import Freshness, State
from sobrevida.planning.graph import TOOLS, Job
from sobrevida.planning.locating import LocatedStudy
from sobrevida.planning.ownership import is_ours, receipts_in
from sobrevida.planning.shelf import Shelf, bring_back
from sobrevida.replication.stored_notes import notes_file
from sobrevida.results.fit import POSSIBLE_FILES
from sobrevida.study.study import RESERVED_PREFIXES, TWIN_SUFFIX, Study

# Each table and each figure is written in two formats.
_TWINS = {".csv": ".tex", ".tex": ".csv", ".png": ".pdf", ".pdf": ".png"}
# The key of a study's stamp of having been checked, which lies among the orders.
CHECK = "check"
LEDGER: Key = ("gather_ledger",)


def _looks_like_ours(exhibit: Path, study: Study) -> bool:
    has_twin = exhibit.suffix in _TWINS and exhibit.with_suffix(_TWINS[exhibit.suffix]).is_file()
    is_declared = exhibit.stem.removesuffix(TWIN_SUFFIX) in {*study.tables, *study.figures}
    return has_twin and (is_declared or exhibit.name.startswith(RESERVED_PREFIXES))


def headings(paths: list[Path], results: ResultsFolder) -> list[str]:
    """For a reader: a whole analysis by its folder, and none of the workflow's own files."""
    folders = {path.parent for path in paths if path.name == "fit.json"}
    shown = ((path.parent if path.parent in folders else path).relative_to(results.root) for path in paths)
    return sorted({path.as_posix() for path in shown if not any(part[0] == "_" for part in path.parts)})


class Tidying:
    """Working out what is to go changes nothing. `carry_out` does that."""

    def __init__(
        self,
        studies: Mapping[str, LocatedStudy],
        jobs: Mapping[Key, Job],
        results: ResultsFolder,
        freshness: Freshness,
    ) -> None:
        self._jobs, self._results, self._freshness = jobs, results, freshness
        self._studies = {name: located.study for name, located in studies.items()}
        self._folders = [results.study(name) for name in studies]
        self._unrecorded = [name for name in studies if first_release.wrote(results.study(name))]
        receipts = [receipt for folder in self._folders for receipt in receipts_in(folder)]
        of_run = {key for key in jobs if study_of(key) is None} | (
            {LEDGER} if is_ours(results.ledger) else set()
        )
        receipts += filter(None, (receipt_of(results, key) for key in sorted(of_run)))
        self._staying = [receipt for receipt in receipts if not self._has_no_place(receipt)]
        self._leaving = [receipt for receipt in receipts if self._has_no_place(receipt)]
        self._claimed = {results.root / name for receipt in receipts for name in receipt.files}

        # Results that the studies no longer name; and files with a result's name that no job wrote.
        self.unnamed = list(self._unnamed_files())
        for name in self._unrecorded:
            self.unnamed += first_release.leftovers(studies[name], jobs, results)
        self.strange = [*self._edited_files(), *self._stray_files()]
        self.returning = [path for key in freshness.shelved for path in jobs[key].order.files]

    def _has_no_place(self, receipt: Receipt) -> bool:
        job = self._jobs.get(receipt.key)
        if job is None or receipt.key in self._freshness.shelved:
            return True
        # A fit whose private data are missing here would give way to a note that they are.
        return "if_absent" in job.order.details and self._was_fitted(receipt)

    def _was_fitted(self, receipt: Receipt) -> bool:
        records = [self._results.root / name for name in receipt.files if Path(name).name == "fit.json"]
        return any(first_release.status_in(path) not in (None, "no_data") for path in records)

    def _unnamed_files(self) -> Iterator[Path]:
        root, intact = self._results.root, self._freshness.is_intact
        # Two receipts name one file only if one folder of results has been copied over another.
        staying = {name: recorded for receipt in self._staying for name, recorded in receipt.files.items()}
        for receipt in self._leaving:
            names = [
                name for name in receipt.files if not (name in staying and intact(root / name, staying[name]))
            ]
            if receipt.key[0] != "prepare_data":
                yield from (root / name for name in names if (root / name).is_file())
        if LEDGER not in self._jobs and is_ours(self._results.ledger):
            yield from filter(Path.is_file, (self._results.ledger, notes_file(self._results.ledger)))

    def _edited_files(self) -> Iterator[Path]:
        for receipt in self._staying:
            if self._freshness.states[receipt.key] is State.DUE and receipt.key[0] not in TOOLS:
                for name, recorded in receipt.files.items():
                    path = self._results.root / name
                    if recorded != UNKNOWN and self._freshness.checksum(path) not in (None, recorded):
                        yield path

    def _stray_files(self) -> Iterator[Path]:
        """They have a result's name, and would be taken for one."""
        for name in sorted(self._studies.keys() - self._unrecorded):
            folder, study = self._results.study(name), self._studies[name]
            paths = [
                path
                for one in study.methods
                for path in folder.analysis(one).glob("*")
                if path.name in POSSIBLE_FILES
            ]
            for exhibits in filter(self._is_listed, folder.exhibits):
                paths += [path for path in exhibits.glob("*") if _looks_like_ours(path, study)]
            yield from (path for path in paths if path not in self._claimed)

    def _is_listed(self, exhibits: Path) -> bool:
        """Whether a receipt says which of the folder's files are ours. None does if its job was killed."""
        return any(path.parent == exhibits for path in self._claimed)

    def _keep_users_exhibits(self) -> None:
        for job in (job for job in self._jobs.values() if self._freshness.may_run(job.key)):
            for folder in filter(Path.is_dir, job.links.outputs):
                study, ours = self._studies[job.key[1]], {*self._claimed, folder / TIME_STAMP}
                if not self._is_listed(folder):
                    ours.update(path for path in folder.glob("*") if _looks_like_ours(path, study))
                keep(folder, (path for path in files_in(folder) if path not in ours))

    def _shelve(self, shelf: Shelf) -> None:
        results = self._results
        for folder in self._folders:
            if any(path.name == "fit.json" and path.is_relative_to(folder.root) for path in self.unnamed):
                shelf.copy(folder.all_prepared())  # a fit needs them to predict
        kept = [
            one for one in self._leaving if any(results.root / name in self.unnamed for name in one.files)
        ]
        if paths := [*self.strange, *self.unnamed, *(results.receipt(*one.key) for one in kept)]:
            shelf.take(list(dict.fromkeys(paths)))
        for receipt in self._leaving:
            remove(results.receipt(*receipt.key), within=results.root)

    def _remove_bookkeeping(self, folder: StudyFolder) -> None:
        """All of it is made again in a moment, if it is wanted."""
        results, name = self._results, folder.root.name
        for path in folder.all_prepared():
            is_our_table = path in self._claimed or name in self._unrecorded
            if is_our_table and ("prepare_data", name, path.stem) not in self._jobs:
                remove(path, within=folder.root)
        for path in sorted(
            path for job in results.orders.glob("*/") for path in (job / name).rglob("order.json")
        ):
            key = path.parent.relative_to(results.orders).parts
            if key not in self._jobs and key[0] != CHECK and study_of(key):
                self._forget(key)
        for path in filter(is_scratch, [*results.root.glob(".*"), *folder.root.rglob(".*")]):
            shutil.rmtree(path) if path.is_dir() else path.unlink(missing_ok=True)

    def _forget(self, key: Key) -> None:
        results = self._results
        for path in (results.log(*key), *files_in(results.order(*key).parent)):
            remove(path, within=results.root)

    def notes(self, shelf: Path, done: bool) -> list[Note]:
        notes = []
        if names := headings(self.unnamed, self._results):
            notes.append(Note("run-set-aside", names=names, folder=shelf, done=done))
        if names := headings(self.strange, self._results):
            notes.append(Note("run-set-aside-strange", names=names, folder=shelf, done=done))
        if names := headings(self.returning, self._results):
            notes.append(Note("run-brought-back", names=names, folder=self._results.removed, done=done))
        return notes

    def carry_out(self) -> list[Note]:
        shelf = Shelf(self._results)
        self._shelve(shelf)
        self._keep_users_exhibits()
        for folder in self._folders:
            self._remove_bookkeeping(folder)
        if LEDGER not in self._jobs:
            self._forget(LEDGER)
        for name in self._unrecorded:
            first_release.claim(name, self._jobs.values(), self._results)
        for key, source in self._freshness.shelved.items():
            bring_back(key, source, self._results)
        return self.notes(shelf.folder.root, done=True)
