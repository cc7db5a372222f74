"""The names of quantities that have an argument, a group or a case."""


def indexed(name: str, *indices: float | str) -> str:
    """Such as `reliability[100, north]`. An empty label is left out."""
    parts = [index if isinstance(index, str) else f"{index:.12g}" for index in indices if index != ""]
    return f"{name}[{', '.join(parts)}]" if parts else name
