"""Opens a result of format 1 as one of today's, in memory. Its files stay as they are.

Format 1 stored sentences, which are shown as they were written, but for the model's description; and names,
from which the quantities are recovered. What else format 2 says follows from the stored kind and keys.
"""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from pydantic import ValidationError

from sobrevida.maths.plots import Panel
from sobrevida.models.cox.keys import Cox
from sobrevida.models.curves.keys import KaplanMeier
from sobrevida.models.interface import model_of
from sobrevida.models.registry import MODELS
from sobrevida.notes import Note, verbatim
from sobrevida.results.files import COMMON_FILES
from sobrevida.results.format1_quantities import (
    MARGINS,
    StoredAnalysis,
    fitted_quantities,
    simulated_quantities,
    unread_quantities,
)
from sobrevida.results.format1_terms import Unclear, summarises_the_data
from sobrevida.results.meaning import declared_by, findings_of, method_note
from sobrevida.results.record import FORMAT, FitRecord
from sobrevida.study.analysis import BaseAnalysis
from sobrevida.study.result_tables import RESIDUALS
from sobrevida.study.simulation import Simulation

Rows = Mapping[str, Mapping[str, float]]

# What stood beside fit.json and summary.csv, by the record's kind.
_FILES = {
    "mle": ("covariance.csv", "information.csv", "residuals.csv", "plots.json"),
    "bayes": ("mcse.csv", "draws.npz", "sampler.npz", "residuals.csv", "plots.json"),
    "cox": ("covariance.csv", "information.csv", "baseline.csv", "plots.json"),
    "curves": ("curve.csv", "hazard.csv", "at_risk.csv", "logrank.csv"),
    "calculation": ("plots.json",),
    "simulation": ("mcse.csv", "replicates.csv", "plots.json"),
}
_TABLES = {"residuals": RESIDUALS} | Cox.tables | KaplanMeier.tables | Simulation.tables


def _with_kinds(tests: Mapping[str, dict[str, Any]]) -> dict[str, dict[str, Any]]:
    """A test's name is a word of ours, and then perhaps a term and a cause in brackets."""
    return {name: test | {"kind": name.partition("[")[0]} for name, test in tests.items()}


def _todays_analysis(keys: dict[str, Any]) -> BaseAnalysis | None:
    """None for a calculation or a simulation, and for a model or family that a user added to their copy."""
    if keys.get("model") in MODELS:
        with suppress(ValidationError):
            analysis = MODELS[keys["model"]].model_validate(keys)
            assert isinstance(analysis, BaseAnalysis)
            return analysis
    return None


def _estimated_causes(record: FitRecord) -> list[str]:
    return [label for label, status in record.causes.items() if status == "ok"]


def _add_meaning(record: FitRecord, analysis: BaseAnalysis, summary: Rows) -> None:
    stored = StoredAnalysis(record.analysis, _estimated_causes(record))
    not_parameters = {*record.derived, *record.unit_effects}
    parameters = [name for name in summary if name not in not_parameters]
    try:
        record.quantities = fitted_quantities(stored, list(summary), parameters)
    except Unclear:
        record.quantities = unread_quantities(stored, parameters)
        return
    # The release that wrote format 1 took `age.mean()` over a case's one row, and not over the data.
    if record.analysis.get("cases") and any(map(summarises_the_data, analysis.formulas)):
        record.notes.append(Note("result-cases-doubtful"))
    else:
        record.findings = findings_of(analysis, record, summary)


def _add_simulated_quantities(record: FitRecord, summary: Rows) -> None:
    keys = record.analysis
    if _todays_analysis(keys["analysis"]):
        with suppress(Unclear):
            stored = StoredAnalysis(keys["analysis"], list(keys["causes"]))
            record.quantities = simulated_quantities(stored, list(summary), keys["sizes"])


def migrated_record(stored: dict[str, Any], summary: Rows) -> FitRecord:
    """`stored` is the content of fit.json, and `summary` the rows of summary.csv."""
    analysis, files = _todays_analysis(stored["analysis"]), [*COMMON_FILES, *_FILES[stored["kind"]]]
    fields = {
        "format": FORMAT,
        "notes": [verbatim(text) for text in stored["warnings"]],
        "attempts": [
            attempt | {"failure_notes": [verbatim(text) for text in attempt["failures"]]}
            for attempt in stored["attempts"]
        ],
        "tests": _with_kinds(stored["tests"]),
        "evidence": _with_kinds(stored.get("evidence", {})),
        "files": files,
        "tables": {stem: table for stem, table in _TABLES.items() if f"{stem}.csv" in files},
        "paired": stored["analysis"].get("model") == "bivariate_weibull" and stored["n"] is not None,
    }
    record = FitRecord.model_validate(stored | (declared_by(analysis) if analysis else {}) | fields)
    if analysis:
        record.method_note = method_note(analysis, record)
        record.wording["description"] = model_of(analysis).describe(analysis)
        if summary:
            _add_meaning(record, analysis, summary)
    elif record.method == "simulation":
        _add_simulated_quantities(record, summary)
    return record


def reworded(record: FitRecord, summary: Rows) -> FitRecord:
    """A result of format 2 from before contrasts were stored, whose findings have codes that are gone."""
    record.notes = [note for note in record.notes if note.code != "curves-not-reached"]
    if record.findings:
        analysis = _todays_analysis(record.analysis)
        record.findings = findings_of(analysis, record, summary) if analysis else []
    return record


def _parts_shown(record: FitRecord) -> list[str | None]:
    """The cause or margin of each of the first panels, whose order was fixed."""
    if record.paired:
        return [None, None, *MARGINS]  # in series, and in parallel, come first
    causes = _estimated_causes(record)
    has_system = bool(causes) and len(causes) == len(record.causes)
    return [None, *causes] if has_system else [*causes]


def migrated_panels(record: FitRecord, panels: list[Panel]) -> list[Panel]:
    parts, migrated = dict(enumerate(_parts_shown(record))), []
    for index, panel in enumerate(panels):
        labels = [one.label for one in panel.series if one.label]
        starts_with_curves = [one.style for one in panel.series[:2]] == ["steps", "line"]
        is_fitted_curve = starts_with_curves and record.method in ("mle", "bayes")
        changes = {
            "legend": labels[:1] != ["data"],
            "is_fitted_curve": is_fitted_curve,
            # Only the first few causes have a panel, and the one after those shows them all.
            "part": parts.get(index) if is_fitted_curve else None,
        }
        migrated.append(panel.model_copy(update=changes))
    return migrated
