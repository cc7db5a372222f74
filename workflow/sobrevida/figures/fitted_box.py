"""The box of parameters. It stands under the plot, where it can hide no point, and is its key too."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from matplotlib.lines import Line2D

from sobrevida.figures.canvas import MARGIN, WIDTH
from sobrevida.figures.fitted_data import Units
from sobrevida.figures.fitted_lives import FittedPart, Life
from sobrevida.figures.fitted_plan import family_name
from sobrevida.figures.lettering import LINE_HEIGHT, SMALL_TYPE, lines_in, plain, width_of
from sobrevida.figures.naming import with_time_unit
from sobrevida.figures.sheet import Sheet
from sobrevida.models.life_test.keys import AcceleratedLife
from sobrevida.models.life_test.stress import Relation
from sobrevida.models.shared.uncertainty import Limits
from sobrevida.notes import Note, sentences
from sobrevida.quantities import Quantity
from sobrevida.wording.audience import vocabulary
from sobrevida.wording.catalogue import say
from sobrevida.wording.numbers import told, told_together

PADDING, COLUMN_GAP, KEY_WIDTH, LEAST_LABEL = 0.07, 0.13, 0.36, 1.0
INSIDE = WIDTH - 2 * (MARGIN + PADDING)
MOST_LIVES = 4


class Value(NamedTuple):
    estimate: str
    bounds: str = ""


class Row(NamedTuple):
    label: Note | str
    values: Sequence[Value]
    # How its line is drawn in the plot.
    key: dict[str, Any] | None = None


def _value(centre: float, lower: float, upper: float) -> Value:
    estimate, low, high = told_together([float(centre), float(lower), float(upper)])
    if math.isnan(lower) and math.isnan(upper):
        return Value(estimate)
    side = "lower" if math.isnan(upper) else "upper" if math.isnan(lower) else "both"
    return Value(estimate, say(Note("probability-limits", lower=low, upper=high, side=side)))


def _values(limits: Limits) -> list[Value]:
    return [_value(*one) for one in zip(limits.centre, limits.lower, limits.upper, strict=True)]


def _from_summary(of: FittedPart, quantity: Quantity) -> Value:
    row = of.part.source.fit.summary[quantity.of(of.part.name).name]
    return _value(row["estimate"] if "estimate" in row else row["median"], row["lower"], row["upper"])


def _shapes(of: FittedPart) -> list[Row]:
    family = of.part.family
    return [
        Row(Note("probability-shape", family=family.name, name=shape.name), [_from_summary(of, shape)])
        for shape in family.shapes
    ]


def _shared_parameters(of: FittedPart) -> list[Row]:
    """Those that are the same for all its levels."""
    if not isinstance(of.part.analysis, AcceleratedLife):
        return _shapes(of)
    label = Note("probability-slope", thermal=Relation(of.part.analysis).thermal)
    return [*_shapes(of), Row(label, [_from_summary(of, of.part.sample.coefficients[1])])]


def headline_share() -> float:
    """Engineers quote the B10 life, and clinicians the median."""
    return 0.5 if vocabulary().kind == "survival" else 0.1


def life_name(share: float) -> Note:
    return Note("probability-life", percent=100 * share, is_median=share == 0.5)


def _counts(units: Units) -> tuple[int, int]:
    return units.observed.units(~units.observed.right), units.observed.units(units.suspended)


def _method(of: FittedPart) -> Note:
    method = Note("probability-method", family=family_name(of.part.family), method=of.part.analysis.method)
    if of.part.is_too_slow_to_profile and not of.part.shows_residuals:
        return sentences([method, Note("probability-not-profiled")])
    return method


def _height_of(cells: Sequence[str]) -> float:
    return LINE_HEIGHT * max(map(lines_in, cells)) + 0.025


@dataclass(frozen=True)
class Box:
    corner: Note | str
    headings: Sequence[Note | str]
    rows: Sequence[Row]
    remarks: Sequence[Note]

    @property
    def _indent(self) -> float:
        return KEY_WIDTH if any(row.key for row in self.rows) else 0.0

    def _columns(self, joint: str, most: float) -> list[list[str]]:
        """The texts of each column but the first. Its heading is wrapped to suit its values."""
        columns = []
        for place, heading in enumerate(self.headings):
            values = [row.values[place] for row in self.rows]
            cells = [f"{estimate}{joint}({bounds})" if bounds else estimate for estimate, bounds in values]
            cells = ["\n".join(plain(line, most, SMALL_TYPE) for line in cell.split("\n")) for cell in cells]
            words = [*cells, *say(heading).split(" "), *([say(heading)] if len(self.headings) < 3 else [])]
            columns.append(
                [plain(heading, max(width_of(one, SMALL_TYPE) for one in words), SMALL_TYPE), *cells]
            )
        return columns

    @cached_property
    def _layout(self) -> tuple[list[list[str]], list[float]]:
        """The texts by row, and each column's width. Bounds go under an estimate if labels need the room."""
        labels = [self.corner, *(row.label for row in self.rows)]
        wanted = min(max(width_of(say(label), SMALL_TYPE) for label in labels), 2 * LEAST_LABEL)
        for joint, most, least in (
            (" ", math.inf, wanted),
            ("\n", math.inf, min(wanted, LEAST_LABEL)),
            ("\n", 0.8, 0),
        ):
            columns = self._columns(joint, most)
            widths = [max(width_of(cell, SMALL_TYPE) for cell in column) + COLUMN_GAP for column in columns]
            if (room := INSIDE - self._indent - sum(widths)) >= least:
                break
        first = [plain(label, room, SMALL_TYPE) for label in labels]
        spare = (room - max(width_of(label, SMALL_TYPE) for label in first)) / len(widths)
        for column, heading, width in zip(columns, self.headings, widths, strict=True):
            column[0] = plain(heading, width + spare - COLUMN_GAP + 1e-6, SMALL_TYPE)
        rows = [list(row) for row in zip(first, *columns, strict=True)]
        return rows, [room - spare * len(widths), *(width + spare for width in widths)]

    @cached_property
    def _foot(self) -> str:
        return plain(sentences(list(self.remarks)), INSIDE, SMALL_TYPE)

    @property
    def height(self) -> float:
        return sum(map(_height_of, [*self._layout[0], [self._foot]])) + 2 * PADDING

    def draw(self, sheet: Sheet) -> None:
        (rows, widths), start, left = self._layout, sheet.depth, MARGIN + PADDING

        def line(x: Sequence[float], y: Sequence[float], **style: Any) -> None:
            sheet.figure.add_artist(Line2D(x, y, transform=sheet.inches, **style))

        def write(x: float, text: str, align: str = "left") -> None:
            # Line by line, so that a row's cells stand level whatever their letters.
            for place, words in enumerate(text.split("\n") if text else []):
                sheet.write(x, sheet.depth + LINE_HEIGHT * (place + 0.75), words, ha=align, va="baseline")

        sheet.depth += PADDING / 2
        for place, (label, *cells) in enumerate(rows):
            if place and (key := self.rows[place - 1].key):
                x = np.linspace(left, left + KEY_WIDTH - PADDING, 3).tolist()
                line(x, [sheet.depth + LINE_HEIGHT / 2] * 3, markevery=[1], **key)
            write(left + self._indent, label)
            for column, cell in enumerate(cells):
                write(left + self._indent + sum(widths[: column + 2]), cell, "right")
            sheet.depth += _height_of([label, *cells])
            if place in (0, len(rows) - 1):
                line([left, left + INSIDE], [sheet.depth] * 2, color="0.6", lw=0.4)
                sheet.depth += PADDING / 2
        write(left, self._foot)
        sheet.depth += _height_of([self._foot]) + PADDING / 2
        edges = [MARGIN, WIDTH - MARGIN, WIDTH - MARGIN, MARGIN, MARGIN]
        line(edges, [start, start, sheet.depth, sheet.depth, start], color="black", lw=0.6)


def single_box(of: FittedPart, life: Life | None) -> Box:
    """A row for each parameter. Residuals have no life of their own."""
    rows = _shared_parameters(of)
    if life and life.law:
        asked = getattr(of.part.analysis, "quantiles", [])
        shares = sorted(list(dict.fromkeys([headline_share(), *asked]))[:MOST_LIVES])
        labels = [Note("probability-scale", family=of.part.family.name), *map(life_name, shares)]
        values = [*_values(life.law.scale()), *_values(life.quantiles(shares))]
        rows += [Row(with_time_unit(label), [value]) for label, value in zip(labels, values, strict=True)]
    failures, suspensions = _counts(of.part.units)
    confidence = of.part.source.fit.record.confidence
    return Box(
        "",
        [Note("probability-estimate"), Note("probability-heading", words=confidence.note)],
        [Row(row.label, [Value(text) for text in row.values[0]]) for row in rows],
        [_method(of), Note("probability-counts", failures=failures, suspensions=suspensions)],
    )


def lines_box(parts: Sequence[FittedPart], lives: Sequence[Life], keys: Sequence[dict[str, Any]]) -> Box:
    """A row for each line. Causes have shapes of their own, and levels share theirs."""
    first, share, rows = parts[0], headline_share(), []
    own_shapes = _shapes(first) if len(parts) > 1 else []
    for life, key in zip(lives, keys, strict=True):
        values = [Value(" / ".join(map(told, _counts(life.units))) if life.units else "")]
        if law := life.law:
            values += [row.values[0] for row in _shapes(law.of)] if own_shapes else []
            values += _values(law.scale())
        else:
            values += [Value("")] * (len(own_shapes) + 1)
        rows.append(Row(life.label, [*values, *_values(life.quantiles([share]))], key))
    headings = [Note("probability-counts-heading"), *(row.label for row in own_shapes)]
    headings += map(
        with_time_unit, (Note("probability-scale", family=first.part.family.name), life_name(share))
    )
    remarks = [
        Note(
            "probability-shared", name=row.label, estimate=row.values[0].estimate, bounds=row.values[0].bounds
        )
        for row in (_shared_parameters(first) if len(parts) == 1 else [])
    ]
    remarks.append(Note("probability-in-brackets", interval=first.part.source.fit.record.confidence.note))
    remarks.append(_method(first))
    column = first.part.column if len(parts) == 1 else None
    corner = Note("probability-column", column=column) if column else Note("probability-cause-heading")
    return Box(corner, headings, rows, remarks)
