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
from sobrevida.models.criterion import shape_evidence
from sobrevida.models.interface import Findings, Posterior
from sobrevida.models.naming import indexed
from sobrevida.models.predictions import predictions
from sobrevida.study.analysis import Regression

# The quantities that have exact quantiles.
BY_QUADRATURE = ("Intercept", "shape", "scale", "reliability", "implied_reliability")


def check_reference_data(table: Table) -> None:
    refuse_roles(table, "a reference or Jeffreys prior", "entry")
    require_right_censoring(table, "a reference or Jeffreys prior")


def _own_times(analysis: Regression) -> list[float]:
    """The times whose reliability has a prior of its own."""
    return list(dict.fromkeys(analysis.at)) if analysis.priors == "reference" else []


def reference_quantities(analysis: Regression) -> list[str]:
    names = ("log_cumulative_hazard", "shape_at", "implied_reliability")
    return [indexed(name, time) for name in names for time in _own_times(analysis)]


class ReferencePosterior(Posterior):
    folded = ("implied_reliability",)
    why_no_moments = "shapes near zero keep some weight, and give times too long a tail"

    def __init__(self, analysis: Regression, sample: Sample) -> None:
        self.analysis, self.sample, self.times = analysis, sample, _own_times(analysis)
        self.jeffreys = analysis.priors == "jeffreys"
        self.predictions = predictions(analysis, WEIBULL, sample)
        self.priors = {}
        words = "Jeffreys's prior, 1 / scale" if self.jeffreys else "the reference prior, 1 / (shape × scale)"
        self.other_priors = {"shape, scale": (str(analysis.priors), words)}
        if self.times:
            words = "its own reference prior at each time, (2.29) of Martins (2009)"
            self.other_priors["reliability"] = ("reference", words)

    @cached_property
    def law(self) -> ReferenceWeibull:
        return ReferenceWeibull(self.sample.observed, self.jeffreys)

    def check_estimable(self) -> list[str]:
        law, name = self.law, self.analysis.priors
        if law.failures and not law.failed_log_time < -1e-9:
            fault, remedy = "no failure comes before the largest time", ""
        elif law.power < 1:
            fault = "there is one failure" if law.failures else "there are no failures"
            remedy = "'priors: jeffreys', which is 1 / scale, and under " * law.failures
        else:
            return []
        raise NoEstimate(
            f"Under the {name} prior the posterior is improper, because {fault}. It is proper under {remedy}"
            f'priors of your own, such as {{shape: "gamma(2, 1)", scale: "lognormal({law.origin:.2f}, 1)"}}.'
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

    def parameters(self, variables: Draws) -> Draws:
        shape, level = variables["shape"][..., 0], variables["level"][..., 0]
        return {"Intercept": self.law.origin - level / shape, "shape": shape}

    def unit_effects(self, variables: Draws, rng: np.random.Generator) -> Draws:
        draws = {}
        for block, time in enumerate(self.times, start=1):
            shape, level = variables["shape"][..., block], variables["level"][..., block]
            draws[indexed("log_cumulative_hazard", time)] = level + shape * (math.log(time) - self.law.origin)
            draws[indexed("shape_at", time)] = shape
        return draws

    def derived(self, draws: Draws) -> Draws:
        s = [np.log(draws["shape"])]
        found = {name: prediction.at(draws["Intercept"], s) for name, prediction in self.predictions.items()}
        for time in self.times:
            name = indexed("reliability", time)
            found[indexed("implied_reliability", time)] = found[name]
            found[name] = self.predictions[name].reported(draws[indexed("log_cumulative_hazard", time)])
        return found

    def finite_moments(self) -> dict[str, float]:
        # A log time is spread as 1 / shape, and the shape's density falls to zero only as a power.
        times = [name for name, prediction in self.predictions.items() if prediction.kind == "time"]
        return {"Intercept": self.law.power} | dict.fromkeys(times, 0)

    def exact(self) -> dict[str, dict[str, float]]:
        self.check_estimable()
        law, analysis = self.law, self.analysis
        found = {"Intercept": law.log_time_quantiles(1), "shape": law.shape_quantiles()}
        found["scale"] = np.exp(np.minimum(found["Intercept"], 700))
        for time in analysis.at:
            implied = law.implied_reliability_quantiles(time)
            if self.times:
                found[indexed("implied_reliability", time)] = implied
            found[indexed("reliability", time)] = law.reliability_quantiles(time) if self.times else implied
        return {
            name: dict(zip(("median", "lower", "upper"), values.tolist(), strict=True))
            for name, values in found.items()
        }

    def findings(self, draws: Draws) -> Findings:
        analysis, observed = self.analysis, self.sample.observed
        found = Findings()
        if not self.jeffreys:
            found = shape_evidence(
                observed, draws["shape"], draws["Intercept"], analysis.test_shape, analysis.criterion
            )
        return replace(found, exact=self.exact())

    def loglik(self, draws: Draws, sample: Sample) -> Floats:
        eta = np.tile(draws["Intercept"].ravel(), (len(sample), 1))
        return pointwise(WEIBULL, sample.observed.logged, eta, [np.log(draws["shape"].ravel())])
