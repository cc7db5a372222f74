"""Tests a publication's conclusions against this run's results, and words the findings from them."""

import math
import operator
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from sobrevida.compare import sensitivity
from sobrevida.compare.ranking import DECISIVE, elpd_difference, standing_status
from sobrevida.files import read_csv, write_csv
from sobrevida.replication.values import analysis_values
from sobrevida.results.study import StudyResults
from sobrevida.study.replication import BetterFit, Bounded, Claim, ExcludesZero, Insensitive, VaguePrior
from sobrevida.wording.numbers import interval, rounded

# A prior is not vague if the posterior's 95% interval is still this share of the prior's.
BARELY_NARROWED = 0.5
STATISTICS_IN_WORDS = {"p_value": "p-value", "lower": "lower 95% limit", "upper": "upper 95% limit"}
CHANGED = ("not supported", "reversed")


class Conclusion(NamedTuple):
    claim: str
    where: str
    outcome: str  # stands, not supported, reversed, or untested
    finding: str


def _better_fit(results: StudyResults, claim: BetterFit) -> tuple[str, str]:
    own = results.ordinates[claim.analysis]
    verdicts, sentences = [], []
    for rival in results.study.comparisons[claim.comparison]:
        if rival != claim.analysis:
            theirs = results.ordinates[rival]
            gain, se = elpd_difference(own, theirs)
            verdicts.append((gain > DECISIVE * se) - (gain < -DECISIVE * se))
            relation = {1: "better than", 0: "about as well as", -1: "worse than"}[verdicts[-1]]
            wins = sum(one.count for one, other in zip(own, theirs, strict=True) if one.elpd > other.elpd)
            sentences.append(
                f"By leave-one-out, {claim.analysis} predicts {relation} {rival}: the difference in elpd is "
                f"{gain:+.1f}, with standard error {se:.1f}. It is ahead for {wins} of the "
                f"{sum(unit.count for unit in own)} units."
            )
    return {1: "stands", 0: "not supported", -1: "reversed"}[min(verdicts)], " ".join(sentences)


def _excludes_zero(results: StudyResults, claim: ExcludesZero) -> tuple[str, str]:
    stands, sentences = True, []
    for quantity in claim.quantities:
        limits = {name: results.fits[name].summary[quantity] for name in claim.analyses}
        covering = [name for name, row in limits.items() if row["lower"] <= 0 <= row["upper"]]
        stands &= not covering
        name = min(
            covering or limits, key=lambda name: min(abs(limits[name]["lower"]), abs(limits[name]["upper"]))
        )
        fits = f" in {len(covering or limits)} of {len(limits)} fits" * (len(limits) > 1)
        sentences.append(
            f"The 95% interval of {quantity} {'includes' if covering else 'excludes'} zero{fits}. "
            f"In {name} it runs from {interval(limits[name]['lower'], limits[name]['upper'])}."
        )
    return "stands" if stands else "not supported", " ".join(sentences)


def _vague_prior(results: StudyResults, claim: VaguePrior) -> tuple[str, str]:
    stands, sentences = True, []
    for name in claim.analyses:
        for quantity in claim.quantities:
            prior, posterior = (
                results.fits[name].record.priors[quantity],
                results.fits[name].summary[quantity],
            )
            lower = float("-inf") if prior.lower is None else prior.lower
            upper = float("inf") if prior.upper is None else prior.upper
            overlap = min(upper, posterior["upper"]) > max(lower, posterior["lower"])
            stands &= overlap and posterior["upper"] - posterior["lower"] < BARELY_NARROWED * (upper - lower)
            sentences.append(
                f"In {name}, 95% of the prior on {quantity} lies from {interval(lower, upper)}, and "
                "95% of the "
                f"posterior from {interval(posterior['lower'], posterior['upper'])}."
            )
    return "stands" if stands else "not supported", " ".join(sentences)


def _insensitive(results: StudyResults, claim: Insensitive) -> tuple[str, str]:
    stands, sentences = True, []
    for name in claim.analyses:
        largest = sensitivity.largest_shifts(sensitivity.alternatives(results, name))
        for row in (largest[quantity] for quantity in claim.quantities):
            stands &= abs(row.shift) <= sensitivity.NOTABLE_SHIFT
            sentences.append(
                f"In {name}, the median of {row.quantity} moves from "
                f"{rounded(results.fits[name].summary[row.quantity]['median'], 3)} to "
                f"{rounded(row.median, 3)} "
                f"under the priors '{row.priors}', which is {abs(row.shift):.2f} posterior SD."
            )
    return "stands" if stands else "not supported", " ".join(sentences)


def _bounded(results: StudyResults, claim: Bounded) -> tuple[str, str]:
    stands, sentences = True, []
    for name in claim.analyses:
        found = analysis_values(results, name).get((claim.quantity, claim.statistic))
        if found is None or math.isnan(found.value):
            return "untested", f"{name} has no {claim.statistic} of {claim.quantity}."
        sides = [("above", claim.above, operator.gt), ("below", claim.below, operator.lt)]
        held = {
            f"{side} {bound:g}": test(found.value, bound) for side, bound, test in sides if bound is not None
        }
        stands &= all(held.values())
        relation = " and ".join(words if holds else f"not {words}" for words, holds in held.items())
        statistic = STATISTICS_IN_WORDS.get(claim.statistic, claim.statistic)
        sentences.append(
            f"In {name}, the {statistic} of {claim.quantity} is {rounded(found.value, 3)}, which is "
            f"{relation}."
        )
    return "stands" if stands else "not supported", " ".join(sentences)


def conclude(results: StudyResults, claim: Claim) -> Conclusion:
    if isinstance(claim, BetterFit):
        statuses = {
            name: standing_status(results, name) for name in results.study.comparisons[claim.comparison]
        }
    else:
        names = list(claim.analyses)
        if isinstance(claim, Insensitive):
            names += [other for name in claim.analyses for other in results.study.alternatives[name].values()]
        statuses = {name: results.fits[name].record.status for name in names}
    if unsound := [
        f"The status of {name} is {status}." for name, status in statuses.items() if status != "ok"
    ]:
        outcome = "untested", " ".join(unsound)
    elif isinstance(claim, BetterFit):
        outcome = _better_fit(results, claim)
    elif isinstance(claim, ExcludesZero):
        outcome = _excludes_zero(results, claim)
    elif isinstance(claim, Insensitive):
        outcome = _insensitive(results, claim)
    elif isinstance(claim, Bounded):
        outcome = _bounded(results, claim)
    else:
        outcome = _vague_prior(results, claim)
    return Conclusion(claim.claim, claim.where, *outcome)


def save_conclusions(path: Path, conclusions: Iterable[Conclusion]) -> None:
    write_csv(path, Conclusion._fields, conclusions)


def load_conclusions(path: Path) -> list[Conclusion]:
    return [Conclusion(**row) for row in read_csv(path)]
