"""A run's plan: its studies, checked; its jobs; and which of those are due."""

import sys
from collections.abc import Callable, Iterable, Mapping
from importlib import import_module
from pathlib import Path
from typing import Any

from sobrevida.errors import InputError
from sobrevida.files import digest, write_text
from sobrevida.jobs.handover import Handover
from sobrevida.layout import ResultsFolder, study_of
from sobrevida.locks import Lock, take_lock
from sobrevida.notes import Note
from sobrevida.planning.checksums import Checksums
from sobrevida.planning.code import code_checksums
from sobrevida.planning.freshness import Freshness
from sobrevida.planning.graph import Job, join, sampled_programs
from sobrevida.planning.locating import Finder, LocatedStudy, find_studies
from sobrevida.planning.orders import calibration_cases, run_orders, study_orders
from sobrevida.planning.ownership import check_ownership, record_owner
from sobrevida.planning.placing import place_orders
from sobrevida.planning.survey import Survey
from sobrevida.planning.tidying import CHECK, tidy
from sobrevida.progress import tell
from sobrevida.study.loading import StudyFile
from sobrevida.study.settings import Settings

# Named, not imported: a run with nothing new to check is spared its imports.
CHECKING = "sobrevida.planning.checking"


def _never(_: object) -> bool:
    return False


def _tell(notes: Iterable[Note]) -> None:
    for note in notes:
        tell(note, sys.stderr)


class Plan:
    """Only `prepare` writes anything."""

    freshness: Freshness

    def __init__(
        self,
        settings: Settings,
        may_download: bool = True,
        files: Mapping[str, StudyFile] | None = None,
        is_output: Callable[[Path], bool] = _never,
        uses_conda: bool = False,
    ) -> None:
        files = files or find_studies(settings)
        self.results = ResultsFolder(settings.results)
        self.lock: Lock | None = None
        self._checksums, self._sampler = Checksums(), settings.sampler
        finder = Finder(settings, self._checksums, may_download, is_output)
        self.studies = {name: finder.locate(file) for name, file in files.items()}
        programs = {name for located in self.studies.values() for name in sampled_programs(located).values()}
        programs |= {case.analysis.program for case in calibration_cases(settings).values()}
        drafts = [draft for located in self.studies.values() for draft in study_orders(located, settings)]
        drafts += run_orders(files, settings, sorted(programs), uses_conda)
        self.jobs = join(drafts, self.studies, settings)

    def look(self, is_forced: Callable[[Job], bool] = _never) -> None:
        """Takes no lock, so it works beside a run."""
        check_ownership(self.studies, self.jobs.values(), self.results)
        self._check(before_check=lambda: None)
        _tell(self._survey(is_forced).notes(self.results.removed, done=False))

    def prepare(
        self, is_forced: Callable[[Job], bool] = _never, before_check: Callable[[], None] = lambda: None
    ) -> None:
        """Checks every study, and only then makes the results folder ready for the jobs."""
        if self.results.lock.exists():
            self._lock()
        try:
            checker = self._check(before_check)
            check_ownership(self.studies, self.jobs.values(), self.results)
        except InputError:
            self.release()
            raise
        self._lock()
        survey = self._survey(is_forced)
        _tell(survey.notes(shelf=tidy(survey), done=True))
        for located in self.studies.values():
            record_owner(located, self.results)
        if checker:
            checker.leave_tables()
            for name in self.studies:
                write_text(self.results.order(CHECK, name), self._stamp(name))
        place_orders(self.jobs, self.freshness)

    @property
    def is_whole(self) -> bool:
        """Whether every result is there, up to date or not."""
        return all(
            path.exists() for key, job in self.jobs.items() if study_of(key) for path in job.links.outputs
        )

    def _survey(self, is_forced: Callable[[Job], bool]) -> Survey:
        self.freshness = Freshness(self.jobs, self.results, is_forced)
        return Survey(self.studies, self.jobs, self.results, self.freshness)

    def _lock(self) -> None:
        """Snakemake's own lock outlives a killed run, and guards a working folder, not the results."""
        self.lock = self.lock or take_lock(self.results.lock, patience_seconds=2)
        if self.lock is None:
            raise InputError(Note("run-locked", folder=self.results.root))

    def release(self) -> None:
        if self.lock:
            self.lock.release()

    def _stamp(self, study: str) -> str:
        """The orders hold all that the check reads, so a study that they show unchanged has passed it."""
        orders = sorted(job.order.digest for key, job in self.jobs.items() if study_of(key) == study)
        return f'"{digest(orders, code_checksums([CHECKING]))}"\n'

    def _handovers(self, located: LocatedStudy) -> dict[Handover, Path]:
        return {
            Handover(
                self.results, located.name, name, self.jobs["prepare_data", located.name, name].order.digest
            ): path
            for name, path in located.data.items()
            if path and path not in located.awaited
        }

    def _check(self, before_check: Callable[[], None]) -> Any:
        """The checker, with the tables that it has read; None if every study had passed already."""
        checker = None
        for name, located in self.studies.items():
            data, stamp = self._handovers(located), self.results.order(CHECK, name)
            has_passed = stamp.is_file() and stamp.read_text("utf-8") == self._stamp(name)
            if not has_passed or not all(handover.is_ready for handover in data):
                before_check()
                every_file = {name: one.data for name, one in self.studies.items()}
                checker = checker or import_module(CHECKING).Checker(
                    self._checksums, every_file, self._sampler
                )
                rows = {name: path for name, path in located.new_rows.items() if path not in located.awaited}
                checker.check(located.file, data, rows)
        return checker
