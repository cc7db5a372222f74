"""The posterior of a regression on log time, under priors that are stated or follow the data's scale."""

import math
from collections.abc import Mapping
from functools import cached_property
from typing import Any

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.engines.interface import StanData
from sobrevida.errors import NoEstimate
from sobrevida.maths.arrays import Draws, Floats
from sobrevida.maths.families import KUMARASWAMY, Family
from sobrevida.maths.likelihood import pointwise
from sobrevida.maths.observed import KINDS
from sobrevida.maths.priors import Prior
from sobrevida.models.estimability import find_maximum, why_not
from sobrevida.models.interface import Posterior
from sobrevida.models.linear_predictor import LinearPredictor, positive_prior, prior_data, rests_on_priors
from sobrevida.models.naming import stem
from sobrevida.models.predictions import Prediction


class RegressionPosterior(Posterior):
    def __init__(
        self,
        family: Family,
        sample: Sample,
        given: Mapping[str, str],
        predictions: Mapping[str, Prediction],
        bugs_form: bool = False,
    ) -> None:
        self.family, self.sample, self.predictions = family, sample, predictions
        self.predictor = LinearPredictor(sample, family, given, bugs_form)
        self.priors, self.has_outer = self.predictor.priors, family is KUMARASWAMY
        if self.has_outer:
            self.priors["outer"] = positive_prior(
                given, "outer", Prior("lognormal", (0.0, family.prior_width))
            )

    @cached_property
    def _no_maximum(self) -> NoEstimate | None:
        return why_not(lambda: find_maximum(self.family, self.sample))

    def check_estimable(self) -> list[str]:
        return rests_on_priors(self._no_maximum, self.priors)

    def stan_data(self, sample: Sample) -> StanData:
        observed = sample.observed.logged
        data: dict[str, Any] = {"family": self.family.stan_code, "bugs_form": int(self.predictor.bugs_form)}
        for side in ("lower", "upper", "entry"):
            data[f"log_{side}"] = np.nan_to_num(
                getattr(observed, side) - self.predictor.time_origin, posinf=0, neginf=0
            )
        for kind in (*KINDS, "late"):
            data[kind] = np.flatnonzero(getattr(observed, kind)) + 1
            data[f"N_{kind}"] = len(data[kind])
        if self.has_outer:
            data |= prior_data("outer", self.priors["outer"])
            data |= {"log_typical": observed.typical, "failures": self.predictor.failures}
        return self.predictor.stan_data(sample) | data | {"count": observed.count}

    def initial_values(self, sample: Sample, rng: np.random.Generator) -> StanData:
        return self.predictor.initial_values(rng) | (
            {"hazard_raw": rng.uniform(-1, 1)} if self.has_outer else {}
        )

    def parameters(self, variables: Draws) -> Draws:
        return self.predictor.parameters(variables) | (
            {"outer": variables["outer"]} if self.has_outer else {}
        )

    def _log_scales(self, draws: Draws, design: Floats) -> tuple[Floats, list[Floats]]:
        eta, shape = self.predictor.evaluate(draws, design)
        s = [np.log(draws[name].ravel()) for name in self.family.parameters]
        return eta / shape if self.predictor.bugs_form else eta, s

    def derived(self, draws: Draws) -> Draws:
        layout, found = draws[self.sample.terms[0]].shape, {}
        for name, prediction in self.predictions.items():
            eta, s = self._log_scales(draws, prediction.target.weights[None])
            found[name] = prediction.at(eta[0], s).reshape(layout)
        return found

    def _moments_of(self, name: str, prediction: Prediction) -> float:
        """The likelihood falls only as a power of the spread of log time, and no prior here falls fast enough
        to make up for a time that grows as its exponential."""
        if prediction.kind == "reliability":
            return math.inf
        intercept = self.priors[self.sample.terms[0]]
        if intercept.applies_to == f"the {stem(name)}":
            return intercept.prior.tail_index
        wide = [-8.0 if self.family.widening < 1 else 8.0] * len(self.family.parameters)
        if self.predictor.bugs_form or prediction.target.value(0.0, *wide) > 100:
            return 0
        if self.predictor.has_normal_priors:
            return math.inf
        # Under a heavier prior on the log scale, only the exponential's own likelihood holds the tail.
        failures = self.sample.observed.units(self.sample.observed.exact)
        if self.family.parameters or len(self.sample.terms) > 1 or not failures:
            return 0
        return math.inf if prediction.kind == "rate" else failures + 0.5

    def finite_moments(self) -> dict[str, float]:
        orders = {name: self._moments_of(name, prediction) for name, prediction in self.predictions.items()}
        if reason := self._no_maximum:  # the likelihood leaves these priors' tails as they are
            orders |= {name: self.priors[name].prior.tail_index for name in reason.quantities}
        if self.has_outer:  # and it levels out towards the Weibull, and towards the shifted exponential
            orders |= {name: self.priors[name].prior.tail_index for name in self.family.parameters}
        return orders

    def loglik(self, draws: Draws, sample: Sample) -> Floats:
        return pointwise(self.family, sample.observed.logged, *self._log_scales(draws, sample.design))
