"""Reconstructions for Uêda (2005) that no analysis of the library can express."""

from itertools import product

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.maths.arrays import Floats
from sobrevida.maths.families import EXPONENTIAL
from sobrevida.maths.likelihood import pointwise
from sobrevida.replication.agreement import Value
from sobrevida.replication.values import Values
from sobrevida.results.fit import Fit

# With its default 12 digits, R's `nlm` steps by this share of each parameter, or of 1 if that is more.
NLM_STEP = 1e-4


def forward_difference_matrices(fit: Fit, sample: Sample) -> Values:
    """An exponential regression's information and covariance, by the forward differences of R's `nlm`."""
    beta = np.array([fit.summary[term]["estimate"] for term in sample.terms])
    steps = np.diag(NLM_STEP * np.maximum(beta, 1))

    def loss(move: Floats) -> float:
        eta = (sample.design @ (beta + move))[:, None]
        return -float(pointwise(EXPONENTIAL, sample.observed.logged, eta, []).sum())

    differences = [[loss(a + b) - loss(a) - loss(b) + loss(0 * a) for b in steps] for a in steps]
    information = np.array(differences) / np.outer(np.diag(steps), np.diag(steps))
    return {
        (row, f"{kind}[{column}]"): Value(float(matrix[i, j]))
        for kind, matrix in (("information", information), ("covariance", np.linalg.inv(information)))
        for (i, row), (j, column) in product(enumerate(sample.terms), repeat=2)
    }
