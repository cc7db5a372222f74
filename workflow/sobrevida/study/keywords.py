"""Takes a Python caller's keywords to what a study file would give, within the same limits."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from sobrevida.errors import InputError
from sobrevida.notes import Note
from sobrevida.study.base import MOST_DIGITS, has_too_many_digits
from sobrevida.study.limits import excess


def as_written(keywords: Mapping[str, Any]) -> dict[str, Any]:
    """Every single value becomes text. They are counted on the way, as a short `range` may hold billions."""
    values = characters = 0

    def written(keyword: str, value: Any, depth: int) -> Any:
        nonlocal values, characters
        values += 1
        characters += len(value) if isinstance(value, str) else 0
        refusal = excess("depth", depth) or excess("values", values) or excess("characters", characters)
        if has_too_many_digits(value):
            refusal = Note("limit-digits", most=MOST_DIGITS)
        if refusal:
            raise InputError(Note("study-fault-of-key", key=keyword, fault=refusal))
        if isinstance(value, dict):
            return {
                str(written(keyword, key, depth)): written(keyword, item, depth + 1)
                for key, item in value.items()
            }
        if isinstance(value, list | tuple | range | np.ndarray | pd.Series | pd.Index):
            return [written(keyword, item, depth + 1) for item in value]
        return None if value is None else str(value)

    return {keyword: written(keyword, value, 1) for keyword, value in keywords.items()}
