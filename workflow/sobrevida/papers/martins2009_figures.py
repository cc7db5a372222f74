"""The figures of Martins (2009) that are no analysis's own. They are drawn from their captions."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np
from scipy.special import gammaincc

from sobrevida.maths.arrays import Floats
from sobrevida.maths.families import WEIBULL
from sobrevida.maths.plots import Panel, Series, Surface, diagram, series
from sobrevida.maths.reference import log_reliability_prior
from sobrevida.models.competing_risks.predict import SYSTEM_RELIABILITY
from sobrevida.models.shared.curve_plots import kaplan_meier_curve, reliability_panel
from sobrevida.notes import Note
from sobrevida.papers.martins2009 import (
    EXAMPLE,
    STUDY_1,
    STUDY_2,
    STUDY_3,
    TIMES,
    weibull_loglik,
    weibull_parameters,
    weibull_reliability,
)
from sobrevida.quantities import RELIABILITY, Quantity
from sobrevida.results.fit import Fit
from sobrevida.results.study import StudyResults

SHAPES = (0.5, 1, 2, 2.5, 3.6)
TRUTHS: dict[str, Callable[[Floats, str], Floats]] = {
    "1": lambda time, label: weibull_reliability(time, *STUDY_1[label]),
    "2": lambda time, label: gammaincc(STUDY_2[label][0], STUDY_2[label][1] * time),
    "3": lambda time, label: weibull_reliability(time, *STUDY_3[label]),
}


def weibull_curves(results: StudyResults, of: list[str]) -> list[Panel]:
    time = np.linspace(0.005, 2.5, 300)
    # The formulas give the density and hazard of log time, which are divided by the time.
    y_label, formula, divisor, y_max = {
        "density": (Note("paper-density"), WEIBULL.log_density, time, 2.0),
        "reliability": (Note("paper-reliability"), WEIBULL.log_survival, 1.0, 1.03),
        "hazard": (Note("paper-hazard"), WEIBULL.log_hazard, time, 6.0),
    }[of[0]]
    content = [
        series(
            Note("paper-with-shape", shape=shape),
            "line",
            time,
            np.exp(formula(np.log(time), np.log(shape))) / divisor,
        )
        for shape in SHAPES
    ]
    return [Panel(title="", x_label=Note("paper-time"), y_label=y_label, series=content, y_limits=(0, y_max))]


def _surface(
    x_label: Note, x: Floats, shape: Floats, log_height: Callable[[Floats, Floats], Floats], label: Note
) -> Panel:
    across, up = np.meshgrid(x, shape)
    heights = log_height(across.ravel(), up.ravel()).reshape(up.shape)
    surface = Surface(
        x=x.tolist(),
        y=shape.tolist(),
        height=np.exp(heights - heights.max()).tolist(),
        label=label,
    )
    return Panel(title="", x_label=x_label, y_label=Note("paper-shape"), series=[], surface=surface)


def parameter_priors(results: StudyResults) -> list[Panel]:
    grid = np.linspace(0.5, 4, 80)
    alone = Panel(
        title="",
        x_label=Note("paper-scale"),
        y_label=Note("paper-scale-prior"),
        series=[series("", "line", grid, 1 / grid)],
    )
    return [
        alone,
        _surface(
            Note("paper-scale"),
            grid,
            grid,
            lambda scale, shape: -np.log(scale * shape),
            Note("paper-relative-prior"),
        ),
    ]


def joint_posterior(results: StudyResults) -> list[Panel]:
    observed = results.sample("weibull_50").observed

    def log_height(scale: Floats, shape: Floats) -> Floats:
        return weibull_loglik(observed, np.log(shape), np.log(scale)) - np.log(scale * shape)

    return [
        _surface(
            Note("paper-scale"),
            np.linspace(3, 5.5, 80),
            np.linspace(1.2, 2.5, 80),
            log_height,
            Note("paper-relative-posterior"),
        )
    ]


def reliability_likelihood(results: StudyResults) -> list[Panel]:
    observed = results.sample("weibull_50").observed

    def log_height(reliability: Floats, shape: Floats) -> Floats:
        return weibull_loglik(observed, np.log(shape), np.log(2) - np.log(-np.log(reliability)) / shape)

    panel = _surface(
        Note("paper-reliability-at", time=2),
        np.linspace(0.6, 0.9, 80),
        np.linspace(1.2, 2.5, 80),
        log_height,
        Note("paper-relative-likelihood"),
    )
    return [panel.model_copy(update={"y_label": Note("paper-shape-beside-reliability")})]


def reliability_prior(results: StudyResults) -> list[Panel]:
    r = np.linspace(0.005, 0.995, 300)
    prior = np.exp(log_reliability_prior(np.log(-np.log(r)))) / (-r * np.log(r))
    return [
        Panel(
            title="",
            x_label=Note("paper-reliability"),
            y_label=Note("paper-unnormalised-prior"),
            series=[series("", "line", r, prior)],
        )
    ]


def _plugged_in(fit: Fit, time: Floats, causes: Sequence[str | None], label: Note) -> Series:
    medians = (
        [fit.summary[parameter.name]["median"] for parameter in weibull_parameters(cause)] for cause in causes
    )
    curve = np.prod([weibull_reliability(time, *pair) for pair in medians], axis=0)
    return series(label, "line", time, curve, colour=1)


def _at_each_time(fit: Fit, reliability: Quantity, times: list[float], label: Note) -> list[Series]:
    rows = [fit.summary[replace(reliability, at=time).name] for time in times]
    mean, lower, upper = ([row[key] for row in rows] for key in ("mean", "lower", "upper"))
    return [
        series(label, "points", times, mean, colour=0),
        series("", "bars", times, lower, upper, colour=0),
    ]


def example_curve(results: StudyResults, at_each_time: list[str]) -> list[Panel]:
    fit, time = results.fits["weibull_50"], np.linspace(0, 10.5, 200)
    if at_each_time == ["true"]:
        content = _at_each_time(
            fit, Quantity(RELIABILITY), fit.record.analysis["at"], Note("paper-mean-and-interval")
        )
    else:
        content = [
            kaplan_meier_curve(results.sample("weibull_50").observed),
            _plugged_in(fit, time, [None], Note("paper-at-posterior-medians")),
        ]
    return [
        reliability_panel(
            "",
            [
                *content,
                series(Note("paper-true"), "reference", time, weibull_reliability(time, *EXAMPLE), colour=6),
            ],
        )
    ]


def against_truth(
    results: StudyResults, study: list[str], analysis: list[str], causes: list[str]
) -> list[Panel]:
    """Of one cause, or with two, of the system."""
    fit = results.fits[analysis[0]]
    if len(causes) == 1:
        part, title, role = causes[0], Note("paper-cause", cause=causes[0]), RELIABILITY
    else:
        part, title, role = None, Note("paper-system"), SYSTEM_RELIABILITY
    (own,) = (panel for panel in fit.panels if panel.is_fitted_curve and panel.part == part)
    time = np.linspace(0, 10.5 if study == ["3"] else own.series[1].x[-1], 200)
    if study == ["3"]:
        content = [
            _plugged_in(fit, time, causes, Note("paper-method-of-parameters")),
            *_at_each_time(
                fit, Quantity(role, part=part), TIMES.tolist(), Note("paper-method-of-reliability")
            ),
        ]
    else:
        # The median of the reliability is left out: it would lie under the curve of the medians.
        steps, _, band, *_ = own.series
        content = [
            steps,
            _plugged_in(fit, time, causes, Note("paper-at-posterior-medians")),
            band.model_copy(update={"label": Note("paper-posterior-band"), "colour": 1}),
        ]
    true = series(
        Note("paper-true"),
        "reference",
        time,
        np.prod([TRUTHS[study[0]](time, label) for label in causes], axis=0),
        colour=6,
    )
    return [reliability_panel(title, [*content, true])]


def two_causes(results: StudyResults) -> list[Panel]:
    boxes = {
        Note("paper-unit-works"): (0.18, 0.5),
        Note("paper-fails-of-cause", cause="1"): (0.8, 0.85),
        Note("paper-fails-of-cause", cause="2"): (0.8, 0.15),
    }
    start, *ends = boxes.values()
    panel = diagram(boxes, *((*start, *end) for end in ends))
    panel.remarks = [Note("paper-first-is-seen")]
    return [panel]
