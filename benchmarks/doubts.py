"""How often the doubts of misfit and of crossing curves are raised, in seeded simulations.

Usage: python benchmarks/doubts.py [samples]. It prints the tables of docs/findings.md.
"""

import sys
from collections.abc import Callable

import numpy as np
import pandas as pd

import sobrevida
from sobrevida.maths.arrays import Floats

Lives = Callable[[np.random.Generator, int], Floats]
TRUTHS: dict[str, Lives] = {
    "Weibull": lambda rng, n: rng.weibull(1.5, n),
    "log-normal": lambda rng, n: rng.lognormal(0, 1, n),
    "mixture": lambda rng, n: np.where(rng.random(n) < 0.2, 0.2 * rng.weibull(1.5, n), rng.weibull(4, n)),
}
# The true lives, the fitted family, the units, and what is seen of them.
SETTINGS = [
    *(("Weibull", "weibull", n, "censored") for n in (20, 50, 300)),
    *(("Weibull", "weibull", 100, seen) for seen in ("covariates", "inspected", "late entry")),
    ("log-normal", "lognormal", 50, "censored"),
    *(("mixture", "weibull", n, "censored") for n in (20, 50, 100)),
    ("mixture", "weibull", 100, "inspected"),
    *(("log-normal", "weibull", n, "censored") for n in (50, 300)),
    ("Weibull", "exponential", 100, "censored"),
]


def study(rng: np.random.Generator, lives: Lives, n: int, seen: str) -> tuple[pd.DataFrame, dict[str, str]]:
    life, keys = lives(rng, n), {"time": "time", "event": "failed"}
    if seen == "inspected":
        looks = np.array([np.nan, *np.linspace(0.25, 1.5, 6), np.nan])
        after = np.searchsorted(looks[1:-1], life)
        return pd.DataFrame({"lower": looks[after], "upper": looks[after + 1]}), {
            "lower": "lower",
            "upper": "upper",
        }
    data, entry = pd.DataFrame(rng.normal(size=(n, 3)), columns=["a", "b", "c"]), np.zeros(n)
    if seen == "covariates":
        life, keys = life * np.exp(data.sum(axis=1).to_numpy() / 2), keys | {"formula": "a + b + c"}
    if seen == "late entry":
        entry, keys = rng.uniform(0, 0.5, n), keys | {"entry": "entry"}
    end = entry + rng.uniform(0, 3, n)
    return data.assign(time=np.minimum(life, end), failed=life < end, entry=entry)[life > entry], keys


def has_doubt(result: sobrevida.Result, code: str) -> bool:
    return any(
        doubt["code"] == code
        for note in result.record["findings"]
        for doubt in note["values"].get("doubts", [])
    )


def misfits(truth: str, family: str, n: int, seen: str, samples: int) -> float:
    rng = np.random.default_rng(1)
    studies = (study(rng, TRUTHS[truth], n, seen) for _ in range(samples))
    raised = [has_doubt(sobrevida.fit(data, model=family, **keys), "doubt-misfit") for data, keys in studies]
    return float(np.mean(raised))


def crossings(shapes: list[float], samples: int, n: int = 100) -> float:
    """Groups of `n` Weibull lives with one scale."""
    rng, group, raised = np.random.default_rng(1), np.repeat(np.arange(len(shapes)), n), []
    for _ in range(samples):
        life, end = rng.weibull(np.array(shapes)[group]), rng.uniform(0, 4, len(group))
        data = pd.DataFrame({"time": np.minimum(life, end), "failed": life < end, "group": group})
        result = sobrevida.fit(data, time="time", event="failed", model="kaplan_meier", group="group")
        raised.append(has_doubt(result, "curves-doubt-crossing"))
    return float(np.mean(raised))


if __name__ == "__main__":
    samples = int(sys.argv[1]) if len(sys.argv) > 1 else 300
    for setting in SETTINGS:
        print("|", *(f"{one} |" for one in setting), f"{misfits(*setting, samples):.1%} |", flush=True)
    for shapes in ([1.0, 1.0], [1.0] * 5, [1.0, 2.0]):
        print(f"| {shapes} | {crossings(shapes, samples):.1%} |", flush=True)
