"""The inputs of each rule, given in such a way that Snakemake runs just the jobs that the plan finds due.

A due job's order is newer than its outputs, and a current job's inputs are all `ancient`. So Snakemake
agrees, whatever the files' times and its own records say.
"""

import os
import tempfile
import time
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path
from typing import Any

from snakemake.io import ancient, local

from sobrevida.files import write_json
from sobrevida.layout import Key
from sobrevida.planning.freshness import State
from sobrevida.planning.graph import TOOLS, Job
from sobrevida.planning.invocation import Invocation
from sobrevida.planning.plan import Plan

# They are run only when something needs them, or when they are asked for by name.
_NOT_TARGETS = (*TOOLS, "simulate", "calibrate", "judge_calibration")
_LAST_DATE = 2**31 - 1


def as_input(path: Path, is_ancient: bool = False) -> Any:
    """`local` keeps a module's `prefix` from being added to a path that is whole already."""
    return ancient(local(str(path))) if is_ancient else local(str(path))


def _source_inputs(paths: Iterable[Path]) -> list[Any]:
    """Within the working folder they are relative, and so the same after a move."""
    inputs = []
    for path in map(Path.absolute, paths):
        shown = path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path
        # Snakemake takes brackets for wildcards, and fails a job that has an input dated in the future.
        if not set("{}<>") & set(str(shown)) and path.stat().st_mtime <= time.time():
            inputs.append(as_input(shown, is_ancient=True))
    return inputs


class RuleInputs:
    def __init__(self, plan: Plan, invocation: Invocation) -> None:
        self._plan, self._invocation, self._states = plan, invocation, plan.freshness.states

    @cached_property
    def _scratch(self) -> tempfile.TemporaryDirectory[str]:
        return tempfile.TemporaryDirectory(prefix="sobrevida-")

    def _order(self, job: Job) -> Any:
        path, is_due = self._plan.results.order(*job.key), self._states[job.key] is State.DUE
        if not self._invocation.is_running and (is_due or not path.exists()):
            # It stands for the order that a run would write.
            path = Path(self._scratch.name, *job.key, path.name)
            write_json(path, job.to_json())
            os.utime(path, (_LAST_DATE, _LAST_DATE))
        return as_input(path, is_ancient=not is_due)

    def _must_exist(self, key: Key, for_a_job_that_may_run: bool) -> bool:
        """Whether the job's outputs are named only if they are there, lest Snakemake act on their absence."""
        if self._invocation.is_reporting:
            return True
        if self._states[key] is State.RETURNING:  # only a run brings them back
            return not self._invocation.is_running
        # Snakemake would rerun a current job for an input that is made anew, even an ancient one.
        return self._states[key] is State.DUE and not for_a_job_that_may_run

    def _outputs(self, keys: Iterable[Key], for_a_job_that_may_run: bool) -> list[Path]:
        paths = []
        for key in keys:
            outputs = self._plan.jobs[key].links.outputs
            if not self._must_exist(key, for_a_job_that_may_run) or all(path.exists() for path in outputs):
                paths += outputs
        return paths

    @cached_property
    def _hidden_causes(self) -> dict[Key, list[Key]]:
        """For each job, the due ones that it follows only by way of current ones, as it may a compilation.

        Snakemake never examines a job that follows one that will run, and the current ones do not pass the
        need on. So a due job names such a cause as an input of its own.
        """
        causes: dict[Key, list[Key]] = {}
        for key, job in self._plan.jobs.items():
            due = [other for other in job.before if self._states[other] is State.DUE]
            found = due or [cause for other in job.before for cause in causes[other]]
            causes[key] = [] if due and self._states[key] is State.DUE else sorted(set(found))
        return causes

    def of_job(self, key: Key) -> dict[str, Any]:
        if key not in self._plan.jobs:  # a missing input turns Snakemake to another rule, if there is one
            return {"order": as_input(self._plan.results.order(*key).with_name("not in the study"))}
        job, may_run = self._plan.jobs[key], self._plan.freshness.may_run(key)
        is_due = self._states[key] is State.DUE
        after = job.links.after | ({"first": self._hidden_causes[key]} if is_due else {})
        inputs: dict[str, Any] = {"order": self._order(job)}
        for groups, is_ancient in ((job.links.needs, not may_run), (after, not is_due)):
            for name, keys in groups.items():
                inputs[name] = [as_input(path, is_ancient) for path in self._outputs(keys, may_run)]
        for name, paths in job.links.sources.items():
            inputs[name] = _source_inputs(paths)
        for name, path in job.links.reads.items():
            listed = inputs.setdefault(name.partition("/")[0], [])
            listed += [as_input(path)] if name in job.order.awaited else _source_inputs([path])
        return inputs

    def of_whole_run(self) -> list[Any]:
        """Snakemake remakes a deleted file only if a target names it."""
        keys = [key for key in self._plan.jobs if key[0] not in _NOT_TARGETS]
        return [as_input(path) for path in self._outputs(keys, for_a_job_that_may_run=True)]
