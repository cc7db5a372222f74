"""The rows of a forest plot, and how they are shared among files."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from sobrevida.models.shared.effects import Counts, Covariate, Effect
from sobrevida.notes import Note
from sobrevida.quantities import HAZARD_RATIO, Quantity, Scale
from sobrevida.results.fit import Fit
from sobrevida.wording.audience import ENGLISH, speaking, vocabulary
from sobrevida.wording.catalogue import say

# What a page has room for, and about how many letters of a label go on a line.
MOST_LINES = 42
LETTERS_IN_A_LINE = 23
# What a pair of plots takes.
LINES_OF_PLOTS = 11


class Row(NamedTuple):
    label: Note | str
    is_indented: bool = False
    counts: Counts | None = None
    # The estimate and its limits, with NaN for one that there is not. A heading has none.
    numbers: tuple[float, float, float] | None = None
    is_reference: bool = False
    p_value: float | None = None


class Block(NamedTuple):
    """A covariate's rows. If there are several, the first is their heading."""

    rows: list[Row]
    # What it acts on, in words; and the cause or margin whose regression it is in.
    outcome: Note | None = None
    part: str | None = None


def _numbers(effect: Effect) -> tuple[float, float, float]:
    estimate, lower, upper = (
        math.nan if value is None else value for value in (effect.estimate, effect.lower, effect.upper)
    )
    return estimate, lower, upper


def _rows(covariate: Covariate) -> list[Row]:
    name, effects = covariate.name, covariate.effects
    if len(effects) == 1 and covariate.base is None:
        label = Note("figure-lone-effect", name=name, effect=effects[0].label)
        return [Row(label, False, effects[0].counts, _numbers(effects[0]), p_value=covariate.p_value)]
    rows = [Row(name, p_value=covariate.p_value)]
    # Counts are of a whole level. Beside its effect within one level of another, they would mislead.
    is_counted = not any(effect.given for effect in effects)
    if covariate.base_label is not None:
        counts = covariate.base_counts if is_counted else None
        rows.append(Row(covariate.base_label, True, counts, is_reference=True))
    return rows + [Row(one.label, True, one.counts if is_counted else None, _numbers(one)) for one in effects]


def _ratio_label(ratio: Quantity) -> Note | str:
    """The ratio's own symbol, or else one made from its coefficient's, or else words for its term."""
    words = vocabulary()
    if ratio.name in words.symbols or ratio.term is None:
        return words.quantity(ratio.name)
    if ratio.term.name in words.symbols:
        return Note("figure-exp-of", coefficient=words.symbols[ratio.term.name])
    return words.term(ratio.term.name)


def blocks_by_scale(fit: Fit) -> dict[Scale, list[Block]]:
    """Results that were stored with no effects have only their summary's hazard ratios."""
    found: dict[Scale, list[Block]] = {}
    for covariate in fit.record.covariates:
        if covariate.effects:
            block = Block(_rows(covariate), covariate.outcome, covariate.part)
            found.setdefault(covariate.acts_on, []).append(block)
    if fit.record.covariates or fit.record.figure != "forest":
        return found
    for ratio in (quantity for quantity in fit.record.quantities if quantity.role == HAZARD_RATIO):
        row = fit.summary[ratio.name]
        numbers = row["estimate"], row["lower"], row["upper"]
        block = Block([Row(_ratio_label(ratio), numbers=numbers, p_value=row["p_value"])])
        found.setdefault(Scale.LOG_HAZARD, []).append(block)
    return found


def outcome_note(blocks: Sequence[Block]) -> Note:
    outcomes = list(dict.fromkeys(block.outcome for block in blocks if block.outcome))
    return Note("figure-acts-on", outcomes=outcomes) if outcomes else Note("figure-event")


def _lines(rows: Sequence[Row]) -> int:
    # A study has the same files in every language.
    with speaking(ENGLISH):
        return sum(math.ceil(len(say(row.label)) / LETTERS_IN_A_LINE) or 1 for row in rows)


def _in_pieces(block: Block) -> list[Block]:
    """A factor that is too long for a page has its heading and its reference on each."""
    repeated = [row for row in block.rows if row.numbers is None]
    pieces = [list(repeated)]
    for row in block.rows[len(repeated) :]:
        if len(pieces[-1]) > len(repeated) and _lines([*pieces[-1], row]) > MOST_LINES:
            pieces.append(list(repeated))
        pieces[-1].append(row)
    return [block._replace(rows=rows) for rows in pieces]


def pages_of(blocks: Sequence[Block]) -> list[list[Block]]:
    """Of about equal length."""
    pieces = []
    for block in blocks:
        pieces += _in_pieces(block) if _lines(block.rows) > MOST_LINES else [block]
    # A cause or a margin needs a line for its heading.
    lengths = [_lines(piece.rows) + (piece.part is not None) for piece in pieces]
    even = sum(lengths) / math.ceil(sum(lengths) / MOST_LINES)
    pages, used = list[list[Block]](), math.inf
    for piece, length in zip(pieces, lengths, strict=True):
        if used >= even or used + length > MOST_LINES:
            pages.append([])
            used = 0
        pages[-1].append(piece)
        used += length
    return pages


def checks_with_room(fit: Fit) -> int:
    """How many of the fit's plots have room on a page, below its forest plot."""
    used = sum(_lines(block.rows) for blocks in blocks_by_scale(fit).values() for block in blocks)
    return min(2 * max((MOST_LINES - used) // LINES_OF_PLOTS, 0), len(fit.panels))
