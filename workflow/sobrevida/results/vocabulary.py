"""The reader's words for one data set, and for one analysis of it."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from sobrevida.data.subject_matter import name_and_unit
from sobrevida.data.table import Table
from sobrevida.data.units import life_unit
from sobrevida.models.life_test.keys import TEMPERATURE_UNITS
from sobrevida.notes import Note
from sobrevida.quantities import Form, Term
from sobrevida.results.record import FitRecord
from sobrevida.study.symbols import symbol_of
from sobrevida.wording.letters import spaced
from sobrevida.wording.vocabulary import Vocabulary


def _known(unit: str) -> str:
    """Our name for it, which the catalogue can translate. Any other text is the user's own."""
    return (life_unit(unit) if unit.isalpha() else None) or unit


def data_vocabulary(table: Table | None) -> Vocabulary:
    if table is None:
        return Vocabulary()
    columns, nouns, units = {}, {}, {}
    for name in {*table.columns, *table.labels}:
        label = table.labels.get(name) or spaced(name)
        nouns[name], unit = name_and_unit(label)
        if not unit and (unit := table.units.get(name, "")):
            label = f"{label} ({unit})"
        columns[name], units[name] = label, _known(unit)
    evident = Note("name-evident-event", event=table.evident_event) if table.evident_event else ""
    return Vocabulary(
        kind=table.vocabulary,
        time_unit=_known(table.time_unit),
        event_label=table.event_label or evident,
        columns=columns,
        nouns=nouns,
        units=units,
        levels=table.level_labels,
        part_column=table.roles.get("cause", ""),
    )


def _by_name(terms: Iterable[Term]) -> dict[str, Term]:
    """The columns of the design, and the formula's terms that they belong to."""
    found: dict[str, Term] = {}
    for term in terms:
        if term.whole:
            pieces = tuple(piece._replace(level=None) for piece in term.pieces)
            found.setdefault(term.whole, Term(term.whole, Form.BASIS, term.columns, pieces=pieces))
        found[term.name] = term
    return found


def _with_stress(words: Vocabulary, stress: str, unit: str | None) -> Vocabulary:
    """A life test's parts are its stresses, whose unit the analysis may state."""
    column = next((name for name in words.columns if name.casefold() == stress.casefold()), stress)
    units = dict(words.units)
    if unit and not units.get(column):
        units[column] = units[stress] = TEMPERATURE_UNITS.get(unit, unit)
    return replace(words, part_column=column, units=units)


def fit_vocabulary(
    of_data: Vocabulary, record: FitRecord, symbols: Mapping[str, str], rows: Iterable[str] = ()
) -> Vocabulary:
    """`rows` are the summary's, for a calculation, whose quantities have only names."""
    keys = record.analysis.get("analysis", record.analysis)  # a simulation has its analysis inside it
    # A simulation's plots show a quantity at every size of sample.
    quantities = {one.name: one for own in record.quantities for one in (own, replace(own, size=None))}
    named = {name: symbol_of(name, symbols) for name in (*quantities, *record.priors, *rows) if symbols}
    if keys.get("stress"):
        of_data = _with_stress(of_data, keys["stress"], keys.get("stress_unit"))
    return replace(
        of_data,
        part_column=record.group or of_data.part_column,
        quantities=quantities,
        symbols={name: symbol for name, symbol in named.items() if symbol not in (name, "")},
        terms=_by_name(record.known_terms),
        cases=list(keys.get("cases", ())),
    )
