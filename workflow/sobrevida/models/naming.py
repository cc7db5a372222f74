"""The names of quantities that have an argument, a group or a case."""

from collections.abc import Collection


def indexed(name: str, *indices: float | str) -> str:
    """Such as `reliability[100, north]`. An empty label is left out."""
    parts = [index if isinstance(index, str) else f"{index:.12g}" for index in indices if index != ""]
    return f"{name}[{', '.join(parts)}]" if parts else name


def tagged(name: str, label: str, terms: Collection[str] = ()) -> str:
    """A quantity of one cause or margin: `shape[A]`, `reliability[100, A]`, or a term's `site[T.b][A]`."""
    return f"{name[:-1]}, {label}]" if name.endswith("]") and name not in terms else f"{name}[{label}]"


def stem(name: str) -> str:
    return name.partition("[")[0]


def is_bounded(name: str) -> bool:
    """Whether it is a probability or a correlation, and so has every moment."""
    return stem(name).endswith(("reliability", "incidence", "probability_first", "tau", "correlation"))
