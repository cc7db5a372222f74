"""Which figures a study has. `drawing` draws them, so that a report need not import matplotlib."""

from typing import Literal, NamedTuple

from sobrevida.compare.ranking import comparison_status
from sobrevida.figures.forest_rows import checks_with_room
from sobrevida.figures.plans import bands_note
from sobrevida.figures.source import Standalone, source_of
from sobrevida.figures.standalone import standalone_figures
from sobrevida.notes import Note, sentences, verbatim
from sobrevida.results.fit import Fit
from sobrevida.results.study import StudyResults
from sobrevida.study.exhibits import AnyFigure
from sobrevida.study.study import TWIN_SUFFIX
from sobrevida.wording.audience import using
from sobrevida.wording.catalogue import say


class PlannedFigure(NamedTuple):
    # The stem of its files.
    name: str
    title: Note | str
    caption: Note | str
    kind: Literal["chains", "ordinates", "panels", "recipe", "fit", "overlay", "priors", "standalone"]
    # The analysis or the comparison that it shows.
    source: str
    # What the study declares of it, if anything.
    declared: AnyFigure | None = None
    standalone: Standalone | None = None

    @property
    def is_twin(self) -> bool:
        """Whether it is a declared figure drawn again, for the reconstruction."""
        return self.declared is not None and self.name.endswith(TWIN_SUFFIX)


def _declared(results: StudyResults) -> list[PlannedFigure]:
    planned = []
    for name, spec in results.study.figures.items():
        title, source = spec.title or name, getattr(spec, "analysis", "") or getattr(spec, "comparison", "")
        figure = PlannedFigure(name, title, spec.caption, spec.kind, source, spec)
        if other := getattr(spec, "reconstructed", None):
            shows = Note("figure-twin-caption", source=results.study.title_of(other))
            twin = figure._replace(
                name=name + TWIN_SUFFIX,
                title=Note("figure-as-reconstructed", title=title),
                caption=sentences([verbatim(spec.caption), shows]) if spec.caption else shows,
                source=other,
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


def _checks_caption(fit: Fit) -> Note:
    styles = {series.style for panel in fit.panels for series in panel.series}
    notes = [Note("figure-checks-caption")]
    if any(not panel.legend for panel in fit.panels):
        notes.append(Note("figure-near-the-lines"))
    if "band" in styles:
        notes.append(bands_note(1, fit.record))
    if "limits" in styles:
        notes.append(Note("figure-dotted-limits", interval=fit.record.confidence.note))
    return sentences(notes)


def _of_fit(results: StudyResults, name: str) -> PlannedFigure:
    study, fit, source = results.study, results.fits[name], results.study.title_of(name)
    caption: Note | str
    if name in study.calculations:
        title, caption = Note("figure-plots-of", source=source), study.calculations[name].description
    elif name in study.simulations:
        title = Note("figure-plots-of", source=source)
        caption = Note("figure-simulation-caption", count=study.simulations[name].replicates)
    elif fit.record.figure == "curves":
        title, caption = Note("figure-plots-of", source=source), Note("figure-curves-caption")
    elif fit.record.figure == "forest":
        title = Note("figure-ratios-of", source=source)
        with using(results.vocabularies[name]):
            has_checks = checks_with_room(fit) > 0
        caption = Note("figure-forest-caption", residuals=has_checks, interval=fit.record.confidence.note)
    else:
        title, caption = Note("figure-checks-of", source=source), _checks_caption(fit)
    return PlannedFigure(f"fit_{name}", title, say(caption, results.vocabularies[name]), "fit", name)


def _standing_alone(results: StudyResults, name: str) -> list[PlannedFigure]:
    """No name in a study has a dot, so these names are free. Their texts are in the analysis's own words."""
    source = source_of(results, name)
    return [
        PlannedFigure(
            f"fit_{name}.{one.key}",
            say(one.title, source.words),
            say(one.caption, source.words),
            "standalone",
            name,
            standalone=one,
        )
        for one in standalone_figures(source)
    ]


def study_figures(results: StudyResults) -> list[PlannedFigure]:
    """Those that the study declares, each with its twin; and those that its fits and comparisons give."""
    study, planned = results.study, _declared(results)
    # An alternative prior is shown beside the stated one, and has no figure of its own.
    varied = {other for others in study.alternatives.values() for other in others.values()}
    shown = {figure.source for figure in planned if figure.kind == "ordinates"}
    for name, fit in results.fits.items():
        if name in varied:
            continue
        if study.has_standalone_figures(name):
            planned += _standing_alone(results, name)
        if has_figure(fit):
            planned.append(_of_fit(results, name))
    for name in study.alternatives:
        title = Note("figure-priors", source=study.title_of(name))
        caption = Note("figure-priors-caption", interval=results.fits[name].record.confidence.note)
        planned.append(PlannedFigure(f"comparison_priors_{name}", title, caption, "priors", name))
    for name, members in study.comparisons.items():
        source = study.title_of(name)
        if len(overlaid_members(results, name)) > 1:
            title, caption = Note("figure-fitted-curves", source=source), Note("figure-overlay-caption")
            planned.append(PlannedFigure(f"comparison_curves_{name}", title, caption, "overlay", name))
        sound = sum(comparison_status(results, member) == "ok" for member in members)
        if name in study.bayesian_comparisons and name not in shown and sound > 1:
            title, caption = Note("figure-ordinates", source=source), Note("figure-ordinates-caption")
            planned.append(PlannedFigure(f"comparison_ordinates_{name}", title, caption, "ordinates", name))
    return planned
