"""The look that all figures share, and how they are saved."""

import textwrap
from contextlib import AbstractContextManager
from pathlib import Path

import matplotlib.style
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, MaxNLocator, NullFormatter

from sobrevida.files import atomic
from sobrevida.notes import Note
from sobrevida.wording.catalogue import say

# Okabe and Ito's palette, which readers with any colour vision can tell apart.
COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000")
WIDTH = 9.0

_STYLE = {
    "font.size": 9,
    "axes.titlesize": 9,
    "axes.titley": 1.0,  # to find a title's place is slow
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.formatter.useoffset": False,
    "axes.formatter.limits": (-4, 6),
    "legend.frameon": False,
    "pdf.fonttype": 42,
}


def house_style() -> AbstractContextManager[None]:
    """Figures are made and saved inside this. It ignores a user's own settings, and then restores them."""
    return matplotlib.style.context(["default", _STYLE])


def colour(index: int) -> str:
    return COLOURS[index % len(COLOURS)]


def plain(text: Note | str, width: int = 110) -> str:
    """In words, wrapped, and escaped so that matplotlib reads none of it as mathematics."""
    return textwrap.fill(say(text), width).replace("$", r"\$")


def log_axis(axes: Axes, name: str) -> None:
    """Make the axis "x" or "y" logarithmic, with plain numbers at as many ticks as its range can hold."""
    axes.set(**{f"{name}scale": "log"})
    axis = getattr(axes, f"{name}axis")
    low, high = axis.get_view_interval()
    subs = (1, 2, 5) if high < 100 * low else (1,)
    axis.set_major_locator(LogLocator(subs=subs, numticks=6) if high > 4 * low else MaxNLocator(5))
    axis.set_major_formatter("{x:g}")
    axis.set_minor_formatter(NullFormatter())


def new_figure(title: Note | str, height: float) -> Figure:
    figure = Figure(figsize=(WIDTH, height), layout="constrained")
    figure.suptitle(plain(title), fontsize=10)
    return figure


def notice(title: Note | str, text: Note | str) -> Figure:
    """Stands where a figure cannot be drawn, and says why."""
    figure = new_figure(title, 1.6)
    figure.text(0.5, 0.4, plain(text), ha="center", va="center")
    return figure


def save_figure(figure: Figure, folder: Path, name: str) -> None:
    # It is laid out once, here. While a figure has a layout engine, even "none", each save draws it twice.
    figure.set_dpi(130)
    if figure.axes and (engine := figure.get_layout_engine()):
        engine.execute(figure)
    figure.set_layout_engine(None)
    with atomic(folder / f"{name}.png") as scratch:
        figure.savefig(scratch, format="png", dpi=figure.dpi, pil_kwargs={"compress_level": 3})
    with atomic(folder / f"{name}.pdf") as scratch:
        figure.savefig(scratch, format="pdf", dpi=200, metadata={"CreationDate": None})
