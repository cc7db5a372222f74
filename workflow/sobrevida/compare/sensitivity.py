"""How far an analysis's results move under its alternative priors."""

from typing import NamedTuple

from sobrevida.errors import listing
from sobrevida.results.study import StudyResults

STATED = "as stated"
# A median that moves by this many posterior SDs would change what a reader takes from it.
NOTABLE_SHIFT = 0.25


class Alternative(NamedTuple):
    quantity: str
    priors: str
    mean: float
    sd: float
    median: float
    lower: float
    upper: float
    # Of the median, in the stated fit's posterior SDs; where there is no SD, in quarters of its interval.
    shift: float


def members(results: StudyResults, name: str) -> dict[str, str]:
    return {STATED: name} | results.study.alternatives[name]


def alternatives(results: StudyResults, name: str) -> list[Alternative]:
    """Only the fits that are sound."""
    fits = {label: results.fits[member] for label, member in members(results, name).items()}
    sound = {label: fit for label, fit in fits.items() if fit.record.status == "ok"}
    rows = []
    for quantity in dict.fromkeys(quantity for fit in sound.values() for quantity in fit.shared):
        summaries = {label: fit.summary[quantity] for label, fit in sound.items() if quantity in fit.summary}
        base = next(iter(summaries.values()))
        unit = base["sd"] if base["sd"] >= 0 else (base["upper"] - base["lower"]) / 4
        for label, row in summaries.items():
            shift = (row["median"] - base["median"]) / unit if unit else 0.0
            rows.append(Alternative(quantity, label, *(row[key] for key in Alternative._fields[2:-1]), shift))  # type: ignore[call-arg]
    return rows


def largest_shifts(rows: list[Alternative]) -> dict[str, Alternative]:
    return {row.quantity: row for row in sorted(rows, key=lambda row: abs(row.shift))}


def sensitivity_in_words(results: StudyResults, name: str) -> str:
    largest = largest_shifts(alternatives(results, name)).values()
    moved = [row.quantity for row in reversed(largest) if abs(row.shift) > NOTABLE_SHIFT]
    verdict = f"The priors matter for {listing(moved)}: a" if moved else "No"
    finding = f"{verdict} median moves by more than {NOTABLE_SHIFT:g} posterior SD." * bool(largest)
    return f"{finding} {results.not_sound(members(results, name).values())}".strip()
