"""Words as they open a sentence or a heading."""

import re

# Latin letters up to a space, a hyphen or punctuation. One letter alone is a symbol, unless it is an article.
_WORD = re.compile(r"(?:[a-zà-öø-ÿ]{2,}|[aoé])(?:[\s,:'-]|$)")


def capitalised(text: str) -> str:
    """A symbol, or a name such as `log_dose`, would mean something else with a capital."""
    return text[0].upper() + text[1:] if _WORD.match(text) else text
