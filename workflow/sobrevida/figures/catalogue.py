"""Which figures a study has. `drawing` draws them, so that a report need not import matplotlib."""

from typing import Literal, NamedTuple

from sobrevida.compare.ranking import comparison_status
from sobrevida.notes import Note
from sobrevida.results.fit import Fit
from sobrevida.results.study import StudyResults
from sobrevida.study.exhibits import AnyFigure
from sobrevida.study.study import TWIN_SUFFIX


class PlannedFigure(NamedTuple):
    # The stem of its files.
    name: str
    title: Note | str
    caption: str
    kind: Literal["chains", "ordinates", "panels", "recipe", "fit", "overlay", "priors"]
    # The analysis or the comparison that it shows.
    source: str
    # What the study declares of it, if anything.
    declared: AnyFigure | None = None


def _declared(results: StudyResults) -> list[PlannedFigure]:
    planned = []
    for name, spec in results.study.figures.items():
        title, source = spec.title or name, getattr(spec, "analysis", "") or getattr(spec, "comparison", "")
        figure = PlannedFigure(name, title, spec.caption, spec.kind, source, spec)
        if other := getattr(spec, "reconstructed", None):
            twin = figure._replace(
                name=name + TWIN_SUFFIX, title=Note("figure-as-reconstructed", title=title), source=other
            )
            planned += [figure._replace(title=Note("figure-as-stated", title=title)), twin]
        else:
            planned.append(figure)
    return planned


def has_figure(fit: Fit) -> bool:
    """A figure of panels needs some. The other drawings come from the fit's summary and tables."""
    return fit.record.status == "ok" and (bool(fit.panels) or fit.record.figure != "panels")


def overlaid_members(results: StudyResults, comparison: str) -> list[str]:
    """The analyses whose fitted survival curves can be drawn in one plot."""
    fits = {name: results.fits[name] for name in results.study.comparisons[comparison]}
    return [
        name
        for name, fit in fits.items()
        if fit.record.whole_status == "ok" and fit.panels and fit.panels[0].is_fitted_curve
    ]


def study_figures(results: StudyResults) -> list[PlannedFigure]:
    """Those that the study declares, each with its twin; and those that its fits and comparisons give."""
    planned = _declared(results)
    # An alternative prior is shown beside the stated one, and has no figure of its own.
    varied = {other for others in results.study.alternatives.values() for other in others.values()}
    shown = {figure.source for figure in planned if figure.kind == "ordinates"}
    for name, fit in results.fits.items():
        if name not in varied and has_figure(fit):
            planned.append(PlannedFigure(f"fit_{name}", "", "", "fit", name))
    for name in results.study.alternatives:
        planned.append(PlannedFigure(f"comparison_priors_{name}", Note("figure-priors"), "", "priors", name))
    for name, members in results.study.comparisons.items():
        if len(overlaid_members(results, name)) > 1:
            planned.append(
                PlannedFigure(f"comparison_curves_{name}", Note("figure-fitted-curves"), "", "overlay", name)
            )
        sound = sum(comparison_status(results, member) == "ok" for member in members)
        if name in results.study.bayesian_comparisons and name not in shown and sound > 1:
            planned.append(
                PlannedFigure(f"comparison_ordinates_{name}", Note("figure-ordinates"), "", "ordinates", name)
            )
    return planned
