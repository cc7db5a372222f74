"""Guesses what each column of a file is for, and asks where it cannot tell."""

from sobrevida.data.cells import Cells
from sobrevida.proposal.covariates import guess_covariates
from sobrevida.proposal.guesser import Guesser, Proposal
from sobrevida.proposal.outcome_columns import guess_outcome
from sobrevida.proposal.time_columns import guess_time
from sobrevida.proposal.vocabulary import is_named, plain_words
from sobrevida.study.dataset import FileOptions


def propose(source: str, cells: Cells, options: FileOptions) -> Proposal:
    guesser = Guesser(source, cells, options)
    guess_time(guesser)
    if not guesser.proposal.has("lower"):
        guess_outcome(guesser)
    for role, remark in (
        ("count", "the number of identical units in a row"),
        ("entry", "the age at which a unit was first observed"),
    ):
        for name in [
            name
            for name in guesser.free
            if guesser.columns[name].numeric and is_named(name, role) and len(plain_words(name)) <= 2
        ][:1]:
            guesser.ask(
                role,
                f"Is '{name}' {remark}? If so, answer with its name; if not, delete this key.",
                [name],
            )
    guess_covariates(guesser)
    return guesser.proposal
