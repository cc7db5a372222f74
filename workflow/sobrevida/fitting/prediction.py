"""Predictions for new rows from a finished fit."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from sobrevida.data.new_rows import NewRows
from sobrevida.data.sample import Sample
from sobrevida.errors import InputError
from sobrevida.maths.arrays import Floats
from sobrevida.models.interface import model_of
from sobrevida.models.shared.predictor import Lifetime, Predictor
from sobrevida.models.shared.uncertainty import Linearised, Sampled, Uncertainty
from sobrevida.notes import Note
from sobrevida.quantities import keyed_by_quantity
from sobrevida.results.fit import Fit
from sobrevida.results.predictions import Predictions
from sobrevida.study.analysis import BaseAnalysis
from sobrevida.study.limits import excess

# Rows times draws that are worked out at once.
BLOCK = 1_000_000
# A quantity's three columns: the end of each one's name, and the part of the limits that it holds.
COLUMNS = {"": "centre", "_lower": "lower", "_upper": "upper"}


def why_no_predictions(fit: Fit) -> Note | None:
    status = fit.record.whole_status
    return None if status == "ok" else Note("predict-not-sound", status=status)


def no_predictions(predictor: Predictor | None, at: Sequence[float], reason: Note) -> Predictions:
    """The columns that a sound fit would give, with no rows. Absent data leave no predictor."""
    names = ["row"]
    for lifetime in predictor.lifetimes if predictor else [Lifetime()]:
        quantities = [lifetime.median, *(lifetime.reliability_at(time) for time in at)]
        names += [quantity.name + suffix for quantity in quantities for suffix in COLUMNS]
    return Predictions({name: [] for name in names}, [reason])


def uncertainty_of(analysis: BaseAnalysis, sample: Sample, fit: Fit) -> Uncertainty:
    """From what a fit stores. A Bayesian one must come with its draws, and all of them are used."""
    quantities, confidence = model_of(analysis).quantities(analysis, sample), analysis.interval_confidence
    if analysis.method == "bayes":
        draws = keyed_by_quantity(quantities, fit.arrays["draws"])
        return Sampled(draws, densest=0, confidence=confidence, most=None)
    covariance = fit.matrices["covariance"]
    by_name = {quantity.name: quantity for quantity in quantities}
    point = {by_name[name]: fit.summary[name]["estimate"] for name in covariance}
    return Linearised(point, np.array([list(row.values()) for row in covariance.values()]), confidence)


def checked_rows(predictor: Predictor, new: NewRows, at: Sequence[float]) -> tuple[Floats, list[Note]]:
    """The new rows' design, and warnings. It needs no fit, so a run calls it before any job starts."""
    if any(time <= 0 for time in at):
        raise InputError(Note("keys-at-zero"))
    if refusal := excess("predictions", len(new) * len(at)):
        raise InputError(refusal)
    notes = predictor.check_times(at)
    design = predictor.design(new)
    gaps = np.isnan(design).any(axis=1)
    source = Path(new.source).name  # the warnings go into a report, which leaves this machine
    if gaps.any():
        notes.append(Note("predict-gaps", source=source, rows=new.cells.rows[gaps][:9], count=gaps.sum()))
    if (outside := predictor.outside_the_data(design)).any():
        notes.append(
            Note("predict-outside", source=source, rows=new.cells.rows[outside][:9], count=outside.sum())
        )
    return design, notes


def predict(predictor: Predictor, fitted: Uncertainty, new: NewRows, at: Sequence[float]) -> Predictions:
    """Each distinct row is worked out once."""
    design, notes = checked_rows(predictor, new, at)
    complete = ~np.isnan(design).any(axis=1)
    rows, index = np.unique(design[complete], axis=0, return_inverse=True)
    if not len(rows):  # the columns are wanted even so
        rows = predictor.fitted_design[:1]
    step = max(BLOCK // next(iter(fitted.draws.values())).size, 1)
    with np.errstate(all="ignore"):
        blocks = [
            predictor.predict(fitted, rows[start : start + step], at) for start in range(0, len(rows), step)
        ]

    columns, unreached = {"row": new.cells.rows}, []
    for quantity in blocks[0]:
        for suffix, part in COLUMNS.items():
            values = np.full(len(new), np.nan)
            values[complete] = np.concatenate([getattr(block[quantity], part) for block in blocks])[index]
            columns[quantity.name + suffix] = values
            if part in ("centre", *fitted.confidence.sides) and np.isnan(values[complete]).any():
                unreached.append(quantity.name + suffix)
    if unreached:
        notes.append(Note("predict-unreached", columns=unreached))
    return Predictions(columns, notes)
