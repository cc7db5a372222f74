"""The figures of Martins (2009) that are no analysis's own. They are drawn from their captions."""

from collections.abc import Callable

import numpy as np
from scipy.special import gammaincc

from sobrevida.maths.arrays import Floats
from sobrevida.maths.families import WEIBULL
from sobrevida.maths.plots import Panel, Series, Surface, diagram, series
from sobrevida.maths.reference import log_reliability_prior
from sobrevida.models.curves import kaplan_meier_steps, reliability_panel
from sobrevida.models.naming import indexed
from sobrevida.papers.martins2009 import EXAMPLE, STUDY_1, STUDY_3, TIMES, weibull_loglik, weibull_reliability
from sobrevida.results.fit import Fit
from sobrevida.results.study import StudyResults

SHAPES = (0.5, 1, 2, 2.5, 3.6)
# The second study's gamma laws: a shape and a rate.
STUDY_2 = {"1": (12, 0.5), "2": (20, 1.0)}
TRUTHS: dict[str, Callable[[Floats, str], Floats]] = {
    "1": lambda time, label: weibull_reliability(time, *STUDY_1[label]),
    "2": lambda time, label: gammaincc(STUDY_2[label][0], STUDY_2[label][1] * time),
    "3": lambda time, label: weibull_reliability(time, *STUDY_3[label]),
}


def weibull_curves(results: StudyResults, of: list[str]) -> list[Panel]:
    time = np.linspace(0.005, 2.5, 300)
    formula = {
        "density": WEIBULL.log_density,
        "reliability": WEIBULL.log_survival,
        "hazard": WEIBULL.log_hazard,
    }[of[0]]
    per_time = 1 if of == ["reliability"] else time
    content = [
        series(f"shape {shape:g}", "line", time, np.exp(formula(np.log(time), np.log(shape))) / per_time)
        for shape in SHAPES
    ]
    top = {"density": 2.0, "reliability": 1.03, "hazard": 6.0}[of[0]]
    return [Panel(title="", x_label="time", y_label=of[0], series=content, y_limits=(0, top))]


def _surface(
    x_label: str, x: Floats, shape: Floats, log_height: Callable[[Floats, Floats], Floats], label: str
) -> Panel:
    across, up = np.meshgrid(x, shape)
    heights = log_height(across.ravel(), up.ravel()).reshape(up.shape)
    surface = Surface(
        x=x.tolist(),
        y=shape.tolist(),
        height=np.exp(heights - heights.max()).tolist(),
        label=f"{label}, over its highest",
    )
    return Panel(title="", x_label=x_label, y_label="shape", series=[], surface=surface)


def parameter_priors(results: StudyResults) -> list[Panel]:
    grid = np.linspace(0.5, 4, 80)
    alone = Panel(
        title="", x_label="scale", y_label="prior, 1 / scale", series=[series("", "line", grid, 1 / grid)]
    )
    return [alone, _surface("scale", grid, grid, lambda scale, shape: -np.log(scale * shape), "prior")]


def joint_posterior(results: StudyResults) -> list[Panel]:
    observed = results.sample("weibull_50").observed

    def log_height(scale: Floats, shape: Floats) -> Floats:
        return weibull_loglik(observed, np.log(shape), np.log(scale)) - np.log(scale * shape)

    return [_surface("scale", np.linspace(3, 5.5, 80), np.linspace(1.2, 2.5, 80), log_height, "posterior")]


def reliability_likelihood(results: StudyResults) -> list[Panel]:
    observed = results.sample("weibull_50").observed

    def log_height(reliability: Floats, shape: Floats) -> Floats:
        return weibull_loglik(observed, np.log(shape), np.log(2) - np.log(-np.log(reliability)) / shape)

    return [
        _surface(
            "reliability at time 2",
            np.linspace(0.6, 0.9, 80),
            np.linspace(1.2, 2.5, 80),
            log_height,
            "likelihood",
        )
    ]


def reliability_prior(results: StudyResults) -> list[Panel]:
    r = np.linspace(0.005, 0.995, 300)
    prior = np.exp(log_reliability_prior(np.log(-np.log(r)))) / (-r * np.log(r))
    return [
        Panel(
            title="",
            x_label="reliability",
            y_label="prior, up to a constant",
            series=[series("", "line", r, prior)],
        )
    ]


def _plugged_in(fit: Fit, time: Floats, labels: list[str]) -> Series:
    medians = (
        [fit.summary[indexed(name, label)]["median"] for name in ("shape", "scale")] for label in labels
    )
    curve = np.prod([weibull_reliability(time, *pair) for pair in medians], axis=0)
    return series("at the posterior medians", "line", time, curve, colour=1)


def _at_each_time(fit: Fit, names: dict[float, str]) -> list[Series]:
    mean, lower, upper = (
        [fit.summary[name][key] for name in names.values()] for key in ("mean", "lower", "upper")
    )
    return [
        series("posterior mean and 95% interval under (2.29)", "points", list(names), mean, colour=0),
        series("", "bars", list(names), lower, upper, colour=0),
    ]


def example_curve(results: StudyResults, at_each_time: list[str]) -> list[Panel]:
    fit, time = results.fits["weibull_50"], np.linspace(0, 10.5, 200)
    if at_each_time == ["true"]:
        content = _at_each_time(fit, {at: indexed("reliability", at) for at in fit.record.analysis["at"]})
    else:
        content = [kaplan_meier_steps(results.sample("weibull_50").observed)[0], _plugged_in(fit, time, [""])]
    return [
        reliability_panel(
            "", [*content, series("true", "reference", time, weibull_reliability(time, *EXAMPLE), colour=6)]
        )
    ]


def against_truth(
    results: StudyResults, study: list[str], analysis: list[str], causes: list[str]
) -> list[Panel]:
    """Of one cause, or with two, of the system."""
    fit, title = results.fits[analysis[0]], f"Cause {causes[0]}" if len(causes) == 1 else "System"
    (own,) = (panel for panel in fit.panels if panel.title == title)
    time = np.linspace(0, 10.5 if study == ["3"] else own.series[1].x[-1], 200)
    if study == ["3"]:
        stem, label = ("reliability", causes[0]) if len(causes) == 1 else ("system_reliability", "")
        content = _at_each_time(fit, {at: indexed(stem, at, label) for at in TIMES.tolist()})
    else:
        content = [
            own.series[0],
            own.series[1].model_copy(update={"label": "posterior median and 95% band"}),
            own.series[2],
        ]
    true = series(
        "true",
        "reference",
        time,
        np.prod([TRUTHS[study[0]](time, label) for label in causes], axis=0),
        colour=6,
    )
    return [reliability_panel(title, [*content, _plugged_in(fit, time, causes), true])]


def two_causes(results: StudyResults) -> list[Panel]:
    boxes = {
        "The unit works": (0.18, 0.5),
        "It fails of cause 1": (0.8, 0.78),
        "It fails of cause 2": (0.8, 0.22),
    }
    boxes["Only the first to strike is seen"] = (0.56, 0.5)
    return [diagram(boxes, (0.26, 0.55, 0.71, 0.78), (0.26, 0.45, 0.71, 0.22))]
