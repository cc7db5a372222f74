"""What the rules ask about a run: its studies, each job's order, and the files that each job needs."""

import gc
import hashlib
import re
import shutil
import sys
from collections.abc import Callable, Mapping
from contextlib import suppress
from importlib import import_module
from itertools import product
from pathlib import Path
from typing import Any

import pyarrow
from filelock import FileLock, Timeout

from sobrevida.errors import InputError, SobrevidaError
from sobrevida.files import json_text, write_text
from sobrevida.jobs.handover import Handover
from sobrevida.layout import ResultsFolder
from sobrevida.notes import Note
from sobrevida.planning.checksums import Checksums
from sobrevida.planning.code import code_checksums
from sobrevida.planning.locating import find_data, find_new_rows, find_studies
from sobrevida.planning.orders import RULES, calibration_cases, run_orders, study_orders
from sobrevida.results import ordinates, predictions
from sobrevida.results.files import RULE_OUTPUTS, files_of
from sobrevida.study.analysis import Parametric
from sobrevida.study.settings import Settings, load_settings
from sobrevida.wording.catalogue import say

BASE_MEMORY_MB = 1000
# Named, not imported: a run with nothing new to check, and a cluster's job, are spared its imports.
CHECKING = "sobrevida.planning.checking"
# Rules of the first release, whose work fit_mle does, and the `kind` of result that each made.
RETIRED_RULES = {"fit_cox": "cox", "fit_curves": "curves"}


def digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:16]


def _any_of(names: set[str]) -> str:
    return "|".join(map(re.escape, sorted(names))) or "(?!)"


class Plan:
    def __init__(self, settings: Settings, may_download: bool = True) -> None:
        self.settings = settings
        self.results = ResultsFolder(settings.results)
        self.checksums = Checksums()
        self.files = find_studies(settings)
        self.studies = {name: file.study for name, file in self.files.items()}
        self.data = {
            name: {
                dataset: find_data(file, dataset, settings, may_download, self.checksums)
                for dataset in file.study.datasets
            }
            for name, file in self.files.items()
        }
        self.new_rows = {name: find_new_rows(file) for name, file in self.files.items()}
        self.orders: dict[tuple[str, ...], str] = {}

    def prepare(self, before_check: Callable[[], None] = lambda: None) -> None:
        """Checks every study, and only then writes anything."""
        programs = {program for names in self._sampled().values() for program in names.values()}
        programs |= {case.analysis.program for case in calibration_cases(self.settings).values()}
        self.orders = dict(run_orders(self.files, self.settings, sorted(programs)))
        checker = None
        for name, file in self.files.items():
            own = dict(
                study_orders(file, self.settings, self.data[name], self.new_rows[name], self.checksums)
            )
            data = {
                Handover(self.results, name, dataset, own["prepare_data", name, dataset]): path
                for dataset, path in self.data[name].items()
                if path
            }
            # The orders hold all that the check reads, so a study that they show unchanged has passed it.
            stamp = self.results.order("check", name)
            own["check", name] = json_text([digest("".join(own.values())), code_checksums([CHECKING])])
            has_passed = stamp.is_file() and stamp.read_text("utf-8") == own["check", name]
            if not has_passed or not all(handover.is_ready for handover in data):
                before_check()
                checker = checker or import_module(CHECKING).Checker(self.checksums, self.data)
                checker.check(file, data, self.new_rows[name])
            self._protect_users_files(name)
            self.orders |= own
        self._lock()
        if checker:
            checker.leave_tables()
        self._remove_superseded_orders()
        self._write_orders()
        self._renew_orders_of_incomplete_fits()

    def _lock(self) -> None:
        """Snakemake's own lock outlives a killed run. The system lifts this one when its holder ends."""
        self.results.lock.parent.mkdir(parents=True, exist_ok=True)
        self.lock = FileLock(self.results.lock)
        try:
            self.lock.acquire(timeout=2)
        except Timeout:
            raise InputError(Note("run-locked", folder=self.results.root)) from None

    def _input_files(self, study: str) -> list[Path]:
        return [*filter(None, self.data[study].values()), *self.new_rows[study].values()]

    def _protect_users_files(self, study: str) -> None:
        """A run replaces files in a study's folder, and its tables and figures whole."""
        root = self.results.study(study).root
        ours = self.results.order("study_page", study).exists() or any(root.glob("_data/*.npz"))
        if not ours and any(root.glob("*")):
            raise InputError(Note("run-folder-not-ours", folder=root))
        for path in (self.files[study].path, *self._input_files(study)):
            if path.resolve().is_relative_to(root.resolve()):
                raise InputError(Note("run-input-inside-results", path=path, folder=root))

    def _remove_superseded_orders(self) -> None:
        """An analysis that has changed its method would otherwise have orders for two rules."""
        for name, study in self.studies.items():
            for analysis, rule in product(study.methods, RULES.values()):
                if (rule, name, analysis) not in self.orders:
                    self.results.order(rule, name, analysis).unlink(missing_ok=True)
            for rule in RETIRED_RULES:
                orders = self.results.order(rule, name).parent
                shutil.rmtree(orders, ignore_errors=True)
                with suppress(OSError):  # it is gone already, or holds another study's
                    orders.parent.rmdir()
                for analysis in study.analyses:
                    self.results.log(rule, name, analysis).unlink(missing_ok=True)

    def _write_orders(self) -> None:
        """Only those that changed, so that their times tell Snakemake what to rerun."""
        for key, text in self.orders.items():
            path = self.results.order(*key)
            if not path.is_file() or path.read_bytes().rstrip() != text.encode().rstrip():
                write_text(path, text)

    def _renew_orders_of_incomplete_fits(self) -> None:
        """No rule names a model's own files, so Snakemake would not notice that one of them is gone."""
        for study, spec in self.studies.items():
            for name, analysis in spec.analyses.items():
                folder = self.results.study(study).analysis(name)
                if (folder / "fit.json").is_file() and not all(
                    (folder / file).is_file() for file in files_of(analysis)
                ):
                    # Snakemake ignores a new time on the same checksum, so the order gains a blank line.
                    order = self.results.order(RULES[analysis.method], study, name)
                    write_text(order, order.read_text("utf-8") + "\n")

    def fingerprint(self, job: str, *names: str) -> str:
        return digest(self.orders.get((job, *names), ""))

    def _sampled(self) -> dict[str, dict[str, str]]:
        """By study: the program of each Bayesian analysis that has its data, and of each simulation."""
        return {
            name: {
                key: analysis.program
                for key, analysis in study.analyses.items()
                if isinstance(analysis, Parametric)
                and analysis.method == "bayes"
                and self.data[name][analysis.dataset]
            }
            | {key: one.analysis.program for key, one in study.simulations.items() if one.is_sampled}
            for name, study in self.studies.items()
        }

    @property
    def study_pattern(self) -> str:
        return "|".join(map(re.escape, self.studies))

    def name_pattern(self, method: str) -> str:
        """The analyses of one method. The rules share outputs, and to try each on every name is slow."""
        names = {
            name for study in self.studies.values() for name, own in study.methods.items() if own == method
        }
        return _any_of(names)

    def retired_pattern(self, rule: str) -> str:
        """The analyses that one of the retired rules would have fitted."""
        analyses = (item for study in self.studies.values() for item in study.analyses.items())
        return _any_of({name for name, analysis in analyses if analysis.kind == RETIRED_RULES[rule]})

    @property
    def replicated(self) -> list[str]:
        return [name for name, study in self.studies.items() if study.replication]

    def prepared(self, study: str, analysis: str) -> list[Path]:
        """A calculation may come here too, if another study has an analysis of its name."""
        spec = self.studies[study].analyses.get(analysis)
        return [self.results.study(study).prepared(spec.dataset)] if spec else []

    def program(self, study: str, analysis: str) -> list[Path]:
        name = self._sampled()[study].get(analysis)
        return [self.results.program(name)] if name else []

    def batches(self, study: str, name: str) -> list[Path]:
        simulation = self.studies[study].simulations.get(name)
        return [
            self.results.study(study).batch(name, number + 1)
            for number in range(simulation.batches if simulation else 0)
        ]

    def fit(self, study: str, name: str) -> list[Path]:
        """The files that stand for one analysis, simulation or calculation."""
        folder = self.results.study(study).analysis(name)
        return [folder / file for file in RULE_OUTPUTS[self.studies[study].methods[name]]]

    def needed_fits(self, study: str, name: str) -> list[Path]:
        """The files of the analyses that a calculation uses."""
        spec = self.studies[study]
        needed = spec.calculations[name].analyses if name in spec.calculations else []
        return [path for other in needed for path in (*self.fit(study, other), *self.prepared(study, other))]

    def all_prepared(self, study: str) -> list[Path]:
        return [self.results.study(study).prepared(name) for name in self.studies[study].datasets]

    def fits(self, study: str) -> list[Path]:
        """Every fit's files, and the ordinates of those that are compared."""
        folder, spec = self.results.study(study), self.studies[study]
        files = [path for name in spec.methods for path in self.fit(study, name)]
        return files + [folder.analysis(name) / ordinates.FILE for name in spec.cross_validated]

    def predictions(self, study: str) -> list[Path]:
        folder = self.results.study(study)
        return [folder.analysis(name) / file for name in self.new_rows[study] for file in predictions.FILES]

    def diagnostics(self, study: str) -> list[Path]:
        folder = self.results.study(study)
        return [
            folder.analysis(name) / f"diagnostics.{kind}"
            for name in self.studies[study].bayesian
            for kind in ("png", "pdf")
        ]

    def findings(self, study: str) -> list[Path]:
        """The comparisons, the ledger and the conclusions, where the study has them."""
        folder, spec = self.results.study(study), self.studies[study]
        files = [folder.comparisons] if spec.comparisons else []
        if spec.replication:
            files += [folder.ledger, folder.conclusions]
        return files

    def products(self, study: str) -> list[Path]:
        """Snakemake remakes a deleted file only if a target names it."""
        folder = self.results.study(study)
        return [
            *self.fits(study),
            *self.predictions(study),
            *self.diagnostics(study),
            *self.findings(study),
            folder.tables,
            folder.figures,
            folder.report,
        ]

    def calibrated_program(self, case: str) -> Path:
        return self.results.program(calibration_cases(self.settings)[case].analysis.program)

    def ranks(self) -> list[Path]:
        return [self.results.ranks(case) for case in calibration_cases(self.settings)]

    def sampling_threads(self, cores: int) -> int:
        """Chains run side by side only while there are cores that other fits leave idle."""
        fits = sum(map(len, self._sampled().values()))
        return max(1, min(self.settings.sampler.chains, cores // max(fits, 1)))

    def memory_mb(self, study: str) -> int:
        sizes = [path.stat().st_size for path in self._input_files(study)]
        return BASE_MEMORY_MB + 30 * max(sizes, default=0) // 2**20


def make_plan(config: Mapping[str, Any], main_process: bool, before_check: Callable[[], None]) -> Plan:
    """A cluster job reads the Snakefile again, and leaves checking and orders to the process that sent it."""
    try:
        plan = Plan(load_settings(config), may_download=main_process)
        if main_process:
            # Snakemake's modules and ours are then left out of every collection, the last one too.
            gc.freeze()
            plan.prepare(before_check)
            # The check's tables would otherwise take memory from the jobs.
            gc.collect()
            pyarrow.default_memory_pool().release_unused()
            gc.freeze()
    except SobrevidaError as error:
        sys.exit(say(Note("run-error", error=error.note)))
    except OSError as error:
        sys.exit(say(Note("command-system-error", path=error.filename, detail=error.strerror)))
    return plan
