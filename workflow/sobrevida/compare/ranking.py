"""Ranks the analyses of a comparison: by AIC, or by leave-one-out predictive density."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from sobrevida.notes import Note
from sobrevida.results.ordinates import UnitOrdinate
from sobrevida.results.study import StudyResults

# A difference in elpd counts when it is more than this many standard errors.
DECISIVE_ERRORS = 2.0
# Models within this much AIC of the best are about as well supported.
AIC_TIE = 2.0


class ComparisonRow(NamedTuple):
    """One analysis in one comparison. Differences are from the best of them."""

    comparison: str
    analysis: str
    status: str
    loglik: float = math.nan
    n_parameters: float = math.nan
    aic: float = math.nan
    bic: float = math.nan
    aic_difference: float = math.nan
    elpd: float = math.nan
    elpd_se: float = math.nan
    elpd_difference: float = math.nan
    difference_se: float = math.nan
    max_pareto_k: float = math.nan
    refits: float = math.nan
    sum_c: float = math.nan
    sum_c_in_sample: float = math.nan


def predictive_totals(ordinates: Sequence[UnitOrdinate]) -> dict[str, float]:
    """The sums of c are over failures only, as in Uêda (2005); elpd is over all units."""
    return {
        "elpd": math.fsum(unit.count * unit.elpd for unit in ordinates),
        "sum_c": math.fsum(unit.count * unit.c for unit in ordinates if unit.event),
        "sum_c_in_sample": math.fsum(unit.count * unit.c_in_sample for unit in ordinates if unit.event),
    }


def _sum_and_se(values: Sequence[float], rows: Sequence[UnitOrdinate]) -> tuple[float, float]:
    """The sum over units of a value that is given for each row, and its standard error."""
    pointwise, counts = np.array(values), np.array([row.count for row in rows])
    units, whole = int(counts.sum()), float(pointwise @ counts)
    squares = float((pointwise - whole / units) ** 2 @ counts)
    return whole, math.sqrt(units * squares / (units - 1)) if units > 1 else math.nan


def elpd_difference(first: Sequence[UnitOrdinate], second: Sequence[UnitOrdinate]) -> tuple[float, float]:
    """First less second, with the standard error of the paired differences."""
    return _sum_and_se([one.elpd - other.elpd for one, other in zip(first, second, strict=True)], first)


def comparison_status(results: StudyResults, name: str) -> str:
    """A comparison needs more than a fit that is `ok`: every cause's estimate, and every unit's ordinate."""
    if any(unit.method == "unreliable" for unit in results.ordinates.get(name, [])):
        return "unreliable"
    return results.fits[name].record.whole_status


def _by_aic(results: StudyResults, names: Sequence[str]) -> dict[str, dict[str, float]]:
    columns = {"loglik", "n_parameters", "aic", "bic"}
    scores = {name: results.fits[name].record.model_dump(include=columns) for name in names}
    best = min(score["aic"] for score in scores.values())
    ranked = sorted(scores, key=lambda name: scores[name]["aic"])
    return {name: scores[name] | {"aic_difference": scores[name]["aic"] - best} for name in ranked}


def _by_elpd(results: StudyResults, names: Sequence[str]) -> dict[str, dict[str, float]]:
    ranked = sorted(names, key=lambda name: -predictive_totals(results.ordinates[name])["elpd"])
    scores = {}
    for name in ranked:
        units = results.ordinates[name]
        difference, se = elpd_difference(units, results.ordinates[ranked[0]])
        scores[name] = predictive_totals(units) | {
            "elpd_se": _sum_and_se([unit.elpd for unit in units], units)[1],
            "elpd_difference": difference,
            "difference_se": se,
            "max_pareto_k": max(unit.pareto_k for unit in units),
            "refits": sum(unit.method == "refit" for unit in units),
        }
    return scores


def rank(results: StudyResults, comparison: str) -> list[ComparisonRow]:
    """Best first. An analysis whose fit or ordinates cannot be trusted comes last, with no numbers."""
    statuses = {name: comparison_status(results, name) for name in results.study.comparisons[comparison]}
    usable = [name for name, status in statuses.items() if status == "ok"]
    score = _by_elpd if comparison in results.study.bayesian_comparisons else _by_aic
    scores = score(results, usable) if usable else {}
    unranked = [
        ComparisonRow(comparison, name, status) for name, status in statuses.items() if status != "ok"
    ]
    return [ComparisonRow(comparison, name, "ok", **values) for name, values in scores.items()] + unranked


def _is_clearly_worse(row: ComparisonRow) -> bool:
    if math.isnan(row.elpd):
        return row.aic_difference > AIC_TIE
    return -row.elpd_difference > DECISIVE_ERRORS * row.difference_se


def _rival(row: ComparisonRow) -> Note:
    if math.isnan(row.elpd):
        return Note("compare-rival-by-aic", name=row.analysis, difference=row.aic_difference)
    return Note(
        "compare-rival-by-elpd", name=row.analysis, difference=-row.elpd_difference, se=row.difference_se
    )


def ranking_notes(rows: Sequence[ComparisonRow]) -> list[Note]:
    """Which analyses the best one beats, which it does not, and which have no rank. `rows` are best first."""
    ranked = [row for row in rows if row.status == "ok"]
    rivals: dict[bool, list[Note]] = {}
    for row in ranked[1:]:
        rivals.setdefault(_is_clearly_worse(row), []).append(_rival(row))
    notes = []
    for beaten, group in rivals.items():
        if beaten:
            notes.append(Note("compare-better", best=ranked[0].analysis, rivals=group))
        else:
            notes.append(Note("compare-tied", best=ranked[0].analysis, rivals=group))
    return notes + [
        Note("compare-not-ranked", name=row.analysis, status=row.status) for row in rows if row.status != "ok"
    ]
