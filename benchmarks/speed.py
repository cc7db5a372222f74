"""Times Cox and Weibull regression beside R's survival and lifelines: `make benchmark-fits`.

Each contender runs in a process of its own on the same data, already in memory, and reports its median time,
its peak memory and its first coefficient. sobrevida uses one thread, as in the workflow; peers may use all.
"""

import argparse
import json
import os
import resource
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

COVARIATES = 10
NAMES = [f"x{index}" for index in range(COVARIATES)]
MODELS = ("cox", "weibull")


def simulate(rows):
    """Time, event and the covariates. Times are whole days, so most are tied; about 30% are censored."""
    rng = np.random.default_rng(1)
    x = rng.normal(size=(rows, COVARIATES))
    life = 365 * np.exp(x @ np.linspace(0.3, -0.2, COVARIATES)) * rng.weibull(1.5, rows)
    limit = rng.exponential(1000, rows)
    return np.column_stack([np.ceil(np.minimum(life, limit)), life <= limit, x])


def sobrevida_fit(model, data):
    from pydantic import TypeAdapter

    from sobrevida.data.sample import Sample
    from sobrevida.fitting.mle import fit_mle
    from sobrevida.maths.observed import Observed
    from sobrevida.models.interface import model_of
    from sobrevida.study.registry import Analysis

    spec = TypeAdapter(Analysis).validate_python(
        {"dataset": "d", "model": model, "formula": " + ".join(NAMES)}
    )
    model_of(spec)  # imported outside the clock, as the peers are
    design = np.column_stack([np.ones(len(data)), data[:, 2:]])
    times, events = data[:, 0].copy(), data[:, 1] == 1

    def fit():
        sample = Sample(
            Observed.right_censored(times, events), design, ["Intercept", *NAMES], np.arange(len(data))
        )
        return fit_mle(spec, sample, checks=False).summary["x0"]["estimate"]

    return fit


def lifelines_fit(model, data):
    import lifelines
    import pandas as pd

    frame = pd.DataFrame(data, columns=["time", "event", *NAMES])
    if model == "cox":
        return lambda: lifelines.CoxPHFitter().fit(frame, "time", "event").params_["x0"]
    return lambda: lifelines.WeibullAFTFitter().fit(frame, "time", "event").params_["lambda_", "x0"]


def work(contender, model, path, repeats):
    data = np.fromfile(path).reshape(-1, COVARIATES + 2)
    fit, seconds = {"sobrevida": sobrevida_fit, "lifelines": lifelines_fit}[contender](model, data), []
    for _ in range(int(repeats)):
        start = time.perf_counter()
        coefficient = fit()
        seconds.append(time.perf_counter() - start)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    print(json.dumps([statistics.median(seconds), peak, coefficient]))


def measure(command, model, path, repeats, **environment):
    printed = subprocess.check_output(
        [*command, model, path, str(repeats)], env=os.environ | environment, text=True
    )
    return json.loads(printed.splitlines()[-1])


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=1_000_000)
    parser.add_argument("--lifelines", help="the Python of an environment that has lifelines")
    options = parser.parse_args()
    peers = {"lifelines": [options.lifelines, __file__, "work", "lifelines"]} if options.lifelines else {}
    if shutil.which("Rscript"):
        peers["R survival"] = ["Rscript", str(Path(__file__).with_suffix(".R"))]
    else:
        print("R was not found, so it is left out.")
    ours = [sys.executable, __file__, "work", "sobrevida"]

    with tempfile.TemporaryDirectory() as folder:
        large, small = f"{folder}/large", f"{folder}/small"
        simulate(options.rows).tofile(large)
        simulate(options.rows // 10).tofile(small)
        for model in MODELS:
            results = {"sobrevida": measure(ours, model, large, 7, OPENBLAS_NUM_THREADS="1")}
            tenth = measure(ours, model, small, 7, OPENBLAS_NUM_THREADS="1")[0]
            results |= {name: measure(command, model, large, 3) for name, command in peers.items()}
            own, _, expected = results["sobrevida"]
            print(
                f"\n{model}, {options.rows:,} rows; a tenth of them takes sobrevida {own / tenth:.1f} "
                "times less"
            )
            for name, (seconds, peak, coefficient) in results.items():
                memory = f"{peak:5.0f} MB" if peak else " " * 8
                print(f"  {name:11}{seconds:7.3f} s {seconds / own:6.1f}x {memory}   x0 = {coefficient:.6f}")
                if abs(coefficient / expected - 1) > 1e-3:
                    sys.exit(f"{name} and sobrevida disagree.")


if __name__ == "__main__":
    work(*sys.argv[2:]) if sys.argv[1:2] == ["work"] else main()
