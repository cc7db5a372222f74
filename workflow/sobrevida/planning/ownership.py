"""Whose the files in a results folder are. A run replaces only those that its own studies wrote."""

import json
import os
import re
from collections.abc import Iterable, Mapping
from pathlib import Path

from pydantic import BaseModel, ValidationError

from sobrevida.errors import InputError
from sobrevida.files import checksum, files_in, write_json
from sobrevida.jobs.receipts import Receipt, read_receipt
from sobrevida.layout import PAPERS, Key, ResultsFolder, StudyFolder, study_of
from sobrevida.notes import Note
from sobrevida.planning import first_release
from sobrevida.planning.graph import Job
from sobrevida.planning.locating import LocatedStudy

# What the files at the top of the folder hold, in every release. They are every study's, so no receipt could
# speak for all who may have written them. Each sign holds in every language.
_SIGNS = {
    "index.html": rb"<footer>[^<]*sobrevida [^<]*</footer>",
    "manifest.json": rb'\A\{\s*"format": \d+,\s*"sobrevida": ',
    "status.txt": rb"(?m)^(Open|Abra) (index|.+/report)\.html\s*\Z",
    "replication.csv": rb"\Astudy,table,analysis,quantity,statistic,printed,computed,reconstructed,verdict,",
}


def is_ours(path: Path) -> bool:
    """For one of the files at the top of the results folder."""
    try:
        return not path.is_symlink() and re.search(_SIGNS[path.name], path.read_bytes()) is not None
    except (FileNotFoundError, IsADirectoryError):
        return False


def receipts_in(folder: StudyFolder) -> list[Receipt]:
    return list(filter(None, map(read_receipt, sorted(folder.receipts.rglob("*.json")))))


class Owner(BaseModel):
    """The study file that a study's folder belongs to."""

    path: Path
    path_from_results: Path
    is_paper: bool
    # Checksums: of its data; and of itself and its other files.
    data: list[str]
    others: list[str]

    @classmethod
    def of(cls, located: LocatedStudy, results: ResultsFolder) -> "Owner":
        # The file itself may be a link that several projects share, each with its own data beside it.
        path, known = located.file.path.parent.resolve() / located.file.path.name, located.checksums
        others = [checksum(one) for one in (path, located.printed) if one]
        return cls(
            path=path,
            path_from_results=Path(os.path.relpath(path, results.root.resolve())),
            is_paper=path.parent == PAPERS,
            data=[known[one] for one in located.data.values() if one in known],
            others=others + [known[one] for one in located.new_rows.values() if one in known],
        )

    @classmethod
    def recorded_in(cls, folder: StudyFolder) -> "Owner | None":
        try:
            return cls.model_validate_json(folder.owner.read_bytes())
        except (FileNotFoundError, NotADirectoryError, ValidationError):
            return None

    def is_still_there(self, results: ResultsFolder) -> bool:
        return os.path.isfile(self.path) or os.path.isfile(results.root / self.path_from_results)  # noqa: PTH113

    def has_become(self, other: "Owner", results: ResultsFolder) -> bool:
        """Whether `other` is this study, perhaps edited, or moved with its results or away from them."""
        if self.path == other.path or self.path_from_results == other.path_from_results:
            return True
        if self.is_paper or other.is_paper:  # they move with the installation
            return self.is_paper and other.is_paper
        is_alike = bool(set(self.data) & set(other.data)) or self.has_same_files(other)
        return is_alike and not self.is_still_there(results)

    def has_same_files(self, other: "Owner") -> bool:
        return (self.data, self.others) == (other.data, other.others)


def _check_study_folder(located: LocatedStudy, results: ResultsFolder) -> None:
    folder, present = results.study(located.name), Owner.of(located, results)
    if owner := Owner.recorded_in(folder):
        # An exact copy would write the very same results.
        if not owner.has_become(present, results) and not owner.has_same_files(present):
            raise InputError(
                Note(
                    "run-folder-of-another-study",
                    folder=folder.root,
                    owner=owner.path,
                    study=present.path,
                    record=folder.owner,
                )
            )
    elif first_release.wrote(folder):
        first_release.check_owner(located, results)
    elif not folder.receipts.exists() and os.path.lexists(folder.root):
        was_begun = results.order("study_page", located.name).exists() and not files_in(folder.root)
        if not folder.root.is_dir() or (any(folder.root.iterdir()) and not was_begun):
            raise InputError(Note("run-folder-not-ours", folder=folder.root))
    for path in filter(None, (located.file.path, located.printed, *located.input_files)):
        if path.resolve().is_relative_to(folder.root.resolve()):
            raise InputError(Note("run-input-inside-results", path=path, folder=folder.root))


def _in_the_way(jobs: Iterable[Job], results: ResultsFolder, studies: Iterable[str]) -> list[Path]:
    """Those of the jobs' files that are there already, and are not ours."""
    paths = {path: job.key for job in jobs for path in job.order.files if os.path.lexists(path)}
    # Read after the listing, since a job that is running claims a file before it writes it.
    claimed = {name for study in studies for one in receipts_in(results.study(study)) for name in one.files}
    unrecorded = {study for study in studies if first_release.wrote(results.study(study))}

    def is_foreign(path: Path, key: Key) -> bool:
        if (study := study_of(key)) is None:
            return path.name in _SIGNS and not is_ours(path) and os.path.lexists(path)
        if path in results.study(study).exhibits:  # what a user has put in these is kept
            return path.is_symlink() or path.is_file()
        return study not in unrecorded and path.relative_to(results.root).as_posix() not in claimed

    return [path for path, key in paths.items() if is_foreign(path, key)]


def check_ownership(studies: Mapping[str, LocatedStudy], jobs: Iterable[Job], results: ResultsFolder) -> None:
    """Raises InputError if the run would replace anything that it has no right to."""
    if os.path.lexists(results.root) and not results.root.is_dir():
        raise InputError(Note("run-results-not-a-folder", path=results.root))
    for located in studies.values():
        _check_study_folder(located, results)
    if paths := _in_the_way(jobs, results, studies):
        raise InputError(Note("run-files-not-ours", paths=paths, count=len(paths)))


def record_owner(located: LocatedStudy, results: ResultsFolder) -> None:
    folder, present = results.study(located.name), Owner.of(located, results)
    owner = Owner.recorded_in(folder)
    if owner is None or (owner != present and owner.has_become(present, results)):
        write_json(folder.owner, json.loads(present.model_dump_json()))
