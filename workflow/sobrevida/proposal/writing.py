"""Writes a proposal out as a commented study file, and tells of it in words."""

import os
import re
from pathlib import Path

from sobrevida.data.opening import SUFFIXES, read_cells
from sobrevida.errors import InputError
from sobrevida.files import create_text
from sobrevida.notes import Note, sentences
from sobrevida.proposal.analyses import analysis_lines
from sobrevida.proposal.guesser import Key, Proposal
from sobrevida.proposal.questions import Answerer, Value, leave_open
from sobrevida.proposal.roles import propose
from sobrevida.proposal.yaml_lines import (
    comment,
    key_lines,
    offer_lines,
    printable,
    question_in_file,
    written,
)
from sobrevida.study.dataset import FileOptions
from sobrevida.study.loading import UNANSWERED
from sobrevida.wording.audience import ENGLISH, Language, speaking
from sobrevida.wording.catalogue import say


def _stem(data: Path) -> str:
    """Of pumps.csv.gz too, it is pumps."""
    inner = Path(data.stem)
    return inner.stem if inner.suffix.casefold() in SUFFIXES else data.stem


def _about_data(proposal: Proposal) -> Note:
    return sentences([Note("init-rows", rows=proposal.rows), *proposal.notes])


def _path_from(folder: Path, file: Path) -> Path:
    try:
        return Path(os.path.relpath(file, folder))
    except ValueError:  # on Windows, no relative path leads to another drive
        return file


def _study_keys(proposal: Proposal, data: Path) -> list[str]:
    keys = [Key("title", _stem(data))]
    if proposal.language != ENGLISH:
        keys.append(Key("language", proposal.language, Note("init-language-remark")))
    offered = [
        Key("interval_level", "0.95", Note("init-offer-level")),
        Key("bound", "both", Note("init-offer-bound")),
    ]
    return [*key_lines(keys, 0), *offer_lines(offered, 0)]


def _offers(proposal: Proposal) -> list[str]:
    lines = offer_lines(proposal.offered, 4)
    if proposal.labels:
        lines.append(f"    # labels:  # {say(Note('init-offer-labels'))}")
        labels = [Key(name, label) for name, label in proposal.labels.items()]
        lines += [f"    # {line}" for line in key_lines(labels, 2)]
    return [*comment(Note("init-about-offers"), 4), *lines] if lines else []


def study_text(proposal: Proposal, data: Path, target: Path, options: FileOptions) -> str:
    given = [Key(name, str(value)) for name, value in options.model_dump(exclude_defaults=True).items()]
    path = Key("path", _path_from(target.resolve().parent, data.resolve()).as_posix())
    lines = [
        *comment(Note("init-heading", study=target.name)),
        *_study_keys(proposal, data),
        "",
        "datasets:",
        *comment(_about_data(proposal), 2),
        "  data:",
        *key_lines([path, *given, *proposal.dataset.values()], 4),
        *_offers(proposal),
        "",
        *(
            line
            for name, why in proposal.unused.items()
            for line in comment(Note("init-column-not-used", column=name, reason=why))
        ),
        *analysis_lines(proposal),
    ]
    return "\n".join(lines) + "\n"


def initialise(
    data: Path,
    target: Path | None,
    options: FileOptions,
    answer: Answerer = leave_open,
    language: Language | None = None,
) -> tuple[Path, Proposal]:
    """Writes the study, by default beside the data. It never replaces a file."""
    target = target or data.with_name(f"{re.sub('[{}]', '', _stem(data)).lstrip('_.') or 'study'}.yaml")
    if os.path.lexists(target):
        raise InputError(Note("init-study-exists", path=target))
    proposal = propose(str(data), read_cells(data, options), options, answer, language)
    with speaking(proposal.language):
        create_text(target, study_text(proposal, data, target, options))
    return target, proposal


def _shown(value: Value) -> str:
    return value if value and isinstance(value, str) else written(value)


def proposal_in_words(proposal: Proposal) -> list[str]:
    """The lines that `sobrevida init` prints."""
    with speaking(proposal.language):
        return _summary(proposal)


def _summary(proposal: Proposal) -> list[str]:
    guesses = [
        Note("init-listed-guess", key=key.name, value=_shown(key.value), remark=key.remark)
        for key in proposal.keys
        if key.value is not None
    ]
    if proposal.terms:
        guesses.append(Note("init-listed-covariates", terms=proposal.terms))
    if proposal.group:
        guesses.append(Note("init-listed-group", column=proposal.group))
    if proposal.cluster:
        guesses.append(Note("init-listed-cluster", column=proposal.cluster))
    guesses += [Note("init-listed-unused", column=name, reason=why) for name, why in proposal.unused.items()]
    lines = [say(_about_data(proposal)), "", *(f"  {say(guess)}" for guess in guesses)]
    if questions := [key.question for key in proposal.keys if key.question]:
        lines += ["", say(Note("init-answer-first", placeholder=UNANSWERED))]
    for question in questions:
        text, edits = question_in_file(question, proposal.keys)
        lines.append(f"  {say(Note('init-listed-question', key=question.key, question=text))}")
        lines += [f"    - {say(edit)}" for edit in edits]
    if proposal.understanding:
        lines += ["", say(proposal.understanding)]
    return list(map(printable, lines))
