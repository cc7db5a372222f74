"""Writes a proposal out as a commented study file."""

import json
import os
import re
import textwrap
from pathlib import Path

from sobrevida.data.opening import read_cells
from sobrevida.errors import InputError
from sobrevida.files import create_text
from sobrevida.proposal.guesser import Key, Proposal
from sobrevida.proposal.roles import propose
from sobrevida.study.dataset import FileOptions
from sobrevida.study.loading import QUESTION, UNANSWERED

FAMILIES = ("weibull", "lognormal", "loglogistic", "exponential")
WIDTH = 110


def _printable(text: str) -> str:
    return "".join(sign if sign.isprintable() else " " for sign in text)


def _scalar(text: str) -> str:
    if re.fullmatch(r"\w[\w./+-]*( [\w.+-]+)*", text) and text.casefold() != "null":
        return text
    return json.dumps(text, ensure_ascii=not text.isprintable())


def _comment(text: str, indent: int = 0) -> list[str]:
    return [f"{' ' * indent}# {line}" for line in textwrap.wrap(_printable(text), WIDTH - indent)]


def _key_lines(key: Key) -> list[str]:
    if key.value is None:
        return [f"    {QUESTION}{_printable(key.remark)}", f"    {key.name}: {UNANSWERED}"]
    return [f"    {key.name}: {_scalar(key.value)}" + f"  # {_printable(key.remark)}" * bool(key.remark)]


def _entry(name: str, remark: str, on: bool = True, **keys: str | None) -> list[str]:
    given = "".join(f", {key}: {value}" for key, value in keys.items() if value)
    return [*_comment(remark, 2), f"  {'# ' * (not on)}{name}: {{dataset: data{given}}}"]


def _analyses(proposal: Proposal) -> list[str]:
    formula = _scalar(" + ".join(proposal.terms)) if proposal.terms else None
    bounded, on = proposal.has("lower"), not proposal.has_zero_times
    lines = ["analyses:"]
    if not bounded:
        group = proposal.group and _scalar(proposal.group)
        remark = (
            "The share surviving, with no model assumed."
            + " Each group has a curve, and the log-rank test compares them." * bool(group)
        )
        lines += _entry("curves", remark, model="kaplan_meier", group=group)
    if formula:
        remark = (
            "The effect of each covariate. A column of numbers has one slope; write C(name) to treat it "
            "as labels."
        )
        lines += _entry("effects", remark, model="weibull" if bounded else "cox", formula=formula)
    remark = (
        "Families of lifetimes, with their B10 and median lives. Add at: [100] for the reliability at "
        "that time."
    )
    if not on:
        remark = (
            "Some times are zero, which these families cannot take. Correct those rows, and switch these on."
        )
    for family in FAMILIES:
        lines += _entry(family, remark * (family == FAMILIES[0]), on, model=family, quantiles="[0.1, 0.5]")
    if proposal.has("cause"):
        lines += _entry(
            "causes",
            "A Weibull for each cause. The other analyses count a failure of any cause.",
            on,
            model="competing_risks",
        )
    remark = (
        "A Bayesian fit: remove the # to switch it on. It builds CmdStan once, unless you run with "
        "--engine stanli."
    )
    lines += _entry("bayes", remark, False, model="weibull", method="bayes", formula=formula)
    return [
        *lines,
        "",
        *(f"{'# ' * (not on)}{line}" for line in ("comparisons:", f"  families: [{', '.join(FAMILIES)}]")),
    ]


def study_text(proposal: Proposal, data: Path, target: Path, options: FileOptions) -> str:
    given = [Key(name, str(value), "") for name, value in options.model_dump(exclude_defaults=True).items()]
    path = Key("path", Path(os.path.relpath(data.resolve(), target.resolve().parent)).as_posix(), "")
    lines = [
        *_comment(
            "Proposed by 'sobrevida init'. Check the guesses, answer any question, and run: "
            f"sobrevida run {target.name}"
        ),
        f"title: {_scalar(data.stem)}",
        "",
        "datasets:",
        *_comment(f"{proposal.rows:,} rows. {' '.join(proposal.notes)}", 2),
        "  data:",
        *(line for key in (path, *given, *proposal.keys) for line in _key_lines(key)),
        "",
        *(
            line
            for name, why in proposal.unused.items()
            for line in _comment(f"'{name}' is not used: {why}.")
        ),
        *_analyses(proposal),
    ]
    return "\n".join(lines) + "\n"


def initialise(data: Path, target: Path | None, options: FileOptions) -> tuple[Path, Proposal]:
    """Writes the study, by default beside the data. It never replaces a file."""
    target = target or data.with_name(f"{re.sub('[{}]', '', data.stem).lstrip('_.') or 'study'}.yaml")
    if os.path.lexists(target):
        raise InputError(f"{target} exists already, and is left as it is. Name another file with --output.")
    proposal = propose(str(data), read_cells(data, options), options)
    create_text(target, study_text(proposal, data, target, options))
    return target, proposal


def proposal_in_words(proposal: Proposal) -> list[str]:
    lines = [f"{proposal.rows:,} rows. {' '.join(proposal.notes)}", ""]
    lines += [f"  {key.name}: {key.value} ({key.remark})" for key in proposal.keys if key.value is not None]
    lines += [f"  covariates: {', '.join(proposal.terms)}"] * bool(proposal.terms)
    lines += [f"  not used: {name} ({why})" for name, why in proposal.unused.items()]
    if questions := [f"  {key.name}: {key.remark}" for key in proposal.keys if key.value is None]:
        lines += [
            "",
            f"Before it can run, open the study and replace each {UNANSWERED} with your answer:",
            *questions,
        ]
    return list(map(_printable, lines))
