"""The figures of a fit that stand alone. They are planned from its record, with no need of matplotlib."""

from collections.abc import Callable, Iterable
from importlib import import_module
from typing import TYPE_CHECKING

from sobrevida.figures.fitted_plan import plan_fitted
from sobrevida.figures.plans import (
    plan_curves,
    plan_effect_curves,
    plan_forests,
    plan_incidence,
    plan_residuals,
)
from sobrevida.figures.source import Source, Standalone
from sobrevida.wording.audience import using

if TYPE_CHECKING:
    from matplotlib.figure import Figure

# Each gives the figures of its kind that a sound fit has, if any. They are shown in this order.
PLANNERS: tuple[Callable[[Source], Iterable[Standalone]], ...] = (
    plan_fitted,
    plan_curves,
    plan_incidence,
    plan_forests,
    plan_effect_curves,
    plan_residuals,
)


def standalone_figures(source: Source) -> list[Standalone]:
    if source.analysis is None or source.fit.record.status != "ok":
        return []
    with using(source.words):
        return [figure for plan in PLANNERS for figure in plan(source)]


def draw_standalone(source: Source, figure: Standalone) -> "Figure":
    module, function = figure.drawer.split(":")
    with using(source.words):
        return getattr(import_module(f"{__package__}.{module}"), function)(source, **figure.arguments)
