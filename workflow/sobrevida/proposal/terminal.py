"""Asks a question there and then, with numbered choices."""

import re
import shutil
import textwrap

from sobrevida.data.spellings import folded
from sobrevida.notes import Note
from sobrevida.proposal.questions import Choice, Question
from sobrevida.proposal.yaml_lines import printable, written
from sobrevida.wording.catalogue import say

YES, NO = {"y", "yes", "s", "sim"}, {"n", "no", "não", "nao"}
# The questions that can be answered so, and the choices that say no.
_YES_OR_NO = {
    *("init-ask-nevada", "init-ask-inspected-once", "init-ask-failed"),
    *("init-ask-count", "init-ask-negative-times", "init-ask-stress"),
}
_REFUSALS = {
    "init-choice-not-nevada",
    "init-choice-no-such-column",
    "init-choice-one-unit",
    "init-choice-no-stress",
}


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


def _meant(question: Question, reply: str) -> list[Choice]:
    """By a choice's own text, or by a yes or a no. Digits are left to the choices' numbers."""
    word = folded(reply)
    plain = [one for one in question.choices if one.meaning is None and not word.isdigit()]
    if named := [one for one in plain if folded(str(one.keys[question.key])) == word]:
        return named
    if question.text.code not in _YES_OR_NO or word not in YES | NO:
        return []
    refusals = [one for one in question.choices if one.meaning and one.meaning.code in _REFUSALS]
    return refusals if word in NO else [one for one in question.choices if one not in refusals]


def _chosen(question: Question, reply: str) -> Choice | None:
    numbered = {str(number): choice for number, choice in enumerate(question.choices, start=1)}
    if reply in numbered:
        return numbered[reply]
    if len(meant := _meant(question, reply)) == 1:
        return meant[0]
    if question.parse and (value := question.parse(reply)) is not None:
        return Choice({question.key: value})
    numbers = list(dict.fromkeys(re.findall(r"[^\s,;]+", reply)))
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
