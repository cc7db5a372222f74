"""How large a data set may be. Each limit is checked before the work that it guards against."""

from sobrevida.errors import InputError

LIMITS = {
    "rows": 10_000_000,
    "columns": 2_000,
    "cells": 100_000_000,
    "levels": 1_000,
    "causes": 50,
    "megabytes": 2_000,
    # A workbook or an R data file is compressed, and is slow to read once unpacked.
    "megabytes when unpacked": 1_000,
    "rows times terms": 250_000_000,
}


def check_limit(place: object, what: str, amount: float) -> None:
    if amount > LIMITS[what]:
        raise InputError(f"{place}: {amount:,.0f} {what} are over the limit of {LIMITS[what]:,}.")
