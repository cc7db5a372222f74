"""Which figures stand alone for Kaplan-Meier curves, regressions and competing risks, and their captions."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import TypeVar

from sobrevida.figures.forest_rows import blocks_by_scale, outcome_note, pages_of
from sobrevida.figures.source import Source, Standalone
from sobrevida.maths.smooth_hazard import FEWEST_AT_RISK, FEWEST_FAILURES
from sobrevida.models.competing_risks.keys import CompetingRisks
from sobrevida.models.cox.keys import Cox
from sobrevida.notes import Note, sentences
from sobrevida.quantities import COEFFICIENT, Form, Quantity
from sobrevida.results.record import FitRecord

Item = TypeVar("Item")
# In one file.
MOST_GROUPS = 12
MOST_RESIDUAL_PLOTS = 8
# With more groups than this, bands would hide the curves, and dashes alone would not tell them apart.
MOST_BANDS = 4
# Of one kind, for one analysis.
MOST_FILES = 8


def _shared_out(items: Sequence[Item], most: int) -> list[Sequence[Item]]:
    size = math.ceil(len(items) / math.ceil(len(items) / most))
    return [items[start : start + size] for start in range(0, len(items), size)]


def _numbered(figures: Sequence[Standalone]) -> Iterator[Standalone]:
    """Where one figure takes several files."""
    if len(figures) == 1:
        yield from figures
        return
    for number, figure in enumerate(figures[:MOST_FILES], 1):
        title = Note("figure-part-of", title=figure.title, number=number, total=len(figures))
        caption = figure.caption
        if len(figures) > MOST_FILES:
            caption = sentences([caption, Note("figure-some-parts", shown=MOST_FILES)])
        key = figure.key if number == 1 else f"{figure.key}-{number}"
        yield figure._replace(key=key, title=title, caption=caption)


def _caption(source: Source, *notes: Note) -> Note:
    """It ends with the event, and with the unit of time."""
    unit = [Note("figure-unit")] if source.words.time_unit else []
    return sentences([*notes, Note("figure-event"), *unit])


def bands_note(curves: int, record: FitRecord) -> Note:
    if curves > MOST_BANDS:
        return Note("figure-no-bands")
    return Note("figure-bands", percent=100 * record.confidence.level, bound=record.confidence.bound)


def groups_of(source: Source) -> list[str]:
    return list(dict.fromkeys(map(str, source.table("at_risk")["group"])))


def _can_be_smoothed(source: Source, groups: Sequence[str]) -> bool:
    record = source.fit.record
    sizes = [(record.events or 0, record.n or 0)]
    if record.group:
        table = source.table("logrank")
        rows = zip(table["group"], table["observed"], table["n"], strict=True)
        sizes = [(events, units) for group, events, units in rows if group in groups]
    return any(
        events >= FEWEST_FAILURES and units >= FEWEST_FAILURES + FEWEST_AT_RISK for events, units in sizes
    )


def plan_curves(source: Source) -> Iterator[Standalone]:
    record = source.fit.record
    if record.figure != "curves":
        return

    def figure(key: str, drawer: str, groups: Sequence[str], title: Note, *notes: Note) -> Standalone:
        title = Note("figure-by", title=title, column=record.group) if record.group else title
        caption = _caption(source, *notes, bands_note(len(groups), record))
        return Standalone(key, title, caption, drawer, {"groups": groups})

    pages, tests = _shared_out(groups_of(source), MOST_GROUPS), record.tests.values()
    about = [Note("figure-survival-caption", units=record.n or 0, events=record.events or 0)]
    if record.censoring.get("right"):
        about.append(Note("figure-ticks", thinned=False))
    about += [Note("figure-log-rank-caption", p_value=one.p_value) for one in tests if one.kind == "logrank"]
    title = Note("figure-survival-title")
    yield from _numbered([figure("survival", "curves:survival_figure", one, title, *about) for one in pages])
    title = Note("figure-hazard-title")
    about = [Note("figure-hazard-caption"), Note("figure-hazard-span", at_risk=FEWEST_AT_RISK)]
    smoothed = [groups for groups in pages if _can_be_smoothed(source, groups)]
    yield from _numbered([figure("hazard", "hazard:hazard_figure", one, title, *about) for one in smoothed])
    title, about = Note("figure-cumulative-title"), [Note("figure-cumulative-caption")]
    yield from _numbered(
        [figure("cumulative", "curves:cumulative_figure", one, title, *about) for one in pages]
    )


def plan_forests(source: Source) -> Iterator[Standalone]:
    record = source.fit.record
    for place, (scale, blocks) in enumerate(blocks_by_scale(source.fit).items()):
        measure = Note("effect-measure", scale=scale)
        about = Note(
            "figure-forest-about",
            measure=measure,
            interval=record.confidence.note,
            credible=record.method == "bayes",
            is_adjusted=len({one.column for one in record.covariates if one.acts_on is scale}) > 1,
        )
        notes = [about, Note("figure-forest-reading", scale=scale)]
        if any(row.is_reference for block in blocks for row in block.rows):
            notes.append(Note("figure-hollow-squares"))
        notes.append(outcome_note(blocks))
        figure = Standalone(
            # Only a model of excess zeros has effects on a second scale.
            "forest-odds" if place else "forest",
            Note("figure-forest-title", measure=measure),
            sentences(notes),
            "forest:forest_figure",
        )
        pages = pages_of(blocks)
        yield from _numbered([figure._replace(arguments={"scale": scale, "blocks": page}) for page in pages])


def plan_effect_curves(source: Source) -> Iterator[Standalone]:
    record = source.fit.record
    if any(covariate.has_curves for covariate in record.covariates):
        caption = sentences([Note("figure-effects-caption"), bands_note(1, record)])
        yield Standalone("effects", Note("figure-effects-title"), caption, "effect_curves:effects_figure")


def slopes_of(record: FitRecord) -> list[Quantity]:
    return [quantity for quantity in record.quantities if quantity.role == COEFFICIENT]


def residual_plots(record: FitRecord) -> list[list[int]]:
    """The coefficients in each plot. Those of a spline, or of an interaction, mean little apart."""
    terms = [slope.term for slope in slopes_of(record) if slope.term]
    owners = [
        (term.whole or term.columns) if term.form in (Form.BASIS, Form.INTERACTION) else term.name
        for term in terms
    ]
    return [list(places) for _, places in groupby(range(len(terms)), owners.__getitem__)]


def plan_residuals(source: Source) -> Iterator[Standalone]:
    record = source.fit.record
    if isinstance(source.analysis, Cox):
        key = Note("figure-residuals-key", percent=100 * record.confidence.level)
        caption = _caption(source, Note("figure-residuals-caption"), key)
        figure = Standalone(
            "schoenfeld", Note("figure-residuals-title"), caption, "residuals:residuals_figure"
        )
        pages = _shared_out(range(len(residual_plots(record))), MOST_RESIDUAL_PLOTS)
        yield from _numbered([figure._replace(arguments={"shown": page}) for page in pages])


def plan_incidence(source: Source) -> Iterator[Standalone]:
    fit = source.fit
    if isinstance(source.analysis, CompetingRisks) and fit.record.whole_status == "ok" and fit.panels:
        notes = [Note("figure-incidence-caption", averaged=bool(fit.record.covariates))]
        notes += [Note("figure-incidence-key"), bands_note(len(fit.record.causes), fit.record)]
        if source.words.time_unit:
            notes.append(Note("figure-unit"))
        yield Standalone(
            "incidence", Note("figure-incidence-title"), sentences(notes), "incidence:incidence_figure"
        )
