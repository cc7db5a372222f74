"""Says what each column of a design is, from formulaic's record of how it was made."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from sobrevida.data.constants import Fixed
from sobrevida.data.formula import MARK
from sobrevida.data.formulas.notation import piece_of
from sobrevida.quantities import INTERCEPT_TERM, Form, Piece, Term

# In formulaic's name for a column: a factor's placeholder, and which of that factor's columns it is.
_FACTOR = re.compile(rf"({MARK}\d+{MARK})(?:\[(.*?)\])?(?=:{MARK}|$)", re.DOTALL)


def _indicated_levels(contrasts: Any, width: int) -> tuple[list[str], str | None] | None:
    """The level that each of a factor's columns marks, and the base. None under other contrasts."""
    levels = [str(level) for level in contrasts.levels]
    coding = np.asarray(contrasts.get_coding_matrix(reduced_rank=width < len(levels)))
    marks = coding == 1
    if not ((marks | (coding == 0)).all() and (marks.sum(axis=0) == 1).all()):
        return None
    unmarked = np.flatnonzero(~marks.any(axis=1))
    return [levels[row] for row in marks.argmax(axis=0)], levels[unmarked[0]] if len(unmarked) else None


class _Pieces:
    def __init__(self, spec: Any, fixed: Fixed, available: Mapping[str, str]) -> None:
        contrasts = {factor.expr: own for factor, own in spec.factor_contrasts.items()}
        self._factors, self._levels = {}, {}
        for placeholder, code in fixed.codes.items():
            piece = piece_of(code, placeholder in contrasts)
            self._factors[placeholder] = piece._replace(
                columns=tuple(available.get(name, name) for name in piece.columns)
            )
        for placeholder, own in contrasts.items():
            marks_levels = _indicated_levels(own, len(own.levels) - 1) is not None
            reduced = {f"T.{level}": str(level) for level in own.levels if marks_levels}
            self._levels[placeholder] = {str(level): str(level) for level in own.levels} | reduced

    def _piece(self, placeholder: str, index: str) -> Piece:
        piece, levels = self._factors[placeholder], self._levels.get(placeholder)
        if levels is None or index in levels:
            return piece._replace(level=levels[index] if levels else index or None)
        return piece._replace(basis="contrast", level=index.rpartition(".")[2])

    def of(self, column: str) -> tuple[Piece, ...]:
        return tuple(self._piece(*found) for found in _FACTOR.findall(column))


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
    terms, pieces = dict[int, Term](), _Pieces(spec, fixed, available)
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
            if factors:
                own = pieces.of(spec.column_names[place])
                terms[place] = replace(terms[place], pieces=own, whole=fixed.term_name(term))
    return [terms[place] for place in range(len(names))]
