"""Which figures a fitted family has, and their captions."""

from sobrevida.figures.fitted_groups import (
    MOST_LINES,
    Part,
    causes_without_estimate,
    curves_are_of,
    family_of,
    has_system,
    parts_of,
)
from sobrevida.figures.source import Source, Standalone
from sobrevida.maths.families import LOGLOGISTIC, LOGNORMAL, WEIBULL, Family
from sobrevida.maths.plots import left_out
from sobrevida.models.competing_risks.keys import CompetingRisks
from sobrevida.models.life_test.keys import AcceleratedLife
from sobrevida.notes import Note, sentences

# More bands than this hide one another on one sheet of paper.
MOST_BANDS = 4
# Any other family is drawn on Weibull paper, where the exponential has a slope of one and the rest may bend.
PAPERS = {"lognormal": LOGNORMAL, "birnbaum_saunders": LOGNORMAL, "loglogistic": LOGLOGISTIC}


def paper_of(family: Family) -> Family:
    return PAPERS.get(family.name, WEIBULL)


def is_straight(family: Family) -> bool:
    paper = paper_of(family)
    return family in (paper, paper.at_shape_one)


def family_name(family: Family) -> Note:
    """As it stands within a sentence."""
    return Note("probability-family", family=family.name, title=family.title)


def event_remarks(source: Source) -> list[Note]:
    """For the foot of a figure, where the event has a name that the figure does not give."""
    named = source.words.event_label and not isinstance(source.analysis, CompetingRisks)
    return [Note("figure-event")] if named else []


def bounds_note(source: Source, intervals: str) -> Note:
    """Such as `95% interval (Wald)`."""
    return Note("probability-bounds", interval=source.fit.record.confidence.note, intervals=intervals)


def omissions(source: Source) -> list[Note]:
    """Of a figure that shows every cause."""
    missing = causes_without_estimate(source)
    remarks = [Note("probability-no-estimate", causes=missing)] if missing else []
    return remarks + left_out([source.words.part(str(name)) for name in parts_of(source)[MOST_LINES:]])


def _points(part: Part) -> list[Note]:
    notes = [Note("probability-points", positions=part.positions)]
    if part.source.fit.record.censoring["late"]:
        notes.append(Note("probability-late-entry"))
    if not is_straight(part.family):
        notes.append(Note("probability-bends"))
    return notes


def _paper_caption(part: Part) -> Note:
    source, family, paper = part.source, family_name(part.family), family_name(paper_of(part.family))
    if part.shows_residuals:
        notes = [
            Note("probability-residuals-caption", family=family, paper=paper, scaled=is_straight(part.family))
        ]
    else:
        notes = [Note("probability-caption", family=family, paper=paper)]
    if part.levels:
        notes.append(Note("probability-line-for-each", column=part.column))
    if isinstance(part.analysis, CompetingRisks):
        notes.append(Note("probability-others-censored", cause=part.name))
    else:
        notes.append(Note("figure-event"))
    notes += _points(part)
    if part.shows_residuals:
        return sentences(notes)
    if part.use_stress is not None or len(part.levels) <= MOST_BANDS:
        bounds = bounds_note(source, part.intervals)
        notes.append(Note("probability-bounds-on-time", bounds=bounds, at_use=part.use_stress is not None))
    return sentences([*notes, Note("probability-dashed")])


def _paper(part: Part, place: int) -> Standalone:
    title = Note(
        "probability-title", paper=family_name(paper_of(part.family)), residuals=part.shows_residuals
    )
    key = "probability"
    if part.name is not None:
        title = Note("probability-title-of", title=title, part=part.label)
        key = f"paper-{place + 1}"
    return Standalone(key, title, _paper_caption(part), "probability:part_figure", {"place": place})


def _all_causes(part: Part) -> Standalone:
    source, paper = part.source, family_name(paper_of(part.family))
    notes = [
        Note("probability-caption", family=family_name(part.family), paper=paper),
        Note("probability-each-cause"),
    ]
    notes += _points(part)
    if has_system(source):
        notes.append(Note("probability-system-line", bounds=bounds_note(source, part.delta_intervals)))
    caption = sentences([*notes, Note("probability-dashed"), *omissions(source)])
    return Standalone(
        "probability", Note("probability-causes-title", paper=paper), caption, "probability:causes_figure"
    )


def _life_against_stress(part: Part) -> Standalone:
    assert isinstance(part.analysis, AcceleratedLife)
    caption = Note(
        "probability-stress-caption",
        family=family_name(part.family),
        relation=part.analysis.relation,
        bounds=bounds_note(part.source, part.intervals),
    )
    title = Note("probability-stress-title", column=part.analysis.stress)
    return Standalone(
        "life-stress", title, sentences([caption, Note("figure-event")]), "fitted_stress:stress_figure"
    )


def _curves(part: Part) -> list[Standalone]:
    source = part.source
    if (subject := curves_are_of(source)) is None:
        return []
    family, column = family_name(part.family), part.column if subject == "levels" else ""
    survival = [Note("probability-survival-caption", family=family, subject=subject, column=column)]
    hazard = [Note("probability-hazard-caption", family=family, subject=subject, column=column)]
    if subject not in ("use", "cases"):
        survival.append(Note("probability-over-the-data", positions=part.positions))
        if source.fit.record.censoring["late"]:
            survival.append(Note("probability-late-entry"))
    if not isinstance(part.analysis, CompetingRisks):
        shared = [Note("figure-event")]
    elif subject in ("parts", "average"):
        shared = [Note("probability-each-cause"), *omissions(source)]
    else:
        shared = [Note("probability-any-cause")]
    figures = []
    for key, title, notes, intervals in (
        ("survival", Note("probability-survival-title"), survival, curve_intervals(part, subject)),
        ("hazard", Note("probability-hazard-title"), hazard, part.delta_intervals),
    ):
        bands = Note("probability-bands", bounds=bounds_note(source, intervals))
        caption = sentences([*notes, *shared, bands, Note("probability-dashed")])
        figures.append(Standalone(key, title, caption, f"fitted_curves:{key}_figure"))
    return figures


def curve_intervals(part: Part, subject: str) -> str:
    """The likelihood's own bounds are for one regression at given covariates, not for a sum or a mean."""
    if subject == "average" or has_system(part.source) or part.intervals == "wald_natural":
        return part.delta_intervals
    return part.intervals


def plan_fitted(source: Source) -> list[Standalone]:
    if family_of(source) is None:
        return []
    parts = [Part(source, name) for name in parts_of(source)]
    first, figures = parts[0], []
    if isinstance(source.analysis, CompetingRisks) and len(parts) > 1 and not first.terms:
        figures.append(_all_causes(first))
    figures += [_paper(part, place) for place, part in enumerate(parts[:MOST_LINES])]
    if isinstance(source.analysis, AcceleratedLife):
        figures.append(_life_against_stress(first))
    return figures + _curves(first)
