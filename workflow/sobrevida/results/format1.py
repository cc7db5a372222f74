"""Opens a result of format 1 as one of today's."""

from collections.abc import Mapping
from typing import Any

from sobrevida.maths.plots import Panel
from sobrevida.notes import verbatim
from sobrevida.results.record import FitRecord


def migrated_record(stored: dict[str, Any], summary: Mapping[str, Mapping[str, float]]) -> FitRecord:
    kinds = {
        key: {name: one | {"kind": name.partition("[")[0]} for name, one in stored[key].items()}
        for key in ("tests", "evidence")
    }
    return FitRecord.model_validate(stored | kinds | {"notes": list(map(verbatim, stored["warnings"]))})


def migrated_panels(record: FitRecord, panels: list[Panel]) -> list[Panel]:
    return panels
