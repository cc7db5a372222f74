"""What the rules ask about a run, answered from its plan in Snakemake's terms.

The plan decides what is due. A due job's order is newer than its outputs, and a current job's inputs are all
`ancient`, so Snakemake agrees whatever the files' times and its own records say.
"""

import gc
import os
import re
import sys
import tempfile
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import cached_property
from pathlib import Path
from typing import Any

import pyarrow
from snakemake.io import ancient, local

from sobrevida.errors import SobrevidaError
from sobrevida.files import write_json
from sobrevida.jobs.launcher import start_launcher
from sobrevida.layout import Key
from sobrevida.notes import Note
from sobrevida.planning.freshness import State
from sobrevida.planning.graph import TOOLS, Job
from sobrevida.planning.locating import find_studies
from sobrevida.planning.placing import accept_as_it_is
from sobrevida.planning.plan import Plan
from sobrevida.study.settings import Settings
from sobrevida.wording.catalogue import say

BASE_MEMORY_MB = 1000
# Rules of the first release, whose work fit_mle does, and the `kind` of result that each made.
RETIRED_RULES = {"fit_cox": "cox", "fit_curves": "curves"}
# They are run only when something needs them, or when they are asked for by name.
_NOT_TARGETS = (*TOOLS, "simulate", "calibrate", "judge_calibration")
_LAST_DATE = 2**31 - 1


@contextmanager
def ending_in_words() -> Iterator[None]:
    """Snakemake would show a traceback."""
    try:
        yield
    except SobrevidaError as error:
        sys.exit(say(Note("run-error", error=error.note)))
    except OSError as error:
        sys.exit(say(Note("command-system-error", path=error.filename, detail=error.strerror)))


def _any_of(names: Iterable[str]) -> str:
    return "|".join(map(re.escape, sorted(set(names)))) or "(?!)"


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


class Answers:
    """For the process that the user started. The plan waits for the first question about a job: only by then
    has Snakemake read every rule, and settled whether it will run them."""

    def __init__(self, workflow: Any, settings: Settings) -> None:
        self._workflow, self._settings = workflow, settings
        self._files = find_studies(settings, started_in=Path(workflow.rundir))
        self._studies = [file.study for file in self._files.values()]
        self._accepted: set[Key] = set()

    @property
    def study_pattern(self) -> str:
        return _any_of(self._files)

    def name_pattern(self, method: str) -> str:
        """The analyses of one method. The rules share outputs, and to try each on every name is slow."""
        return _any_of(
            name for study in self._studies for name, own in study.methods.items() if own == method
        )

    def retired_pattern(self, rule: str) -> str:
        """The analyses that one of the retired rules would have fitted."""
        analyses = (item for study in self._studies for item in study.analyses.items())
        return _any_of(name for name, analysis in analyses if analysis.kind == RETIRED_RULES[rule])

    @property
    def _is_running(self) -> bool:
        return self._workflow.execution_settings is not None and not self._workflow.dryrun

    @property
    def _is_reporting(self) -> bool:
        """Snakemake tells a workflow nothing of this."""
        flags = {word.partition("=")[0] for word in sys.argv}
        return self._workflow.execution_settings is None and bool(flags & {"--report", "--reporter"})

    def _is_output(self, path: Path) -> bool:
        return any(rule.is_producer(str(path)) for rule in self._workflow.rules)

    def _is_forced(self, job: Job) -> bool:
        workflow, asked = self._workflow, self._workflow.dag_settings
        names = {*map(str, asked.forcerun), *map(str, asked.targets if asked.forcetargets else ())}
        outputs = [str(path) for path in job.links.outputs]
        return asked.forceall or any(
            self._is_job_of(workflow.get_rule(name), job)
            if workflow.is_rule(name)
            else os.path.normpath(name) in outputs
            for name in names
        )

    def _is_job_of(self, rule: Any, job: Job) -> bool:
        """Rules share outputs, but each has a log of its own."""
        return rule.is_producer(str(job.order.results.log(*job.key)))

    def _expect_jobs(self) -> None:
        if not self._workflow.non_local_exec and not self._workflow.touch:
            start_launcher()

    @cached_property
    def _plan(self) -> Plan:
        with ending_in_words():
            plan = Plan(self._settings, self._is_running, self._files, self._is_output)
            # Snakemake's modules and ours are then left out of every collection, the last one too.
            gc.freeze()
            if self._is_running:
                # Jobs follow a check, so their launcher does its imports while the data are read.
                plan.prepare(self._is_forced, before_check=self._expect_jobs)
                if any(map(plan.freshness.may_run, plan.jobs)):
                    self._expect_jobs()
            else:
                sys.dont_write_bytecode = True  # the check imports users' recipes
                plan.look(self._is_forced)
                if self._is_reporting and not plan.is_whole:
                    print(say(Note("run-report-of-part")), file=sys.stderr)
        # The check's tables would otherwise take memory from the jobs.
        gc.collect()
        pyarrow.default_memory_pool().release_unused()
        gc.freeze()
        return plan

    def release(self) -> None:
        if "_plan" in vars(self):
            self._plan.release()

    @cached_property
    def _scratch(self) -> tempfile.TemporaryDirectory[str]:
        return tempfile.TemporaryDirectory(prefix="sobrevida-")

    def _order_input(self, job: Job, state: State) -> Any:
        path = self._plan.results.order(*job.key)
        if not self._is_running and (state is State.DUE or not path.exists()):
            # It stands for the order that a run would write.
            path = Path(self._scratch.name, *job.key, path.name)
            write_json(path, job.to_json())
            os.utime(path, (_LAST_DATE, _LAST_DATE))
        return as_input(path, is_ancient=state is not State.DUE)

    def _outputs_for(self, keys: Iterable[Key], may_wait: bool) -> list[Path]:
        """Snakemake reruns a job whose input is made anew. So one that has no need to is not told of it."""
        plan, paths = self._plan, []
        for key in keys:
            outputs, state = plan.jobs[key].links.outputs, plan.freshness.states[key]
            will_be_made = state is State.DUE or (state is State.RETURNING and not self._is_running)
            is_left_out = self._is_reporting or (will_be_made and not (may_wait and state is State.DUE))
            if not is_left_out or all(path.exists() for path in outputs):
                paths += outputs
        return paths

    @cached_property
    def _hidden_causes(self) -> dict[Key, list[Key]]:
        """For each job, the due ones that it follows only by way of current ones, as it may a compilation.

        Snakemake never examines a job that follows one that will run, and the current ones do not pass the
        need on. So a due job names such a cause as an input of its own.
        """
        plan, causes = self._plan, dict[Key, list[Key]]()
        for key, job in plan.jobs.items():
            due = [other for other in job.before if plan.freshness.states[other] is State.DUE]
            found = due or [cause for other in job.before for cause in causes[other]]
            causes[key] = [] if due and plan.freshness.states[key] is State.DUE else sorted(set(found))
        return causes

    def _accept(self, key: Key) -> None:
        if key not in self._accepted and self._plan.freshness.states[key] is State.DUE:
            self._accepted.add(key)
            for other in self._plan.jobs[key].order.needs:
                self._accept(other)
            with ending_in_words():
                accept_as_it_is(self._plan.jobs[key])

    def inputs(self, key: Key) -> dict[str, Any]:
        plan = self._plan
        if key not in plan.jobs:  # a missing input turns Snakemake to another rule, if there is one
            return {"order": as_input(plan.results.order(*key).with_name("no such job"))}
        job, state, may_run = plan.jobs[key], plan.freshness.states[key], plan.freshness.may_run(key)
        if self._workflow.touch and self._is_running:
            self._accept(key)
        inputs: dict[str, Any] = {"order": self._order_input(job, state)}
        hiding = {"first": self._hidden_causes[key]} if state is State.DUE else {}
        for groups, is_ancient in (
            (job.links.needs, not may_run),
            (job.links.after | hiding, state is not State.DUE),
        ):
            for name, keys in groups.items():
                inputs[name] = [as_input(path, is_ancient) for path in self._outputs_for(keys, may_run)]
        for name, paths in job.links.sources.items():
            inputs[name] = _source_inputs(paths)
        for name, path in job.links.reads.items():
            listed = inputs.setdefault(name.partition("/")[0], [])
            listed += [as_input(path)] if name in job.order.awaited else _source_inputs([path])
        return inputs

    def origins(self, key: Key) -> str:
        """The names of the study, data and Stan files behind a job's result."""
        jobs, seen = self._plan.jobs, set()
        pending = [key] if key in jobs else []
        while pending:
            seen.add(pending[-1])
            pending += set(jobs[pending.pop()].order.needs) - seen
        every = [jobs[one].links for one in seen]
        paths = [
            path
            for links in every
            for group in (*links.sources.values(), links.reads.values())
            for path in group
        ]
        return " ".join(sorted({path.name for path in paths}))

    def targets(self) -> list[Any]:
        """Snakemake remakes a deleted file only if a target names it."""
        keys = [key for key in self._plan.jobs if key[0] not in _NOT_TARGETS]
        return [as_input(path) for path in self._outputs_for(keys, may_wait=True)]

    def sampling_threads(self) -> int:
        """On one machine, chains run side by side only while there are cores that other fits leave idle."""
        chains = self._settings.sampler.chains
        if self._workflow.non_local_exec:
            return chains
        return max(1, min(chains, (self._workflow.resource_settings.cores or 1) // max(self._samplers, 1)))

    @cached_property
    def _samplers(self) -> int:
        plan = self._plan
        return sum(
            "program" in job.links.after
            for key, job in plan.jobs.items()
            if plan.freshness.may_run(key) and key[0] in ("fit_bayes", "simulate")
        )

    def memory_mb(self, study: str) -> int:
        sizes = []
        for path in self._plan.studies[study].input_files:
            with suppress(FileNotFoundError):  # a rule has yet to make it
                sizes.append(path.stat().st_size)
        return BASE_MEMORY_MB + 30 * max(sizes, default=0) // 2**20
