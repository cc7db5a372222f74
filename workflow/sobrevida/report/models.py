"""The distinct models of a study, so that a page can describe each of them once."""

from collections.abc import Mapping
from typing import NamedTuple

from sobrevida.notes import Note, sentences
from sobrevida.results.fit import Fit
from sobrevida.results.record import FitRecord
from sobrevida.wording.catalogue import say


class Model(NamedTuple):
    number: int
    description: str
    analyses: list[str]


def design_and_model(record: FitRecord) -> tuple[Note | str, str]:
    """What a result's description says of that result alone, and what it says of a model."""
    description = record.text("description")
    if record.method in ("mle", "bayes"):
        return "", say(description)
    if isinstance(description, Note) and description.code == "common-sentences":
        *design, last = description.values["sentences"]
        if isinstance(last, Note) and last.code == "simulation-model":
            return sentences(design), say(last.values["model"])
    return description, ""


def distinct_models(fits: Mapping[str, Fit]) -> list[Model]:
    """In the order of their first use."""
    users: dict[str, list[str]] = {}
    for name, fit in fits.items():
        if description := design_and_model(fit.record)[1]:
            users.setdefault(description, []).append(name)
    return [Model(number, *entry) for number, entry in enumerate(users.items(), start=1)]
