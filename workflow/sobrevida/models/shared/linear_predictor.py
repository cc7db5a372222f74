"""The priors and the sampler's coordinates for what all regressions share: coefficients, and one shape."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.maths.arrays import Draws, Floats
from sobrevida.maths.families import Family
from sobrevida.maths.linear import has_intercept
from sobrevida.maths.priors import Prior
from sobrevida.models.shared.estimability import response
from sobrevida.models.shared.posterior import StatedPrior
from sobrevida.models.shared.predictor import linear_predictor
from sobrevida.models.shared.priors import (
    ALL_COEFFICIENTS,
    given_coefficient_prior,
    positive_prior,
    prior_data,
    priors_data,
    refuse_unknown_priors,
)
from sobrevida.notes import Note
from sobrevida.quantities import MEAN_LIFE, RATE, SCALE, SIGMA, QuantityDraws, Role, names_of
from sobrevida.study.base import Problem

# Default prior standard deviations, in spreads of the response: of the intercept, and of a covariate's effect
# over one of its own standard deviations.
INTERCEPT_WIDTH = 5.0
SLOPE_WIDTH = 2.5
# The BUGS form's coefficients are already in units of log time's spread, whatever the shape.
BUGS_SPREAD = 2.0
# With no covariates, the intercept's prior may be stated for one of these instead.
INTERCEPT_ALIASES = (SCALE, RATE)
# The log shape's posterior narrows as failures grow. Beyond this many, the coefficients' coordinates narrow
# with it; otherwise warm-up would cross them in steps sized for the shape, and cost more than linear time.
MANY_FAILURES = 200


def prior_keys(sample: Sample, family: Family) -> list[str]:
    """Every key that a regression of this family may take under `priors`."""
    aliases = [] if sample.has_covariates else [role.name for role in INTERCEPT_ALIASES]
    return [*names_of(sample.coefficients), ALL_COEFFICIENTS, *family.parameters, *aliases]


class LinearPredictor:
    """A default intercept prior is put at the covariates' means and a typical response, so that it does not
    depend on origins or units. Stan then sees centred data, and `parameters` undoes that."""

    def __init__(
        self,
        sample: Sample,
        family: Family,
        given: Mapping[str, str],
        bugs_form: bool = False,
        others: Sequence[str] = (),
    ) -> None:
        self.sample, self.family, self.bugs_form = sample, family, bugs_form
        self.coefficients = sample.coefficients
        self.shape = family.shapes[0] if family.shapes else None
        takes_aliases = not sample.has_covariates and family.on_log_scale and not bugs_form
        self.aliases = INTERCEPT_ALIASES if takes_aliases else ()
        known = [*names_of(self.coefficients), ALL_COEFFICIENTS, *family.parameters]
        refuse_unknown_priors(given, [*known, *(role.name for role in self.aliases), *others])

        self.observed = observed = response(family, sample)
        self.failures = max(observed.units(~observed.right), 1)
        self.mean, deviation = observed.spread()
        self.unit = 1.0 if family.on_log_scale else deviation or 1.0
        self.spread = max(self.unit, deviation)
        # With right censoring, the total time per failure says more of a typical life than the mean does.
        self.typical = self.mean
        if observed.right.any() or bugs_form:
            self.typical = math.log(observed.count @ np.exp(observed.typical) / self.failures)

        self.priors = {
            coefficient: self._coefficient_prior(index, given)
            for index, coefficient in enumerate(self.coefficients)
        }
        default_shape = Prior("lognormal", (math.log(self.unit), family.prior_width))
        self.shape_prior = positive_prior(given, self.shape.name if self.shape else "", default_shape)
        if self.shape:
            self.priors[self.shape] = self.shape_prior

        self.origin = np.zeros(len(self.coefficients))
        self.time_origin = 0.0
        if self.intercept_prior.default:
            self.origin[1:] = sample.means[1:]
            self.time_origin = self.typical if bugs_form else 0.0
        self.narrowing = math.sqrt(self.failures) if self.shape and self.failures > MANY_FAILURES else 1.0
        self.coordinates = self._coordinates()

    @property
    def intercept_prior(self) -> StatedPrior:
        return self.priors[self.coefficients[0]]

    @property
    def coefficient_priors(self) -> list[StatedPrior]:
        return [self.priors[coefficient] for coefficient in self.coefficients]

    def _coefficient_prior(self, index: int, given: Mapping[str, str]) -> StatedPrior:
        sample, term = self.sample, self.coefficients[index].name
        for alias in (alias for alias in self.aliases if alias.name in given):
            if len(given.keys() & {term, *(role.name for role in self.aliases)}) > 1:
                raise Problem(("priors", alias.name), Note("fit-two-intercept-priors"))
            return StatedPrior(
                Prior.parse(given[alias.name]),
                default=False,
                applies_to=Note("fit-prior-for-alias", alias=alias.name),
                positive=True,
                of="exp(x)" if alias == SCALE else "exp(-x)",
                stated_for=alias,
            )
        if stated := given_coefficient_prior(given, term, ALL_COEFFICIENTS):
            return stated
        if not has_intercept(sample.design):
            raise Problem(("formula",), Note("fit-no-default-prior", term=term))
        spread = BUGS_SPREAD if self.bugs_form else self.spread
        if index:
            width = SLOPE_WIDTH * spread / float(sample.deviations[index])
            return StatedPrior(Prior("normal", (0.0, width)), default=True)
        has_slopes = len(self.coefficients) > 1
        if self.bugs_form:
            place = Note("fit-prior-less-shape", has_slopes=has_slopes, term=term, centre=self.typical)
            return StatedPrior(Prior("normal", (0.0, INTERCEPT_WIDTH * spread)), True, place)
        prior = Prior("normal", (self.typical, INTERCEPT_WIDTH * spread))
        return StatedPrior(prior, True, Note("fit-prior-at-the-means") if has_slopes else None)

    def _coordinates(self) -> dict[str, Floats]:
        """A ridge regression of the response, which stands in for the posterior given the shape."""
        sample, observed = self.sample, self.observed
        vague = (self.typical, INTERCEPT_WIDTH * self.spread)
        location, width = np.array(
            [one.prior.arguments[-2:] if one.of == "x" else vague for one in self.coefficient_priors]
        ).T
        weight = np.sqrt(observed.count * self.failures / observed.units()) / self.unit
        stacked = np.vstack([weight[:, None] * (sample.design - self.origin), np.diag(1 / width)])
        basis, triangle = np.linalg.qr(stacked)
        scale = np.linalg.inv(triangle)
        values = observed.typical - self.mean + self.typical - self.time_origin
        from_data = scale @ (basis[: len(sample)].T @ (weight * values))
        from_prior = scale @ (basis[len(sample) :].T @ (location / width))
        per_shape = from_data if self.bugs_form else np.zeros_like(from_data)
        return {
            "beta_centre": from_prior + from_data - per_shape,
            "beta_per_shape": per_shape,
            "beta_scale": scale * self.narrowing,
        }

    @property
    def has_normal_priors(self) -> bool:
        normal = all(one.prior.name == "normal" for one in self.coefficient_priors)
        return normal and self.intercept_prior.of == "x"

    def moments_of(self, role: Role) -> float:
        """For a Weibull's scale, rate, mean life or sigma: the order from which its moments are infinite."""
        if role == SIGMA:
            return self.failures - 1
        if self.intercept_prior.stated_for == role:
            return self.intercept_prior.prior.tail_index
        return math.inf if self.has_normal_priors and role != MEAN_LIFE else 0

    def stan_data(self, sample: Sample) -> dict[str, Any]:
        return {
            "N": len(sample),
            "K": len(self.coefficients),
            "X": sample.design - self.origin,
            "has_shape": int(self.shape is not None),
            **priors_data("beta", self.coefficient_priors),
            **prior_data("shape", self.shape_prior),
            **self.coordinates,
        }

    def initial_values(self, rng: np.random.Generator) -> dict[str, Any]:
        # A distribution at least as wide as the data keeps every unit's likelihood finite.
        shape = self.spread**self.family.widening
        return {
            "beta_raw": rng.uniform(-2, 2, len(self.coefficients)) / self.narrowing,
            "free_shape": shape * np.exp(rng.uniform(-0.7, 0.7, int(self.shape is not None))),
        }

    def parameters(self, variables: Draws) -> QuantityDraws:
        beta = variables["beta"].copy()
        beta[..., 0] += self.time_origin * variables["shape"] - beta @ self.origin
        draws = {coefficient: beta[..., index] for index, coefficient in enumerate(self.coefficients)}
        return draws | ({self.shape: variables["shape"]} if self.shape else {})

    def evaluate(self, draws: QuantityDraws, design: Floats) -> tuple[Floats, Floats]:
        """x'beta by (row, draw), and the shape by draw."""
        eta = linear_predictor(draws, self.coefficients, design)
        return eta, draws[self.shape].ravel() if self.shape else np.ones(eta.shape[1])
