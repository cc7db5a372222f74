"""A gamma frailty of mean 1 that multiplies the hazards of a cluster's units, integrated out."""

import numpy as np

from sobrevida.maths.arrays import Floats, Integers
from sobrevida.maths.dependence import assembled
from sobrevida.maths.jets import Value, log, log1p_over, variables
from sobrevida.maths.likelihood import Likelihood
from sobrevida.maths.newton import Point


def log_marginal_survival(cumulative_hazard: Value, variance: Value) -> Value:
    return -cumulative_hazard * log1p_over(variance * cumulative_hazard)


def earlier_failures(failures: Floats) -> Floats:
    """For each failure, how many of its cluster's came before it."""
    counts = failures.astype(int)
    return (np.arange(counts.sum()) - np.repeat(counts.cumsum() - counts, counts)).astype(float)


class FrailtyLikelihood:
    """A position holds the regression's, and then the frailty's variance."""

    def __init__(self, regression: Likelihood, cluster: Integers) -> None:
        self.regression, self.cluster = regression, cluster
        self.failed = regression.observed.exact * 1.0
        self.failures = np.bincount(cluster, self.failed).astype(float)
        self.earlier = earlier_failures(self.failures)
        ones = [np.ones((len(cluster), 1))] * len(regression.family.parameters)
        self.designs = [regression.frame.columns(regression.design), *ones]

    def __call__(self, position: Floats) -> Point:
        family, log_time = self.regression.family, self.regression.observed.lower
        eta, *s = variables(self.designs[0] @ position[self.regression.beta], *position[self.regression.s])
        hazard = -family.log_survival(log_time - eta, *s)
        own = (family.log_density(log_time - eta, *s) + hazard - log_time) * self.failed
        total, variance = variables(np.bincount(self.cluster, hazard.value).astype(float), position[-1])
        shared = log_marginal_survival(total, variance) - self.failures * log(1 + variance * total)
        rising = log(1 + variance * self.earlier)

        # The chain rule, through each cluster's total hazard.
        _, score, information = assembled(own + hazard * shared.gradient[0][self.cluster], self.designs)
        columns = np.hstack(
            [
                design * gradient[:, None]
                for design, gradient in zip(self.designs, hazard.gradient, strict=True)
            ]
        )
        pulls = np.array([np.bincount(self.cluster, column) for column in columns.T])
        information = np.pad(information - (pulls * shared.hessian[0, 0]) @ pulls.T, (0, 1))
        information[-1, :-1] = information[:-1, -1] = -pulls @ shared.hessian[0, 1]
        information[-1, -1] = -shared.hessian[1, 1].sum() - rising.hessian[1, 1].sum()
        loglik = own.value.sum() + shared.value.sum() + rising.value.sum()
        return Point(
            position,
            float(loglik),
            np.append(score, shared.gradient[1].sum() + rising.gradient[1].sum()),
            information,
        )
