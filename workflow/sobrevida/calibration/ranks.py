"""The rank of each true value among its posterior's draws. If a program is right, the ranks are uniform."""

from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy import stats

from sobrevida.data.frames import frame_cells
from sobrevida.data.lifetimes import lifetimes_of
from sobrevida.data.sample import Sample
from sobrevida.engines.interface import Program, Run
from sobrevida.maths.priors import Prior
from sobrevida.models.interface import model_of
from sobrevida.models.shared.calibration import Case, Truth
from sobrevida.models.shared.posterior import Posterior
from sobrevida.quantities import keyed_by_name
from sobrevida.study.dataset import Dataset
from sobrevida.study.sampler import Sampler

SAMPLER = Sampler(warmup=250, draws=250, adapt_delta=0.95)
THINNING = 10
# The pass rule: no quantity's Kolmogorov-Smirnov p-value is below this. With about 40 quantities, right
# programs then fail fewer than one run in 200.
SMALLEST_P_VALUE = 1e-4


class Ranks(NamedTuple):
    # By quantity, as shares from 0 to 1, each spread evenly over its step.
    shares: dict[str, list[float]]
    # The fits that had a divergence. None is left out.
    diverged: int

    @property
    def p_values(self) -> dict[str, float]:
        return {name: float(stats.kstest(shares, "uniform").pvalue) for name, shares in self.shares.items()}

    @property
    def failures(self) -> list[str]:
        return [name for name, p_value in self.p_values.items() if p_value < SMALLEST_P_VALUE]


def _replicate(case: Case, rng: np.random.Generator) -> tuple[Truth, Sample]:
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


def calibrate(case: Case, program: Program, replicates: int, seed: int) -> Ranks:
    rng, shares, diverged = np.random.default_rng(seed), dict[str, list[float]](), 0

    def runner(posterior: Posterior, sample: Sample, label: str) -> Run:
        inits = [posterior.initial_values(sample, rng) for _ in range(SAMPLER.chains)]
        return program.sample(posterior.stan_data(sample), inits, SAMPLER, int(rng.integers(2**31)), 1)

    for _ in range(replicates):
        truth, sample = _replicate(case, rng)
        posterior = model_of(case.analysis).posterior(case.analysis, sample)
        run = posterior.run(sample, runner)
        diverged += bool(run.sampler["divergent__"].any())
        variables = {name: values[:, ::THINNING] for name, values in run.variables.items()}
        draws = posterior.parameters(variables) | posterior.unit_effects(variables, rng)
        by_name = keyed_by_name(draws | posterior.derived(draws))
        for name, value in truth.items():
            below = float((by_name[name] < value).sum() + rng.uniform())
            shares.setdefault(name, []).append(below / (by_name[name].size + 1))
    return Ranks(shares, diverged)
