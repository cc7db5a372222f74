"""Chooses the covariates for a first look, and says why each other column is left out."""

import keyword

import numpy as np

from sobrevida.data.columns import Column
from sobrevida.maths.linear import collinear_columns
from sobrevida.proposal.guesser import MOST_LEVELS, Guesser
from sobrevida.proposal.vocabulary import is_named

MOST_GAPS = 0.2
MOST_TERMS = 12
FAILURES_PER_TERM = 5
RESULT_NAMES = ("Intercept", "shape", "sigma", "quantity", "coefficients")


def _term(name: str) -> str:
    written = name if name.isascii() and name.isidentifier() and not keyword.iskeyword(name) else f"`{name}`"
    return f"I({written})" if name in RESULT_NAMES else written


def _why_not(guesser: Guesser, name: str, column: Column) -> str:
    levels = guesser.levels(name)
    faults = {
        "it seems to name the rows": guesser.is_identifier(name),
        "it holds dates": guesser.is_dates(name),
        "it mixes numbers with other text, or its numbers can be read in two ways": bool(column.doubt),
        "it is constant": levels < 2,
        f"it has {levels:,} different labels": not column.numeric and levels > MOST_LEVELS,
        f"{column.missing.mean():.0%} of it is missing": column.missing.mean() > MOST_GAPS,
        "it may tell the outcome, or the time": any(
            is_named(name, role) for role in ("event", "censoring", "cause", "time")
        ),
        "a formula cannot name it": "`" in name
        or name in guesser.marked
        or (name in RESULT_NAMES and not column.numeric),
    }
    return next((fault for fault, holds in faults.items() if holds), "")


def guess_covariates(guesser: Guesser) -> None:
    proposal, rows = guesser.proposal, slice(0, None, -(-guesser.proposal.rows // 20_000))
    design = np.ones((len(guesser.cells.rows[rows]), 1))
    for name in guesser.free:
        column = guesser.columns[name]
        if not (fault := _why_not(guesser, name, column)):
            stored, present = column.stored[rows], ~column.missing[rows]
            own = stored[:, None] if column.numeric else stored[:, None] == np.unique(stored[present])[1:]
            wider = np.hstack([design, np.where(present[:, None], own, np.nan)])
            complete = wider[~np.isnan(wider).any(axis=1)]
            if proposal.group is None and guesser.levels(name) <= (2 if column.numeric else 6):
                proposal.group = name
            if wider.shape[1] - 1 > min(MOST_TERMS, max(guesser.failures // FAILURES_PER_TERM, 1)):
                fault = "there are too few failures for more terms, or too many terms for a first look"
            elif len(complete) < wider.shape[1] or collinear_columns(complete):
                fault = "the earlier covariates determine it"
            else:
                design = wider
                proposal.terms.append(_term(name))
        if fault:
            proposal.unused[name] = fault
