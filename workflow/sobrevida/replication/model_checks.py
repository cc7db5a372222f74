"""Checks of a conclusion about a model as a whole: how well it predicts, and what its priors do."""

import math

import numpy as np

from sobrevida.compare import sensitivity
from sobrevida.compare.ranking import DECISIVE_ERRORS, elpd_difference
from sobrevida.maths.confidence import USUAL
from sobrevida.notes import Note
from sobrevida.replication.number_checks import absent, words_for
from sobrevida.replication.outcomes import NOT_SUPPORTED, REVERSED, STANDS, Tested, together
from sobrevida.replication.readings import listed
from sobrevida.results.study import StudyResults
from sobrevida.study.claims import BetterFit, Insensitive, VaguePrior

# A prior is not vague if the posterior's 95% interval is still this share of the prior's.
BARELY_NARROWED = 0.5


def _relation(gain: float, se: float) -> str:
    if gain > DECISIVE_ERRORS * se:
        return "better"
    return "worse" if gain < -DECISIVE_ERRORS * se else "tied"


def better_fit(results: StudyResults, check: BetterFit) -> Tested:
    own, title_of = results.ordinates[check.analysis], results.study.title_of
    relations, notes = set(), []
    for rival in results.study.comparisons[check.comparison]:
        if rival == check.analysis:
            continue
        theirs = results.ordinates[rival]
        gain, se = elpd_difference(own, theirs)
        relation = _relation(gain, se)
        relations.add(relation)
        notes.append(
            Note(
                "conclusion-prediction",
                title=title_of(check.analysis),
                relation=relation,
                rival=title_of(rival),
                gain=abs(gain),
                is_ahead=gain > 0,
                se=se,
                ahead=sum(one.count for one, other in zip(own, theirs, strict=True) if one.elpd > other.elpd),
                units=sum(unit.count for unit in own),
            )
        )
    notes.append(Note("conclusion-decisive-errors", errors=DECISIVE_ERRORS))
    if "worse" in relations:
        return Tested(REVERSED, notes)
    return Tested(NOT_SUPPORTED if "tied" in relations else STANDS, notes)


def _usual_limits(results: StudyResults, name: str, quantity: str) -> tuple[float, float]:
    """A prior's range is its central 95% at any level, and the posterior's must be its like."""
    fit = results.fits[name]
    if fit.record.confidence == USUAL:
        return fit.summary[quantity]["lower"], fit.summary[quantity]["upper"]
    lower, upper = np.quantile(results.draws(name)[quantity], USUAL.probabilities).tolist()
    return lower, upper


def vague_prior(results: StudyResults, check: VaguePrior) -> Tested:
    parts = []
    for name in check.analyses:
        fit, title = results.fits[name], results.study.title_of(name)
        for quantity, about in words_for(results, check).items():
            if quantity not in fit.record.priors or quantity not in fit.summary:
                return absent(title, about)
            prior = fit.record.priors[quantity]
            prior_lower = -math.inf if prior.lower is None else prior.lower
            prior_upper = math.inf if prior.upper is None else prior.upper
            lower, upper = _usual_limits(results, name, quantity)
            overlap = min(prior_upper, upper) > max(prior_lower, lower)
            stands = overlap and upper - lower < BARELY_NARROWED * (prior_upper - prior_lower)
            note = Note(
                "conclusion-prior-and-posterior",
                title=title,
                about=about,
                prior_lower=prior_lower,
                prior_upper=prior_upper,
                lower=lower,
                upper=upper,
                holds=stands,
            )
            parts.append(Tested(STANDS if stands else NOT_SUPPORTED, [note]))
    return together(parts, Note("conclusion-vague-if", percent=100 * BARELY_NARROWED))


def insensitive(results: StudyResults, check: Insensitive) -> Tested:
    parts, words, title_of = [], words_for(results, check), results.study.title_of
    for name in check.analyses:
        largest = sensitivity.largest_shifts(sensitivity.alternatives(results, name))
        if lost := [quantity for quantity in check.quantities if quantity not in largest]:
            return absent(title_of(name), words[lost[0]])
        rows = [largest[quantity] for quantity in check.quantities]
        if steady := [row for row in rows if abs(row.shift) <= sensitivity.NOTABLE_SHIFT]:
            note = Note(
                "conclusion-medians-stay",
                title=title_of(name),
                about=listed([words[row.quantity] for row in steady]),
                count=len(steady),
                shift=math.ceil(100 * max(abs(row.shift) for row in steady)) / 100,
            )
            parts.append(Tested(STANDS, [note]))
        for row in (row for row in rows if row not in steady):
            note = Note(
                "conclusion-median-moves",
                title=title_of(name),
                about=words[row.quantity],
                stated=results.fits[name].summary[row.quantity]["median"],
                moved=row.median,
                other=title_of(sensitivity.members(results, name)[row.priors]),
                shift=abs(row.shift),
            )
            parts.append(Tested(NOT_SUPPORTED, [note]))
    return together(parts, Note("conclusion-notable-shift", shift=sensitivity.NOTABLE_SHIFT))
