"""The Bayesian reference criterion: the posterior mean of the discrepancy between a model and its null."""

from collections.abc import Sequence

import numpy as np

from sobrevida.maths import discrepancy
from sobrevida.maths.arrays import Floats
from sobrevida.maths.observed import Observed, thinned
from sobrevida.models.interface import Evidence, Findings
from sobrevida.models.naming import indexed

# Each draw's discrepancy takes two searches, unless it has a closed form.
SEARCHED_DRAWS = 1000
DRAWS_AT_ONCE = 250
# Martins (2009) reads about 1 as no evidence, about 2.5 as mild, and above 5 as strong.
SCALE = (
    (5.0, "strong evidence against it"),
    (1.75, "mild evidence against it"),
    (-np.inf, "no evidence against it"),
)
# The printed rule's expectation is infinite, through shapes so small that no sampler draws them.
SMALLEST_SHAPE_RATIO = 0.1
MEASURES = {
    "brc": "Bayesian reference criterion",
    "brc_printed": "The same, by the recipe that Martins (2009) prints",
}


def _evidence(name: str, index: str, hypothesis: str, values: Floats) -> dict[str, Evidence]:
    from sobrevida.maths.chains import mean_and_error  # only a sampled fit pays for ArviZ

    value, mcse = mean_and_error(values)
    words = next(words for least, words in SCALE if not value <= least)
    return {
        indexed(name, index): Evidence(value, mcse, float(values.std()), MEASURES[name], hypothesis, words)
    }


def _searched(
    observed: Observed, shape: Floats, log_scale: Floats, null_shape: float | None = None
) -> Floats:
    """Both have the axes (cause, chain, draw)."""
    shape, log_scale = (
        values[..., thinned(values.shape[-1], SEARCHED_DRAWS)] for values in (shape, log_scale)
    )
    watching, pieces = discrepancy.Watching(observed), -(-shape[0].size // DRAWS_AT_ONCE)
    shapes, log_scales = (
        np.array_split(values.reshape(len(values), -1), pieces, axis=1) for values in (shape, log_scale)
    )
    least = [
        np.fmin(*discrepancy.directed_divergences(*piece, watching, null_shape))
        for piece in zip(shapes, log_scales, strict=True)
    ]
    return observed.units() * np.concatenate(least).reshape(shape.shape[1:])


def shape_evidence(
    observed: Observed, shape: Floats, log_scale: Floats, nulls: Sequence[float], criteria: Sequence[str]
) -> Findings:
    found, complete = Findings(), not observed.right.any()
    for null in nulls:
        about = f"shape = {null:.12g}", f"the shape is {null:g}"
        if "intrinsic" in criteria:
            if complete:
                values = observed.units() * discrepancy.shape_discrepancy(shape, null)
            else:
                values = _searched(observed, shape[None], log_scale[None], null)
            found.evidence.update(_evidence("brc", *about, values))
        if "printed" in criteria and complete:
            ratio = np.maximum(shape / null, np.minimum(null / shape, 1 / SMALLEST_SHAPE_RATIO))
            found.evidence.update(
                _evidence("brc_printed", *about, observed.units() * discrepancy.shape_divergence(ratio))
            )
    if any(name.startswith("brc_printed") for name in found.evidence):
        found.warnings.append(
            "The printed recipe for a shape takes the larger divergence, whose mean is strictly "
            "infinite. Its "
            f"value here treats shapes below {SMALLEST_SHAPE_RATIO:g} times the null's as that."
        )
    return found


def equality_evidence(
    observed: Observed, shape: Floats, log_scale: Floats, criteria: Sequence[str]
) -> Findings:
    found, about = Findings(), ("equal causes", "the causes have the same shape and scale")
    if "intrinsic" in criteria:
        found.evidence.update(_evidence("brc", *about, _searched(observed, shape, log_scale)))
    if "printed" in criteria:
        if len(shape) == 2 and not observed.right.any():
            values = observed.units() * discrepancy.printed_equality_discrepancy(shape, log_scale)
            found.evidence.update(_evidence("brc_printed", *about, values))
        else:
            found.warnings.append(
                "The printed recipe is for two causes and no censored unit, so it is left out."
            )
    return found
