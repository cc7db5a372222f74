"""Prior distributions, in Stan's spelling."""

import math
import re
from dataclasses import dataclass
from typing import Any, NamedTuple

from sobrevida.errors import suggestion
from sobrevida.notes import Note
from sobrevida.wording.catalogue import say


class PriorError(ValueError):
    """A text is not a valid prior. As a ValueError, pydantic reports it at the key that holds the text."""

    def __init__(self, note: Note) -> None:
        super().__init__(note)
        self.note = note

    def __str__(self) -> str:
        return say(self.note)


class Kind(NamedTuple):
    code: int  # as in stan/functions/priors.stan
    arguments: tuple[Note, ...]
    positive: bool


KINDS = {
    "normal": Kind(1, (Note("prior-mean"), Note("prior-standard-deviation")), positive=False),
    "student_t": Kind(
        2, (Note("prior-degrees-of-freedom"), Note("prior-location"), Note("prior-scale")), positive=False
    ),
    "cauchy": Kind(3, (Note("prior-location"), Note("prior-scale")), positive=False),
    "gamma": Kind(4, (Note("prior-shape"), Note("prior-rate")), positive=True),
    "inv_gamma": Kind(5, (Note("prior-shape"), Note("prior-scale")), positive=True),
    "lognormal": Kind(6, (Note("prior-log-mean"), Note("prior-log-standard-deviation")), positive=True),
    "exponential": Kind(7, (Note("prior-rate"),), positive=True),
    "beta": Kind(8, (Note("prior-first-shape"), Note("prior-second-shape")), positive=True),
}
# The arguments that may be zero or negative.
_LOCATIONS = {Note("prior-mean"), Note("prior-location"), Note("prior-log-mean")}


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
        meanings, texts = KINDS[name].arguments, call[2].split(",")
        if len(texts) != len(meanings):
            raise PriorError(Note("prior-wrong-arguments", text=text, name=name, arguments=meanings))
        arguments = tuple(map(_argument, texts))
        for meaning, value in zip(meanings, arguments, strict=True):
            if meaning not in _LOCATIONS and value <= 0:
                raise PriorError(Note("prior-argument-not-positive", argument=meaning, text=text))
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
        arguments = [Note("prior-argument", name=meaning, value=value) for meaning, value in pairs]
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
        return float(distribution.isf(0.975 * mass)), float(distribution.isf(0.025 * mass))
