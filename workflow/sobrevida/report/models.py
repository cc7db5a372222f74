"""The distinct models of a study, so that a page can describe each of them once."""

from typing import NamedTuple

from sobrevida.notes import Note, sentences
from sobrevida.results.record import FitRecord
from sobrevida.results.study import StudyResults
from sobrevida.wording.catalogue import say


class Model(NamedTuple):
    number: int
    description: str
    analyses: list[str]


def design_and_model(record: FitRecord) -> tuple[Note | str, Note | str]:
    """What a result's description says of that result alone, and what it says of a model."""
    description = record.text("description")
    if record.method in ("mle", "bayes"):
        return "", description
    if isinstance(description, Note) and description.code == "common-sentences":
        *design, last = description.values["sentences"]
        if isinstance(last, Note) and last.code == "simulation-model":
            return sentences(design), last.values["model"]
    return description, ""


def distinct_models(results: StudyResults) -> list[Model]:
    """In the order of their first use."""
    users: dict[str, list[str]] = {}
    for name, fit in results.fits.items():
        if description := say(design_and_model(fit.record)[1], results.vocabularies[name]):
            users.setdefault(description, []).append(name)
    return [Model(number, *entry) for number, entry in enumerate(users.items(), start=1)]
