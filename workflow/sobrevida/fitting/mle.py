"""A maximum-likelihood fit, parametric or not."""

import math

from sobrevida.data.sample import Sample
from sobrevida.errors import NoEstimate
from sobrevida.fitting.record import add_checks, add_tests, start_record, without_estimate
from sobrevida.models.interface import model_of
from sobrevida.models.wald import linearised
from sobrevida.results.fit import Fit
from sobrevida.study.analysis import BaseAnalysis


def fit_mle(analysis: BaseAnalysis, sample: Sample, checks: bool = True) -> Fit:
    """`checks` adds residuals, plots, the baseline hazard and the test of proportional hazards."""
    record = start_record(analysis, sample)
    try:
        top = model_of(analysis).maximise(analysis, sample)
    except NoEstimate as reason:
        return without_estimate(record, reason)

    names = top.parameters
    if top.loglik is not None:
        record.loglik, record.n_parameters = top.loglik, len(names)
        record.aic = 2 * len(names) - 2 * top.loglik
        # A partial likelihood has a term for each failure, not for each unit.
        size = record.events if analysis.kind == "cox" else record.n
        record.bic = math.log(size or 1) * len(names) - 2 * top.loglik
    record.derived = [name for name in top.estimates if name not in names]
    record.warnings, record.causes = record.warnings + top.warnings, top.causes
    add_tests(record, top.tests)
    matrices = {
        kind: {
            name: dict(zip(names, row, strict=True)) for name, row in zip(names, matrix.tolist(), strict=True)
        }
        for kind, matrix in top.matrices.items()
    }
    summary = {name: estimate._asdict() for name, estimate in top.estimates.items()}
    fit = Fit(record, summary, matrices=matrices, tables=top.tables)
    if checks:
        add_checks(fit, analysis, sample, linearised(top))
    return fit
