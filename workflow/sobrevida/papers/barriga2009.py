"""Side calculations and one figure for Barriga, Louzada Neto and Cancho (2009)."""

from statistics import fmean

import numpy as np

from sobrevida.fitting.calculation import Calculated
from sobrevida.maths.plots import Panel
from sobrevida.models.bivariate.margins import margins_of
from sobrevida.models.shared.curve_plots import kaplan_meier_curve, reliability_panel
from sobrevida.notes import Note
from sobrevida.replication.agreement import quantile_probabilities
from sobrevida.replication.notation import last_digit, printed_value
from sobrevida.replication.printed import Printed
from sobrevida.results.fit import Fit
from sobrevida.results.study import StudyResults

EYES = {"treated": Note("paper-treated-eye"), "control": Note("paper-control-eye")}


def huster_counts(rng: np.random.Generator, results: StudyResults) -> Calculated:
    sample = results.sample("huster_mle")
    values = {"n_patients": float(len(sample)), "percent_juvenile": 100 * (1 - float(sample.means[1]))}
    for eye, margin in zip(EYES, margins_of(sample).values(), strict=True):
        values[f"percent_censored_{eye}"] = 100 * float(margin.observed.right.mean())
    return Calculated(values)


def _distances(fit: Fit, printed: Printed) -> list[float]:
    """Of the means of Tables 2 and 4 from ours, in posterior SDs. Not where an SD is lost in rounding."""
    return [
        abs(printed_value(text) - fit.summary[quantity]["mean"]) / sd
        for (table, _, quantity, statistic), text in printed.items()
        if table in ("2", "4")
        and statistic == "mean"
        and (sd := fit.summary[quantity]["sd"]) > last_digit(text)
    ]


def first_time(rng: np.random.Generator, results: StudyResults, printed: Printed) -> Calculated:
    return Calculated(
        {
            f"distance[{minutes}]": fmean(_distances(results.fits[analysis], printed))
            for minutes, analysis in ((288, "cables"), (228, "cables_228"))
        }
    )


def age_effects(rng: np.random.Generator, results: StudyResults) -> Calculated:
    """The effect of adult onset on each eye's log time. The difference is its effect on the laser's gain."""
    from sobrevida.maths.chains import mean_and_error  # planning imports this module, and need not load ArviZ

    draws, found, errors = results.draws("huster"), {}, {}
    for name in ("adult[1]", "adult[2]"):
        found[f"lower_90[{name}]"], found[f"upper_90[{name}]"] = np.quantile(draws[name], [0.05, 0.95])
    treated, control = draws["adult[1]"], draws["adult[2]"]
    for statistic, probability in quantile_probabilities().items():
        found[f"difference[{statistic}]"] = np.quantile(treated - control, probability)
    for name, holds in (
        ("treated_positive", treated > 0),
        ("control_negative", control < 0),
        ("difference_positive", treated > control),
    ):
        found[name], errors[name] = mean_and_error(holds.astype(float))
    return Calculated(found, errors)


def curves_by_onset(results: StudyResults) -> list[Panel]:
    sample, panels = results.sample("huster_mle"), []
    for adult, title in enumerate((Note("paper-juvenile-onset"), Note("paper-adult-onset"))):
        margins = margins_of(sample.subset(sample.design[:, 1] == adult)).values()
        curves = [
            kaplan_meier_curve(margin.observed, eye, colour)
            for colour, (eye, margin) in enumerate(zip(EYES.values(), margins, strict=True))
        ]
        panels.append(
            reliability_panel(title, curves).model_copy(update={"y_label": Note("paper-share-seeing")})
        )
    return panels
