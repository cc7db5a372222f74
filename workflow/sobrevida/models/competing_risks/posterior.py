"""The posterior of competing risks, which is the product of its causes'."""

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.engines.interface import Run, joined, part_of
from sobrevida.errors import NoEstimate
from sobrevida.maths.arrays import Draws, Floats
from sobrevida.maths.families import FAMILIES
from sobrevida.models.competing_risks.causes import Cause, labels_of, missing_causes, of_cause, split
from sobrevida.models.competing_risks.keys import CompetingRisks
from sobrevida.models.competing_risks.predict import WHOLE_UNIT, System
from sobrevida.models.regression.criterion import equality_evidence
from sobrevida.models.regression.posterior import posterior as regression_posterior
from sobrevida.models.shared.estimability import why_not
from sobrevida.models.shared.linear_predictor import prior_keys
from sobrevida.models.shared.posterior import Inferences, Posterior, Runner
from sobrevida.models.shared.priors import own_priors
from sobrevida.notes import Note
from sobrevida.quantities import INTERCEPT, RELIABILITY, SHAPE, Quantity, QuantityDraws


def _posterior_of(cause: Cause) -> Posterior:
    analysis, sample = cause.analysis, cause.sample
    if isinstance(analysis.priors, str):
        return regression_posterior(analysis, sample)
    keys = prior_keys(sample, FAMILIES[analysis.model])
    with own_priors(analysis.priors, cause.label, labels_of(sample), keys) as own:
        return regression_posterior(analysis.model_copy(update={"priors": own}), sample)


class CompetingPosterior(Posterior):
    def __init__(self, analysis: CompetingRisks, sample: Sample) -> None:
        self.analysis, self.sample, self.labels = analysis, sample, labels_of(sample)
        self.priors, self.causes, self.reasons = {}, {}, dict[str, NoEstimate]()
        # The causes that can be estimated.
        self.parts: list[tuple[Cause, Posterior]] = []
        for cause in split(analysis, sample):
            part = _posterior_of(cause)
            self.priors |= cause.labelled(part.priors)
            self.other_priors, self.why_no_moments = part.other_priors, part.why_no_moments
            self.folded = part.folded
            if reason := why_not(part.check_estimable):
                self.reasons[cause.label] = reason
            else:
                self.parts.append((cause, part))
            self.causes[cause.label] = "no_estimate" if reason else "ok"

    def check_estimable(self) -> list[Note]:
        warnings = [note for cause, part in self.parts for note in cause.about(part.check_estimable())]
        return missing_causes(self.reasons, self.labels) + warnings

    def run(self, sample: Sample, runner: Runner) -> Run:
        runs = {
            cause.label: runner(part, of_cause(sample, cause.label), cause.label)
            for cause, part in self.parts
        }
        return joined(runs)

    def parameters(self, variables: Draws) -> QuantityDraws:
        draws: QuantityDraws = {}
        for cause, part in self.parts:
            draws |= cause.labelled(part.parameters(part_of(variables, cause.label)))
        return draws

    def unit_effects(self, variables: Draws, rng: np.random.Generator) -> QuantityDraws:
        draws: QuantityDraws = {}
        for cause, part in self.parts:
            draws |= cause.labelled(part.unit_effects(part_of(variables, cause.label), rng))
        return draws

    def derived(self, draws: QuantityDraws) -> QuantityDraws:
        found: QuantityDraws = {}
        for cause, part in self.parts:
            found |= cause.labelled(part.derived(cause.own(draws)))
        if self.reasons:
            return found
        layout = next(iter(draws.values())).shape
        for quantity, (values, _) in System(self.analysis, self.sample).derived(draws).items():
            found[quantity] = values.reshape(layout)
        if self.analysis.priors == "reference":  # each cause's reliability has its own prior
            for time in self.analysis.at:
                each = [found[Quantity(RELIABILITY, at=time, part=label)] for label in self.labels]
                found[WHOLE_UNIT.reliability_at(time)] = np.prod(each, axis=0)
        return found

    def finite_moments(self) -> dict[Quantity, float]:
        orders: dict[Quantity, float] = {}
        for cause, part in self.parts:
            orders |= cause.labelled(part.finite_moments())
        return orders

    def inferences(self, draws: QuantityDraws) -> Inferences:
        found = Inferences()
        if self.analysis.priors == "reference" and len(self.labels) > 1 and not self.reasons:
            shape, log_scale = (
                np.array([draws[quantity.of(label)] for label in self.labels])
                for quantity in (Quantity(SHAPE), INTERCEPT)
            )
            found = equality_evidence(self.sample.observed, shape, log_scale, self.analysis.criterion)
        for cause, part in self.parts:
            own = part.inferences(cause.own(draws))
            for one in own.evidence:
                found.evidence.append(
                    one._replace(part=cause.label, hypothesis=cause.hypothesis(one.hypothesis))
                )
            found.exact.update(cause.labelled(own.exact))
            found.warnings.extend(cause.about(own.warnings))
        return found

    def loglik(self, draws: QuantityDraws, sample: Sample) -> Floats:
        return np.sum(
            [part.loglik(cause.own(draws), of_cause(sample, cause.label)) for cause, part in self.parts],
            axis=0,
        )


posterior = CompetingPosterior
