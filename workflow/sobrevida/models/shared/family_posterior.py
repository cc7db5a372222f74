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
from sobrevida.maths.families import Family
from sobrevida.maths.likelihood import pointwise
from sobrevida.maths.observed import KINDS
from sobrevida.maths.priors import Prior
from sobrevida.models.shared.estimability import find_maximum, why_not
from sobrevida.models.shared.family_predictor import log_scales
from sobrevida.models.shared.family_targets import Prediction
from sobrevida.models.shared.linear_predictor import LinearPredictor
from sobrevida.models.shared.posterior import Posterior
from sobrevida.models.shared.predictor import log_shapes
from sobrevida.models.shared.priors import positive_prior, prior_data, rests_on_priors
from sobrevida.notes import Note
from sobrevida.quantities import Quantity, QuantityDraws


class RegressionPosterior(Posterior):
    """A family's first shape is Stan's `shape`. Each further one has its own name there, and a prior."""

    def __init__(
        self,
        family: Family,
        sample: Sample,
        given: Mapping[str, str],
        predictions: Mapping[Quantity, Prediction],
        bugs_form: bool = False,
    ) -> None:
        self.family, self.sample, self.predictions = family, sample, predictions
        self.linear = LinearPredictor(sample, family, given, bugs_form)
        self.further_shapes = family.shapes[1:]
        default = Prior("lognormal", (0.0, family.prior_width))
        self.priors = self.linear.priors | {
            shape: positive_prior(given, shape.name, default) for shape in self.further_shapes
        }

    @cached_property
    def _no_maximum(self) -> NoEstimate | None:
        return why_not(lambda: find_maximum(self.family, self.sample))

    def check_estimable(self) -> list[Note]:
        return rests_on_priors(self._no_maximum, self.priors)

    def stan_data(self, sample: Sample) -> StanData:
        observed = sample.observed.logged
        data: dict[str, Any] = {"family": self.family.stan_code, "bugs_form": int(self.linear.bugs_form)}
        for side in ("lower", "upper", "entry"):
            data[f"log_{side}"] = np.nan_to_num(
                getattr(observed, side) - self.linear.time_origin, posinf=0, neginf=0
            )
        for kind in (*KINDS, "late"):
            data[kind] = np.flatnonzero(getattr(observed, kind)) + 1
            data[f"N_{kind}"] = len(data[kind])
        for shape in self.further_shapes:
            data |= prior_data(shape.name, self.priors[shape])
        if self.family.latent:  # a program makes its own coordinates from these
            data |= {"log_typical": observed.typical, "failures": self.linear.failures}
        return self.linear.stan_data(sample) | data | {"count": observed.count}

    def initial_values(self, sample: Sample, rng: np.random.Generator) -> StanData:
        return self.linear.initial_values(rng) | {name: rng.uniform(-1, 1) for name in self.family.latent}

    def parameters(self, variables: Draws) -> QuantityDraws:
        return self.linear.parameters(variables) | {
            shape: variables[shape.name] for shape in self.further_shapes
        }

    def _log_parameters(self, draws: QuantityDraws, design: Floats) -> tuple[Floats, list[Floats]]:
        eta = log_scales(draws, self.sample.coefficients, design, self.linear.bugs_form)
        return eta, log_shapes(draws, self.family.shapes)

    def derived(self, draws: QuantityDraws) -> QuantityDraws:
        layout, found = draws[self.sample.coefficients[0]].shape, {}
        for quantity, prediction in self.predictions.items():
            eta, s = self._log_parameters(draws, prediction.target.weights[None])
            found[quantity] = prediction.at(eta[0], s).reshape(layout)
        return found

    def _moments_of(self, quantity: Quantity, prediction: Prediction) -> float:
        """The likelihood falls only as a power of the spread of log time, and no prior here falls fast enough
        to make up for a time that grows as its exponential."""
        if prediction.kind == "reliability":
            return math.inf
        if self.linear.intercept_prior.stated_for == quantity.role:
            return self.linear.intercept_prior.prior.tail_index
        wide = [-8.0 if self.family.widening < 1 else 8.0] * len(self.family.parameters)
        if self.linear.bugs_form or prediction.target.value(0.0, *wide) > 100:
            return 0
        if self.linear.has_normal_priors:
            return math.inf
        # Under a heavier prior on the log scale, only the exponential's own likelihood holds the tail.
        failures = self.sample.observed.units(self.sample.observed.exact)
        if self.family.parameters or len(self.sample.coefficients) > 1 or not failures:
            return 0
        return math.inf if prediction.kind == "rate" else failures + 0.5

    def finite_moments(self) -> dict[Quantity, float]:
        orders = {quantity: self._moments_of(quantity, one) for quantity, one in self.predictions.items()}
        # Where the likelihood does not vanish, it leaves the priors' tails as they are.
        unheld = list(self._no_maximum.quantities) if self._no_maximum else []
        if self.family.flat_ridge:
            unheld += self.family.shapes
        return orders | {quantity: self.priors[quantity].prior.tail_index for quantity in unheld}

    def loglik(self, draws: QuantityDraws, sample: Sample) -> Floats:
        return pointwise(self.family, sample.observed.logged, *self._log_parameters(draws, sample.design))
