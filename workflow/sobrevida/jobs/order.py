"""An order: everything that decides one job's result, as a file. Users' text never enters a command line."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from sobrevida.files import read_json
from sobrevida.layout import ResultsFolder, StudyFolder


@dataclass(frozen=True)
class Order:
    module: str
    results: ResultsFolder
    # The rule's wildcards: a study and perhaps one of its parts, or a program.
    names: list[str]
    details: dict[str, Any]
    threads: int

    @classmethod
    def read(cls, path: Path, threads: int) -> "Order":
        stored = read_json(path)
        # Found from the order's own place, so that a results folder can be moved or named in another way.
        results = ResultsFolder(path.parents[len(stored["names"]) + 2])
        return cls(stored["module"], results, stored["names"], stored["details"], threads)

    @property
    def study_folder(self) -> StudyFolder:
        return self.results.study(self.names[0])

    @property
    def analysis_folder(self) -> Path:
        return self.study_folder.analysis(self.names[1])
