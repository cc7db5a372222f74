"""The bivariate Weibull's posterior, and its evidence for dependence."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress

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
from sobrevida.models.estimability import check_separation, why_not
from sobrevida.models.interface import Evidence, Findings, Posterior, StatedPrior
from sobrevida.models.linear_predictor import LinearPredictor, own_priors, prior_data, rests_on_priors
from sobrevida.models.naming import stem
from sobrevida.models.pairs import MARGINS, Pairs, about_margin, beyond_the_copula, margins_of
from sobrevida.study.base import Problem
from sobrevida.study.structured import BivariateWeibull

PAIRS_AT_ONCE = 200
# The Bayes factor uses at most about this many terms of the likelihood for each value of tau.
MOST_TERMS = 4_000_000
# Kass and Raftery's (1995) words, for twice the log of a Bayes factor.
SCALE = ((10, "very strong"), (6, "strong"), (2, "positive"), (-1, "barely any"))
# With fewer draws' worth of weight than this, the Bayes factor is only a rough one.
FEWEST_WEIGHTS = 100


def _predictor(margin: Sample, given: Mapping[str, str]) -> LinearPredictor:
    given = dict(given)
    sigma = None if "sigma" in margin.terms else given.pop("sigma", None)
    if sigma and "shape" in given:
        raise Problem(("priors", "sigma"), "Give a prior for 'shape' or for 'sigma', not for both.")
    predictor = LinearPredictor(margin, WEIBULL, given, others=["sigma", "tau"])
    if sigma:
        stated = StatedPrior(Prior.parse(sigma), False, "sigma, which is 1 / shape", True, "1/x")
        predictor.priors["shape"] = predictor.shape_prior = stated
    return predictor


class BivariatePosterior(Posterior):
    def __init__(self, analysis: BivariateWeibull, sample: Sample) -> None:
        self.pairs, self.sample, self.dependent = Pairs(analysis, sample), sample, not analysis.independent
        given, self.predictors, self.priors = analysis.stated_priors, {}, {}
        for j, margin in margins_of(sample).items():
            with own_priors(given, j, MARGINS) as own:
                self.predictors[j] = _predictor(margin, own)
            self.priors |= {f"{name}[{j}]": stated for name, stated in self.predictors[j].priors.items()}
        self.tau = Prior.parse(given.get("tau", "beta(1, 1)"))
        if self.tau.name != "beta":
            raise Problem(
                ("priors", "tau"), 'The prior of tau is a beta, for (1 + tau) / 2: "beta(1, 1)" is uniform.'
            )
        if self.dependent:
            self.priors["tau"] = StatedPrior(self.tau, "tau" not in given, "(1 + tau) / 2", positive=True)

    def check_estimable(self) -> list[str]:
        warnings = []
        for j, margin in margins_of(self.sample).items():
            if reason := why_not(lambda margin=margin: check_separation(WEIBULL, margin)):  # type: ignore[misc]
                warnings += rests_on_priors(about_margin(reason, j), self.priors)
        if self.dependent:
            with suppress(NoEstimate):
                warnings += beyond_the_copula(self.pairs.profile()[0].maximise().point)
        return warnings

    def stan_data(self, sample: Sample) -> StanData:
        margins = margins_of(sample)
        first, second = (self.predictors[j].stan_data(margin) for j, margin in margins.items())
        observed = [margin.observed for margin in margins.values()]
        return (
            first
            | {key: first[key] + second[key] for key in ("N", "K", "beta_prior_kind", "beta_prior")}
            | {key: block_diag(first[key], second[key]) for key in ("X", "beta_scale")}
            | {key: np.append(first[key], second[key]) for key in ("beta_centre", "beta_per_shape")}
            | prior_data("second_shape", self.predictors["2"].shape_prior)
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
        first, second = (predictor.initial_values(rng) for predictor in self.predictors.values())
        return {
            "beta_raw": np.append(first["beta_raw"], second["beta_raw"]),
            "shape": np.append(first["free_shape"], second["free_shape"]),
            "tau_log_odds": rng.uniform(-1, 1, int(self.dependent)),
        }

    def parameters(self, variables: Draws) -> Draws:
        betas = np.split(variables["beta"], [len(self.sample.terms)], axis=-1)
        draws: Draws = {}
        for index, (j, predictor) in enumerate(self.predictors.items()):
            own = predictor.parameters({"beta": betas[index], "shape": variables["shape"][..., index]})
            draws |= {f"{name}[{j}]": values for name, values in own.items()}
        return draws | ({"tau": variables["tau"]} if self.dependent else {})

    def _terms(self, draws: Draws, sample: Sample) -> tuple[Floats, Floats]:
        """By (pair, draw): the log-likelihood under independence, and the product that tau multiplies."""
        (l1, k1), (l2, k2) = (
            morgenstern.margin_terms(
                np.log(margin.observed.lower)[:, None],
                margin.observed.exact[:, None] * 1.0,
                self.pairs.log_scale(draws, j, margin.design),
                np.log(draws[f"shape[{j}]"].ravel()),
            )
            for j, margin in margins_of(sample).items()
        )
        return l1 + l2, k1 * k2

    def loglik(self, draws: Draws, sample: Sample) -> Floats:
        apart, products = self._terms(draws, sample)
        return apart + np.log1p(draws["tau"].ravel() * products) if self.dependent else apart

    def _blocks(self) -> Iterator[Sample]:
        for start in range(0, len(self.sample), PAIRS_AT_ONCE):
            yield self.sample.subset(slice(start, start + PAIRS_AT_ONCE))

    def derived(self, draws: Draws) -> Draws:
        found = {name: values for name, (values, _) in self.pairs.derived(draws).items()}
        found["loglik"] = np.sum(
            [block.observed.count @ self.loglik(draws, block) for block in self._blocks()], axis=0
        )
        observed = [margin.observed for margin in margins_of(self.sample).values()]
        found["loglik_of_logs"] = found["loglik"] + sum(
            (one.count * one.exact) @ np.log(one.lower) for one in observed
        )
        return {name: values.reshape(draws["shape[1]"].shape) for name, values in found.items()}

    def finite_moments(self) -> dict[str, float]:
        orders = {}
        for name in self.pairs.derived(dict.fromkeys(self.pairs.parameters, np.ones(1))):
            if stem(name) in ("scale", "rate", "mean_life", "sigma"):
                orders[name] = self.predictors[name[-2]].moments_of(stem(name))
        return orders

    def findings(self, draws: Draws) -> Findings:
        found = Findings(other_levels={row: ("tau", level) for row, level in self.pairs.level_rows.items()})
        if self.dependent:
            self._weigh_dependence(draws, found)
        return found

    def _weigh_dependence(self, draws: Draws, found: Findings) -> None:
        """By the Savage-Dickey ratio, with tau integrated out of each draw. The same weights turn the draws
        into those of the independent model."""
        from sobrevida.maths.chains import mean_and_error  # only a sampled fit pays for ArviZ

        chains, length = draws["tau"].shape
        kept = thinned(length, max(MOST_TERMS // (chains * len(self.sample)), 25))
        some, count = {name: values[:, kept] for name, values in draws.items()}, self.sample.observed.count
        apart, products = self._terms(some, self.sample)
        gain = morgenstern.log_gain_from_dependence(products, count, *self.tau.arguments).reshape(chains, -1)
        weights = np.exp(gain.min() - gain)
        mean, error = mean_and_error(weights)
        value = float(2 * (gain.min() - math.log(mean)))
        strength = next(words for least, words in SCALE if abs(value) > least)
        words = f"{strength} evidence {'against' if value > 0 else 'for'} it"
        about = "the lifetimes are independent"
        found.evidence["two_log_bayes_factor"] = Evidence(
            value, 2 * error / mean, None, "Twice the log Bayes factor for dependence", about, words
        )
        independent = (count @ apart).reshape(chains, -1)
        centre = float((weights * independent).mean() / mean)
        error = mean_and_error(some["loglik"] - weights / mean * (independent - centre))[1]
        found.evidence["two_mean_loglik_difference"] = Evidence(
            2 * float(some["loglik"].mean() - centre),
            2 * error,
            None,
            "Twice the gain in posterior mean log-likelihood, as in Barriga et al. (2009)",
            about,
            "no Bayes factor: it charges little for tau, and so overstates the evidence",
        )
        if weights.sum() ** 2 / (weights**2).sum() < FEWEST_WEIGHTS:
            found.warnings.append(
                "Independence lies so far from the draws that the evidence against it is only rough."
            )
