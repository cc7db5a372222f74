"""How the check of a study hands the table that it has read to the job `prepare_data`.

The table's columns are no part of that job's order. If they were, an analysis that used one more would refit
all the others. So a table that is already in place gains the column there, and keeps its time.
"""

import json
import os
import shutil
import zipfile
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from sobrevida.data.table import Table, save_table
from sobrevida.files import atomic, json_text, read_json, write_json
from sobrevida.layout import ResultsFolder


class Contents(NamedTuple):
    """What a saved table says of itself."""

    # The checksum of the order that it fulfils: the data file, the data set's keys, and the reader's code.
    order: str
    # The columns of the data set, and those of them that it holds.
    names: list[str]
    kept: list[str]
    # Whether those are all that can be read.
    whole: bool


@dataclass(frozen=True)
class Handover:
    results: ResultsFolder
    study: str
    dataset: str
    # The digest of the order.
    order: str

    @property
    def prepared(self) -> Path:
        return self.results.study(self.study).prepared(self.dataset)

    @property
    def waiting(self) -> Path:
        return self.results.order("prepare_data", self.study, self.dataset).with_name("table.npz")

    @property
    def _request(self) -> Path:
        """The contents that the check asks for, in case the job has to read the file itself."""
        return self.waiting.with_name("columns.json")

    def _own(self, stored: list[Any]) -> Contents | None:
        """The order is compared first, since another release may store other fields."""
        return Contents(*stored) if stored[0] == self.order else None

    def contents_of(self, path: Path) -> Contents | None:
        """None unless the table there fulfils this order."""
        try:
            with zipfile.ZipFile(path) as archive, archive.open("contents.npy") as member:
                return self._own(json.loads(np.load(member).tobytes()))
        except (OSError, KeyError, zipfile.BadZipFile):
            return None

    def saved(self) -> tuple[Path, Contents] | None:
        """The table that the fits will get, if it has been read already."""
        for path in (self.prepared, self.waiting):
            if contents := self.contents_of(path):
                return path, contents
        return None

    def requested(self) -> Contents | None:
        return self._own(read_json(self._request)) if self._request.is_file() else None

    @property
    def is_ready(self) -> bool:
        saved = self.saved()
        return saved is not None and saved[1] == self.requested()

    def save(self, path: Path, table: Table, contents: Contents, times_of: Path | None = None) -> None:
        with atomic(path) as scratch:
            # With no folder in it, results are the same wherever the project lies.
            save_table(scratch, replace(table, source=Path(table.source).name))
            with zipfile.ZipFile(scratch, "a") as archive, archive.open("contents.npy", "w") as member:
                np.save(member, np.frombuffer(json_text(contents).encode(), np.uint8))
            if times_of:
                before = times_of.stat()
                os.utime(scratch, ns=(before.st_atime_ns, before.st_mtime_ns))

    def leave(self, table: Table | None, contents: Contents) -> None:
        """`table` is None if the saved one has these contents."""
        if self.contents_of(self.prepared):
            self.waiting.unlink(missing_ok=True)
            if table is not None:
                self.save(self.prepared, table, contents, times_of=self.prepared)
        elif table is not None:
            self.save(self.waiting, table, contents)
        write_json(self._request, contents)

    def put_in_place(self) -> bool:
        """False if no table is waiting."""
        if not self.contents_of(self.waiting):
            return False
        with atomic(self.prepared) as scratch:
            shutil.move(self.waiting, scratch)
            scratch.touch()
        return True
