"""What the data are about, as far as their names show it. This chooses words for readers, and no number."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from sobrevida.data.outcomes import FAILED, Coded
from sobrevida.data.spellings import plain_words, tidy
from sobrevida.data.units import is_unit
from sobrevida.maths.arrays import Floats
from sobrevida.wording.vocabulary import Field

# The events that the catalogue can name, and the words that show each.
_EVENTS = {
    "death": "death deaths dead died deceased obito obitos morte morreu morto faleceu",
    "relapse": "relapse relapsed recurrence recurred recidiva recaida recorrencia",
    "progression": "progression progressed progressao",
    "transplant": "transplant transplanted transplante",
}
_EVENT_OF = {word: event for event, words in _EVENTS.items() for word in words.split()}
_SIGNS: dict[Field, str] = {
    "survival": """
        patient patients paciente pacientes subject sex sexo gender treatment tratamento trt rx arm placebo
        drug droga dose therapy terapia tumor tumour cancer stage estadio diagnosis diagnostico disease doenca
        hospital graft enxerto heart cardiaca renal kidney remission remissao infection infeccao alive vivo
        survival sobrevida sobrevivencia followup futime litter rat rats rato ratos mice bmi imc smoker
        """,
    "reliability": """
        fail failed failure failures falha falhas falhou quebra broke broken breakdown suspended suspension
        suspensions suspenso suspensao hours horas cycles ciclos kilocycles km miles revolutions supplier
        fornecedor manufacturer fabricante lot lote batch serial part peca component componente machine
        maquina equipment equipamento pump bomba bearing rolamento motor stress estresse tensao voltage
        voltagem volts kv temp temperature temperatura load carga mode modo warranty garantia shipments
        shipped wear desgaste
        """,
}
_WORDS = {kind: set(words.split()) for kind, words in _SIGNS.items()}
_WORDS["survival"] |= _EVENT_OF.keys()
# What the study says of the event outweighs the name of a column.
_WEIGHT_OF_OUTCOME = 3
_IN_BRACKETS = re.compile(r"(.+?)\s*[(\[]([^()\[\]]+)[)\]]")
_COMPOUND_UNIT = re.compile(r"[^\W\d]{1,5}/[^\W\d]{1,4}[23]?|mm ?Hg")


class Ending(NamedTuple):
    """One of the values that say how a life ended."""

    value: str
    is_event: bool


def endings_of(column: Coded, event: Floats) -> list[Ending]:
    """`event` is each row's indicator, or NaN. An empty cell is a value only where it has a meaning."""
    known = ~np.isnan(event)
    found = {}
    for code in np.flatnonzero(np.bincount(2 * column.index[known] + event[known].astype(int))).tolist():
        text = column.written[code // 2]
        found[column.labels.get(text, text), code % 2] = Ending(tidy(text), bool(code % 2))
    return sorted(found.values())


def evident_event(column: str, endings: Sequence[Ending]) -> str:
    """Such as `death`, for a column `died` that holds 1, or a value `dead`. Empty unless it is plain."""
    values = [ending.value for ending in endings if ending.is_event]
    names = [column] if values and {value.casefold() for value in values} <= FAILED else values
    events = {_EVENT_OF.get(" ".join(plain_words(name)), "") for name in names}
    return events.pop() if len(events) == 1 else ""


def evident_field(event_label: str, outcome: Iterable[str], names: Iterable[str]) -> Field:
    """With no sign either way it is survival, which is also true of parts."""
    if _WORDS["survival"].intersection(plain_words(event_label)):
        return "survival"
    said = {word for text in (event_label, *outcome) for word in plain_words(text)}
    named = {word for text in names for word in plain_words(text)}
    scores = {
        kind: _WEIGHT_OF_OUTCOME * len(said & words) + len(named & words) for kind, words in _WORDS.items()
    }
    return "reliability" if scores["reliability"] > scores["survival"] else "survival"


def name_and_unit(label: str) -> tuple[str, str]:
    """Of `Age (years)`. What `Stage (AJCC)` has in brackets is no unit."""
    found = _IN_BRACKETS.fullmatch(label)
    if found and (is_unit(found[2]) or _COMPOUND_UNIT.fullmatch(found[2])):
        return found[1], found[2]
    return label, ""
