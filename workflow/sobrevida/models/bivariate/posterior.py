"""The bivariate Weibull's posterior, and its evidence for dependence."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import partial

import numpy as np
from scipy.linalg import block_diag

from sobrevida.data.sample import Sample
from sobrevida.engines.interface import StanData
from sobrevida.errors import NoEstimate
from sobrevida.maths import morgenstern
from sobrevida.maths.arrays import Draws, Floats
from sobrevida.maths.families import WEIBULL
from sobrevida.maths.observed import thinned
from sobrevida.maths.priors import Prior
from sobrevida.models.bivariate.fit import LOGLIK, LOGLIK_OF_LOGS, quantities, tau_at_other_levels
from sobrevida.models.bivariate.keys import BivariateWeibull
from sobrevida.models.bivariate.margins import (
    MARGINS,
    TAU,
    about_margin,
    beyond_the_copula,
    margins_of,
    profile_of_tau,
)
from sobrevida.models.bivariate.predict import Pairs, shape_of
from sobrevida.models.shared.estimability import check_separation, why_not
from sobrevida.models.shared.linear_predictor import LinearPredictor, prior_keys
from sobrevida.models.shared.posterior import Evidence, Inferences, Posterior, StatedPrior
from sobrevida.models.shared.priors import own_priors, prior_data, rests_on_priors
from sobrevida.notes import Note
from sobrevida.quantities import MEAN_LIFE, RATE, SCALE, SHAPE, SIGMA, Quantity, QuantityDraws
from sobrevida.study.base import Problem

PAIRS_AT_ONCE = 200
# The Bayes factor uses at most about this many terms of the likelihood for each value of tau.
MOST_TERMS = 4_000_000
# Kass and Raftery's (1995) words, for twice the log of a Bayes factor.
STRENGTHS = ((10, "very_strong"), (6, "strong"), (2, "positive"), (-1, "slight"))
# With fewer draws' worth of weight than this, the Bayes factor is only a rough one.
FEWEST_WEIGHTS = 100


def _linear_predictor(margin: Sample, given: Mapping[str, str]) -> LinearPredictor:
    """The shape's prior may be stated for sigma, its inverse."""
    given = dict(given)
    sigma = given.pop(SIGMA.name, None)
    if sigma and SHAPE.name in given:
        raise Problem(("priors", SIGMA.name), Note("fit-two-priors", first=SHAPE.name, second=SIGMA.name))
    linear = LinearPredictor(margin, WEIBULL, given, others=[SIGMA.name, TAU.name])
    if sigma:
        stated = StatedPrior(Prior.parse(sigma), False, Note("bivariate-prior-for-sigma"), True, "1/x")
        linear.priors[Quantity(SHAPE)] = linear.shape_prior = stated
    return linear


class BivariatePosterior(Posterior):
    def __init__(self, analysis: BivariateWeibull, sample: Sample) -> None:
        self.analysis, self.sample, self.dependent = analysis, sample, not analysis.independent
        self.pairs, self.linear, self.priors = Pairs(analysis, sample), dict[str, LinearPredictor](), {}
        given = analysis.stated_priors
        margins = margins_of(sample)
        keys = {SIGMA.name, *(key for margin in margins.values() for key in prior_keys(margin, WEIBULL))}
        for label, margin in margins.items():
            with own_priors(given, label, MARGINS, sorted(keys)) as own:
                self.linear[label] = _linear_predictor(margin, own)
            self.priors |= {
                quantity.of(label): stated for quantity, stated in self.linear[label].priors.items()
            }
        self.tau = Prior.parse(given.get(TAU.name, "beta(1, 1)"))
        if self.tau.name != "beta":
            raise Problem(("priors", TAU.name), Note("bivariate-tau-prior-is-beta"))
        if self.dependent:
            default = TAU.name not in given
            self.priors[TAU] = StatedPrior(self.tau, default, Note("bivariate-prior-for-tau"), positive=True)

    def check_estimable(self) -> list[Note]:
        warnings = []
        for label, margin in margins_of(self.sample).items():
            if reason := why_not(partial(check_separation, WEIBULL, margin)):
                warnings += rests_on_priors(about_margin(reason, label), self.priors)
        if self.dependent:
            with suppress(NoEstimate):
                warnings += beyond_the_copula(profile_of_tau(self.sample)[0].maximise().point)
        return warnings

    def stan_data(self, sample: Sample) -> StanData:
        margins = margins_of(sample)
        first, second = (self.linear[label].stan_data(margin) for label, margin in margins.items())
        observed = [margin.observed for margin in margins.values()]
        return (
            first
            | {key: first[key] + second[key] for key in ("N", "K", "beta_prior_kind", "beta_prior")}
            | {key: block_diag(first[key], second[key]) for key in ("X", "beta_scale")}
            | {key: np.append(first[key], second[key]) for key in ("beta_centre", "beta_per_shape")}
            | prior_data("second_shape", self.linear["2"].shape_prior)
            | {
                "pairs": len(sample),
                "log_time": np.log(np.concatenate([one.lower for one in observed])),
                "event": np.concatenate([one.exact for one in observed]).astype(float),
                "count": sample.observed.count,
                "dependent": int(self.dependent),
                "tau_prior": list(self.tau.arguments),
            }
        )

    def initial_values(self, sample: Sample, rng: np.random.Generator) -> StanData:
        first, second = (linear.initial_values(rng) for linear in self.linear.values())
        return {
            "beta_raw": np.append(first["beta_raw"], second["beta_raw"]),
            "shape": np.append(first["free_shape"], second["free_shape"]),
            "tau_log_odds": rng.uniform(-1, 1, int(self.dependent)),
        }

    def parameters(self, variables: Draws) -> QuantityDraws:
        betas = np.split(variables["beta"], [len(self.sample.coefficients)], axis=-1)
        draws: QuantityDraws = {}
        for index, (label, linear) in enumerate(self.linear.items()):
            own = linear.parameters({"beta": betas[index], "shape": variables["shape"][..., index]})
            draws |= {quantity.of(label): values for quantity, values in own.items()}
        return draws | ({TAU: variables["tau"]} if self.dependent else {})

    def _terms(self, draws: QuantityDraws, sample: Sample) -> tuple[Floats, Floats]:
        """By (pair, draw): the log-likelihood under independence, and the product that tau multiplies."""
        (l1, k1), (l2, k2) = (
            morgenstern.margin_terms(
                np.log(margin.observed.lower)[:, None],
                margin.observed.exact[:, None] * 1.0,
                self.pairs.log_scale(draws, label, margin.design),
                np.log(shape_of(draws, label)),
            )
            for label, margin in margins_of(sample).items()
        )
        return l1 + l2, k1 * k2

    def loglik(self, draws: QuantityDraws, sample: Sample) -> Floats:
        apart, products = self._terms(draws, sample)
        return apart + np.log1p(draws[TAU].ravel() * products) if self.dependent else apart

    def _blocks(self) -> Iterator[Sample]:
        for start in range(0, len(self.sample), PAIRS_AT_ONCE):
            yield self.sample.subset(slice(start, start + PAIRS_AT_ONCE))

    def derived(self, draws: QuantityDraws) -> QuantityDraws:
        found = {quantity: values for quantity, (values, _) in self.pairs.derived(draws).items()}
        by_block = [block.observed.count @ self.loglik(draws, block) for block in self._blocks()]
        found[LOGLIK] = np.sum(by_block, axis=0)
        observed = [margin.observed for margin in margins_of(self.sample).values()]
        log_jacobian = sum((one.count * one.exact) @ np.log(one.lower) for one in observed)
        found[LOGLIK_OF_LOGS] = found[LOGLIK] + log_jacobian
        layout = next(iter(draws.values())).shape
        return {quantity: values.reshape(layout) for quantity, values in found.items()}

    def finite_moments(self) -> dict[Quantity, float]:
        return {
            quantity: self.linear[quantity.part].moments_of(quantity.role)
            for quantity in quantities(self.analysis, self.sample)
            if quantity.part and quantity.role in (SCALE, RATE, MEAN_LIFE, SIGMA)
        }

    def inferences(self, draws: QuantityDraws) -> Inferences:
        found = Inferences(other_levels=tau_at_other_levels(self.analysis))
        if self.dependent:
            self._weigh_dependence(draws, found)
        return found

    def _weigh_dependence(self, draws: QuantityDraws, found: Inferences) -> None:
        """By the Savage-Dickey ratio, with tau integrated out of each draw. The same weights turn the draws
        into those of the independent model."""
        from sobrevida.maths.chains import mean_and_error  # only a sampled fit pays for ArviZ

        chains, length = draws[TAU].shape
        kept = thinned(length, max(MOST_TERMS // (chains * len(self.sample)), 25))
        some = {quantity: values[:, kept] for quantity, values in draws.items()}
        count = self.sample.observed.count
        apart, products = self._terms(some, self.sample)
        gain = morgenstern.log_gain_from_dependence(products, count, *self.tau.arguments).reshape(chains, -1)
        weights = np.exp(gain.min() - gain)
        mean, error = mean_and_error(weights)
        value = float(2 * (gain.min() - math.log(mean)))
        strength = next(strength for least, strength in STRENGTHS if abs(value) > least)
        bayes_factor = Evidence(
            kind="two_log_bayes_factor",
            value=value,
            mcse=2 * error / mean,
            sd=None,
            measure=Note("bivariate-bayes-factor"),
            hypothesis=Note("bivariate-independent"),
            in_words=Note("bivariate-bayes-factor-in-words", strength=strength, against=value > 0),
        )
        independent = (count @ apart).reshape(chains, -1)
        centre = float((weights * independent).mean() / mean)
        error = mean_and_error(some[LOGLIK] - weights / mean * (independent - centre))[1]
        printed_measure = bayes_factor._replace(
            kind="two_mean_loglik_difference",
            value=2 * float(some[LOGLIK].mean() - centre),
            mcse=2 * error,
            measure=Note("bivariate-mean-loglik-gain"),
            in_words=Note("bivariate-mean-loglik-gain-in-words"),
        )
        found.evidence.extend([bayes_factor, printed_measure])
        if weights.sum() ** 2 / (weights**2).sum() < FEWEST_WEIGHTS:
            found.warnings.append(Note("bivariate-rough-evidence"))


posterior = BivariatePosterior
