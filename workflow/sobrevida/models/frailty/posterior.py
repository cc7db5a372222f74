import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.engines.interface import StanData
from sobrevida.maths.arrays import Draws
from sobrevida.maths.families import FAMILIES
from sobrevida.maths.frailty import earlier_failures
from sobrevida.maths.priors import Prior
from sobrevida.models.frailty.fit import VARIANCE, kendall_tau
from sobrevida.models.frailty.keys import SharedFrailty
from sobrevida.models.shared.estimability import check_separation, why_not
from sobrevida.models.shared.linear_predictor import LinearPredictor
from sobrevida.models.shared.posterior import Posterior
from sobrevida.models.shared.priors import positive_prior, prior_data, rests_on_priors
from sobrevida.notes import Note
from sobrevida.quantities import KENDALL_TAU, Quantity, QuantityDraws

DEFAULT_VARIANCE_PRIOR = Prior("exponential", (1.0,))


class FrailtyPosterior(Posterior):
    def __init__(self, analysis: SharedFrailty, sample: Sample) -> None:
        self.sample, self.family, given = sample, FAMILIES[analysis.family], analysis.stated_priors
        self.linear = LinearPredictor(sample, self.family, given, others=[VARIANCE.name])
        self.priors = self.linear.priors | {
            VARIANCE: positive_prior(given, VARIANCE.name, DEFAULT_VARIANCE_PRIOR)
        }

    def check_estimable(self) -> list[Note]:
        return rests_on_priors(why_not(lambda: check_separation(self.family, self.sample)), self.priors)

    def stan_data(self, sample: Sample) -> StanData:
        cluster = sample.groupings["cluster"].index
        order = np.argsort(cluster, kind="stable")
        data, observed = self.linear.stan_data(sample), sample.observed[order]
        failures = np.bincount(cluster, sample.observed.exact).astype(float)
        return data | {
            "X": data["X"][order],
            "family": self.family.stan_code,
            "log_time": np.log(observed.lower),
            "N_exact": int(observed.exact.sum()),
            "exact": np.flatnonzero(observed.exact) + 1,
            "earlier": earlier_failures(failures),
            "C": len(failures),
            "last_row": np.bincount(cluster).cumsum(),
            "failures": failures,
            **prior_data("variance", self.priors[VARIANCE]),
        }

    def initial_values(self, sample: Sample, rng: np.random.Generator) -> StanData:
        return self.linear.initial_values(rng) | {"frailty_variance": np.exp(rng.uniform(-2, 0))}

    def parameters(self, variables: Draws) -> QuantityDraws:
        return self.linear.parameters(variables) | {VARIANCE: variables["frailty_variance"]}

    def derived(self, draws: QuantityDraws) -> QuantityDraws:
        return {Quantity(KENDALL_TAU): kendall_tau(draws[VARIANCE])}

    def finite_moments(self) -> dict[Quantity, float]:
        # As the variance grows, each cluster with a failure has a likelihood that falls as its inverse.
        failing = len(np.unique(self.sample.groupings["cluster"].index[self.sample.observed.exact]))
        return {VARIANCE: self.priors[VARIANCE].prior.tail_index + failing}


posterior = FrailtyPosterior
