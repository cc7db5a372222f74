"""The replication ledger: a verdict on each printed number."""

import json
import math
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple, TypeVar

from sobrevida.files import number, read_csv, write_csv
from sobrevida.replication.agreement import Value, agrees, borderline
from sobrevida.replication.values import Values, analysis_values
from sobrevida.results.record import FitRecord
from sobrevida.results.study import StudyResults
from sobrevida.study.replication import Remark, Replication

VERDICTS = {
    "reproduced": "the model as stated gives the printed number",
    "explained": "it does not, but a reconstruction that we inferred from the numbers does",
    "misprint": "a typographical slip, with its evidence",
    "differs": "nothing that we tried gives the printed number",
    "no_data": "the data are not available",
    "not_comparable": "the number describes the authors' own run",
}
FITTED = "The reconstruction's constants were fitted to these very numbers."
BORDERLINE = "The gap is within Monte Carlo error of the tolerance, so another seed may change this verdict."

AnyRemark = TypeVar("AnyRemark", bound=Remark)


class Entry(NamedTuple):
    study: str
    table: str
    analysis: str
    quantity: str
    statistic: str
    printed: str
    computed: float
    reconstructed: float
    verdict: str
    reason: str


def first_match(remarks: Sequence[AnyRemark], row: Mapping[str, str]) -> AnyRemark | None:
    return next((remark for remark in remarks if remark.rows.include(row)), None)


def decide(
    row: Mapping[str, str],
    declared: Replication,
    fit: FitRecord,
    computed: Value | None,
    rebuilt: Value | None,
) -> tuple[str, str]:
    """The verdict and its reason. A declaration never earns a verdict that the numbers do not bear out."""
    printed = row["printed"]
    if own_run := first_match(declared.not_comparable, row):
        return "not_comparable", own_run.reason
    if fit.status == "no_data":
        return "no_data", fit.warnings[0]
    if agrees(printed, computed):
        return "reproduced", ""
    if fit.status == "unreliable":
        return "differs", "Our own fit failed its diagnostics, so this number cannot be judged."
    reconstruction = first_match(declared.reconstructions, row)
    if reconstruction and agrees(printed, rebuilt):
        return (
            "explained",
            f"{reconstruction.reason} {FITTED}" if reconstruction.fitted else reconstruction.reason,
        )
    if misprint := first_match(declared.misprints, row):
        if misprint.meant is None or agrees(misprint.meant, computed) or agrees(misprint.meant, rebuilt):
            return "misprint", misprint.reason
        return "differs", f"A misprint for {misprint.meant} was suspected, but that does not agree either."
    if known := first_match(declared.differences, row):
        return "differs", known.reason
    if fit.status == "no_estimate":
        return "differs", fit.warnings[0]
    if computed is None or math.isnan(computed.value):
        return "differs", "The model as stated gives no such value."
    if rebuilt is not None:
        return "differs", "Neither the model as stated nor our reconstruction gives this number."
    return "differs", "The model as stated gives another number, and we know of no explanation."


def build_ledger(
    results: StudyResults, declared: Replication, rows: Iterable[Mapping[str, str]]
) -> list[Entry]:

    @cache
    def values(analysis: str, recipe: str | None = None, arguments: str = "{}") -> Values:
        return analysis_values(results, analysis, recipe, json.loads(arguments))

    entries = []
    for row in rows:
        analysis, quantity, statistic, printed = (row[key] for key in Entry._fields[2:6])
        computed, rebuilt = values(analysis).get((quantity, statistic)), None
        if source := first_match(declared.reconstructions, row):
            key = (source.quantity or quantity, source.statistic or statistic)
            rebuilt = values(source.analysis or analysis, source.recipe, json.dumps(source.arguments)).get(
                key
            )
        verdict, reason = decide(row, declared, results.fits[analysis].record, computed, rebuilt)
        if verdict != "not_comparable" and (
            borderline(printed, computed) or (verdict != "reproduced" and borderline(printed, rebuilt))
        ):
            reason = f"{reason} {BORDERLINE}".strip()
        ours, theirs = (math.nan if value is None else value.value for value in (computed, rebuilt))
        entries.append(
            Entry(
                results.name,
                row["table"],
                analysis,
                quantity,
                statistic,
                printed,
                ours,
                theirs,
                verdict,
                reason,
            )
        )
    return entries


def save_ledger(path: Path, entries: Iterable[Entry]) -> None:
    write_csv(path, Entry._fields, entries)


def load_ledger(path: Path) -> list[Entry]:
    numeric = ("computed", "reconstructed")
    return [
        Entry._make(number(text) if key in numeric else text for key, text in row.items())
        for row in read_csv(path)
    ]
