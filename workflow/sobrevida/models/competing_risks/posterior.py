"""The posterior of competing risks, which is the product of its causes'."""

import math
from collections.abc import Iterator

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.engines.interface import Run, joined, part_of
from sobrevida.errors import NoEstimate
from sobrevida.maths.arrays import Draws, Floats
from sobrevida.maths.families import FAMILIES
from sobrevida.models import regression
from sobrevida.models.causes import Cause, System, of_cause, split
from sobrevida.models.criterion import equality_evidence
from sobrevida.models.estimability import why_not
from sobrevida.models.interface import Findings, Posterior, Runner
from sobrevida.models.linear_predictor import own_priors
from sobrevida.models.naming import indexed
from sobrevida.study.structured import CompetingRisks

NEEDS_EVERY_CAUSE = "What needs every cause, such as the system's reliability, is left out."


def missing_causes(reasons: dict[str, NoEstimate], labels: list[str]) -> list[str]:
    """The warnings for causes that have no estimate. Raises NoEstimate if that is all of them."""
    sentences = [f"Cause {label} has the status no_estimate. {reason}" for label, reason in reasons.items()]
    if len(reasons) == len(labels):
        raise NoEstimate(" ".join(sentences) or "There are no failures, so there are no causes to estimate.")
    return sentences + [NEEDS_EVERY_CAUSE] * bool(sentences)


class CompetingPosterior(Posterior):
    def __init__(self, analysis: CompetingRisks, sample: Sample) -> None:
        self.analysis, self.sample = analysis, sample
        self.system = System(analysis, FAMILIES[analysis.family], sample)
        self.priors, self.causes, self.reasons = {}, {}, dict[str, NoEstimate]()
        self.parts: list[tuple[Cause, Posterior]] = []
        for cause in split(analysis, sample):
            with own_priors(analysis.stated_priors, cause.label, sample.levels):
                part = regression.posterior(cause.analysis, cause.sample)
            self.priors |= cause.named(part.priors)
            self.other_priors, self.why_no_moments = part.other_priors, part.why_no_moments
            self.folded = part.folded
            if reason := why_not(part.check_estimable):
                self.reasons[cause.label] = reason
            else:
                self.parts.append((cause, part))
            self.causes[cause.label] = "no_estimate" if reason else "ok"

    def check_estimable(self) -> list[str]:
        warnings = [cause.about(text) for cause, part in self.parts for text in part.check_estimable()]
        return missing_causes(self.reasons, self.sample.levels) + warnings

    def run(self, sample: Sample, runner: Runner) -> Run:
        return joined(
            {
                cause.label: runner(part, of_cause(sample, cause.label), cause.label)
                for cause, part in self.parts
            }
        )

    def _own(self, draws: Draws) -> Iterator[tuple[Cause, Posterior, Draws]]:
        for cause, part in self.parts:
            yield cause, part, cause.own(draws, regression.quantities(cause.analysis, cause.sample))

    def parameters(self, variables: Draws) -> Draws:
        draws: Draws = {}
        for cause, part in self.parts:
            draws |= cause.named(part.parameters(part_of(variables, cause.label)))
        return draws

    def unit_effects(self, variables: Draws, rng: np.random.Generator) -> Draws:
        draws: Draws = {}
        for cause, part in self.parts:
            draws |= cause.named(part.unit_effects(part_of(variables, cause.label), rng))
        return draws

    def derived(self, draws: Draws) -> Draws:
        found: Draws = {}
        for cause, part, own in self._own(draws):
            found |= cause.named(part.derived(own))
        if self.reasons:
            return found
        layout = next(iter(draws.values())).shape
        found |= {name: values.reshape(layout) for name, (values, _) in self.system.derived(draws).items()}
        if self.analysis.priors == "reference":  # each cause's reliability has its own prior
            for time in self.analysis.at:
                each = (found[indexed("reliability", time, label)] for label in self.sample.levels)
                found[indexed("system_reliability", time)] = math.prod(each)  # type: ignore[assignment]
        return found

    def finite_moments(self) -> dict[str, float]:
        return {
            name: order
            for cause, part in self.parts
            for name, order in cause.named(part.finite_moments()).items()
        }

    def findings(self, draws: Draws) -> Findings:
        found, labels = Findings(), self.sample.levels
        if self.analysis.priors == "reference" and len(labels) > 1 and not self.reasons:
            shape, log_scale = (
                np.array([draws[f"{name}[{label}]"] for label in labels]) for name in ("shape", "Intercept")
            )
            found = equality_evidence(self.sample.observed, shape, log_scale, self.analysis.criterion)
        for cause, part, own in self._own(draws):
            theirs = part.findings(own)
            for name, evidence in cause.named(theirs.evidence).items():
                found.evidence[name] = evidence._replace(
                    hypothesis=f"for cause {cause.label}, {evidence.hypothesis}"
                )
            found.exact.update(cause.named(theirs.exact))
            found.warnings.extend(map(cause.about, theirs.warnings))
        return found

    def loglik(self, draws: Draws, sample: Sample) -> Floats:
        return np.sum(
            [part.loglik(own, of_cause(sample, cause.label)) for cause, part, own in self._own(draws)], axis=0
        )
