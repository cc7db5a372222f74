"""Selection by name, where `*` stands for any text and brackets stand for themselves."""

from collections.abc import Iterable


def _fits(name: str, pattern: str) -> bool:
    """Each piece takes its first place. A regular expression would try them all, for ever with many stars."""
    if "*" not in pattern:
        return name == pattern
    first, *middle, last = pattern.split("*")
    if not name.startswith(first):
        return False
    rest = name[len(first) :]
    for piece in filter(None, middle):
        _, found, rest = rest.partition(piece)
        if not found:
            return False
    return rest.endswith(last)


def matches(name: str, patterns: Iterable[str]) -> bool:
    return any(_fits(name, pattern) for pattern in patterns)
