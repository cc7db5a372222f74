"""The Bayesian reference criterion: the posterior mean of the discrepancy between a model and its null."""

from collections.abc import Sequence

import numpy as np

from sobrevida.maths import discrepancy
from sobrevida.maths.arrays import Floats
from sobrevida.maths.observed import Observed, thinned
from sobrevida.models.shared.posterior import Evidence, Inferences
from sobrevida.notes import Note

# Each draw's discrepancy takes two searches, unless it has a closed form.
SEARCHED_DRAWS = 1000
DRAWS_AT_ONCE = 250
# Martins (2009) reads about 1 as no evidence, about 2.5 as mild, and above 5 as strong.
STRENGTHS = ((5.0, "strong"), (1.75, "mild"), (-np.inf, "none"))
# The printed rule's expectation is infinite, through shapes so small that no sampler draws them.
SMALLEST_SHAPE_RATIO = 0.1


def strength_of(criterion: float) -> str:
    return next(strength for least, strength in STRENGTHS if not criterion <= least)


def _evidence(subject: str, hypothesis: Note, values: Floats, printed: bool = False) -> Evidence:
    from sobrevida.maths.chains import mean_and_error  # only a sampled fit pays for ArviZ

    value, mcse = mean_and_error(values)
    strength = strength_of(value)
    return Evidence(
        kind="brc_printed" if printed else "brc",
        value=value,
        mcse=mcse,
        sd=float(values.std()),
        measure=Note("regression-criterion", printed=printed),
        hypothesis=hypothesis,
        in_words=Note("regression-criterion-in-words", strength=strength),
        subject=subject,
    )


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
) -> Inferences:
    """Against each null value of the shape. The printed recipe takes no censored unit."""
    found, complete = Inferences(), not observed.right.any()
    printed = "printed" in criteria and complete
    for null in nulls:
        about = f"shape = {null:.12g}", Note("regression-shape-is", shape=float(null))
        if "intrinsic" in criteria:
            if complete:
                values = observed.units() * discrepancy.shape_discrepancy(shape, null)
            else:
                values = _searched(observed, shape[None], log_scale[None], null)
            found.evidence.append(_evidence(*about, values))
        if printed:
            ratio = np.maximum(shape / null, np.minimum(null / shape, 1 / SMALLEST_SHAPE_RATIO))
            values = observed.units() * discrepancy.shape_divergence(ratio)
            found.evidence.append(_evidence(*about, values, printed=True))
    if printed and nulls:
        found.warnings.append(Note("regression-printed-criterion-infinite", ratio=SMALLEST_SHAPE_RATIO))
    return found


def equality_evidence(
    observed: Observed, shape: Floats, log_scale: Floats, criteria: Sequence[str]
) -> Inferences:
    """Against the causes' having one distribution."""
    found, about = Inferences(), ("equal causes", Note("regression-causes-are-alike"))
    if "intrinsic" in criteria:
        found.evidence.append(_evidence(*about, _searched(observed, shape, log_scale)))
    if "printed" in criteria:
        if len(shape) == 2 and not observed.right.any():
            values = observed.units() * discrepancy.printed_equality_discrepancy(shape, log_scale)
            found.evidence.append(_evidence(*about, values, printed=True))
        else:
            found.warnings.append(Note("regression-printed-criterion-left-out"))
    return found
