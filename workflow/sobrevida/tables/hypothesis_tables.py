"""The tables of a fit's tests, and of a posterior's evidence."""

from sobrevida.notes import Note
from sobrevida.results.record import FitRecord
from sobrevida.tables.fit_words import caption, keys_of, status_notes
from sobrevida.tables.headings import model_message
from sobrevida.tables.reader_table import ReaderTable, finished_sheet, number_heading, stub, text_heading
from sobrevida.tables.sheet import Block, Cell, Line
from sobrevida.wording.catalogue import say
from sobrevida.wording.letters import spaced
from sobrevida.wording.numbers import p_value_text, told, written


def _heading(column: str) -> Note:
    return Note("table-heading", column=column)


def chi_square_text(statistic: float) -> str:
    """The digits of one that is next to nothing would only widen its column."""
    return f"< {written('0.001')}" if 0 < statistic < 0.001 else told(statistic)


def tests_table(record: FitRecord, title: str) -> ReaderTable:
    """Tests of one kind, such as of each term's proportional hazards, are named once."""
    lines: dict[str, list[list[Cell]]] = {}
    for test in record.tests.values():
        name = model_message(keys_of(record), "test", test.kind)
        name = name or Note("table-test", kind=test.kind, words=spaced(test.kind))
        numbers = (chi_square_text(test.statistic), told(test.df), p_value_text(test.p_value))
        rows = lines.setdefault(test.kind, [])
        rows.append([Cell() if rows else stub(name), stub(test.text("hypothesis")), *map(Cell, numbers)])
    headings = [
        *(text_heading(_heading(column)) for column in ("test", "null_hypothesis")),
        *(number_heading(_heading(column)) for column in ("chi_square", "df", "p_value")),
    ]
    sheet = finished_sheet(
        caption(record, title, Note("table-tests-subject")),
        headings,
        [Block("", list(lines.values()))],
        [Note("table-about-tests"), *status_notes(record)],
        stubs=2,
    )
    return ReaderTable(
        sheet,
        ["test", "hypothesis", "statistic", "df", "p_value"],
        [[name, one.hypothesis, one.statistic, one.df, one.p_value] for name, one in record.tests.items()],
    )


def evidence_table(record: FitRecord, title: str) -> ReaderTable:
    lines: list[Line] = [
        [
            [
                stub(found.text("hypothesis")),
                stub(found.text("measure")),
                Cell(told(found.value)),
                Cell(told(found.mcse, 1)),
                Cell(say(found.text("in_words"))),
            ]
        ]
        for found in record.evidence.values()
    ]
    headings = [
        *(text_heading(_heading(column)) for column in ("hypothesis", "measure")),
        *(number_heading(_heading(column)) for column in ("value", "mcse")),
        text_heading(_heading("in_words")),
    ]
    subject = Note("table-evidence-subject")
    sheet = finished_sheet(
        caption(record, title, subject), headings, [Block("", lines)], status_notes(record), stubs=2
    )
    return ReaderTable(
        sheet,
        ["evidence", "hypothesis", "measure", "value", "mcse"],
        [[name, one.hypothesis, one.measure, one.value, one.mcse] for name, one in record.evidence.items()],
    )
