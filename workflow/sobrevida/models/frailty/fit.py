"""Shared gamma frailty: the units of a cluster are alike in what the covariates leave unexplained."""

from dataclasses import replace

import numpy as np

from sobrevida.data.design import build_sample
from sobrevida.data.sample import Sample
from sobrevida.data.selection import check_times, refuse_roles, require_right_censoring
from sobrevida.data.table import Table, find_column
from sobrevida.engines.interface import StanData
from sobrevida.errors import InputError, NoEstimate
from sobrevida.maths.arrays import Draws, Floats
from sobrevida.maths.dependence import Profile
from sobrevida.maths.families import FAMILIES
from sobrevida.maths.frailty import FrailtyLikelihood, earlier_failures, log_marginal_survival
from sobrevida.maths.priors import Prior
from sobrevida.models.curves import kaplan_meier_steps, reliability_panel, time_grid, typical_rows
from sobrevida.models.dependent import dependent_fit
from sobrevida.models.estimability import NO_MAXIMUM, check_separation, find_maximum, parameter_names, why_not
from sobrevida.models.interface import Checks, Estimate, LikelihoodFit, Posterior
from sobrevida.models.linear_predictor import LinearPredictor, positive_prior, prior_data, rests_on_priors
from sobrevida.models.uncertainty import LOG_LOG, Uncertainty
from sobrevida.study.base import Problem
from sobrevida.study.structured import SharedFrailty

VARIANCE = "frailty_variance"
DEFAULT_PRIOR = Prior("exponential", (1.0,))
# The last stands for infinity: Kendall's tau is then 0.98.
PROBES = (0.25, 1.0, 3.0, 10.0, 30.0, 100.0)
NAME = "a shared frailty"


def describe(analysis: SharedFrailty) -> str:
    family = FAMILIES[analysis.family]
    return (
        f"{family.title} regression with a shared gamma frailty. At a frailty of 1, S(t) = "
        f"{family.survival_formula}, with scale = exp(x′β), so a positive coefficient lengthens life "
        "within a "
        f"cluster. The frailty multiplies the hazard of each {analysis.cluster or 'pair'}; its mean "
        "is 1, and "
        "kendall_tau is the concordance that its variance gives to two units of a cluster."
    )


def prepare(analysis: SharedFrailty, table: Table) -> Sample:
    refuse_roles(table, NAME, "entry", "count")
    require_right_censoring(table, NAME)
    paired = table.second is not None
    for margin in table.margins() if paired else [table]:
        check_times(margin, allow_zero=False)
    table = table.stacked() if paired else table
    if analysis.cluster is None and not paired:
        raise Problem(
            (), "The key 'cluster' is missing: name the column that says which units share a frailty."
        )
    names = [find_column(table.source, table.columns, analysis.cluster)] if analysis.cluster else []
    sample = build_sample(table, analysis.formula, also=names)
    labels = (table.columns[names[0]].values if names else table.rows)[sample.units - 1]
    clusters, index = np.unique(labels, return_inverse=True)
    if len(clusters) == 1:
        raise InputError(
            f"{table.source}: all units are in one cluster, so its frailty is only the intercept."
        )
    if len(clusters) == len(sample):
        sample.warnings.append(
            "Every cluster has one unit, so the frailty's variance comes only from the shape of the "
            "survival curve."
        )
    return replace(sample, group=index)


def quantities(analysis: SharedFrailty, sample: Sample) -> list[str]:
    return [*parameter_names(FAMILIES[analysis.family], sample, excess=False), VARIANCE, "kendall_tau"]


def _kendall(variance: Floats) -> Floats:
    return 1 - 2 / (variance + 2)


def maximise(analysis: SharedFrailty, sample: Sample) -> LikelihoodFit:
    family = FAMILIES[analysis.family]
    regression, independent, _ = find_maximum(family, sample)
    assert sample.group is not None
    profile = Profile(FrailtyLikelihood(regression, sample.group), independent.position, ((), PROBES))
    fit, _ = dependent_fit(profile, [regression], parameter_names(family, sample, excess=False), VARIANCE, {})
    found = fit.estimates[VARIANCE]
    if found.estimate == PROBES[-1]:
        raise NoEstimate(f"{NO_MAXIMUM}: it keeps rising as the frailty's variance grows.", [VARIANCE])
    if found.upper == PROBES[-1]:
        fit.estimates[VARIANCE] = found = found._replace(upper=np.inf)
    if found.estimate == 0:
        fit.warnings.append(
            "The frailty's variance is estimated at its bound of zero, so this is the fit of "
            "independent units. "
            "The variance then has no standard error; its interval shows how large it might still be."
        )
    estimate, lower, upper = _kendall(np.array([found.estimate, found.lower, found.upper])).tolist()
    fit.estimates["kendall_tau"] = Estimate(estimate, 2 * found.se / (found.estimate + 2) ** 2, lower, upper)
    return fit


def check(analysis: SharedFrailty, sample: Sample, fitted: Uncertainty) -> Checks:
    family, (rows, weights) = FAMILIES[analysis.family], typical_rows(sample)
    fitted, times = fitted.fewer(), time_grid(float(sample.observed.lower.max()))
    draws = fitted.draws
    residuals = np.log(times)[:, None] - (rows @ [draws[term] for term in sample.terms])[:, None]
    hazard = -family.log_survival(residuals, *(np.log(draws[name]) for name in family.parameters))
    curve = np.average(np.exp(log_marginal_survival(hazard, draws[VARIANCE])), axis=0, weights=weights)
    content = [kaplan_meier_steps(sample.observed)[0], *fitted.curve("fitted", times, curve, LOG_LOG)]
    return Checks([reliability_panel("Fitted curve, averaged over units and frailties", content)])


class FrailtyPosterior(Posterior):
    def __init__(self, analysis: SharedFrailty, sample: Sample) -> None:
        self.sample, given = sample, analysis.stated_priors
        self.predictor = LinearPredictor(sample, FAMILIES[analysis.family], given, others=[VARIANCE])
        self.priors = self.predictor.priors | {VARIANCE: positive_prior(given, VARIANCE, DEFAULT_PRIOR)}

    def check_estimable(self) -> list[str]:
        return rests_on_priors(
            why_not(lambda: check_separation(self.predictor.family, self.sample)), self.priors
        )

    def stan_data(self, sample: Sample) -> StanData:
        assert sample.group is not None
        order = np.argsort(sample.group, kind="stable")
        data, observed = self.predictor.stan_data(sample), sample.observed[order]
        failures = np.bincount(sample.group, sample.observed.exact).astype(float)
        return data | {
            "X": data["X"][order],
            "family": self.predictor.family.stan_code,
            "log_time": np.log(observed.lower),
            "N_exact": int(observed.exact.sum()),
            "exact": np.flatnonzero(observed.exact) + 1,
            "earlier": earlier_failures(failures),
            "C": len(failures),
            "last_row": np.bincount(sample.group).cumsum(),
            "failures": failures,
            **prior_data("variance", self.priors[VARIANCE]),
        }

    def initial_values(self, sample: Sample, rng: np.random.Generator) -> StanData:
        return self.predictor.initial_values(rng) | {VARIANCE: np.exp(rng.uniform(-2, 0))}

    def parameters(self, variables: Draws) -> Draws:
        return self.predictor.parameters(variables) | {VARIANCE: variables[VARIANCE]}

    def derived(self, draws: Draws) -> Draws:
        return {"kendall_tau": _kendall(draws[VARIANCE])}

    def finite_moments(self) -> dict[str, float]:
        # As the variance grows, each cluster with a failure has a likelihood that falls as its inverse.
        failing = len(np.unique(np.asarray(self.sample.group)[self.sample.observed.exact]))
        return {VARIANCE: self.priors[VARIANCE].prior.tail_index + failing}


posterior = FrailtyPosterior
