"""Ranks the analyses of a comparison: by AIC, or by leave-one-out predictive density."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from sobrevida.results.ordinates import UnitOrdinate
from sobrevida.results.study import StudyResults

# A difference in elpd counts when it is more than this many standard errors.
DECISIVE = 2.0
# Models within this much AIC of the best are about as well supported.
AIC_TIE = 2.0


class Standing(NamedTuple):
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


def _total(values: Sequence[float], rows: Sequence[UnitOrdinate]) -> tuple[float, float]:
    """A sum over units, and its standard error."""
    pointwise, counts = np.array(values), np.array([row.count for row in rows])
    units, whole = int(counts.sum()), float(pointwise @ counts)
    squares = float((pointwise - whole / units) ** 2 @ counts)
    return whole, math.sqrt(units * squares / (units - 1)) if units > 1 else math.nan


def elpd_difference(first: Sequence[UnitOrdinate], second: Sequence[UnitOrdinate]) -> tuple[float, float]:
    """First less second, with the standard error of the paired differences."""
    return _total([one.elpd - other.elpd for one, other in zip(first, second, strict=True)], first)


def standing_status(results: StudyResults, name: str) -> str:
    unsafe = any(unit.method == "unreliable" for unit in results.ordinates.get(name, []))
    return "unreliable" if unsafe else results.fits[name].record.whole_status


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
            "elpd_se": _total([unit.elpd for unit in units], units)[1],
            "elpd_difference": difference,
            "difference_se": se,
            "max_pareto_k": max(unit.pareto_k for unit in units),
            "refits": sum(unit.method == "refit" for unit in units),
        }
    return scores


def rank(results: StudyResults, comparison: str) -> list[Standing]:
    """Best first. An analysis whose fit or ordinates cannot be trusted comes last, with no numbers."""
    statuses = {name: standing_status(results, name) for name in results.study.comparisons[comparison]}
    sound = [name for name, status in statuses.items() if status == "ok"]
    score = _by_elpd if comparison in results.study.bayesian_comparisons else _by_aic
    scores = score(results, sound) if sound else {}
    unranked = [Standing(comparison, name, status) for name, status in statuses.items() if status != "ok"]
    return [Standing(comparison, name, "ok", **values) for name, values in scores.items()] + unranked


def ranking_in_words(standings: Sequence[Standing]) -> str:
    sound = [standing for standing in standings if standing.status == "ok"]
    rivals: dict[str, list[str]] = {}
    for other in sound[1:]:
        if math.isnan(other.elpd):
            clear, gap = other.aic_difference > AIC_TIE, f"AIC differs by {other.aic_difference:.1f}"
        else:
            clear = -other.elpd_difference > DECISIVE * other.difference_se
            gap = f"elpd differs by {-other.elpd_difference:.1f}, standard error {other.difference_se:.1f}"
        relation = "does better than" if clear else "cannot be told apart from"
        rivals.setdefault(relation, []).append(f"{other.analysis} ({gap})")
    sentences = [f"{sound[0].analysis} {relation} {', '.join(names)}." for relation, names in rivals.items()]
    unranked = [
        f"{s.analysis} is not ranked: its status is {s.status}." for s in standings if s.status != "ok"
    ]
    return " ".join(sentences + unranked)
