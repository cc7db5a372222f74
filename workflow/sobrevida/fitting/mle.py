"""A maximum-likelihood fit."""

import math

from scipy.special import chdtrc

from sobrevida.data.sample import Sample
from sobrevida.errors import NoEstimate
from sobrevida.fitting.record import start_record
from sobrevida.models.interface import model_of
from sobrevida.results.fit import ChiSquareTest, Fit
from sobrevida.study.analysis import BaseAnalysis


def fit_mle(analysis: BaseAnalysis, sample: Sample) -> Fit:
    record = start_record(analysis, sample)
    try:
        top = model_of(analysis).maximise(analysis, sample)
    except NoEstimate as reason:
        record.status = "no_estimate"
        record.warnings.insert(0, str(reason))
        return Fit(record)

    names = top.parameters
    record.loglik, record.n_parameters = top.loglik, len(names)
    record.aic = 2 * len(names) - 2 * top.loglik
    record.bic = math.log(len(sample)) * len(names) - 2 * top.loglik
    record.tests = {
        name: ChiSquareTest(statistic=statistic, df=df, p_value=float(chdtrc(df, statistic)))
        for name, (statistic, df) in top.tests.items()
    }
    matrices = {
        kind: {
            name: dict(zip(names, row, strict=True)) for name, row in zip(names, matrix.tolist(), strict=True)
        }
        for kind, matrix in (("covariance", top.covariance), ("information", top.information))
    }
    return Fit(
        record, {name: estimate._asdict() for name, estimate in top.estimates.items()}, matrices=matrices
    )
