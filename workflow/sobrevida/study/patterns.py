"""Selection by name, where `*` stands for any text and brackets stand for themselves."""

from collections.abc import Iterable


def wildcards(name: str, pattern: str) -> list[str] | None:
    """What each `*` stands for, or None if the name does not fit.

    Each piece takes its first place. A regular expression would try them all, for ever with many stars.
    """
    if "*" not in pattern:
        return [] if name == pattern else None
    first, *middle, last = pattern.split("*")
    if not name.startswith(first):
        return None
    texts, rest = [], name[len(first) :]
    for piece in middle:
        text, found, after = rest.partition(piece) if piece else ("", "", rest)
        if found != piece:
            return None
        texts.append(text)
        rest = after
    return [*texts, rest.removesuffix(last)] if rest.endswith(last) else None


def matches(name: str, patterns: Iterable[str]) -> bool:
    return any(wildcards(name, pattern) is not None for pattern in patterns)
