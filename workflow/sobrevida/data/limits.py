"""How large a data set may be. Each limit is checked before the work that it guards against."""

from sobrevida.errors import InputError
from sobrevida.notes import Note

LIMITS = {
    "rows": 10_000_000,
    "columns": 2_000,
    "cells": 100_000_000,
    "levels": 1_000,
    "causes": 50,
    "megabytes": 2_000,
    # For what is compressed: a workbook, an R data file, Parquet, or an archive.
    "megabytes when unpacked": 1_000,
    "rows times terms": 250_000_000,
}


def check_limit(place: object, what: str, amount: float) -> None:
    if amount > LIMITS[what]:
        unit = what.replace(" ", "-")  # the key of a Fluent variant has no spaces
        raise InputError(Note("data-over-limit", place=place, amount=amount, unit=unit, limit=LIMITS[what]))


def check_shape(place: object, rows: int, columns: int) -> None:
    for what, amount in (("rows", rows), ("columns", columns), ("cells", rows * columns)):
        check_limit(place, what, amount)
