"""Kaplan-Meier and Nelson-Aalen curves, by group, with the log-rank test."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from sobrevida.data.design import build_grouped_sample
from sobrevida.data.sample import Sample
from sobrevida.data.selection import check_times, require_right_censoring
from sobrevida.data.table import Table
from sobrevida.errors import NoEstimate
from sobrevida.maths.arrays import Flags, Floats
from sobrevida.maths.confidence import Confidence
from sobrevida.maths.nonparametric import Curve, crossing, kaplan_meier, log_rank, survival_limits
from sobrevida.maths.risk_sets import TIE_TOLERANCE, RiskSets
from sobrevida.models.curves.keys import KaplanMeier
from sobrevida.models.shared.estimates import UNDEFINED, ChiSquare, Estimate, LikelihoodFit, Tables
from sobrevida.notes import Note
from sobrevida.quantities import QUANTILE, RELIABILITY, Quantity

ESTIMATOR = Note("curves-estimator")
UNGROUPED = "all"
LOG_RANK = "logrank"


def prepare(analysis: KaplanMeier, table: Table) -> Sample:
    check_times(table, allow_zero=True)
    require_right_censoring(table, Note("curves-name"))
    return build_grouped_sample(table, group=analysis.group)


def _members(sample: Sample) -> dict[str | None, Flags]:
    if (groups := sample.groupings.get("group")) is None:
        return {None: np.ones(len(sample), bool)}
    return {level: groups.members(index) for index, level in enumerate(groups.levels)}


def quantities(analysis: KaplanMeier, sample: Sample) -> list[Quantity]:
    asked = [Quantity(QUANTILE, at=share) for share in analysis.quantiles]
    asked += [Quantity(RELIABILITY, at=time) for time in analysis.at]
    levels: Sequence[str | None] = sample.groupings["group"].levels if sample.groupings else [None]
    return [quantity.of(level) for level in levels for quantity in dict.fromkeys(asked)]


def _reliability(curve: Curve, lower: Floats, upper: Floats, time: float) -> Estimate:
    index = int(np.searchsorted(curve.time, time * (1 + TIE_TOLERANCE), side="right")) - 1
    if index < 0 or curve.survival[index] == 1:
        # Greenwood's error is zero before the first failure, which is no interval.
        return Estimate(1.0, 0.0, math.nan, math.nan) if time <= curve.time[-1] else UNDEFINED
    if time > curve.time[-1] * (1 + TIE_TOLERANCE) and curve.survival[-1] > 0:
        return UNDEFINED
    survival = float(curve.survival[index])
    return Estimate(survival, survival * float(curve.log_se[index]), float(lower[index]), float(upper[index]))


def _estimates(
    analysis: KaplanMeier, level: str | None, curve: Curve, lower: Floats, upper: Floats
) -> dict[Quantity, Estimate]:
    estimates = {}
    for share in analysis.quantiles:
        time, earliest, latest = (
            crossing(curve.time, values, 1 - share) for values in (curve.survival, lower, upper)
        )
        estimates[Quantity(QUANTILE, at=share, part=level)] = Estimate(time, math.nan, earliest, latest)
    return estimates | {
        Quantity(RELIABILITY, at=time, part=level): _reliability(curve, lower, upper, time)
        for time in analysis.at
    }


def _limit_columns(confidence: Confidence, lower: Floats, upper: Floats) -> dict[str, Floats]:
    return dict(zip(("lower", "upper"), confidence.wanted(lower, upper), strict=True))


def _stacked(parts: Mapping[str | None, Mapping[str, Any]]) -> dict[str, Any]:
    """The groups' tables as one, with the group in the first column."""
    names = list(next(iter(parts.values())))
    groups = np.repeat(
        [level or UNGROUPED for level in parts], [len(part[names[0]]) for part in parts.values()]
    )
    return {"group": groups} | {
        name: np.concatenate([part[name] for part in parts.values()]) for name in names
    }


def _log_rank(sample: Sample, risk: RiskSets) -> tuple[list[ChiSquare], Tables]:
    if (groups := sample.groupings.get("group")) is None:
        return [], {}
    test = log_rank(risk, groups.index)
    squares = (test.observed - test.expected) ** 2
    with np.errstate(all="ignore"):
        table = {
            "group": groups.levels,
            "n": np.bincount(groups.index, risk.count).astype(int),
            "observed": test.observed.astype(int),
            "expected": test.expected,
            "oe2_over_e": squares / test.expected,
            "oe2_over_v": squares / test.variance,
        }
    tests = [ChiSquare(LOG_RANK, test.statistic, test.df, Note("curves-same-survival"))] if test.df else []
    return tests, {"logrank": table}


def _ticks(last: float) -> Floats:
    """Round times from zero, for the numbers at risk."""
    power = 10.0 ** math.floor(math.log10(last / 4)) if last > 0 else 1.0
    step = next(power * factor for factor in (1, 2, 5, 10) if last / (power * factor) <= 8)
    return step * np.arange(int(last / step + 1e-9) + 1)


def maximise(analysis: KaplanMeier, sample: Sample) -> LikelihoodFit:
    observed = sample.observed
    if not observed.exact.any():
        raise NoEstimate(Note("curves-no-failures"))
    risk, ticks = RiskSets.of(observed), _ticks(float(observed.lower.max()))
    estimates, warnings = dict[Quantity, Estimate](), []
    curves, hazards, at_risk = {}, {}, {}
    confidence = analysis.interval_confidence
    for level, members in _members(sample).items():
        curve = kaplan_meier(risk, members)
        lower, upper = survival_limits(
            curve.survival, curve.log_se, confidence.z, analysis.intervals == "log_log"
        )
        estimates |= _estimates(analysis, level, curve, lower, upper)
        counts = {
            "time": curve.time,
            "n_risk": curve.n_risk.astype(int),
            "n_event": curve.n_event.astype(int),
        }
        curves[level] = counts | {
            "survival": curve.survival,
            "se": curve.survival * curve.log_se,
            **_limit_columns(confidence, lower, upper),
        }
        hazard = curve.cumulative_hazard
        with np.errstate(all="ignore"):
            stretch = np.exp(confidence.z * curve.hazard_se / hazard)
        hazards[level] = {
            "time": curve.time,
            "cumulative_hazard": hazard,
            "se": curve.hazard_se,
            **_limit_columns(confidence, hazard / stretch, hazard * stretch),
        }
        present = [
            observed.units(members & (observed.lower >= t) & ((observed.entry < t) | (observed.entry <= 0)))
            for t in ticks
        ]
        at_risk[level] = {"time": ticks, "n_risk": np.array(present)}
        if (curve.survival[:-1] == 0).any():
            warnings.append(Note("curves-falls-to-zero", grouped=level is not None, level=level or ""))
    tests, tables = _log_rank(sample, risk)
    tables |= {"curve": _stacked(curves), "hazard": _stacked(hazards), "at_risk": _stacked(at_risk)}
    return LikelihoodFit(estimates, tests=tests, tables=tables, warnings=warnings)
