"""What a set of Kaplan-Meier curves is, and what it shows."""

import math

from sobrevida.models.curves.doubts import Steps, crossing, steps_by_group
from sobrevida.models.curves.fit import LOG_RANK
from sobrevida.models.curves.keys import KaplanMeier
from sobrevida.models.shared.doubts import (
    FAILURES_PER_TERM,
)
from sobrevida.models.shared.estimate_notes import Interval
from sobrevida.models.shared.lives import life_clause, lives
from sobrevida.models.shared.summary import SIGNIFICANCE, Summary, with_doubts
from sobrevida.notes import Note
from sobrevida.quantities import QUANTILE, Quantity
from sobrevida.wording.numbers import digits_needed

# The log-rank statistic is only roughly chi-square if a group expects fewer failures than this.
FEWEST_EXPECTED = 5


def describe(analysis: KaplanMeier) -> Note:
    scale = Note("curves-scale", intervals=analysis.intervals)
    if analysis.group:
        return Note("curves-description-by-group", group=analysis.group, scale=scale)
    return Note("curves-description", scale=scale)


def _quantile(found: Interval, steps: Steps | None) -> Note:
    digits, unreached = digits_needed(found.numbers), Note("curves-unreached")

    def time(value: float) -> Note:
        return Note("estimate-time", value=value, digits=digits)

    if math.isnan(found.centre):
        centre = Note("curves-is-unreached-by", last=steps.time[-1]) if steps else Note("curves-is-unreached")
        return found.beside(centre, time, unreached)
    # With no upper limit to follow it, the lower one needs the unit.
    if math.isnan(found.upper) and found.confidence.bound == "both":
        return Note("finding-is", estimate=found.beside(time(found.centre), time, unreached))
    return Note("finding-is", estimate=found.as_time())


def _share(found: Interval) -> Note:
    if math.isnan(found.centre):
        return Note("curves-is-beyond-follow-up")
    share = Note("finding-is", estimate=found.as_share(counted=True))
    return Note("curves-before-any-failure", share=share) if found.centre == 1 else share


def _comparison(analysis: KaplanMeier, summary: Summary, curves: dict[str | None, Steps]) -> list[Note]:
    if (p_value := summary.p_values.get(LOG_RANK)) is None or analysis.group is None:
        return []
    said = Note("curves-compared", group=analysis.group, differ=p_value < SIGNIFICANCE, p_value=p_value)
    doubts = crossing(curves)
    if summary.failures < FAILURES_PER_TERM:
        doubts.append(Note("doubt-few-failures", failures=summary.failures))
    elif table := summary.tables.get(LOG_RANK):
        small = [
            group
            for group, count in zip(table["group"], table["expected"], strict=True)
            if count < FEWEST_EXPECTED
        ]
        if small:
            doubts.append(Note("curves-doubt-small-groups", groups=small, least=FEWEST_EXPECTED))
    return [with_doubts(said, doubts)]


def findings(analysis: KaplanMeier, summary: Summary) -> list[Note]:
    curves = steps_by_group(summary.tables["curve"], analysis.group is not None) if summary.tables else {}

    def clause(quantity: Quantity, found: Interval) -> Note:
        is_time = quantity.role == QUANTILE
        return life_clause(
            quantity, _quantile(found, curves.get(quantity.part)) if is_time else _share(found)
        )

    def doubts(quantity: Quantity) -> list[Note]:
        centre = summary.intervals[quantity].centre
        if math.isnan(centre) or quantity.part not in curves:
            return []
        return curves[quantity.part].doubts_at(centre if quantity.role == QUANTILE else quantity.at or 0.0)

    def whose(quantity: Quantity) -> list[Note]:
        return [Note("curves-for-group", group=analysis.group, level=quantity.part)] if analysis.group else []

    return [*_comparison(analysis, summary, curves), *lives(summary, doubts, whose, clause=clause)]
