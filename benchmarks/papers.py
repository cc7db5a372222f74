"""Times whole runs of the five papers, in a scratch folder with a cache of its own."""

import argparse
import json
import os
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

SNAKEFILE = Path(__file__).parents[1] / "Snakefile"
SNAKEMAKE = [sys.executable, "-m", "snakemake"]


def timed(command, folder):
    """Seconds on the clock, and on the CPU for the command and all that it starts."""
    before, start = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter()
    environment = os.environ | {"SOBREVIDA_CACHE": str(folder / "cache")}
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True, check=False)
    if done.returncode:
        sys.exit(done.stderr[-4000:])
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.perf_counter() - start, sum(after[:2]) - sum(before[:2])


def workflow(engine, results, cores):
    settings = [f"engine={engine}", f"results={results}"]
    return [*SNAKEMAKE, "--snakefile", str(SNAKEFILE), "--cores", cores, "--config", *settings]


def report(label, seconds, cpu, results):
    orders = results / "_orders"
    jobs = {
        path.parent.relative_to(orders): json.loads(path.read_text()) for path in orders.rglob("usage.json")
    }
    stages = Counter()
    for job, usage in jobs.items():
        stages[job.parts[0]] += usage["cpu_seconds"]
    largest = max(jobs, key=lambda job: jobs[job]["peak_mb"])
    eudes = sum(
        usage["cpu_seconds"] for job, usage in jobs.items() if job.parts[:2] == ("simulate", "eudes2014")
    )
    print(f"\n{label}: {seconds:.0f} s on the clock, {cpu:.0f} on the CPU, {len(jobs)} jobs")
    print(f"  outside the jobs (Snakemake, start-up and imports): {1 - stages.total() / cpu:.0%} of the CPU")
    print("  CPU seconds: " + ", ".join(f"{stage} {used:.0f}" for stage, used in stages.most_common(6)))
    print(f"  Eudes's simulations: {eudes:.0f} CPU seconds")
    print(f"  most memory: {jobs[largest]['peak_mb']:.0f} MB, in {largest}", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cores", default="2")
    parser.add_argument("--keep", type=Path, help="an empty folder to work in, which is then kept")
    options = parser.parse_args()
    runs = {
        "cold": ("cmdstan", "CmdStan, from an empty cache"),
        "warm": ("cmdstan", "CmdStan, already compiled"),
        "stanli": ("stanli", "stanli"),
    }
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.keep or Path(scratch)
        for name, (engine, label) in runs.items():
            report(label, *timed(workflow(engine, name, options.cores), folder), folder / name)

        idle, version = (
            statistics.median(timed(command, folder)[0] for _ in range(5))
            for command in (workflow("stanli", "stanli", options.cores), [*SNAKEMAKE, "--version"])
        )
        print(f"\nNothing to do: {idle:.2f} s, {idle / version:.1f} times 'snakemake --version'")
        tables = [path.relative_to(folder / "cold") for path in (folder / "cold").rglob("*.csv")]
        differ = [
            str(table)
            for table in tables
            if (folder / "cold" / table).read_bytes() != (folder / "warm" / table).read_bytes()
        ]
        print(f"{len(tables) - len(differ)} of {len(tables)} CSV files are the same in both CmdStan runs")
        if differ:
            sys.exit(f"These differ: {', '.join(differ)}")


if __name__ == "__main__":
    main()
