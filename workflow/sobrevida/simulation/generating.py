"""A simulation's samples, and the true values of what is estimated from them."""

import math
from dataclasses import replace

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.maths.arrays import Floats
from sobrevida.maths.families import FAMILIES
from sobrevida.maths.observed import Observed
from sobrevida.models.causes import System
from sobrevida.models.interface import model_of
from sobrevida.models.naming import indexed, stem, tagged
from sobrevida.models.predictions import predictions_at
from sobrevida.models.reference import BY_QUADRATURE
from sobrevida.study.analysis import OfFamily
from sobrevida.study.patterns import matches
from sobrevida.study.simulation import Law, Simulation
from sobrevida.study.structured import CompetingRisks

# What means the same in every family.
FAMILY_FREE = ("mean_life", "quantile", "reliability")


def _lifetimes(law: Law, size: int, rng: np.random.Generator) -> Floats:
    return np.exp(
        np.clip(law.log_scale + FAMILIES[law.family].sample(rng, size, *law.log_parameters), -700, 700)
    )


def generate(simulation: Simulation, size: int, rng: np.random.Generator) -> Sample:
    laws = [simulation.lifetimes] if simulation.lifetimes else list(simulation.causes.values())
    lives = np.array([_lifetimes(law, size, rng) for law in laws])
    limit = np.full(size, simulation.stop_at or np.inf)
    if simulation.censoring:
        limit = np.minimum(limit, _lifetimes(simulation.censoring, size, rng))
    failed = lives.min(axis=0) <= limit
    observed = Observed.right_censored(np.minimum(lives.min(axis=0), limit), failed)
    sample = Sample(observed, np.ones((size, 1)), ["Intercept"], np.arange(1, size + 1))
    return replace(sample, levels=list(simulation.causes), group=np.where(failed, lives.argmin(axis=0), -1))


def _of_law(law: Law, analysis: OfFamily) -> dict[str, float]:
    family, s = FAMILIES[law.family], [np.array([value]) for value in law.log_parameters]
    implied = predictions_at(analysis, family, np.ones(1))
    values = {
        name: float(np.ravel(one.at(one.target.weights * law.log_scale, s))[0])
        for name, one in implied.items()
    }
    values |= {
        indexed("implied_reliability", time): values[indexed("reliability", time)] for time in analysis.at
    }
    if law.family != analysis.family_name or getattr(analysis, "form", "") == "bugs":
        return {name: value for name, value in values.items() if stem(name).endswith(FAMILY_FREE)}
    return {"Intercept": law.log_scale} | {name: getattr(law, name) for name in family.parameters} | values


def true_values(simulation: Simulation) -> dict[str, float]:
    """Of the quantities that are asked for, that the analysis reports, and that have a finite one."""
    analysis, sample = simulation.analysis, generate(simulation, 2, np.random.default_rng(0))
    known = _of_law(simulation.lifetimes, analysis) if simulation.lifetimes else {}
    for label, law in simulation.causes.items():
        known |= {tagged(name, label): value for name, value in _of_law(law, analysis).items()}
    if isinstance(analysis, CompetingRisks) and {law.family for law in simulation.causes.values()} == {
        analysis.family
    }:
        system = System(analysis, FAMILIES[analysis.family], sample)
        derived = system.derived({name: np.array([value]) for name, value in known.items()})
        known |= {name: float(values[0]) for name, (values, _) in derived.items()}
    reported = model_of(analysis).quantities(analysis, sample)
    if isinstance(analysis.priors, str):
        reported = [name for name in reported if stem(name) in BY_QUADRATURE]
    return {
        name: known[name]
        for name in reported
        if matches(name, simulation.quantities) and math.isfinite(known.get(name, math.nan))
    }


def row_name(quantity: str, size: int) -> str:
    return tagged(quantity, f"n = {size}")
