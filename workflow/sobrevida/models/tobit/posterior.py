import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.engines.interface import StanData
from sobrevida.maths.arrays import Draws, Floats
from sobrevida.maths.families import TOBIT_FAMILIES
from sobrevida.maths.likelihood import pointwise
from sobrevida.maths.priors import Prior
from sobrevida.models.shared.estimability import excess_coefficients, find_maximum, response, why_not
from sobrevida.models.shared.linear_predictor import LinearPredictor
from sobrevida.models.shared.posterior import Posterior, StatedPrior
from sobrevida.models.shared.predictor import linear_predictor, log_shapes
from sobrevida.models.shared.priors import (
    given_coefficient_prior,
    positive_prior,
    prior_data,
    priors_data,
    rests_on_priors,
)
from sobrevida.models.tobit.keys import Tobit
from sobrevida.notes import Note
from sobrevida.quantities import Quantity, QuantityDraws, Role, names_of

POWER = Quantity(Role("power"))
DEFAULT_POWER_PRIOR = Prior("lognormal", (0.0, 1.0))
# On the log odds: of the intercept, and over one standard deviation of a covariate.
EXCESS_WIDTH = 2.5


class TobitPosterior(Posterior):
    def __init__(self, analysis: Tobit, sample: Sample) -> None:
        self.family, self.sample, given = TOBIT_FAMILIES[analysis.family], sample, analysis.stated_priors
        self.excess = excess_coefficients(sample) if analysis.excess_zeros else []
        self.linear = LinearPredictor(sample, self.family, given, others=names_of(self.excess))
        self.power = positive_prior(given, POWER.name, DEFAULT_POWER_PRIOR)
        self.has_power = POWER in self.family.shapes
        self.priors = self.linear.priors | ({POWER: self.power} if self.has_power else {})

        self.origin, self.scale = np.zeros(len(sample.coefficients)), np.append(1, 1 / sample.deviations[1:])
        for index, coefficient in enumerate(self.excess):
            place = Note("fit-prior-at-the-means") if index == 0 and len(self.excess) > 1 else None
            default = StatedPrior(Prior("normal", (0.0, EXCESS_WIDTH * self.scale[index])), True, place)
            self.priors[coefficient] = given_coefficient_prior(given, coefficient.name) or default
        if self.excess and self.priors[self.excess[0]].default:
            self.origin[1:] = sample.means[1:]

    def check_estimable(self) -> list[Note]:
        reason = why_not(lambda: find_maximum(self.family, self.sample, bool(self.excess)))
        return rests_on_priors(reason, self.priors)

    def stan_data(self, sample: Sample) -> StanData:
        observed = response(self.family, sample)
        # Without excess zeros the program still reads priors for them, and does not use them.
        gamma_priors = [self.priors[coefficient] for coefficient in self.excess or sample.coefficients]
        return self.linear.stan_data(sample) | {
            "y": observed.upper,
            "count": observed.count,
            "N_exact": int(observed.exact.sum()),
            "exact": np.flatnonzero(observed.exact) + 1,
            "left": np.flatnonzero(observed.left) + 1,
            "has_power": int(self.has_power),
            "J": len(self.excess),
            "Z": sample.design - self.origin,
            "gamma_scale": self.scale[: len(self.excess)],
            **prior_data("power", self.power),
            **priors_data("gamma", gamma_priors),
        }

    def initial_values(self, sample: Sample, rng: np.random.Generator) -> StanData:
        own = {
            "free_power": np.exp(rng.uniform(-1, 1, int(self.has_power))),
            "gamma_raw": rng.uniform(-1, 1, len(self.excess)),
        }
        return self.linear.initial_values(rng) | own

    def parameters(self, variables: Draws) -> QuantityDraws:
        draws = self.linear.parameters(variables)
        if self.has_power:
            draws[POWER] = variables["power"]
        if self.excess:
            gamma = variables["gamma_raw"] * self.scale
            gamma[..., 0] -= gamma @ self.origin
            draws |= {coefficient: gamma[..., index] for index, coefficient in enumerate(self.excess)}
        return draws

    def finite_moments(self) -> dict[Quantity, float]:
        # The likelihood levels out, instead of vanishing, as excess zeros die away and as the power grows.
        unheld = [*self.excess[:1], POWER] if self.has_power else self.excess[:1]
        return {quantity: self.priors[quantity].prior.tail_index for quantity in unheld}

    def loglik(self, draws: QuantityDraws, sample: Sample) -> Floats:
        eta = linear_predictor(draws, sample.coefficients, sample.design)
        excess = linear_predictor(draws, self.excess, sample.design) if self.excess else None
        s = log_shapes(draws, self.family.shapes)
        return pointwise(self.family, response(self.family, sample), eta, s, excess)


posterior = TobitPosterior
