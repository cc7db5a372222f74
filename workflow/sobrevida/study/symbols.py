"""What a reader sees in place of a quantity's name, such as β₀ for `Intercept`."""

from collections.abc import Mapping

from sobrevida.study.patterns import wildcards

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def _filled(symbol: str, texts: list[str]) -> str:
    """Each `*` takes the next text. After `_`, a whole number is lowered, and other text is bracketed."""
    filled, *rest = symbol.split("*", len(texts))
    for text, after in zip(texts, rest, strict=False):
        if filled.endswith("_"):
            filled = filled[:-1] + (text.translate(_SUBSCRIPTS) if text.isdecimal() else f"({text})")
        else:
            filled += text
        filled += after
    return filled


def symbol_of(name: str, *symbols: Mapping[str, str]) -> str:
    """By the first pattern that fits, in the first mapping that has one. With none, the name itself."""
    for mapping in symbols:
        for pattern, symbol in mapping.items():
            if (texts := wildcards(name, pattern)) is not None:
                return _filled(symbol, texts)
    return name
