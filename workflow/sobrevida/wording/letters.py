"""Words as they open a sentence or a heading."""

import re

# Latin letters up to a space, a hyphen or punctuation. One letter alone is a symbol, unless it is an article.
_WORD = re.compile(r"(?:[a-zà-öø-ÿ]{2,}|[aoé])(?:[\s,:'-]|$)")
_EPONYMS = "Arrhenius Bayes Breslow Cox Efron Eyring Jeffreys Kaplan KM Kumaraswamy Lomax Meier Weibull"
_PROPER = {word.lower(): word for word in _EPONYMS.split()}


def capitalised(text: str) -> str:
    """A symbol, or a name such as `log_dose`, would mean something else with a capital."""
    return text[0].upper() + text[1:] if _WORD.match(text) else text


def spaced(name: str) -> str:
    """A name in code, as words. Any other text stays as it is."""
    if not re.fullmatch(r"[\w-]+", name):
        return name
    return name.replace("_", " ").strip() or name


def name_in_words(name: str) -> str:
    """What an analysis with no title is called: `weibull_by_site` is "Weibull by site"."""
    return re.sub(r"[^\W\d]+", lambda word: _PROPER.get(word[0], word[0]), spaced(name))
