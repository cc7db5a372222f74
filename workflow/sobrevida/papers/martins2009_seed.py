"""The third study of Martins (2009), on the sample that the seed of her first study gives."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.fitting.calculation import Calculated
from sobrevida.maths.arrays import Floats
from sobrevida.maths.observed import Observed
from sobrevida.maths.priors import Prior
from sobrevida.models.competing_risks.causes import labels_of
from sobrevida.papers.martins2009 import (
    FIRST_FITS,
    STUDY_1,
    STUDY_3,
    THIRD_FIT,
    TIMES,
    count_missed,
    parameter_posterior,
    parameter_summaries,
    reliability_posterior,
    true_parameters,
    weibull_reliability,
)
from sobrevida.quantities import RELIABILITY, Quantity, indexed
from sobrevida.replication.values import Values, fit_values
from sobrevida.results.fit import Fit
from sobrevida.results.study import StudyResults

SEED = 24
SEEDS_TRIED = range(1, 1001)
THIRD_SIZE = 100
# R fills the Mersenne Twister's state from a congruential generator, after discarding its first values.
MULTIPLIER = 69069
DISCARDED = 51
STATE_WORDS = 624


class Failures(NamedTuple):
    time: Floats
    cause: np.ndarray

    def in_order(self) -> "Failures":
        order = np.argsort(self.time)
        return Failures(self.time[order], self.cause[order])

    def of_cause(self, label: str) -> Observed:
        return Observed.right_censored(self.time, self.cause == label)


def r_uniforms(seed: int, count: int) -> Floats:
    """What R's `set.seed(seed); runif(count)` gives."""
    words = []
    for _ in range(DISCARDED + STATE_WORDS):
        seed = (MULTIPLIER * seed + 1) % 2**32
        words.append(seed)
    twister = np.random.MT19937()
    key = np.array(words[DISCARDED:], dtype=np.uint32)
    twister.state = {"bit_generator": "MT19937", "state": {"key": key, "pos": STATE_WORDS}}
    return twister.random_raw(count) / 2**32


def generate(seed: int, laws: Mapping[str, tuple[float, float]], size: int) -> Failures:
    """Each unit draws a Weibull lifetime for each cause in turn, and fails at the first of them."""
    shapes, scales = np.array(list(laws.values())).T
    uniforms = r_uniforms(seed, size * len(laws)).reshape(size, len(laws))
    lifetimes = scales * (-np.log(uniforms)) ** (1 / shapes)
    return Failures(lifetimes.min(axis=1), np.array(list(laws))[lifetimes.argmin(axis=1)])


def third_sample() -> Failures:
    return generate(SEED, STUDY_3, THIRD_SIZE)


def _as_printed(sample: Sample) -> Failures:
    return Failures(sample.observed.lower, np.array(labels_of(sample))[sample.groupings["cause"].index])


def _compare(printed: Failures, seed: int, laws: Mapping[str, tuple[float, float]]) -> tuple[float, int]:
    """The largest gap between the times, in order of size, and how many of their causes differ."""
    theirs, ours = printed.in_order(), generate(seed, laws, len(printed.time)).in_order()
    return float(np.abs(theirs.time - ours.time).max()), int((theirs.cause != ours.cause).sum())


def seed_check(rng: np.random.Generator, results: StudyResults) -> Calculated:
    """How well the seed gives the first study's four printed samples, and the third study's one."""
    first = {size: _as_printed(results.sample(name)) for size, name in FIRST_FITS.items()}
    gaps, wrong_causes = zip(*(_compare(sample, SEED, STUDY_1) for sample in first.values()), strict=True)
    rivals = [_compare(first[max(first)], seed, STUDY_1)[0] for seed in SEEDS_TRIED if seed != SEED]
    third_gap, third_wrong_causes = _compare(_as_printed(results.sample(THIRD_FIT)), SEED, STUDY_3)
    return Calculated(
        {
            "times_compared": sum(len(sample.time) for sample in first.values()),
            "largest_gap": max(gaps),
            "wrong_causes": sum(wrong_causes),
            "other_seeds": len(rivals),
            "gap_of_next_best_seed": min(rivals),
            "largest_gap_in_third": third_gap,
            "wrong_causes_in_third": third_wrong_causes,
        }
    )


def _reliability_summaries(observed: Observed, quantity: Quantity, factor: Prior | None = None) -> Values:
    assert quantity.at is not None
    grid = reliability_posterior(observed, quantity.at, factor)
    return grid.summaries({quantity.name: np.exp(-np.exp(grid.nodes[1]))})


def _true_reliabilities(label: str) -> dict[Quantity, float]:
    truths = weibull_reliability(TIMES, *STUDY_3[label])
    return {Quantity(RELIABILITY, at=t, part=label): truth for t, truth in zip(TIMES, truths, strict=True)}


def _squared_gamma(mean: float, concentration: float) -> Prior:
    return Prior("gamma", (2 * concentration - 1, 2 * concentration / mean))


def _squared_beta(mean: float, concentration: float) -> Prior:
    return Prior("beta", (2 * concentration * mean - 1, 2 * concentration * (1 - mean) - 1))


def parameters(fit: Fit, sample: Sample, **concentrations: list[str]) -> Values:
    """Table 4.9: the posterior times the square of a gamma density whose mean is the true value.

    That gamma's shape is given under its parameter's name.
    """
    failures, found = third_sample(), Values()
    for label, law in STUDY_3.items():
        on_shape, on_scale = (
            _squared_gamma(truth, float(concentrations[name][0]))
            for name, truth in true_parameters(label, law).items()
        )
        found |= parameter_summaries(parameter_posterior(failures.of_cause(label), on_shape, on_scale), label)
    return found


def reliabilities(fit: Fit, sample: Sample, **concentrations: list[str]) -> Values:
    """Tables 4.7 and 4.8: the posterior under (2.29) times the square of a beta whose mean is the true value.

    The sum of that beta's two shapes is given under its reliability's name.
    """
    failures, found = third_sample(), Values()
    for label in STUDY_3:
        for quantity, truth in _true_reliabilities(label).items():
            if quantity.name in concentrations:
                factor = _squared_beta(truth, float(concentrations[quantity.name][0]))
                found |= _reliability_summaries(failures.of_cause(label), quantity, factor)
    return found


def third_intervals(rng: np.random.Generator, results: StudyResults) -> Calculated:
    """How many reference intervals miss their true value, for the printed sample and for the seed's."""
    failures, from_seed = third_sample(), Values()
    truths: dict[str, dict[str, float]] = {"reliabilities": {}, "parameters": {}}
    for label, law in STUDY_3.items():
        observed = failures.of_cause(label)
        truths["parameters"] |= true_parameters(label, law)
        from_seed |= parameter_summaries(parameter_posterior(observed), label)
        for quantity, truth in _true_reliabilities(label).items():
            truths["reliabilities"][quantity.name] = truth
            from_seed |= _reliability_summaries(observed, quantity)
    sources = {"printed": fit_values(results.fits[THIRD_FIT]), "seed": from_seed}
    return Calculated(
        {
            indexed(f"missed_{kind}", source): count_missed(values, of_kind)
            for kind, of_kind in truths.items()
            for source, values in sources.items()
        }
    )
