"""What the bivariate Weibull is, and what it shows."""

from sobrevida.maths.families import WEIBULL
from sobrevida.models.bivariate.keys import BivariateWeibull
from sobrevida.models.shared.findings import Summary, concordance, effects, hazard_trends, lives
from sobrevida.notes import Note


def describe(analysis: BivariateWeibull) -> Note:
    return Note("bivariate-description", independent=analysis.independent)


def findings(analysis: BivariateWeibull, summary: Summary) -> list[Note]:
    return [*concordance(summary), *effects(summary), *hazard_trends(WEIBULL, summary), *lives(summary)]
