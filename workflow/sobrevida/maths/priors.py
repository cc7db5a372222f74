"""Prior distributions, in Stan's spelling."""

import math
import re
from dataclasses import dataclass
from typing import Any, NamedTuple

from sobrevida.errors import suggestion


class Kind(NamedTuple):
    code: int  # as in stan/functions/priors.stan
    arguments: tuple[str, ...]
    positive: bool


KINDS = {
    "normal": Kind(1, ("mean", "standard deviation"), positive=False),
    "student_t": Kind(2, ("degrees of freedom", "location", "scale"), positive=False),
    "cauchy": Kind(3, ("location", "scale"), positive=False),
    "gamma": Kind(4, ("shape", "rate"), positive=True),
    "inv_gamma": Kind(5, ("shape", "scale"), positive=True),
    "lognormal": Kind(6, ("log mean", "log standard deviation"), positive=True),
    "exponential": Kind(7, ("rate",), positive=True),
    "beta": Kind(8, ("first shape", "second shape"), positive=True),
}
_LOCATIONS = {"mean", "location", "log mean"}


def _argument(text: str) -> float:
    """A number, or `sqrt(number)`: many texts state a normal prior by its variance."""
    root = re.fullmatch(r"sqrt\((.*)\)", text.strip())
    try:
        value = math.sqrt(float(root[1])) if root else float(text)
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise ValueError(f"'{text.strip()}' is not a finite number.")
    return value


@dataclass(frozen=True)
class Prior:
    name: str
    arguments: tuple[float, ...]

    @classmethod
    def parse(cls, text: str) -> "Prior":
        call = re.fullmatch(r"\s*(\w+)\s*\((.*)\)\s*", text)
        if not call:
            raise ValueError(f"'{text}' is not a prior. Write one as in Stan, in quotes: \"normal(0, 10)\".")
        name = call[1]
        if name not in KINDS:
            raise ValueError(f"'{name}' is not a known prior. {suggestion(name, KINDS)}")
        meanings, texts = KINDS[name].arguments, call[2].split(",")
        if len(texts) != len(meanings):
            raise ValueError(f"'{text}' should have the form {name}({', '.join(meanings)}).")
        arguments = tuple(map(_argument, texts))
        for meaning, value in zip(meanings, arguments, strict=True):
            if meaning not in _LOCATIONS and value <= 0:
                raise ValueError(f"The {meaning} in '{text}' must be positive.")
        return cls(name, arguments)

    def __str__(self) -> str:
        return f"{self.name}({', '.join(f'{value:.10g}' for value in self.arguments)})"

    @property
    def kind(self) -> Kind:
        return KINDS[self.name]

    @property
    def padded(self) -> list[float]:
        return [*self.arguments, 0.0, 0.0][:3]

    @property
    def tail_index(self) -> float:
        """The order from which its moments are infinite."""
        if self.name in ("student_t", "inv_gamma"):
            return self.arguments[0]
        return 1.0 if self.name == "cauchy" else math.inf

    def in_words(self) -> str:
        pairs = zip(self.kind.arguments, self.arguments, strict=True)
        return f"{self.name} with " + " and ".join(f"{meaning} {value:.4g}" for meaning, value in pairs)

    def distribution(self) -> Any:
        """The same distribution, as SciPy has it."""
        from scipy import stats

        a, b, c = self.padded
        return {
            "normal": lambda: stats.norm(a, b),
            "student_t": lambda: stats.t(a, b, c),
            "cauchy": lambda: stats.cauchy(a, b),
            "gamma": lambda: stats.gamma(a, scale=1 / b),
            "inv_gamma": lambda: stats.invgamma(a, scale=b),
            "lognormal": lambda: stats.lognorm(b, scale=math.exp(a)),
            "exponential": lambda: stats.expon(scale=1 / a),
            "beta": lambda: stats.beta(a, b),
        }[self.name]()

    def interval(self, positive: bool) -> tuple[float, float]:
        """Its central 95%, after truncation at zero if the parameter is positive."""
        distribution = self.distribution()
        mass = distribution.sf(0) if positive else 1.0
        return float(distribution.isf(0.975 * mass)), float(distribution.isf(0.025 * mass))
