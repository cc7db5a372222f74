"""How a study declares its own tables and figures."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from sobrevida.notes import Note
from sobrevida.study.base import Problem, Record, Words, tagged_by
from sobrevida.study.recipes import Arguments, RecipeName
from sobrevida.study.replication import Rows


class Exhibit(Record):
    title: str = ""
    """The heading, such as "Table 6.4". By default, the name."""
    caption: str = ""
    symbols: dict[str, str] = {}
    """They come before the study's own."""


class Block(Rows):
    """Lines that stand together under one label, such as those of one sample."""

    label: str


class Column(Rows):
    """The printed numbers that stand in one column."""

    label: str
    group: str = ""
    """A heading that it shares with its neighbours."""


class TableSpec(Exhibit):
    dataset: str | None = None
    """List this data set."""
    headings: dict[str, str] = {}
    """The columns of the data set to list, in order, each with its heading. By default, all."""
    printed: Words = []
    """Set these tables of the printed numbers beside ours. Quantities with one symbol share a line."""
    stub: str = ""
    """The heading above the lines' symbols."""
    blocks: list[Block] = []
    """By default, a block for each printed table and analysis, if there are several."""
    columns: list[Column] = []
    """By default, a column for each statistic."""
    cells: list[list[str]] = []
    """A table of words. The first line holds its headings."""

    @model_validator(mode="after")
    def _check_source(self) -> Self:
        if sum(map(bool, (self.dataset is not None, self.printed, self.cells))) != 1:
            raise Problem((), Note("study-table-source"))
        return self


class ChainsFigure(Exhibit):
    kind: Literal["chains"]
    analysis: str
    quantities: Words = Field(min_length=1)
    """Names of quantities, in which `*` stands for any text."""
    show: Literal["trace", "density", "histogram", "running_mean"] | None = None
    """One kind of plot, in place of traces beside densities."""
    split: Literal["chains", "thirds", "none"] = "chains"
    """What is set side by side: the chains, or the first and the last third of them, or nothing."""
    reconstructed: str | None = None
    """An analysis for which the same figure is drawn again, as `<name>_reconstructed`."""


class OrdinatesFigure(Exhibit):
    kind: Literal["ordinates"]
    comparison: str
    reconstructed: str | None = None
    """A comparison for which the same figure is drawn again, as `<name>_reconstructed`."""


class PanelsFigure(Exhibit):
    kind: Literal["panels"]
    analysis: str
    titles: Words = ["*"]
    """The plots to take from those of that analysis, calculation or simulation."""


class RecipeFigure(Exhibit):
    kind: Literal["recipe"]
    recipe: RecipeName
    """A `module:function` that takes the study's results, and returns a list of `Panel`."""
    analyses: Words = []
    """Those that it draws. If one is not sound, the figure says so instead."""
    arguments: Arguments = {}


AnyFigure = ChainsFigure | OrdinatesFigure | PanelsFigure | RecipeFigure
_KINDS: dict[str, type[Record]] = {
    "chains": ChainsFigure,
    "ordinates": OrdinatesFigure,
    "panels": PanelsFigure,
    "recipe": RecipeFigure,
}
FigureSpec = Annotated[AnyFigure, Field(discriminator="kind"), tagged_by("kind", _KINDS)]
