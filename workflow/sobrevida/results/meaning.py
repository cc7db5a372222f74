"""The parts of a record that say what its numbers mean. A new fit, and a migrated one, both get them here."""

import math
from collections.abc import Mapping
from typing import Any

from sobrevida.data.sample import Sample
from sobrevida.models.interface import model_of
from sobrevida.models.shared.estimate_notes import Interval
from sobrevida.models.shared.estimates import Tables
from sobrevida.models.shared.summary import Summary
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
    analysis: BaseAnalysis,
    record: FitRecord,
    rows: Mapping[str, Mapping[str, float]],
    sample: Sample | None = None,
    tables: Tables | None = None,
) -> list[Note]:
    """None unless the fit converged. Those of a Bayesian fit come from its medians."""
    if record.status != "ok":
        return []
    credible = record.method == "bayes"
    centre = "median" if credible else "estimate"
    not_parameters = {*record.derived, *record.unit_effects}
    summary = Summary(
        intervals={
            quantity: Interval(
                row.get(centre, math.nan), row["lower"], row["upper"], record.confidence, credible
            )
            for quantity, row in zip(record.quantities, rows.values(), strict=True)
        },
        parameters=[quantity for quantity in record.quantities if quantity.name not in not_parameters],
        p_values={name: test.p_value for name, test in record.tests.items()},
        evidence={name: one.value for name, one in record.evidence.items()},
        confidence=record.confidence,
        covariates=record.covariates,
        warnings=record.notes,
        names_cases=bool(record.analysis.get("cases")),
        units=record.n or 0,
        failures=record.events or 0,
        sample=sample,
        tables=tables or {},
    )
    return model_of(analysis).findings(analysis, summary)
