"""The arrays that a model takes."""

from dataclasses import dataclass, replace

import numpy as np

from sobrevida.maths.arrays import Flags, Floats, Integers


@dataclass(frozen=True)
class Sample:
    time: Floats
    event: Flags
    design: Floats
    terms: list[str]
    # Each unit's place among the file's rows of data, from 1. Dropped rows leave gaps.
    units: Integers
    n_dropped: int
    warnings: list[str]

    def __len__(self) -> int:
        return len(self.time)

    @property
    def log_time(self) -> Floats:
        return np.log(self.time)

    def subset(self, keep: Flags | slice) -> "Sample":
        return replace(
            self,
            time=self.time[keep],
            event=self.event[keep],
            design=self.design[keep],
            units=self.units[keep],
        )
