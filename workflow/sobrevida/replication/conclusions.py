"""Tests a publication's conclusions against this run's results."""

import math
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from sobrevida.compare import sensitivity
from sobrevida.compare.ranking import DECISIVE_ERRORS, comparison_status, elpd_difference
from sobrevida.files import read_csv, write_csv
from sobrevida.notes import Note, sentences, verbatim
from sobrevida.replication.stored_notes import load_notes, save_notes
from sobrevida.replication.values import analysis_values
from sobrevida.results.study import StudyResults
from sobrevida.study.claims import BetterFit, Bounded, Claim, ExcludesZero, Insensitive, VaguePrior
from sobrevida.wording.catalogue import say

# A prior is not vague if the posterior's 95% interval is still this share of the prior's.
BARELY_NARROWED = 0.5
# The outcomes that change what the publication says.
CHANGED = ("not supported", "reversed")
COLUMNS = ("claim", "where", "outcome", "finding")


class Conclusion(NamedTuple):
    claim: str
    where: str
    outcome: str  # stands, not supported, reversed, or untested
    # In English, as the CSV file has it. Pages use the note.
    finding: str
    note: Note


# An outcome, and the sentences that bear it out.
Tested = tuple[str, list[Note]]


def _outcome(stands: bool) -> str:
    return "stands" if stands else "not supported"


def _relation(gain: float, se: float) -> str:
    if gain > DECISIVE_ERRORS * se:
        return "better"
    return "worse" if gain < -DECISIVE_ERRORS * se else "tied"


def _better_fit(results: StudyResults, claim: BetterFit) -> Tested:
    own = results.ordinates[claim.analysis]
    relations, notes = set(), []
    for rival in results.study.comparisons[claim.comparison]:
        if rival == claim.analysis:
            continue
        theirs = results.ordinates[rival]
        gain, se = elpd_difference(own, theirs)
        relation = _relation(gain, se)
        relations.add(relation)
        notes.append(
            Note(
                "conclusion-prediction",
                analysis=claim.analysis,
                relation=relation,
                rival=rival,
                gain=gain,
                se=se,
                ahead=sum(one.count for one, other in zip(own, theirs, strict=True) if one.elpd > other.elpd),
                units=sum(unit.count for unit in own),
            )
        )
    if "worse" in relations:
        return "reversed", notes
    return _outcome("tied" not in relations), notes


def _excludes_zero(results: StudyResults, claim: ExcludesZero) -> Tested:
    """Of the intervals that decide the outcome, the one with a limit nearest to zero is quoted."""
    stands, notes = True, []
    for quantity in claim.quantities:
        limits = {name: results.fits[name].summary[quantity] for name in claim.analyses}
        covering = [name for name, row in limits.items() if row["lower"] <= 0 <= row["upper"]]
        stands &= not covering
        deciding = covering or list(limits)
        nearest = min(deciding, key=lambda name: min(abs(limits[name]["lower"]), abs(limits[name]["upper"])))
        notes.append(
            Note(
                "conclusion-zero",
                quantity=quantity,
                includes=bool(covering),
                agreeing=len(deciding),
                fits=len(limits),
                analysis=nearest,
                lower=limits[nearest]["lower"],
                upper=limits[nearest]["upper"],
            )
        )
    return _outcome(stands), notes


def _vague_prior(results: StudyResults, claim: VaguePrior) -> Tested:
    stands, notes = True, []
    for name in claim.analyses:
        fit = results.fits[name]
        for quantity in claim.quantities:
            prior = fit.record.priors[quantity]
            prior_lower = -math.inf if prior.lower is None else prior.lower
            prior_upper = math.inf if prior.upper is None else prior.upper
            lower, upper = fit.summary[quantity]["lower"], fit.summary[quantity]["upper"]
            overlap = min(prior_upper, upper) > max(prior_lower, lower)
            stands &= overlap and upper - lower < BARELY_NARROWED * (prior_upper - prior_lower)
            notes.append(
                Note(
                    "conclusion-prior-and-posterior",
                    analysis=name,
                    quantity=quantity,
                    prior_lower=prior_lower,
                    prior_upper=prior_upper,
                    lower=lower,
                    upper=upper,
                )
            )
    return _outcome(stands), notes


def _insensitive(results: StudyResults, claim: Insensitive) -> Tested:
    stands, notes = True, []
    for name in claim.analyses:
        largest = sensitivity.largest_shifts(sensitivity.alternatives(results, name))
        for quantity in claim.quantities:
            row = largest[quantity]
            stands &= abs(row.shift) <= sensitivity.NOTABLE_SHIFT
            notes.append(
                Note(
                    "conclusion-median-moves",
                    analysis=name,
                    quantity=quantity,
                    stated=results.fits[name].summary[quantity]["median"],
                    moved=row.median,
                    priors=sensitivity.priors_label(row.priors),
                    shift=abs(row.shift),
                )
            )
    return _outcome(stands), notes


def _bounded(results: StudyResults, claim: Bounded) -> Tested:
    stands, notes = True, []
    for name in claim.analyses:
        found = analysis_values(results, name).get((claim.quantity, claim.statistic))
        if found is None or math.isnan(found.value):
            absent = Note(
                "conclusion-no-such-value", analysis=name, statistic=claim.statistic, quantity=claim.quantity
            )
            return "untested", [absent]
        is_above = claim.above is None or found.value > claim.above
        is_below = claim.below is None or found.value < claim.below
        stands &= is_above and is_below
        statistic = Note("conclusion-statistic", statistic=claim.statistic)
        about = {"analysis": name, "statistic": statistic, "quantity": claim.quantity, "value": found.value}
        above = {"above": claim.above, "is_above": is_above}
        below = {"below": claim.below, "is_below": is_below}
        if claim.below is None:
            notes.append(Note("conclusion-above", **about, **above))
        elif claim.above is None:
            notes.append(Note("conclusion-below", **about, **below))
        else:
            notes.append(Note("conclusion-between", **about, **above, **below))
    return _outcome(stands), notes


def _statuses(results: StudyResults, claim: Claim) -> dict[str, str]:
    """Of each analysis that the claim rests on."""
    if isinstance(claim, BetterFit):
        return {
            name: comparison_status(results, name) for name in results.study.comparisons[claim.comparison]
        }
    names = list(claim.analyses)
    if isinstance(claim, Insensitive):
        names += [other for name in claim.analyses for other in results.study.alternatives[name].values()]
    return {name: results.fits[name].record.status for name in names}


def _test(results: StudyResults, claim: Claim) -> Tested:
    unusable = [
        Note("common-status-of", name=name, status=status)
        for name, status in _statuses(results, claim).items()
        if status != "ok"
    ]
    if unusable:
        return "untested", unusable
    match claim:
        case BetterFit():
            return _better_fit(results, claim)
        case ExcludesZero():
            return _excludes_zero(results, claim)
        case VaguePrior():
            return _vague_prior(results, claim)
        case Insensitive():
            return _insensitive(results, claim)
        case Bounded():
            return _bounded(results, claim)


def conclude(results: StudyResults, claim: Claim) -> Conclusion:
    outcome, notes = _test(results, claim)
    note = sentences(notes)
    return Conclusion(claim.claim, claim.where, outcome, say(note), note)


def save_conclusions(path: Path, conclusions: Sequence[Conclusion]) -> None:
    write_csv(path, COLUMNS, ([getattr(one, column) for column in COLUMNS] for one in conclusions))
    save_notes(path, [one.note.to_json() for one in conclusions])


def load_conclusions(path: Path) -> list[Conclusion]:
    """With no stored notes, each finding is shown as it was written."""
    rows, stored = read_csv(path), load_notes(path)
    notes = map(Note.from_json, stored) if stored else (verbatim(row["finding"]) for row in rows)
    return [Conclusion(**row, note=note) for row, note in zip(rows, notes, strict=True)]
