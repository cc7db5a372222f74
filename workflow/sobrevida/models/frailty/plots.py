from sobrevida.data.sample import Sample
from sobrevida.models.frailty.keys import SharedFrailty
from sobrevida.models.frailty.predict import FrailtyPredictor
from sobrevida.models.shared.curve_plots import (
    average_curve,
    kaplan_meier_curve,
    reliability_panel,
    time_grid,
)
from sobrevida.models.shared.estimates import Checks
from sobrevida.models.shared.predictor import Lifetime
from sobrevida.models.shared.uncertainty import Uncertainty
from sobrevida.notes import Note


def check(analysis: SharedFrailty, sample: Sample, fitted: Uncertainty) -> Checks:
    times = time_grid(float(sample.observed.lower.max()))
    curve = average_curve(FrailtyPredictor(analysis, sample), fitted.fewer(), times, Lifetime())
    steps = kaplan_meier_curve(sample.observed)
    return Checks([reliability_panel(Note("frailty-fitted-curve"), [steps, *curve])])
