"""How far an analysis's results move under its alternative priors."""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from sobrevida.maths.confidence import USUAL
from sobrevida.notes import Note
from sobrevida.results.study import StudyResults

# The key of the analysis's own priors, among those of its alternatives.
STATED = "as stated"
# A median that moves by this many posterior SDs would change what a reader takes from it.
NOTABLE_SHIFT = 0.25


class Alternative(NamedTuple):
    """One quantity's posterior under one set of priors."""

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
    """The analysis and its alternatives, by the key of their priors."""
    return {STATED: name} | results.study.alternatives[name]


def priors_label(key: str) -> Note:
    return Note("compare-stated-priors") if key == STATED else Note("compare-other-priors", key=key)


def _usual_width(results: StudyResults, name: str, quantity: str) -> float:
    """Of the central 95% interval, whatever limits the study asks for."""
    fit = results.fits[name]
    if fit.record.confidence == USUAL:
        return fit.summary[quantity]["upper"] - fit.summary[quantity]["lower"]
    drawn = replace(results.vocabularies[name].quantities[quantity], level=None)
    return float(np.ptp(np.quantile(results.draws(name)[drawn.name], USUAL.probabilities)))


def alternatives(results: StudyResults, name: str) -> list[Alternative]:
    """From the fits whose status is `ok`. Shifts are from the first of them that has the quantity."""
    fits = {key: results.fits[member] for key, member in members(results, name).items()}
    usable = {key: fit for key, fit in fits.items() if fit.record.status == "ok"}
    rows = []
    for quantity in dict.fromkeys(quantity for fit in usable.values() for quantity in fit.shared):
        summaries = {key: fit.summary[quantity] for key, fit in usable.items() if quantity in fit.summary}
        base = next(iter(summaries.values()))
        spread = base["sd"]
        if math.isnan(spread):
            spread = _usual_width(results, members(results, name)[next(iter(summaries))], quantity) / 4
        for key, row in summaries.items():
            shift = (row["median"] - base["median"]) / spread if spread else 0.0
            rows.append(
                Alternative(
                    quantity, key, row["mean"], row["sd"], row["median"], row["lower"], row["upper"], shift
                )
            )
    return rows


def largest_shifts(rows: list[Alternative]) -> dict[str, Alternative]:
    """For each quantity, the priors that move it most."""
    return {row.quantity: row for row in sorted(rows, key=lambda row: abs(row.shift))}


def sensitivity_notes(results: StudyResults, name: str) -> list[Note]:
    """Whether the priors matter, and which of the fits could not be used."""
    largest = largest_shifts(alternatives(results, name)).values()
    moved = [row.quantity for row in reversed(largest) if abs(row.shift) > NOTABLE_SHIFT]
    notes = []
    if moved:
        notes.append(Note("compare-priors-matter", quantities=moved, shift=NOTABLE_SHIFT))
    elif largest:
        notes.append(Note("compare-priors-do-not-matter", shift=NOTABLE_SHIFT))
    return notes + [
        Note("common-status-of", name=results.study.title_of(member), status=status)
        for member in members(results, name).values()
        if (status := results.fits[member].record.status) != "ok"
    ]
