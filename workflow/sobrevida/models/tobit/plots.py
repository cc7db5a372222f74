from dataclasses import replace

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.maths.families import TOBIT_FAMILIES
from sobrevida.models.shared.estimability import excess_coefficients
from sobrevida.models.shared.estimates import Checks
from sobrevida.models.shared.family_plots import FittedFamily, check_family
from sobrevida.models.shared.uncertainty import Uncertainty
from sobrevida.models.tobit.keys import Tobit


def check(analysis: Tobit, sample: Sample, fitted: Uncertainty) -> Checks:
    eta = sample.design @ [fitted.point[coefficient] for coefficient in sample.coefficients]
    at_best = replace(FittedFamily.at(TOBIT_FAMILIES[analysis.family], fitted.point, eta), is_time=False)
    if analysis.excess_zeros:
        log_odds = sample.design @ [fitted.point[coefficient] for coefficient in excess_coefficients(sample)]
        at_best = replace(at_best, log_share=-np.logaddexp(0, log_odds))
    return check_family(at_best, sample)
