"""Times `sobrevida.fit` and `sobrevida run` on large data, beside their peers: `make benchmark-fits`.

Each contender runs in a process of its own on the same data, already in a data frame, and is called as its
manual says, with its defaults. It reports its median elapsed and CPU times, its peak memory and its first
coefficient. Imports are outside the clock.

`sobrevida run` is timed whole, from its start until it has made a report of a CSV file. Its memory is that of
its largest process. Its peer is R's `read.csv` and `coxph`, with R's start-up outside the clock.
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
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

NAMES = [f"x{index}" for index in range(10)]
FORMULA = " + ".join(NAMES)
# Each case's model, and whether its times are tied.
CASES = {
    "Cox, tied times": ("cox", True),
    "Cox, no ties": ("cox", False),
    "Weibull": ("weibull", True),
}
RUN_CASE = "From the CSV file to a Cox report"
COLUMNS = ["time", "event", *NAMES]
STUDY = {
    "datasets": {"data": {"path": "data.csv", "time": "time", "event": "event"}},
    "analyses": {"cox": {"dataset": "data", "model": "cox", "formula": FORMULA}},
}


def simulate(rows, tied):
    """Time, event and the covariates; about 30% are censored. Tied times are whole days."""
    rng = np.random.default_rng(1)
    x = rng.normal(size=(rows, len(NAMES)))
    life = 365 * np.exp(x @ np.linspace(0.3, -0.2, len(NAMES))) * rng.weibull(1.5, rows)
    limit = rng.exponential(1000, rows)
    times = np.minimum(life, limit)
    if tied:
        times = np.ceil(times)
    return np.column_stack([times, life <= limit, x])


def as_frame(values):
    return pd.DataFrame(values, columns=COLUMNS).astype({"event": int})


def peak_megabytes(usage):
    return usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def sobrevida_fit(model, frame):
    from sobrevida import fit

    keys = {"time": "time", "event": "event", "model": model, "formula": FORMULA}
    return lambda: fit(frame, **keys).summary.loc["x0", "estimate"]


def lifelines_fit(model, frame):
    import lifelines

    if model == "cox":
        return lambda: lifelines.CoxPHFitter().fit(frame, "time", "event").params_["x0"]
    return lambda: lifelines.WeibullAFTFitter().fit(frame, "time", "event").params_["lambda_", "x0"]


def rust_fit(model, frame):
    import survival

    formula = f"Surv(time, event) ~ {FORMULA}"
    if model == "cox":
        return lambda: survival.coxph(formula, frame).coefficients[0]
    return lambda: survival.survreg(formula, frame).coefficients[1]


FITS = {"sobrevida": sobrevida_fit, "lifelines": lifelines_fit, "Rust survival": rust_fit}


def work(contender, model, path, repeats):
    """One contender's process. Its last line of output is read by `measure`."""
    frame = as_frame(np.fromfile(path).reshape(-1, len(COLUMNS)))
    fit = FITS[contender](model, frame)
    elapsed, cpu = [], []
    for _ in range(int(repeats)):
        start, cpu_start = time.perf_counter(), time.process_time()
        coefficient = fit()
        elapsed.append(time.perf_counter() - start)
        cpu.append(time.process_time() - cpu_start)
    peak = peak_megabytes(resource.getrusage(resource.RUSAGE_SELF))
    print(json.dumps([statistics.median(elapsed), statistics.median(cpu), peak, coefficient]))


def measure(command, model, path, repeats):
    printed = subprocess.check_output([*command, model, path, str(repeats)], text=True)
    return json.loads(printed.splitlines()[-1])


def measure_run(folder, repeats):
    """As `measure` does, each time with no earlier results."""
    (folder / "study.yaml").write_text(json.dumps(STUDY))
    elapsed, cpu, peaks = [], [], []
    for repeat in range(repeats):
        results = folder / f"results_{repeat}"
        command = [sys.executable, "-m", "sobrevida", "run", "study.yaml", "--results", results.name]
        with (folder / "run.log").open("w") as log:
            start = time.perf_counter()
            process = subprocess.Popen(command, cwd=folder, stdout=log, stderr=log)
            # This usage takes in the run's jobs too.
            _, status, usage = os.wait4(process.pid, 0)
            elapsed.append(time.perf_counter() - start)
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            sys.exit((folder / "run.log").read_text())
        cpu.append(usage.ru_utime + usage.ru_stime)
        peaks.append(peak_megabytes(usage))
    summary = pd.read_csv(results / "study" / "cox" / "summary.csv", index_col="quantity")
    return statistics.median(elapsed), statistics.median(cpu), max(peaks), summary.loc["x0", "estimate"]


def compare(title, measurements):
    """Takes each contender's measurement, with sobrevida's first, and prints it."""
    print(f"\n{title}")
    times, coefficients = {}, {}
    for name, measurement in measurements.items():
        times[name], cpu, peak, coefficients[name] = measurement()
        line = f"  {name:14}{times[name]:7.2f} s {cpu:7.2f} CPU s   x0 = {coefficients[name]:.6f}"
        if peak:
            line += f" {peak:6.0f} MB"
        print(line, flush=True)
        if not np.isclose(coefficients[name], coefficients["sobrevida"], rtol=1e-3, atol=0):
            sys.exit(f"{name} and sobrevida disagree.")
    ours = times.pop("sobrevida")
    if times:
        fastest = min(times, key=times.get)
        print(f"  sobrevida is {times[fastest] / ours:.2f} times as fast as the fastest peer, {fastest}.")


def contenders(peers_python):
    """The command that starts each contender, with sobrevida first."""
    commands = {"sobrevida": [sys.executable, __file__, "work", "sobrevida"]}
    if peers_python:
        for name in ("lifelines", "Rust survival"):
            commands[name] = [peers_python, __file__, "work", name]
    if shutil.which("Rscript"):
        commands["R survival"] = ["Rscript", str(Path(__file__).with_suffix(".R"))]
    else:
        print("R was not found, so it is left out.")
    return commands


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=1_000_000)
    parser.add_argument("--repeats", type=int, default=1)
    parser.add_argument("--peers", help="the Python of an environment that has lifelines and survival")
    options = parser.parse_args()
    commands = contenders(options.peers)

    with tempfile.TemporaryDirectory() as folder:
        path = f"{folder}/data"
        for case, (model, tied) in CASES.items():
            simulate(options.rows, tied).tofile(path)
            compare(
                f"{case}, {options.rows:,} rows",
                {
                    name: partial(measure, command, model, path, options.repeats)
                    for name, command in commands.items()
                },
            )

        # With the 15 digits that R and spreadsheets write.
        path = f"{folder}/data.csv"
        as_frame(simulate(options.rows, tied=True)).to_csv(path, index=False, float_format="%.15g")
        measurements = {"sobrevida": partial(measure_run, Path(folder), options.repeats)}
        if command := commands.get("R survival"):
            measurements["R survival"] = partial(measure, command, "cox", path, options.repeats)
        compare(f"{RUN_CASE}, {options.rows:,} rows", measurements)


if __name__ == "__main__":
    if sys.argv[1:2] == ["work"]:
        work(*sys.argv[2:])
    else:
        main()
