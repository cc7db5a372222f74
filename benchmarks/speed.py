"""Times `sobrevida.fit` and `sobrevida run` on large data, beside their peers: `make benchmark-fits`.

Each fit has a process of its own and the same data frame, and is called with its defaults.
A fit to a few rows comes first, so that imports are outside the clock. Contenders take turns. Times are
medians, and memory is the highest peak of the whole process, data frame included.

`sobrevida run` is timed whole, from its start until it has made a report of a CSV file. Its memory is that of
its largest process. Its peer is R's `read.csv` and `coxph`, with R's start-up outside the clock.

The benchmark stops if a peer's coefficients or standard errors differ from sobrevida's.
"""

import argparse
import json
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

NAMES = [f"x{index}" for index in range(10)]
FORMULA = " + ".join(NAMES)
COLUMNS = ["time", "event", *NAMES]
# The last may be a label, whose terms each contender names in its own way.
COMPARED = NAMES[:-1]
# The widest gap between two contenders' estimates, in standard errors.
TOLERANCE = 0.01
# Each case's model, and whether its times are tied.
CASES = {
    "Cox, tied times": ("cox", True),
    "Cox, no ties": ("cox", False),
    "Weibull": ("weibull", True),
}
RUN_CASE = "From the CSV file to a Cox report"
STUDY = {
    "datasets": {"data": {"path": "data.csv", "time": "time", "event": "event"}},
    "analyses": {"cox": {"dataset": "data", "model": "cox", "formula": FORMULA}},
}


class Measurement(NamedTuple):
    seconds: float
    cpu_seconds: float
    # The coefficients of COMPARED, and then their standard errors.
    estimates: list[float]
    megabytes: float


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


def as_frame(values, labels):
    frame = pd.DataFrame(values, columns=COLUMNS).astype({"event": int})
    if labels:
        frame["x9"] = np.array(["north", "south", "west"])[np.digitize(frame["x9"], [-0.4, 0.4])]
    return frame


def summary_estimates(summary):
    return [*summary.loc[COMPARED, "estimate"], *summary.loc[COMPARED, "se"]]


def sobrevida_fit(model, frame):
    from sobrevida import fit

    return summary_estimates(fit(frame, time="time", event="event", model=model, formula=FORMULA).summary)


def lifelines_fit(model, frame):
    import lifelines

    fitter = lifelines.CoxPHFitter() if model == "cox" else lifelines.WeibullAFTFitter()
    has_labels = not pd.api.types.is_numeric_dtype(frame["x9"])
    fitter.fit(frame, "time", "event", formula=FORMULA if has_labels else None)
    names = COMPARED if model == "cox" else [("lambda_", name) for name in COMPARED]
    return [*fitter.params_[names], *fitter.standard_errors_[names]]


def rust_fit(model, frame):
    import survival

    regress, first = (survival.coxph, 0) if model == "cox" else (survival.survreg, 1)
    fit, places = regress(f"Surv(time, event) ~ {FORMULA}", frame), slice(first, first + len(COMPARED))
    return [*fit.coefficients[places], *np.sqrt(np.diag(survival.vcov(fit)))[places]]


FITS = {"sobrevida": sobrevida_fit, "lifelines": lifelines_fit, "Rust survival": rust_fit}


def work(contender, model, path, labels):
    """One contender's process. `measure_fit` reads its last line of output."""
    frame = as_frame(np.fromfile(path).reshape(-1, len(COLUMNS)), labels == "True")
    FITS[contender](model, frame.head(500))
    start, cpu_start = time.perf_counter(), time.process_time()
    estimates = FITS[contender](model, frame)
    print(json.dumps([time.perf_counter() - start, time.process_time() - cpu_start, estimates]))


def execute(command, folder, limit=None):
    """What it printed, and what it and its children used. None if it is stopped after `limit` seconds."""
    with tempfile.TemporaryFile("w+") as output:
        process = subprocess.Popen(command, cwd=folder, stdout=output, stderr=output)
        timer = threading.Timer(limit, process.kill)
        timer.daemon, start = True, time.perf_counter()
        timer.start()
        _, status, usage = os.wait4(process.pid, 0)
        timer.cancel()
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        if not process.returncode:
            return output.read(), usage
        if limit is None or time.perf_counter() - start < limit:
            sys.exit(f"{' '.join(command)} failed:\n{output.read()}")
    return None


def peak_megabytes(usage):
    return usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def measure_fit(command, model, path, labels, limit):
    if not (finished := execute([*command, model, str(path), str(labels)], path.parent, limit)):
        return None
    printed, usage = finished
    return Measurement(*json.loads(printed.splitlines()[-1]), peak_megabytes(usage))


def measure_run(folder):
    """With no earlier results."""
    (folder / "study.yaml").write_text(json.dumps(STUDY))
    for earlier in ("results", ".snakemake"):
        shutil.rmtree(folder / earlier, ignore_errors=True)
    start = time.perf_counter()
    _, usage = execute([sys.executable, "-m", "sobrevida", "run", "study.yaml"], folder)
    seconds = time.perf_counter() - start
    summary = pd.read_csv(folder / "results" / "study" / "cox" / "summary.csv", index_col="quantity")
    cpu_seconds = usage.ru_utime + usage.ru_stime
    return Measurement(seconds, cpu_seconds, summary_estimates(summary), peak_megabytes(usage))


def largest_gap(ours, theirs):
    """In our standard errors."""
    ours, theirs = np.reshape(ours.estimates, (2, -1)), np.reshape(theirs.estimates, (2, -1))
    return np.max(np.abs(theirs - ours) / ours[1])


def summarised(repeats):
    return repeats[0]._replace(
        seconds=statistics.median(one.seconds for one in repeats),
        cpu_seconds=statistics.median(one.cpu_seconds for one in repeats),
        megabytes=max(one.megabytes for one in repeats),
    )


def compare(case, measurers, repeats):
    """Each contender's measurement. One that was stopped in its first turn has None, and no other turn."""
    print(f"\n{case}", flush=True)
    taken = {name: [] for name in measurers}
    for turn in range(repeats):
        for name, measure in measurers.items():
            if turn and not taken[name]:
                continue
            if (found := measure()) is None:
                print(f"  {name:14} stopped at the limit", flush=True)
                continue
            taken[name].append(found)
            gap = largest_gap(taken["sobrevida"][0], found)
            times = f"{found.seconds:7.2f} s {found.cpu_seconds:7.2f} CPU s"
            print(f"  {name:14}{times} {found.megabytes:6.0f} MB   differs by {gap:.0e} SE", flush=True)
            if not gap < TOLERANCE:  # so that NaN fails too
                sys.exit(f"{name} and sobrevida disagree.")
    return {name: summarised(own) if own else None for name, own in taken.items()}


def print_table(results, names):
    lines = [["", *names, "Ratio to the fastest peer"], ["---"] * (len(names) + 2)]
    for case, found in results.items():
        cells = dict.fromkeys(found, "stopped")
        cells |= {name: f"{one.seconds:.2f} s, {one.megabytes:,.0f} MB" for name, one in found.items() if one}
        peers = [one.seconds for name, one in found.items() if one and name != "sobrevida"]
        ratio = f"{min(peers) / found['sobrevida'].seconds:.1f}x" if peers else ""
        lines.append([case, *(cells.get(name, "") for name in names), ratio])
    print("", *(f"| {' | '.join(line)} |" for line in lines), sep="\n")


def contenders(peers_python):
    """The command that starts each contender, with sobrevida first."""
    script = Path(__file__).absolute()
    commands = {"sobrevida": [sys.executable, str(script), "work", "sobrevida"]}
    if peers_python:
        for name in ("lifelines", "Rust survival"):
            commands[name] = [str(peers_python.absolute()), str(script), "work", name]
    if shutil.which("Rscript"):
        commands["R survival"] = ["Rscript", str(script.with_suffix(".R"))]
    else:
        print("R was not found, so it is left out.")
    return commands


def parse_options():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--rows", type=int, default=1_000_000)
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--peers", type=Path, help="the Python of an environment with lifelines and survival")
    parser.add_argument("--labels", action="store_true", help="make one covariate a text with three levels")
    parser.add_argument("--digits", type=int, default=6, help="significant digits in the CSV file")
    parser.add_argument("--limit", type=float, default=60, help="seconds after which a peer's fit is stopped")
    return parser.parse_args()


def main():
    options = parse_options()
    commands, labels, results = contenders(options.peers), options.labels, {}
    print(f"{options.rows:,} rows and {len(NAMES)} covariates")

    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "data"
        for case, (model, tied) in CASES.items():
            simulate(options.rows, tied).tofile(path)
            limits = dict.fromkeys(commands, options.limit) | {"sobrevida": None}
            measurers = {
                name: partial(measure_fit, command, model, path, labels, limits[name])
                for name, command in commands.items()
            }
            results[case] = compare(case, measurers, options.repeats)

        path = Path(folder) / "data.csv"
        frame = as_frame(simulate(options.rows, tied=True), labels)
        frame.to_csv(path, index=False, float_format=f"%.{options.digits}g")
        measurers = {"sobrevida": partial(measure_run, Path(folder))}
        if command := commands.get("R survival"):
            measurers["R survival"] = partial(measure_fit, command, "cox", path, labels, None)
        results[RUN_CASE] = compare(RUN_CASE, measurers, options.repeats)
    print_table(results, list(commands))


if __name__ == "__main__":
    if sys.argv[1:2] == ["work"]:
        work(*sys.argv[2:])
    else:
        main()
