"""Joins the orders into a graph: what each job reads and writes, and which jobs come before it."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from graphlib import TopologicalSorter
from pathlib import Path
from typing import Any

from sobrevida.engines.sources import source_files
from sobrevida.files import digest
from sobrevida.jobs.order import Order
from sobrevida.layout import STAN, Key, ResultsFolder, study_of
from sobrevida.planning.locating import LocatedStudy
from sobrevida.planning.orders import RULES, Draft, calibration_cases
from sobrevida.replication.stored_notes import notes_file
from sobrevida.results import ordinates, predictions
from sobrevida.results.files import DIAGNOSTICS_FILES, RULE_OUTPUTS, files_of
from sobrevida.study.analysis import Parametric
from sobrevida.study.settings import Settings

# They make what other jobs run with, not what those read. Another machine has its own.
TOOLS = ("provide_cmdstan", "compile_program")


@dataclass
class Links:
    """The keys of the mappings are the names of the rule's inputs."""

    # Those that its rule declares, and the other files that it writes.
    outputs: list[Path]
    also_writes: list[Path] = field(default_factory=list)
    # The jobs whose results it reads.
    needs: dict[str, list[Key]] = field(default_factory=dict)
    # The jobs that must have run, but have no part in its result.
    after: dict[str, list[Key]] = field(default_factory=dict)
    # Files that no job of ours writes: those that it opens, and those that its order was made from.
    reads: dict[str, Path] = field(default_factory=dict)
    sources: dict[str, list[Path]] = field(default_factory=dict)

    @property
    def outside_files(self) -> list[Path]:
        return [*self.reads.values(), *(path for paths in self.sources.values() for path in paths)]


@dataclass(frozen=True)
class Job:
    order: Order
    links: Links
    draft: Draft

    @property
    def key(self) -> Key:
        return self.order.key

    @property
    def before(self) -> list[Key]:
        return [*self.order.needs, *(key for keys in self.links.after.values() for key in keys)]

    def to_json(self) -> dict[str, Any]:
        return self.order.to_json() | {"code": self.draft.code, "wording": self.draft.wording}


def sampled_programs(located: LocatedStudy) -> dict[str, str]:
    """The program of each Bayesian analysis that has its data, and of each simulation that samples."""
    study = located.study
    return {
        name: analysis.program
        for name, analysis in study.analyses.items()
        if isinstance(analysis, Parametric) and analysis.method == "bayes" and located.data[analysis.dataset]
    } | {name: one.analysis.program for name, one in study.simulations.items() if one.is_sampled}


def _stan_files(program: str) -> dict[str, list[Path]]:
    return {"stan": source_files(STAN / f"{program}.stan")}


def _sampling_with(program: str | None, links: Links) -> Links:
    if program:
        links.after["program"] = [("compile_program", program)]
        links.sources |= _stan_files(program)
    return links


class _StudyLinks:
    """Each public method gives the links of the job of its name."""

    def __init__(self, located: LocatedStudy, results: ResultsFolder) -> None:
        self._located, self._study = located, located.study
        self._folder, self._programs = results.study(located.name), sampled_programs(located)
        self._methods = located.study.methods

    def _keys(self, job: str, names: Iterable[str]) -> list[Key]:
        return [(job, self._located.name, name) for name in names]

    def _fits(self, names: Iterable[str]) -> list[Key]:
        return [(RULES[self._methods[name]], self._located.name, name) for name in names]

    def _tables(self, *names: str) -> list[Key]:
        return self._keys("prepare_data", dict.fromkeys(self._study.analyses[name].dataset for name in names))

    def _files(self, name: str, files: Iterable[str]) -> list[Path]:
        return [self._folder.analysis(name) / file for file in files]

    def _result(self, name: str, **needs: list[Key]) -> Links:
        return Links(self._files(name, RULE_OUTPUTS[self._methods[name]]), needs=needs)

    def _of_the_fit(self, name: str, files: Iterable[str]) -> Links:
        return Links(self._files(name, files), needs={"fit": self._fits([name]), "table": self._tables(name)})

    def _of_every_fit(self, *outputs: Path, **needs: list[Key]) -> Links:
        fits = self._fits(self._methods) + self._keys("leave_one_out", self._study.cross_validated)
        data = self._keys("prepare_data", self._study.datasets)
        return Links(list(outputs), needs={"fits": fits, "data": data} | needs)

    def _findings(self) -> list[Key]:
        jobs = {"compare_models": self._study.comparisons, "check_print": self._study.replication}
        return [(job, self._located.name) for job, declared in jobs.items() if declared]

    def _predictions(self) -> list[Key]:
        return self._keys("predict", self._located.new_rows)

    def _exhibits(self) -> list[Key]:
        return [("make_tables", self._located.name), ("make_figures", self._located.name)]

    def check_study(self) -> Links:
        located = self._located
        reads = {f"data/{name}": path for name, path in located.data.items() if path}
        reads |= {f"new_rows/{name}": path for name, path in located.new_rows.items()}
        return Links([self._folder.checked], reads=reads | {"study": located.file.path.absolute()})

    def prepare_data(self, name: str) -> Links:
        path = self._located.data[name]
        return Links([self._folder.prepared(name)], reads={"data": path} if path else {})

    def fit_mle(self, name: str) -> Links:
        links = self._result(name, table=self._tables(name))
        written = self._files(name, files_of(self._study.analyses[name]))
        links.also_writes = [path for path in written if path not in links.outputs]
        return links

    def fit_bayes(self, name: str) -> Links:
        return _sampling_with(self._programs.get(name), self.fit_mle(name))

    def calculate(self, name: str) -> Links:
        calculation = self._study.calculations[name]
        validated = [one for one in calculation.analyses if one in self._study.cross_validated]
        fits = self._fits(calculation.analyses) + self._keys("leave_one_out", validated)
        links = self._result(name, fits=fits, data=self._tables(*calculation.analyses))
        if calculation.from_print:
            links.sources["printed"] = list(filter(None, [self._located.printed]))
        return links

    def diagnose(self, name: str) -> Links:
        return Links(self._files(name, DIAGNOSTICS_FILES), needs={"fit": self._fits([name])})

    def leave_one_out(self, name: str) -> Links:
        return _sampling_with(self._programs.get(name), self._of_the_fit(name, [ordinates.FILE]))

    def predict(self, name: str) -> Links:
        links = self._of_the_fit(name, predictions.FILES)
        links.reads["data"] = self._located.new_rows[name]
        return links

    def simulate(self, name: str, batch: str) -> Links:
        return _sampling_with(self._programs.get(name), Links([self._folder.batch(name, batch)]))

    def assess_simulation(self, name: str) -> Links:
        numbers = range(1, self._study.simulations[name].batches + 1)
        return self._result(name, batches=[("simulate", self._located.name, name, str(n)) for n in numbers])

    def compare_models(self) -> Links:
        return self._of_every_fit(self._folder.comparisons)

    def check_print(self) -> Links:
        links = self._of_every_fit(self._folder.ledger, self._folder.conclusions, self._folder.account)
        links.also_writes = list(map(notes_file, links.outputs))
        links.sources["printed"] = list(filter(None, [self._located.printed]))
        return links

    def make_tables(self) -> Links:
        return self._of_every_fit(
            self._folder.tables, findings=self._findings(), predictions=self._predictions()
        )

    def make_figures(self) -> Links:
        return self._of_every_fit(self._folder.figures)

    def write_exhibits(self) -> Links:
        return self._of_every_fit(
            self._folder.latex_document,
            findings=self._findings(),
            exhibits=self._exhibits(),
        )

    def study_page(self) -> Links:
        return self._of_every_fit(
            self._folder.report,
            findings=self._findings(),
            predictions=self._predictions(),
            diagnostics=self._keys("diagnose", self._study.bayesian),
            exhibits=self._exhibits(),
        )


class _RunLinks:
    """Each public method gives the links of the job of its name."""

    def __init__(self, studies: Mapping[str, LocatedStudy], settings: Settings) -> None:
        self._settings, self._results = settings, ResultsFolder(settings.results)
        self._pages: list[Key] = [("study_page", name) for name in studies]
        self._documents: list[Key] = [("write_exhibits", name) for name in studies]
        self._ledgers: list[Key] = [("check_print", name) for name, one in studies.items() if one.printed]

    def provide_cmdstan(self) -> Links:
        return Links([self._results.cmdstan])

    def compile_program(self, name: str) -> Links:
        cmdstan: list[Key] = [("provide_cmdstan",)] if self._settings.engine == "cmdstan" else []
        return Links([self._results.program(name)], needs={"cmdstan": cmdstan}, sources=_stan_files(name))

    def calibrate(self, case: str) -> Links:
        program = calibration_cases(self._settings)[case].analysis.program
        return _sampling_with(program, Links([self._results.ranks(case)]))

    def judge_calibration(self) -> Links:
        cases: list[Key] = [("calibrate", case) for case in calibration_cases(self._settings)]
        return Links([self._results.calibration / "passed.txt"], needs={"ranks": cases})

    def gather_ledger(self) -> Links:
        return Links([self._results.ledger], [notes_file(self._results.ledger)], {"ledgers": self._ledgers})

    def index_page(self) -> Links:
        return Links([self._results.index], needs={"reports": self._pages})

    def write_manifest(self) -> Links:
        return Links([self._results.manifest], needs={"reports": self._pages})

    def announce(self) -> Links:
        jobs = ["index_page", "write_manifest", *(["gather_ledger"] if self._ledgers else [])]
        needs: dict[str, list[Key]] = {"pages": [(job,) for job in jobs], "documents": self._documents}
        return Links([self._results.status], [self._results.summary_parts], needs)


def _job(draft: Draft, links: Links, results: ResultsFolder, is_awaited: Callable[[Path], bool]) -> Job:
    order = Order(
        module=draft.module,
        results=results,
        key=draft.key,
        details=draft.details,
        digest=digest(*draft),
        needs=[key for keys in links.needs.values() for key in keys],
        files=[*links.outputs, *links.also_writes],
        has_fixed_files=draft.key[0] != "prepare_data",
        paths=links.reads,
        awaited=[name for name, path in links.reads.items() if is_awaited(path)],
        recipes=draft.recipes,
    )
    return Job(order, links, draft)


def join(drafts: Iterable[Draft], studies: Mapping[str, LocatedStudy], settings: Settings) -> dict[Key, Job]:
    """Each job stands after those that come before it."""
    results, of_run = ResultsFolder(settings.results), _RunLinks(studies, settings)
    of_study = {name: _StudyLinks(located, results) for name, located in studies.items()}
    awaited = {path for located in studies.values() for path in located.awaited}
    jobs = {}
    for draft in drafts:
        job, *names = draft.key
        if (study := study_of(draft.key)) is None:
            links = getattr(of_run, job)(*names)
        else:
            links = getattr(of_study[study], job)(*names[1:])
            if job != "check_study":
                links.sources["study"] = [studies[study].file.path]
                links.after["checked"] = [("check_study", study)] if studies[study].awaited else []
        jobs[draft.key] = _job(draft, links, results, awaited.__contains__)
    in_order = TopologicalSorter({key: job.before for key, job in jobs.items()}).static_order()
    return {key: jobs[key] for key in in_order}


def lineage(jobs: Mapping[Key, Job], key: Key) -> list[Job]:
    """The jobs whose results this one rests on, and then itself."""
    wanted, found = {key}, []
    for job in reversed(list(jobs.values())):
        if job.key in wanted:
            wanted.update(job.order.needs)
            found.append(job)
    return found[::-1]
