"""The parts of a result that do not depend on the method."""

import platform
from collections.abc import Mapping
from functools import cache
from importlib.metadata import version

from sobrevida import __version__
from sobrevida.data.sample import Sample
from sobrevida.errors import NoEstimate
from sobrevida.maths.observed import KINDS
from sobrevida.models.interface import ChiSquare, model_of
from sobrevida.models.uncertainty import Uncertainty
from sobrevida.results.fit import Fit
from sobrevida.results.record import ChiSquareTest, FitRecord
from sobrevida.study.analysis import BaseAnalysis


@cache
def versions(*libraries: str) -> dict[str, str]:
    own = {"sobrevida": __version__, "python": platform.python_version()}
    return own | {name: version(name) for name in ("numpy", "scipy", *libraries)}


def start_record(analysis: BaseAnalysis, sample: Sample | None) -> FitRecord:
    record = FitRecord(
        status="no_data" if sample is None else "ok",
        method=analysis.method,
        kind=analysis.kind,
        description=model_of(analysis).describe(analysis),
        analysis=analysis.model_dump(mode="json", exclude={"sampler", "description", "alternative_priors"}),
        versions=versions("formulaic", *["arviz-stats"] * (analysis.method == "bayes")),
    )
    if sample is not None:
        observed = sample.observed
        margins = [observed, *([sample.second.observed] if sample.second else [])]
        record.censoring = {kind: sum(one.units(getattr(one, kind)) for one in margins) for kind in KINDS}
        record.censoring["late"] = observed.units(observed.entry > 0)
        record.n, record.n_dropped = observed.units(), sample.n_dropped
        record.events = len(margins) * record.n - record.censoring["right"]
        record.warnings = list(sample.warnings)
    return record


def without_estimate(record: FitRecord, reason: NoEstimate) -> Fit:
    record.status, record.loglik_supremum = "no_estimate", reason.supremum
    record.warnings.insert(0, str(reason))
    return Fit(record)


def add_tests(record: FitRecord, tests: Mapping[str, ChiSquare]) -> None:
    for name, test in tests.items():
        record.tests[name] = ChiSquareTest(
            statistic=test.statistic,
            df=test.df,
            p_value=test.p_value,
            hypothesis=test.hypothesis,
        )


def add_checks(fit: Fit, analysis: BaseAnalysis, sample: Sample, fitted: Uncertainty) -> None:
    checks = model_of(analysis).check(analysis, sample, fitted)
    fit.panels, fit.tables = checks.panels, fit.tables | checks.tables
    fit.record.warnings += checks.warnings
    add_tests(fit.record, checks.tests)
