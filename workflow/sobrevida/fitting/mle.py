"""A maximum-likelihood fit, parametric or not."""

import math

from sobrevida.data.sample import Sample
from sobrevida.errors import NoEstimate
from sobrevida.fitting.record import add_checks, add_meaning, add_tests, start_record, without_estimate
from sobrevida.models.interface import model_of
from sobrevida.models.shared.wald import linearised
from sobrevida.quantities import keyed_by_name, names_of
from sobrevida.results.fit import Fit
from sobrevida.results.meaning import method_note
from sobrevida.study.analysis import BaseAnalysis


def fit_mle(analysis: BaseAnalysis, sample: Sample, checks: bool = True) -> Fit:
    """`checks` adds residuals, plots, the baseline hazard and the test of proportional hazards."""
    record = start_record(analysis, sample)
    try:
        found = model_of(analysis).maximise(analysis, sample)
    except NoEstimate as reason:
        return without_estimate(record, reason)

    names = names_of(found.parameters)
    if found.loglik is not None:
        record.loglik, record.n_parameters = found.loglik, len(names)
        record.aic = 2 * len(names) - 2 * found.loglik
        record.bic = math.log(found.bic_size or record.n or 1) * len(names) - 2 * found.loglik
    free = set(found.parameters)
    record.derived = [quantity.name for quantity in found.estimates if quantity not in free]
    record.notes, record.causes = record.notes + found.warnings, found.causes
    add_tests(record, found.tests)
    record.method_note = method_note(analysis, record)
    matrices = {
        kind: {
            name: dict(zip(names, row, strict=True)) for name, row in zip(names, matrix.tolist(), strict=True)
        }
        for kind, matrix in found.matrices.items()
    }
    summary = keyed_by_name(found.summary(record.confidence))
    fit = Fit(record, summary, matrices=matrices, tables=found.tables)
    if checks and found.check:
        add_checks(fit, found.check())
    elif checks:
        add_checks(fit, model_of(analysis).check(analysis, sample, linearised(found, record.confidence)))
    add_meaning(fit, analysis, sample, found.estimates, checks)
    return fit
