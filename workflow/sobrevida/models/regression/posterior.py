from sobrevida.data.sample import Sample
from sobrevida.maths.families import FAMILIES
from sobrevida.models.regression.keys import Regression
from sobrevida.models.regression.reference import ReferencePosterior
from sobrevida.models.shared.family_posterior import RegressionPosterior
from sobrevida.models.shared.family_targets import case_predictions
from sobrevida.models.shared.posterior import Posterior


def posterior(analysis: Regression, sample: Sample) -> Posterior:
    if isinstance(analysis.priors, str):
        return ReferencePosterior(analysis, sample)
    family = FAMILIES[analysis.model]
    asked = case_predictions(analysis, family, sample)
    return RegressionPosterior(family, sample, analysis.priors, asked, analysis.bugs_form)
