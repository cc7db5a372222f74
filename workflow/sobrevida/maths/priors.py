"""Prior distributions, in Stan's spelling."""

import math
import re
from dataclasses import dataclass
from typing import Any, NamedTuple

from sobrevida.errors import suggestion
from sobrevida.notes import Note
from sobrevida.wording.catalogue import say

# A prior's range says how wide it is. It is no result, and so is the same at any level of the intervals.
RANGE_TAIL = 0.025


class PriorError(ValueError):
    """A text is not a valid prior. As a ValueError, pydantic reports it at the key that holds the text."""

    def __init__(self, note: Note) -> None:
        super().__init__(note)
        self.note = note

    def __str__(self) -> str:
        return say(self.note)


class Argument(NamedTuple):
    name: Note
    positive: bool = True


class Kind(NamedTuple):
    code: int  # as in stan/functions/priors.stan
    arguments: tuple[Argument, ...]
    # Whether the distribution has all its mass above zero.
    positive: bool


_MEAN = Argument(Note("prior-mean"), positive=False)
_LOG_MEAN = Argument(Note("prior-log-mean"), positive=False)
_LOCATION = Argument(Note("prior-location"), positive=False)
_SCALE = Argument(Note("prior-scale"))
_SHAPE = Argument(Note("prior-shape"))
_RATE = Argument(Note("prior-rate"))

KINDS = {
    "normal": Kind(1, (_MEAN, Argument(Note("prior-standard-deviation"))), positive=False),
    "student_t": Kind(2, (Argument(Note("prior-degrees-of-freedom")), _LOCATION, _SCALE), positive=False),
    "cauchy": Kind(3, (_LOCATION, _SCALE), positive=False),
    "gamma": Kind(4, (_SHAPE, _RATE), positive=True),
    "inv_gamma": Kind(5, (_SHAPE, _SCALE), positive=True),
    "lognormal": Kind(6, (_LOG_MEAN, Argument(Note("prior-log-standard-deviation"))), positive=True),
    "exponential": Kind(7, (_RATE,), positive=True),
    "beta": Kind(
        8, (Argument(Note("prior-first-shape")), Argument(Note("prior-second-shape"))), positive=True
    ),
}


def _argument(text: str) -> float:
    """A number, or `sqrt(number)`: many texts state a normal prior by its variance."""
    root = re.fullmatch(r"sqrt\((.*)\)", text.strip())
    try:
        value = math.sqrt(float(root[1])) if root else float(text)
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise PriorError(Note("prior-not-a-number", text=text.strip()))
    return value


@dataclass(frozen=True)
class Prior:
    name: str
    arguments: tuple[float, ...]

    @classmethod
    def parse(cls, text: str) -> "Prior":
        call = re.fullmatch(r"\s*(\w+)\s*\((.*)\)\s*", text)
        if not call:
            raise PriorError(Note("prior-malformed", text=text))
        name = call[1]
        if name not in KINDS:
            raise PriorError(Note("prior-unknown", name=name, suggestion=suggestion(name, KINDS)))
        expected, texts = KINDS[name].arguments, call[2].split(",")
        if len(texts) != len(expected):
            names = [argument.name for argument in expected]
            raise PriorError(Note("prior-wrong-arguments", text=text, name=name, arguments=names))
        arguments = tuple(map(_argument, texts))
        for argument, value in zip(expected, arguments, strict=True):
            if argument.positive and value <= 0:
                raise PriorError(Note("prior-argument-not-positive", argument=argument.name, text=text))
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

    def in_words(self) -> Note:
        pairs = zip(self.kind.arguments, self.arguments, strict=True)
        arguments = [Note("prior-argument", name=argument.name, value=value) for argument, value in pairs]
        return Note("prior-in-words", distribution=self.name, arguments=arguments)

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
        return float(distribution.isf((1 - RANGE_TAIL) * mass)), float(distribution.isf(RANGE_TAIL * mass))
