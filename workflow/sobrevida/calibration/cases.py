"""Every model's cases, from its folder."""

from sobrevida.models.interface import member
from sobrevida.models.registry import RECORDS
from sobrevida.models.shared.calibration import Case

CASES: dict[str, Case] = {
    name: case
    for record in RECORDS
    for name, case in (member(record.folder(), "calibration", "CASES") or {}).items()
}
