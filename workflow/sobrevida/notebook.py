"""How a `Result` shows itself: as HTML in a notebook, and as plain text elsewhere.

Both follow the language and the vocabulary that are in use.
"""

from functools import cache
from typing import NamedTuple

from jinja2 import Template

from sobrevida.console import one_line
from sobrevida.notes import Note
from sobrevida.report.environment import template_environment
from sobrevida.results.fit import SUMMARY_COLUMNS, Fit
from sobrevida.results.record import finding_and_doubts
from sobrevida.tables.for_readers import fit_sheets
from sobrevida.tables.plain_text import plain_text
from sobrevida.tables.sheet import Block, Cell, Heading, Sheet
from sobrevida.wording.audience import audience, vocabulary
from sobrevida.wording.catalogue import say
from sobrevida.wording.numbers import rounded, written


class _Shown(NamedTuple):
    description: str
    # Empty if the status is `ok`.
    trouble: str
    warnings: list[str]
    # Each with its doubts.
    findings: list[tuple[str, list[str]]]
    sheets: list[Sheet]


def _summary_sheet(fit: Fit) -> Sheet:
    """For a simulation or a calculation, which has no other table. The headings are those of `summary`."""
    columns = SUMMARY_COLUMNS[fit.record.method]
    rows = [
        [
            Cell(say(vocabulary().quantity(name))),
            *(Cell(written(rounded(fit.summary[name].get(column)))) for column in columns),
        ]
        for name in fit.shared
    ]
    headings = [Heading(""), *(Heading(column, numeric=True) for column in columns)]
    return Sheet("", "", headings, [Block("", [rows])], stubs=1)


def _shown(fit: Fit, warnings: list[str]) -> _Shown:
    record = fit.record
    description = [record.text("description")]
    if vocabulary().event_label:
        description.append(Note("python-event"))
    findings = map(finding_and_doubts, record.findings)
    return _Shown(
        description=" ".join(map(say, description)),
        trouble="" if record.status == "ok" else say(Note("python-trouble", status=record.status)),
        warnings=[say(Note("python-warning-line", warning=warning)) for warning in warnings],
        findings=[
            (say(finding), [say(Note("python-doubt-line", doubt=doubt)) for doubt in doubts])
            for finding, doubts in findings
        ],
        sheets=(fit_sheets(fit) or [_summary_sheet(fit)]) if fit.summary else [],
    )


def as_text(fit: Fit, warnings: list[str]) -> str:
    shown = _shown(fit, warnings)
    head = [shown.description, say(Note("python-status-line", status=fit.record.status)), shown.trouble]
    findings = [
        line for text, doubts in shown.findings for line in (f"- {text}", *(f"    {one}" for one in doubts))
    ]
    paragraphs = [
        "\n".join(one_line(line) for line in lines if line) for lines in ([*head, *shown.warnings], findings)
    ]
    return "\n\n".join(filter(None, [*paragraphs, *map(plain_text, shown.sheets)]))


@cache
def _template() -> Template:
    return template_environment().get_template("notebook.html")


def as_html(fit: Fit, warnings: list[str]) -> str:
    return _template().render(_shown(fit, warnings)._asdict(), language=audience().language)
