"""Keys, remarks and open questions as lines of a study file. A user's text stays text in them."""

import json
import re
import textwrap

from sobrevida.notes import Note, sentences
from sobrevida.proposal.guesser import Key
from sobrevida.proposal.questions import Choice, Question, Value
from sobrevida.study.loading import QUESTIONS, UNANSWERED
from sobrevida.wording.audience import audience
from sobrevida.wording.catalogue import say

WIDTH = 110


def printable(text: str) -> str:
    return "".join(sign if sign.isprintable() else " " for sign in text)


def written(value: Value) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(written, value))}]"
    if isinstance(value, dict):
        return f"{{{', '.join(f'{written(name)}: {written(own)}' for name, own in value.items())}}}"
    if re.fullmatch(r"\w[\w./+-]*( [\w.+-]+)*", value) and value.casefold() != "null":
        return value
    return json.dumps(value, ensure_ascii=not value.isprintable())


def comment(note: Note, indent: int = 0) -> list[str]:
    return [f"{' ' * indent}# {line}" for line in textwrap.wrap(printable(say(note)), WIDTH - indent)]


def _edit(question: Question, choice: Choice, present: dict[str, Value | None]) -> Note:
    """What to do to the file, to give this answer. `present` are the keys that stand beside the question."""
    value = choice.keys.get(question.key)
    others = {
        name: own for name, own in choice.keys.items() if name != question.key and own != present.get(name)
    }
    steps = [Note("init-edit-answer", value=written(value))] if value is not None else []
    if added := [f"{name}: {written(own)}" for name, own in others.items() if own is not None]:
        steps.append(Note("init-edit-write", lines=added))
    deleted = [name for name, own in choice.keys.items() if own is None and name in (*present, question.key)]
    if deleted:
        steps.append(Note("init-edit-delete", keys=deleted))
    return Note("init-edit", steps=steps, meaning=choice.meaning)


def question_in_file(question: Question, beside: list[Key]) -> tuple[Note, list[Note]]:
    """With its plain answers; and then those that need words of their own."""
    present, text = {key.name: key.value for key in beside}, question.text
    if values := [written(one.keys[question.key] or "") for one in question.choices if one.meaning is None]:
        text = sentences(
            [text, Note("init-answer-with", values=values, several=question.several, count=len(values))]
        )
    return text, [_edit(question, one, present) for one in question.choices if one.meaning]


def key_lines(keys: list[Key], indent: int) -> list[str]:
    lines = []
    for key in keys:
        if key.question:
            text, edits = question_in_file(key.question, keys)
            opening = QUESTIONS[audience().language]
            lines += [f"{opening}{printable(say(text))}", f"{written(key.name)}: {UNANSWERED}"]
            lines += [f"#   - {printable(say(edit))}" for edit in edits]
        elif key.value is not None:
            line = f"{written(key.name)}: {written(key.value)}"
            lines.append(f"{line}  # {printable(say(key.remark))}" if key.remark else line)
    return [" " * indent + line for line in lines]


def offer_lines(keys: list[Key], indent: int) -> list[str]:
    """Keys that are switched off."""
    return [f"{' ' * indent}# {line}" for line in key_lines(keys, 0)]
