"""The parts of a result that do not depend on the method."""

import platform
from collections.abc import Iterable
from functools import cache
from importlib.metadata import version

from sobrevida import __version__
from sobrevida.data.sample import Sample
from sobrevida.errors import NoEstimate
from sobrevida.fitting.contrasts import covariates_of
from sobrevida.maths.observed import KINDS
from sobrevida.models.interface import model_of
from sobrevida.models.shared.estimates import Checks, ChiSquare
from sobrevida.quantities import Quantity
from sobrevida.results.files import files_of
from sobrevida.results.fit import Fit
from sobrevida.results.meaning import declared_by, findings_of, method_note
from sobrevida.results.record import ChiSquareTest, FitRecord
from sobrevida.study.analysis import BaseAnalysis


@cache
def versions(*libraries: str) -> dict[str, str]:
    own = {"sobrevida": __version__, "python": platform.python_version()}
    return own | {name: version(name) for name in ("numpy", "scipy", *libraries)}


def start_record(analysis: BaseAnalysis, sample: Sample | None) -> FitRecord:
    libraries = ("formulaic", "arviz-stats") if analysis.method == "bayes" else ("formulaic",)
    record = FitRecord(
        status="no_data" if sample is None else "ok",
        method=analysis.method,
        kind=analysis.kind,
        description=model_of(analysis).describe(analysis),
        analysis=analysis.model_dump(
            mode="json", exclude={"sampler", "description", "alternative_priors", "predict"}
        ),
        files=files_of(analysis),
        versions=versions(*libraries),
        **declared_by(analysis),
    )
    record.method_note = method_note(analysis, record)
    if sample is not None:
        observed = sample.observed
        margins = [observed, *([sample.second.observed] if sample.second else [])]
        record.censoring = {kind: sum(one.units(getattr(one, kind)) for one in margins) for kind in KINDS}
        record.censoring["late"] = observed.units(observed.entry > 0)
        record.n, record.n_dropped, record.paired = observed.units(), sample.n_dropped, len(margins) == 2
        record.events = len(margins) * record.n - record.censoring["right"]
        record.notes = list(sample.warnings)
        record.terms = [*sample.design_terms, *(sample.second.design_terms if sample.second else [])]
    return record


def without_estimate(record: FitRecord, reason: NoEstimate) -> Fit:
    record.status, record.loglik_supremum = "no_estimate", reason.supremum
    record.notes.insert(0, reason.note)
    return Fit(record)


def add_tests(record: FitRecord, tests: Iterable[ChiSquare]) -> None:
    for test in tests:
        record.tests[test.name] = ChiSquareTest(
            statistic=test.statistic,
            df=test.df,
            p_value=test.p_value,
            hypothesis=test.hypothesis,
            kind=test.kind,
        )


def add_checks(fit: Fit, checks: Checks) -> None:
    fit.panels, fit.tables = checks.panels, fit.tables | checks.tables
    fit.record.notes += checks.warnings
    add_tests(fit.record, checks.tests)


def add_meaning(
    fit: Fit, analysis: BaseAnalysis, sample: Sample, reported: Iterable[Quantity], checks: bool = True
) -> None:
    """What each row of the summary is, as the model declares it, and the findings that follow.

    With no `checks` there are no contrasts, and none of the doubts that need the data.
    """
    declared = {quantity: quantity for quantity in model_of(analysis).quantities(analysis, sample)}
    fit.record.quantities = [declared[quantity] for quantity in reported]
    if checks:
        fit.record.covariates = covariates_of(analysis, sample, fit)
        fit.record.findings = findings_of(analysis, fit.record, fit.summary, sample, fit.tables)
    else:
        fit.record.findings = findings_of(analysis, fit.record, fit.summary)
