"""Fits for the tests of a fitted family's figures: ordinary ones, and those that are hard to draw."""

from functools import cache

import numpy as np
import pandas as pd

from sobrevida.data.lifetimes import read_lifetimes
from sobrevida.figures.source import Source
from sobrevida.models.interface import model_of
from sobrevida.results.vocabulary import data_vocabulary, fit_vocabulary
from sobrevida.study.dataset import Dataset
from support import ROOT, analysis, fit_table

FROM_R = ROOT / "tests/reference/r"
LONG = "supplied by the northern plant after the change of seals in the second quarter, batch"


@cache
def from_r(name):
    return pd.read_csv(FROM_R / f"{name}.csv")


def source_for(folder, data, **keys):
    """`keys` are those of a data set and of an analysis."""
    path = folder / "data.csv"
    pd.DataFrame(data).to_csv(path, index=False)
    dataset = Dataset(
        path=path.name, **{key: keys.pop(key) for key in list(keys) if key in Dataset.model_fields}
    )
    table, keys = read_lifetimes(dataset, path).readable(), {"model": "weibull"} | keys
    fit, spec = fit_table(table, **keys), analysis(**{key: keys[key] for key in keys if key != "sampler"})
    assert fit.record.status == "ok", fit.record.warnings
    words = fit_vocabulary(data_vocabulary(table), fit.record, {})
    return Source(
        fit,
        spec,
        words,
        lambda: model_of(spec).prepare(spec, table),
        fit.tables.get,
        lambda: fit.arrays["draws"],
    )


def lives(seed, n, shape=1.8, scale=1000.0, stop=np.inf):
    life = scale * np.random.default_rng(seed).weibull(shape, n)
    return {"hours": np.minimum(life, stop), "failed": (life <= stop).astype(int)}


def groups(labels, n=15):
    index = np.repeat(np.arange(len(labels)), n)
    return lives(1, len(index), scale=500 * 1.2**index, stop=3000) | {"plant": np.array(labels)[index]}


def modes(labels, n=200):
    rng = np.random.default_rng(2)
    shapes = np.linspace(0.8, 4, len(labels))
    each = 1000 * (len(labels) ** (1 / shapes)) * rng.weibull(shapes, (n, len(labels)))
    stop = rng.uniform(500, 3000, n)
    mode = np.where(each.min(axis=1) < stop, np.array(labels)[each.argmin(axis=1)], "running")
    return {
        "hours": np.minimum(each.min(axis=1), stop),
        "mode": mode,
        "plant": rng.choice(["north", "south"], n),
    }


def with_a_lone_last_failure(data):
    """Its mode has no estimate, since no unit outlives it."""
    return pd.concat(
        [pd.DataFrame(data), pd.DataFrame({"hours": [9000], "mode": ["rust"], "plant": ["north"]})]
    )


HOURS = {"time": "hours", "event": "failed"}
COUNTED = HOURS | {"count": "units"}
FANS = {"time": "hours", "event": "status"}
MODES = {"time": "hours", "cause": "mode", "censored_value": "running", "model": "competing_risks"}
LUNG = {"time": "time", "event": "status", "event_value": "2", "time_unit": "days", "event_label": "death"}
LUNG |= {"vocabulary": "survival"}
MOTORS = {"time": "time", "event": "status", "time_unit": "hours", "labels": {"temp": "Temperature (°C)"}}
MOTORS |= {"model": "accelerated_life", "stress": "temp", "relation": "arrhenius", "stress_unit": "celsius"}
FLUID = {"time": "time", "time_unit": "minutes", "model": "accelerated_life", "stress": "voltage"}
FLUID |= {"relation": "inverse_power", "stress_unit": "kV"}
PAIRS = {"time": ["left", "right"], "model": "bivariate_weibull"}

# Each gives the data, and the keys.
CASES = {
    "fans": lambda: (from_r("fans"), FANS | {"quantiles": [0.01, 0.5], "at": [20000]}),
    "one_sided": lambda: (
        from_r("fans"),
        FANS | {"interval_level": 0.9, "bound": "lower", "intervals": "profile"},
    ),
    "natural": lambda: (from_r("fans"), FANS | {"model": "lognormal", "intervals": "wald_natural"}),
    "rare": lambda: (
        {"hours": [210, 900, 1500, 2000], "failed": [1, 1, 1, 0], "units": [1, 1, 1, 99_997]},
        COUNTED,
    ),
    "two": lambda: ({"hours": [120, 300], "failed": [1, 1]}, HOURS),
    "narrow": lambda: (lives(3, 20, shape=28, scale=1_150_000), HOURS),
    "wide": lambda: (lives(4, 40, shape=0.33), HOURS | {"model": "loglogistic"}),
    "ties": lambda: (
        {"hours": [100, 200, 300, 300], "failed": [1, 1, 1, 0], "units": [4000, 90_000, 300_000, 600_000]},
        COUNTED,
    ),
    "intervals": lambda: (from_r("parts"), {"lower": "lower", "upper": "upper", "count": "count"}),
    "late": lambda: (from_r("heart"), {"entry": "start", "time": "stop", "event": "event", "model": "lomax"}),
    "patients": lambda: (from_r("lung"), LUNG | {"formula": "sex"}),
    "residuals": lambda: (from_r("lung"), LUNG | {"formula": "sex + age"}),
    "cases": lambda: (
        from_r("lung"),
        LUNG | {"formula": "age", "cases": {"at_fifty": {"age": "50"}, "at_eighty": {"age": "80"}}},
    ),
    "ten_groups": lambda: (
        groups([f"{LONG} ${place}_$" for place in range(10)]),
        HOURS | {"formula": "plant"},
    ),
    "modes": lambda: (modes(["seal", "wear"]), MODES),
    "ten_modes": lambda: (modes([f"Crack in weld number {place}" for place in range(10)]), MODES),
    "lost_mode": lambda: (with_a_lone_last_failure(modes(["seal", "wear"])), MODES),
    "modes_by_plant": lambda: (modes(["seal", "wear"]), MODES | {"formula": "plant"}),
    "motors": lambda: (from_r("motors"), MOTORS | {"use_stress": 130}),
    "fluid": lambda: (from_r("fluid"), FLUID | {"family": "lognormal"}),
    "pairs": lambda: ({"left": lives(5, 40)["hours"], "right": lives(6, 40, 3)["hours"]}, PAIRS),
}


def case(folder, name, **changes):
    data, keys = CASES[name]()
    return source_for(folder, data, **keys | changes)
