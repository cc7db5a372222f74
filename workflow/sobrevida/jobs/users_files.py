"""Keeps the files that a user has put in `tables` or `figures`, which Snakemake deletes before their job."""

import shutil
from collections.abc import Iterable
from itertools import count
from pathlib import Path

from sobrevida.files import duplicate, files_in

# Snakemake leaves it in each folder that is a rule's output.
TIME_STAMP = ".snakemake_timestamp"


def _refuge(folder: Path) -> Path:
    return folder.with_name(f"_kept_{folder.name}")


def keep(folder: Path, paths: Iterable[Path], is_whole: bool) -> None:
    """Unless the folder is whole, what an interrupted run has kept may be the only copy."""
    if is_whole:
        shutil.rmtree(_refuge(folder), ignore_errors=True)
    for path in paths:
        duplicate(path, _refuge(folder) / path.relative_to(folder))


def put_back(folder: Path) -> None:
    """A file whose name the job has taken comes back with a number before it."""
    refuge = _refuge(folder)
    for path in files_in(refuge):
        place = folder / path.relative_to(refuge)
        places = (place.with_name(f"{number}-{place.name}") if number else place for number in count())
        duplicate(path, next(place for place in places if not place.exists()))
    shutil.rmtree(refuge, ignore_errors=True)
