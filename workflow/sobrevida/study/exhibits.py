"""How a study declares its own tables and figures."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from sobrevida.study.base import Record, Words, tagged_by


class Exhibit(Record):
    title: str = ""
    """The heading, such as "Table 6.4". By default, the name."""
    caption: str = ""


class TableSpec(Exhibit):
    dataset: str | None = None
    """List this data set."""
    printed: Words = []
    """Set these tables of the printed numbers beside ours."""

    @model_validator(mode="after")
    def _check_source(self) -> Self:
        if (self.dataset is None) == (not self.printed):
            raise ValueError("A table needs exactly one of 'dataset' and 'printed'.")
        return self


class ChainsFigure(Exhibit):
    kind: Literal["chains"]
    analysis: str
    quantities: Words = Field(min_length=1)
    """Names of quantities, in which `*` stands for any text."""
    reconstructed: str | None = None
    """An analysis for which the same figure is drawn again, as `<name>_reconstructed`."""


class OrdinatesFigure(Exhibit):
    kind: Literal["ordinates"]
    comparison: str
    reconstructed: str | None = None
    """A comparison for which the same figure is drawn again, as `<name>_reconstructed`."""


FigureSpec = Annotated[
    ChainsFigure | OrdinatesFigure,
    Field(discriminator="kind"),
    tagged_by("kind", {"chains": ChainsFigure, "ordinates": OrdinatesFigure}),
]
