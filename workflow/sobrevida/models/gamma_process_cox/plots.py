import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.maths.plots import left_out
from sobrevida.models.gamma_process_cox.keys import GammaProcessCox
from sobrevida.models.gamma_process_cox.predict import GroupedPredictor
from sobrevida.models.shared.curve_plots import (
    average_curve,
    kaplan_meier_curve,
    reliability_panel,
    time_grid,
)
from sobrevida.models.shared.estimates import Checks
from sobrevida.models.shared.predictor import Lifetime, case_rows
from sobrevida.models.shared.uncertainty import LOG_LOG, Uncertainty
from sobrevida.notes import Note

MOST_CASES = 7


def check(analysis: GammaProcessCox, sample: Sample, fitted: Uncertainty) -> Checks:
    predictor, fitted = GroupedPredictor(analysis, sample), fitted.fewer()
    cuts = predictor.baseline.cuts
    times = np.union1d(time_grid(float(cuts[-1])), cuts)
    overall = [kaplan_meier_curve(sample.observed), *average_curve(predictor, fitted, times, Lifetime())]
    cases, each = case_rows(sample, asked=True), []
    for colour, (case, row) in enumerate(list(cases.items())[:MOST_CASES]):
        curve = predictor.reliability(fitted.draws, row, times[:, None], Lifetime())
        each += fitted.curve(case or "", times, curve, LOG_LOG, colour)
    averaged = Note("plot-averaged", title=Note("plot-fitted-curve"), averaged=True)
    chosen = Note("gamma_process_cox-cases") if sample.cases else Note("gamma_process_cox-at-the-means")
    by_case = reliability_panel(chosen, each)
    by_case.remarks = left_out([case or "" for case in cases][MOST_CASES:])
    return Checks([reliability_panel(averaged, overall), by_case])
