"""What Snakemake has been asked to do. It settles that only after it has read the Snakefile."""

import os
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from snakemake.logging import logger
from snakemake.settings.types import DeploymentMethod

from sobrevida.layout import Outline
from sobrevida.planning.graph import Job
from sobrevida.wording.audience import Language


@dataclass(frozen=True)
class Invocation:
    workflow: Any

    @property
    def is_running(self) -> bool:
        """False for a dry run, and for every other way of only looking."""
        return self.workflow.execution_settings is not None and not self.workflow.dryrun

    @property
    def is_touching(self) -> bool:
        return self.is_running and self.workflow.touch

    @property
    def is_reporting(self) -> bool:
        """Snakemake tells a workflow nothing of this."""
        flags = {word.partition("=")[0] for word in sys.argv}
        return self.workflow.execution_settings is None and bool(flags & {"--report", "--reporter"})

    @property
    def is_on_cluster(self) -> bool:
        return self.workflow.non_local_exec

    @property
    def uses_conda(self) -> bool:
        return DeploymentMethod.CONDA in self.workflow.deployment_settings.deployment_method

    @property
    def cores(self) -> int:
        return self.workflow.resource_settings.cores or 1

    def log_outline(self, results: Path, language: Language) -> None:
        """An event for our logger plugin. It has no text, so Snakemake's own log shows nothing."""
        here = Path.cwd()
        outline = Outline(here / results, here, Path(self.workflow.rundir), language, self.is_on_cluster)
        logger.info("", extra={"outline": outline})

    def is_output(self, path: Path) -> bool:
        return any(rule.is_producer(str(path)) for rule in self.workflow.rules)

    def _names(self, rule_or_file: str, job: Job) -> bool:
        if self.workflow.is_rule(rule_or_file):
            # A module's rules may have other names, and rules share outputs, but each has a log of its own.
            return self.workflow.get_rule(rule_or_file).is_producer(str(job.order.results.log(*job.key)))
        return Path(os.path.normpath(rule_or_file)) in job.links.outputs

    def is_forced(self, job: Job) -> bool:
        asked = self.workflow.dag_settings
        forced = [*asked.forcerun, *(asked.targets if asked.forcetargets else ())]
        return asked.forceall or any(self._names(str(name), job) for name in forced)
