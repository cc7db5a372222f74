"""The lifetimes that a fitted family implies, with their bounds: the numbers of its figures.

Every time here is a log time.
"""

import math
from collections.abc import Callable, Sequence
from copy import copy
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from sobrevida.figures.fitted_data import Units
from sobrevida.figures.fitted_groups import MOST_LINES, Part, has_system, parts_of, stress_label
from sobrevida.figures.source import Source
from sobrevida.fitting.prediction import uncertainty_of
from sobrevida.maths.arrays import Flags, Floats
from sobrevida.maths.families import Family
from sobrevida.maths.intervals import Target
from sobrevida.maths.observed import Observed
from sobrevida.models.life_test.keys import AcceleratedLife
from sobrevida.models.life_test.stress import Relation, stresses
from sobrevida.models.shared.estimability import find_maximum
from sobrevida.models.shared.estimates import Estimate
from sobrevida.models.shared.family_predictor import log_scales
from sobrevida.models.shared.family_targets import Prediction, quantile_of, reliability_of
from sobrevida.models.shared.parametric import Estimator
from sobrevida.models.shared.predictor import log_shapes, median_of, typical_rows
from sobrevida.models.shared.uncertainty import LOG, LOG_LOG, PLAIN, Limits, Uncertainty
from sobrevida.notes import Note
from sobrevida.quantities import QUANTILE, Quantity

# A curve that is averaged over the units takes no more of a posterior's draws than this.
AVERAGED_DRAWS = 1000


def uncertainty(source: Source) -> Uncertainty:
    assert source.analysis is not None
    fit = (
        replace(source.fit, arrays={"draws": source.draws})
        if source.analysis.method == "bayes"
        else source.fit
    )
    return uncertainty_of(source.analysis, source.sample, fit)


def _searched(estimator: Estimator, prediction: Prediction) -> Estimate:
    """Far from the data the search for a limit can fail. That leaves a gap in a band."""
    quantity = Quantity(QUANTILE)
    with np.errstate(all="ignore"):
        try:
            return estimator.prediction(quantity, prediction)
        except (ValueError, RuntimeError):
            quick = copy(estimator)
            quick.intervals = "wald"
            return quick.prediction(quantity, prediction)._replace(lower=math.nan, upper=math.nan)


@dataclass(frozen=True)
class FittedPart:
    part: Part
    fitted: Uncertainty

    def log_scales(self, rows: Floats) -> Floats:
        """By (row, draw); for a single row, by draw."""
        coefficients = [one.of(self.part.name) for one in self.part.sample.coefficients]
        return log_scales(
            self.fitted.draws, coefficients, rows, getattr(self.part.analysis, "bugs_form", False)
        )

    @cached_property
    def log_shapes(self) -> list[Floats]:
        return log_shapes(self.fitted.draws, [shape.of(self.part.name) for shape in self.part.family.shapes])

    @cached_property
    def estimator(self) -> Estimator | None:
        """For bounds that need the likelihood itself."""
        if self.part.intervals not in ("profile", "exact"):
            return None
        maximum = find_maximum(self.part.family, self.part.likelihood_sample)
        return Estimator(maximum, self.part.intervals, self.fitted.confidence)

    def predicted(self, predictions: Sequence[Prediction]) -> Limits:
        """All of one kind, with the bounds that the summary would give them."""
        if self.estimator:
            centre, se, lower, upper, _ = np.array([_searched(self.estimator, one) for one in predictions]).T
            return Limits(centre, se, *self.fitted.confidence.wanted(lower, upper))
        values = np.array(
            [one.at(self.log_scales(one.target.weights), self.log_shapes) for one in predictions]
        )
        if predictions[0].kind == "reliability":
            return self.fitted.limits(values, LOG_LOG)
        return self.fitted.limits(values, PLAIN if self.part.intervals == "wald_natural" else LOG)

    def residuals(self) -> Units:
        """Log times less their log scales. For a posterior, those are at their mean."""
        sample, analysis = self.part.sample, self.part.analysis
        eta = sample.design @ self.log_scales(np.eye(sample.design.shape[1])).mean(axis=1)
        if isinstance(analysis, AcceleratedLife):
            eta += Relation(analysis).offset(stresses(sample))
        logged = sample.observed.logged
        moved = Observed(logged.lower - eta, logged.upper - eta, logged.entry - eta, logged.count)
        return Units(moved, self.part.units.suspended)


@dataclass(frozen=True)
class Law:
    """One part's distribution for a row of its design, or for several rows."""

    of: FittedPart
    rows: Floats
    # The known part of the log scale.
    offset: float = 0.0

    def quantiles(self, shares: Sequence[float]) -> Limits:
        """As times, not their logs."""
        family = self.of.part.family
        return self.of.predicted([quantile_of(family, self.rows, share, self.offset) for share in shares])

    def scale(self) -> Limits:
        factor = math.exp(self.offset)
        return Limits(*(factor * one for one in self.of.predicted([Prediction(Target(self.rows), "time")])))

    def residuals(self, times: Floats) -> Floats:
        """By (time, row, draw), where the times are by (time, draw) or the same for every draw."""
        by_draw = times.reshape(len(times), 1, -1)
        return by_draw - self.offset - self.of.log_scales(np.atleast_2d(self.rows))


@dataclass(frozen=True)
class Life:
    """What one line of a figure shows. It ends when the first of its laws does."""

    label: Note
    laws: Sequence[Law]
    # The units that it can be set against.
    units: Units | None = None
    # Of its laws' rows, if it is an average over them.
    weights: Floats = field(default_factory=lambda: np.ones(1))
    # Whether it stands above the other lines: the use stress, or the system.
    is_main: bool = False

    @property
    def fitted(self) -> Uncertainty:
        return self.laws[0].of.fitted

    @property
    def law(self) -> Law | None:
        """If it is of the family itself."""
        return self.laws[0] if len(self.laws) == 1 and self.laws[0].rows.ndim == 1 else None

    def _log_survivals(self, times: Floats) -> Floats:
        """By (time, row, draw)."""
        family = self.laws[0].of.part.family
        with np.errstate(all="ignore"):
            return np.sum(
                [family.log_survival(law.residuals(times), *law.of.log_shapes) for law in self.laws], 0
            )

    def _reliability(self, times: Floats) -> Floats:
        return np.average(np.exp(self._log_survivals(times)), axis=1, weights=self.weights)

    def reliability_at(self, time: float) -> float:
        return float(self.reliability(np.array([time])).centre[0]) if time > -math.inf else 1.0

    def heights_on(self, paper: Family, times: Floats) -> Limits:
        """Its line on probability paper, with the bounds of its reliability. It must not be an average."""
        hazard = np.clip(-self._log_survivals(times)[:, 0], 1e-300, 1e300)
        centre, se, lower, upper = self.fitted.both_limits(hazard, LOG)
        # A lower bound on reliability is an upper bound on the share failed.
        upper, lower = self.fitted.confidence.wanted(upper, lower)
        with np.errstate(all="ignore"):
            heights = [paper.quantile(-one, *[0.0] * len(paper.parameters)) for one in (centre, lower, upper)]
        return Limits(heights[0], se, *heights[1:])

    def reliability(self, times: Floats) -> Limits:
        """With bounds by the delta method, or from the posterior."""
        return self.fitted.limits(self._reliability(times), LOG_LOG)

    def profiled_reliability(self, times: Floats) -> Limits | None:
        """With bounds from the likelihood itself, if the analysis has such."""
        if (law := self.law) is None or law.of.estimator is None:
            return None
        family = law.of.part.family
        return law.of.predicted(
            [reliability_of(family, law.rows, math.exp(one), law.offset) for one in times]
        )

    def hazard(self, times: Floats) -> Limits:
        """It must not be an average."""
        family = self.laws[0].of.part.family
        with np.errstate(all="ignore"):
            logs = [family.log_hazard(law.residuals(times), *law.of.log_shapes)[:, 0] for law in self.laws]
            return self.fitted.limits(np.exp(np.array(logs) - times[:, None]).sum(axis=0), LOG)

    def quantiles(self, shares: Sequence[float]) -> Limits:
        """As times, not their logs."""
        if self.law:
            return self.law.quantiles(shares)
        # The median of a curve that is lowered so far is that quantile of the curve itself.
        lowered = 0.5 - np.array(shares)[:, None]
        start = np.full((len(shares), 1), 700.0)
        times = median_of(lambda time: self._reliability(np.log(time)) - lowered, (-start, start))
        return self.fitted.limits(times, LOG)

    @property
    def supported(self) -> tuple[float, float] | None:
        """The times that the data cover. None at a stress beyond those that were tested."""
        part = self.laws[0].of.part
        if self.units:
            return self.units.span
        if (stress := part.use_stress) is None:
            return part.units.span
        tested = part.sample.groupings["stress"].values
        if not tested[0] <= stress <= tested[-1]:
            return None
        # Between two stresses, it is what the tested units' times come to there.
        first, last = self.laws[0].of.residuals().span
        shift = -float(self.laws[0].residuals(np.zeros(1)).mean())
        return first + shift, min(last + shift, part.units.span[1])

    def roughly_at(self, shares: Sequence[float]) -> Floats:
        """The log quantiles with no bounds, for the ends of an axis. Of several laws, the earliest."""
        family, logs = self.laws[0].of.part.family, np.log1p(-np.array(shares))[:, None]
        each = [
            law.offset
            + law.of.log_scales(np.atleast_2d(law.rows))[0]
            + family.quantile(logs, *law.of.log_shapes)
            for law in self.laws
        ]
        return np.median(each, axis=-1).min(axis=0)


def fitted_parts(source: Source) -> list[FittedPart]:
    fitted = uncertainty(source)
    return [FittedPart(Part(source, name), fitted) for name in parts_of(source)]


def at_stress(of: FittedPart, stress: float) -> Law:
    assert isinstance(of.part.analysis, AcceleratedLife)
    relation, stated = Relation(of.part.analysis), np.array([stress])
    return Law(of, relation.rows(stated)[0], relation.offset(stated).item())


def in_use(of: FittedPart) -> Life:
    analysis, stress = of.part.analysis, of.part.use_stress
    assert isinstance(analysis, AcceleratedLife) and stress is not None
    label = Note("probability-use-stress", stress=stress_label(analysis, stress, of.part.source))
    return Life(label, [at_stress(of, stress)], is_main=True)


def _like_unit(of: FittedPart, members: Flags) -> Law:
    sample, unit = of.part.sample, int(np.argmax(members))
    if isinstance(of.part.analysis, AcceleratedLife):
        return at_stress(of, stresses(sample)[unit])
    return Law(of, sample.design[unit])


def _units_of(parts: Sequence[FittedPart]) -> Units:
    """Several parts are all the causes."""
    return parts[0].part.units if len(parts) == 1 else Units.of(parts[0].part.source.sample)


def _label_of(parts: Sequence[FittedPart]) -> Note:
    return parts[0].part.label if len(parts) == 1 else Note("probability-system")


def by_level(parts: Sequence[FittedPart]) -> list[Life]:
    units = _units_of(parts)
    return [
        Life(level.label, [_like_unit(of, level.members) for of in parts], units.among(level.members))
        for level in parts[0].part.levels
    ]


def by_case(parts: Sequence[FittedPart]) -> list[Life]:
    return [
        Life(Note("probability-case", case=case), [Law(of, of.part.sample.cases[case]) for of in parts])
        for case in parts[0].part.sample.cases
    ]


def at_means(parts: Sequence[FittedPart]) -> Life:
    """With no covariates, that is the life of every unit."""
    laws = [Law(of, of.part.sample.means) for of in parts]
    return Life(_label_of(parts), laws, _units_of(parts), is_main=len(parts) > 1)


def averaged(parts: Sequence[FittedPart]) -> Life:
    """Over the units of the sample, whose covariates differ."""
    fitted, sample = parts[0].fitted, parts[0].part.sample
    while (
        parts[0].part.analysis.method == "bayes" and next(iter(fitted.draws.values())).size > AVERAGED_DRAWS
    ):
        fitted = fitted.fewer()
    rows, weights = typical_rows(sample.design, sample.observed.count)
    laws = [Law(FittedPart(of.part, fitted), rows) for of in parts]
    return Life(_label_of(parts), laws, _units_of(parts), weights, is_main=len(parts) > 1)


def parts_and_system(parts: Sequence[FittedPart], life: Callable[[Sequence[FittedPart]], Life]) -> list[Life]:
    lives = [life([one]) for one in parts[:MOST_LINES]]
    return [*lives, life(parts)] if has_system(parts[0].part.source) else lives
