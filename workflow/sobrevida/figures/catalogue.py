"""Which figures a study has. `drawing` draws them, so that a report need not import matplotlib."""

from typing import Literal, NamedTuple

from sobrevida.compare.ranking import standing_status
from sobrevida.results.study import StudyResults
from sobrevida.study.exhibits import ChainsFigure
from sobrevida.study.study import TWIN_SUFFIX


class Planned(NamedTuple):
    name: str
    title: str
    caption: str
    kind: Literal["chains", "ordinates", "fit", "overlay"]
    # The analysis or the comparison that it shows.
    source: str
    declared: bool = False
    quantities: tuple[str, ...] = ()


def _declared(results: StudyResults) -> list[Planned]:
    planned = []
    for name, spec in results.study.figures.items():
        title = spec.title or name
        source, chosen = (
            (spec.analysis, spec.quantities) if isinstance(spec, ChainsFigure) else (spec.comparison, [])
        )
        figure = Planned(name, title, spec.caption, spec.kind, source, True, tuple(chosen))
        if spec.reconstructed:
            twin = figure._replace(
                name=name + TWIN_SUFFIX, title=f"{title}, as reconstructed", source=spec.reconstructed
            )
            planned += [figure._replace(title=f"{title}, as stated"), twin]
        else:
            planned.append(figure)
    return planned


def overlaid_members(results: StudyResults, comparison: str) -> list[str]:
    fits = {name: results.fits[name] for name in results.study.comparisons[comparison]}
    return [
        name
        for name, fit in fits.items()
        if fit.panels and fit.record.kind != "cox" and fit.record.status == "ok"
    ]


def study_figures(results: StudyResults) -> list[Planned]:
    """Those that the study declares, each with its twin; and those that its fits and comparisons give."""
    planned = _declared(results)
    shown = {figure.source for figure in planned if figure.kind == "ordinates"}
    for name, fit in results.fits.items():
        if fit.record.status == "ok" and (fit.panels or fit.record.kind == "curves"):
            planned.append(Planned(f"fit_{name}", "", "", "fit", name))
    for name, members in results.study.comparisons.items():
        if len(overlaid_members(results, name)) > 1:
            planned.append(Planned(f"comparison_curves_{name}", "Fitted curves", "", "overlay", name))
        sound = sum(standing_status(results, member) == "ok" for member in members)
        if name in results.study.bayesian_comparisons and name not in shown and sound > 1:
            planned.append(
                Planned(f"comparison_ordinates_{name}", "Predictive ordinates", "", "ordinates", name)
            )
    return planned
