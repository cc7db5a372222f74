"""An order: everything that decides one job's result, as a file. Users' text never enters a command line."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from sobrevida.errors import InputError
from sobrevida.files import read_json
from sobrevida.layout import Key, ResultsFolder, StudyFolder
from sobrevida.notes import Note


@dataclass(frozen=True)
class Order:
    module: str
    results: ResultsFolder
    key: Key
    details: dict[str, Any]
    # Of the details and the code. It is the same on every machine, wherever the project lies.
    digest: str
    # The jobs whose results this one reads.
    needs: list[Key]
    # What it writes. A folder stands for all that the job puts in it.
    files: list[Path]
    # False where those may change with no new order, as a table does when it gains a column.
    has_fixed_files: bool
    # Where this machine has the user's files that it reads.
    paths: dict[str, Path]
    # Those of them that another rule makes. The order is written first, so it cannot hold their checksums.
    awaited: list[str]
    # The modules of users' recipes that it calls.
    recipes: list[str]
    threads: int = 1

    def to_json(self) -> dict[str, Any]:
        return {
            "module": self.module,
            "key": list(self.key),
            "details": self.details,
            "digest": self.digest,
            "needs": [list(key) for key in self.needs],
            "files": [path.relative_to(self.results.root).as_posix() for path in self.files],
            "has_fixed_files": self.has_fixed_files,
            "paths": {name: str(path) for name, path in self.paths.items()},
            "awaited": self.awaited,
            "recipes": self.recipes,
        }

    @classmethod
    def read(cls, path: Path, threads: int) -> "Order":
        stored = read_json(path)
        # Found from the order's own place, so that a results folder can be moved or named in another way.
        root = path.parents[len(stored["key"]) + 1]
        return cls(
            module=stored["module"],
            results=ResultsFolder(root),
            key=tuple(stored["key"]),
            details=stored["details"],
            digest=stored["digest"],
            needs=[tuple(key) for key in stored["needs"]],
            files=[root / name for name in stored["files"]],
            has_fixed_files=stored["has_fixed_files"],
            paths={name: Path(text) for name, text in stored["paths"].items()},
            awaited=stored["awaited"],
            recipes=stored["recipes"],
            threads=threads,
        )

    @property
    def names(self) -> Key:
        """The rule's wildcards: a study and perhaps one of its parts, or a program."""
        return self.key[1:]

    @property
    def source(self) -> Path:
        """The data file, for a job that reads one."""
        return self.paths["data"]

    def confirm_source(self, checksum: str) -> None:
        if not self.awaited and checksum != self.details["checksum"]:
            raise InputError(Note("run-data-changed", path=self.source))

    @property
    def study_folder(self) -> StudyFolder:
        return self.results.study(self.names[0])

    @property
    def analysis_folder(self) -> Path:
        return self.study_folder.analysis(self.names[1])
