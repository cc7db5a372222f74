"""What a figure calls quantities, columns and time, in place of the names that files use."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from sobrevida.data.table import load_table
from sobrevida.layout import StudyFolder
from sobrevida.maths.plots import Panel
from sobrevida.notes import Note
from sobrevida.results.study import StudyResults
from sobrevida.study.dataset import Labelling
from sobrevida.study.symbols import symbol_of


def _renamed(text: Any, names: Mapping[str, str]) -> Any:
    """A text that is one of the names is replaced, as are such values of a note, and such items of a list."""
    if isinstance(text, list):
        return [_renamed(item, names) for item in text]
    if isinstance(text, Note):
        return text.with_values({key: _renamed(value, names) for key, value in text.values.items()})
    return names.get(text, text)


@dataclass(frozen=True)
class Naming:
    # The figure's own, and then the study's.
    symbols: tuple[Mapping[str, str], ...] = ()
    # Empty where it is not known.
    time_unit: str = ""
    labels: Mapping[str, Labelling] = field(default_factory=dict)

    def symbol(self, quantity: str) -> str:
        return symbol_of(quantity, *self.symbols)

    def column(self, name: str) -> str:
        return self.labels.get(name, Labelling()).label or name

    def level(self, column: str, level: str) -> str:
        return self.labels.get(column, Labelling()).levels.get(level, level)

    def timed(self, label: Note | str) -> Note | str:
        return Note("plot-with-unit", label=label, unit=self.time_unit) if self.time_unit else label

    def panel(self, panel: Panel) -> Panel:
        """The same plot, with its symbols and its unit of time."""
        changes: dict[str, object] = {}
        if panel.time_axis:
            key = f"{panel.time_axis}_label"
            changes[key] = self.timed(panel.text(key))
        if panel.x_column:
            changes["x_label"] = _renamed(
                panel.text("x_label"), {panel.x_column: self.column(panel.x_column)}
            )
        if symbols := {name: self.symbol(name) for name in panel.quantities}:
            changes["title"] = _renamed(panel.text("title"), symbols)
            changes["remarks"] = _renamed(panel.remarks, symbols)
            changes["series"] = [
                one.model_copy(update={"label": _renamed(one.text("label"), symbols)}) for one in panel.series
            ]
        return panel.model_copy(update=changes)


def prepared_time_unit(folder: StudyFolder, dataset: str) -> str:
    """The unit that the study declares, or else the one that the data file shows."""
    path = folder.prepared(dataset)
    table = load_table(path) if path.is_file() else None
    return table.time_unit if table else ""


def _datasets_of(results: StudyResults, names: Iterable[str]) -> set[str]:
    study, found = results.study, set()
    for name in names:
        for analysis in study.calculations[name].analyses if name in study.calculations else [name]:
            if analysis in study.analyses:
                found.add(study.analyses[analysis].dataset)
    return found


def naming_of(results: StudyResults, names: Iterable[str], symbols: Mapping[str, str]) -> Naming:
    """For a figure of these results. Time has a unit only if all their data sets have the same one."""
    datasets = {name: results.study.datasets[name] for name in _datasets_of(results, names)}
    units = {one.time_unit or prepared_time_unit(results.folder, name) for name, one in datasets.items()}
    return Naming(
        symbols=(symbols, results.study.symbols),
        time_unit=units.pop() if len(units) == 1 else "",
        labels=next(iter(datasets.values())).labels if len(datasets) == 1 else {},
    )


def statuses_of(results: StudyResults, names: Iterable[str]) -> list[Note]:
    """A note for each of these results whose status is not `ok`, under its title."""
    return [
        Note("figure-status", name=results.study.title_of(name), status=status)
        for name in names
        if (status := results.fits[name].record.status) != "ok"
    ]
