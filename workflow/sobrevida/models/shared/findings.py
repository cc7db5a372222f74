"""What a fit shows of its covariates, shapes and dependence. Each model chooses among these."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from sobrevida.maths.families import Family
from sobrevida.models.shared.doubts import AllGrounds, not_proportional, sparse_levels
from sobrevida.models.shared.effect_findings import told_effects
from sobrevida.models.shared.estimate_notes import Interval
from sobrevida.models.shared.lives import MOST_TOLD, left_to_the_table, sentence
from sobrevida.models.shared.summary import SIGNIFICANCE, NotesOn, Summary, no_notes, with_doubts
from sobrevida.notes import Note
from sobrevida.quantities import COEFFICIENT, KENDALL_TAU, SHAPE, Form, Quantity, Scale, names_of

# Above this p-value, not even an interval that leaves out the null makes the evidence borderline.
NO_EVIDENCE = 0.2
# A coefficient of this size is for a step that the data do not have, and its ratio would mean nothing.
LARGEST_LOG_RATIO = 10.0


def survival_of(family: Family, variable: str = "t") -> Note:
    """Its formula, with the parameters as readers know them."""
    return Note("family-survival", family=family.name, variable=variable, formula=family.survival_formula)


class Judgement(NamedTuple):
    """What a test that the report prints makes of a null value."""

    rejects: bool
    is_close: bool
    words: Note

    @classmethod
    def by_likelihood_ratio(cls, p_value: float) -> "Judgement":
        words = Note("finding-by-likelihood-ratio", p_value=p_value)
        return cls(p_value < SIGNIFICANCE, p_value < NO_EVIDENCE, words)


def verdict(found: Interval, null: float, test: Judgement | None) -> str:
    """`above` or `below` the null; `maybe_` either, where the limits and the test disagree; or `across`.

    Limits that are too weak to judge by leave it to the test, or else `unjudged`.
    """
    side = found.side_of(null)
    leaning, facing = ("above", found.lower) if found.centre > null else ("below", found.upper)
    if not found.can_judge:
        return leaning if test and test.rejects else "across" if test else "unjudged"
    if test is None or (side == "across") != test.rejects:
        return side
    if side != "across":
        return f"maybe_{side}" if test.is_close else "across"
    # A bound on the far side says nothing against the test.
    return leaning if math.isnan(facing) else f"maybe_{leaning}"


def _values(summary: Summary, quantities: list[Quantity]) -> list[Note]:
    clauses = [
        Note("finding-value", name=one.name, value=summary.intervals[one].note([0]))
        for one in quantities[:MOST_TOLD]
    ]
    told = [Note("finding-values", clauses=clauses)] if clauses else []
    return told + left_to_the_table(quantities[MOST_TOLD:])


def parameter_values(summary: Summary) -> list[Note]:
    return _values(summary, summary.parameters)


def _strength(found: Interval) -> float:
    """About how many half-widths of its interval it is from zero."""
    gaps = [abs(limit - found.centre) for limit in (found.lower, found.upper) if not math.isnan(limit)]
    return abs(found.centre) / (max(gaps, default=math.inf) or math.inf)


def _effects_of_coefficients(summary: Summary, grounds: AllGrounds) -> list[Note]:
    """For a stored result that has no contrasts."""
    notes, plain, entangled = [], [], []
    for quantity, found in sorted(summary.having(COEFFICIENT).items(), key=lambda row: -_strength(row[1])):
        term = quantity.term
        if term is None or term.form is Form.INTERCEPT:
            continue
        if not term.stands_alone:
            entangled.append(quantity)
        elif quantity.acts_on not in (Scale.LOG_HAZARD, Scale.LOG_TIME) or any(
            abs(number) > LARGEST_LOG_RATIO for number in found.numbers
        ):
            plain.append(quantity)
        else:
            centre, lower, upper = map(math.exp, found.numbers)
            ratio = found._replace(centre=centre, lower=lower, upper=upper)
            said = Note(
                "finding-coefficient",
                name=quantity.name,
                is_level=term.form is Form.LEVEL,
                on_hazard=quantity.acts_on is Scale.LOG_HAZARD,
                ratio=ratio.note([1]),
                is_clear=found.side_of(0) != "across",
            )
            doubts = not_proportional(
                summary, [(Note("name-term", term=term.name), [term.name, *term.columns])]
            )
            notes.append(with_doubts(said, [*doubts, *grounds[quantity.part].general]))
    remarks = [Note("finding-not-effects-alone", names=names_of(entangled))] if entangled else []
    return [*notes, *_values(summary, plain), *remarks]


class Effects(NamedTuple):
    """Each the strongest first. A model's other findings go between the two."""

    clear: list[Note]
    unclear: list[Note]

    def around(self, others: list[Note]) -> list[Note]:
        return [*self.clear, *others, *self.unclear]


def effects(summary: Summary, grounds: AllGrounds) -> Effects:
    if not summary.covariates:
        return Effects(_effects_of_coefficients(summary, grounds), [])
    found = Effects([], [])
    for told in told_effects(summary.covariates, summary.confidence):
        doubts = not_proportional(summary, [(one.name, one.terms) for one in told.covariates])
        for covariate in told.covariates:
            doubts += sparse_levels(covariate) if grounds[covariate.part].has_failures else []
        for covariate in told.covariates:
            doubts += grounds[covariate.part].general
        (found.clear if told.is_clear else found.unclear).append(with_doubts(told.note, doubts))
    return found


def hazard_trends(
    summary: Summary,
    grounds: AllGrounds,
    tests: Mapping[str | None, Judgement] | None = None,
    whose: NotesOn = no_notes,
) -> list[Note]:
    """For a family whose hazard rises if its shape is above 1, and falls if it is below."""
    notes, shapes = [], list(summary.having(SHAPE).items())
    for quantity, found in shapes[:MOST_TOLD]:
        test = (tests or {}).get(quantity.part)
        said = Note(
            "finding-shape-verdict",
            value=found.note([1]),
            verdict=verdict(found, 1, test),
            bound=found.confidence.bound,
            tested=test is not None,
            test=test.words if test else "",
        )
        notes.append(with_doubts(sentence(whose(quantity), [said]), grounds[quantity.part].general))
    return notes + left_to_the_table(quantity for quantity, _ in shapes[MOST_TOLD:])


def concordance(summary: Summary, in_clusters: bool, doubts: list[Note]) -> list[Note]:
    """A posterior gets no verdict: a frailty's interval cannot reach zero, whatever the data."""
    if (found := summary.intervals.get(Quantity(KENDALL_TAU))) is None:
        return []
    said = Note("finding-concordance", in_clusters=in_clusters, value=found.note([0]))
    if (p_value := summary.p_values.get("independence")) is None:
        return [with_doubts(sentence([], [said]), doubts)]
    test = Judgement.by_likelihood_ratio(p_value)
    judged = Note("finding-dependence", concordance=said, verdict=verdict(found, 0, test), test=test.words)
    return [with_doubts(sentence([], [judged]), doubts)]
