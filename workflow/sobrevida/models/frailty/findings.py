"""What a shared frailty model is, and what it shows."""

from sobrevida.maths.families import FAMILIES
from sobrevida.models.frailty.keys import SharedFrailty
from sobrevida.models.shared.doubts import (
    Grounds,
)
from sobrevida.models.shared.findings import (
    concordance,
    effects,
    survival_of,
)
from sobrevida.models.shared.summary import Summary
from sobrevida.notes import Note

FEWEST_CLUSTERS = 10


def describe(analysis: SharedFrailty) -> Note:
    family, cluster = FAMILIES[analysis.family], analysis.cluster or Note("frailty-pair")
    return Note("frailty-description", family=family.title, survival=survival_of(family), cluster=cluster)


def findings(analysis: SharedFrailty, summary: Summary) -> list[Note]:
    """No trend is claimed: the shape is that of one cluster's hazard, and the population's may differ."""
    grounds, doubts = Grounds(summary, summary.sample), []
    if summary.warns("frailty-single-units"):
        doubts.append(Note("frailty-doubt-single-units"))
    elif summary.sample and (count := len(summary.sample.groupings["cluster"].levels)) < FEWEST_CLUSTERS:
        doubts.append(Note("frailty-doubt-few-clusters", count=count))
    return effects(summary, {None: grounds}).around(concordance(summary, True, [*doubts, *grounds.general]))
