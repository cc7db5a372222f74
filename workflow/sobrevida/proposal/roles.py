"""Guesses what each column of a file is for, and asks where it cannot tell."""

from sobrevida.data.cells import Cells
from sobrevida.notes import Note
from sobrevida.proposal.covariates import guess_covariates
from sobrevida.proposal.guesser import Guesser, Proposal
from sobrevida.proposal.outcome_columns import guess_outcome
from sobrevida.proposal.time_columns import guess_time
from sobrevida.proposal.vocabulary import is_named, plain_words
from sobrevida.study.dataset import FileOptions


def _column_named_for(guesser: Guesser, role: str) -> str | None:
    """The first free column of numbers whose short name suggests the role."""
    for name in guesser.free:
        if guesser.columns[name].numeric and is_named(name, role) and len(plain_words(name)) <= 2:
            return name
    return None


def propose(source: str, cells: Cells, options: FileOptions) -> Proposal:
    guesser = Guesser(source, cells, options)
    guess_time(guesser)
    if not guesser.proposal.has("lower"):
        guess_outcome(guesser)
    if name := _column_named_for(guesser, "count"):
        guesser.ask("count", Note("init-ask-count", column=name), [name])
    if name := _column_named_for(guesser, "entry"):
        guesser.ask("entry", Note("init-ask-entry", column=name), [name])
    guess_covariates(guesser)
    return guesser.proposal
