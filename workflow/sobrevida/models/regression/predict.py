from sobrevida.data.sample import Sample
from sobrevida.maths.families import FAMILIES
from sobrevida.models.regression.keys import Regression
from sobrevida.models.shared.family_predictor import FamilyPredictor


def predictor(analysis: Regression, sample: Sample) -> FamilyPredictor:
    return FamilyPredictor(FAMILIES[analysis.model], sample, analysis.intervals, analysis.bugs_form)
