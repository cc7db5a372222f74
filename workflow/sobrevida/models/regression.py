"""Parametric regression on log time, by maximum likelihood and in Stan."""

import math
from collections.abc import Mapping
from functools import cached_property
from typing import Any

import numpy as np

from sobrevida.data.design import build_sample
from sobrevida.data.sample import Sample
from sobrevida.data.selection import check_times
from sobrevida.data.table import Table
from sobrevida.engines.interface import StanData
from sobrevida.errors import NoEstimate
from sobrevida.maths.arrays import Draws, Floats
from sobrevida.maths.families import FAMILIES
from sobrevida.maths.likelihood import pointwise
from sobrevida.maths.observed import KINDS, Observed
from sobrevida.models.estimability import find_maximum, parameter_names, why_not
from sobrevida.models.fit_checks import FittedFamily, check_family
from sobrevida.models.interface import Checks, LikelihoodFit
from sobrevida.models.linear_predictor import LinearPredictor, rests_on_priors
from sobrevida.models.parametric import fit_family
from sobrevida.models.predictions import AVERAGE, Prediction, cases, predictions
from sobrevida.study.analysis import Regression
from sobrevida.study.base import Problem


def describe(analysis: Regression) -> str:
    family = FAMILIES[analysis.model]
    if analysis.form == "bugs":
        return (
            "Weibull regression in the form that BUGS uses: S(t) = exp(−t^shape / exp(x′β)). "
            "Each coefficient is the shape times the usual effect on log time."
        )
    return (
        f"{family.title} regression: S(t) = {family.survival_formula}, with scale = exp(x′β). "
        "Coefficients act on log time, so a positive one lengthens life."
    )


def _is_complete_or_type_two(observed: Observed) -> bool:
    last_failure = observed.lower[observed.exact].max(initial=0)
    stopped_there = (observed.lower[observed.right] == last_failure).all()
    return bool(observed.only_right_censored and stopped_there and not (observed.entry > 0).any())


def prepare(analysis: Regression, table: Table) -> Sample:
    check_times(table, allow_zero=False)
    sample = build_sample(table, analysis.formula, analysis.cases)
    if analysis.intervals == "exact" and not _is_complete_or_type_two(sample.observed):
        raise Problem(
            ("intervals",),
            "The chi-square interval is exact only if every unit failed, or the test stopped at a failure "
            "(type II). For these data, use 'profile'.",
        )
    if AVERAGE in cases(analysis, sample) and not sample.cases:
        sample.warnings.append(
            f"Predictions marked '{AVERAGE}' are for a unit at the mean of each term, which for "
            "labels is no real unit. Name the units that you want under 'cases'."
        )
    return sample


def quantities(analysis: Regression, sample: Sample) -> list[str]:
    family = FAMILIES[analysis.model]
    return [*parameter_names(family, sample, excess=False), *predictions(analysis, family, sample)]


def maximise(analysis: Regression, sample: Sample) -> LikelihoodFit:
    family = FAMILIES[analysis.model]
    return fit_family(family, sample, analysis.intervals, predictions(analysis, family, sample))


def check(analysis: Regression, sample: Sample, point: Mapping[str, float]) -> Checks:
    family = FAMILIES[analysis.model]
    eta = (
        sample.design
        @ [point[term] for term in sample.terms]
        / (point["shape"] if analysis.form == "bugs" else 1)
    )
    s = [math.log(point[name]) for name in family.parameters]
    return check_family(FittedFamily(family, eta, s, np.zeros(len(sample))), sample, "time")


class RegressionPosterior:
    def __init__(self, analysis: Regression, sample: Sample) -> None:
        self.family, self.sample = FAMILIES[analysis.model], sample
        self.predictor = LinearPredictor(sample, self.family, analysis.priors, analysis.form == "bugs")
        self.priors = self.predictor.priors
        self.predictions = predictions(analysis, self.family, sample)

    @cached_property
    def _no_maximum(self) -> NoEstimate | None:
        return why_not(lambda: find_maximum(self.family, self.sample))

    def check_estimable(self) -> list[str]:
        return rests_on_priors(self._no_maximum, self.priors)

    def stan_data(self, sample: Sample) -> StanData:
        observed = sample.observed.logged
        data: dict[str, Any] = {"family": self.family.stan_code, "bugs_form": int(self.predictor.bugs_form)}
        for side in ("lower", "upper", "entry"):
            data[f"log_{side}"] = np.nan_to_num(
                getattr(observed, side) - self.predictor.time_origin, posinf=0, neginf=0
            )
        for kind in (*KINDS, "late"):
            data[kind] = np.flatnonzero(getattr(observed, kind)) + 1
            data[f"N_{kind}"] = len(data[kind])
        return self.predictor.stan_data(sample) | data | {"count": observed.count}

    def initial_values(self, sample: Sample, rng: np.random.Generator) -> StanData:
        return self.predictor.initial_values(rng)

    def parameters(self, variables: Draws) -> Draws:
        return self.predictor.parameters(variables)

    def unit_effects(self, variables: Draws, rng: np.random.Generator) -> Draws:
        return {}

    def _log_scales(self, draws: Draws, design: Floats) -> tuple[Floats, list[Floats]]:
        eta, shape = self.predictor.evaluate(draws, design)
        return eta / shape if self.predictor.bugs_form else eta, [np.log(shape)] * len(self.family.parameters)

    def derived(self, draws: Draws) -> Draws:
        layout, found = draws[self.sample.terms[0]].shape, {}
        for name, prediction in self.predictions.items():
            eta, s = self._log_scales(draws, prediction.target.weights[None])
            found[name] = prediction.reported(np.minimum(prediction.target.value(eta[0], *s), 700)).reshape(
                layout
            )
        return found

    def _moments_of(self, prediction: Prediction) -> float:
        """The likelihood falls only as a power of the spread of log time, and no prior here falls fast enough
        to make up for a time that grows as its exponential."""
        if prediction.kind == "reliability":
            return math.inf
        wide = [-8.0 if self.family.widening < 1 else 8.0] * len(self.family.parameters)
        if self.predictor.bugs_form or prediction.target.value(0.0, *wide) > 100:
            return 0
        if all(self.priors[term].prior.name == "normal" for term in self.sample.terms):
            return math.inf
        # Under a heavier prior on the log scale, only the exponential's own likelihood holds the tail.
        failures = self.sample.observed.units(self.sample.observed.exact)
        if self.family.parameters or len(self.sample.terms) > 1 or not failures:
            return 0
        return math.inf if prediction.kind == "rate" else failures + 0.5

    def finite_moments(self) -> dict[str, float]:
        orders = {name: self._moments_of(prediction) for name, prediction in self.predictions.items()}
        if reason := self._no_maximum:  # the likelihood leaves these priors' tails as they are
            orders |= {name: self.priors[name].prior.tail_index for name in reason.quantities}
        return orders

    def loglik(self, draws: Draws, sample: Sample) -> Floats:
        return pointwise(self.family, sample.observed.logged, *self._log_scales(draws, sample.design))

    def log_density_in_sample(self, draws: Draws, failures: Sample) -> Floats:
        return self.loglik(draws, failures)


posterior = RegressionPosterior
