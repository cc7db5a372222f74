"""Fills the templates. Pages carry their style and pictures inside them, so that they open anywhere.

A template holds no sentence of its own. It calls `say` with a message's code and values, or prints a note.
"""

import base64
import io
import uuid
from pathlib import Path

from markupsafe import Markup, escape
from PIL import Image

from sobrevida import __version__
from sobrevida.files import write_text
from sobrevida.notes import Note
from sobrevida.replication.ledger import KINDS
from sobrevida.report.environment import template_environment
from sobrevida.report.naming import data_heading
from sobrevida.report.overview import with_impossible_as_part
from sobrevida.tables.headings import title_as_heading
from sobrevida.wording.catalogue import say
from sobrevida.wording.numbers import told


def embedded(path: Path) -> str:
    """A picture as a data address. A plot needs few colours, which makes it a third of the size."""
    packed = io.BytesIO()
    with Image.open(path) as picture:
        reduced = picture.convert("RGB").quantize(128, method=Image.Quantize.FASTOCTREE)
    # The corner is white, but its colour is averaged with the palest others, which would show as a grey box.
    palette, corner = reduced.getpalette() or [], 3 * reduced.tobytes()[0]
    palette[corner : corner + 3] = [255, 255, 255]
    reduced.putpalette(palette)
    reduced.save(packed, "PNG")
    return "data:image/png;base64," + base64.b64encode(packed.getvalue()).decode()


def say_in_html(code: str, /, **values: object) -> Markup:
    """A message, escaped with all its values, except those that a template made as HTML, such as links."""
    # A random word holds the place of each piece of HTML while the sentence is escaped.
    stand_ins = {name: uuid.uuid4().hex for name, value in values.items() if isinstance(value, Markup)}
    html = escape(say(Note(code, **(values | stand_ins))))
    for name, stand_in in stand_ins.items():
        html = html.replace(stand_in, escape(values[name]))
    return html


def render(template: str, path: Path, **context: object) -> None:
    environment = template_environment()
    environment.filters.update(embedded=embedded, told=told)
    environment.globals.update(
        say=say_in_html,
        version=__version__,
        KINDS=KINDS,
        heading_of=title_as_heading,
        data_heading=data_heading,
        with_impossible_as_part=with_impossible_as_part,
    )
    write_text(path, environment.get_template(template).render(context))
