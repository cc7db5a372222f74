"""The regression table: each covariate with its one p-value, its reference level, and its effects."""

from collections.abc import Sequence
from itertools import groupby

from sobrevida.files import Cell as Value
from sobrevida.models.frailty.keys import SharedFrailty
from sobrevida.models.shared.effects import Counts, Covariate, Effect
from sobrevida.models.tobit.keys import Tobit
from sobrevida.notes import Note
from sobrevida.quantities import Scale
from sobrevida.results.record import FitRecord
from sobrevida.tables.fit_words import caption, keys_of, part_in_words, status_notes, with_intervals
from sobrevida.tables.intervals import interval_heading, number, worded
from sobrevida.tables.reader_table import ReaderTable, finished_sheet, number_heading, stub, text_heading
from sobrevida.tables.sheet import Block, Cell, Line
from sobrevida.wording.catalogue import say
from sobrevida.wording.letters import capitalised
from sobrevida.wording.numbers import p_value_text, told, told_together

_HEADER = (
    *("part", "acts_on", "covariate", "level", "base", "step", "factor", "start", "end", "given"),
    *("units", "events", "estimate", "lower", "upper", "p_value", "covariate_p_value"),
)


def _counts(counts: Counts | None) -> list[Cell]:
    return [Cell(told(counts.units)), Cell(told(counts.events))] if counts else [Cell(), Cell()]


def _numbers(record: FitRecord, covariate: Covariate, effect: Effect) -> list[Cell]:
    values = list(map(number, (effect.estimate, effect.lower, effect.upper)))
    texts = told_together(values, [1] if covariate.is_ratio else [])
    return [*_counts(effect.counts), *worded(record, texts).cells]


def _line(record: FitRecord, covariate: Covariate) -> Line:
    name, p_value = capitalised(say(covariate.name)), Cell(p_value_text(covariate.p_value))
    if covariate.base is None and len(covariate.effects) == 1:
        (effect,) = covariate.effects
        label = say(Note("table-covariate-per", covariate=name, step=effect.label))
        return [[Cell(label), *_numbers(record, covariate, effect), p_value]]
    rows = [[Cell(name), *(Cell() for _ in range(4)), p_value]]
    if covariate.base_label and covariate.effects:
        base = stub(say(covariate.base_label), is_indented=True)
        rows.append([base, *_counts(covariate.base_counts), Cell(say(Note("table-reference")))])
    for _, effects in groupby(covariate.effects, lambda effect: effect.level):
        for place, effect in enumerate(effects):
            numbers = _numbers(record, covariate, effect)
            # The counts are of the whole level, and not of those in it who have the given values.
            if effect.given and effect.counts:
                if place == 0:
                    rows.append([stub(say(effect.label.values["words"]), is_indented=True), *numbers[:2]])
                numbers[:2] = _counts(None)
            rows.append([stub(say(effect.label), is_indented=True), *numbers])
    return rows


def _measure(scale: Scale, plural: bool = False) -> Note:
    return Note("table-measures" if plural else "effect-measure", scale=scale.value)


def _block_label(record: FitRecord, covariate: Covariate) -> str:
    labels = [stub(part_in_words(record, covariate.part)).text] if covariate.part else []
    if any(other.acts_on is not covariate.acts_on for other in record.covariates):
        labels.append(say(_measure(covariate.acts_on, plural=True)))
    return "; ".join(labels)


def _interactions(record: FitRecord) -> list[Note]:
    """Each of two covariates lists the other, with the same test."""
    notes: dict[object, Note] = {}
    for covariate in record.covariates:
        for other in covariate.modifiers:
            if other.p_value is not None:
                pair = Note("table-interaction", first=covariate.name, second=other.name, p=other.p_value)
                label = _block_label(record, covariate)
                key = (label, frozenset((covariate.column, other.column)), round(other.p_value, 9))
                notes.setdefault(key, Note("table-within", place=label, sentence=pair) if label else pair)
    return list(notes.values())


def _notes(record: FitRecord, scales: Sequence[Scale]) -> list[Note]:
    notes = [Note("table-about-measure", scale=scale.value) for scale in scales]
    if len({covariate.column for covariate in record.covariates}) > 1:
        notes.append(Note("table-about-adjustment"))
    if keys_of(record) is SharedFrailty:
        notes.append(Note("table-about-frailty"))
    if record.causes:
        notes.append(Note("table-about-other-causes"))
    if ties := record.analysis.get("ties"):
        notes.append(Note("table-about-ties", ties=ties))
    if record.method == "bayes":
        notes.append(Note("table-about-posterior"))
    notes += [Note("table-about-p-values", test=one.test) for one in record.covariates if one.test]
    notes += _interactions(record)
    return notes + [remark for one in record.covariates for remark in one.remarks] + status_notes(record)


def _rows(covariate: Covariate) -> list[list[Value]]:
    """A factor's first row is its reference level, which has no estimate."""
    own = {"part": covariate.part, "acts_on": covariate.acts_on.value, "covariate": covariate.column}
    common = own | {"base": covariate.base, "covariate_p_value": covariate.p_value}
    rows = []
    if covariate.base is not None:
        rows.append({"level": covariate.base} | dict(covariate.base_counts or {}))
    for effect in covariate.effects:
        given = "; ".join(f"{column}={value}" for column, value in effect.given.items())
        rows.append(dict(effect) | dict(effect.counts or {}) | {"given": given})
    return [[(row | common).get(column) for column in _HEADER] for row in rows or [{}]]


def regression_table(record: FitRecord, title: str, counted: str) -> ReaderTable:
    """A block for each cause or margin, and for each scale on which covariates act."""
    scales = list(dict.fromkeys(covariate.acts_on for covariate in record.covariates))
    blocks: dict[str, list[Line]] = {}
    for covariate in record.covariates:
        blocks.setdefault(_block_label(record, covariate), []).append(_line(record, covariate))
    is_single = len(scales) == 1
    headings = [
        text_heading(Note("table-heading", column="covariate")),
        number_heading(Note("table-count", count=counted)),
        number_heading(Note("table-count", count="above" if keys_of(record) is Tobit else "events")),
        number_heading(_measure(scales[0]) if is_single else Note("table-heading", column="estimate")),
        number_heading(interval_heading(record)),
        number_heading(Note("table-heading", column="p_value")),
    ]
    subject = _measure(scales[0], plural=True) if is_single else Note("table-subject", kind="effects")
    sheet = finished_sheet(
        caption(record, title, with_intervals(record, subject)),
        headings,
        [Block(label, lines) for label, lines in blocks.items()],
        _notes(record, scales),
    )
    return ReaderTable(sheet, _HEADER, [row for covariate in record.covariates for row in _rows(covariate)])
