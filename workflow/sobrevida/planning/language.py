"""The language of a run whose settings or studies have not been validated, and perhaps cannot be."""

import os
import re
from collections.abc import Iterable
from pathlib import Path

from sobrevida.errors import InputError
from sobrevida.files import text_encoding
from sobrevida.wording.audience import ENGLISH, LANGUAGES, Language

# The key at the top level of a file in YAML's block style, or anywhere in one written as JSON.
_DECLARED = re.compile(r"""(?:^'?language'?|"language") *:\s*["']?(\w+)""", re.MULTILINE)
_MOST_BYTES = 1_000_000


def _declared_in(study: Path) -> str:
    try:
        if not study.is_file():
            return ENGLISH
        with study.open("rb") as stream:
            raw = stream.read(_MOST_BYTES)
        text = raw.decode(text_encoding(raw, study), errors="replace").removeprefix("\ufeff")
    except (OSError, InputError):
        return ENGLISH
    return found[1] if (found := _DECLARED.search(text)) else ENGLISH


def apparent_language(setting: object, studies: Iterable[str], started_in: Path = Path()) -> Language:
    """As `Settings.language_of` would give it."""
    declared = [setting] if setting else []
    for entry in () if setting else studies:
        path = Path(os.path.expanduser(entry))  # noqa: PTH111
        declared.append(_declared_in(path if os.path.isfile(path) else started_in / path))  # noqa: PTH113
    return next((one for one in LANGUAGES if declared and all(one == own for own in declared)), ENGLISH)
