"""What a typeset table calls a quantity: its symbol, or else words for what it is."""

from collections import Counter
from collections.abc import Iterable

from sobrevida.notes import Note
from sobrevida.quantities import COEFFICIENT, QUANTILE, Form, Quantity, Term
from sobrevida.results.record import FitRecord
from sobrevida.study.study import Study
from sobrevida.study.symbols import symbol_of
from sobrevida.tables.headings import spaced
from sobrevida.wording.catalogue import say


def _term_in_words(term: Term) -> Note | str:
    """Any other term is the user's own formula, which says it best."""
    if term.form is Form.LEVEL and term.stands_alone and len(term.columns) == 1:
        return Note("table-level-against", column=term.columns[0], level=term.level, base=term.base)
    return term.name


def in_words(quantity: Quantity) -> str:
    role = Note("table-quantity", role=quantity.role.name, words=spaced(quantity.role.name))
    words: Note | str = role
    if quantity.term:
        term = _term_in_words(quantity.term)
        words = term if quantity.role == COEFFICIENT else Note("table-role-of-term", role=role, term=term)
    if quantity.at is not None and quantity.role == QUANTILE:
        words = Note("table-quantile", percent=f"{100 * quantity.at:.10g}")
    elif quantity.at is not None:
        words = Note("table-quantity-at", quantity=words, at=f"{quantity.at:.12g}")
    details: list[Note | str] = [name for name in (quantity.case, quantity.part) if name]
    if quantity.unit is not None:
        details.append(Note("table-of-unit", unit=quantity.unit))
    if quantity.level is not None:
        details.append(Note("table-at-level", percent=100 * quantity.level))
    if quantity.size is not None:
        details.append(Note("table-of-size", size=quantity.size))
    return say(Note("table-with-details", quantity=words, details=details) if details else words)


def names_for_readers(study: Study, names: Iterable[str], records: Iterable[FitRecord]) -> dict[str, str]:
    """Quantities that would be called alike keep their names, which tell them apart."""
    quantities = {quantity.name: quantity for record in records for quantity in record.quantities}
    shown = {}
    for name in names:
        if (symbol := symbol_of(name, study.symbols)) not in (name, ""):
            shown[name] = symbol
        else:
            shown[name] = in_words(quantities[name]) if name in quantities else spaced(name)
    uses = Counter(shown.values())
    return {name: text if uses[text] == 1 else name for name, text in shown.items()}
