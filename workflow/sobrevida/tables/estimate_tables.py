"""The tables that a fit's summary is dealt into: parameters, lives, reliability, and whatever else it has."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Literal

from sobrevida.files import Cell as Value
from sobrevida.models.competing_risks.keys import CompetingRisks
from sobrevida.models.curves.keys import KaplanMeier
from sobrevida.notes import Note
from sobrevida.quantities import (
    COEFFICIENT,
    HAZARD_RATIO,
    MEAN_LIFE,
    MEDIAN,
    QUANTILE,
    RATE,
    RELIABILITY,
    SCALE,
    Form,
    Quantity,
    Role,
    Scale,
)
from sobrevida.results.fit import Fit
from sobrevida.results.record import FitRecord
from sobrevida.tables.digits import NO_VALUE
from sobrevida.tables.fit_words import caption, keys_of, method_notes, part_in_words, with_intervals
from sobrevida.tables.intervals import Worded, interval_heading, worded
from sobrevida.tables.reader_table import (
    ReaderTable,
    finished_sheet,
    in_time_unit,
    number_heading,
    stub,
    text_heading,
)
from sobrevida.tables.sheet import Block, Cell, Line
from sobrevida.wording.audience import vocabulary
from sobrevida.wording.catalogue import say
from sobrevida.wording.letters import capitalised
from sobrevida.wording.numbers import p_value_text, told, told_shares, told_together

Kind = Literal["ratios", "parameters", "lives", "reliability", "acceleration", "further"]
KINDS: tuple[Kind, ...] = ("ratios", "parameters", "lives", "reliability", "acceleration", "further")
# A stored quantity has only its role's name, and a model that is not in use should not be loaded for that.
_ACCELERATION_FACTOR = Role("acceleration_factor")
_SYSTEM_RELIABILITY = Role("system_reliability")
TIMES = {QUANTILE, MEDIAN, MEAN_LIFE, SCALE, Role("series_median"), Role("parallel_median")}
_CHANCES_OF_FAILURE = {Role("incidence"), Role("probability_first")}
SHARES = {RELIABILITY, _SYSTEM_RELIABILITY, *_CHANCES_OF_FAILURE} | {
    Role(name) for name in ("series_reliability", "parallel_reliability", "implied_reliability")
}


def told_alike(role: Role, values: Sequence[float]) -> list[str]:
    """Values of one quantity, such as its estimate and limits."""
    if role in SHARES:
        return told_shares(values, percent=vocabulary().kind == "survival")
    return told_together(values, [1] if role == HAZARD_RATIO else [])


def worded_quantity(fit: Fit, quantity: Quantity) -> Worded:
    record, row = fit.record, fit.summary[quantity.name]
    values = [row["median" if record.method == "bayes" else "estimate"], row["lower"], row["upper"]]
    missing: Note | str = NO_VALUE
    if keys_of(record) is KaplanMeier and quantity.role == QUANTILE:
        missing = Note("table-not-reached")
    elif keys_of(record) is KaplanMeier and math.isnan(values[0]):
        missing = Note("table-beyond-follow-up")
    return worded(record, told_alike(quantity.role, values), missing)


def summary_rows(fit: Fit, quantities: Sequence[Quantity]) -> tuple[list[str], list[list[Value]]]:
    """A header and rows for a CSV file."""
    is_posterior = fit.record.method == "bayes"
    columns = ["median", "sd", "lower", "upper"] if is_posterior else ["estimate", "se", "lower", "upper"]
    if not is_posterior and any(one.term for one in quantities):
        columns.append("p_value")
    rows: list[list[Value]] = [
        [one.name, *(fit.summary[one.name][key] for key in columns)] for one in quantities
    ]
    return ["quantity", *columns], rows


def _is_slope(quantity: Quantity) -> bool:
    return quantity.term is not None and quantity.term.form is not Form.INTERCEPT


def _kind(quantity: Quantity, has_slopes: bool) -> Kind:
    if quantity.role == HAZARD_RATIO:
        return "ratios"
    if quantity.role in (SCALE, RATE) and not has_slopes:
        return "parameters"
    if quantity.role in TIMES:
        return "lives"
    if quantity.role in SHARES:
        return "reliability"
    if quantity.role == _ACCELERATION_FACTOR:
        return "acceleration"
    is_of_a_case = quantity.case or quantity.at is not None or quantity.role == RATE
    return "further" if is_of_a_case else "parameters"


def dealt(fit: Fit) -> dict[Kind, list[Quantity]]:
    """All of the summary, but for single units' own effects, and for what the regression table says better.

    That is each hazard ratio with its logarithm, where the term's columns are all among its covariates.
    """
    record, shared = fit.record, set(fit.shared)
    quantities = [one for one in record.quantities if one.name in shared]
    contrasted = {
        column for covariate in record.covariates if covariate.effects for column in covariate.columns
    }
    ratios = [one.term for one in quantities if one.role == HAZARD_RATIO and one.term]
    told_better = {term.name for term in ratios if term.columns and contrasted.issuperset(term.columns)}
    has_slopes = any(map(_is_slope, quantities))
    tables: dict[Kind, list[Quantity]] = {kind: [] for kind in KINDS}
    for quantity in quantities:
        if not (quantity.term and quantity.term.name in told_better):
            tables[_kind(quantity, has_slopes)].append(quantity)
    return {kind: own for kind, own in tables.items() if own}


def _place(record: FitRecord, quantity: Quantity) -> str:
    """The label of its block: its case, and its cause, margin or group."""
    places: list[Note | str] = []
    if quantity.case:
        places.append(Note("table-case", case=quantity.case))
    if quantity.part:
        places.append(part_in_words(record, quantity.part))
    elif quantity.role == _SYSTEM_RELIABILITY:
        places.append(Note("table-all-causes"))
    elif record.paired:
        places.append(Note("table-the-pair"))
    text = "; ".join(map(say, places))
    return capitalised(text) if places and isinstance(places[0], Note) else text


def _name(quantity: Quantity, kind: Kind) -> Note | str:
    """What its table's heads and its block's label leave to be said."""
    words = vocabulary()
    if kind == "ratios" and quantity.term:
        return Note("table-term", term=quantity.term.name)
    if kind == "acceleration":
        return Note("table-stress", column=words.part_column, stress=quantity.at)
    if quantity.name in words.symbols:
        return words.symbols[quantity.name]
    name = words.described(replace(quantity, case=None, part=None))
    if quantity.role == RATE and words.time_unit:
        return Note("table-per-time-unit", text=name)
    return in_time_unit(name) if quantity.role in TIMES and kind != "lives" else name


def _line(fit: Fit, quantity: Quantity, kind: Kind, name: Note | str) -> Line:
    row = fit.summary[quantity.name]
    spread = told(row["sd" if fit.record.method == "bayes" else "se"]) if kind == "parameters" else ""
    p_value = p_value_text(row.get("p_value")) if _is_slope(quantity) else ""
    return [[stub(name), *worded_quantity(fit, quantity).cells, Cell(spread), Cell(p_value)]]


def _notes(record: FitRecord, quantities: Sequence[Quantity], kind: Kind) -> list[Note]:
    notes = []
    scales = dict.fromkeys(one.acts_on for one in quantities if one.role == COEFFICIENT and one.acts_on)
    if list(scales) == [Scale.LOG_TIME] and any(one.role == SCALE for one in quantities):
        notes.append(Note("table-about-intercept"))
    else:
        notes += [Note("table-about-coefficients", scale=scale.value) for scale in scales]
    if kind == "ratios" and not all(one.term and one.term.stands_alone for one in quantities):
        notes.append(Note("table-about-joint-terms"))
    shares = [one.at for one in quantities if one.role == QUANTILE and one.at and one.at != 0.5]
    if shares and vocabulary().kind == "reliability":
        notes.append(Note("table-about-b-lives", percent=100 * shares[0]))
    if keys_of(record) is CompetingRisks and kind in ("lives", "reliability"):
        notes.append(Note("table-about-one-cause", kind=kind))
    if kind == "acceleration":
        notes.append(Note("table-about-acceleration"))
    return notes + method_notes(record)


def estimates_table(fit: Fit, title: str, kind: Kind, quantities: Sequence[Quantity]) -> ReaderTable:
    record, words = fit.record, vocabulary()
    # A table of reliability alone need not say so in each row.
    is_by_time = all(one.role == RELIABILITY for one in quantities)
    blocks: dict[str, list[Line]] = {}
    # Those of no cause or margin come last, or they would seem to be in the block before them.
    for quantity in sorted(quantities, key=lambda one: one.part is None and one.case is None):
        name = Note("table-stated", value=quantity.at) if is_by_time else _name(quantity, kind)
        blocks.setdefault(_place(record, quantity), []).append(_line(fit, quantity, kind, name))
    if len(blocks) > 1 and "" in blocks:
        blocks[say(Note("table-overall"))] = blocks.pop("")

    first: Note | str = Note("table-stub", kind=kind)
    if is_by_time:
        first = in_time_unit(Note("table-heading", column="time"))
    elif kind == "acceleration":
        first = words.noun(words.part_column)
    estimate = Note("table-estimate", kind="curve" if is_by_time else kind)
    headings = [
        text_heading(first),
        number_heading(in_time_unit(estimate) if kind == "lives" else estimate),
        number_heading(interval_heading(record)),
        number_heading(Note("table-heading", column="sd" if record.method == "bayes" else "se")),
        number_heading(Note("table-heading", column="p_value")),
    ]
    is_curve = kind == "reliability" and not any(one.role in _CHANCES_OF_FAILURE for one in quantities)
    subject = [with_intervals(record, Note("table-subject", kind="curve" if is_curve else kind))]
    if (stress := record.analysis.get("use_stress")) is not None and kind != "parameters":
        subject.append(Note("table-use-stress", column=words.part_column, stress=float(stress)))
    sheet = finished_sheet(
        caption(record, title, *subject),
        headings,
        [Block(label, lines) for label, lines in blocks.items()],
        _notes(record, quantities, kind),
    )
    return ReaderTable(sheet, *summary_rows(fit, quantities))
