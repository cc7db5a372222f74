"""The parts of a record that say what its numbers mean. A new fit, and a migrated one, both get them here."""

import math
from collections.abc import Mapping
from typing import Any

from sobrevida.models.interface import model_of
from sobrevida.models.shared.findings import Interval, Summary
from sobrevida.notes import Note
from sobrevida.results.record import FitRecord
from sobrevida.study.analysis import BaseAnalysis, Parametric


def declared_by(analysis: BaseAnalysis) -> dict[str, Any]:
    """The record's fields that follow from the keys alone."""
    return {
        "estimator": model_of(analysis).estimator,
        "confidence": analysis.interval_confidence,
        "formulas": analysis.formulas,
        "group": analysis.curves_by,
        "tables": analysis.tables,
        "figure": analysis.figure,
    }


def method_note(analysis: BaseAnalysis, record: FitRecord) -> Note | None:
    if not isinstance(analysis, Parametric) or analysis.method != "mle":
        return None
    dependence = any(test.kind == "independence" for test in record.tests.values())
    return Note("fit-by-maximum-likelihood", intervals=analysis.interval_method, dependence=dependence)


def findings_of(
    analysis: BaseAnalysis, record: FitRecord, rows: Mapping[str, Mapping[str, float]]
) -> list[Note]:
    """None unless the fit is sound. Those of a Bayesian fit come from its medians."""
    if record.status != "ok":
        return []
    centre = "median" if record.method == "bayes" else "estimate"
    intervals = {
        quantity: Interval(row.get(centre, math.nan), row["lower"], row["upper"])
        for quantity, row in zip(record.quantities, rows.values(), strict=True)
    }
    not_parameters = {*record.derived, *record.unit_effects}
    parameters = [quantity for quantity in record.quantities if quantity.name not in not_parameters]
    p_values = {name: test.p_value for name, test in record.tests.items() if name == test.kind}
    return model_of(analysis).findings(analysis, Summary(intervals, parameters, p_values))
