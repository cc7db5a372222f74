"""Reads the priors that a study states, and passes them to Stan."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

from sobrevida.errors import NoEstimate, suggestion
from sobrevida.maths.priors import Prior
from sobrevida.models.shared.posterior import StatedPrior
from sobrevida.notes import Note
from sobrevida.quantities import SIGMA, SIGMA_SQUARED, Quantity, indexed, names_of
from sobrevida.study.base import Problem

ALL_COEFFICIENTS = "coefficients"
# Of normal effects: their standard deviation, and their variance.
SPREADS = [Quantity(SIGMA), Quantity(SIGMA_SQUARED)]
DEFAULT_SIGMA_PRIOR = Prior("normal", (0.0, 0.5))


def positive_prior(given: Mapping[str, str], name: str, default: Prior) -> StatedPrior:
    return StatedPrior(
        Prior.parse(given[name]) if name in given else default, name not in given, positive=True
    )


def given_coefficient_prior(given: Mapping[str, str], *keys: str) -> StatedPrior | None:
    """Under the first of `keys` that the user wrote."""
    for key in (key for key in keys if key in given):
        prior = Prior.parse(given[key])
        if prior.kind.positive:
            raise Problem(("priors", key), Note("fit-coefficient-prior-is-positive"))
        return StatedPrior(prior, default=False)
    return None


def spread_prior(given: Mapping[str, str]) -> tuple[Quantity, StatedPrior]:
    """Of normal effects: for `sigma`, or for `sigma2` if it is stated for their variance."""
    deviation, variance = SPREADS
    if variance.name not in given:
        return deviation, positive_prior(given, deviation.name, DEFAULT_SIGMA_PRIOR)
    if deviation.name in given:
        raise Problem(
            ("priors", variance.name), Note("fit-two-priors", first=deviation.name, second=variance.name)
        )
    return variance, positive_prior(given, variance.name, DEFAULT_SIGMA_PRIOR)._replace(of="x^2")


@contextmanager
def own_priors(
    given: Mapping[str, str], label: str, labels: Sequence[str], names: Collection[str]
) -> Iterator[dict[str, str]]:
    """One cause's or margin's priors: those for all, and then its own. `names` are the keys that a single
    regression takes. A fault that is found in a prior is put down to the key as the user wrote it."""
    written = {name: indexed(name, label) for name in names if indexed(name, label) in given}
    for_one = {indexed(name, one) for name in names for one in labels}
    for_all = {key: text for key, text in given.items() if key not in for_one}
    try:
        yield for_all | {name: given[key] for name, key in written.items()}
    except Problem as problem:
        if (key := problem.location[-1]) in written:
            raise Problem(("priors", written[str(key)]), problem.note) from None
        if key in given and key not in names and problem.note.code == "fit-unknown-prior":
            refuse_unknown_priors({str(key): ""}, [*names, *sorted(for_one)])  # to offer `shape[A]` too
        raise


def refuse_unknown_priors(given: Mapping[str, str], known: Sequence[str]) -> None:
    for name in given:
        if name not in known:
            raise Problem(
                ("priors", name), Note("fit-unknown-prior", name=name, suggestion=suggestion(name, known))
            )


def _code(stated: StatedPrior) -> int:
    """As in stan/functions/priors.stan."""
    return stated.prior.kind.code + 10 * ("x", "exp(x)", "exp(-x)", "1/x", "x^2").index(stated.of)


def prior_data(name: str, stated: StatedPrior) -> dict[str, Any]:
    return {f"{name}_prior_kind": _code(stated), f"{name}_prior": stated.prior.padded}


def priors_data(name: str, priors: Sequence[StatedPrior]) -> dict[str, Any]:
    return {f"{name}_prior_kind": [*map(_code, priors)], f"{name}_prior": [p.prior.padded for p in priors]}


def rests_on_priors(reason: NoEstimate | None, priors: Mapping[Quantity, StatedPrior]) -> list[Note]:
    """With no maximum, priors decide the answer: a warning if the user stated them, else NoEstimate."""
    if reason is None:
        return []
    if defaults := [quantity for quantity in reason.quantities if priors[quantity].default]:
        raise NoEstimate(Note("fit-would-echo-default-prior", reason=reason.note, names=names_of(defaults)))
    return [Note("fit-rests-on-prior", reason=reason.note, names=names_of(reason.quantities))]
