"""The reader's words for one data set, and for one analysis of it."""

from collections.abc import Mapping
from dataclasses import replace

from sobrevida.data.table import Table
from sobrevida.data.units import life_unit
from sobrevida.results.record import FitRecord
from sobrevida.study.dataset import Dataset
from sobrevida.study.symbols import symbol_of
from sobrevida.wording.vocabulary import Vocabulary


def data_vocabulary(dataset: Dataset, table: Table | None) -> Vocabulary:
    unit = table.time_unit if table else dataset.time_unit or ""
    return Vocabulary(
        kind=dataset.vocabulary or "reliability",
        time_unit=life_unit(unit) or unit,
        event_label=dataset.event_label or "",
        columns=table.labels if table else {},
        units=table.units if table else {},
        levels=table.level_labels if table else {},
        part_column=table.roles.get("cause", "") if table else "",
    )


def fit_vocabulary(of_data: Vocabulary, record: FitRecord, symbols: Mapping[str, str]) -> Vocabulary:
    named = {one.name: symbol_of(one.name, symbols) for one in record.quantities}
    return replace(
        of_data,
        part_column=record.group or of_data.part_column,
        quantities={one.name: one for one in record.quantities},
        symbols={name: symbol for name, symbol in named.items() if symbol not in (name, "")},
        terms={one.term.name: one.term for one in record.quantities if one.term},
    )
