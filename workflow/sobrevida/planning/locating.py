"""Finds the study files that the settings list, and the data files that they declare."""

from pathlib import Path

from sobrevida.data.opening import check_file_size
from sobrevida.errors import InputError
from sobrevida.layout import PAPERS
from sobrevida.notes import Note
from sobrevida.planning.checksums import Checksums
from sobrevida.planning.fetching import find_unshipped
from sobrevida.study.base import Location
from sobrevida.study.loading import StudyFile, load_study
from sobrevida.study.settings import Settings

_TAKEN_NAMES = ("index.html", "replication.csv", "status.txt", "manifest.json", "readme.md")


def _study_path(entry: str) -> Path:
    papers = {path.stem: path for path in sorted(PAPERS.glob("*.yaml"))}
    path = papers.get(entry) or Path(entry).expanduser()
    if not path.is_file():
        raise InputError(Note("file-no-study", name=entry, papers=list(papers)))
    return path


def find_studies(settings: Settings) -> dict[str, StudyFile]:
    studies: dict[str, StudyFile] = {}
    for entry in settings.studies:
        file = load_study(_study_path(entry))
        name = file.name
        if name.startswith(("_", ".")) or {"{", "}"} & set(name) or name.casefold() in _TAKEN_NAMES:
            raise InputError(Note("file-study-name-unusable", path=file.path, name=name))
        for other in studies.values():
            if other.name.casefold() == name.casefold():
                raise InputError(Note("file-studies-share-folder", first=other.path, second=file.path))
        studies[name] = file
    return studies


def _required_file(file: StudyFile, location: Location, path: Path) -> Path:
    if not path.is_file():
        raise file.fault(location, Note("file-absent", path=path))
    check_file_size(path)
    return path


def find_data(
    file: StudyFile, name: str, settings: Settings, may_download: bool, checksums: Checksums
) -> Path | None:
    """None if the file is absent, and the study allows that."""
    dataset = file.study.datasets[name]
    path = file.beside(dataset.path)
    if dataset.if_absent is not None:
        return find_unshipped(path, dataset.origin, settings, may_download, checksums)
    return _required_file(file, ("datasets", name, "path"), path)


def find_new_rows(file: StudyFile) -> dict[str, Path]:
    """For each analysis that predicts, the file of its new rows."""
    return {
        name: _required_file(file, file.study.place_of(name, ("predict", "path")), file.beside(declared.path))
        for name, declared in file.study.predicting.items()
    }
