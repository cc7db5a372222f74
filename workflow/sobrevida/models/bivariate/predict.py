"""The reliability of each lifetime of a pair, and of both in series and in parallel."""

from functools import cached_property

import numpy as np
from scipy.special import gammaln

from sobrevida.data.new_rows import NewRows
from sobrevida.data.sample import Sample
from sobrevida.maths import morgenstern
from sobrevida.maths.arrays import Floats
from sobrevida.maths.jets import exp
from sobrevida.models.bivariate.keys import BivariateWeibull
from sobrevida.models.bivariate.margins import MARGINS, TAU, margins_of
from sobrevida.models.shared.predictor import AVERAGE, Lifetime, Predictor, linear_predictor
from sobrevida.models.shared.uncertainty import LOG, LOG_LOG, PLAIN, Derived
from sobrevida.quantities import (
    KENDALL_TAU,
    MEAN_LIFE,
    MEDIAN,
    RATE,
    RELIABILITY,
    SCALE,
    SHAPE,
    SIGMA,
    Quantity,
    QuantityDraws,
    Role,
)

KENDALL_PER_TAU = 2 / 9
CORRELATION = Quantity(Role("correlation", bounded=True))
FIRST, SECOND = (
    Lifetime(Quantity(MEDIAN, part=label), Quantity(RELIABILITY, part=label)) for label in MARGINS
)
SERIES = Lifetime(Quantity(Role("series_median")), Quantity(Role("series_reliability", bounded=True)))
PARALLEL = Lifetime(Quantity(Role("parallel_median")), Quantity(Role("parallel_reliability", bounded=True)))


def shape_of(draws: QuantityDraws, label: str) -> Floats:
    return draws[Quantity(SHAPE, part=label)].ravel()


class Pairs(Predictor):
    """A row is that of the first margin's design, and then that of the second's."""

    lifetimes = (FIRST, SECOND, SERIES, PARALLEL)

    def __init__(self, analysis: BivariateWeibull, sample: Sample) -> None:
        super().__init__(sample)
        self.analysis, self.margins = analysis, margins_of(sample)

    @property
    def columns(self) -> list[str]:
        return list(dict.fromkeys(name for one in self.margins.values() for name in Predictor(one).columns))

    def design(self, new: NewRows) -> Floats:
        return np.hstack([Predictor(margin).design(new) for margin in self.margins.values()])

    @cached_property
    def fitted_design(self) -> Floats:
        return np.hstack([margin.design for margin in self.margins.values()])

    @property
    def has_covariates(self) -> bool:
        return any(margin.has_covariates for margin in self.margins.values())

    @cached_property
    def cases(self) -> dict[str | None, Floats]:
        margins = self.margins.values()
        if self.sample.cases:
            return {case: np.hstack([margin.cases[case] for margin in margins]) for case in self.sample.cases}
        if not self.has_covariates:
            return {None: np.ones(2)}
        return {AVERAGE: np.hstack([margin.means for margin in margins])} if self.analysis.at else {}

    def log_scale(self, draws: QuantityDraws, label: str, own_rows: Floats) -> Floats:
        """`own_rows` are of that margin's design alone."""
        return linear_predictor(draws, [one.of(label) for one in self.margins[label].coefficients], own_rows)

    def _log_scales(self, draws: QuantityDraws, rows: Floats) -> dict[str, Floats]:
        halves = np.split(rows, [len(self.sample.coefficients)], axis=-1)
        return {
            label: self.log_scale(draws, label, half) for label, half in zip(MARGINS, halves, strict=True)
        }

    def reliability(self, draws: QuantityDraws, rows: Floats, time: Floats, lifetime: Lifetime) -> Floats:
        with np.errstate(divide="ignore"):
            log_time = np.log(time)
        first, second = (
            np.exp(-exp(shape_of(draws, label) * (log_time - eta)))
            for label, eta in self._log_scales(draws, rows).items()
        )
        tau = draws[TAU].ravel() if TAU in draws else 0.0
        curves = (first, second, *morgenstern.series_and_parallel(first, second, tau))
        return curves[self.lifetimes.index(lifetime)]

    def derived(self, draws: QuantityDraws) -> Derived:
        shapes = {label: shape_of(draws, label) for label in MARGINS}
        found: Derived = {Quantity(SIGMA, part=label): (1 / shape, LOG) for label, shape in shapes.items()}
        if TAU in draws:
            tau = draws[TAU].ravel()
            found[Quantity(KENDALL_TAU)] = (KENDALL_PER_TAU * tau, PLAIN)
            found[CORRELATION] = (tau * morgenstern.correlation_per_tau(*shapes.values()), PLAIN)
        for case, row in self.cases.items():
            for label, eta in self._log_scales(draws, row).items():
                logs = {SCALE: eta, RATE: -eta, MEAN_LIFE: eta + gammaln(1 + 1 / shapes[label])}
                found |= {
                    Quantity(role, case=case, part=label): (exp(log), LOG) for role, log in logs.items()
                }
            for lifetime in self.lifetimes:
                curve = self.reliability(draws, row, np.array(self.analysis.at)[:, None], lifetime)
                for time, values in zip(self.analysis.at, curve, strict=True):
                    found[lifetime.reliability_at(time, case)] = (values, LOG_LOG)
        return found


predictor = Pairs
