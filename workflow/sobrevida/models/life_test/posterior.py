from sobrevida.data.sample import Sample
from sobrevida.engines.interface import StanData
from sobrevida.maths.arrays import Floats
from sobrevida.maths.families import FAMILIES
from sobrevida.models.life_test.fit import at_use_stress
from sobrevida.models.life_test.keys import AcceleratedLife
from sobrevida.models.life_test.level_rates import LevelRatesPosterior
from sobrevida.models.life_test.stress import Relation
from sobrevida.models.shared.family_posterior import RegressionPosterior
from sobrevida.models.shared.posterior import Posterior
from sobrevida.quantities import QuantityDraws


class AcceleratedPosterior(RegressionPosterior):
    """An ordinary regression's, on times from which the relation's offset is taken out."""

    def __init__(self, analysis: AcceleratedLife, sample: Sample) -> None:
        self.relation, asked = Relation(analysis), at_use_stress(analysis, sample)
        family = FAMILIES[analysis.family]
        super().__init__(family, self.relation.without_offset(sample), analysis.stated_priors, asked)

    def stan_data(self, sample: Sample) -> StanData:
        return super().stan_data(self.relation.without_offset(sample))

    def loglik(self, draws: QuantityDraws, sample: Sample) -> Floats:
        rescaled = super().loglik(draws, self.relation.without_offset(sample))
        return rescaled + self.relation.log_jacobian(sample)[:, None]


def posterior(analysis: AcceleratedLife, sample: Sample) -> Posterior:
    if analysis.has_gamma_rates:
        return LevelRatesPosterior(analysis, sample)
    return AcceleratedPosterior(analysis, sample)
