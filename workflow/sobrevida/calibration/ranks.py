"""The rank of each true value among its posterior's draws. If a program is right, the ranks are uniform."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from scipy import stats

from sobrevida.data.frames import frame_cells
from sobrevida.data.lifetimes import lifetimes_of
from sobrevida.data.sample import Sample
from sobrevida.engines.interface import Program
from sobrevida.fitting.bayes import fit_bayes
from sobrevida.fitting.sampling import Sampling
from sobrevida.fitting.seeds import derive_seed
from sobrevida.maths.arrays import Floats
from sobrevida.maths.priors import Prior
from sobrevida.models.interface import model_of
from sobrevida.models.shared.calibration import Case, Truth
from sobrevida.notes import Note
from sobrevida.results.record import Attempt
from sobrevida.study.dataset import Dataset

# The pass rule: no quantity's Kolmogorov-Smirnov p-value is below this. With about 40 quantities, right
# programs then fail fewer than one run in 200.
SMALLEST_P_VALUE = 1e-4
# Thinning stops here, or a stuck chain would come down to a few draws among which any rank looks likely.
FEWEST_DRAWS = 100


class Replicate(NamedTuple):
    """One fit to simulated data."""

    # By quantity, as a share from 0 to 1. There are none if the fit gave no draws.
    shares: dict[str, float]
    attempts: list[Attempt]


class Counts(NamedTuple):
    """Of fits. Those that fail their diagnostics are ranked too, since to drop them would hide a fault."""

    fits: int
    diverged_at_first: int
    retried: int
    diverged_after_retry: int
    unreliable: int
    # These have no rank, so any of them fails the calibration.
    without_draws: int


def counts_in_words(counts: Counts) -> Note:
    return Note("calibration-counts", fits=counts.fits, retried=counts.retried, unreliable=counts.unreliable)


class Ranks(NamedTuple):
    shares: dict[str, list[float]]
    counts: Counts

    def to_json(self) -> dict[str, Any]:
        return {"counts": self.counts._asdict(), "p_values": self.p_values, "shares": self.shares}

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> "Ranks":
        return cls(stored["shares"], Counts(**stored["counts"]))

    @property
    def p_values(self) -> dict[str, float]:
        return {name: float(stats.kstest(shares, "uniform").pvalue) for name, shares in self.shares.items()}

    @property
    def failures(self) -> list[str]:
        return [name for name, p_value in self.p_values.items() if p_value < SMALLEST_P_VALUE]


def simulate(case: Case, rng: np.random.Generator) -> tuple[Truth, Sample]:
    """Data with no failure are drawn again. To choose by the data alone leaves ranks uniform."""
    while True:
        truth = dict(case.fixed)
        for name, text in case.analysis.stated_priors.items():
            value = float(Prior.parse(text).distribution().rvs(random_state=rng))
            truth[name] = case.from_prior.get(name, float)(value)
        cells = frame_cells(pd.DataFrame(case.generate(truth, rng)), "simulated", [])
        table = lifetimes_of(Dataset(path="simulated", **case.dataset), "simulated", cells)
        if not table.observed.right.all():
            return truth, model_of(case.analysis).prepare(case.analysis, table)


def rank_share(truth: float, draws: Floats, ess: float, rng: np.random.Generator) -> float:
    """The rank among (chain, draw) draws, thinned to their effective number. It is spread over its step."""
    wanted = ess if ess > FEWEST_DRAWS else FEWEST_DRAWS  # NaN too
    kept = draws[:, :: math.ceil(draws.size / wanted)]
    return float((kept < truth).sum() + rng.uniform()) / (kept.size + 1)


def fit_replicate(case: Case, program: Program, seed: int) -> Replicate:
    """The fit is the one that a user would get, with the default sampler, its diagnostics and its retry."""
    rng = np.random.default_rng(seed)
    truth, sample = simulate(case, rng)
    sampling = Sampling(program, case.analysis.sampler, derive_seed(seed, "fit"))
    fit = fit_bayes(case.analysis, sample, sampling)
    shares = {}
    if fit.summary:
        for name, value in truth.items():
            ess = min(fit.summary[name]["ess_bulk"], fit.summary[name]["ess_tail"])
            shares[name] = rank_share(value, fit.arrays["draws"][name], ess, rng)
    return Replicate(shares, fit.record.attempts)


def gather(replicates: Sequence[Replicate]) -> Ranks:
    ranked = [one.shares for one in replicates if one.shares]
    firsts = [one.attempts[0] for one in replicates if one.attempts]
    retries = [attempt for one in replicates for attempt in one.attempts[1:]]
    counts = Counts(
        fits=len(replicates),
        diverged_at_first=sum(bool(attempt.divergences) for attempt in firsts),
        retried=len(retries),
        diverged_after_retry=sum(bool(attempt.divergences) for attempt in retries),
        unreliable=sum(bool(attempt.failure_notes) for attempt in retries),
        without_draws=len(replicates) - len(ranked),
    )
    names = ranked[0] if ranked else {}
    return Ranks({name: [shares[name] for shares in ranked] for name in names}, counts)


def calibrate(case: Case, program: Program, replicates: int, seed: int) -> Ranks:
    """Each replicate has its own seed, so a longer run begins with a shorter one, on either engine."""
    return gather([fit_replicate(case, program, derive_seed(seed, index)) for index in range(replicates)])
