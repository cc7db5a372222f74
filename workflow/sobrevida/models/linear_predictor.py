"""The priors and the sampler's coordinates for the coefficients and shape that all regressions share."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.errors import NoEstimate, listing, suggestion
from sobrevida.maths.arrays import Draws, Floats
from sobrevida.maths.linear import has_intercept
from sobrevida.maths.priors import Prior
from sobrevida.models.estimability import unbounded
from sobrevida.models.interface import StatedPrior
from sobrevida.study.base import Problem

ALL_COEFFICIENTS = "coefficients"
DEFAULT_SHAPE_PRIOR = Prior("lognormal", (0.0, 1.5))
# Default prior standard deviations, in spreads of log time: of the intercept, and of a covariate's effect
# over one of its own standard deviations.
INTERCEPT_WIDTH = 5.0
SLOPE_WIDTH = 2.5
# The BUGS form's coefficients are already in units of log time's spread, whatever the shape.
BUGS_SPREAD = 2.0


def positive_prior(given: Mapping[str, str], name: str, default: Prior) -> StatedPrior:
    return StatedPrior(
        Prior.parse(given[name]) if name in given else default, name not in given, positive=True
    )


def prior_data(name: str, prior: Prior) -> dict[str, Any]:
    return {f"{name}_prior_kind": prior.kind.code, f"{name}_prior": prior.padded}


class LinearPredictor:
    """A default intercept prior is put at the covariates' means and a typical time, so that it does not
    depend on origins or units. Stan then sees centred data, and `coefficients` undoes that."""

    def __init__(
        self,
        sample: Sample,
        given: Mapping[str, str],
        has_shape: bool,
        bugs_form: bool,
        others: Sequence[str] = (),
    ) -> None:
        self.sample, self.has_shape, self.bugs_form = sample, has_shape, bugs_form
        known = [*sample.terms, ALL_COEFFICIENTS, *["shape"] * has_shape, *others]
        for name in given:
            if name not in known:
                raise Problem(("priors", name), f"This model has no '{name}'. {suggestion(name, known)}")

        self.typical_log_time = math.log(sample.time.sum() / max(sample.event.sum(), 1))
        self.priors = {term: self._coefficient_prior(index, given) for index, term in enumerate(sample.terms)}
        if has_shape:
            self.priors["shape"] = positive_prior(given, "shape", DEFAULT_SHAPE_PRIOR)

        self.origin = np.zeros(len(sample.terms))
        self.time_origin = 0.0
        if self.priors[sample.terms[0]].default:
            self.origin[1:] = sample.design[:, 1:].mean(axis=0)
            self.time_origin = self.typical_log_time if bugs_form else 0.0
        self.coordinates = self._coordinates()

    def _coefficient_prior(self, index: int, given: Mapping[str, str]) -> StatedPrior:
        sample, term = self.sample, self.sample.terms[index]
        key = term if term in given else ALL_COEFFICIENTS
        if key in given:
            prior = Prior.parse(given[key])
            if prior.kind.positive:
                message = "A coefficient may be negative, so its prior is normal, student_t or cauchy."
                raise Problem(("priors", key), message)
            return StatedPrior(prior, default=False)
        if not has_intercept(sample.design):
            raise Problem(
                ("formula",), f"With no intercept there is no default prior. Give one for '{term}'."
            )
        spread = BUGS_SPREAD if self.bugs_form else max(1.0, float(sample.log_time.std()))
        if index:
            width = SLOPE_WIDTH * spread / float(sample.design[:, index].std())
            return StatedPrior(Prior("normal", (0.0, width)), default=True)
        place = "the linear predictor at the covariates' means" if len(sample.terms) > 1 else term
        centre = self.typical_log_time
        if self.bugs_form:
            place, centre = f"{place}, less {centre:.10g} × shape", 0.0
        prior = Prior("normal", (centre, INTERCEPT_WIDTH * spread))
        return StatedPrior(prior, default=True, applies_to="" if place == term else place)

    def _coordinates(self) -> dict[str, Floats]:
        """A ridge regression of log time, which stands in for the posterior given the shape."""
        sample = self.sample
        location, width = np.array([self.priors[term].prior.arguments[-2:] for term in sample.terms]).T
        weight = math.sqrt(max(sample.event.sum(), 1) / len(sample))
        basis, triangle = np.linalg.qr(
            np.vstack([weight * (sample.design - self.origin), np.diag(1 / width)])
        )
        scale = np.linalg.inv(triangle)
        log_time = sample.log_time - sample.log_time.mean() + self.typical_log_time - self.time_origin
        from_data = scale @ (basis[: len(sample)].T @ (weight * log_time))
        from_prior = scale @ (basis[len(sample) :].T @ (location / width))
        per_shape = from_data * self.bugs_form
        return {
            "beta_centre": from_prior + from_data - per_shape,
            "beta_per_shape": per_shape,
            "beta_scale": scale,
        }

    def check_estimable(self) -> list[str]:
        found = unbounded(self.sample, self.has_shape)
        if found is None:
            return []
        # Where a level has no failures, the intercept only moves to keep the other levels in place.
        free = [name for name in found.quantities if name != "Intercept" or not self.sample.event.any()]
        if defaults := [f"'{name}'" for name in free if self.priors[name].default]:
            raise NoEstimate(
                f"{found.reason} A posterior would echo the default prior: to get one, state your own prior "
                f"for {listing(defaults)}."
            )
        return [f"{found.reason} The answer for {listing(free)} rests on the prior."]

    def stan_data(self, sample: Sample) -> dict[str, Any]:
        priors = [self.priors[term].prior for term in sample.terms]
        return {
            "N": len(sample),
            "K": len(sample.terms),
            "log_time": sample.log_time - self.time_origin,
            "event": sample.event.astype(float),
            "X": sample.design - self.origin,
            "has_shape": int(self.has_shape),
            "beta_prior_kind": [prior.kind.code for prior in priors],
            "beta_prior": [prior.padded for prior in priors],
            **prior_data("shape", self.priors["shape"].prior if self.has_shape else DEFAULT_SHAPE_PRIOR),
            **self.coordinates,
        }

    def initial_values(self, rng: np.random.Generator) -> dict[str, Any]:
        # A shape that suits the spread of the times keeps every cumulative hazard finite.
        shape = min(1.0, 1 / max(float(self.sample.log_time.std()), 1e-3))
        return {
            "beta_raw": rng.uniform(-2, 2, len(self.sample.terms)),
            "free_shape": shape * np.exp(rng.uniform(-0.7, 0.7, int(self.has_shape))),
        }

    def parameters(self, variables: Draws) -> Draws:
        beta = variables["beta"].copy()
        beta[..., 0] += self.time_origin * variables["shape"] - beta @ self.origin
        draws = {term: beta[..., index] for index, term in enumerate(self.sample.terms)}
        return draws | ({"shape": variables["shape"]} if self.has_shape else {})

    def evaluate(self, draws: Draws, sample: Sample) -> tuple[Floats, Floats]:
        """x'beta by (unit, draw), and the shape by draw."""
        eta = sample.design @ np.array([draws[term].ravel() for term in sample.terms])
        return eta, draws["shape"].ravel() if self.has_shape else np.ones(eta.shape[1])
