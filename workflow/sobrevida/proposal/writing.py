"""Writes a proposal out as a commented study file."""

import json
import os
import re
import textwrap
from pathlib import Path

from sobrevida.data.opening import read_cells
from sobrevida.errors import InputError
from sobrevida.files import create_text
from sobrevida.notes import Note, sentences
from sobrevida.proposal.guesser import Key, Proposal
from sobrevida.proposal.roles import propose
from sobrevida.study.dataset import FileOptions
from sobrevida.study.loading import QUESTION, UNANSWERED
from sobrevida.wording.catalogue import say

FAMILIES = ("weibull", "lognormal", "loglogistic", "exponential")
WIDTH = 110


def _printable(text: str) -> str:
    return "".join(sign if sign.isprintable() else " " for sign in text)


def _scalar(text: str) -> str:
    if re.fullmatch(r"\w[\w./+-]*( [\w.+-]+)*", text) and text.casefold() != "null":
        return text
    return json.dumps(text, ensure_ascii=not text.isprintable())


def _comment(note: Note, indent: int = 0) -> list[str]:
    return [f"{' ' * indent}# {line}" for line in textwrap.wrap(_printable(say(note)), WIDTH - indent)]


def _key_lines(key: Key) -> list[str]:
    remark = _printable(say(key.remark)) if key.remark else ""
    if key.value is None:
        return [f"    {QUESTION}{remark}", f"    {key.name}: {UNANSWERED}"]
    line = f"    {key.name}: {_scalar(key.value)}"
    return [f"{line}  # {remark}" if remark else line]


def _switched(line: str, on: bool) -> str:
    """A line that is switched off is written as a comment."""
    return line if on else f"# {line}"


def _analysis_line(name: str, on: bool = True, **keys: str | None) -> str:
    given = "".join(f", {key}: {value}" for key, value in keys.items() if value)
    return "  " + _switched(f"{name}: {{dataset: data{given}}}", on)


def _analyses(proposal: Proposal) -> list[str]:
    formula = _scalar(" + ".join(proposal.terms)) if proposal.terms else None
    bounded, on = proposal.has("lower"), not proposal.has_zero_times
    lines = ["analyses:"]
    if not bounded:
        group = proposal.group and _scalar(proposal.group)
        lines += _comment(Note("init-about-curves", grouped=bool(group)), 2)
        lines.append(_analysis_line("curves", model="kaplan_meier", group=group))
    if formula:
        lines += _comment(Note("init-about-effects"), 2)
        lines.append(_analysis_line("effects", model="weibull" if bounded else "cox", formula=formula))
    lines += _comment(Note("init-about-families") if on else Note("init-about-zero-times"), 2)
    lines += [_analysis_line(family, on, model=family, quantiles="[0.1, 0.5]") for family in FAMILIES]
    if proposal.has("cause"):
        lines += _comment(Note("init-about-causes"), 2)
        lines.append(_analysis_line("causes", on, model="competing_risks"))
    lines += _comment(Note("init-about-bayes"), 2)
    lines.append(_analysis_line("bayes", on=False, model="weibull", method="bayes", formula=formula))
    return [*lines, "", _switched("comparisons:", on), _switched(f"  families: [{', '.join(FAMILIES)}]", on)]


def _about_data(proposal: Proposal) -> Note:
    return sentences([Note("init-rows", rows=proposal.rows), *proposal.notes])


def study_text(proposal: Proposal, data: Path, target: Path, options: FileOptions) -> str:
    given = [Key(name, str(value)) for name, value in options.model_dump(exclude_defaults=True).items()]
    path = Key("path", Path(os.path.relpath(data.resolve(), target.resolve().parent)).as_posix())
    lines = [
        *_comment(Note("init-heading", study=target.name)),
        f"title: {_scalar(data.stem)}",
        "",
        "datasets:",
        *_comment(_about_data(proposal), 2),
        "  data:",
        *(line for key in (path, *given, *proposal.keys) for line in _key_lines(key)),
        "",
        *(
            line
            for name, why in proposal.unused.items()
            for line in _comment(Note("init-column-not-used", column=name, reason=why))
        ),
        *_analyses(proposal),
    ]
    return "\n".join(lines) + "\n"


def initialise(data: Path, target: Path | None, options: FileOptions) -> tuple[Path, Proposal]:
    """Writes the study, by default beside the data. It never replaces a file."""
    target = target or data.with_name(f"{re.sub('[{}]', '', data.stem).lstrip('_.') or 'study'}.yaml")
    if os.path.lexists(target):
        raise InputError(Note("init-study-exists", path=target))
    proposal = propose(str(data), read_cells(data, options), options)
    create_text(target, study_text(proposal, data, target, options))
    return target, proposal


def proposal_in_words(proposal: Proposal) -> list[str]:
    """The lines that `sobrevida init` prints."""
    guesses = [
        Note("init-listed-guess", key=key.name, value=key.value, remark=key.remark)
        for key in proposal.keys
        if key.value is not None
    ]
    if proposal.terms:
        guesses.append(Note("init-listed-covariates", terms=proposal.terms))
    guesses += [Note("init-listed-unused", column=name, reason=why) for name, why in proposal.unused.items()]
    questions = [
        Note("init-listed-question", key=key.name, question=key.remark)
        for key in proposal.keys
        if key.value is None
    ]
    lines = [say(_about_data(proposal)), "", *(f"  {say(guess)}" for guess in guesses)]
    if questions:
        lines += ["", say(Note("init-answer-first", placeholder=UNANSWERED))]
        lines += [f"  {say(question)}" for question in questions]
    return list(map(_printable, lines))
