"""Which figures a study has. `drawing` draws them, so that a report need not import matplotlib."""

from typing import Literal, NamedTuple

from sobrevida.compare.ranking import standing_status
from sobrevida.results.study import StudyResults
from sobrevida.study.exhibits import AnyFigure
from sobrevida.study.study import TWIN_SUFFIX


class Planned(NamedTuple):
    name: str
    title: str
    caption: str
    kind: Literal["chains", "ordinates", "panels", "recipe", "fit", "overlay", "priors"]
    # The analysis or the comparison that it shows.
    source: str
    # What the study declares of it, if anything.
    declared: AnyFigure | None = None


def _declared(results: StudyResults) -> list[Planned]:
    planned = []
    for name, spec in results.study.figures.items():
        title, source = spec.title or name, getattr(spec, "analysis", "") or getattr(spec, "comparison", "")
        figure = Planned(name, title, spec.caption, spec.kind, source, spec)
        if other := getattr(spec, "reconstructed", None):
            twin = figure._replace(name=name + TWIN_SUFFIX, title=f"{title}, as reconstructed", source=other)
            planned += [figure._replace(title=f"{title}, as stated"), twin]
        else:
            planned.append(figure)
    return planned


def overlaid_members(results: StudyResults, comparison: str) -> list[str]:
    fits = {name: results.fits[name] for name in results.study.comparisons[comparison]}
    return [
        name
        for name, fit in fits.items()
        if fit.record.whole_status == "ok"
        and fit.panels
        and [one.style for one in fit.panels[0].series[:2]] == ["steps", "line"]
    ]


def study_figures(results: StudyResults) -> list[Planned]:
    """Those that the study declares, each with its twin; and those that its fits and comparisons give."""
    planned = _declared(results)
    # An alternative prior is shown beside the stated one, and has no figure of its own.
    varied = {other for others in results.study.alternatives.values() for other in others.values()}
    shown = {figure.source for figure in planned if figure.kind == "ordinates"}
    for name, fit in results.fits.items():
        if name not in varied and fit.record.status == "ok" and (fit.panels or fit.record.kind == "curves"):
            planned.append(Planned(f"fit_{name}", "", "", "fit", name))
    for name in results.study.alternatives:
        planned.append(Planned(f"comparison_priors_{name}", "Under each of its priors", "", "priors", name))
    for name, members in results.study.comparisons.items():
        if len(overlaid_members(results, name)) > 1:
            planned.append(Planned(f"comparison_curves_{name}", "Fitted curves", "", "overlay", name))
        sound = sum(standing_status(results, member) == "ok" for member in members)
        if name in results.study.bayesian_comparisons and name not in shown and sound > 1:
            planned.append(
                Planned(f"comparison_ordinates_{name}", "Predictive ordinates", "", "ordinates", name)
            )
    return planned
