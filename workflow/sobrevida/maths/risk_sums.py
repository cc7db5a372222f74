"""Weighted sums of covariates over the risk set of each failure time.

The rows are sorted once, from the last to leave to the first, so that each risk set is a running total. A row
that enters late comes a second time, at its entry, where it is taken out again. Arrays that are "by step" are
in that order, and those by failure time run from the last time to the first.
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from sobrevida.maths.arrays import Flags, Floats, Integers
from sobrevida.maths.linear import Coordinates
from sobrevida.maths.risk_sets import RiskSets, from_the_end

# About this many steps are taken at a time, so that their working arrays stay in the processor's cache.
BLOCK_STEPS = 4000
# A running total is slow, so with more steps than this to a failure time, those of each are added up first.
STEPS_WORTH_POOLING = 10


class Block(NamedTuple):
    """Some failure times, and the steps that lead to them."""

    times: slice
    steps: slice


class BlockSums(NamedTuple):
    times: slice
    steps: slice
    # Which of the tied times are in the block.
    ties: slice
    # Sums of the weighted columns, by (column, time): over each risk set, over those of the tied times, and
    # over the failures at the tied times.
    at_risk: Floats
    at_ties: Floats
    failing: Floats


def _by_cell(values: Floats, tied: Integers, spared: Floats) -> Floats:
    """Each time's value with all that follow it; and beside that the same for a failure, which has `spared`
    less at the times `tied`."""
    by_cell = from_the_end(values).repeat(2)
    by_cell[2 * tied + 1] -= spared
    return by_cell


def _steps(risk: RiskSets, at: Flags) -> tuple[Integers, Integers, Integers | None]:
    """By step: its row; its cell; and, if any row enters late, the failure time at which its row parts."""
    size = int(at.sum())
    # A row is at risk from the failure time `joins` up to, but not at, the failure time `parts`.
    later = size - np.append(0, at.cumsum())
    joins = later[1:][risk.slot]
    parts = np.broadcast_to(size, len(joins)) if risk.entered is None else later[risk.entered + 1]
    late = np.flatnonzero((joins < parts) & (parts < size))
    # At each time, those who fail come last. NumPy sorts numbers several times as fast as it finds their
    # stable order, so a key holds the cell, whether the step is an entry, and the row.
    keys = ((2 * joins + risk.event) << 32 | np.arange(len(joins)))[joins < parts]
    if len(late):
        keys = np.append(keys, 2 * parts[late] << 32 | 1 << 31 | late)
    keys.sort()
    rows = keys & (2**31 - 1)
    return rows, keys >> 32, parts[rows] if len(late) else None


def _blocks(ends: Integers) -> list[Block]:
    """`ends` is the number of steps up to each failure time. No time is split between blocks."""
    starts = np.append(0, ends)
    cuts = np.unique(np.append(np.searchsorted(starts, np.arange(0, ends[-1], BLOCK_STEPS)), len(ends)))
    return [
        Block(slice(first, last), slice(starts[first], starts[last]))
        for first, last in pairwise(cuts.tolist())
    ]


class RiskSums:
    """`frame` standardises the design's last columns; any others are left out. There must be a failure."""

    def __init__(self, design: Floats, risk: RiskSets, frame: Coordinates | None = None) -> None:
        deaths = risk.failing(risk.count)
        # Which of the risk sets' times are failure times.
        self.at = deaths > 0
        self.deaths = np.ascontiguousarray(deaths[self.at][::-1])

        # By step: twice its failure time, and one more for a failure; its count, negative at an entry.
        rows, self.cell, self.parts = _steps(risk, self.at)
        self.entries = np.flatnonzero([] if self.parts is None else self.cell == 2 * self.parts)
        self.count = risk.count[rows]
        self.count[self.entries] *= -1
        self.failed_count = self.count * (self.cell & 1)
        # By failure time: the number of steps before its failures, and up to its end.
        self.survivors_end, self.end = np.bincount(self.cell).cumsum().reshape(-1, 2).T.copy()
        self.blocks = _blocks(self.end)

        # By (column, step).
        frame = frame or Coordinates(np.zeros(design.shape[1]), np.ones(design.shape[1]))
        self.columns, design = np.empty((len(frame.centre), len(rows))), np.ascontiguousarray(design)
        for start in range(0, len(rows), BLOCK_STEPS):
            steps = slice(start, start + BLOCK_STEPS)
            taken = design.take(rows[steps], axis=0)
            frame.transpose_into(taken[:, -len(self.columns) :], self.columns[:, steps])

    def totals(self, values: Floats) -> tuple[Floats, Floats]:
        """Of values by step: at each failure time, the sum over those at risk, and over those who fail."""
        others, failing = np.bincount(self.cell, values).astype(float, copy=False).reshape(-1, 2).T
        return (others + failing).cumsum(), failing

    def by_block(self, weight: Floats, tied: Integers) -> Iterator[BlockSums]:
        """The sums over those who fail are given only at the times `tied`."""
        carried = np.zeros(len(self.columns))
        edges = np.searchsorted(tied, [*(times.start for times, _ in self.blocks), len(self.end)]).tolist()
        for (times, steps), (first, last) in zip(self.blocks, pairwise(edges), strict=True):
            own = tied[first:last]
            ends, survivors_ends = self.end[times] - steps.start, self.survivors_end[own] - steps.start
            weighted = self.columns[:, steps] * weight[steps]
            if STEPS_WORTH_POOLING * len(ends) < ends[-1]:
                cuts = np.unique(np.concatenate([[0], ends, survivors_ends]))
                weighted = np.add.reduceat(weighted, cuts[:-1], axis=1)
                ends, survivors_ends = cuts.searchsorted(ends), cuts.searchsorted(survivors_ends)
            running = np.empty((len(carried), weighted.shape[1] + 1))
            running[:, 0] = carried
            weighted[:, 0] += carried
            weighted.cumsum(axis=1, out=running[:, 1:])
            carried, at_risk = running[:, -1], running.take(ends, axis=1)
            at_ties = at_risk.take(own - times.start, axis=1)
            failing = at_ties - running.take(survivors_ends, axis=1)
            yield BlockSums(times, steps, slice(first, last), at_risk, at_ties, failing)

    def over_runs(
        self, weight: Floats, values: Floats, tied: Integers, spared: Floats, starts: Integers
    ) -> Floats:
        """By (run, column), for the runs of failure times that begin at `starts`: the failures' columns, less
        `values` times the weighted sum over the risk set, and plus `spared` times that over the failures."""
        found, carried = [], np.zeros(len(self.columns))
        for first, last in pairwise([*starts.tolist(), len(self.end)]):
            steps = slice(self.end[first - 1] if first else 0, self.end[last - 1])
            columns, ties = self.columns[:, steps], slice(*tied.searchsorted([first, last]))
            by_cell = _by_cell(values[first:last], tied[ties] - first, spared[ties])
            expected = weight[steps] * by_cell.take(self.cell[steps] - 2 * first)
            found.append(columns @ (self.failed_count[steps] - expected) - by_cell[0] * carried)
            carried = carried + columns @ weight[steps]
        return np.array(found)

    def while_at_risk(self, values: Floats, tied: Integers, spared: Floats) -> Floats:
        """Of values by failure time: for each step, the sum over the times at which its row is at risk.
        A row that fails has `spared` less, if its own time is `tied`. An entry has nothing."""
        by_cell = _by_cell(values, tied, spared)
        sums = by_cell.take(self.cell)
        if self.parts is not None:
            sums -= np.append(by_cell[::2], 0)[self.parts]
            sums[self.entries] = 0
        return sums
