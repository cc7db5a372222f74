"""What the rules ask about a run, in the process that the user started."""

import gc
import re
import sys
from collections.abc import Iterable
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import Any

import pyarrow

from sobrevida.errors import ending_in_words
from sobrevida.jobs.launcher import start_launcher
from sobrevida.layout import Key
from sobrevida.notes import Note
from sobrevida.planning.freshness import State
from sobrevida.planning.graph import lineage
from sobrevida.planning.invocation import Invocation
from sobrevida.planning.locating import find_studies
from sobrevida.planning.placing import accept_as_it_is
from sobrevida.planning.plan import Plan
from sobrevida.planning.rule_inputs import RuleInputs
from sobrevida.study.settings import Settings
from sobrevida.wording.audience import speaking
from sobrevida.wording.catalogue import say

BASE_MEMORY_MB = 1000
# Rules of the first release, whose work fit_mle does, and the `kind` of result that each made.
RETIRED_RULES = {"fit_cox": "cox", "fit_curves": "curves"}


def _any_of(names: Iterable[str]) -> str:
    return "|".join(map(re.escape, sorted(set(names)))) or "(?!)"


class Answers:
    """The plan waits for the first question about a job. Only by then has Snakemake read every rule, and
    settled whether it will run them."""

    def __init__(self, workflow: Any, settings: Settings) -> None:
        self._invocation, self._settings = Invocation(workflow), settings
        self._files = find_studies(settings, started_in=Path(workflow.rundir))
        self._studies = [file.study for file in self._files.values()]
        self.language = settings.language_of(study.language for study in self._studies)
        self._accepted: set[Key] = set()

    @property
    def study_pattern(self) -> str:
        return _any_of(self._files)

    def name_pattern(self, method: str) -> str:
        """The analyses of one method. The rules share outputs, and to try each on every name is slow."""
        methods = (item for study in self._studies for item in study.methods.items())
        return _any_of(name for name, own in methods if own == method)

    def retired_pattern(self, rule: str) -> str:
        """The analyses that one of the retired rules would have fitted."""
        analyses = (item for study in self._studies for item in study.analyses.items())
        return _any_of(name for name, analysis in analyses if analysis.kind == RETIRED_RULES[rule])

    def _expect_jobs(self) -> None:
        if not self._invocation.is_on_cluster and not self._invocation.is_touching:
            start_launcher()

    @cached_property
    def _plan(self) -> Plan:
        invocation = self._invocation
        if invocation.is_running:
            invocation.log_outline(self._settings.results, self.language)
        with speaking(self.language), ending_in_words():
            plan = Plan(
                self._settings,
                invocation.is_running,
                self._files,
                invocation.is_output,
                invocation.uses_conda,
            )
            # Snakemake's modules and ours are then left out of every collection, the last one too.
            gc.freeze()
            if invocation.is_running:
                # Jobs follow a check, so their launcher does its imports while the data are read.
                plan.prepare(invocation.is_forced, before_check=self._expect_jobs)
                if any(map(plan.freshness.may_run, plan.jobs)):
                    self._expect_jobs()
            else:
                sys.dont_write_bytecode = True  # the check imports users' recipes
                plan.look(invocation.is_forced)
                if invocation.is_reporting and not plan.is_whole:
                    print(say(Note("run-report-of-part")), file=sys.stderr)
        # The check's tables would otherwise take memory from the jobs.
        gc.collect()
        pyarrow.default_memory_pool().release_unused()
        gc.freeze()
        return plan

    @cached_property
    def _inputs(self) -> RuleInputs:
        return RuleInputs(self._plan, self._invocation)

    def release(self) -> None:
        if "_plan" in vars(self):
            self._plan.release()

    def _accept(self, key: Key) -> None:
        """Snakemake asks only about the jobs behind its targets, and only those are to be touched."""
        for job in lineage(self._plan.jobs, key):
            if job.key not in self._accepted and self._plan.freshness.states[job.key] is State.DUE:
                self._accepted.add(job.key)
                with speaking(self.language), ending_in_words():
                    accept_as_it_is(job)

    def inputs(self, key: Key) -> dict[str, Any]:
        if self._invocation.is_touching:
            self._accept(key)
        return self._inputs.of_job(key)

    def targets(self) -> list[Any]:
        return self._inputs.of_whole_run()

    def origins(self, key: Key) -> str:
        """The names of the study, data and Stan files behind a job's result."""
        paths = (path for job in lineage(self._plan.jobs, key) for path in job.links.outside_files)
        return " ".join(sorted({path.name for path in paths}))

    @cached_property
    def _samplers(self) -> int:
        fits = (job for key, job in self._plan.jobs.items() if key[0] in ("fit_bayes", "simulate"))
        return sum("program" in job.links.after and self._plan.freshness.may_run(job.key) for job in fits)

    def sampling_threads(self) -> int:
        """On one machine, chains run side by side only while there are cores that other fits leave idle."""
        chains = self._settings.sampler.chains
        if self._invocation.is_on_cluster:
            return chains
        return max(1, min(chains, self._invocation.cores // max(self._samplers, 1)))

    def memory_mb(self, study: str) -> int:
        sizes = []
        for path in self._plan.studies[study].input_files:
            with suppress(FileNotFoundError):  # a rule has yet to make it
                sizes.append(path.stat().st_size)
        return BASE_MEMORY_MB + 30 * max(sizes, default=0) // 2**20
