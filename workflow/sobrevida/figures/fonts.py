"""A slim copy of the figures' font, for a job that writes many of them.

Each PDF embeds the part of a font that it uses. To cut that from the whole of DejaVu Sans takes about as
long as to draw the figure, so it is cut down once. Any letter that the copy lacks comes from the whole.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from fontTools import subset
from matplotlib import rc_context
from matplotlib.font_manager import FontEntry, findfont, fontManager

from sobrevida.figures.lettering import FONT

# Latin-1, Greek, raised and lowered digits, and the signs that figures use.
LETTERS = [*range(0x20, 0x100), *range(0x391, 0x3CA), *range(0x2070, 0x208F), *map(ord, "–—“”…−∞≤≥ᵢ")]


@contextmanager
def slim_font() -> Iterator[None]:
    options = subset.Options(legacy_kern=True, name_IDs=["*"], notdef_outline=True, recommended_glyphs=True)
    options.drop_tables += ["GSUB", "GPOS", "GDEF", "MATH", "FFTM"]
    font, cutter = (
        subset.load_font(str(findfont(FONT)), options, dontLoadGlyphNames=True),
        subset.Subsetter(options),
    )
    cutter.populate(unicodes=LETTERS)
    cutter.subset(font)
    with TemporaryDirectory() as folder:
        # Matplotlib remembers which file a name stands for, so each copy has a name of its own.
        entry = FontEntry(str(Path(folder, "slim.ttf")), name=folder, size="scalable")
        subset.save_font(font, entry.fname, options)
        font.close()
        fontManager.ttflist.append(entry)
        try:
            with rc_context({"font.family": [entry.name, FONT]}):
                yield
        finally:
            fontManager.ttflist.remove(entry)
