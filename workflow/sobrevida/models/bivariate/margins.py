"""The two lifetimes of a pair, and their joint likelihood."""

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.errors import NoEstimate
from sobrevida.maths.dependence import Profile
from sobrevida.maths.families import WEIBULL
from sobrevida.maths.likelihood import Likelihood
from sobrevida.maths.morgenstern import PairLikelihood
from sobrevida.maths.newton import Point
from sobrevida.models.shared.estimability import find_maximum, regression_parameters
from sobrevida.notes import Note
from sobrevida.quantities import Quantity, Role

MARGINS = ["1", "2"]
TAU = Quantity(Role("tau", bounded=True))
# The score, in its standard errors, from which a likelihood that still rises at the bound is no accident.
CLEARLY = 1.645


def margins_of(sample: Sample) -> dict[str, Sample]:
    assert sample.second is not None
    return dict(zip(MARGINS, (sample, sample.second), strict=True))


def margin_parameters(sample: Sample) -> list[Quantity]:
    return [
        parameter.of(label)
        for label, margin in margins_of(sample).items()
        for parameter in regression_parameters(WEIBULL, margin)
    ]


def about_margin(reason: NoEstimate, label: str) -> NoEstimate:
    note = Note("bivariate-about-margin", margin=label, sentence=reason.note)
    return NoEstimate(note, [quantity.of(label) for quantity in reason.quantities])


def profile_of_tau(sample: Sample) -> tuple[Profile, list[Likelihood]]:
    """With each margin's own likelihood."""
    maxima = []
    for label, margin in margins_of(sample).items():
        try:
            maxima.append(find_maximum(WEIBULL, margin))
        except NoEstimate as reason:
            raise about_margin(reason, label) from None
    likelihoods = [maximum.likelihood for maximum in maxima]
    start = np.concatenate([maximum.optimum.position for maximum in maxima])
    return Profile(PairLikelihood(likelihoods), start, ([-1.0], [1.0])), likelihoods


def beyond_the_copula(optimum: Point) -> list[Note]:
    """A warning, if the likelihood is still rising at a bound of tau."""
    tau = optimum.position[-1]
    if abs(tau) < 1:
        return []
    clearly = abs(optimum.score[-1]) > CLEARLY * np.sqrt(optimum.information[-1, -1])
    return [Note("bivariate-beyond-the-copula", tau=tau, clearly=clearly, positive=tau > 0)]
