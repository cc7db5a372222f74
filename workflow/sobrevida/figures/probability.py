"""Probability plots: the data and the fitted line on the family's own paper."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from sobrevida.figures.canvas import BLACK, PAGE_HEIGHT, WIDTH, Entry, colour
from sobrevida.figures.fitted_box import Box, headline_share, lines_box, single_box
from sobrevida.figures.fitted_data import Units
from sobrevida.figures.fitted_groups import Part
from sobrevida.figures.fitted_lives import (
    FittedPart,
    Life,
    at_means,
    by_level,
    fitted_parts,
    in_use,
    parts_and_system,
)
from sobrevida.figures.fitted_marks import (
    LEGEND_GAP,
    Style,
    bounds_entry,
    draw_bounds,
    draw_line,
    line_entries,
    line_entry,
    line_of,
    style_of,
    turning_back,
)
from sobrevida.figures.fitted_plan import (
    MOST_BANDS,
    bounds_note,
    event_remarks,
    family_name,
    is_straight,
    omissions,
    paper_of,
)
from sobrevida.figures.lettering import TYPE, plain
from sobrevida.figures.naming import time_label
from sobrevida.figures.probability_scales import (
    CHARACTERISTIC,
    Range,
    Ruling,
    from_logs,
    height_on,
    padded,
    percent_ruling,
    residual_ruling,
    share_on,
    time_ruling,
)
from sobrevida.figures.sheet import Sheet, height_of_text
from sobrevida.figures.source import Source
from sobrevida.maths.arrays import Floats
from sobrevida.maths.families import WEIBULL, Family
from sobrevida.notes import Note

# In inches: the paper, which gives way to a tall box; what stands under it; and one row of the rug.
PAPER_WIDTH, PAPER_HEIGHT, LEAST_HEIGHT = WIDTH - 1.05, 3.3, 2.6
WORDS_HEIGHT, LEGEND_HEIGHT, LANE = 0.52, 0.8, 0.1
# Of a line; and of bounds that must each be searched for in the likelihood.
POINTS, PROFILED_POINTS = 61, 11
MOST_LARGE_POINTS = 60
# Paper follows a line beyond the data for as far again as they span, within these factors in time.
REACH = math.log(100), math.log(1000)


class Plotted(NamedTuple):
    """One set of units. Its places are log times, or residuals."""

    places: Floats
    shares: Floats
    suspensions: Floats
    style: Style


def _plotted(part: Part, units: Units, at_entry: float, style: Style) -> Plotted:
    return Plotted(*units.positions(at_entry, part.positions == "ranks"), units.rug, style)


class Paper:
    """One sheet: the ruled paper, a rug under it, and then a legend and the box."""

    def __init__(
        self, family: Family, data: Sequence[Plotted], box: Box, shares: Sequence[float] = ()
    ) -> None:
        """It has room for the data, and reaches down to the shares that the box gives lives for."""
        self.family, self.data, self.box, self.sheet = paper_of(family), data, box, Sheet()
        self.rugs = [one for one in data if len(one.suspensions)]
        room = PAGE_HEIGHT - box.height - WORDS_HEIGHT - LEGEND_HEIGHT - LANE * len(self.rugs)
        self.height = float(np.clip(room, LEAST_HEIGHT, PAPER_HEIGHT))
        failed = np.concatenate([one.shares for one in data])
        lowest, highest = min([failed.min(initial=0.5), *shares]), failed.max(initial=0) or 0.5
        self.ruling = percent_ruling(self.family, lowest, highest, self.height)
        self.axes: Axes = self.sheet.new_axes(PAPER_WIDTH, self.height)
        self.entries: list[Entry] = []

    def heights(self, count: int) -> Floats:
        return np.linspace(*self.ruling.ends, count)

    def _lane(self, place: float) -> float:
        """The height of a row of the rug, of which the first is 0.5."""
        low, high = self.ruling.ends
        return low - place * LANE * (high - low) / self.height

    def rule(self, across: Ruling, label: Note | str) -> None:
        axes, (low, high) = self.axes, self.ruling.ends
        axes.set_xticks(list(across.labels), list(across.labels.values()))
        axes.set_yticks(list(self.ruling.labels), list(self.ruling.labels.values()))
        axes.set_xticks(list(across.digits), list(across.digits.values()), minor=True, size=6, color="0.25")
        axes.set(xlim=across.ends, ylim=(self._lane(len(self.rugs)), high))
        axes.set_xlabel(plain(label, PAPER_WIDTH))
        axes.set_ylabel(plain(Note("probability-percent-axis"), self.height))
        axes.spines[:].set_visible(True)
        # Each grid is one broken line, which is far quicker to draw than as many ticks.
        for name, times, heights, grey in (
            ("minor", across.minor, self.ruling.minor, "0.9"),
            ("major", {*across.labels, *across.unlabelled}, self.ruling.labels, "0.72"),
        ):
            x = [*((one, one, np.nan) for one in times), *((*across.ends, np.nan) for _ in heights)]
            y = [*((low, high, np.nan) for _ in times), *((one, one, np.nan) for one in heights)]
            axes.plot(np.ravel(x), np.ravel(y), color=grey, lw=0.4, zorder=0.5, gid=name)
        if self.family is WEIBULL:
            height = float(height_on(WEIBULL, CHARACTERISTIC))
            axes.axhline(
                height, color="0.3", lw=0.6, ls=(0, (6, 1.5, 1, 1.5)), zorder=0.6, gid="characteristic"
            )

    def draw_data(self, part: Part, on_axis: Callable[[Floats], Floats]) -> None:
        axes, alone = self.axes, len(self.data) == 1
        dot: Style = {"ls": "", "marker": "o", "ms": 3.8, "mew": 0, "color": colour(BLACK)}
        for one in self.data:
            look = Style(dot if alone else one.style, ls="")
            if max(len(other.places) for other in self.data) > MOST_LARGE_POINTS:
                look["ms"] = 0.7 * look.get("ms", 0)
            axes.plot(on_axis(one.places), height_on(self.family, one.shares), zorder=4, gid="points", **look)
        key = Line2D([], [], **Style(dot if alone else dot | {"mfc": "none", "mew": 0.8, "ms": 4.5}))
        self.entries.insert(0, (key, Note("probability-points-key", positions=part.positions)))
        if not self.rugs:
            return
        # It hides the lines that run off the foot of the paper.
        axes.axhspan(self._lane(len(self.rugs)), self._lane(0), color="white", lw=0, zorder=2.2)
        axes.axhline(self._lane(0), color="black", lw=0.6, zorder=2.3)
        tick: Style = {"ls": "", "marker": "+", "ms": 4.5, "mew": 0.7}
        for place, one in enumerate(self.rugs):
            height, ink = self._lane(place + 0.5), colour(BLACK) if alone else one.style["color"]
            heights = np.full(len(one.suspensions), height)
            axes.plot(on_axis(one.suspensions), heights, color=ink, zorder=3, gid="suspensions", **tick)
            if not alone and "marker" in one.style:
                axes.plot(1.016, height, transform=axes.get_yaxis_transform(), clip_on=False, **one.style)
        self.entries.insert(1, (Line2D([], [], color=colour(BLACK), **tick), Note("probability-rug-key")))

    def finish(self, part: Part | None, remarks: Sequence[Note] = ()) -> Figure:
        """`part` is the only one that it shows, if so."""
        sheet = self.sheet
        if part and part.name is not None:
            title = plain(part.heading, PAPER_WIDTH, TYPE)
            sheet.write(WIDTH / 2, sheet.depth, title, TYPE, ha="center", va="top")
            sheet.depth += height_of_text(title)
        sheet.depth += 0.05
        height = self.height + WORDS_HEIGHT + LANE * len(self.rugs)
        sheet.add_rows([[self.axes]], [height], [1], [LEGEND_GAP], at_right=0.14)
        sheet.add_legend(self.entries)
        self.box.draw(sheet)
        return sheet.finish(remarks=remarks)


def _asked_shares(part: Part) -> list[float]:
    return [headline_share(), *getattr(part.analysis, "quantiles", [])]


def _range_of_times(paper: Paper, lives: Sequence[Life], asked: Sequence[float]) -> Range:
    """All the data; and each line from the foot of the paper to its head, unless that would squeeze them."""
    spans = [life.units.span for life in lives if life.units]
    first, last = float(np.min(spans)), float(np.max(spans))
    reach = float(np.clip(last - first, *REACH))
    ends = share_on(paper.family, paper.heights(2)).tolist()
    lines = np.array([life.roughly_at(ends) for life in lives])
    low, high = max(lines.min(), first - reach / 2), min(lines.max(), last + reach)
    for life in lives:
        if life.units is None:  # the use stress, which is what a life test is for
            wanted = life.roughly_at([*asked, 0.9])
            low, high = min(low, wanted.min()), max(high, wanted.max())
    return padded(min(low, first), max(high, last))


def _line_and_bounds(paper: Paper, life: Life, style: Style, bounded: bool) -> None:
    axes, ends = paper.axes, np.log(paper.axes.get_xlim())
    within = life.supported
    times = np.union1d(np.linspace(ends[0], ends[1], POINTS), within or [])
    on_paper = life.roughly_at(share_on(paper.family, paper.heights(POINTS)).tolist())
    times = np.union1d(times, on_paper[(ends[0] < on_paper) & (on_paper < ends[1])])
    line = life.heights_on(paper.family, times)
    if bounded and life.law:
        of = life.law.of
        shares = share_on(paper.family, paper.heights(PROFILED_POINTS if of.estimator else POINTS))
        shares = np.union1d(shares, [one for one in _asked_shares(of.part) if one < shares[-1]])
        draw_bounds(
            axes, height_on(paper.family, shares), life.quantiles(shares.tolist()), style["color"], True
        )
    elif bounded:
        draw_bounds(axes, from_logs(times), line, style["color"])
    if len(paper.data) > 1 and "marker" in style:
        _mark_the_end(paper, times, line.centre, style)
    within = None if within is None else tuple(from_logs(within))
    draw_line(axes, from_logs(times), line.centre, within, zorder=2.1, **line_of(style))


def _mark_the_end(paper: Paper, times: Floats, heights: Floats, style: Style) -> None:
    """Its marker, just off the paper, names a line that has few points or none."""
    (low, high), ends = paper.ruling.ends, np.log(paper.axes.get_xlim())
    known = np.isfinite(heights)
    times, heights, axes = times[known], heights[known], paper.axes
    if len(heights) and heights[0] < high < heights[-1] + 1e-6:
        place = (np.interp(high, heights, times) - ends[0]) / (ends[1] - ends[0])
        axes.plot(place, 1.018, transform=axes.transAxes, clip_on=False, **style)
    elif len(heights) and low < heights[-1] < high:
        axes.plot(1.016, heights[-1], transform=axes.get_yaxis_transform(), clip_on=False, **style)


def _lives_figure(parts: Sequence[FittedPart], lives: Sequence[Life], remarks: Sequence[Note] = ()) -> Figure:
    part, styles = parts[0].part, [style_of(life, place) for place, life in enumerate(lives)]
    data = [
        _plotted(part, life.units, life.reliability_at(life.units.first_entry), style)
        for life, style in zip(lives, styles, strict=True)
        if life.units and not life.is_main  # the system's points would hide the causes'
    ]
    if len(parts) > 1:  # a cause's own rug would repeat the others' failures
        running = Plotted(
            np.empty(0), np.empty(0), Units.of(part.source.sample).rug, {"color": colour(BLACK)}
        )
        data = [*(one._replace(suspensions=np.empty(0)) for one in data), running]
    asked = _asked_shares(part)
    box = single_box(parts[0], lives[0]) if len(lives) == 1 else lines_box(parts, lives, styles)
    paper = Paper(part.family, data, box, asked)
    paper.axes.set_xscale("log")
    low, high = from_logs(_range_of_times(paper, lives, asked))
    paper.rule(time_ruling((low, high), PAPER_WIDTH), time_label())

    has_main = any(life.is_main for life in lives)
    every = not has_main and len(parts) == 1 and len(lives) <= MOST_BANDS
    for life, style in zip(lives, styles, strict=True):
        _line_and_bounds(paper, life, style, every or life.is_main)
    ink = styles[0]["color"] if len(lives) == 1 else "0.35"
    paper.entries += line_entries([paper.axes], ink, family_name(part.family))
    if every or has_main:
        intervals = part.intervals if len(parts) == 1 else part.delta_intervals
        paper.entries.append(bounds_entry(ink, bounds_note(part.source, intervals)))
    paper.draw_data(part, from_logs)
    if part.intervals != "posterior":
        remarks = [*remarks, *turning_back([paper.axes], rising=True)]
    return paper.finish(part if len(parts) == 1 else None, [*event_remarks(part.source), *remarks])


def _residuals_figure(of: FittedPart) -> Figure:
    part, family, residuals = of.part, of.part.family, of.residuals()
    shapes = [float(np.median(values)) for values in of.log_shapes]
    at_entry = math.exp(family.log_survival(np.array(residuals.first_entry), *shapes))
    data = _plotted(part, residuals, at_entry, {})
    # A family that is straight on its paper has a unit of spread, in which its residuals are standard.
    unit = math.exp(family.widening * shapes[0]) if is_straight(family) and shapes else 1.0
    paper = Paper(
        family,
        [data._replace(places=data.places / unit, suspensions=data.suspensions / unit)],
        single_box(of, None),
    )
    heights = paper.heights(POINTS)
    line = family.quantile(np.log1p(-share_on(paper.family, heights)), *shapes) / unit
    first, last = (end / unit for end in residuals.span)
    ends = padded(min(first, max(line[0], first - 3)), max(last, min(line[-1], last + 3)))
    paper.rule(residual_ruling(ends), Note("probability-residual-axis", scaled=is_straight(family)))
    paper.axes.plot(line, heights, color=colour(0), lw=1.1, zorder=2.1, gid="fitted")
    paper.entries.append(line_entry(colour(0), Note("probability-expected-key", family=family_name(family))))
    paper.draw_data(part, np.asarray)
    return paper.finish(part, event_remarks(part.source))


def part_figure(source: Source, place: int) -> Figure:
    """Of the whole fit, or of one cause or margin."""
    of = fitted_parts(source)[place]
    if of.part.shows_residuals:
        return _residuals_figure(of)
    lives = by_level([of]) or [at_means([of])]
    return _lives_figure([of], lives if of.part.use_stress is None else [*lives, in_use(of)])


def causes_figure(source: Source) -> Figure:
    parts = fitted_parts(source)
    return _lives_figure(parts, parts_and_system(parts, at_means), omissions(source))
