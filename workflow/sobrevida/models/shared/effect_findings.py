"""What each covariate of a regression does, in sentences, the strongest first."""

import math
from collections.abc import Sequence
from typing import Literal, NamedTuple

from sobrevida.maths.confidence import Confidence
from sobrevida.models.shared.effects import LEAST_LEVEL_FOR_CLAIMS, Covariate, Effect, Modifier
from sobrevida.models.shared.estimate_notes import Interval
from sobrevida.notes import Note, sentences
from sobrevida.wording.numbers import digits_needed

# The comparisons of one covariate that a finding gives: more, if they are clear. It counts the rest.
USUALLY_TOLD, MOST_TOLD = 4, 6
# From this many on, plain covariates with no clear effect share a sentence.
FEWEST_SHARING = 3


class Told(NamedTuple):
    note: Note
    # Those that it is of.
    covariates: list[Covariate]
    is_clear: bool


def _null(covariate: Covariate) -> float:
    return 1.0 if covariate.is_ratio else 0.0


def side_of(covariate: Covariate, effect: Effect) -> Literal["above", "below", "across"]:
    """Of no effect, as far as the limits that it has show."""
    if effect.lower is not None and effect.lower > _null(covariate):
        return "above"
    return "below" if effect.upper is not None and effect.upper < _null(covariate) else "across"


def _shown(covariate: Covariate) -> list[Effect]:
    return [effect for effect in covariate.effects if side_of(covariate, effect) != "across"]


def _allows_claims(confidence: Confidence) -> bool:
    return confidence.level >= LEAST_LEVEL_FOR_CLAIMS


def _is_clear(covariate: Covariate, confidence: Confidence) -> bool:
    """One of many intervals may miss by chance, so the test of them all decides."""
    if not _allows_claims(confidence):
        return covariate.is_clear
    if covariate.df == 1 and covariate.effects:
        return bool(_shown(covariate))
    return covariate.is_clear and (confidence.bound == "both" or bool(_shown(covariate)))


def _p_value(covariate: Covariate, confidence: Confidence) -> Note | str:
    """It is two-sided, and is not given where it could seem to contradict a one-sided bound."""
    is_clear = _is_clear(covariate, confidence)
    agrees = covariate.is_clear == is_clear and (
        confidence.bound == "both" or (is_clear and covariate.df > 1)
    )
    return Note("effect-p", p=covariate.p_value) if agrees and covariate.p_value is not None else ""


def _interval(covariate: Covariate, effect: Effect, confidence: Confidence) -> Interval | None:
    if effect.estimate is None:
        return None
    lowest = 0.0 if covariate.is_ratio else -math.inf
    lower = lowest if effect.lower is None else effect.lower
    upper = math.inf if effect.upper is None else effect.upper
    return Interval(effect.estimate, *confidence.wanted(lower, upper), confidence, covariate.is_posterior)


def _size(covariate: Covariate, effect: Effect, confidence: Confidence) -> Note:
    """Such as `2.10 (95% CI 1.60 to 2.80)`."""
    interval = _interval(covariate, effect, confidence)
    return interval.note(apart_from=[_null(covariate)]) if interval else Note("effect-too-extreme")


def _size_in_brackets(covariate: Covariate, effect: Effect, confidence: Confidence) -> Note:
    """Such as `2.10, 95% CI 1.60 to 2.80`."""
    if (interval := _interval(covariate, effect, confidence)) is None:
        return Note("effect-too-extreme")
    return Note(
        "effect-size",
        centre=interval.centre,
        lower=interval.lower,
        upper=interval.upper,
        digits=digits_needed(interval.numbers, [_null(covariate)]),
        percent=round(100 * confidence.level, 10),
        bound=confidence.bound,
        credible=interval.credible,
    )


def _listed(items: Sequence[Note]) -> Note:
    *others, last = items
    return Note("effect-clauses", others=others, last=last) if others else last


def _one_effect(covariate: Covariate, confidence: Confidence) -> Note:
    (effect,) = covariate.effects
    if effect.step is not None:
        subject = Note("effect-an-increase", column=covariate.column, step=effect.step)
    elif effect.factor is not None:
        percent = float(f"{100 * (effect.factor - 1):.3g}")
        subject = Note("effect-a-multiple", column=covariate.column, doubles=percent == 100, percent=percent)
    else:
        subject = Note("effect-a-level", name=covariate.name, level=effect.label, base=covariate.base_label)
    p_value = _p_value(covariate, confidence)
    return Note(
        "effect-plain",
        subject=subject,
        scale=covariate.acts_on,
        side=side_of(covariate, effect),
        outcome=covariate.outcome,
        size=_size(covariate, effect, confidence),
        has_p=bool(p_value),
        p=p_value,
    )


def _with_p(covariate: Covariate, confidence: Confidence) -> Note:
    p_value = _p_value(covariate, confidence)
    return Note("effect-name-with-p", name=covariate.name, p=p_value) if p_value else covariate.name


def _verdict(covariate: Covariate, confidence: Confidence) -> Note:
    name, outcome = _with_p(covariate, confidence), covariate.outcome
    if not _allows_claims(confidence):
        return Note("effect-no-verdict", outcome=outcome, name=name)
    if _is_clear(covariate, confidence):
        return Note("effect-associated", outcome=outcome, name=name)
    if confidence.bound == "both":
        return Note("effect-none-clear", outcome=outcome, names=name)
    side = "above" if confidence.bound == "lower" else "below"
    return Note("effect-bound-shows-none", name=name, scale=covariate.acts_on, side=side, outcome=outcome)


def _directions(covariate: Covariate, effects: Sequence[Effect], confidence: Confidence) -> Note:
    """The clear ones lead."""
    items = [
        Note(
            "effect-direction",
            scale=covariate.acts_on,
            side=side_of(covariate, effect),
            bound=confidence.bound,
            change=effect.change,
            size=_size_in_brackets(covariate, effect, confidence),
            is_first=place == 0,
        )
        for place, effect in enumerate(sorted(effects, key=lambda one: side_of(covariate, one) == "across"))
    ]
    return Note("effect-directions", scale=covariate.acts_on, items=_listed(items))


def _estimates(covariate: Covariate, effects: Sequence[Effect], confidence: Confidence) -> Note:
    items = [
        Note("effect-estimate", change=effect.change, size=_size(covariate, effect, confidence))
        for effect in effects
    ]
    return Note("effect-estimates", scale=covariate.acts_on, items=_listed(items))


def _comparisons(covariate: Covariate, confidence: Confidence) -> list[Note]:
    """A sentence for each setting of the other columns. It gives directions only for a clear covariate."""
    shown, is_clear = [], False
    if _allows_claims(confidence):
        shown, is_clear = _shown(covariate), _is_clear(covariate, confidence)
    ranked = sorted(covariate.effects, key=lambda effect: (effect not in shown, -effect.evidence))
    most = min(max(USUALLY_TOLD, len(shown)), MOST_TOLD)
    told = ranked if len(ranked) == most + 1 else ranked[:most]
    settings: dict[tuple[Note | None, Note | None], list[Effect]] = {}
    for effect in covariate.effects:
        settings.setdefault((effect.where, effect.against), []).extend([effect] if effect in told else [])
    clear_first = sorted(settings.items(), key=lambda pair: not any(one in shown for one in pair[1]))
    notes = [
        Note(
            "effect-comparisons",
            has_where=where is not None,
            where=where or "",
            has_base=base is not None,
            base=base or "",
            clause=(_directions if is_clear else _estimates)(covariate, effects, confidence),
        )
        for (where, base), effects in clear_first
        if effects
    ]
    if untold := len(ranked) - len(told):
        notes.append(Note("effect-more", count=untold, clear=len(shown[len(told) :]) if is_clear else 0))
    if shown and not is_clear:
        notes.append(Note("effect-by-chance", count=len(shown), null=int(_null(covariate))))
    if is_clear and not shown:
        notes.append(Note("effect-only-together"))
    return notes


def _one_of(names: Sequence[Note]) -> Note:
    *others, last = names
    return Note("effect-or", others=others, last=last) if others else last


def _dependence(modifiers: Sequence[Modifier], even_so: bool) -> list[Note]:
    names: dict[bool | None, list[Note]] = {True: [], False: [], None: []}
    for one in modifiers:
        name = one.name
        if one.p_value is not None:
            name = Note("effect-name-with-interaction", name=name, p=one.p_value)
        names[one.is_clear].append(name)
    notes = [Note("effect-depends-by-formula", name=name) for name in names[None]]
    notes += [Note("effect-depends", name=name, even_so=even_so) for name in names[True]]
    if names[False]:
        notes.append(Note("effect-does-not-clearly-depend", name=_one_of(names[False])))
    return notes


def _finding(covariate: Covariate, confidence: Confidence) -> Note:
    is_clear = _is_clear(covariate, confidence)
    is_single = covariate.is_plain and len(covariate.effects) == covariate.df == 1
    if is_single and is_clear and _allows_claims(confidence):
        return sentences([_one_effect(covariate, confidence), *covariate.remarks])
    has_verdict = covariate.effects or (covariate.evidence and confidence.bound == "both")
    notes = [_verdict(covariate, confidence)] if has_verdict else []
    if covariate.effects:
        notes += _comparisons(covariate, confidence)
    notes += _dependence(covariate.modifiers, even_so=_allows_claims(confidence) and not is_clear)
    return sentences([*notes, *covariate.remarks])


def told_effects(covariates: Sequence[Covariate], confidence: Confidence) -> list[Told]:
    """Every covariate is in exactly one of them."""
    ranked = sorted(covariates, key=lambda one: (not _is_clear(one, confidence), -one.evidence))
    weak: dict[Note, list[Covariate]] = {}
    for one in ranked if confidence.bound == "both" and _allows_claims(confidence) else ():
        if one.is_plain and not (_is_clear(one, confidence) or _shown(one) or one.remarks):
            weak.setdefault(one.outcome, []).append(one)
    shared = {outcome: ones for outcome, ones in weak.items() if len(ones) >= FEWEST_SHARING}
    sharing = {id(one) for ones in shared.values() for one in ones}
    told = [
        Told(_finding(one, confidence), [one], _is_clear(one, confidence))
        for one in ranked
        if id(one) not in sharing
    ]
    for outcome, ones in shared.items():
        names = _one_of([_with_p(one, confidence) for one in ones])
        told.append(Told(Note("effect-none-clear", outcome=outcome, names=names), ones, False))
    return told


def effect_findings(covariates: Sequence[Covariate], confidence: Confidence) -> list[Note]:
    return [one.note for one in told_effects(covariates, confidence)]
