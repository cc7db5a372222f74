"""The posterior of the coefficients and of the baseline's increments."""

import math
from typing import Any

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.engines.interface import StanData
from sobrevida.errors import NoEstimate
from sobrevida.maths.arrays import Draws, Floats, Integers
from sobrevida.maths.confidence import USUAL
from sobrevida.maths.families import EXPONENTIAL, WEIBULL
from sobrevida.maths.priors import Prior
from sobrevida.models.cox.fit import hazard_ratio, slopes
from sobrevida.models.gamma_process_cox.baseline import CUMULATIVE_HAZARD
from sobrevida.models.gamma_process_cox.keys import GammaProcessCox
from sobrevida.models.gamma_process_cox.predict import GroupedPredictor
from sobrevida.models.shared.estimability import check_separation, find_maximum, why_not
from sobrevida.models.shared.linear_predictor import SLOPE_WIDTH
from sobrevida.models.shared.posterior import Posterior, StatedPrior, stream_of
from sobrevida.models.shared.predictor import Lifetime, case_rows
from sobrevida.models.shared.priors import (
    ALL_COEFFICIENTS,
    given_coefficient_prior,
    priors_data,
    refuse_unknown_priors,
    rests_on_priors,
)
from sobrevida.notes import Note
from sobrevida.quantities import QuantityDraws, names_of


class GammaProcessCoxPosterior(Posterior):
    folded = (CUMULATIVE_HAZARD,)

    def __init__(self, analysis: GammaProcessCox, sample: Sample) -> None:
        self.analysis, self.sample, self.predictor = analysis, sample, GroupedPredictor(analysis, sample)
        self.baseline, self.slopes, given = self.predictor.baseline, slopes(sample), analysis.stated_priors
        refuse_unknown_priors(given, [*names_of(self.slopes), ALL_COEFFICIENTS])
        self.priors = {
            slope: given_coefficient_prior(given, slope.name, ALL_COEFFICIENTS)
            or StatedPrior(Prior("normal", (0.0, SLOPE_WIDTH / deviation)), default=True)
            for slope, deviation in zip(self.slopes, sample.deviations[1:].tolist(), strict=True)
        }
        self.centred = (sample.design - sample.means)[:, 1:]

    def _hazard_falls(self) -> bool:
        """Whether a Weibull fit has a shape that is clearly below 1."""
        try:
            optimum = find_maximum(WEIBULL, self.sample).optimum
        except NoEstimate:
            return False
        return bool(optimum.position[-1] < -USUAL.z * math.sqrt(np.linalg.inv(optimum.information)[-1, -1]))

    def check_estimable(self) -> list[Note]:
        if not self.sample.observed.exact.any():
            raise NoEstimate(Note("fit-no-failures-to-sample"))
        warnings = rests_on_priors(why_not(lambda: check_separation(EXPONENTIAL, self.sample)), self.priors)
        (shape, scale), intervals = self.baseline.guess, len(self.baseline.cuts)
        words = Note("gamma_process_cox-baseline-prior", shape=shape, scale=scale, intervals=intervals)
        # The priors are listed by name, and a covariate may well be called baseline.
        name = "baseline hazard" if "baseline" in names_of(self.slopes) else "baseline"
        self.other_priors = {name: ("gamma_process", words)}
        if self.baseline.on_hazard and self._hazard_falls():
            warnings.append(Note("gamma_process_cox-hazard-falls"))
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
        failed, priors = np.flatnonzero(observed.exact[order]), [self.priors[slope] for slope in self.slopes]
        precision = (
            (self.centred.T * observed.count)
            @ self.centred
            * observed.units(observed.exact)
            / observed.units()
        )
        precision += np.diag([stated.prior.arguments[-1] ** -2.0 for stated in priors])
        return {
            "N": len(sample),
            "K": len(self.slopes),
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
            **priors_data("beta", priors),
            **self._own_data(
                baseline.interval[order][failed], np.append(0, observed.count[order].cumsum())[entering]
            ),
        }

    def initial_values(self, sample: Sample, rng: np.random.Generator) -> StanData:
        raw = rng.uniform(-1, 1, len(self.baseline.sampled))
        if self.baseline.on_hazard:
            raw += np.log1p(1 / self.baseline.weights)
        return {"beta_raw": rng.uniform(-2, 2, len(self.slopes)), "increment_raw": raw}

    def parameters(self, variables: Draws) -> QuantityDraws:
        return {slope: variables["beta"][..., index] for index, slope in enumerate(self.slopes)}

    def unit_effects(self, variables: Draws, rng: np.random.Generator) -> QuantityDraws:
        increments = enumerate(self.baseline.log_increments)
        return {increment: variables["log_increment"][..., index] for index, increment in increments}

    def _increments(self, draws: QuantityDraws) -> Floats:
        """Of the cumulative hazard, by (interval, draw). Those that Stan integrated out are drawn here."""
        baseline, beta = self.baseline, np.array([draws[slope].ravel() for slope in self.slopes])
        increments = np.empty((len(baseline.cuts), beta.shape[1]))
        increments[baseline.sampled] = np.exp([draws[one].ravel() for one in baseline.log_increments])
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

    def derived(self, draws: QuantityDraws) -> QuantityDraws:
        hazards = dict(
            zip(self.baseline.cumulative_hazards, self._increments(draws).cumsum(axis=0), strict=True)
        )
        found = {hazard_ratio(slope): np.exp(np.minimum(draws[slope], 700)) for slope in self.slopes}
        at, lifetime = self.analysis.at, Lifetime()
        for case, row in case_rows(self.sample, bool(at)).items():
            curve = self.predictor.reliability(draws | hazards, row, np.array(at)[:, None], lifetime)
            found |= {lifetime.reliability_at(time, case): one for time, one in zip(at, curve, strict=True)}
        layout = draws[self.slopes[0]].shape
        return {quantity: values.reshape(layout) for quantity, values in (found | hazards).items()}


posterior = GammaProcessCoxPosterior
