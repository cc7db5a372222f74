"""Life tests in which each level's failure rate is drawn from a gamma: (9.5) and (9.12) of Uêda (2005)."""

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.engines.interface import StanData
from sobrevida.errors import NoEstimate
from sobrevida.maths.arrays import Draws
from sobrevida.maths.frailty import earlier_failures
from sobrevida.maths.priors import Prior
from sobrevida.models import linear_predictor as shared
from sobrevida.models.interface import Posterior, StatedPrior, stream_of
from sobrevida.models.stress import Relation, levels
from sobrevida.study.structured import AcceleratedLife

# Default prior standard deviations, of the logs of the gamma's shape and rate.
SHAPE_WIDTH = 2.5
RATE_WIDTH = 5.0


def level_quantities(analysis: AcceleratedLife, sample: Sample) -> list[str]:
    effects = analysis.level_rates == "gamma_random_effect"
    own = [f"{name}[{level}]" for name in ["w"] * effects + ["lambda"] for level in sample.levels]
    return [*sample.terms, *shared.SPREADS * effects, *own]


class LevelRatesPosterior(Posterior):
    def __init__(self, analysis: AcceleratedLife, sample: Sample) -> None:
        self.sample, self.has_effects = sample, analysis.level_rates == "gamma_random_effect"
        relation, observed, given = Relation(analysis), sample.observed, analysis.stated_priors
        shared.refuse_unknown_priors(
            given, [*sample.terms, shared.ALL_COEFFICIENTS, *shared.SPREADS * self.has_effects]
        )
        self.x, self.offset = relation.rows(levels(sample))[:, 1], relation.offset(levels(sample))
        self.failures, self.exposure = (
            np.bincount(np.asarray(sample.group), observed.count * values).astype(float)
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
            term: shared.given_coefficient_prior(given, term, shared.ALL_COEFFICIENTS)
            or StatedPrior(Prior("normal", default), default=True)
            for term, default in zip(sample.terms, defaults, strict=True)
        }
        self.spread = shared.spread_prior(given)
        self.priors |= self.spread if self.has_effects else {}

    def check_estimable(self) -> list[str]:
        if not self.failures.any():
            raise NoEstimate("There are no failures, so the posterior would only echo the priors.")
        return [
            f"In this model '{self.sample.terms[1]}' does not measure the effect of stress, since it "
            "also sets the "
            "rates' level, and the answer depends on the units of time and stress. Do not "
            "extrapolate from it."
        ]

    def stan_data(self, sample: Sample) -> StanData:
        coefficients = [self.priors[term] for term in sample.terms]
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
            **shared.priors_data("beta", coefficients),
            **shared.prior_data("sigma", *self.spread.values()),
        }

    def initial_values(self, sample: Sample, rng: np.random.Generator) -> StanData:
        return {
            "log_shape": rng.uniform(-2, 1),
            "slope_raw": rng.uniform(-1, 1),
            "sigma": np.exp(rng.uniform(-2, 0, int(self.has_effects))),
            "w_raw": rng.uniform(-1, 1, len(self.x) * self.has_effects),
        }

    def parameters(self, variables: Draws) -> Draws:
        draws = {term: variables["beta"][..., index] for index, term in enumerate(self.sample.terms)}
        if self.has_effects:
            draws |= {"sigma": variables["sigma"][..., 0], "sigma2": variables["sigma"][..., 0] ** 2}
            draws |= {
                f"w[{level}]": variables["w"][..., index] for index, level in enumerate(self.sample.levels)
            }
        return draws

    def derived(self, draws: Draws) -> Draws:
        """Each rate, from its conditional gamma posterior."""
        intercept, slope = (draws[term] for term in self.sample.terms)
        rng, found = stream_of(intercept), {}
        for index, level in enumerate(self.sample.levels):
            shape = (
                np.exp(draws.get(f"w[{level}]", 0) - self.offset[index] - intercept) + self.failures[index]
            )
            log_rate = np.logaddexp(slope * self.x[index], np.log(self.exposure[index]))
            found[f"lambda[{level}]"] = rng.gamma(shape) * np.exp(-log_rate)
        return found

    def finite_moments(self) -> dict[str, float]:
        ((name, stated),) = self.spread.items()
        order = (2 if name == "sigma2" else 1) * stated.prior.tail_index + int((self.failures > 0).sum()) - 1
        return {"sigma": order, "sigma2": order / 2} if self.has_effects else {}
