"""The priors and the sampler's coordinates for what all regressions share: coefficients, and one shape."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.errors import NoEstimate, listing, suggestion
from sobrevida.maths.arrays import Draws, Floats
from sobrevida.maths.families import Family
from sobrevida.maths.linear import has_intercept
from sobrevida.maths.priors import Prior
from sobrevida.models.estimability import quoted, response
from sobrevida.models.interface import StatedPrior
from sobrevida.study.base import Problem

ALL_COEFFICIENTS = "coefficients"
AT_THE_MEANS = "the linear predictor at the covariates' means"
# Default prior standard deviations: of the log of a positive parameter; and, in spreads of the response, of
# the intercept, and of a covariate's effect over one of its own standard deviations.
LOG_WIDTH = 1.5
INTERCEPT_WIDTH = 5.0
SLOPE_WIDTH = 2.5
# The BUGS form's coefficients are already in units of log time's spread, whatever the shape.
BUGS_SPREAD = 2.0


def positive_prior(given: Mapping[str, str], name: str, default: Prior) -> StatedPrior:
    return StatedPrior(
        Prior.parse(given[name]) if name in given else default, name not in given, positive=True
    )


def given_coefficient_prior(given: Mapping[str, str], *keys: str) -> StatedPrior | None:
    """Under the first of `keys` that the user wrote."""
    for key in (key for key in keys if key in given):
        prior = Prior.parse(given[key])
        if prior.kind.positive:
            raise Problem(
                ("priors", key), "A coefficient may be negative, so its prior is normal, student_t or cauchy."
            )
        return StatedPrior(prior, default=False)
    return None


def prior_data(name: str, prior: Prior) -> dict[str, Any]:
    return {f"{name}_prior_kind": prior.kind.code, f"{name}_prior": prior.padded}


def priors_data(name: str, priors: Sequence[Prior]) -> dict[str, Any]:
    return {f"{name}_prior_kind": [p.kind.code for p in priors], f"{name}_prior": [p.padded for p in priors]}


def rests_on_priors(reason: NoEstimate | None, priors: Mapping[str, StatedPrior]) -> list[str]:
    """With no maximum, priors decide the answer: a warning if the user stated them, else NoEstimate."""
    if reason is None:
        return []
    if defaults := [name for name in reason.quantities if priors[name].default]:
        raise NoEstimate(
            f"{reason} A posterior would echo the default prior: to get one, state your own prior for "
            f"{quoted(defaults)}."
        )
    return [f"{reason} The answer for {listing(reason.quantities)} rests on the prior."]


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
        self.shape = family.parameters[0] if family.parameters else None
        known = [*sample.terms, ALL_COEFFICIENTS, *family.parameters, *others]
        for name in given:
            if name not in known:
                raise Problem(("priors", name), f"This model has no '{name}'. {suggestion(name, known)}")

        self.observed = observed = response(family, sample)
        self.failures = max(observed.units(~observed.right), 1)
        self.mean, deviation = observed.spread()
        self.unit = 1.0 if family.on_log_scale else deviation or 1.0
        self.spread = max(self.unit, deviation)
        # With right censoring, the total time per failure says more of a typical life than the mean does.
        self.typical = self.mean
        if observed.right.any() or bugs_form:
            self.typical = math.log(observed.count @ np.exp(observed.typical) / self.failures)

        self.priors = {term: self._coefficient_prior(index, given) for index, term in enumerate(sample.terms)}
        default_shape = Prior("lognormal", (math.log(self.unit), LOG_WIDTH))
        self.shape_prior = positive_prior(given, self.shape or "", default_shape)
        if self.shape:
            self.priors[self.shape] = self.shape_prior

        self.origin = np.zeros(len(sample.terms))
        self.time_origin = 0.0
        if self.priors[sample.terms[0]].default:
            self.origin[1:] = sample.means[1:]
            self.time_origin = self.typical if bugs_form else 0.0
        self.coordinates = self._coordinates()

    def _coefficient_prior(self, index: int, given: Mapping[str, str]) -> StatedPrior:
        sample, term = self.sample, self.sample.terms[index]
        if stated := given_coefficient_prior(given, term, ALL_COEFFICIENTS):
            return stated
        if not has_intercept(sample.design):
            raise Problem(
                ("formula",), f"With no intercept there is no default prior. Give one for '{term}'."
            )
        spread = BUGS_SPREAD if self.bugs_form else self.spread
        if index:
            width = SLOPE_WIDTH * spread / float(sample.deviations[index])
            return StatedPrior(Prior("normal", (0.0, width)), default=True)
        place, centre = AT_THE_MEANS if len(sample.terms) > 1 else term, self.typical
        if self.bugs_form:
            place, centre = f"{place}, less {centre:.10g} × shape", 0.0
        prior = Prior("normal", (centre, INTERCEPT_WIDTH * spread))
        return StatedPrior(prior, default=True, applies_to="" if place == term else place)

    def _coordinates(self) -> dict[str, Floats]:
        """A ridge regression of the response, which stands in for the posterior given the shape."""
        sample, observed = self.sample, self.observed
        location, width = np.array([self.priors[term].prior.arguments[-2:] for term in sample.terms]).T
        weight = np.sqrt(observed.count * self.failures / observed.units()) / self.unit
        stacked = np.vstack([weight[:, None] * (sample.design - self.origin), np.diag(1 / width)])
        basis, triangle = np.linalg.qr(stacked)
        scale = np.linalg.inv(triangle)
        values = observed.typical - self.mean + self.typical - self.time_origin
        from_data = scale @ (basis[: len(sample)].T @ (weight * values))
        from_prior = scale @ (basis[len(sample) :].T @ (location / width))
        per_shape = from_data * self.bugs_form
        return {
            "beta_centre": from_prior + from_data - per_shape,
            "beta_per_shape": per_shape,
            "beta_scale": scale,
        }

    def stan_data(self, sample: Sample) -> dict[str, Any]:
        return {
            "N": len(sample),
            "K": len(sample.terms),
            "X": sample.design - self.origin,
            "has_shape": int(self.shape is not None),
            **priors_data("beta", [self.priors[term].prior for term in sample.terms]),
            **prior_data("shape", self.shape_prior.prior),
            **self.coordinates,
        }

    def initial_values(self, rng: np.random.Generator) -> dict[str, Any]:
        # A distribution at least as wide as the data keeps every unit's likelihood finite.
        shape = self.spread**self.family.widening
        return {
            "beta_raw": rng.uniform(-2, 2, len(self.sample.terms)),
            "free_shape": shape * np.exp(rng.uniform(-0.7, 0.7, int(self.shape is not None))),
        }

    def parameters(self, variables: Draws) -> Draws:
        beta = variables["beta"].copy()
        beta[..., 0] += self.time_origin * variables["shape"] - beta @ self.origin
        draws = {term: beta[..., index] for index, term in enumerate(self.sample.terms)}
        return draws | ({self.shape: variables["shape"]} if self.shape else {})

    def evaluate(self, draws: Draws, design: Floats) -> tuple[Floats, Floats]:
        """x'beta by (row, draw), and the shape by draw."""
        eta = design @ np.array([draws[term].ravel() for term in self.sample.terms])
        return eta, draws[self.shape].ravel() if self.shape else np.ones(eta.shape[1])
