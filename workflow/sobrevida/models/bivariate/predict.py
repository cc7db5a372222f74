"""What the bivariate Weibull's two methods share: its margins, and the quantities that it derives."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.special import gammaln

from sobrevida.data.sample import Sample
from sobrevida.errors import NoEstimate
from sobrevida.maths import morgenstern
from sobrevida.maths.arrays import Draws, Floats
from sobrevida.maths.dependence import Profile
from sobrevida.maths.families import WEIBULL
from sobrevida.maths.jets import exp
from sobrevida.maths.likelihood import Likelihood
from sobrevida.maths.newton import Point
from sobrevida.models.estimability import find_maximum
from sobrevida.models.naming import indexed
from sobrevida.models.predictions import AVERAGE
from sobrevida.models.uncertainty import LOG, LOG_LOG, PLAIN, Derived
from sobrevida.study.structured import BivariateWeibull

MARGINS = ["1", "2"]
KENDALL_PER_TAU = 2 / 9
# The score, in its standard errors, from which a likelihood that still rises at the bound is no accident.
CLEARLY = 1.645


def margins_of(sample: Sample) -> dict[str, Sample]:
    assert sample.second is not None
    return dict(zip(MARGINS, (sample, sample.second), strict=True))


def about_margin(reason: NoEstimate, label: str) -> NoEstimate:
    return NoEstimate(f"Lifetime {label}: {reason}", [f"{name}[{label}]" for name in reason.quantities])


def beyond_the_copula(optimum: Point) -> list[str]:
    """A warning, if the likelihood is still rising at a bound of tau."""
    tau = optimum.position[-1]
    if abs(tau) < 1:
        return []
    verdict = "are" if abs(optimum.score[-1]) > CLEARLY * np.sqrt(optimum.information[-1, -1]) else "may be"
    return [
        f"The likelihood is highest on the boundary, at tau = {tau:g}. The data {verdict} more "
        "dependent than "
        "this copula can express, since its Kendall's tau cannot pass ±2/9. Results that involve both "
        "lifetimes then understate the dependence." + " A shared frailty allows more." * bool(tau > 0)
    ]


@dataclass(frozen=True)
class Pairs:
    analysis: BivariateWeibull
    sample: Sample

    @property
    def parameters(self) -> list[str]:
        """The margins' own."""
        return [
            f"{name}[{j}]"
            for j, margin in margins_of(self.sample).items()
            for name in (*margin.terms, "shape")
        ]

    @property
    def level_rows(self) -> dict[str, float]:
        return {
            f"tau[{100 * level:g}%]": level for level in self.analysis.levels if not self.analysis.independent
        }

    @cached_property
    def cases(self) -> dict[str, list[Floats]]:
        """Each case's row of each margin's design."""
        margins = margins_of(self.sample).values()
        if self.sample.cases:
            return {name: [margin.cases[name] for margin in margins] for name in self.sample.cases}
        if all(margin.terms == ["Intercept"] for margin in margins):
            return {"": [np.ones(1)] * 2}
        return {AVERAGE: [margin.means for margin in margins]} if self.analysis.at else {}

    def profile(self) -> tuple[Profile, list[Likelihood]]:
        maxima = []
        for label, margin in margins_of(self.sample).items():
            try:
                maxima.append(find_maximum(WEIBULL, margin))
            except NoEstimate as reason:
                raise about_margin(reason, label) from None
        likelihoods = [maximum.likelihood for maximum in maxima]
        start = np.concatenate([maximum.optimum.position for maximum in maxima])
        return Profile(morgenstern.PairLikelihood(likelihoods), start, ([-1.0], [1.0])), likelihoods

    def log_scale(self, draws: Draws, label: str, design: Floats) -> Floats:
        return design @ [draws[f"{term}[{label}]"].ravel() for term in margins_of(self.sample)[label].terms]

    def reliability(self, draws: Draws, rows: list[Floats], times: Floats) -> list[Floats]:
        """Of each margin, and of both in series and in parallel, by (time, draw)."""
        with np.errstate(divide="ignore"):
            log_times = np.log(times)[:, None]
        first, second = (
            np.exp(-exp(draws[f"shape[{j}]"].ravel() * (log_times - self.log_scale(draws, j, row))))
            for j, row in zip(MARGINS, rows, strict=True)
        )
        tau = draws["tau"].ravel() if "tau" in draws else 0.0
        return [first, second, *morgenstern.series_and_parallel(first, second, tau)]

    def derived(self, draws: Draws) -> Derived:
        shapes = {j: draws[f"shape[{j}]"].ravel() for j in MARGINS}
        found: Derived = {f"sigma[{j}]": (1 / shape, LOG) for j, shape in shapes.items()}
        if "tau" in draws:
            tau = draws["tau"].ravel()
            found["kendall_tau"] = (KENDALL_PER_TAU * tau, PLAIN)
            found["correlation"] = (tau * morgenstern.correlation_per_tau(*shapes.values()), PLAIN)
        for case, rows in self.cases.items():
            for j, row in zip(MARGINS, rows, strict=True):
                eta = self.log_scale(draws, j, row)
                logs = {"scale": eta, "rate": -eta, "mean_life": eta + gammaln(1 + 1 / shapes[j])}
                found |= {indexed(name, case, j): (exp(value), LOG) for name, value in logs.items()}
            curves = self.reliability(draws, rows, np.array(self.analysis.at))
            names = [
                ("reliability", "1"),
                ("reliability", "2"),
                ("series_reliability", ""),
                ("parallel_reliability", ""),
            ]
            for (name, j), curve in zip(names, curves, strict=True):
                for time, values in zip(self.analysis.at, curve, strict=True):
                    found[indexed(name, time, case, j)] = (values, LOG_LOG)
        return found
