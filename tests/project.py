"""A user's project, for the tests that run the workflow and then look at its files."""

import os
import re
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

from support import ROOT, run, write_study

WEIBULL = {"model": "weibull"}
BAYES = {"model": "weibull", "method": "bayes"}
STANLI = ("run", "pumps.yaml", "--engine", "stanli")
NOTHING = "Nothing to be done"
# They say how a run went, and are no part of what it found.
BOOKKEEPING = {"_logs", "_orders", "_engine", "_removed", "_study.json"}


def fitted(printed):
    return set(re.findall(r"(?:Fitting|Sampling|Calculating) \w+/(\w+)", printed))


def snapshot(folder):
    """Every file's content and time, and every folder."""
    return {
        path.relative_to(folder).as_posix(): path.is_file() and (path.read_bytes(), path.stat().st_mtime_ns)
        for path in folder.rglob("*")
        if ".snakemake" not in path.parts
    }


def contents(results):
    """The results as a reader finds them."""
    return {
        name: state and state[0]
        for name, state in snapshot(results).items()
        if not BOOKKEEPING & set(Path(name).parts)
    }


def copy_with_new_times(source, target):
    """As `scp -r` does, and in the worst order: each result is older than what it was made from."""
    shutil.copytree(source, target, dirs_exist_ok=True)
    files = sorted((path for path in source.rglob("*") if path.is_file()), key=os.path.getmtime)
    for age, path in enumerate(files):
        os.utime(target / path.relative_to(source), (time.time() - age,) * 2)


def start(folder, *arguments, preexec_fn=None, **environment):
    return subprocess.Popen(
        [sys.executable, "-P", "-m", "sobrevida", *arguments],
        cwd=folder,
        env=os.environ | environment,
        preexec_fn=preexec_fn,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        start_new_session=True,
    )


def wait_for(process, folder, pattern):
    while not any(folder.glob(pattern)):
        assert process.poll() is None, process.stdout.read()[-3000:]
        time.sleep(0.01)


def kill_at(folder, pattern, *arguments, **environment):
    with start(folder, *arguments, **environment) as process:
        wait_for(process, folder, pattern)
        os.killpg(process.pid, signal.SIGKILL)


class Project:
    """A folder with pumps.yaml, its data, and their results."""

    def __init__(self, folder):
        self.folder, self.results, self.study = folder, folder / "results", folder / "results" / "pumps"

    @classmethod
    def finished(cls, folder, analyses, **sections):
        project = cls(folder)
        project.write(analyses, **sections)
        project.run()
        return project

    def write(self, analyses, **sections):
        """With few figures, which take most of a run's time."""
        write_study(self.folder, analyses, **{"standalone_figures": False} | sections)

    def run(self, *passed_on, **options):
        """With the log, which names every job."""
        return run(self.folder, *STANLI, "--verbose", *(("--", *passed_on) if passed_on else ()), **options)

    def snakemake(self, *arguments, engine="stanli", **options):
        """The other way in, as `make` takes it."""
        settings = ("--config", "studies=[pumps.yaml]", f"engine={engine}")
        command = (*arguments, "--snakefile", ROOT / "Snakefile", "--cores", 2, *settings)
        return run(self.folder, *command, module="snakemake", **options)

    def copy_to(self, folder):
        shutil.copytree(self.folder, folder)
        return Project(folder)

    def set_aside(self, name):
        return sorted(self.results.glob(f"_removed/*/{name}"))
