"""The counts and one figure of Barriga, Louzada Neto and Cancho (2009)."""

import numpy as np

from sobrevida.fitting.calculation import Calculated
from sobrevida.maths.plots import Panel
from sobrevida.models.bivariate.margins import margins_of
from sobrevida.models.shared.curve_plots import kaplan_meier_steps, reliability_panel
from sobrevida.notes import Note
from sobrevida.results.study import StudyResults

EYES = {"treated": Note("paper-treated-eye"), "control": Note("paper-control-eye")}


def huster_counts(rng: np.random.Generator, results: StudyResults) -> Calculated:
    sample = results.sample("huster_mle")
    values = {"n_patients": float(len(sample)), "percent_juvenile": 100 * (1 - float(sample.means[1]))}
    for eye, margin in zip(EYES, margins_of(sample).values(), strict=True):
        values[f"percent_censored_{eye}"] = 100 * float(margin.observed.right.mean())
    return Calculated(values)


def curves_by_onset(results: StudyResults) -> list[Panel]:
    sample, panels = results.sample("huster_mle"), []
    for adult, title in enumerate((Note("paper-juvenile-onset"), Note("paper-adult-onset"))):
        margins = margins_of(sample.subset(sample.design[:, 1] == adult)).values()
        curves = [
            kaplan_meier_steps(margin.observed, eye, colour)[0]
            for colour, (eye, margin) in enumerate(zip(EYES.values(), margins, strict=True))
        ]
        panels.append(
            reliability_panel(title, curves).model_copy(
                update={"x_label": Note("paper-months"), "y_label": Note("paper-share-seeing")}
            )
        )
    return panels
