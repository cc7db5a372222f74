"""What a shared frailty model is, and what it shows."""

from sobrevida.maths.families import FAMILIES
from sobrevida.models.frailty.keys import SharedFrailty
from sobrevida.models.shared.findings import Summary, concordance, effects
from sobrevida.notes import Note


def describe(analysis: SharedFrailty) -> Note:
    family, cluster = FAMILIES[analysis.family], analysis.cluster or Note("frailty-pair")
    return Note("frailty-description", family=family.title, survival=family.survival_formula, cluster=cluster)


def findings(analysis: SharedFrailty, summary: Summary) -> list[Note]:
    """No trend is claimed: the shape is that of one cluster's hazard, and the population's may differ."""
    return [*concordance(summary), *effects(summary)]
