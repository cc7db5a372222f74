"""Life tests in which each level's failure rate is drawn from a gamma: (9.5) and (9.12) of Uêda (2005)."""

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.engines.interface import StanData
from sobrevida.errors import NoEstimate
from sobrevida.maths.arrays import Draws
from sobrevida.maths.frailty import earlier_failures
from sobrevida.maths.priors import Prior
from sobrevida.models.life_test.fit import LEVEL_EFFECT, per_level
from sobrevida.models.life_test.keys import AcceleratedLife
from sobrevida.models.life_test.stress import Relation, levels
from sobrevida.models.shared.posterior import Posterior, StatedPrior, stream_of
from sobrevida.models.shared.priors import (
    ALL_COEFFICIENTS,
    SPREADS,
    given_coefficient_prior,
    prior_data,
    priors_data,
    refuse_unknown_priors,
    spread_prior,
)
from sobrevida.notes import Note
from sobrevida.quantities import OWN_RATE, Quantity, QuantityDraws, names_of

DEVIATION, VARIANCE = SPREADS
# Default prior standard deviations, of the logs of the gamma's shape and rate.
SHAPE_WIDTH = 2.5
RATE_WIDTH = 5.0


class LevelRatesPosterior(Posterior):
    def __init__(self, analysis: AcceleratedLife, sample: Sample) -> None:
        self.sample, self.has_effects = sample, analysis.level_rates == "gamma_random_effect"
        relation, observed, given = Relation(analysis), sample.observed, analysis.stated_priors
        spreads = names_of(SPREADS) if self.has_effects else []
        refuse_unknown_priors(given, [*names_of(sample.coefficients), ALL_COEFFICIENTS, *spreads])
        self.x, self.offset = relation.rows(levels(sample))[:, 1], relation.offset(levels(sample))
        self.failures, self.exposure = (
            np.bincount(sample.groupings["stress"].index, observed.count * values).astype(float)
            for values in (observed.exact, observed.lower)
        )
        one_sided = abs(self.x.mean()) > np.abs(self.x).max() / 2
        self.pivot = float(self.x.mean() if one_sided else self.x[np.abs(self.x).argmax()])
        self.log_rate = float(np.log((self.failures + 0.5) / self.exposure).mean())
        defaults = (
            (-float(self.offset.mean()), SHAPE_WIDTH),
            (-self.log_rate / self.pivot, RATE_WIDTH / abs(self.pivot)),
        )
        self.priors = {
            coefficient: given_coefficient_prior(given, coefficient.name, ALL_COEFFICIENTS)
            or StatedPrior(Prior("normal", default), default=True)
            for coefficient, default in zip(sample.coefficients, defaults, strict=True)
        }
        self.spread, self.spread_prior = spread_prior(given)
        if self.has_effects:
            self.priors[self.spread] = self.spread_prior

    def check_estimable(self) -> list[Note]:
        if not self.failures.any():
            raise NoEstimate(Note("fit-no-failures-to-sample"))
        return [Note("life_test-gamma-rates-warning", name=self.sample.coefficients[1].name)]

    def stan_data(self, sample: Sample) -> StanData:
        coefficients = [self.priors[coefficient] for coefficient in sample.coefficients]
        return {
            "L": len(self.x),
            "x": self.x,
            "log_offset": self.offset,
            "failures": self.failures,
            "log_exposure": np.log(self.exposure),
            "F": int(self.failures.sum()),
            "level": np.repeat(np.arange(len(self.x)) + 1, self.failures.astype(int)),
            "earlier": earlier_failures(self.failures),
            "pivot": self.pivot,
            "log_rate": self.log_rate,
            "reach": coefficients[1].prior.arguments[-1] * abs(self.pivot),
            "has_effects": int(self.has_effects),
            **priors_data("beta", coefficients),
            **prior_data("sigma", self.spread_prior),
        }

    def initial_values(self, sample: Sample, rng: np.random.Generator) -> StanData:
        return {
            "log_shape": rng.uniform(-2, 1),
            "slope_raw": rng.uniform(-1, 1),
            "sigma": np.exp(rng.uniform(-2, 0, int(self.has_effects))),
            "w_raw": rng.uniform(-1, 1, len(self.x) if self.has_effects else 0),
        }

    def parameters(self, variables: Draws) -> QuantityDraws:
        draws = {one: variables["beta"][..., index] for index, one in enumerate(self.sample.coefficients)}
        if self.has_effects:
            sigma, effects = variables["sigma"][..., 0], per_level(LEVEL_EFFECT, self.sample)
            draws |= {DEVIATION: sigma, VARIANCE: sigma**2}
            draws |= {effect: variables["w"][..., index] for index, effect in enumerate(effects)}
        return draws

    def derived(self, draws: QuantityDraws) -> QuantityDraws:
        """Each rate, from its conditional gamma posterior."""
        intercept, slope = (draws[coefficient] for coefficient in self.sample.coefficients)
        rng, found = stream_of(intercept), {}
        for index, rate in enumerate(per_level(OWN_RATE, self.sample)):
            effect = draws.get(Quantity(LEVEL_EFFECT, part=rate.part), 0)
            shape = np.exp(effect - self.offset[index] - intercept) + self.failures[index]
            log_rate = np.logaddexp(slope * self.x[index], np.log(self.exposure[index]))
            found[rate] = rng.gamma(shape) * np.exp(-log_rate)
        return found

    def finite_moments(self) -> dict[Quantity, float]:
        power = 2 if self.spread == VARIANCE else 1
        order = power * self.spread_prior.prior.tail_index + int((self.failures > 0).sum()) - 1
        return {DEVIATION: order, VARIANCE: order / 2} if self.has_effects else {}
