"""What to say of a function that formulas do not have."""

from difflib import get_close_matches

import numpy as np

from sobrevida.data.formulas.functions import FUNCTIONS, MODULES
from sobrevida.notes import Note

# Those whose meaning is nearer than their spelling.
_ALIKE = {"ln": "log", "rcs": "ns", "s": "ns", "spline": "ns", "ordered": "factor", "if_else": "ifelse"}


def unknown_function(name: str) -> Note:
    if name.casefold() == "strata":
        return Note("formula-no-strata")
    if name.casefold() == "cluster":
        return Note("formula-no-cluster")
    if name.partition(".")[0] == "frailty":
        return Note("formula-no-frailty")
    if name.casefold() == "offset":
        return Note("formula-no-offset")
    if name == "tt":
        return Note("formula-no-time-transform")
    if name == "pspline":
        return Note("formula-no-penalised-spline")
    if name == "is.na":
        return Note("formula-no-gaps")
    if name == "interaction":
        return Note("formula-no-interaction-function")
    if name == "Q":
        return Note("formula-no-inner-quoting")
    if name == "Surv":
        return Note("formula-no-outcome")
    module = name.partition(".")[0]
    if module in MODULES:
        known = [f"{module}.{own}" for own in dir(MODULES[module]) if not own.startswith("_")]
    elif isinstance(getattr(np, name, None), np.ufunc):
        known = [f"np.{name}"]
    else:
        known = list(FUNCTIONS)
    by_folded = {own.casefold(): own for own in known} | _ALIKE
    if nearest := get_close_matches(name.casefold(), by_folded, n=1, cutoff=0.65):
        return Note("formula-unknown-function", function=name, nearest=by_folded[nearest[0]])
    return Note("formula-no-such-function", function=name)
