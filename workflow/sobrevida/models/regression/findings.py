"""What a parametric regression is, and what it shows."""

from sobrevida.maths.families import FAMILIES
from sobrevida.models.regression.criterion import strength_of
from sobrevida.models.regression.keys import Regression
from sobrevida.models.shared.doubts import (
    Grounds,
    coefficients_of,
    misfit,
)
from sobrevida.models.shared.findings import (
    Judgement,
    effects,
    hazard_trends,
    parameter_values,
    survival_of,
)
from sobrevida.models.shared.lives import lives
from sobrevida.models.shared.summary import Summary
from sobrevida.notes import Note
from sobrevida.quantities import MEAN_LIFE, QUANTILE, RELIABILITY, SHAPE, Quantity, indexed


def describe(analysis: Regression) -> Note:
    if analysis.bugs_form:
        return Note("regression-bugs-description")
    family = FAMILIES[analysis.model]
    return Note("regression-description", family=family.title, survival=survival_of(family))


def shape_tests(summary: Summary) -> dict[str | None, Judgement]:
    """Of a shape of 1, by cause, where the report has one."""
    tests = {}
    for part in (shape.part for shape in summary.having(SHAPE)):
        if (p_value := summary.p_values.get(indexed("exponential", part))) is not None:
            tests[part] = Judgement.by_likelihood_ratio(p_value)
        elif (criterion := summary.evidence.get(indexed("brc", "shape = 1", part))) is not None:
            strength = strength_of(criterion)
            words = Note("regression-by-criterion", value=criterion, strength=strength)
            tests[part] = Judgement(strength != "none", True, words)
    return tests


def findings(analysis: Regression, summary: Summary) -> list[Note]:
    family, sample, beta = FAMILIES[analysis.model], summary.sample, None
    if analysis.bugs_form and sample is not None:
        beta = coefficients_of(summary, sample) / summary.intervals[Quantity(SHAPE)].centre
    whole = Grounds(summary, sample, of_model=misfit(family, summary, sample, None, beta))
    trends = hazard_trends(summary, {None: whole}, shape_tests(summary)) if family.shape_sets_trend else []
    # The study asks for quantiles and times. A mean for each case as well would bury them.
    roles = (QUANTILE, RELIABILITY) if analysis.cases else (QUANTILE, RELIABILITY, MEAN_LIFE)
    found = effects(summary, {None: whole}).around([*trends, *lives(summary, whole.of_life, roles=roles)])
    return found or parameter_values(summary)
