"""The content of fit.json."""

from typing import Any, Literal

from pydantic import BaseModel, computed_field

from sobrevida.errors import Status
from sobrevida.maths.confidence import Confidence
from sobrevida.models.shared.effects import Covariate
from sobrevida.notes import Note
from sobrevida.quantities import Quantity, Term
from sobrevida.study.result_tables import ResultTable
from sobrevida.wording.catalogue import say_as_in_files
from sobrevida.wording.worded import Worded

FORMAT = 2
Method = Literal["mle", "bayes", "calculation", "simulation"]


def finding_and_doubts(note: Note) -> tuple[Note, list[Note]]:
    if note.code == "finding-with-doubts":
        return note.values["finding"], note.values["doubts"]
    return note, []


class ChiSquareTest(Worded):
    statistic: float
    df: int
    p_value: float
    hypothesis: str
    # Which test it is, such as `wald` or `logrank`, whatever term or cause it is of.
    kind: str


class PriorRecord(Worded):
    distribution: str
    default: bool
    applies_to: str
    # Its central 95%; for a positive parameter, after truncation at zero. None where a limit overflows.
    lower: float | None
    upper: float | None
    in_words: str


class EvidenceRecord(Worded):
    value: float
    mcse: float | None
    sd: float | None
    measure: str
    hypothesis: str
    in_words: str
    kind: str


class Attempt(BaseModel):
    """One run of the sampler. A diagnostic is None if it could not be computed."""

    sampler: dict[str, int | float]
    seed: int
    max_rhat: float | None = None
    min_ess_bulk: float | None = None
    min_ess_tail: float | None = None
    divergences: int | None = None
    treedepth_hits: int | None = None
    min_ebfmi: float | None = None
    failure_notes: list[Note] = []

    @computed_field  # type: ignore[prop-decorator]
    @property
    def failures(self) -> list[str]:
        return [say_as_in_files(note) for note in self.failure_notes]


class FitRecord(Worded):
    format: int = FORMAT
    status: Status
    # The warnings. If the status is not `ok`, the first says why.
    notes: list[Note] = []
    # What a fit that converged shows, the strongest first. `finding_and_doubts` takes one apart.
    findings: list[Note] = []
    # What each covariate of a regression does, in the formula's order.
    covariates: list[Covariate] = []
    # Of every interval in the summary, the tables and the plots. A limit that is not wanted is left empty.
    confidence: Confidence = Confidence()
    method: Method
    # For those who read format 1, where it said which files there are. `files` says that now.
    kind: str
    description: str
    # What its estimates are called, where `method` alone does not say: "Partial-likelihood estimates".
    estimator: Note | None = None
    # For a parametric fit by likelihood, the sentence that says how its intervals were made.
    method_note: Note | None = None
    analysis: dict[str, Any]
    formulas: list[str] = []
    # The columns of the design. A fit with no estimate has these too, and its reason may name them.
    terms: list[Term] = []
    # The column for each of whose labels there is a curve.
    group: str | None = None
    # What each row of the summary is, in its order. A calculation's rows have only names.
    quantities: list[Quantity] = []
    # All the files that the fit wrote, and what the tables among them hold.
    files: list[str] = []
    tables: dict[str, ResultTable] = {}
    figure: Literal["panels", "forest", "curves"] = "panels"
    n: int | None = None
    # Whether `n` counts pairs of lifetimes.
    paired: bool = False
    n_dropped: int | None = None
    events: int | None = None
    # Units that are exact, or right-, left- or interval-censored; and those that entered late.
    censoring: dict[str, int] = {}
    loglik: float | None = None
    # Where there is no maximum, the log-likelihood's least upper bound, if that is known.
    loglik_supremum: float | None = None
    n_parameters: int | None = None
    aic: float | None = None
    bic: float | None = None
    tests: dict[str, ChiSquareTest] = {}
    evidence: dict[str, EvidenceRecord] = {}
    # The median and limits by quadrature, where the sampler's can be checked so.
    exact: dict[str, dict[str, float | None]] = {}
    # With competing risks, one cause may have no estimate while the others have theirs.
    causes: dict[str, Status] = {}
    priors: dict[str, PriorRecord] = {}
    # The quantities that reports fold away, such as single units' own.
    unit_effects: list[str] = []
    # The quantities that are functions of the parameters, which the sampler's diagnostics do not judge.
    derived: list[str] = []
    attempts: list[Attempt] = []
    seed: int | None = None
    engine: str | None = None
    versions: dict[str, str] = {}
    input_checksum: str | None = None
    # Of the rows as they were read, which the data set's keys decide too.
    table_checksum: str | None = None
    # The columns that it covers: those that the analysis reads. None stands for all that were prepared.
    table_columns: list[str] | None = None

    @computed_field  # type: ignore[prop-decorator]
    @property
    def warnings(self) -> list[str]:
        """The notes in English, for those who read the file."""
        return [say_as_in_files(note) for note in self.notes]

    @property
    def known_terms(self) -> list[Term]:
        """A simulation, and an older result, has them only in its quantities."""
        return self.terms or [one.term for one in self.quantities if one.term]

    @property
    def reason(self) -> Note | None:
        """Why the status is not `ok`."""
        return self.notes[0] if self.status != "ok" and self.notes else None

    @property
    def whole_status(self) -> Status:
        """For what needs every cause, such as a comparison."""
        return "no_estimate" if self.status == "ok" and "no_estimate" in self.causes.values() else self.status
