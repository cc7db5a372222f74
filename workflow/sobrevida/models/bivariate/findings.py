"""What the bivariate Weibull is, and what it shows."""

from sobrevida.maths.families import WEIBULL
from sobrevida.models.bivariate.keys import BivariateWeibull
from sobrevida.models.bivariate.margins import MARGINS, margins_of
from sobrevida.models.bivariate.predict import PARALLEL, SERIES
from sobrevida.models.shared.doubts import (
    Grounds,
    misfit,
)
from sobrevida.models.shared.findings import concordance, effects, hazard_trends
from sobrevida.models.shared.lives import lives
from sobrevida.models.shared.summary import Summary
from sobrevida.notes import Note
from sobrevida.quantities import MEAN_LIFE, RELIABILITY, Quantity


def describe(analysis: BivariateWeibull) -> Note:
    return Note("bivariate-description", independent=analysis.independent)


def _whose(quantity: Quantity) -> list[Note]:
    return [Note("bivariate-for-lifetime", margin=quantity.part)] if quantity.part else []


def findings(analysis: BivariateWeibull, summary: Summary) -> list[Note]:
    samples = margins_of(summary.sample) if summary.sample else dict.fromkeys(MARGINS)
    grounds: dict[str | None, Grounds] = {
        label: Grounds(summary, sample, label, misfit(WEIBULL, summary, sample, label))
        for label, sample in samples.items()
    }
    copula = [Note("bivariate-doubt-copula")] if summary.warns("bivariate-beyond-the-copula") else []

    def of_both(quantity: Quantity | None = None) -> list[Note]:
        return copula + [
            Note("bivariate-about-margin", margin=label, sentence=doubt)
            for label, own in grounds.items()
            for doubt in (own.of_life(quantity) if quantity else own.general)
        ]

    def doubts(quantity: Quantity) -> list[Note]:
        return grounds[quantity.part].of_life(quantity) if quantity.part else of_both(quantity)

    roles = (SERIES.reliability.role, PARALLEL.reliability.role, RELIABILITY, MEAN_LIFE)
    others = [*hazard_trends(summary, grounds, whose=_whose), *lives(summary, doubts, _whose, roles)]
    return [*concordance(summary, False, of_both()), *effects(summary, grounds).around(others)]
