"""The numbers that test what Uêda (2005) says when she sets one fit beside another."""

import math

import numpy as np

from sobrevida.compare.ranking import DECISIVE_ERRORS, elpd_difference, predictive_totals
from sobrevida.fitting.calculation import Calculated
from sobrevida.maths.arrays import Floats
from sobrevida.models.life_test.stress import levels
from sobrevida.quantities import OWN_RATE, Quantity, indexed, names_of
from sobrevida.results.ordinates import load_ordinates
from sobrevida.results.study import StudyResults


def shifts_from_likelihood(rng: np.random.Generator, results: StudyResults) -> Calculated:
    """How far the posterior means lie from the maximum-likelihood estimates, in the latter's errors."""

    def shifts(data: str, model: str) -> list[float]:
        classical = results.fits[f"{data}_exponential_mle"].summary
        posterior = results.fits[f"{data}_exponential_{model}"].summary
        return [abs(posterior[name]["mean"] - row["estimate"]) / row["se"] for name, row in classical.items()]

    hiv_intercept, *hiv_slopes = shifts("hiv", "gamma")
    return Calculated(
        {
            "leukemia_plain_largest": max(shifts("leukemia", "bayes")),
            "leukemia_gamma_smallest": min(shifts("leukemia", "gamma")),
            "hiv_plain_largest": max(shifts("hiv", "bayes")),
            "hiv_gamma_intercept": hiv_intercept,
            "hiv_gamma_largest_slope": max(hiv_slopes),
        }
    )


def _earliest_deaths(results: StudyResults) -> dict[str, float]:
    """How much of the gamma process's sum for leukemia comes from the deaths at the earliest time."""
    times = results.sample("leukemia_exponential_gamma").observed.lower
    earliest = times == times.min()
    values = {"earliest_deaths": float(earliest.sum())}
    for family in ("exponential", "Weibull"):
        units = load_ordinates(results.folder.analysis(f"leukemia_{family.lower()}_gamma"))
        ordinates = np.array([unit.c for unit in units])
        values[indexed("share_of_earliest", family)] = ordinates[earliest].sum() / ordinates.sum()
    return values


def ordinate_contests(rng: np.random.Generator, results: StudyResults) -> Calculated:
    """How many of the three comparisons each model wins, by the text's criterion and by ours."""
    sum_gains, leads = [], []
    for pair in ("leukemia_exponential", "leukemia_weibull", "hiv_exponential"):
        plain, gamma = (
            load_ordinates(results.folder.analysis(f"{pair}_{one}")) for one in ("bayes", "gamma")
        )
        if any(unit.method == "unreliable" for unit in [*plain, *gamma]):
            return Calculated({"comparisons": math.nan})
        sum_gains.append(predictive_totals(gamma)["sum_c"] - predictive_totals(plain)["sum_c"])
        gain, se = elpd_difference(gamma, plain)
        leads.append(gain / se)
    wins = {
        "comparisons": len(leads),
        "gamma_wins_by_sum": sum(gain > 0 for gain in sum_gains),
        "plain_wins_by_sum": sum(gain < 0 for gain in sum_gains),
        "gamma_wins_by_elpd": sum(lead > DECISIVE_ERRORS for lead in leads),
        "plain_wins_by_elpd": sum(lead < -DECISIVE_ERRORS for lead in leads),
    }
    return Calculated({**wins, **_earliest_deaths(results)})


def rate_precision(rng: np.random.Generator, results: StudyResults) -> Calculated:
    """The posterior SD of the log failure rate, averaged over the pressures. Unlike the coefficients, the
    rates mean the same in both models."""
    sample = results.sample("kevlar_exponential_bayes")
    plain, gamma = (results.draws(f"kevlar_exponential_{one}") for one in ("bayes", "gamma"))
    intercept, power = (plain[name] for name in names_of(sample.coefficients))
    rates = names_of(Quantity(OWN_RATE, part=level) for level in sample.groupings["stress"].levels)
    log_rates: dict[str, list[Floats]] = {
        "plain": [power * math.log(stress) - intercept for stress in levels(sample)],
        "gamma": [np.log(gamma[name]) for name in rates],
    }
    return Calculated(
        {
            indexed("sd_of_log_rate", model): float(np.mean([draws.std() for draws in by_level]))
            for model, by_level in log_rates.items()
        }
    )
