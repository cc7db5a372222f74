"""Which figures a study has. `drawing` draws them, so that a report need not import matplotlib."""

from typing import NamedTuple

from sobrevida.study.exhibits import ChainsFigure, FigureSpec, OrdinatesFigure
from sobrevida.study.study import TWIN_SUFFIX, Study


class Planned(NamedTuple):
    name: str
    title: str
    spec: FigureSpec
    # The analysis or the comparison that it shows.
    source: str


def study_figures(study: Study) -> list[Planned]:
    """Those that the study declares, each with its twin; and one for any other Bayesian comparison."""
    planned = []
    for name, spec in study.figures.items():
        title, source = (
            spec.title or name,
            spec.analysis if isinstance(spec, ChainsFigure) else spec.comparison,
        )
        planned.append(Planned(name, f"{title}, as stated" if spec.reconstructed else title, spec, source))
        if spec.reconstructed:
            planned.append(
                Planned(name + TWIN_SUFFIX, f"{title}, as reconstructed", spec, spec.reconstructed)
            )
    shown = {figure.source for figure in planned if isinstance(figure.spec, OrdinatesFigure)}
    for name in study.bayesian_comparisons:
        if name not in shown:
            spec = OrdinatesFigure(
                kind="ordinates", comparison=name, caption="How well each model predicts each unit."
            )
            planned.append(Planned(f"comparison_{name}", "Predictive ordinates", spec, name))
    return planned
