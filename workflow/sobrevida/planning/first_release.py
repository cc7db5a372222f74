"""Takes over a study's folder from a release that wrote no receipts, where only names say what is ours."""

import shutil
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from sobrevida.errors import InputError
from sobrevida.files import read_json
from sobrevida.jobs.receipts import unfinished
from sobrevida.layout import PAPERS, Key, ResultsFolder, StudyFolder, study_of
from sobrevida.notes import Note
from sobrevida.planning.graph import Job
from sobrevida.planning.locating import LocatedStudy
from sobrevida.planning.orders import RULES
from sobrevida.replication.stored_notes import notes_file
from sobrevida.results.fit import POSSIBLE_FILES


def _stored(path: Path) -> dict[str, Any]:
    try:
        return dict(read_json(path))
    except (OSError, ValueError, TypeError):
        return {}


def status_in(record: Path) -> str | None:
    return _stored(record).get("status")


def _result_folders(folder: StudyFolder) -> list[Path]:
    records = sorted(folder.root.glob("*/fit.json"))
    return [path.parent for path in records if {"format", "status"} <= _stored(path).keys()]


def wrote(folder: StudyFolder) -> bool:
    """Whether the folder has results, but no record of them."""
    if folder.owner.exists() or folder.receipts.exists():
        return False
    return bool(folder.all_prepared() or _result_folders(folder))


def _recorded_data(name: str, results: ResultsFolder) -> dict[Path, str]:
    """Its orders held each data file's absolute path, and its checksum."""
    orders = map(_stored, results.order("prepare_data", name).parent.glob("*/order.json"))
    details = [order["details"] for order in orders if order.get("details", {}).get("checksum")]
    return {Path(one["dataset"]["path"]): one["checksum"] for one in details}


def check_owner(located: LocatedStudy, results: ResultsFolder) -> None:
    """Raises InputError if the results are of data that still lie elsewhere, in another project."""
    project, recorded = results.root.resolve().parent, _recorded_data(located.name, results)
    if located.file.path.resolve().parent == PAPERS or recorded.keys() & set(located.input_files):
        return
    for path in (path for path in recorded if path.is_absolute() and path.is_file()):
        was_copied = located.file.path.resolve().is_relative_to(project) and not path.is_relative_to(project)
        if not was_copied:
            folder = results.study(located.name).root
            raise InputError(Note("run-folder-of-other-data", folder=folder, data=path))


def _our_files(folder: StudyFolder) -> list[Path]:
    paths = [one / name for one in _result_folders(folder) for name in sorted(POSSIBLE_FILES)]
    paths += [folder.comparisons, folder.ledger, folder.conclusions, folder.report]
    paths += map(notes_file, (folder.ledger, folder.conclusions))
    paths += sorted(folder.root.glob(str(folder.batch("*", "*").relative_to(folder.root))))
    return [path for path in paths if path.is_file()]


def leftovers(located: LocatedStudy, jobs: Mapping[Key, Job], results: ResultsFolder) -> list[Path]:
    """The files that no job will replace. If none of the data are the study's, that is all of them."""
    recorded, ours = _recorded_data(located.name, results), _our_files(results.study(located.name))
    known = {*located.input_files, *located.checksums.values()}
    if recorded and known.isdisjoint([*recorded, *recorded.values()]):
        return ours
    planned = {path for job in jobs.values() for path in job.order.files}
    unplanned = {path for path in ours if path not in planned}
    # A fit goes whole: if it is no longer named, or if it has draws and now has another method.
    leaving = {path.parent for path in unplanned if path.name in ("fit.json", "draws.npz", "replicates.csv")}
    fits = set(_result_folders(results.study(located.name)))
    return [path for path in ours if (path.parent in leaving if path.parent in fits else path in unplanned)]


def claim(name: str, jobs: Iterable[Job], results: ResultsFolder) -> None:
    """All at once, since a folder that has any receipt is taken to have them all."""
    folder, scratch = results.study(name), ResultsFolder(results.orders / "claims")
    for job in (job for job in jobs if study_of(job.key) == name):
        paths = list(job.order.files)
        if job.key[0] in RULES.values():  # it will remove those that its model no longer has
            paths += [job.order.analysis_folder / file for file in sorted(POSSIBLE_FILES)]
        if paths := [path for path in paths if path.exists()]:
            unfinished(results, job.key, paths).save(scratch)
    claims = scratch.study(name).receipts
    claims.mkdir(parents=True, exist_ok=True)
    folder.root.mkdir(exist_ok=True)  # it may have been set aside whole
    claims.rename(folder.receipts)
    shutil.rmtree(scratch.root)
