"""A publication's table in its own rows and columns, with our values under each printed number."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from sobrevida.notes import Note
from sobrevida.replication.ledger import BORDERLINE, KINDS, Entry, tally
from sobrevida.results.files import MATRICES
from sobrevida.results.study import StudyResults
from sobrevida.study.exhibits import TableSpec
from sobrevida.study.symbols import symbol_of
from sobrevida.tables.arrangement import BlockKey, ColumnKey, Place, place_of
from sobrevida.tables.digits import NO_VALUE, like_printed, roughly, typeset, with_decimal_mark
from sobrevida.tables.headings import statistic_heading, title_as_heading
from sobrevida.tables.printed import VERSIONS
from sobrevida.tables.sheet import Block, Cell, Heading, Line, Sheet, Sign
from sobrevida.wording.catalogue import say

_BORDERLINE_MARK = "†"
_MEDIAN_MARK = "\N{ASTERISK OPERATOR}"
_ERRATIC_MARK = "\N{TILDE OPERATOR}"
# The verdicts that are reached without looking at a reconstruction.
_WITHOUT_RECONSTRUCTION = ("reproduced", "not_comparable")


class Gap(NamedTuple):
    """How far a printed number that differs is from ours."""

    where: str
    printed: str
    note: Note


def _set(number: str) -> str:
    return typeset(with_decimal_mark(number))


def mark_of(kind: str) -> str:
    return say(Note("table-mark", kind=kind))


def key_of(entries: Sequence[Entry]) -> list[Sign]:
    """Each kind of verdict among them, with its count."""
    counts, signs = tally(entries), []
    for kind, count in counts.items():
        # An impossible number differs too.
        counted = "differs_too" if kind == "differs" and "impossible" in counts else kind
        meaning = Note("table-key", kind=counted, count=count, meaning=KINDS[kind])
        signs.append(Sign(mark_of(kind), say(meaning), kind))
    return signs


class BesidePrint:
    def __init__(self, results: StudyResults, spec: TableSpec, ledger: Sequence[Entry]) -> None:
        self._results, self._spec = results, spec
        self._entries = [entry for entry in ledger if entry.table in spec.printed]
        self._cells = {place_of(entry._asdict(), spec, results.study): entry for entry in self._entries}
        self._headings = self._column_headings()
        self._labels = self._block_labels()
        self._symbols: dict[BlockKey, dict[str, None]] = {block: {} for block in self._labels}
        for place in self._cells:
            self._symbols[place.block][place.line] = None
        # In the order in which they are read.
        self._places = [
            place
            for block, symbols in self._symbols.items()
            for symbol in symbols
            for column in self._headings
            if (place := Place(block, symbol, column)) in self._cells
        ]
        reasons = (entry.note for entry in self._in_order() if entry.note)
        self._footnotes = {text: number for number, text in enumerate(dict.fromkeys(map(say, reasons)), 1)}

    def _in_order(self) -> list[Entry]:
        return [self._cells[place] for place in self._places]

    def _default_heading(self, statistic: str) -> str:
        """An entry of a matrix stands under the symbol of its column's quantity."""
        analyses = dict.fromkeys(entry.analysis for entry in self._entries if entry.statistic == statistic)
        fits = [self._results.fits[analysis] for analysis in analyses]
        for quantity in (quantity for fit in fits for quantity in fit.summary):
            if any(statistic == f"{matrix}[{quantity}]" for matrix in MATRICES):
                return symbol_of(quantity, self._spec.symbols, self._results.study.symbols)
        quantities = {entry.quantity for entry in self._entries}
        return say(statistic_heading(statistic, [fit.record for fit in fits], quantities))

    def _column_headings(self) -> dict[ColumnKey, Heading]:
        if self._spec.columns:
            return {
                index: Heading(column.label, numeric=True, group=column.group)
                for index, column in enumerate(self._spec.columns)
            }
        statistics = dict.fromkeys(entry.statistic for entry in self._entries)
        return {
            statistic: Heading(self._default_heading(statistic), numeric=True) for statistic in statistics
        }

    def _block_labels(self) -> dict[BlockKey, str]:
        """By default a label has only what tells the blocks apart."""
        if self._spec.blocks:
            return {index: block.label for index, block in enumerate(self._spec.blocks)}
        pairs = dict.fromkeys((entry.table, entry.analysis) for entry in self._entries)
        analyses = {analysis for _, analysis in pairs}
        labels: dict[BlockKey, str] = {}
        for table, analysis in pairs:
            parts = [title_as_heading(self._results.study, analysis)] if len(analyses) > 1 else []
            if len(pairs) > len(analyses):
                parts.append(table)
            labels[table, analysis] = ", ".join(parts)
        return labels

    def _printed(self, entry: Entry) -> Cell:
        footnote = str(self._footnotes[say(entry.note)]) if entry.note else ""
        if entry.borderline:
            footnote += _BORDERLINE_MARK
        return Cell(_set(entry.printed), mark_of(entry.kind), footnote, entry.kind, say(entry.whole_reason))

    def _median_for_mean(self, entry: Entry) -> float:
        """NaN unless the entry is a posterior mean that does not exist."""
        fit = self._results.fits[entry.analysis]
        is_sound_posterior = fit.record.method == "bayes" and fit.record.status == "ok"
        if entry.statistic == "mean" and math.isnan(entry.computed) and is_sound_posterior:
            return fit.summary.get(entry.quantity, {}).get("median", math.nan)
        return math.nan

    def _as_stated(self, entry: Entry) -> Cell:
        if not math.isnan(median := self._median_for_mean(entry)):
            return Cell(_set(like_printed(median, entry.printed)), _MEDIAN_MARK, kind=entry.kind)
        fit = self._results.fits[entry.analysis]
        if fit.record.status == "no_data":
            return Cell(kind=entry.kind)
        error = fit.mcse.get(entry.quantity, {}).get(entry.statistic, 0.0)
        if fit.record.method == "simulation" and math.isnan(error) and math.isfinite(entry.computed):
            return Cell(_set(roughly(entry.computed)), _ERRATIC_MARK, kind=entry.kind)
        return Cell(_set(like_printed(entry.computed, entry.printed)), kind=entry.kind)

    @staticmethod
    def _reconstructed(entry: Entry) -> Cell:
        if entry.verdict in _WITHOUT_RECONSTRUCTION or math.isnan(entry.reconstructed):
            return Cell(kind=entry.kind)
        return Cell(_set(like_printed(entry.reconstructed, entry.printed)), kind=entry.kind)

    def _line(self, block: BlockKey, symbol: str, stub: str) -> Line:
        entries = [self._cells.get(Place(block, symbol, column)) for column in self._headings]
        versions = {
            "printed": self._printed,
            "computed": self._as_stated,
            "reconstructed": self._reconstructed,
        }
        rows = []
        for version, cell_of in versions.items():
            cells = [cell_of(entry) if entry else Cell() for entry in entries]
            if any(cell.text for cell in cells):
                rows.append(
                    [Cell(stub if version == "printed" else ""), Cell(say(VERSIONS[version])), *cells]
                )
        return rows

    def _further_signs(self, blocks: Sequence[Block]) -> list[Sign]:
        cells = [cell for block in blocks for line in block.lines for row in line for cell in row[2:]]
        signs = []
        if any(cell.mark == _MEDIAN_MARK for cell in cells):
            signs.append(Sign(_MEDIAN_MARK, say(Note("table-key-median"))))
        if any(cell.mark == _ERRATIC_MARK for cell in cells):
            signs.append(Sign(_ERRATIC_MARK, say(Note("table-key-erratic"))))
        if any(cell.text == NO_VALUE for cell in cells):
            signs.append(Sign(NO_VALUE, say(Note("table-key-no-value"))))
        if any(entry.borderline for entry in self._entries):
            signs.append(Sign(_BORDERLINE_MARK, say(BORDERLINE)))
        return signs

    def sheet(self, title: str) -> Sheet:
        symbols = {symbol for own in self._symbols.values() for symbol in own}
        if len(symbols) == 1 and all(self._labels.values()):
            # Only the blocks tell the lines apart, so their labels take the symbol's place.
            (symbol,) = symbols
            stub = self._spec.stub or symbol
            blocks = [Block("", [self._line(block, symbol, label) for block, label in self._labels.items()])]
        else:
            stub = self._spec.stub
            blocks = [
                Block(label, [self._line(block, symbol, symbol) for symbol in self._symbols[block]])
                for block, label in self._labels.items()
            ]
        return Sheet(
            title=title,
            caption=self._spec.caption,
            headings=[Heading(stub), Heading(""), *self._headings.values()],
            blocks=blocks,
            stubs=2,
            key=key_of(self._entries) + self._further_signs(blocks),
            footnotes=list(self._footnotes),
        )

    def _named(self, label: str) -> str:
        """Away from the table, a bare number needs the stub's heading."""
        if self._spec.stub and label[:1].isdigit():
            return say(Note("table-labelled", name=self._spec.stub, label=label))
        return label

    def gaps(self) -> list[Gap]:
        gaps = []
        for place in self._places:
            if (entry := self._cells[place]).gap:
                heading = self._headings[place.column]
                names = [
                    *map(self._named, (self._labels[place.block], place.line)),
                    heading.group,
                    heading.text,
                ]
                gaps.append(Gap(", ".join(filter(None, names)), _set(entry.printed), entry.gap))
        return gaps
