"""The functions of a formula that make factors, or take them.

A factor is a Series of categories. One that is `ordered` has its levels in an order that somebody chose.
A function's `_state` keeps what it learnt from the data, for use on new rows.
"""

import dataclasses
import math
from numbers import Real
from typing import Any

import numpy as np
import pandas as pd
from formulaic.transforms import contrasts as coding
from numpy.typing import NDArray

from sobrevida.data.formulas.sizes import check_size
from sobrevida.errors import InputError, suggestion
from sobrevida.notes import Note

State = dict[str, Any]


def whole_if_possible(values: NDArray[Any]) -> NDArray[Any]:
    """Level 2 is then not named 2.0."""
    if (values == np.round(values)).all() and np.abs(values).max() < 2**53:
        return values.astype(np.int64)
    return values


def occurring(factor: Any) -> Any:
    """A Categorical without the levels that no row has. Pandas's own method for that sorts all the rows."""
    present = np.bincount(factor.codes, minlength=len(factor.categories)) > 0
    return factor if present.all() else factor.set_categories(factor.categories[present])


def is_factor(values: Any) -> bool:
    return isinstance(getattr(values, "dtype", None), pd.CategoricalDtype)


def has_labels(values: Any) -> bool:
    return getattr(getattr(values, "dtype", None), "kind", "f") in "OUT"


def number_in(label: Any) -> float:
    """NaN if it spells none."""
    try:
        return float(label)
    except ValueError:
        return math.nan


def place_of(levels: Any, wanted: Any) -> int:
    """-1 if it is no level. The number 2 and the text '2' find each other, as TRUE and 'TRUE' do."""
    levels = list(levels)
    if wanted in levels:
        return int(levels.index(wanted))
    if isinstance(wanted, bool) or isinstance(levels[0], bool):
        alike = [str(level).casefold() == str(wanted).casefold() for level in levels]
    elif isinstance(wanted, str) and isinstance(levels[0], str):
        return -1
    else:
        alike = [number_in(level) == number_in(wanted) for level in levels]
    if sum(alike) > 1:
        raise InputError(Note("formula-level-unclear", levels=np.array(levels)[alike]))
    return alike.index(True) if any(alike) else -1


def required_place(levels: Any, wanted: Any) -> int:
    if (place := place_of(levels, wanted)) < 0:
        nearest = suggestion(wanted, map(str, levels))
        raise InputError(Note("formula-unknown-label", label=str(wanted), suggestion=nearest))
    return place


def _categorical(values: Any) -> Any:
    factor = pd.Categorical(getattr(values, "__wrapped__", values))
    if (factor.codes < 0).any():  # formulaic would count such rows as the base level
        raise InputError(Note("formula-no-level"))
    return factor


def _with_levels(factor: Any, levels: Any) -> Any:
    places = levels.get_indexer(factor.categories).astype(np.int32)[factor.codes]
    if (places < 0).any():
        required_place(levels, factor[int(places.argmin())])
    return pd.Series(pd.Categorical.from_codes(places, levels, ordered=True))


def held_levels(values: Any, state: State) -> Any:
    """A factor whose levels are those that occur in the data."""
    factor = _categorical(values)
    if "levels" not in state:
        state["levels"] = occurring(factor).categories
    return _with_levels(factor, state["levels"])


def _in_given_order(values: Any, levels: Any) -> Any:
    check_size("entries", np.size(levels))
    factor, levels = occurring(_categorical(values)), pd.Index(list(levels))
    places = [place_of(factor.categories, level) for level in levels]
    if unlisted := [str(own) for place, own in enumerate(factor.categories) if place not in places]:
        raise InputError(Note("formula-levels-left-out", levels=unlisted))
    codes = np.array([places.index(place) for place in range(len(factor.categories))])[factor.codes]
    return pd.Series(pd.Categorical.from_codes(codes, levels, ordered=True))


def factor(x: Any, levels: Any = None, labels: Any = None, *, _state: State) -> Any:
    if levels is not None:
        made = _in_given_order(x, levels)
    else:
        made = held_levels(x, _state)
        if made.cat.categories.dtype.kind == "f":
            made = made.cat.rename_categories(whole_if_possible(made.cat.categories.to_numpy()))
    return made if labels is None else _relabelled(made, labels)


def _relabelled(made: Any, labels: Any) -> Any:
    """Levels that get the same label become one."""
    if len(labels) != len(made.cat.categories):
        raise InputError(Note("formula-labels-do-not-match", levels=list(map(str, made.cat.categories))))
    places, merged = pd.factorize(pd.Index(list(labels)))
    return pd.Series(pd.Categorical.from_codes(places[made.cat.codes], merged, ordered=True))


def with_contrasts(
    data: Any, contrasts: Any = None, *, levels: Any = None, spans_intercept: bool = True, _state: State
) -> Any:
    """Formulaic's C()."""
    made = held_levels(data if levels is None else _in_given_order(data, levels), _state)
    if isinstance(contrasts, coding.TreatmentContrasts) and contrasts.base is not coding.UNSET:
        found = made.cat.categories
        contrasts = dataclasses.replace(contrasts, base=found[required_place(found, contrasts.base)])
    return coding.C(made, contrasts, spans_intercept=spans_intercept)


def relevel(x: Any, ref: Any, *, _state: State) -> Any:
    """As in R, a number is the level's place. It is refused if it also spells another level."""
    if "levels" not in _state:
        levels = list(x.cat.categories if is_factor(x) else factor(x, _state={}).cat.categories)
        if isinstance(ref, Real) and not isinstance(ref, bool) and ref in range(1, len(levels) + 1):
            place = int(float(ref)) - 1
            if place_of(levels, ref) not in (-1, place):
                raise InputError(
                    Note("formula-reference-unclear", number=place + 1, level=str(levels[place]))
                )
        else:
            place = required_place(levels, ref)
        required_place(occurring(_categorical(x)).categories, levels[place])
        _state["levels"] = pd.Index([levels.pop(place), *levels])
    return held_levels(x, _state)


def _interval_names(breaks: NDArray[Any], right: bool, closed: bool, digits: int) -> list[str]:
    for shown in range(digits, 18):
        ends = [f"{end:.{shown}g}".replace("inf", "Inf") for end in breaks]
        if len(set(ends)) == len(ends):
            break
    last = len(ends) - 2
    return [
        ("(" if right and not (closed and place == 0) else "[")
        + f"{ends[place]},{ends[place + 1]}"
        + ("]" if right or (closed and place == last) else ")")
        for place in range(last + 1)
    ]


def cut(
    x: Any,
    breaks: Any,
    labels: Any = None,
    include_lowest: bool = False,
    right: bool = True,
    dig_lab: int = 3,
    *,
    _state: State,
) -> Any:
    """R's, except that a value in no interval is refused, where R would drop its row."""
    x = np.asarray(x) + 0.0
    if "breaks" not in _state:
        check_size("entries", np.size(breaks))
        if np.size(breaks) == 1:
            check_size("entries", np.ravel(breaks)[0])
            breaks = np.linspace(x.min(), x.max(), int(np.ravel(breaks)[0]) + 1)
            breaks[[0, -1]] += np.array([-1, 1]) * np.ptp(x) / 1000
        _state["breaks"] = np.sort(np.asarray(breaks, float))
    breaks = _state["breaks"]
    if (np.diff(breaks) == 0).any():
        raise InputError(Note("formula-breaks-repeat", breaks=breaks))
    codes = np.searchsorted(breaks, x, side="left" if right else "right") - 1
    if include_lowest:
        codes[x == breaks[0 if right else -1]] = 0 if right else len(breaks) - 2
    if (outside := (codes < 0) | (codes > len(breaks) - 2)).any():
        value = x[outside][0]
        raise InputError(Note("formula-outside-breaks", value=value, at_end=bool(value in breaks)))
    if labels is False:
        return pd.Series(codes + 1)
    names = _interval_names(breaks, right, include_lowest, dig_lab)
    made = pd.Series(pd.Categorical.from_codes(codes, pd.Index(names), ordered=True))
    return made if labels is None else _relabelled(made, labels)


def as_character(x: Any) -> Any:
    made = factor(x, _state={})
    levels = made.cat.categories
    # Each number is spelt by itself, whatever the other rows hold.
    texts = [str(level).removesuffix(".0") if isinstance(level, float) else str(level) for level in levels]
    return pd.Series(np.array(texts, object)[made.cat.codes])


def as_numeric(x: Any) -> Any:
    """Of a factor in a chosen order, each level's place from 1, as in R."""
    if not has_labels(x):
        return x + 0.0
    made = _categorical(x)
    truths = {"false": 0.0, "true": 1.0}
    numbers = np.array([truths.get(str(level).casefold(), number_in(level)) for level in made.categories])
    if made.ordered:
        places = np.arange(1.0, len(numbers) + 1)
        if not np.isnan(numbers).any() and (numbers != places).any():
            raise InputError(Note("formula-places-or-numbers"))
        numbers = places
    elif np.isnan(numbers).any():
        raise InputError(Note("formula-labels-have-no-order"))
    return pd.Series(numbers[made.codes])
