"""Chooses the covariates for a first look, and says why each other column is left out."""

import keyword

import numpy as np

from sobrevida.data.columns import Column
from sobrevida.maths.linear import collinear_columns
from sobrevida.notes import Note
from sobrevida.proposal.guesser import MOST_LEVELS, Guesser
from sobrevida.proposal.vocabulary import is_named

MOST_GAPS = 0.2
MOST_TERMS = 12
FAILURES_PER_TERM = 5
RESULT_NAMES = ("Intercept", "shape", "sigma", "quantity", "coefficients")


def _term(name: str) -> str:
    written = name if name.isascii() and name.isidentifier() and not keyword.iskeyword(name) else f"`{name}`"
    return f"I({written})" if name in RESULT_NAMES else written


def _reason_to_omit(guesser: Guesser, name: str, column: Column) -> Note | None:
    levels = guesser.levels(name)
    if guesser.is_identifier(name):
        return Note("init-unused-identifier")
    if guesser.is_dates(name):
        return Note("init-unused-dates")
    if column.doubt:
        return Note("init-unused-mixed")
    if levels < 2:
        return Note("init-unused-constant")
    if not column.numeric and levels > MOST_LEVELS:
        return Note("init-unused-many-labels", levels=levels)
    if column.missing.mean() > MOST_GAPS:
        return Note("init-unused-gaps", share=column.missing.mean())
    if any(is_named(name, role) for role in ("event", "censoring", "cause", "time")):
        return Note("init-unused-outcome")
    if "`" in name or name in guesser.marked or (name in RESULT_NAMES and not column.numeric):
        return Note("init-unused-name")
    return None


def guess_covariates(guesser: Guesser) -> None:
    proposal, rows = guesser.proposal, slice(0, None, -(-guesser.proposal.rows // 20_000))
    design = np.ones((len(guesser.cells.rows[rows]), 1))
    for name in guesser.free:
        column = guesser.columns[name]
        if not (fault := _reason_to_omit(guesser, name, column)):
            stored, present = column.stored[rows], ~column.missing[rows]
            own = stored[:, None] if column.numeric else stored[:, None] == np.unique(stored[present])[1:]
            wider = np.hstack([design, np.where(present[:, None], own, np.nan)])
            complete = wider[~np.isnan(wider).any(axis=1)]
            if proposal.group is None and guesser.levels(name) <= (2 if column.numeric else 6):
                proposal.group = name
            if wider.shape[1] - 1 > min(MOST_TERMS, max(guesser.failures // FAILURES_PER_TERM, 1)):
                fault = Note("init-unused-too-many-terms")
            elif len(complete) < wider.shape[1] or collinear_columns(complete):
                fault = Note("init-unused-collinear")
            else:
                design = wider
                proposal.terms.append(_term(name))
        if fault:
            proposal.unused[name] = fault
