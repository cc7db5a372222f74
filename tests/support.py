"""What several test files share."""

import os
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
import yaml
from pydantic import TypeAdapter

from sobrevida.data.sample import Sample
from sobrevida.engines.opening import ProgramRecord, open_program
from sobrevida.engines.provision import Source, provide
from sobrevida.fitting.sampling import Sampling
from sobrevida.maths.families import FAMILIES
from sobrevida.maths.observed import Observed
from sobrevida.study.registry import Analysis
from sobrevida.study.sampler import Sampler
from sobrevida.study.settings import load_settings

ROOT = Path(__file__).resolve().parents[1]
REFERENCE = ROOT / "tests" / "reference"
PUMPS = """hours,status,load,site
120,1,3.1,north
340,1,2.2,south
95,1,3.9,north
800,0,1.1,south
410,1,2.0,north
66,1,4.2,south
530,1,1.9,south
800,0,1.4,north
205,1,2.6,north
150,0,3.3,south
290,1,3.0,south
615,1,1.6,north
"""


def analysis(**keys):
    return TypeAdapter(Analysis).validate_python({"dataset": "d"} | keys)


def make_sample(time, event=None, upper=None, entry=None, count=None, **covariates):
    """With `upper`, `time` is the lower bound."""
    n = len(time)
    observed = Observed.right_censored(
        np.asarray(time, float), np.ones(n, bool) if event is None else np.asarray(event, bool)
    )
    given = {"upper": upper, "entry": entry, "count": count}
    return Sample(
        replace(
            observed, **{key: np.asarray(value, float) for key, value in given.items() if value is not None}
        ),
        design=np.column_stack([np.ones(n), *covariates.values()]).astype(float),
        terms=["Intercept", *covariates],
        units=np.arange(1, n + 1),
        term_columns={name: [index] for index, name in enumerate(["1", *covariates])},
    )


def simulate_every_kind(seed, family="weibull", n=80, shape=1.6):
    """Exact and right-, left- and interval-censored rows, some of them late entrants, with counts."""
    rng = np.random.default_rng(seed)
    x = rng.normal(1, 1, n)
    s = [np.log(shape)] * len(FAMILIES[family].parameters)

    def life_beyond(log_survival):
        return np.exp(2 + 0.5 * x + FAMILIES[family].quantile(log_survival, *s))

    late = np.arange(n) % 5 == 0
    survived = np.where(late, -rng.uniform(0.01, 0.3, n), 0)
    life = life_beyond(survived - rng.exponential(size=n))
    entry = np.where(late, life_beyond(survived - 1e-12), -np.inf)
    first = np.maximum(entry, 0) + life_beyond(-rng.uniform(0.1, 0.8, n))
    second = first * rng.uniform(1.5, 3, n)
    inspected = np.arange(n) % 2 == 0
    lower = np.where(life > second, second, np.where(inspected, np.where(life > first, first, entry), life))
    upper = np.where(life > second, np.inf, np.where(inspected, np.where(life > first, second, first), life))
    return {"time": lower, "upper": upper, "entry": entry, "count": rng.integers(1, 4, n), "x": x}


def simulate(seed, n=60, shape=1.6):
    """Weibull lifetimes with two covariates, about a third of them censored."""
    rng = np.random.default_rng(seed)
    x, arm = rng.normal(5, 2, n), rng.integers(0, 2, n)
    life = np.exp(2 + 0.3 * x - 0.6 * arm) * rng.weibull(shape, n)
    limit = rng.exponential(60, n)
    return {"time": np.minimum(life, limit), "event": life <= limit, "x": x, "arm": arm}


def program(name, engine="stanli"):
    installation = None
    if engine == "cmdstan":
        settings = load_settings({"studies": "unused", "seed": 1})
        source = Source(cache=settings.cache, cmdstan=settings.cmdstan, github=settings.github)
        installation = provide(source, threads=os.cpu_count())
    return open_program(ProgramRecord(name=name, installation=installation))


def sampling(spec, engine="stanli", seed=1, **sampler):
    return Sampling(program(spec.program, engine), Sampler(**sampler), seed)


def write_study(folder, analyses=None, data=PUMPS, dataset=None, name="pumps", **sections):
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "pumps.csv").write_text(data, encoding="utf-8")
    study = {
        "datasets": {"d": {"path": "pumps.csv", "time": "hours", "event": "status"} | (dataset or {})},
        "analyses": {
            key: {"dataset": "d"} | keys for key, keys in (analyses or {"w": {"model": "weibull"}}).items()
        },
    }
    path = folder / f"{name}.yaml"
    path.write_text(yaml.safe_dump(study | sections, sort_keys=False, allow_unicode=True), encoding="utf-8")
    return path


def run(folder, *arguments, module="sobrevida", succeeds=True, **environment):
    """Run a command of the product in `folder`, and return all that it printed."""
    done = subprocess.run(
        [sys.executable, "-P", "-m", module, *map(str, arguments)],
        cwd=folder,
        env=os.environ | environment,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    )
    assert (done.returncode == 0) == succeeds, done.stdout[-4000:]
    return done.stdout
