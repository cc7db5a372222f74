"""The functions and constants that a formula may name."""

import math
from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np
import pandas as pd
from formulaic.transforms import TRANSFORMS

from sobrevida.data.formulas import factors, splines
from sobrevida.data.formulas.operators import truth
from sobrevida.data.formulas.sizes import bounded, check_sequence


def _log(x: Any, base: float | None = None) -> Any:
    if base is None:
        return np.log(x)
    return np.log10(x) if base == 10 else np.log(x) / np.log(base)


def _ifelse(test: Any, yes: Any, no: Any) -> Any:
    return pd.Series(np.where(truth(test), yes, no))


def _combine(*values: Any) -> Any:
    return np.concatenate([np.atleast_1d(value) for value in values])


def _sequence(start: float, to: float, by: float | None = None) -> Any:
    if by is None:
        by = 1 if to >= start else -1
    length = math.floor((to - start) / by + 1e-10) + 1
    check_sequence(length)
    return start + by * np.arange(length)


def _quantile(x: Any, probs: Any = (0, 0.25, 0.5, 0.75, 1)) -> Any:
    return np.quantile(x, probs)


def _round(x: Any, digits: int = 0) -> Any:
    return np.round(x, digits)


FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{name: value for name, value in TRANSFORMS.items() if callable(value) and name not in ("contr", "Q")},
    "C": factors.with_contrasts,
    "factor": factors.factor,
    "as.factor": factors.factor,
    "relevel": factors.relevel,
    "cut": factors.cut,
    "as.numeric": factors.as_numeric,
    "as.integer": lambda x: np.trunc(factors.as_numeric(x)),
    "as.character": factors.as_character,
    "ns": bounded(splines.natural_spline, "df", "knots"),
    "bs": bounded(splines.b_spline, "df", "knots", "degree"),
    **{name: bounded(TRANSFORMS[name], "df", "knots") for name in ("cr", "cs", "cc")},
    "poly": bounded(TRANSFORMS["poly"], "degree"),
    "hashed": bounded(TRANSFORMS["hashed"], "levels"),
    "log": _log,
    "log1p": np.log1p,
    "expm1": np.expm1,
    "exp10": lambda x: 10.0**x,  # formulaic's is the tenth power of x
    "sqrt": np.sqrt,
    "abs": np.abs,
    "sign": np.sign,
    "floor": np.floor,
    "ceiling": np.ceil,
    "trunc": np.trunc,
    "round": _round,
    "sin": np.sin,
    "cos": np.cos,
    "ifelse": _ifelse,
    "pmin": lambda *values: reduce(np.minimum, values),
    "pmax": lambda *values: reduce(np.maximum, values),
    "mean": lambda x: np.mean(x),
    "median": lambda x: np.median(x),
    "sd": lambda x: np.std(x, ddof=1),
    "var": lambda x: np.var(x, ddof=1),
    "quantile": _quantile,
    "IQR": lambda x: np.ptp(_quantile(x, (0.25, 0.75))),
    "c": _combine,
    "seq": _sequence,
}
# Their first argument is a column that serves as labels.
MAKE_FACTORS = {"C", "factor", "as_factor", "relevel", "as_character"}
# These are given a factor as it is, with the order of its levels.
TAKE_FACTORS = MAKE_FACTORS | {"I", "as_numeric", "as_integer"}
# Their columns add up to 1, as the intercept's do.
CUBIC_SPLINES = {"cr", "cs", "cc"}
# They make as many columns as their degree or df asks for.
BASES = CUBIC_SPLINES | {"poly", "ns", "bs"}
# What they learn, they learn before any row is dropped for a gap in another column.
LEARN_AS_IN_R = {"ns", "cut", "mean", "median", "sd", "var", "quantile", "IQR"}

MODULES = {"np": np, "contr": TRANSFORMS["contr"]}
CONSTANTS: dict[str, Any] = {
    **{name: FUNCTIONS.get(name, value) for name, value in TRANSFORMS.items()},
    **{"TRUE": True, "FALSE": False, "True": True, "False": False, "None": None, "Inf": math.inf},
}
# A column of the same name in another case comes first.
SHORT_CONSTANTS = {"T": True, "F": False, "pi": math.pi, "int": int, "float": float, "str": str}
