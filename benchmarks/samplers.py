"""Effective draws per second on both engines, beside JAGS; and how a Bayesian fit's cost grows with its rows.

Every contender runs four chains in turn on one core, and its time includes warm-up and reading the draws. The
figure is the smallest bulk ESS of the model's shared parameters, from one estimator, over that time.
"""

import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd
from speed import NAMES, as_frame, simulate

from sobrevida.data.frames import frame_cells
from sobrevida.data.lifetimes import lifetimes_of, read_lifetimes
from sobrevida.engines.opening import provide_program
from sobrevida.layout import PAPERS
from sobrevida.maths.chains import summarise
from sobrevida.models.interface import model_of
from sobrevida.models.registry import Analysis
from sobrevida.quantities import keyed_by_name
from sobrevida.study.dataset import Dataset
from sobrevida.study.loading import load_study, validated
from sobrevida.study.sampler import Sampler
from sobrevida.study.settings import load_settings

ENGINES = ("cmdstan", "stanli")
SEEDS = (1, 2, 3)
CHAINS, WARMUP, DRAWS = 4, 1000, 5000
GROWTH_ROWS = (10_000, 100_000)
# The study and analysis, and a start for each parameter. JAGS calls these p1, p2, ... in this order.
CASES = {
    "hiv": (
        "ueda2005",
        "hiv_exponential_gamma",
        {"Intercept": 2, "center(age)": 0, "drug": 0, "sigma2": None},
    ),
    "cables": (
        "barriga2009",
        "cables",
        {"shape[1]": 1, "shape[2]": 1, "rate[1]": 0.1, "rate[2]": 1, "tau": 0},
    ),
    "rats": ("eudes2014", "rats_bayes", {"inner": 40, "outer": 4, "rate": 5}),
}


def jags_data(case, frame):
    zero = np.zeros(len(frame))
    if case == "cables":
        return {"zero": zero, "t1": frame.t1_minutes / 60, "t2": frame.t2_minutes / 60}
    if case == "rats":
        return {"zero": zero, "t": frame.time_days / 365, "event": frame.event}
    lives = {"censored": 1 - frame.event, "life": frame.time.where(frame.event == 1), "limit": frame.time}
    return lives | {"age": frame.age - frame.age.mean(), "drug": frame.drug}


def r_dump(values):
    lines = (
        f'"{name}" <- c({", ".join(map(str, np.atleast_1d(value)))})\n' for name, value in values.items()
    )
    return "".join(lines).replace("nan", "NA")


def run_jags(case, frame, starts, seed):
    nodes = {f"p{number}": name for number, name in enumerate(starts, start=1)}
    inits = {node: starts[name] for node, name in nodes.items() if starts[name] is not None}
    if case == "hiv":
        inits |= {"life": (frame.time + 1).where(frame.event == 0), "precision": 100}
    script = [
        f'model in "{Path(__file__).parent}/jags/{case}.bug"',
        "data in values",
        f"compile, nchains({CHAINS})",
    ]
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        (folder / "values").write_text(r_dump(jags_data(case, frame)))
        for chain in range(1, CHAINS + 1):
            generator = f'".RNG.name" <- "base::Mersenne-Twister"\n".RNG.seed" <- {seed * 10 + chain}\n'
            (folder / f"inits{chain}").write_text(r_dump(inits) + generator)
            script.append(f"parameters in inits{chain}, chain({chain})")
        script += ["initialize", f"adapt {WARMUP}", *(f"monitor {node}" for node in nodes)]
        (folder / "script").write_text("\n".join([*script, f"update {DRAWS}", "coda *", "exit\n"]))
        start = time.perf_counter()
        subprocess.run(["jags", "script"], cwd=folder, check=True, capture_output=True)
        chains = np.array([np.loadtxt(path)[:, 1] for path in sorted(folder.glob("CODAchain*.txt"))])
        seconds = time.perf_counter() - start
        index = [line.split() for line in (folder / "CODAindex.txt").read_text().splitlines()]
    return seconds, {nodes[node]: chains[:, int(first) - 1 : int(last)] for node, first, last in index}


def run_ours(analysis, table, engine, sampler, seed, chains=CHAINS):
    settings = load_settings({"studies": "none", "seed": seed, "engine": engine})
    program = provide_program(analysis.program, settings, 2)
    model, rng = model_of(analysis), np.random.default_rng(seed)
    sample = model.prepare(analysis, table)
    posterior = model.posterior(analysis, sample)
    inits = [posterior.initial_values(sample, rng) for _ in range(chains)]
    data, start = posterior.stan_data(sample), time.perf_counter()
    run = program.sample(data, inits, sampler, seed, 1)
    seconds, draws = time.perf_counter() - start, posterior.parameters(run.variables)
    return seconds, keyed_by_name(draws | posterior.derived(draws))


def beside_jags(case):
    paper, name, starts = CASES[case]
    study = load_study(PAPERS / f"{paper}.yaml").study
    analysis = study.analyses[name]
    dataset = study.datasets[analysis.dataset]
    table = read_lifetimes(dataset, PAPERS / dataset.path)
    sampler = Sampler(warmup=WARMUP, draws=DRAWS, adapt_delta=study.sampler.adapt_delta)
    runs = {
        engine: [run_ours(analysis, table, engine, sampler, seed) for seed in SEEDS] for engine in ENGINES
    }
    if shutil.which("jags"):
        runs["JAGS"] = [run_jags(case, pd.read_csv(PAPERS / dataset.path), starts, seed) for seed in SEEDS]
    rates, first = {}, {key: summarise(runs[ENGINES[0]][0][1][key]) for key in starts}
    for contender, repeats in runs.items():
        each = []
        for seconds, draws in repeats:
            found = {key: summarise(draws[key]) for key in starts}
            each.append(min(one["ess_bulk"] for one in found.values()) / seconds)
            for key, one in found.items():
                if abs(one["mean"] - first[key]["mean"]) > 5 * np.hypot(one["mcse"], first[key]["mcse"]):
                    sys.exit(f"{contender} and {ENGINES[0]} disagree about {key}, for {case}.")
        rates[contender] = statistics.median(each)
    print(f"\n{name}: smallest ESS per second")
    for contender, rate in rates.items():
        print(f"  {contender:8}{rate:8.0f}" + (f"{rate / rates['JAGS']:8.1f}x" if "JAGS" in rates else ""))


def growth():
    keys = {"dataset": "d", "model": "weibull", "method": "bayes", "formula": " + ".join(NAMES[:3])}
    analysis, dataset = validated(Analysis, keys), Dataset(path="simulated", time="time", event="event")
    print("\nBayesian Weibull regression with 3 covariates: seconds for one chain of 250 + 250 iterations")
    for engine in ENGINES:
        seconds = []
        for rows in GROWTH_ROWS:
            frame = as_frame(simulate(rows, tied=False), labels=False)
            table = lifetimes_of(dataset, "simulated", frame_cells(frame, "simulated", []))
            seconds.append(run_ours(analysis, table, engine, Sampler(warmup=250, draws=250), 1, chains=1)[0])
        times = (f"{taken:6.1f} at {rows:,} rows" for taken, rows in zip(seconds, GROWTH_ROWS, strict=True))
        print(f"  {engine:8}{','.join(times)}: {seconds[1] / seconds[0]:.1f}x", flush=True)


if __name__ == "__main__":
    if not shutil.which("jags"):
        print("JAGS was not found, so it is left out.")
    for case in CASES:
        beside_jags(case)
    growth()
