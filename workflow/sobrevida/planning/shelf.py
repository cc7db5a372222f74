"""Where a run puts the files that it must neither keep in place nor destroy."""

import shutil
from collections.abc import Iterable, Sequence
from datetime import datetime
from functools import cached_property
from itertools import count
from pathlib import Path

from sobrevida.files import atomic, duplicate, files_in, remove
from sobrevida.jobs.receipts import files_made
from sobrevida.layout import Key, ResultsFolder, study_of


def shelves(results: ResultsFolder) -> list[ResultsFolder]:
    """The latest first."""
    return [ResultsFolder(path) for path in sorted(results.removed.glob("*"), reverse=True) if path.is_dir()]


def _move(paths: Sequence[Path], source: ResultsFolder, target: ResultsFolder) -> None:
    """All are in their new place before any leaves the old, so a kill leaves one whole set or two."""
    for path in paths:
        duplicate(path, target.root / path.relative_to(source.root))
    for path in paths:
        remove(path, within=source.root)


class Shelf:
    """One run's folder in `_removed`. It is made only if something goes there."""

    def __init__(self, results: ResultsFolder) -> None:
        self._results = results

    @cached_property
    def folder(self) -> ResultsFolder:
        now = f"{datetime.now():%Y-%m-%d_%H%M%S}"
        paths = (self._results.removed / (f"{now}_{number}" if number else now) for number in count())
        return ResultsFolder(next(path for path in paths if not path.exists()))

    def take(self, paths: Sequence[Path]) -> None:
        _move(paths, self._results, self.folder)

    def copy(self, paths: Iterable[Path]) -> None:
        for path in paths:
            with atomic(self.folder.root / path.relative_to(self._results.root)) as scratch:
                shutil.copyfile(path, scratch)


def bring_back(key: Key, shelf: ResultsFolder, results: ResultsFolder) -> None:
    # The receipt comes first, so that the files are known for ours even if not all arrive.
    _move([shelf.receipt(*key), *files_made(shelf, key)], shelf, results)
    if study := study_of(key):
        # The prepared data were there only for the results that have now gone.
        left = files_in(shelf.study(study).root)
        if left == shelf.study(study).all_prepared():
            for path in left:
                remove(path, within=shelf.root)
    for folder in (shelf.root, results.removed):
        if not any(folder.iterdir()):
            folder.rmdir()
