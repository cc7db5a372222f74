"""The cumulative incidence of independent competing causes."""

from collections.abc import Sequence

import numpy as np

from sobrevida.maths.arrays import Floats
from sobrevida.maths.families import Family

# Log cumulative hazards at which each cause puts a node: close where most units fail.
LEVELS = 1 - 2 * np.sinh(np.linspace(np.arcsinh(13), np.arcsinh(-1.2), 100))
VALUES_AT_ONCE = 200_000


def _of_some_draws(family: Family, causes: Sequence[Floats], log_times: Floats) -> Floats:
    laws = [parameters[..., None] for parameters in causes]
    own = [eta + family.quantile(-np.exp(LEVELS), *s) for eta, *s in laws]
    nodes = np.hstack([np.tile(log_times, (len(own[0]), 1)), *own])
    order = nodes.argsort(axis=1)
    nodes = np.take_along_axis(nodes, order, axis=1)
    hazards = np.minimum([-family.log_survival(nodes - eta, *s) for eta, *s in laws], 1e4)
    rises = np.diff(hazards, prepend=0.0)
    failing = -np.diff(np.exp(-hazards.sum(axis=0)), prepend=1.0)
    totals = (failing * rises / np.maximum(rises.sum(axis=0), 1e-300)).cumsum(axis=-1)
    places = order.argsort(axis=1)[None, :, : len(log_times)]
    return np.concatenate([np.take_along_axis(totals, places, axis=-1), totals[..., -1:]], axis=-1)


def incidence(family: Family, causes: Sequence[Floats], times: Floats) -> Floats:
    """By (cause, time, draw), at `times` and then for ever. A cause is its log scale and log parameters.

    Between neighbouring quantiles of all the causes, failures are shared as the cumulative hazards rise. That
    holds for scales however far apart, and the shares sum to one.
    """
    pieces = -(-causes[0].shape[1] * len(LEVELS) * len(causes) ** 2 // VALUES_AT_ONCE)
    split = zip(
        *(np.array_split(cause, min(pieces, cause.shape[1]), axis=1) for cause in causes), strict=True
    )
    parts = [_of_some_draws(family, some, np.log(times)) for some in split]
    return np.concatenate(parts, axis=1).swapaxes(1, 2).clip(0, 1)
