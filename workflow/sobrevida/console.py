"""Text that is safe to print: users' names and labels may hold signs that a terminal would obey."""

import re

# Control characters but the line break, and the marks that break a line or turn its direction.
_OBEYED = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]")


def harmless(text: str) -> str:
    return _OBEYED.sub(" ", text)


def one_line(text: str) -> str:
    return harmless(text).replace("\n", " ")
