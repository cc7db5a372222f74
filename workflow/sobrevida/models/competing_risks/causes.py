"""Splits competing risks into one regression for each cause."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any, NamedTuple, TypeVar

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.errors import NoEstimate
from sobrevida.models.competing_risks.keys import CompetingRisks
from sobrevida.models.regression.keys import Regression
from sobrevida.notes import Note, sentences
from sobrevida.quantities import Quantity
from sobrevida.study.analysis import OfFamily

Item = TypeVar("Item")


class Cause(NamedTuple):
    """To one cause, a unit that fails of another is censored."""

    label: str
    analysis: Regression
    sample: Sample

    def labelled(self, items: Mapping[Quantity, Item]) -> dict[Quantity, Item]:
        """Its regression's quantities, as those of the joint fit."""
        return {quantity.of(self.label): item for quantity, item in items.items()}

    def own(self, items: Mapping[Quantity, Item]) -> dict[Quantity, Item]:
        """The reverse of `labelled`."""
        return {quantity.of(None): item for quantity, item in items.items() if quantity.part == self.label}

    def about(self, notes: Iterable[Note]) -> list[Note]:
        return [Note("competing_risks-about-cause", cause=self.label, sentence=note) for note in notes]

    def hypothesis(self, own: Note) -> Note:
        return Note("competing_risks-hypothesis", cause=self.label, hypothesis=own)


def labels_of(sample: Sample) -> list[str]:
    return sample.groupings["cause"].levels


def of_cause(sample: Sample, label: str) -> Sample:
    failed = sample.groupings["cause"].members(labels_of(sample).index(label))
    observed = replace(sample.observed, upper=np.where(failed, sample.observed.lower, np.inf))
    return replace(sample, observed=observed, warnings=[])


def split(analysis: CompetingRisks, sample: Sample) -> list[Cause]:
    """Each regression has the priors of all the causes. The posterior picks out its own."""
    keys: dict[str, Any] = {key: getattr(analysis, key) for key in (*OfFamily.model_fields, "intervals")}
    regression = Regression.model_construct(model=analysis.family, **keys)
    return [Cause(label, regression, of_cause(sample, label)) for label in labels_of(sample)]


def missing_causes(reasons: Mapping[str, NoEstimate], labels: list[str]) -> list[Note]:
    """The warnings for causes that have no estimate. Raises NoEstimate if that is all of them."""
    notes = [
        Note("competing_risks-no-estimate", cause=label, reason=why.note) for label, why in reasons.items()
    ]
    if len(reasons) == len(labels):
        raise NoEstimate(sentences(notes) if notes else Note("competing_risks-no-causes"))
    return [*notes, Note("competing_risks-needs-every-cause")] if notes else []
