"""Writes out, for each job, all that decides its result. A job reruns when its order changes."""

import os
from collections.abc import Collection, Iterable, Iterator, Mapping
from importlib import import_module
from importlib.metadata import version
from typing import Any, NamedTuple

from sobrevida import __version__
from sobrevida.engines.sources import source_digest
from sobrevida.files import checksum
from sobrevida.layout import STAN, Key
from sobrevida.planning.code import (
    catalogue_checksums,
    code_checksums,
    model_modules,
    template_checksums,
    wording_checksums,
)
from sobrevida.planning.locating import LocatedStudy
from sobrevida.replication.printed import read_printed
from sobrevida.study.analysis import BaseAnalysis, Parametric, WithCovariates
from sobrevida.study.exhibits import RecipeFigure
from sobrevida.study.loading import StudyFile
from sobrevida.study.recipes import recipe_module
from sobrevida.study.settings import Settings
from sobrevida.study.study import Study

# The rule that makes a result, by its method.
RULES = {
    "mle": "fit_mle",
    "bayes": "fit_bayes",
    "calculation": "calculate",
    "simulation": "assess_simulation",
}


class Draft(NamedTuple):
    """A result's holds no path of this machine, so the result stands wherever it is taken."""

    key: Key
    module: str
    details: dict[str, Any]
    # Checksums, of modules and of the catalogue's files.
    code: dict[str, str]
    wording: dict[str, str]
    recipes: list[str]


def _draft(
    key: Key,
    details: Mapping[str, Any],
    modules: Iterable[str] = (),
    recipes: Iterable[str] = (),
    package: str = "jobs",
) -> Draft:
    """`modules` are those that the job loads by name, and so cannot be found among its imports."""
    module, recipes = f"sobrevida.{package}.{key[0]}", sorted(set(map(recipe_module, recipes)))
    code = code_checksums([module, "sobrevida.jobs.running", *modules, *recipes])
    # A job for readers may word any stored note.
    language = details.get("language")
    wording = catalogue_checksums(language) if language else wording_checksums(code)
    return Draft(key, module, dict(details), code, wording, recipes)


def _documents(files: Iterable[StudyFile]) -> dict[str, Any]:
    """With no language, since a change to that must remake only what readers see."""
    return {
        "studies": {
            file.name: file.study.model_dump(mode="json", exclude_unset=True, exclude={"language"})
            for file in files
        }
    }


def _for_readers(files: Collection[StudyFile], settings: Settings) -> dict[str, Any]:
    return _documents(files) | {"language": settings.language_of(file.study.language for file in files)}


def _sampling(program: str, settings: Settings) -> dict[str, Any]:
    """The program's source decides the draws. Where it was compiled, and by what, is no reason to refit."""
    source = source_digest(STAN / f"{program}.stan")
    return {"engine": settings.engine, "seed": settings.seed, "program": source}


def _fitting(study: Study, analysis: BaseAnalysis, settings: Settings) -> dict[str, Any]:
    details: dict[str, Any] = {"analysis": analysis.fitted_keys()}
    if isinstance(analysis, Parametric) and analysis.method == "bayes":
        sampler = settings.sampler.overridden_by(study.sampler).overridden_by(analysis.sampler)
        details["analysis"]["sampler"] = sampler.model_dump()
        details |= _sampling(analysis.program, settings)
    return details


def _analysis_orders(file: StudyFile, name: str, settings: Settings, present: bool) -> Iterator[Draft]:
    study, analysis = file.study, file.study.analyses[name]
    details = _fitting(study, analysis, settings)
    if not present:
        details["if_absent"] = study.datasets[analysis.dataset].if_absent
    if analysis.method == "bayes":
        shown = {"symbols": study.symbols, "language": settings.language_of([study.language])}
        yield _draft(("diagnose", file.name, name), shown)
    yield _draft((RULES[analysis.method], file.name, name), details, model_modules(analysis))
    if name in study.cross_validated:
        yield _draft(("leave_one_out", file.name, name), details, model_modules(analysis))


def _data_order(located: LocatedStudy, name: str) -> Draft:
    path, declared = located.data[name], located.study.datasets[name]
    dataset = declared.model_dump(mode="json", exclude={"description", "if_absent", "origin"})
    details = {
        "dataset": dataset | {"path": path.name if path else ""},
        "checksum": located.checksums.get(path) if path else None,
    }
    return _draft(("prepare_data", located.name, name), details)


def _prediction_order(located: LocatedStudy, name: str) -> Draft:
    analysis, path = located.study.analyses[name], located.new_rows[name]
    assert isinstance(analysis, WithCovariates) and analysis.predict is not None
    details = {
        "analysis": analysis.fitted_keys(),
        "at": analysis.at,
        "new_rows": analysis.predict.model_dump(mode="json") | {"path": path.name},
        "checksum": located.checksums.get(path),
    }
    return _draft(("predict", located.name, name), details, model_modules(analysis))


def _simulation_orders(file: StudyFile, name: str, settings: Settings) -> Iterator[Draft]:
    simulation = file.study.simulations[name]
    declared = simulation.model_dump(mode="json", exclude={"description"})
    modules = model_modules(simulation.analysis)
    details: dict[str, Any] = {"simulation": declared, "seed": settings.seed}
    if simulation.is_sampled:
        declared["analysis"] = _fitting(file.study, simulation.analysis, settings)["analysis"]
        details |= _sampling(simulation.analysis.program, settings)
    for batch in range(1, simulation.batches + 1):
        yield _draft(("simulate", file.name, name, str(batch)), details, modules)
    yield _draft(("assess_simulation", file.name, name), details, modules)


def _printed_rows(file: StudyFile) -> list[dict[str, str]]:
    assert file.study.replication is not None
    return list(read_printed(file.beside(file.study.replication.printed)).values())


def _calculation_order(file: StudyFile, name: str, settings: Settings) -> Draft:
    """It carries a study of only the analyses that the calculation needs."""
    study, calculation = file.study, file.study.calculations[name]
    needed = {key: study.analyses[key] for key in calculation.analyses}
    part = {
        "datasets": {
            one.dataset: study.datasets[one.dataset].model_dump(mode="json") for one in needed.values()
        },
        "analyses": {key: one.fitted_keys() for key, one in needed.items()},
    }
    details = {
        "calculation": calculation.model_dump(exclude={"description"}),
        "seed": settings.seed,
        "studies": {file.name: part} if needed else {},
    }
    if calculation.from_print:
        details["printed"] = _printed_rows(file)
    modules = [module for one in needed.values() for module in model_modules(one)]
    return _draft(("calculate", file.name, name), details, modules, [calculation.recipe])


def study_orders(located: LocatedStudy, settings: Settings) -> Iterator[Draft]:
    file, study = located.file, located.study
    whole, shown = _documents([file]), _for_readers([file], settings)
    if located.awaited:
        read = {"checksums": list(located.checksums.values()), "sampler": settings.sampler.model_dump()}
        yield _draft(("check_study", file.name), whole | read, package="planning")
    for name in study.datasets:
        yield _data_order(located, name)
    for name, analysis in study.analyses.items():
        yield from _analysis_orders(file, name, settings, present=located.data[analysis.dataset] is not None)
    for name in located.new_rows:
        yield _prediction_order(located, name)
    for name in study.simulations:
        yield from _simulation_orders(file, name, settings)
    for name in study.calculations:
        yield _calculation_order(file, name, settings)
    if study.comparisons:
        yield _draft(("compare_models", file.name), whole)
    if study.replication:
        recipes = [entry.recipe for entry in study.replication.reconstructions if entry.recipe]
        yield _draft(("check_print", file.name), whole | {"printed": _printed_rows(file)}, recipes=recipes)
    yield _draft(("make_tables", file.name), shown)
    drawn = [figure.recipe for figure in study.figures.values() if isinstance(figure, RecipeFigure)]
    yield _draft(("make_figures", file.name), shown, recipes=drawn)
    yield _draft(("write_exhibits", file.name), shown)
    yield _draft(("study_page", file.name), shown | {"templates": template_checksums()})


def calibration_cases(settings: Settings) -> dict[str, Any]:
    """They load every model, so they are imported only for a run that asks for the calibration."""
    return import_module("sobrevida.calibration.cases").CASES if settings.calibration else {}


def run_orders(
    files: Mapping[str, StudyFile], settings: Settings, programs: Iterable[str], uses_conda: bool
) -> Iterator[Draft]:
    if settings.engine == "cmdstan" and programs:
        source = settings.model_dump(mode="json", include={"cache", "cmdstan", "github"})
        compiler = {"CXX": os.environ.get("CXX"), "conda": uses_conda}
        yield _draft(("provide_cmdstan",), {"source": source, "compiler": compiler})
    for program in programs:
        release = version("stanli" if settings.engine == "stanli" else "cmdstanpy")
        details = {
            "engine": settings.engine,
            "release": release,
            "source": source_digest(STAN / f"{program}.stan"),
        }
        yield _draft(("compile_program", program), details)
    if replicated := [name for name, file in files.items() if file.study.replication]:
        yield _draft(("gather_ledger",), {"studies": replicated})
    shown = _for_readers(files.values(), settings)
    yield _draft(("index_page",), shown | {"templates": template_checksums()})
    run = {
        "sobrevida": __version__,
        "seed": settings.seed,
        "engine": settings.engine,
        "programs": {program: source_digest(STAN / f"{program}.stan") for program in programs},
        "study_files": {name: checksum(file.path) for name, file in files.items()},
    }
    yield _draft(("write_manifest",), _documents(files.values()) | {"run": run})
    for name, case in calibration_cases(settings).items():
        asked = {"replicates": settings.calibration} | _sampling(case.analysis.program, settings)
        modules = [*model_modules(case.analysis), f"{case.analysis.folder()}.calibration"]
        yield _draft(("calibrate", name), asked, modules)
    if settings.calibration:
        yield _draft(("judge_calibration",), {})
    yield _draft(("announce",), shown)
