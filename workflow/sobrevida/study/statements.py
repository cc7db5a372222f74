"""How a study quotes this run's numbers in its own sentences, and says when such a sentence holds."""

import re
from collections.abc import Mapping
from typing import Annotated, Self

from pydantic import Field, model_validator

from sobrevida.errors import suggestion
from sobrevida.notes import Note
from sobrevida.study.base import Problem, Record, one_or_more

# Such as {bound}, {bound:.2f} or {share:.0%}.
PLACEHOLDER = re.compile(r"\{([A-Za-z_]\w*)(?::(\.\d[f%]))?\}")
ValueName = Annotated[str, Field(pattern=r"^[A-Za-z_]\w*$")]


class Number(Record):
    """One number of this run, named as a printed one would be; or one that the publication prints."""

    analysis: str
    quantity: str
    statistic: str = "value"
    printed_in: str | None = None
    """The table of the printed numbers that has it. By default it is ours."""

    def of_row(self, row: Mapping[str, str]) -> Self:
        """With the row's own names in place of {table}, {analysis}, {quantity} and {statistic}."""
        names = {
            key: PLACEHOLDER.sub(lambda found: row.get(found[1], found[0]), name)
            for key, name in self
            if name
        }
        return self.model_copy(update=names)


class Condition(Record):
    """Each side is the name of a value, or a number."""

    value: str
    above: str | None = None
    below: str | None = None
    equals: str | None = None

    @property
    def operands(self) -> list[str]:
        return [side for side in (self.value, self.above, self.below, self.equals) if side is not None]

    @model_validator(mode="after")
    def _check_compared(self) -> Self:
        if len(self.operands) == 1:
            raise Problem((), Note("study-comparison-needed"))
        return self


def is_literal(operand: str) -> bool:
    return bool(re.fullmatch(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", operand))


class Quoting(Record):
    values: dict[ValueName, Number] = {}
    """Numbers that the text may quote: {name} has three digits, and {name:.2f} or {name:.0%} as in Python."""

    def check_quoted(self, key: str, text: str, given: tuple[str, ...] = ()) -> None:
        """`given` are the names that need no entry in `values`."""
        known = [*self.values, *given]
        for name, _ in PLACEHOLDER.findall(text):
            if name not in known:
                raise Problem((key,), _unknown_value(name, known))


class Conditional(Quoting):
    when: Annotated[list[Condition], one_or_more] = []
    """What must hold in this run for the text to be given."""

    def check_conditions(self, given: tuple[str, ...]) -> None:
        known = [*self.values, *given]
        for index, condition in enumerate(self.when):
            for operand in condition.operands:
                if operand not in known and not is_literal(operand):
                    raise Problem(("when", index), _unknown_value(operand, known))


def _unknown_value(name: str, known: list[str]) -> Note:
    return Note("study-unknown-value", name=name, suggestion=suggestion(name, known))
