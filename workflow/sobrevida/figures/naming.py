"""What a figure calls quantities, columns and time, by the vocabulary in use."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from sobrevida.maths.plots import Panel
from sobrevida.notes import Note
from sobrevida.quantities import Quantity, Term
from sobrevida.results.study import StudyResults
from sobrevida.study.symbols import symbol_of
from sobrevida.tables.fit_words import caption_words
from sobrevida.wording.audience import vocabulary
from sobrevida.wording.catalogue import say
from sobrevida.wording.vocabulary import KNOWN_UNITS, Vocabulary


def quantity_label(name: str) -> str:
    return say(vocabulary().quantity(name))


def with_time_unit(label: Note | str) -> Note | str:
    words = vocabulary()
    return Note("plot-with-unit", label=label, unit=words.unit_of_time()) if words.time_unit else label


def time_label() -> Note | str:
    return with_time_unit(Note("figure-time"))


def hazard_label() -> Note:
    unit = vocabulary().time_unit
    per = Note("name-unit", unit=unit, singular=True) if unit in KNOWN_UNITS else unit
    return Note("figure-hazard-axis", has_unit=bool(unit), unit=per)


def _renamed(text: Any, names: Mapping[str, str]) -> Any:
    """A text that is one of the names is replaced, as are such values of a note, and such items of a list."""
    if isinstance(text, list):
        return [_renamed(item, names) for item in text]
    if isinstance(text, Note):
        return text.with_values({key: _renamed(value, names) for key, value in text.values.items()})
    return names.get(text, text)


def in_readers_words(panel: Panel) -> Panel:
    """The same plot, with its unit of time, and with words for its quantities, column and parts."""
    words, changes = vocabulary(), dict[str, object]()
    if panel.time_axis:
        key = f"{panel.time_axis}_label"
        changes[key] = with_time_unit(panel.text(key))
    if column := panel.x_column:
        label = panel.text("x_label")
        name = words.noun(column) if isinstance(label, Note) else words.column(column)
        changes["x_label"] = _renamed(label, {column: name})
    names = {name: quantity_label(name) for name in panel.quantities}
    if panel.part or panel.legend_title:
        names |= words.levels.get(words.part_column, {})
    names |= {case: say(words.case(case)) for case in words.cases}
    if names:
        changes["title"] = _renamed(panel.text("title"), names)
        changes["remarks"] = _renamed(panel.remarks, names)
        changes["series"] = [
            one.model_copy(update={"label": _renamed(one.text("label"), names)}) for one in panel.series
        ]
    return panel.model_copy(update=changes)


def _datasets_of(results: StudyResults, names: Iterable[str]) -> set[str]:
    study, found = results.study, set()
    for name in names:
        for analysis in study.calculations[name].analyses if name in study.calculations else [name]:
            if analysis in study.analyses:
                found.add(study.analyses[analysis].dataset)
    return found


def words_for(results: StudyResults, names: Sequence[str], symbols: Mapping[str, str]) -> Vocabulary:
    """For a figure of these results, whose own symbols come before the study's.

    Time has a unit only if all their data sets have the same one.
    """
    of_data = [results.data_vocabularies[name] for name in sorted(_datasets_of(results, names))]
    if names and names[0] in results.study.analyses and len(of_data) == 1:
        words = caption_words(results, names[0])
    else:
        words = of_data[0] if len(of_data) == 1 else Vocabulary()
        units = {one.time_unit for one in of_data}
        words = replace(words, time_unit=units.pop() if len(units) == 1 else "")
    quantities, terms, known = dict[str, Quantity](), dict[str, Term](), set[str]()
    for name in names:
        own, fit = results.vocabularies[name], results.fits[name]
        # A simulation's plots show a quantity over all the sizes of sample.
        unsized = (replace(one, size=None) for one in own.quantities.values())
        quantities |= {one.name: one for one in unsized}
        terms |= own.terms
        known |= {*fit.summary, *(one for panel in fit.panels for one in panel.quantities)}
    named = {name: symbol_of(name, symbols, results.study.symbols) for name in known}
    named = {name: symbol for name, symbol in named.items() if symbol != name}
    return replace(words, quantities=quantities, terms=terms, symbols=named)


def statuses_of(results: StudyResults, names: Iterable[str]) -> list[Note]:
    """A note for each of these results whose status is not `ok`, under its title."""
    return [
        Note("figure-status", name=results.study.title_of(name), status=status)
        for name in names
        if (status := results.fits[name].record.status) != "ok"
    ]
