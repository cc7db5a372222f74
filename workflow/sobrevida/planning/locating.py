"""Finds the study files that the settings list, and the data files that they declare."""

import os
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from sobrevida.data.opening import check_file_size
from sobrevida.errors import InputError
from sobrevida.layout import PAPERS
from sobrevida.notes import Note
from sobrevida.planning.checksums import Checksums
from sobrevida.planning.fetching import find_unshipped
from sobrevida.study.base import Location
from sobrevida.study.dataset import Dataset
from sobrevida.study.loading import StudyFile, load_study
from sobrevida.study.settings import Settings
from sobrevida.study.study import Study

_TAKEN_NAMES = ("index.html", "replication.csv", "status.txt", "manifest.json", "readme.md")


def _study_path(entry: str, started_in: Path) -> Path:
    papers = {path.stem: path for path in sorted(PAPERS.glob("*.yaml"))}
    given = papers.get(entry) or Path(entry).expanduser()
    for path in (given, started_in / given):
        if path.is_file():
            return path
    raise InputError(Note("file-no-study", name=entry, papers=list(papers)))


def find_studies(settings: Settings, started_in: Path = Path()) -> dict[str, StudyFile]:
    """`started_in` is where the command was given, which Snakemake leaves for that of `--directory`."""
    studies: dict[str, StudyFile] = {}
    for entry in settings.studies:
        file = load_study(_study_path(entry, started_in))
        name = file.name
        if name.startswith(("_", ".")) or {"{", "}"} & set(name) or name.casefold() in _TAKEN_NAMES:
            raise InputError(Note("file-study-name-unusable", path=file.path, name=name))
        for other in studies.values():
            if other.name.casefold() == name.casefold():
                raise InputError(Note("file-studies-share-folder", first=other.path, second=file.path))
        studies[name] = file
    return studies


@dataclass(frozen=True)
class LocatedStudy:
    file: StudyFile
    # By data set. None if the file is absent, and the study allows that.
    data: dict[str, Path | None]
    # By analysis, for those that predict.
    new_rows: dict[str, Path]
    # Those of these files that a rule makes, which need not exist yet; and the checksums of the others.
    awaited: set[Path]
    checksums: dict[Path, str]

    @property
    def name(self) -> str:
        return self.file.name

    @property
    def study(self) -> Study:
        return self.file.study

    @property
    def printed(self) -> Path | None:
        return self.file.beside(self.study.replication.printed) if self.study.replication else None

    @property
    def input_files(self) -> list[Path]:
        return [*filter(None, self.data.values()), *self.new_rows.values()]


@dataclass(frozen=True)
class Finder:
    settings: Settings
    checksums: Checksums
    may_download: bool
    # Whether a rule has this path as an output, as one of a workflow that uses ours may.
    is_output: Callable[[Path], bool]

    def _as_output(self, file: StudyFile, declared: str) -> Path | None:
        """As its rule spells it. Links are not followed, since that rule may make one."""
        path = os.path.normpath(Path.cwd() / file.path.parent / Path(declared).expanduser())
        return next(filter(self.is_output, [Path(os.path.relpath(path)), Path(path)]), None)

    def locate(self, file: StudyFile) -> LocatedStudy:
        study, awaited = file.study, set()

        def find(declared: str, location: Location, dataset: Dataset | None = None) -> Path | None:
            if output := self._as_output(file, declared):
                awaited.add(output)
                return output
            path = file.beside(declared)
            if dataset and dataset.if_absent is not None:
                return find_unshipped(path, dataset.origin, self.settings, self.may_download, self.checksums)
            if not path.is_file():
                raise file.fault(location, Note("file-absent", path=path))
            check_file_size(path)
            return path

        data = {name: find(one.path, ("datasets", name, "path"), one) for name, one in study.datasets.items()}
        new_rows = {
            name: path
            for name, declared in study.predicting.items()
            if (path := find(declared.path, study.place_of(name, ("predict", "path"))))
        }
        present = [path for path in (*data.values(), *new_rows.values()) if path and path not in awaited]
        return LocatedStudy(file, data, new_rows, awaited, {path: self.checksums(path) for path in present})
