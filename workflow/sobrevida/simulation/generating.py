"""A simulation's samples, and the true values of what is estimated from them."""

import math
from dataclasses import replace

import numpy as np

from sobrevida.data.sample import Grouping, Sample
from sobrevida.maths.arrays import Floats
from sobrevida.maths.families import FAMILIES
from sobrevida.maths.observed import Observed
from sobrevida.models.competing_risks.keys import CompetingRisks
from sobrevida.models.competing_risks.predict import System
from sobrevida.models.interface import model_of
from sobrevida.models.regression.reference import IMPLIED_RELIABILITY, has_exact_quantiles
from sobrevida.models.shared.family_targets import predictions_at
from sobrevida.quantities import INTERCEPT, INTERCEPT_TERM, MEAN_LIFE, QUANTILE, RELIABILITY, Quantity
from sobrevida.study.analysis import OfFamily
from sobrevida.study.patterns import matches
from sobrevida.study.simulation import Law, Simulation

# What means the same in every family.
FAMILY_FREE = (MEAN_LIFE, QUANTILE, RELIABILITY, IMPLIED_RELIABILITY)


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
    sample = Sample(observed, np.ones((size, 1)), [INTERCEPT_TERM], np.arange(1, size + 1))
    if not simulation.causes:
        return sample
    return sample.grouped(
        "cause", Grouping(list(simulation.causes), np.where(failed, lives.argmin(axis=0), -1))
    )


def _of_law(law: Law, analysis: OfFamily) -> dict[Quantity, float]:
    family, s = FAMILIES[law.family], [np.array([value]) for value in law.log_parameters]
    values = {
        quantity: float(np.ravel(prediction.at(prediction.target.weights * law.log_scale, s))[0])
        for quantity, prediction in predictions_at(analysis, family, np.ones(1)).items()
    }
    for time in analysis.at:
        values[Quantity(IMPLIED_RELIABILITY, at=time)] = values[Quantity(RELIABILITY, at=time)]
    if law.family != analysis.family_name or analysis.bugs_form:
        return {quantity: value for quantity, value in values.items() if quantity.role in FAMILY_FREE}
    shapes = {family.shape(name): law.given[name] for name in family.parameters}
    return {INTERCEPT: law.log_scale} | shapes | values


def true_values(simulation: Simulation) -> dict[Quantity, float]:
    """Of the quantities that are asked for, that the analysis reports, and that have a finite one."""
    analysis, sample = simulation.analysis, generate(simulation, 2, np.random.default_rng(0))
    known = _of_law(simulation.lifetimes, analysis) if simulation.lifetimes else {}
    for label, law in simulation.causes.items():
        known |= {quantity.of(label): value for quantity, value in _of_law(law, analysis).items()}
    families = {law.family for law in simulation.causes.values()}
    if isinstance(analysis, CompetingRisks) and families == {analysis.family}:
        system = System(analysis, sample)
        derived = system.derived({quantity: np.array([value]) for quantity, value in known.items()})
        known |= {quantity: float(values[0]) for quantity, (values, _) in derived.items()}
    reported = model_of(analysis).quantities(analysis, sample)
    if isinstance(analysis.priors, str):
        reported = [quantity for quantity in reported if has_exact_quantiles(quantity)]
    return {
        quantity: known[quantity]
        for quantity in reported
        if matches(quantity.name, simulation.quantities) and math.isfinite(known.get(quantity, math.nan))
    }


def row_name(quantity: Quantity, size: int) -> str:
    """As in a simulation's summary."""
    return replace(quantity, size=size).name
