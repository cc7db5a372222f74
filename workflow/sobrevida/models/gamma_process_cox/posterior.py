"""Cox regression with a gamma-process prior on its baseline, as in section 3.1 of Uêda (2005)."""

import math
from typing import Any

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.data.selection import check_times, refuse_roles, require_right_censoring
from sobrevida.data.table import Table
from sobrevida.engines.interface import StanData
from sobrevida.errors import NoEstimate
from sobrevida.maths.arrays import Draws, Floats, Integers
from sobrevida.maths.families import EXPONENTIAL, WEIBULL
from sobrevida.maths.intervals import Z_95
from sobrevida.maths.priors import Prior
from sobrevida.models import linear_predictor as shared
from sobrevida.models.cox import sample_with_baseline
from sobrevida.models.curves import kaplan_meier_steps, reliability_panel, time_grid, typical_rows
from sobrevida.models.estimability import check_separation, find_maximum, why_not
from sobrevida.models.grouped_baseline import Baseline
from sobrevida.models.interface import Checks, Posterior, StatedPrior, stream_of
from sobrevida.models.naming import indexed
from sobrevida.models.predictions import cases, note_average_case
from sobrevida.models.uncertainty import LOG_LOG, Uncertainty
from sobrevida.study.base import Problem
from sobrevida.study.structured import GammaProcessCox

NAME = "the gamma-process Cox model"
MOST_CURVES = 7


def describe(analysis: GammaProcessCox) -> str:
    prior = (
        "The baseline hazard is constant within each interval, and can only rise: its increments have"
        if analysis.prior_on == "hazard"
        else "The cumulative baseline hazard has"
    )
    return (
        "Cox regression on grouped times: h(t) = h0(t) exp(x′β), so a positive coefficient shortens "
        "life. The "
        f"baseline is that of a unit at the covariates' means. {prior} a gamma-process prior, with "
        "confidence "
        f"{analysis.confidence:g}."
    )


def prepare(analysis: GammaProcessCox, table: Table) -> Sample:
    check_times(table, allow_zero=False)
    refuse_roles(table, NAME, "entry")
    require_right_censoring(table, NAME)
    sample = sample_with_baseline(table, analysis.formula, analysis.cases)
    if max(analysis.at, default=0) > (last := sample.observed.lower.max()):
        raise Problem(("at",), f"The baseline ends at the largest time, which is {last:g}.")
    shape = analysis.guess.shape
    if analysis.prior_on == "hazard" and (shape == "fitted" or (shape or 2) <= 1):
        raise Problem(
            ("guess", "shape"), "A prior on the hazard needs a guess that rises: give a shape above 1."
        )
    note_average_case(sample, bool(analysis.at))
    return sample


def _reliabilities(analysis: GammaProcessCox, sample: Sample) -> dict[str, list[str]]:
    return {
        case: [indexed("reliability", time, case) for time in analysis.at]
        for case in cases(sample, bool(analysis.at))
    }


def quantities(analysis: GammaProcessCox, sample: Sample) -> list[str]:
    terms, baseline = sample.terms[1:], Baseline(analysis, sample)
    return [
        *terms,
        *(indexed("hazard_ratio", term) for term in terms),
        *(name for names in _reliabilities(analysis, sample).values() for name in names),
        *baseline.names("log_increment", baseline.sampled),
        *baseline.names("cumulative_hazard"),
    ]


def check(analysis: GammaProcessCox, sample: Sample, fitted: Uncertainty) -> Checks:
    baseline, (rows, weights), fitted = Baseline(analysis, sample), typical_rows(sample), fitted.fewer()
    times = np.union1d(time_grid(float(baseline.cuts[-1])), baseline.cuts)
    average = sum(
        weight * baseline.survival(fitted.draws, row, times)
        for row, weight in zip(rows, weights, strict=True)
    )
    overall = [
        kaplan_meier_steps(sample.observed)[0],
        *fitted.curve("fitted", times, average / weights.sum(), LOG_LOG),
    ]
    chosen = list(cases(sample, asked=True).items())[:MOST_CURVES]
    each = [
        part
        for colour, (case, row) in enumerate(chosen)
        for part in fitted.curve(case, times, baseline.survival(fitted.draws, row, times), LOG_LOG, colour)
    ]
    title = "The cases" if sample.cases else "At the covariates' means"
    return Checks(
        [reliability_panel("Fitted curve, averaged over the units", overall), reliability_panel(title, each)]
    )


class GammaProcessCoxPosterior(Posterior):
    folded = ("cumulative_hazard",)

    def __init__(self, analysis: GammaProcessCox, sample: Sample) -> None:
        self.analysis, self.sample, self.baseline = analysis, sample, Baseline(analysis, sample)
        self.terms, given = sample.terms[1:], analysis.stated_priors
        shared.refuse_unknown_priors(given, [*self.terms, shared.ALL_COEFFICIENTS])
        self.priors = {
            term: shared.given_coefficient_prior(given, term, shared.ALL_COEFFICIENTS)
            or StatedPrior(Prior("normal", (0.0, shared.SLOPE_WIDTH / deviation)), default=True)
            for term, deviation in zip(self.terms, sample.deviations[1:].tolist(), strict=True)
        }
        self.centred = (sample.design - sample.means)[:, 1:]

    def _falling_hazard(self) -> list[str]:
        optimum = find_maximum(WEIBULL, self.sample).optimum
        falls = optimum.position[-1] < -Z_95 * math.sqrt(np.linalg.inv(optimum.information)[-1, -1])
        return [
            "The data's hazard falls with time, which this prior cannot express. Put it on the "
            "cumulative hazard."
        ] * bool(falls)

    def check_estimable(self) -> list[str]:
        if not self.sample.observed.exact.any():
            raise NoEstimate("There are no failures, so the posterior would only echo the priors.")
        reason = why_not(lambda: check_separation(EXPONENTIAL, self.sample))
        warnings = shared.rests_on_priors(reason, self.priors)
        shape, scale = self.baseline.guess
        words = f"a gamma process about the Weibull with shape {shape:.4g} and scale {scale:.4g}"
        self.other_priors = {
            "baseline": ("gamma_process", f"{words}, on {len(self.baseline.cuts)} intervals")
        }
        if self.baseline.on_hazard:
            why_not(lambda: warnings.extend(self._falling_hazard()))
        return warnings

    def _own_data(self, failed_interval: Integers, at_risk: Floats) -> dict[str, Any]:
        baseline = self.baseline
        if baseline.on_hazard:
            exposure = (baseline.widths * at_risk)[::-1].cumsum()[::-1]
            typical = (baseline.weights + 1) / (self.analysis.confidence + exposure)
            return {"width": baseline.widths, "interval": failed_interval + 1, "log_typical": np.log(typical)}
        return {
            "M": len(baseline.sampled),
            "with_failures": baseline.sampled + 1,
            "failures": baseline.failures[baseline.sampled],
            "interval": np.searchsorted(baseline.sampled, failed_interval) + 1,
            "without_failures": np.flatnonzero(baseline.failures == 0) + 1,
        }

    def stan_data(self, sample: Sample) -> StanData:
        baseline, observed = self.baseline, sample.observed
        # A censored unit counts as outliving its interval.
        place, intervals = 2 * baseline.interval + observed.right, 2 * np.arange(len(baseline.cuts))
        order = np.argsort(-place, kind="stable")
        outliving, entering = (
            np.searchsorted(-place[order], -intervals, side=side) for side in ("left", "right")
        )
        failed, priors = np.flatnonzero(observed.exact[order]), [self.priors[term] for term in self.terms]
        precision = (
            (self.centred.T * observed.count)
            @ self.centred
            * observed.units(observed.exact)
            / observed.units()
        )
        precision += np.diag([stated.prior.arguments[-1] ** -2.0 for stated in priors])
        return {
            "N": len(sample),
            "K": len(self.terms),
            "X": self.centred[order],
            "count": observed.count[order],
            "J": len(intervals),
            "outliving": outliving + 1,
            "entering": entering + 1,
            "N_failed": len(failed),
            "failed": failed + 1,
            "weight": baseline.weights,
            "confidence": self.analysis.confidence,
            "beta_scale": np.linalg.inv(np.linalg.cholesky(precision)).T,
            **shared.priors_data("beta", priors),
            **self._own_data(
                baseline.interval[order][failed], np.append(0, observed.count[order].cumsum())[entering]
            ),
        }

    def initial_values(self, sample: Sample, rng: np.random.Generator) -> StanData:
        raw = rng.uniform(-1, 1, len(self.baseline.sampled))
        if self.baseline.on_hazard:
            raw += np.log1p(1 / self.baseline.weights)
        return {"beta_raw": rng.uniform(-2, 2, len(self.terms)), "increment_raw": raw}

    def parameters(self, variables: Draws) -> Draws:
        return {term: variables["beta"][..., index] for index, term in enumerate(self.terms)}

    def unit_effects(self, variables: Draws, rng: np.random.Generator) -> Draws:
        names = self.baseline.names("log_increment", self.baseline.sampled)
        return {name: variables["log_increment"][..., index] for index, name in enumerate(names)}

    def _increments(self, draws: Draws) -> Floats:
        """Of the cumulative hazard, by (interval, draw). Those that Stan integrated out are drawn here."""
        baseline, beta = self.baseline, np.array([draws[term].ravel() for term in self.terms])
        increments = np.empty((len(baseline.cuts), beta.shape[1]))
        increments[baseline.sampled] = np.exp(
            [draws[name].ravel() for name in baseline.names("log_increment", baseline.sampled)]
        )
        if baseline.on_hazard:
            return baseline.widths[:, None] * increments.cumsum(axis=0)
        rng, risk = stream_of(beta), np.zeros(beta.shape[1])
        for interval in reversed(range(len(baseline.cuts))):
            rows = baseline.interval == interval
            risk += self.sample.observed.count[rows] @ np.exp(self.centred[rows] @ beta)
            if not baseline.failures[interval]:
                increments[interval] = rng.gamma(
                    baseline.weights[interval], 1 / (self.analysis.confidence + risk)
                )
        return increments

    def derived(self, draws: Draws) -> Draws:
        hazards = dict(
            zip(self.baseline.names("cumulative_hazard"), self._increments(draws).cumsum(axis=0), strict=True)
        )
        found = {indexed("hazard_ratio", term): np.exp(np.minimum(draws[term], 700)) for term in self.terms}
        rows = cases(self.sample, bool(self.analysis.at))
        for case, names in _reliabilities(self.analysis, self.sample).items():
            found |= zip(
                names,
                self.baseline.survival(draws | hazards, rows[case], np.array(self.analysis.at)),
                strict=True,
            )
        return {
            name: values.reshape(draws[self.terms[0]].shape) for name, values in (found | hazards).items()
        }


posterior = GammaProcessCoxPosterior
