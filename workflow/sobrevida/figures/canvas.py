"""The look that all figures share, and how they are saved. A figure has no title: its caption is one."""

from collections.abc import Sequence
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Any

import matplotlib.style
import numpy as np
from matplotlib.artist import Artist
from matplotlib.figure import Figure
from matplotlib.layout_engine import ConstrainedLayoutEngine

from sobrevida.figures.lettering import LINE_HEIGHT, SMALL_TYPE, TYPE, lines_in, plain, width_of
from sobrevida.figures.ticks import plain_ticks
from sobrevida.files import atomic
from sobrevida.notes import Note, sentences

# Okabe and Ito's palette, which readers with any colour vision can tell apart.
COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000")
BLACK = 6
_DASHES = ("-", (0, (4, 1.5)), (0, (1, 1.1)), (0, (5, 1.2, 1, 1.2)), (0, (8, 1.8)), (0, (3, 1, 1, 1, 1, 1)))
_MARKERS = "os^DvPX<>*ph"
# In inches. An A4 article shrinks this width by an eighth, and then has room for this height and a caption.
WIDTH = 5.5
PAGE_HEIGHT = 8.0
# What the plots may take of that, above their legend and remarks.
PLOTS_HEIGHT = 7.2
MARGIN = 0.06
# What an entry of a legend takes beside its words.
KEY_WIDTH = 0.49
# A mark, and the words that explain it.
Entry = tuple[Artist, Note | str]

_STYLE = {
    "font.size": TYPE,
    "axes.titlesize": TYPE,
    "xtick.labelsize": SMALL_TYPE,
    "ytick.labelsize": SMALL_TYPE,
    "axes.titley": 1.0,  # to find a title's place is slow
    "axes.titlepad": 4,
    "axes.linewidth": 0.6,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "legend.fontsize": SMALL_TYPE,
    "legend.title_fontsize": SMALL_TYPE,
    "legend.frameon": False,
    "legend.labelspacing": 0.3,
    "legend.handlelength": 2.7,
    "legend.handletextpad": 0.5,
    "legend.columnspacing": 1.2,
    "text.hinting": "no_hinting",  # so that words have the widths that were reckoned with
    "pdf.fonttype": 42,
}


def house_style() -> AbstractContextManager[None]:
    """Figures are made and saved inside this. It ignores a user's own settings, and then restores them."""
    return matplotlib.style.context(["default", _STYLE])


def colour(index: int) -> str:
    return COLOURS[index % len(COLOURS)]


def dashes(index: int) -> Any:
    """What tells a line from its neighbours in grey. With its marker, it tells twelve apart."""
    return _DASHES[index % len(_DASHES)]


def marker(index: int) -> str:
    return _MARKERS[index % len(_MARKERS)]


def new_figure(height: float) -> Figure:
    return Figure(figsize=(WIDTH, height), layout="constrained")


def set_height(figure: Figure, height: float) -> None:
    """Plots that were placed by hand keep their size, and their distance from the top."""
    shrink = figure.get_figheight() / height
    figure.set_figheight(height)
    if figure.get_layout_engine() is None:
        for axes in figure.axes:
            box = axes.get_position()
            axes.set_position((box.x0, 1 - (1 - box.y0) * shrink, box.width, box.height * shrink))


def fit_legend(labels: Sequence[Note | str], width: float) -> tuple[list[str], int, float]:
    """The labels as they fit in so many inches, the number of columns, and the height that they take."""
    texts = [plain(label, width - KEY_WIDTH, SMALL_TYPE) for label in labels]
    for rows in range(1, len(texts) + 1):
        # As matplotlib fills them.
        columns = np.array_split(np.array(texts, object), -(-len(texts) // rows))
        if sum(max(width_of(text, SMALL_TYPE) for text in one) + KEY_WIDTH for one in columns) <= width:
            break
    tallest = max(sum(lines_in(text) + 0.2 for text in one) for one in columns)
    return texts, len(columns), LINE_HEIGHT * (tallest + 0.6)


def add_footer(
    figure: Figure, entries: Sequence[Entry] = (), remarks: Sequence[Note] = (), heading: Note | str = ""
) -> Figure:
    """Lengthens the figure by a legend and then some sentences, each wrapped so that none is cut off."""
    for axes in figure.axes:
        plain_ticks(axes)
    width, remarks_height, legend_height = WIDTH - 2 * MARGIN, 0.0, 0.0
    if remarks:
        words = plain(sentences(list(dict.fromkeys(remarks))), width, SMALL_TYPE)
        remarks_height = LINE_HEIGHT * lines_in(words) + MARGIN
    if entries:
        texts, columns, legend_height = fit_legend([label for _, label in entries], width)
        title = plain(heading, width, SMALL_TYPE)
        legend_height += LINE_HEIGHT * lines_in(title) if title else 0
    height = figure.get_figheight() + legend_height + remarks_height
    set_height(figure, height)
    if remarks:
        figure.text(MARGIN / WIDTH, MARGIN / height, words, size=SMALL_TYPE, color="0.25", va="bottom")
    if entries:
        figure.legend(
            [mark for mark, _ in entries],
            texts,
            title=title or None,
            ncols=columns,
            loc="lower center",
            bbox_to_anchor=(0.5, remarks_height / height),
            borderaxespad=0,
        )
    if figure.get_layout_engine():
        footer = (legend_height + remarks_height) / height
        figure.set_layout_engine(ConstrainedLayoutEngine(rect=(0, footer, 1, 1 - footer)))
    return figure


def notice(text: Note) -> Figure:
    """Stands where a figure cannot be drawn, and says why."""
    words = plain(text, WIDTH - 0.5)
    figure = new_figure(0.6 + LINE_HEIGHT * lines_in(words))
    figure.text(0.5, 0.5, words, ha="center", va="center")
    return figure


def save_figure(figure: Figure, folder: Path, name: str) -> None:
    # It is laid out once, here. While a figure has a layout engine, even "none", each save draws it twice.
    figure.set_dpi(160)
    if figure.axes and (engine := figure.get_layout_engine()):
        engine.execute(figure)
    figure.set_layout_engine(None)
    with atomic(folder / f"{name}.png") as scratch:
        figure.savefig(scratch, format="png", dpi=figure.dpi, pil_kwargs={"compress_level": 3})
    with atomic(folder / f"{name}.pdf") as scratch:
        figure.savefig(scratch, format="pdf", dpi=200, metadata={"CreationDate": None})
