from sobrevida.data.sample import Sample
from sobrevida.maths.families import FAMILIES
from sobrevida.models.regression.keys import Regression
from sobrevida.models.shared.estimates import Checks
from sobrevida.models.shared.family_plots import FittedFamily, check_family
from sobrevida.models.shared.uncertainty import Uncertainty
from sobrevida.quantities import SHAPE, Quantity


def check(analysis: Regression, sample: Sample, fitted: Uncertainty) -> Checks:
    eta = sample.design @ [fitted.point[coefficient] for coefficient in sample.coefficients]
    if analysis.bugs_form:
        eta /= fitted.point[Quantity(SHAPE)]
    return check_family(FittedFamily.at(FAMILIES[analysis.model], fitted.point, eta), sample)
