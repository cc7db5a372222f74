"""Says in words why a regression's likelihood has no finite maximum."""

from typing import NamedTuple

from sobrevida.data.sample import Sample
from sobrevida.errors import listing
from sobrevida.maths.existence import escape


class Unbounded(NamedTuple):
    quantities: list[str]
    reason: str


def unbounded(sample: Sample, has_shape: bool) -> Unbounded | None:
    if not sample.event.any():
        return Unbounded(sample.terms, "There are no failures, so the likelihood has no finite maximum.")
    found = escape(sample.design, sample.log_time, sample.event, has_shape)
    if found is None:
        return None
    if found.shape:
        return Unbounded(
            ["shape"],
            "The likelihood has no finite maximum in the shape: the model can fit every failure time "
            "exactly, "
            "and no censored unit outlives that fit.",
        )
    terms = [sample.terms[index] for index in found.coefficients]
    named = listing(f"'{term}'" for term in terms if term != "Intercept")
    return Unbounded(
        terms,
        f"The likelihood has no finite maximum in {named}: the units on one side of it have no failures.",
    )
