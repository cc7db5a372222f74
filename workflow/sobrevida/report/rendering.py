"""Fills the templates. Pages carry their style and pictures inside them, so that they open anywhere."""

import base64
import io
from pathlib import Path

from jinja2 import Environment, PackageLoader, StrictUndefined
from PIL import Image

from sobrevida import __version__
from sobrevida.files import write_text
from sobrevida.replication.ledger import VERDICTS
from sobrevida.tables.printed import like_printed
from sobrevida.wording.numbers import counted, rounded


def embedded(path: Path) -> str:
    """A picture as a data address. A plot needs few colours, which makes it a third of the size."""
    packed = io.BytesIO()
    with Image.open(path) as picture:
        picture.convert("RGB").quantize(128, method=Image.Quantize.FASTOCTREE).save(packed, "PNG")
    return "data:image/png;base64," + base64.b64encode(packed.getvalue()).decode()


def render(template: str, path: Path, **context: object) -> None:
    environment = Environment(
        loader=PackageLoader("sobrevida.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(embedded=embedded, like_printed=like_printed, rounded=rounded, counted=counted)
    environment.globals.update(version=__version__, VERDICTS=VERDICTS)
    write_text(path, environment.get_template(template).render(context))
