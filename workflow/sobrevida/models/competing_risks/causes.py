"""Splits competing risks into one regression for each cause, and names and joins what they give."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, TypeVar

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.maths.arrays import Draws, Floats
from sobrevida.maths.families import Family
from sobrevida.maths.incidence import incidence
from sobrevida.models.linear_predictor import own_priors
from sobrevida.models.naming import indexed, tagged
from sobrevida.models.predictions import cases, is_asked
from sobrevida.models.uncertainty import LOG_LOG, LOGIT, Derived
from sobrevida.study.analysis import OfFamily, Regression
from sobrevida.study.structured import CompetingRisks

Item = TypeVar("Item")


class Cause(NamedTuple):
    """To one cause, a unit that fails of another is censored."""

    label: str
    analysis: Regression
    sample: Sample

    def named(self, items: Mapping[str, Item]) -> dict[str, Item]:
        return {tagged(name, self.label, self.sample.terms): item for name, item in items.items()}

    def own(self, draws: Draws, names: list[str]) -> Draws:
        """Those of its quantities that the draws have, under the regression's names."""
        pairs = self.named(dict(zip(names, names, strict=True))).items()
        return {name: draws[full] for full, name in pairs if full in draws}

    def about(self, sentence: str) -> str:
        return f"Cause {self.label}: {sentence}"


def of_cause(sample: Sample, label: str) -> Sample:
    failed = sample.group == sample.levels.index(label)
    observed = replace(sample.observed, upper=np.where(failed, sample.observed.lower, np.inf))
    return replace(sample, observed=observed, warnings=[])


def split(analysis: CompetingRisks, sample: Sample) -> list[Cause]:
    keys: dict[str, Any] = {key: getattr(analysis, key) for key in (*OfFamily.model_fields, "intervals")} | {
        "model": analysis.family
    }
    causes = []
    for label in sample.levels:
        if not isinstance(analysis.priors, str):
            with own_priors(analysis.priors, label, sample.levels) as own:
                keys["priors"] = own
        causes.append(Cause(label, Regression.model_construct(**keys), of_cause(sample, label)))
    return causes


@dataclass(frozen=True)
class System:
    """What needs every cause at once."""

    analysis: CompetingRisks
    family: Family
    sample: Sample

    def law(self, draws: Draws, label: str, row: Floats) -> Floats:
        """A cause's log scale and log parameters, by draw."""
        eta = row @ [draws[f"{term}[{label}]"].ravel() for term in self.sample.terms]
        return np.array(
            [eta, *(np.log(draws[f"{name}[{label}]"].ravel()) for name in self.family.parameters)]
        )

    def log_survival(self, draws: Draws, label: str, row: Floats, times: Floats) -> Floats:
        eta, *s = self.law(draws, label, row)
        return self.family.log_survival(np.log(times)[:, None] - eta, *s)

    def incidence(self, draws: Draws, row: Floats, times: Floats) -> Floats:
        return incidence(self.family, [self.law(draws, label, row) for label in self.sample.levels], times)

    @property
    def cases(self) -> dict[str, Floats]:
        return cases(self.sample, is_asked(self.analysis))

    @property
    def names(self) -> list[str]:
        labels, at = self.sample.levels, self.analysis.at
        return [
            name
            for case in self.cases
            for name in (
                *(indexed("probability_first", case, label) for label in labels),
                *(indexed("system_reliability", time, case) for time in at),
                *(indexed("incidence", time, case, label) for label in labels for time in at),
            )
        ]

    def derived(self, draws: Draws) -> Derived:
        labels, at = self.sample.levels, np.array(self.analysis.at)
        values = []
        for row in self.cases.values():
            failed = self.incidence(draws, row, at)
            surviving = np.exp(sum(self.log_survival(draws, label, row, at) for label in labels))
            values += [(first, LOGIT) for first in failed[:, -1]] + [(one, LOG_LOG) for one in surviving]
            values += [(one, LOGIT) for of_one_cause in failed[:, :-1] for one in of_one_cause]
        return dict(zip(self.names, values, strict=True))
