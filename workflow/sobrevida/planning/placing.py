"""Writes the orders where the jobs will read them, in such a way that Snakemake runs those that are due."""

import os
import uuid
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from sobrevida.files import read_json, write_json
from sobrevida.jobs.receipts import finished, given_to, made_so_far, name_within, receipt_of, written_files
from sobrevida.jobs.users_files import TIME_STAMP
from sobrevida.layout import Key
from sobrevida.planning.freshness import Freshness, State
from sobrevida.planning.graph import Job

# Some file systems keep times no finer than this.
TICK_SECONDS = 2


def _is_placed(job: Job, path: Path) -> bool:
    try:
        stored = read_json(path)
    except (OSError, ValueError):
        return False
    wanted = job.order.to_json()
    return all(stored.get(key) == wanted[key] for key in ("digest", "paths"))


def _backdate(paths: Iterable[Path], before: float) -> None:
    """A copy from a machine whose clock is ahead may be dated in the future."""
    for path in paths:
        dated = path / TIME_STAMP if (path / TIME_STAMP).exists() else path
        with suppress(FileNotFoundError):
            if dated.stat().st_mtime >= before:
                os.utime(dated, (before - TICK_SECONDS,) * 2)


def place_orders(jobs: Mapping[Key, Job], freshness: Freshness) -> None:
    # Snakemake runs a job if an input is newer than its outputs, and is not as it remembers it.
    run = {"run": uuid.uuid4().hex}
    for key, job in jobs.items():
        path, is_due = job.order.results.order(*key), freshness.states[key] is State.DUE
        inputs = [file for other in job.before for file in jobs[other].links.outputs]
        if is_due or not _is_placed(job, path):
            # A cluster's job reads the Snakefile again, and has these from its order.
            listed = {"inputs": [name_within(job.order.results, file) for file in inputs]}
            write_json(path, job.to_json() | listed | run)
        if is_due:
            _backdate([*job.links.outputs, *inputs], before=path.stat().st_mtime)


def accept_as_it_is(job: Job) -> None:
    """For `--touch`, by which a user says that a result is up to date."""
    order = job.order
    if all(path.exists() for path in order.files):
        earlier = receipt_of(order.results, order.key)
        listed = [order.results.root / name for name in earlier.files] if earlier and earlier.order else None
        files = [one for one in written_files(order) if one in order.files or listed is None or one in listed]
        finished(order, files, given_to(order, made_so_far(order))).save(order.results)
