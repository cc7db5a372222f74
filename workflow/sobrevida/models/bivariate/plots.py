from dataclasses import replace

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.maths.observed import Observed
from sobrevida.maths.plots import Panel
from sobrevida.models.bivariate.keys import BivariateWeibull
from sobrevida.models.bivariate.predict import FIRST, PARALLEL, SECOND, SERIES, Pairs
from sobrevida.models.shared.curve_plots import (
    average_curve,
    kaplan_meier_steps,
    reliability_panel,
    time_grid,
)
from sobrevida.models.shared.estimates import Checks
from sobrevida.models.shared.predictor import Lifetime
from sobrevida.models.shared.uncertainty import Uncertainty
from sobrevida.notes import Note


def _first_failure(first: Observed, second: Observed) -> Observed:
    time = np.minimum(first.lower, second.lower)
    return replace(
        first, lower=time, upper=np.where(np.minimum(first.upper, second.upper) == time, time, np.inf)
    )


def check(analysis: BivariateWeibull, sample: Sample, fitted: Uncertainty) -> Checks:
    pairs = Pairs(analysis, sample)
    first, second = (margin.observed for margin in pairs.margins.values())
    if pairs.has_covariates:
        fitted = fitted.fewer()

    def panel(title: Note, lifetime: Lifetime, data: Observed | None) -> Panel:
        last = max(first.lower.max(), second.lower.max()) if data is None else data.lower.max()
        content = average_curve(pairs, fitted, time_grid(float(last)), lifetime)
        if data is not None:
            steps, *limits = kaplan_meier_steps(data, fitted.confidence)
            content = [steps, *content, *limits]
        title = Note("plot-averaged", title=title, averaged=pairs.has_covariates)
        return reliability_panel(title, content, lifetime.reliability.part)

    return Checks(
        [
            panel(Note("bivariate-in-series"), SERIES, _first_failure(first, second)),
            panel(Note("bivariate-in-parallel"), PARALLEL, None),
            panel(Note("bivariate-lifetime", margin="1"), FIRST, first),
            panel(Note("bivariate-lifetime", margin="2"), SECOND, second),
        ]
    )
