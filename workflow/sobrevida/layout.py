"""Where the workflow's own files are, and where each result goes."""

import sys
from dataclasses import dataclass
from pathlib import Path

from sobrevida.console import harmless
from sobrevida.errors import InputError
from sobrevida.files import read_json
from sobrevida.notes import Note
from sobrevida.wording.audience import ENGLISH, PORTUGUESE, Language, speaking
from sobrevida.wording.catalogue import say

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries the workflow inside the package; in a checkout it stands around the package.
HOME = _PACKAGE / "bundle" if (_PACKAGE / "bundle").is_dir() else _PACKAGE.parents[1]
SNAKEFILE = HOME / "Snakefile"
DEFAULT_SETTINGS = HOME / "config.yaml"
STAN = HOME / "stan"
PAPERS = HOME / "workflow" / "studies"
PROFILES = HOME / "workflow" / "profiles"
EXAMPLES = {ENGLISH: HOME / "examples" / "bearings.csv", PORTUGUESE: HOME / "examples" / "rolamentos.csv"}
# Set in the environment by a command that prints a run's summary itself, after Snakemake's last words.
SUMMARY_BY_CALLER = "SOBREVIDA_SUMMARY_BY_CALLER"
ORDER_NAME = "order.json"
# A job's name, and then its wildcards.
Key = tuple[str, ...]
# Their wildcard is no study's name.
_SHARED_JOBS = ("compile_program", "calibrate")


def check_platform() -> None:
    """Jobs need a POSIX shell and sockets."""
    if sys.platform == "win32":
        raise InputError(Note("run-not-on-windows"))


def study_of(key: Key) -> str | None:
    """None for a job that serves the whole run."""
    return key[1] if key[1:] and key[0] not in _SHARED_JOBS else None


def summary_text(lines: list[str], page: str) -> str:
    """The text with which a run ends: its lines, and the page to open."""
    return "\n".join([*lines, "", harmless(say(Note("run-open", page=page))), ""])


@dataclass(frozen=True)
class Outline:
    """What a run's settings and studies decide about showing it. The paths are absolute."""

    results: Path
    # They differ under Snakemake's `--directory`.
    working_folder: Path
    started_in: Path
    language: Language
    is_on_cluster: bool


@dataclass(frozen=True)
class StudyFolder:
    """One study's results. Our own folders start with an underscore, which no analysis's name may."""

    root: Path

    def analysis(self, name: str) -> Path:
        return self.root / name

    def prepared(self, dataset: str) -> Path:
        return self.root / "_data" / f"{dataset}.npz"

    def all_prepared(self) -> list[Path]:
        return sorted(self.prepared("").parent.glob("*.npz"))

    def batch(self, simulation: str, number: object) -> Path:
        return self.root / "_batches" / simulation / f"{number}.csv"

    @property
    def comparisons(self) -> Path:
        return self.root / "comparisons.csv"

    @property
    def ledger(self) -> Path:
        return self.root / "replication.csv"

    @property
    def conclusions(self) -> Path:
        return self.root / "conclusions.csv"

    @property
    def account(self) -> Path:
        return self.root / "account.csv"

    @property
    def tables(self) -> Path:
        return self.root / "tables"

    @property
    def figures(self) -> Path:
        return self.root / "figures"

    @property
    def exhibits(self) -> list[Path]:
        return [self.tables, self.figures]

    @property
    def latex_document(self) -> Path:
        return self.root / "exhibits.tex"

    @property
    def report(self) -> Path:
        return self.root / "report.html"

    @property
    def receipts(self) -> Path:
        return self.root / "_receipts"

    @property
    def checked(self) -> Path:
        """Says that the study suits the data that another workflow's rules have made."""
        return self.root / "_checked"

    @property
    def owner(self) -> Path:
        """Says which study file these results are of."""
        return self.root / "_study.json"


@dataclass(frozen=True)
class ResultsFolder:
    root: Path

    def study(self, name: str) -> StudyFolder:
        return StudyFolder(self.root / name)

    @property
    def orders(self) -> Path:
        return self.root / "_orders"

    def order(self, job: str, *names: str) -> Path:
        return self.orders.joinpath(job, *names, ORDER_NAME)

    def receipt(self, job: str, *names: str) -> Path:
        """A study's are in its own folder, which can then be copied alone."""
        if (study := study_of((job, *names))) is None:
            return self.order(job, *names).with_name("receipt.json")
        stem = self.study(study).receipts.joinpath(job, *names[1:])
        return stem.with_name(f"{stem.name}.json")

    def log(self, job: str, *names: str) -> Path:
        if job == "simulate":
            job, names = f"{job}_{names[-1]}", names[:-1]
        elif job == "calibrate":
            names = (self.calibration.name, *names)
        return self.root.joinpath("_logs", *names, f"{job}.log")

    @property
    def removed(self) -> Path:
        """Holds what runs have set aside, each in a folder that is laid out as this one is."""
        return self.root / "_removed"

    def program(self, name: str) -> Path:
        return self.root / "_engine" / "programs" / f"{name}.json"

    @property
    def cmdstan(self) -> Path:
        return self.root / "_engine" / "cmdstan.json"

    @property
    def index(self) -> Path:
        return self.root / "index.html"

    @property
    def ledger(self) -> Path:
        return self.root / "replication.csv"

    @property
    def status(self) -> Path:
        return self.root / "status.txt"

    @property
    def calibration(self) -> Path:
        return self.root / "_calibration"

    def ranks(self, case: str) -> Path:
        return self.calibration / "ranks" / f"{case}.json"

    @property
    def manifest(self) -> Path:
        return self.root / "manifest.json"

    @property
    def lock(self) -> Path:
        return self.orders / "lock"

    @property
    def summary_parts(self) -> Path:
        """The lines of `status` and the page that it names, kept apart so that the folder can be moved."""
        return self.root / "_status.json"

    def summary(self) -> str:
        """The last run's, with a path to its page that holds from the working directory."""
        if not self.summary_parts.is_file():
            return self.status.read_text("utf-8")
        parts = read_json(self.summary_parts)
        with speaking(parts.get("language", ENGLISH)):
            return summary_text(parts["lines"], f"{self.root}/{parts['page']}")
