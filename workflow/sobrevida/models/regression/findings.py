"""What a parametric regression is, and what it shows."""

from sobrevida.maths.families import FAMILIES
from sobrevida.models.regression.keys import Regression
from sobrevida.models.shared.findings import Summary, effects, hazard_trends, lives, parameter_values
from sobrevida.notes import Note


def describe(analysis: Regression) -> Note:
    if analysis.bugs_form:
        return Note("regression-bugs-description")
    family = FAMILIES[analysis.model]
    return Note("regression-description", family=family.title, survival=family.survival_formula)


def findings(analysis: Regression, summary: Summary) -> list[Note]:
    if analysis.bugs_form:
        return parameter_values(summary)
    return [*effects(summary), *hazard_trends(FAMILIES[analysis.model], summary), *lives(summary)]
