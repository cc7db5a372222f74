"""Says what each column of a design is, from formulaic's record of how it was made."""

from collections import Counter
from collections.abc import Mapping
from typing import Any

import numpy as np

from sobrevida.data.constants import Fixed
from sobrevida.quantities import INTERCEPT_TERM, Form, Term


def _indicated_levels(contrasts: Any, width: int) -> tuple[list[str], str | None] | None:
    """The level that each of a factor's columns marks, and the base. None under other contrasts."""
    levels = [str(level) for level in contrasts.levels]
    coding = np.asarray(contrasts.get_coding_matrix(reduced_rank=width < len(levels)))
    marks = coding == 1
    if not ((marks | (coding == 0)).all() and (marks.sum(axis=0) == 1).all()):
        return None
    unmarked = np.flatnonzero(~marks.any(axis=1))
    return [levels[row] for row in marks.argmax(axis=0)], levels[unmarked[0]] if len(unmarked) else None


def design_terms(spec: Any, fixed: Fixed, available: Mapping[str, str]) -> list[Term]:
    """`available` gives the table's name for each column that the formula writes, perhaps in another case."""
    names = [fixed.as_written(name) for name in spec.column_names]
    sources = {
        term: tuple(
            dict.fromkeys(
                available[name]
                for factor in term.factors
                if factor.expr in fixed.codes
                for name in fixed.codes[factor.expr].columns.values()
            )
        )
        for term in spec.term_indices
    }
    uses = Counter(name for term, columns in sources.items() if spec.term_indices[term] for name in columns)
    terms: dict[int, Term] = {}
    for term, places in spec.term_indices.items():
        columns, factors = sources[term], [one for one in term.factors if one.eval_method.value != "literal"]
        shared = any(uses[name] > 1 for name in columns)
        indicated = None
        if len(factors) == len(term.factors) == 1 and places and factors[0] in spec.factor_contrasts:
            indicated = _indicated_levels(spec.factor_contrasts[factors[0]], len(places))
        for position, place in enumerate(places):
            if not factors:
                terms[place] = INTERCEPT_TERM
            elif indicated:
                levels, base = indicated
                terms[place] = Term(names[place], Form.LEVEL, columns, levels[position], base, shared)
            else:
                if len(term.factors) > 1:  # also `2:dose`, whose column is named `dose`
                    form = Form.INTERACTION
                elif len(places) > 1 or factors[0] in spec.factor_contrasts:
                    form = Form.BASIS
                else:
                    form = Form.NUMBER
                terms[place] = Term(names[place], form, columns, shares_columns=shared)
    return [terms[place] for place in range(len(names))]
