"""How every template is read, for a page or a notebook. All that it prints is escaped."""

from jinja2 import Environment, PackageLoader, StrictUndefined

from sobrevida.notes import Note
from sobrevida.wording.catalogue import say


def _in_words(value: object) -> object:
    """Jinja passes all that a template prints through this, and escapes it afterwards."""
    return say(value) if isinstance(value, Note) else value


def template_environment() -> Environment:
    return Environment(
        loader=PackageLoader("sobrevida.report"),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_in_words,
        trim_blocks=True,
        lstrip_blocks=True,
    )
