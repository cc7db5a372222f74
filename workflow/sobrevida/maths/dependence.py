"""Maximum likelihood where the last parameter is a bounded dependence, and zero is independence."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from sobrevida.maths.arrays import Floats
from sobrevida.maths.jets import Jet
from sobrevida.maths.linear import weighted_products
from sobrevida.maths.newton import Point, Search, optimise


def assembled(jet: Jet, designs: Sequence[Floats]) -> tuple[float, Floats, Floats]:
    """The sum over rows, its score and its information, where each of the jet's variables is linear in the
    columns of one design."""
    size = len(designs[0])
    gradient, hessian = (
        np.broadcast_to(part, (*part.shape[:-1], size)) for part in (jet.gradient, jet.hessian)
    )
    score = np.concatenate([gradient[i] @ design for i, design in enumerate(designs)])
    blocks = [
        [weighted_products(a, hessian[i, j], b) for j, b in enumerate(designs)] for i, a in enumerate(designs)
    ]
    return float(jet.value.sum()), score, -np.block(blocks)


def without_last(optimum: Point) -> Point:
    return Point(optimum.position[:-1], optimum.loglik, optimum.score[:-1], optimum.information[:-1, :-1])


@dataclass(frozen=True)
class Profile:
    evaluate: Callable[[Floats], Point]
    # The other parameters' estimates under independence.
    start: Floats
    # Values at which to look, from zero outwards: below it, and above. The last of each is the bound.
    probes: tuple[Sequence[float], Sequence[float]]

    def at(self, value: float) -> Search:
        def rest(position: Floats) -> Point:
            return without_last(self.evaluate(np.append(position, value)))

        optimum, runaway = optimise(rest, self.start)
        with np.errstate(all="ignore"):
            return Search(self.evaluate(np.append(optimum.position, value)), runaway)

    def _crossing(self, function: Callable[[float], float], inside: float, side: int) -> float:
        """Where a function that is positive at `inside` first falls to zero on that side, or the bound."""
        from scipy.optimize import brentq

        below, above = self.probes
        for probe in sorted((*below, 0.0, *above), key=lambda probe: side * probe):
            if side * (probe - inside) > 0:
                if function(probe) < 0:
                    return float(brentq(function, inside, probe, xtol=1e-10))
                inside = probe
        return inside

    def maximise(self) -> Search:
        side = 1 if self.at(0.0).point.score[-1] > 0 else -1
        return self.at(self._crossing(lambda value: side * self.at(value).point.score[-1], 0.0, side))

    def is_bound(self, value: float) -> bool:
        return any(value == (probes[-1] if probes else 0.0) for probes in self.probes)

    def interval(self, optimum: Point, z: float) -> tuple[float, float]:
        """Where the likelihood has fallen by z² / 2, or else the bounds."""
        estimate, floor = float(optimum.position[-1]), optimum.loglik - z**2 / 2
        if z == 0:
            return estimate, estimate
        lower, upper = (
            self._crossing(lambda value: self.at(value).point.loglik - floor, estimate, side)
            for side in (-1, 1)
        )
        return lower, upper
