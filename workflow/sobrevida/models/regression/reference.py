"""Weibull lifetimes under the reference priors of Martins (2009), or under Jeffreys's."""

import math
from dataclasses import replace
from functools import cached_property

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.data.selection import refuse_roles, require_right_censoring
from sobrevida.data.table import Table
from sobrevida.engines.interface import StanData
from sobrevida.errors import NoEstimate
from sobrevida.maths.arrays import Draws, Floats
from sobrevida.maths.families import WEIBULL
from sobrevida.maths.likelihood import pointwise
from sobrevida.maths.reference import ReferenceWeibull
from sobrevida.models.regression.criterion import shape_evidence
from sobrevida.models.regression.keys import Regression
from sobrevida.models.shared.family_targets import case_predictions
from sobrevida.models.shared.posterior import Exact, Inferences, Posterior
from sobrevida.notes import Note
from sobrevida.quantities import INTERCEPT, RELIABILITY, SCALE, Quantity, QuantityDraws, Role
from sobrevida.study.analysis import OfFamily
from sobrevida.study.base import Problem

(SHAPE,) = WEIBULL.shapes
# The reliability at each time has a posterior of its own, in these two parameters.
LOG_CUMULATIVE_HAZARD = Role("log_cumulative_hazard")
SHAPE_AT = Role("shape_at")
# The reliability that follows from the posterior of the shape and the scale instead.
IMPLIED_RELIABILITY = Role("implied_reliability", bounded=True)


def has_exact_quantiles(quantity: Quantity) -> bool:
    """Whether quadrature gives its median and limits, for a single regression or for one cause."""
    return quantity.role in (INTERCEPT.role, SHAPE.role, SCALE, RELIABILITY, IMPLIED_RELIABILITY)


def check_reference_data(analysis: OfFamily, table: Table) -> None:
    """Under priors of any other kind, there is nothing to check."""
    if not isinstance(analysis.priors, str):
        return
    if analysis.cases:
        raise Problem(("cases",), Note("regression-named-prior-takes-no-cases"))
    refuse_roles(table, Note("regression-named-prior"), "entry")
    require_right_censoring(table, Note("regression-named-prior"))


def _own_times(analysis: Regression) -> list[float]:
    """The times whose reliability has a prior of its own."""
    return list(dict.fromkeys(analysis.at)) if analysis.priors == "reference" else []


def reference_quantities(analysis: Regression) -> list[Quantity]:
    roles = (LOG_CUMULATIVE_HAZARD, SHAPE_AT, IMPLIED_RELIABILITY)
    return [Quantity(role, at=time) for role in roles for time in _own_times(analysis)]


class ReferencePosterior(Posterior):
    folded = (IMPLIED_RELIABILITY,)
    why_no_moments = Note("regression-why-no-moments")

    def __init__(self, analysis: Regression, sample: Sample) -> None:
        self.analysis, self.sample, self.times = analysis, sample, _own_times(analysis)
        self.jeffreys = analysis.priors == "jeffreys"
        self.predictions = case_predictions(analysis, WEIBULL, sample)
        self.priors = {}
        words = Note("regression-jeffreys-prior") if self.jeffreys else Note("regression-reference-prior")
        self.other_priors = {"shape, scale": (str(analysis.priors), words)}
        if self.times:
            self.other_priors[RELIABILITY.name] = ("reference", Note("regression-reliability-prior"))

    @cached_property
    def law(self) -> ReferenceWeibull:
        return ReferenceWeibull(self.sample.observed, self.jeffreys, self.analysis.interval_confidence)

    def check_estimable(self) -> list[Note]:
        law = self.law
        if law.failures and not law.failed_log_time < -1e-9:
            fault = "none_early"
        elif law.power < 1:
            fault = "one_failure" if law.failures else "no_failures"
        else:
            return []
        raise NoEstimate(
            Note("regression-improper", prior=self.analysis.priors, fault=fault, log_time=law.origin)
        )

    def stan_data(self, sample: Sample) -> StanData:
        law = ReferenceWeibull(sample.observed)
        centre, spread = self.law.mode
        return {
            "N": len(law.count),
            "log_time": law.log_time + law.origin - self.law.origin,
            "log_count": np.log(law.count),
            "failures": float(law.failures),
            "failed_log_time": law.failed_log_time + law.failures * (law.origin - self.law.origin),
            "jeffreys": int(self.jeffreys),
            "J": len(self.times),
            "log_at": np.log(self.times) - self.law.origin,
            "log_shape_centre": centre,
            "log_shape_scale": spread,
        }

    def initial_values(self, sample: Sample, rng: np.random.Generator) -> StanData:
        return {name: rng.uniform(-2, 1, 1 + len(self.times)) for name in ("shape_raw", "hazard_raw")}

    def parameters(self, variables: Draws) -> QuantityDraws:
        shape, level = variables["shape"][..., 0], variables["level"][..., 0]
        return {INTERCEPT: self.law.origin - level / shape, SHAPE: shape}

    def unit_effects(self, variables: Draws, rng: np.random.Generator) -> QuantityDraws:
        draws = {}
        for block, time in enumerate(self.times, start=1):
            shape, level = variables["shape"][..., block], variables["level"][..., block]
            draws[Quantity(LOG_CUMULATIVE_HAZARD, at=time)] = level + shape * (
                math.log(time) - self.law.origin
            )
            draws[Quantity(SHAPE_AT, at=time)] = shape
        return draws

    def derived(self, draws: QuantityDraws) -> QuantityDraws:
        s = [np.log(draws[SHAPE])]
        found = {quantity: one.at(draws[INTERCEPT], s) for quantity, one in self.predictions.items()}
        for time in self.times:
            reliability, log_hazard = Quantity(RELIABILITY, at=time), Quantity(LOG_CUMULATIVE_HAZARD, at=time)
            found[Quantity(IMPLIED_RELIABILITY, at=time)] = found[reliability]
            found[reliability] = self.predictions[reliability].reported(draws[log_hazard])
        return found

    def finite_moments(self) -> dict[Quantity, float]:
        # A log time is spread as 1 / shape, and the shape's density falls to zero only as a power.
        times = [quantity for quantity, prediction in self.predictions.items() if prediction.kind == "time"]
        return {INTERCEPT: self.law.power} | dict.fromkeys(times, 0)

    def exact(self) -> Exact:
        self.check_estimable()
        law = self.law
        found = {INTERCEPT: law.log_time_quantiles(1), SHAPE: law.shape_quantiles()}
        found[Quantity(SCALE)] = np.exp(np.minimum(found[INTERCEPT], 700))
        for time in self.analysis.at:
            implied = law.implied_reliability_quantiles(time)
            if self.times:
                found[Quantity(IMPLIED_RELIABILITY, at=time)] = implied
            found[Quantity(RELIABILITY, at=time)] = law.reliability_quantiles(time) if self.times else implied
        return {
            quantity: dict(zip(("median", "lower", "upper"), values.tolist(), strict=True))
            for quantity, values in found.items()
        }

    def inferences(self, draws: QuantityDraws) -> Inferences:
        analysis, found = self.analysis, Inferences()
        if not self.jeffreys:
            found = shape_evidence(
                self.sample.observed, draws[SHAPE], draws[INTERCEPT], analysis.test_shape, analysis.criterion
            )
        return replace(found, exact=self.exact())

    def loglik(self, draws: QuantityDraws, sample: Sample) -> Floats:
        eta = np.tile(draws[INTERCEPT].ravel(), (len(sample), 1))
        return pointwise(WEIBULL, sample.observed.logged, eta, [np.log(draws[SHAPE].ravel())])
