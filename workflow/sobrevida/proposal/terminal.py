"""Asks a question there and then, with numbered choices."""

import re
import shutil
import textwrap

from sobrevida.notes import Note
from sobrevida.proposal.questions import Choice, Question
from sobrevida.proposal.yaml_lines import printable, written
from sobrevida.wording.catalogue import say


def show(note: Note, indent: str = "") -> None:
    width = max(shutil.get_terminal_size().columns - 1, 40)
    text = printable(say(note))
    print(
        textwrap.fill(
            text, width, initial_indent=indent, subsequent_indent=indent * 2, break_on_hyphens=False
        )
    )


def _label(question: Question, choice: Choice, number: int) -> Note:
    if choice.meaning:
        return Note("init-numbered", number=number, choice=choice.meaning)
    value = choice.keys[question.key] or ""
    return Note(
        "init-numbered", number=number, choice=value if value and isinstance(value, str) else written(value)
    )


def _chosen(question: Question, reply: str) -> Choice | None:
    numbered = {str(number): choice for number, choice in enumerate(question.choices, start=1)}
    if reply in numbered:
        return numbered[reply]
    if question.parse and (value := question.parse(reply)) is not None:
        return Choice({question.key: value})
    numbers = list(dict.fromkeys(re.findall(r"[^\s,]+", reply)))
    plain = {number for number, choice in numbered.items() if choice.meaning is None}
    if question.several and numbers and set(numbers) <= plain:
        return Choice({question.key: [str(numbered[number].keys[question.key]) for number in numbers]})
    return None


def ask_on_terminal(question: Question) -> Choice | None:
    """An empty reply leaves the question in the study."""
    print()
    show(question.text)
    for number, offered in enumerate(question.choices, start=1):
        show(_label(question, offered, number), "  ")
    kind = "typed" if question.parse else "several" if question.several else "one"
    while True:
        try:
            reply = input(f"{say(Note('init-prompt', kind=kind))} ").strip()
        except EOFError:
            return None
        if not reply:
            return None
        if choice := _chosen(question, reply):
            return choice
        show(Note("init-not-an-answer", reply=reply))
