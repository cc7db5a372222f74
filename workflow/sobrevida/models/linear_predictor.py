"""The priors and the sampler's coordinates for what all regressions share: coefficients, and one shape."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.errors import NoEstimate, listing, quoted, suggestion
from sobrevida.maths.arrays import Draws, Floats
from sobrevida.maths.families import Family
from sobrevida.maths.linear import has_intercept
from sobrevida.maths.priors import Prior
from sobrevida.models.estimability import response
from sobrevida.models.interface import StatedPrior
from sobrevida.study.base import Problem

ALL_COEFFICIENTS = "coefficients"
AT_THE_MEANS = "the linear predictor at the covariates' means"
# Default prior standard deviations, in spreads of the response: of the intercept, and of a covariate's effect
# over one of its own standard deviations.
INTERCEPT_WIDTH = 5.0
SLOPE_WIDTH = 2.5
# The BUGS form's coefficients are already in units of log time's spread, whatever the shape.
BUGS_SPREAD = 2.0
SPREADS = ("sigma", "sigma2")
DEFAULT_SIGMA_PRIOR = Prior("normal", (0.0, 0.5))
# With no covariates, the intercept's prior may be stated for one of these instead.
INTERCEPT_ALIASES = ("scale", "rate")
# The log shape's posterior narrows as failures grow. Beyond this many, the coefficients' coordinates narrow
# with it; otherwise warm-up would cross them in steps sized for the shape, and cost more than linear time.
MANY_FAILURES = 200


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


def spread_prior(given: Mapping[str, str]) -> dict[str, StatedPrior]:
    """Of normal effects: under `sigma`, or under `sigma2` if it is stated for their variance."""
    if set(SPREADS) <= given.keys():
        raise Problem(("priors", "sigma2"), "Give a prior for 'sigma' or for 'sigma2', not for both.")
    if "sigma2" in given:
        return {"sigma2": positive_prior(given, "sigma2", DEFAULT_SIGMA_PRIOR)._replace(of="x^2")}
    return {"sigma": positive_prior(given, "sigma", DEFAULT_SIGMA_PRIOR)}


@contextmanager
def own_priors(given: Mapping[str, str], label: str, labels: Sequence[str]) -> Iterator[dict[str, str]]:
    """One cause's or margin's priors: those for all, and then those that end in `[label]`. A fault that is
    found in one is put down to the key as the user wrote it."""
    shared = {
        key: text for key, text in given.items() if not key.endswith(tuple(f"[{one}]" for one in labels))
    }
    own = {key.removesuffix(f"[{label}]"): text for key, text in given.items() if key.endswith(f"[{label}]")}
    try:
        yield shared | own
    except Problem as problem:
        if problem.location[-1] in own:
            raise Problem(("priors", f"{problem.location[-1]}[{label}]"), str(problem)) from None
        raise


def refuse_unknown_priors(given: Mapping[str, str], known: Sequence[str]) -> None:
    for name in given:
        if name not in known:
            raise Problem(("priors", name), f"This model has no '{name}'. {suggestion(name, known)}")


def _code(stated: StatedPrior) -> int:
    """As in stan/functions/priors.stan."""
    return stated.prior.kind.code + 10 * ("x", "exp(x)", "exp(-x)", "1/x", "x^2").index(stated.of)


def prior_data(name: str, stated: StatedPrior) -> dict[str, Any]:
    return {f"{name}_prior_kind": _code(stated), f"{name}_prior": stated.prior.padded}


def priors_data(name: str, priors: Sequence[StatedPrior]) -> dict[str, Any]:
    return {f"{name}_prior_kind": [*map(_code, priors)], f"{name}_prior": [p.prior.padded for p in priors]}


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
        self.aliases = (
            INTERCEPT_ALIASES
            if sample.terms == ["Intercept"] and family.on_log_scale and not bugs_form
            else ()
        )
        refuse_unknown_priors(
            given, [*sample.terms, ALL_COEFFICIENTS, *family.parameters, *self.aliases, *others]
        )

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
        default_shape = Prior("lognormal", (math.log(self.unit), family.prior_width))
        self.shape_prior = positive_prior(given, self.shape or "", default_shape)
        if self.shape:
            self.priors[self.shape] = self.shape_prior

        self.origin = np.zeros(len(sample.terms))
        self.time_origin = 0.0
        if self.priors[sample.terms[0]].default:
            self.origin[1:] = sample.means[1:]
            self.time_origin = self.typical if bugs_form else 0.0
        self.narrowing = math.sqrt(self.failures) if self.shape and self.failures > MANY_FAILURES else 1.0
        self.coordinates = self._coordinates()

    def _coefficient_prior(self, index: int, given: Mapping[str, str]) -> StatedPrior:
        sample, term = self.sample, self.sample.terms[index]
        for alias in (alias for alias in self.aliases if alias in given):
            if len(given.keys() & {term, *self.aliases}) > 1:
                raise Problem(
                    ("priors", alias), "Give a prior for only one of 'Intercept', 'scale' and 'rate'."
                )
            return StatedPrior(
                Prior.parse(given[alias]),
                False,
                f"the {alias}",
                True,
                "exp(x)" if alias == "scale" else "exp(-x)",
            )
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
        vague = (self.typical, INTERCEPT_WIDTH * self.spread)
        stated = [self.priors[term] for term in sample.terms]
        location, width = np.array([one.prior.arguments[-2:] if one.of == "x" else vague for one in stated]).T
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
            "beta_scale": scale * self.narrowing,
        }

    @property
    def has_normal_priors(self) -> bool:
        stated = [self.priors[term] for term in self.sample.terms]
        return stated[0].of == "x" and all(one.prior.name == "normal" for one in stated)

    def moments_of(self, quantity: str) -> float:
        """For a Weibull's scale, rate, mean_life or sigma: the order from which its moments are infinite."""
        intercept = self.priors[self.sample.terms[0]]
        if quantity == "sigma":
            return self.failures - 1
        if intercept.applies_to == f"the {quantity}":
            return intercept.prior.tail_index
        return math.inf if self.has_normal_priors and quantity != "mean_life" else 0

    def stan_data(self, sample: Sample) -> dict[str, Any]:
        return {
            "N": len(sample),
            "K": len(sample.terms),
            "X": sample.design - self.origin,
            "has_shape": int(self.shape is not None),
            **priors_data("beta", [self.priors[term] for term in sample.terms]),
            **prior_data("shape", self.shape_prior),
            **self.coordinates,
        }

    def initial_values(self, rng: np.random.Generator) -> dict[str, Any]:
        # A distribution at least as wide as the data keeps every unit's likelihood finite.
        shape = self.spread**self.family.widening
        return {
            "beta_raw": rng.uniform(-2, 2, len(self.sample.terms)) / self.narrowing,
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
