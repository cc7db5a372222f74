"""R works out each term before it drops the rows with gaps, so its knots and summaries see those rows too.

Functions that are R's alone do the same here. Formulaic's, and Python's, see only the rows that are fitted.
"""

from collections.abc import Mapping
from contextlib import suppress

import numpy as np
import pandas as pd

from sobrevida.data.constants import Fixed, Learnt, learn
from sobrevida.data.covariates import covariates
from sobrevida.data.formula import Parsed
from sobrevida.data.formulas.code import Code
from sobrevida.data.formulas.functions import LEARN_AS_IN_R
from sobrevida.data.formulas.splines import inner_knots
from sobrevida.data.limits import check_limit
from sobrevida.data.table import Table
from sobrevida.errors import InputError
from sobrevida.maths.arrays import Flags
from sobrevida.notes import Note


def _units(table: Table, parsed: Parsed, names: Mapping[str, str], rows: Flags) -> pd.DataFrame:
    """Each row as often as its count says."""
    count = table.observed.count[rows]
    check_limit(table.source, "rows times terms", count.sum())
    return covariates(table, parsed, names, np.flatnonzero(rows).repeat(count.astype(int)))


def _learnt_in_r(
    table: Table, parsed: Parsed, names: Mapping[str, str], keep: Flags, code: Code
) -> Learnt | None:
    """None if R sees the same rows, or if one that is dropped anyway has a value that the term refuses."""
    own = {written: names[written] for written in code.columns.values()}
    rows = table.observed.count > 0
    for name in own.values():
        rows &= ~table.columns[name].missing
    if (rows & ~keep).any():
        with suppress(InputError):
            return learn(code, _units(table, parsed, own, rows))
    return None


def learnt_before_dropping(
    table: Table, parsed: Parsed, names: Mapping[str, str], keep: Flags
) -> dict[str, Learnt]:
    """By the factors' placeholders."""
    return {
        placeholder: learnt
        for placeholder, code in parsed.factors.items()
        if code.functions & LEARN_AS_IN_R and (learnt := _learnt_in_r(table, parsed, names, keep, code))
    }


def knots_unlike_r(
    table: Table, parsed: Parsed, names: Mapping[str, str], keep: Flags, fixed: Fixed
) -> list[Note]:
    """bs() is formulaic's as well as R's, and other knots make another model."""
    notes = []
    for placeholder, code in parsed.factors.items():
        if code.function == "bs" and (in_r := _learnt_in_r(table, parsed, names, keep, code)):
            ours, theirs = (inner_knots(one.states.values()) for one in (fixed.learnt(placeholder), in_r))
            if ours != theirs:
                knots = ", ".join(f"{knot:.10g}" for knot in theirs)
                notes.append(Note("formula-knots-unlike-r", term=code.written, knots=knots))
    return notes
