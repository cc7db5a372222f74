"""What a competing-risks model is, and what it shows."""

from sobrevida.maths.families import FAMILIES, Family
from sobrevida.models.competing_risks.causes import of_cause
from sobrevida.models.competing_risks.keys import CompetingRisks
from sobrevida.models.competing_risks.predict import INCIDENCE, PROBABILITY_FIRST, SYSTEM_RELIABILITY
from sobrevida.models.regression.findings import shape_tests
from sobrevida.models.shared.doubts import (
    Grounds,
    misfit,
)
from sobrevida.models.shared.estimate_notes import Interval
from sobrevida.models.shared.findings import (
    effects,
    hazard_trends,
    parameter_values,
    survival_of,
)
from sobrevida.models.shared.lives import MOST_TOLD, left_to_the_table, lives, sentence
from sobrevida.models.shared.summary import Summary, listed, with_doubts
from sobrevida.notes import Note
from sobrevida.quantities import QUANTILE, RELIABILITY, Quantity


def describe(analysis: CompetingRisks) -> Note:
    family = FAMILIES[analysis.family]
    return Note("competing_risks-description", family=family.title, survival=survival_of(family))


def _grounds(family: Family, summary: Summary) -> dict[str | None, Grounds]:
    """Of each cause that has an estimate, and then of the whole unit, which has the doubts of them all."""
    grounds: dict[str | None, Grounds] = {}
    for label in dict.fromkeys(one.part for one in summary.parameters if one.part):
        sample = of_cause(summary.sample, label) if summary.sample else None
        grounds[label] = Grounds(
            summary, sample, label, misfit(family, summary, sample, label), is_cause=True
        )
    of_causes = [
        Note("competing_risks-about-cause", cause=label, sentence=doubt)
        for label, own in grounds.items()
        for doubt in own.of_model
    ]
    return grounds | {None: Grounds(summary, summary.sample, of_model=of_causes)}


def _first_causes(summary: Summary, whole: Grounds) -> list[Note]:
    """For each case, every cause's share of the failures in the end."""
    by_case: dict[str | None, list[tuple[Quantity, Interval]]] = {}
    for quantity, found in summary.having(PROBABILITY_FIRST).items():
        by_case.setdefault(quantity.case, []).append((quantity, found))
    unseen = []
    if whole.sample is not None and 2 * (whole.failures or 0) < summary.units:
        unseen.append(whole.beyond(far=True))
    notes, left = [], []
    for place, (case, shares) in enumerate(by_case.items()):
        (first, found), *others = shares = sorted(shares, key=lambda row: -row[1].centre)
        room = MOST_TOLD if place < MOST_TOLD else 0
        left += [quantity for quantity, _ in shares[room:]]
        if not room or not others:
            continue
        is_ahead = found.lower > 0.5 or all(found.lower > other.upper for _, other in others)
        said = Note(
            "competing_risks-first-causes",
            shares=listed(
                [
                    Note("competing_risks-share", cause=one.part, share=share.as_share())
                    for one, share in shares[:room]
                ]
            ),
            cause=first.part,
            is_clear=found.can_judge and is_ahead,
        )
        doubts = [*unseen, *whole.of_case(case), *whole.general]
        notes.append(with_doubts(sentence(summary.for_case(first), [said]), doubts))
    return notes + left_to_the_table(left)


def _for_cause(quantity: Quantity) -> list[Note]:
    return [Note("competing_risks-for-cause", cause=quantity.part)] if quantity.part else []


def _alone(quantity: Quantity) -> list[Note]:
    return [Note("competing_risks-cause-alone", cause=quantity.part)]


def findings(analysis: CompetingRisks, summary: Summary) -> list[Note]:
    family = FAMILIES[analysis.family]
    grounds = _grounds(family, summary)

    def doubts(quantity: Quantity) -> list[Note]:
        return grounds[quantity.part].of_life(quantity)

    others = _first_causes(summary, grounds[None])
    if family.shape_sets_trend:
        others += hazard_trends(summary, grounds, shape_tests(summary), _for_cause)
    others += lives(summary, doubts, _for_cause, (SYSTEM_RELIABILITY, INCIDENCE))
    others += lives(summary, doubts, _alone, (QUANTILE, RELIABILITY))
    return effects(summary, grounds).around(others) or parameter_values(summary)
