"""Finds the numbers that a study names: those of this run, and those in print."""

import json
from collections.abc import Mapping

from sobrevida.replication.agreement import Value, Values
from sobrevida.replication.printed import Printed
from sobrevida.replication.values import analysis_values
from sobrevida.results.study import StudyResults
from sobrevida.study.recipes import find_recipe
from sobrevida.study.replication import Reconstruction
from sobrevida.study.statements import Number


class RunNumbers:
    """Each result's numbers are worked out once."""

    def __init__(self, results: StudyResults, printed: Printed) -> None:
        self.results, self.printed = results, printed
        self._known: dict[str, Values] = {}

    def of(self, analysis: str) -> Values:
        if analysis not in self._known:
            self._known[analysis] = analysis_values(self.results, analysis)
        return self._known[analysis]

    def _by_recipe(self, analysis: str, recipe: str, source: Reconstruction) -> Values:
        fit = self.results.fits[analysis]
        if fit.record.status != "ok":
            return {}
        key = json.dumps([analysis, recipe, source.arguments, source.from_print])
        if key not in self._known:
            sample = self.results.sample(analysis) if analysis in self.results.study.analyses else None
            printed = {"printed": self.printed} if source.from_print else {}
            self._known[key] = find_recipe(recipe)(fit, sample, **source.arguments, **printed)
        return self._known[key]

    def reconstructed(self, source: Reconstruction, row: Mapping[str, str]) -> Value | None:
        analysis = source.analysis or row["analysis"]
        values = self._by_recipe(analysis, source.recipe, source) if source.recipe else self.of(analysis)
        return values.get((source.quantity or row["quantity"], source.statistic or row["statistic"]))

    def ours(self, number: Number) -> Value | None:
        return self.of(number.analysis).get((number.quantity, number.statistic))

    def find(self, number: Number) -> float | str | None:
        """A printed number is its text."""
        if number.printed_in is not None:
            return self.printed.get((number.printed_in, number.analysis, number.quantity, number.statistic))
        found = self.ours(number)
        return None if found is None else found.value
