"""Each unit's predictive ordinate under one fit, and its file."""

from pathlib import Path
from typing import NamedTuple

from sobrevida.files import number, read_csv, write_csv

FILE = "loo.csv"


class UnitOrdinate(NamedTuple):
    unit: int
    # 1 for an exact time.
    event: int
    # The log density of a failure, or log survival of a censored unit, given all other units.
    elpd: float
    mcse: float
    pareto_k: float
    # psis; refit, where importance sampling was unsafe; or unreliable, where a refit was not to be had.
    method: str
    c: float
    # The average that Uêda (2005) prints below (4.28), over draws that have seen the unit. Failures only.
    c_in_sample: float
    # The number of identical units in the row. The other values are for one of them.
    count: int  # type: ignore[assignment]


def save_ordinates(folder: Path, ordinates: list[UnitOrdinate]) -> None:
    write_csv(folder / FILE, UnitOrdinate._fields, ordinates)


def load_ordinates(folder: Path) -> list[UnitOrdinate]:
    readers = [{int: int, str: str, float: number}[kind] for kind in UnitOrdinate.__annotations__.values()]
    return [
        UnitOrdinate._make(read(text) for read, text in zip(readers, row.values(), strict=True))  # type: ignore[operator]
        for row in read_csv(folder / FILE)
    ]
