"""Tobit regression: a response that is censored from below, with or without excess zeros."""

import math
from dataclasses import replace

import numpy as np

from sobrevida.data.design import build_sample
from sobrevida.data.sample import Sample
from sobrevida.data.selection import refuse_roles
from sobrevida.data.table import Table, cell_fault
from sobrevida.engines.interface import StanData
from sobrevida.maths.arrays import Draws, Floats
from sobrevida.maths.families import TOBIT_FAMILIES
from sobrevida.maths.likelihood import pointwise
from sobrevida.maths.linear import has_intercept
from sobrevida.maths.priors import Prior
from sobrevida.models import linear_predictor as shared
from sobrevida.models.estimability import excess_names, find_maximum, parameter_names, response, why_not
from sobrevida.models.fit_checks import FittedFamily, check_family
from sobrevida.models.interface import Checks, LikelihoodFit, Posterior, StatedPrior
from sobrevida.models.parametric import fit_family
from sobrevida.models.uncertainty import Uncertainty
from sobrevida.study.analysis import Tobit
from sobrevida.study.base import Problem

DEFAULT_POWER_PRIOR = Prior("lognormal", (0.0, 1.0))
# On the log odds: of the intercept, and over one standard deviation of a covariate.
EXCESS_WIDTH = 2.5


def describe(analysis: Tobit) -> str:
    family = TOBIT_FAMILIES[analysis.family]
    formula = (
        family.survival_formula.replace("(t /", "(y /") + ", with scale = exp(x′β)" * family.on_log_scale
    )
    excess = " A further share of units always lies there; the coefficients named excess give its log odds."
    return (
        f"{family.title} tobit regression: P(Y > y) = {formula}. A response of {analysis.limit:g} or "
        f"less is known only to be so.{excess * analysis.excess_zeros}"
    )


def prepare(analysis: Tobit, table: Table) -> Sample:
    refuse_roles(table, "a tobit model", "lower", "entry")
    observed = table.observed
    if (above := observed.right & (observed.lower > analysis.limit)).any():
        message = (
            "a tobit model is censored at or below its limit only, but these rows are marked as censored "
            "above it."
        )
        raise cell_fault(
            table.source, table.rows[above], table.roles.get("event", table.roles["time"]), message
        )
    sample = build_sample(table, analysis.formula)
    if analysis.excess_zeros and not has_intercept(sample.design):
        raise Problem(("formula",), "Excess zeros need a formula with an intercept.")
    values = sample.observed.lower
    below = values <= analysis.limit
    censored = replace(
        sample.observed, lower=np.where(below, -np.inf, values), upper=np.maximum(values, analysis.limit)
    )
    return replace(sample, observed=censored)


def quantities(analysis: Tobit, sample: Sample) -> list[str]:
    return parameter_names(TOBIT_FAMILIES[analysis.family], sample, analysis.excess_zeros)


def maximise(analysis: Tobit, sample: Sample) -> LikelihoodFit:
    return fit_family(TOBIT_FAMILIES[analysis.family], sample, analysis.intervals, {}, analysis.excess_zeros)


def check(analysis: Tobit, sample: Sample, fitted: Uncertainty) -> Checks:
    family, log_share = TOBIT_FAMILIES[analysis.family], np.zeros(len(sample))
    if names := excess_names(sample, analysis.excess_zeros):
        log_share -= np.logaddexp(0, sample.design @ [fitted.point[name] for name in names])
    eta, s = (
        sample.design @ [fitted.point[term] for term in sample.terms],
        [math.log(fitted.point[p]) for p in family.parameters],
    )
    return check_family(FittedFamily(family, eta, s, log_share), sample, "response")


class TobitPosterior(Posterior):
    def __init__(self, analysis: Tobit, sample: Sample) -> None:
        self.family, self.sample, given = TOBIT_FAMILIES[analysis.family], sample, analysis.stated_priors
        self.excess = excess_names(sample, analysis.excess_zeros)
        self.predictor = shared.LinearPredictor(sample, self.family, given, others=self.excess)
        self.power = shared.positive_prior(given, "power", DEFAULT_POWER_PRIOR)
        self.has_power = "power" in self.family.parameters
        self.priors = self.predictor.priors | ({"power": self.power} if self.has_power else {})

        self.origin, self.scale = np.zeros(len(sample.terms)), np.append(1, 1 / sample.deviations[1:])
        for index, name in enumerate(self.excess):
            place = shared.AT_THE_MEANS if index == 0 and len(self.excess) > 1 else ""
            default = StatedPrior(Prior("normal", (0.0, EXCESS_WIDTH * self.scale[index])), True, place)
            self.priors[name] = shared.given_coefficient_prior(given, name) or default
        if self.excess and self.priors[self.excess[0]].default:
            self.origin[1:] = sample.means[1:]

    def check_estimable(self) -> list[str]:
        reason = why_not(lambda: find_maximum(self.family, self.sample, bool(self.excess)))
        return shared.rests_on_priors(reason, self.priors)

    def stan_data(self, sample: Sample) -> StanData:
        observed = response(self.family, sample)
        # Without excess zeros the program still reads priors for them, and does not use them.
        gamma_priors = [self.priors[name] for name in self.excess or sample.terms]
        return self.predictor.stan_data(sample) | {
            "y": observed.upper,
            "count": observed.count,
            "N_exact": int(observed.exact.sum()),
            "exact": np.flatnonzero(observed.exact) + 1,
            "left": np.flatnonzero(observed.left) + 1,
            "has_power": int(self.has_power),
            "J": len(self.excess),
            "Z": sample.design - self.origin,
            "gamma_scale": self.scale[: len(self.excess)],
            **shared.prior_data("power", self.power),
            **shared.priors_data("gamma", gamma_priors),
        }

    def initial_values(self, sample: Sample, rng: np.random.Generator) -> StanData:
        own = {
            "free_power": np.exp(rng.uniform(-1, 1, int(self.has_power))),
            "gamma_raw": rng.uniform(-1, 1, len(self.excess)),
        }
        return self.predictor.initial_values(rng) | own

    def parameters(self, variables: Draws) -> Draws:
        draws = self.predictor.parameters(variables) | (
            {"power": variables["power"]} if self.has_power else {}
        )
        if self.excess:
            gamma = variables["gamma_raw"] * self.scale
            gamma[..., 0] -= gamma @ self.origin
            draws |= {name: gamma[..., index] for index, name in enumerate(self.excess)}
        return draws

    def finite_moments(self) -> dict[str, float]:
        # The likelihood levels out, instead of vanishing, as excess zeros die away and as the power grows.
        return {
            name: self.priors[name].prior.tail_index
            for name in [*self.excess[:1], *["power"] * self.has_power]
        }

    def loglik(self, draws: Draws, sample: Sample) -> Floats:
        eta = self.predictor.evaluate(draws, sample.design)[0]
        s = [np.log(draws[name].ravel()) for name in self.family.parameters]
        excess = sample.design @ [draws[name].ravel() for name in self.excess] if self.excess else None
        return pointwise(self.family, response(self.family, sample), eta, s, excess)


posterior = TobitPosterior
