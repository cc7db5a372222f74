"""Where the Snakefile enters the package, whether it is run, used as a module, or read again by a job."""

import copy
import os
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import yaml
from snakemake.utils import update_config

from sobrevida.errors import InputError, ending_in_words
from sobrevida.files import read_json
from sobrevida.layout import DEFAULT_SETTINGS, Key, ResultsFolder, check_platform
from sobrevida.notes import Note
from sobrevida.planning.answers import BASE_MEMORY_MB, Answers
from sobrevida.planning.language import apparent_language
from sobrevida.planning.rule_inputs import as_input
from sobrevida.study.settings import Settings, load_settings
from sobrevida.wording.audience import Language, speaking
from sobrevida.wording.catalogue import say

# Snakemake reads a module's Snakefile once for each `use rule`, and all must share one plan and one lock.
_ENTERED: dict[Path, tuple[Any, Settings, Answers]] = {}


class JobsAnswers:
    """For a cluster's job, which has been told its rule and has its order. It reads no study, so one may be
    edited while jobs wait in the queue."""

    study_pattern = r"[^_/][^/]*"

    def __init__(self, settings: Settings) -> None:
        self._settings, self.language = settings, settings.language_of([])

    def name_pattern(self, method: str) -> str:
        return self.study_pattern

    def retired_pattern(self, rule: str) -> str:
        return self.study_pattern

    def inputs(self, key: Key) -> dict[str, Any]:
        """The others order the jobs of a group, and are waited for on a slow file system."""
        results = ResultsFolder(self._settings.results)
        order = results.order(*key)
        others = [results.root / name for name in read_json(order)["inputs"]] if order.is_file() else []
        return {
            "order": as_input(order, is_ancient=True),
            "others": [as_input(path, is_ancient=True) for path in others],
        }

    def origins(self, key: Key) -> str:
        return ""

    def targets(self) -> list[Any]:
        return []

    def sampling_threads(self) -> int:
        """The job has its CPUs to itself. Snakemake cuts this to those that it may use."""
        chains = self._settings.sampler.chains
        return min(chains, int(os.environ.get("SLURM_CPUS_PER_TASK", chains)))

    def memory_mb(self, study: str) -> int:
        return BASE_MEMORY_MB


def _settings_of_module(config: Mapping[str, Any], tell: bool) -> dict[str, Any]:
    """Snakemake gives a module no `configfile`, and often all of the outer workflow's keys."""
    merged = yaml.safe_load(DEFAULT_SETTINGS.read_text("utf-8"))
    update_config(merged, {key: copy.deepcopy(config[key]) for key in config if key in Settings.model_fields})
    if tell and (others := [str(key) for key in config if key not in Settings.model_fields]):
        print(say(Note("settings-of-outer-workflow", keys=others)), file=sys.stderr)
    return merged


def _language_of(workflow: Any, config: Mapping[str, Any]) -> Language:
    """For faults in the settings and the studies, which come before either can be asked."""
    listed = config.get("studies") if workflow.is_main_process else []
    studies = map(str, listed if isinstance(listed, list) else [listed])
    return apparent_language(config.get("language"), studies, Path(workflow.rundir))


def enter(workflow: Any, config: Mapping[str, Any]) -> tuple[ResultsFolder, Answers | JobsAnswers]:
    """The results folder as the rules name it, before any `prefix`; and what answers their questions."""
    with speaking(_language_of(workflow, config)), ending_in_words():
        check_platform()
        if Path(workflow.basedir).resolve() != Path(str(workflow.current_basedir)).resolve().parents[1]:
            config = _settings_of_module(config, tell=workflow.is_main_process and not _ENTERED)
        given = load_settings(config)
        prefixed = Path(workflow.modifier.modify_path(str(given.results), property="output"))
        settings = given.model_copy(update={"results": prefixed})
        if not workflow.is_main_process:
            return ResultsFolder(given.results), JobsAnswers(settings)
        folder = prefixed.resolve()
        if folder in _ENTERED:
            earlier, its_settings, answers = _ENTERED[folder]
            if earlier is workflow and its_settings == settings:
                return ResultsFolder(given.results), answers
            if earlier is workflow:
                raise InputError(Note("settings-modules-share-results", folder=prefixed))
            answers.release()  # through Snakemake's API, one process may make several runs
        _ENTERED[folder] = workflow, settings, Answers(workflow, settings)
        return ResultsFolder(given.results), _ENTERED[folder][2]
