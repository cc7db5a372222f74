"""The content of fit.json."""

from typing import Any, Literal

from pydantic import BaseModel

from sobrevida.errors import Status

FORMAT = 1


class ChiSquareTest(BaseModel):
    statistic: float
    df: int
    p_value: float
    hypothesis: str


class PriorRecord(BaseModel):
    distribution: str
    default: bool
    applies_to: str
    # Its central 95%; for a positive parameter, after truncation at zero. None where a limit overflows.
    lower: float | None
    upper: float | None
    in_words: str


class EvidenceRecord(BaseModel):
    value: float
    mcse: float | None
    sd: float | None
    measure: str
    hypothesis: str
    in_words: str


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
    failures: list[str] = []


class FitRecord(BaseModel):
    format: int = FORMAT
    status: Status
    warnings: list[str] = []
    method: Literal["mle", "bayes", "calculation", "simulation"]
    # Says which files stand beside this one.
    kind: str
    description: str
    analysis: dict[str, Any]
    n: int | None = None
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
    # With competing risks, one cause may have no estimate while the others are sound.
    causes: dict[str, Status] = {}
    priors: dict[str, PriorRecord] = {}
    # The quantities that reports fold away, such as single units' own.
    unit_effects: list[str] = []
    # The quantities that are functions of the parameters, and are not judged by the bar.
    derived: list[str] = []
    attempts: list[Attempt] = []
    seed: int | None = None
    engine: str | None = None
    versions: dict[str, str] = {}
    input_checksum: str | None = None

    @property
    def whole_status(self) -> Status:
        """For what needs every cause, such as a comparison."""
        return "no_estimate" if self.status == "ok" and "no_estimate" in self.causes.values() else self.status
