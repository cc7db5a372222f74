"""The whole study, against values computed by R, closed forms and quadrature."""

import math
import re
from collections import Counter

import pytest
from scipy import stats

from sobrevida.files import read_csv
from sobrevida.replication.account import load_account
from sobrevida.replication.ledger import load_ledger
from sobrevida.replication.values import analysis_values
from support import REFERENCE, ROOT, outcomes, paper_results

pytestmark = pytest.mark.paper
ROWS = read_csv(REFERENCE / "lecture_notes" / "reference.csv")
STATISTICS = {
    **dict.fromkeys(["mle", "coef", "hazard_ratio"], "estimate"),
    **dict.fromkeys(["lower_95", "hr_lower_95", "q2.5"], "lower"),
    **dict.fromkeys(["upper_95", "hr_upper_95", "q97.5"], "upper"),
    "chisq": "statistic",
    "conditional_failure_probability": "hazard",
}
TERMS = {
    **dict.fromkeys(["intercept", "mu"], "Intercept"),
    **{level: f"group[T.{level}]" for level in ("g2", "steroid", "treatment")},
    **{"edmonston_zagreb": "EZ", "high_dose": "HI", "female": "FEM", "bt": "I(group == 'control')"},
    **{"mean": "mean_life", "median_time": "quantile[0.5]", "alpha": "shape", "beta": "scale"},
    **{f"rate_{group}": f"rate[{group}]" for group in ("control", "treatment")},
    **{"wald_test": "test[wald]", "lr_test": "test[likelihood_ratio]", "score_test": "test[score]"},
    **{"lr_vs_exponential": "test[exponential]", "test": "test[logrank]"},
}
# The reference's table, analysis and variant, for each of our analyses.
SOURCES = {
    "simulated_curves": ["simulated logrank as_written"],
    "simulated_exponential": ["simulated exponential_two_groups as_written"],
    "simulated_cox": ["simulated cox as_written"],
    **{
        f"{group}_{family}": [f"simulated {family}_{group} as_written"]
        for group in ("control", "treatment")
        for family in ("exponential", "weibull", "lognormal")
    },
    **{
        f"{table}_curves": [f"{table} kaplan_meier as_written", f"{table} logrank as_written"]
        for table in ("hepatitis", "hepatitis_second_listing", "leukaemia")
    },
    "hepatitis_exponential": ["hepatitis exponential_two_groups as_written"],
    "hepatitis_bayes": ["hepatitis bayes_exponential as_run"],
    "hepatitis_cox": ["hepatitis cox_efron as_written"],
    "bladder_curve": ["bladder kaplan_meier as_written"],
    **{
        f"bladder_{prefix}{family}": [f"bladder {family} {variant}"]
        for prefix, variant in (("", "as_written"), ("corrected_", "corrected"))
        for family in ("exponential", "weibull", "lognormal", "birnbaum_saunders", "lomax")
    },
    **{
        f"bladder_{family}_bayes": [f"bladder bayes_{family} as_written"]
        for family in ("exponential", "weibull", "lognormal")
    },
    **{
        f"haiti_{ours}{excess}{covariates}": [f"haiti {kind}_{family}{covariates} corrected"]
        for ours, family in (("normal", "normal"), ("lognormal", "lognormal"), ("power", "log_power_normal"))
        for excess, kind in (("", "tobit"), ("_excess", "zero_excess"))
        for covariates in ("", "_covariates")
        if (ours, excess, covariates) != ("normal", "_excess", "_covariates")
    },
    "four_points_curves": ["four_points kaplan_meier as_written"],
    "cox_example_1": ["cox_example_1 cox as_written"],
    "cox_example_2": ["cox_example_2 cox corrected"],
    **{f"leukaemia_{ties}": [f"leukaemia cox_group_wbc_{ties} as_written"] for ties in ("efron", "breslow")},
    **{
        f"leukaemia_corrected_{ties}": [f"leukaemia cox_group_wbc_{ties} corrected"]
        for ties in ("efron", "breslow")
    },
    "leukaemia_corrected_curves": ["leukaemia kaplan_meier corrected", "leukaemia logrank corrected"],
    "leukaemia_corrected_weibull": ["leukaemia weibull_aft corrected"],
}
# What the reference has and our analyses do not report: by quantity, or by statistic.
NOT_REPORTED = {
    "events",
    "exposure",
    "rate_ratio",
    "log_rate_ratio",
    "p_control_less_than_treatment",
    "profile_loglik",
}
NOT_REPORTED |= {"prob_positive", "ess_implied_by_printed"}


@pytest.fixture(scope="session")
def results(engine):
    return paper_results("lecture_notes", engine)


def of_the_model(record, statistic):
    loglik = record.loglik_supremum if record.loglik is None else record.loglik
    tests = {name: test.statistic for name, test in record.tests.items()}
    return {
        "loglik": loglik,
        "aic": record.aic,
        "n_parameters": record.n_parameters,
        "mle_is_finite": record.status == "ok",
        "loglik_null": loglik - tests.get("likelihood_ratio", math.nan) / 2,
        **{
            f"{theirs}_chisq": tests.get(ours)
            for theirs, ours in (("lr", "likelihood_ratio"), ("wald", "wald"), ("score", "score"))
        },
    }[statistic]


def ours(name, record, values, row):
    """Our value for a row of the reference, in its parameterisation; None if we report no such thing."""
    quantity, statistic = row["quantity"], STATISTICS.get(row["statistic"], row["statistic"])
    if NOT_REPORTED & {quantity, statistic} or (
        name == "hepatitis_exponential" and quantity.startswith("rate_")
    ):
        return None
    if quantity == "model":
        return of_the_model(record, statistic)
    if step := re.fullmatch(r"(?:(\w+):)?t=(\d+)", quantity):
        return values[f"curve[{step[2]}, {step[1]}]" if step[1] else f"curve[{step[2]}]", statistic].value
    if row["analysis"] == "logrank" and quantity != "test":
        return values[f"logrank[{quantity}]", statistic].value
    if quantity in ("log_sigma", "log_alpha") or (quantity == "rate" and "weibull" in name):
        base = {
            "log_sigma": "shape" if "weibull" in name else "sigma",
            "log_alpha": "power",
            "rate": "scale",
        }[quantity]
        estimate, se = (values[base, key].value for key in ("estimate", "se"))
        if quantity == "rate":
            return 1 / estimate if statistic == "estimate" else se / estimate**2
        return (
            math.log(estimate) * (-1 if base == "shape" else 1) if statistic == "estimate" else se / estimate
        )
    term = TERMS.get(quantity.removeprefix("logit_"), quantity)
    if quantity.startswith("logit_"):  # theirs are the log odds of not being an excess zero
        return values[f"excess[{term}]", statistic].value * (-1 if statistic == "estimate" else 1)
    return values[
        f"hazard_ratio[{term}]" if row["statistic"].startswith(("hr_", "hazard")) else term, statistic
    ].value


def test_every_analysis_has_a_reference(results):
    assert SOURCES.keys() == results.study.analyses.keys()


@pytest.mark.parametrize("name", SOURCES)
def test_an_analysis_matches_its_reference(results, name):
    record, values = results.fits[name].record, analysis_values(results, name)
    if record.status == "no_data":
        pytest.skip(record.warnings[0])
    compared = 0
    for row in (row for row in ROWS if "{table} {analysis} {variant}".format(**row) in SOURCES[name]):
        if (value := ours(name, record, values, row)) is None:
            continue
        expected, compared = float(row["value"].replace("NA", "nan") or "nan"), compared + 1
        if record.method == "bayes":
            key = (
                TERMS.get(row["quantity"], row["quantity"]),
                STATISTICS.get(row["statistic"], row["statistic"]),
            )
            assert abs(value - expected) < 5 * values[key].mcse, row
        else:
            assert value == pytest.approx(expected, rel=1e-4, abs=0, nan_ok=True), row
    assert compared >= (2 if record.status == "no_estimate" else 5)


def test_calculations(results):
    reference = {
        " ".join(list(row.values())[:5]): float(row["value"])
        for row in ROWS
        if row["value"][:1] in "-0123456789" and row["value"]
    }
    pairs = {
        **{
            ("efficiency", f"efficiency[{n}]"): f"efficiency uncensored_t1 as_written lambda={n} efficiency"
            for n in range(1, 6)
        },
        ("efficiency", "highest"): "efficiency censored as_written range max",
        ("efficiency", "x_at_highest"): "efficiency censored as_written range x_at_max",
        ("efficiency", "lowest_on_grid"): "efficiency censored as_run range min",
        ("efficiency", "n_variance"): "efficiency km_variance corrected theta=1:mu=1:t=1 n_variance",
        (
            "efficiency",
            "n_variance_as_printed",
        ): "efficiency km_variance as_written theta=1:mu=1:t=1 n_variance",
        ("gibbs_sampler", "mean[x]"): "bivariate_normal gibbs_exact as_written x mean",
        ("gibbs_sampler", "variance[y]"): "bivariate_normal gibbs_exact as_written y variance",
        ("gibbs_sampler", "correlation"): "bivariate_normal gibbs_exact as_written xy correlation",
        (
            "gibbs_sampler",
            "autocorrelation[x]",
        ): "bivariate_normal gibbs_exact as_written x lag1_autocorrelation",
        (
            "densities",
            "mass_as_printed[lognormal]",
        ): "density_checks lognormal as_written mu=0:sigma=1 total_mass",
        (
            "densities",
            "mass_as_printed[birnbaum_saunders]",
        ): "density_checks birnbaum_saunders as_written alpha=0.5:beta=1 total_mass",
        **{
            (
                "pareto_mixture",
                f"{name}[{time}]",
            ): f"pareto_mixture quadrature as_written p=3:lambda=2:t={time} {name.split('_')[1]}"
            for name in ("mixture_density", "lomax_density", "mixture_survival", "simulated_survival")
            for time in (0.5, 1, 2, 5)
        },
    }
    expected = {key: reference[row] for key, row in pairs.items()}
    for design, degrees in (("complete", 20), ("type II", 8)):
        expected |= {
            ("chi_square_pivot", f"mean[{design}]"): degrees,
            ("chi_square_pivot", f"coverage[{design}]"): 0.95,
        }
    for (name, quantity), value in expected.items():
        row = results.fits[name].summary[quantity]
        assert abs(row["value"] - value) < (
            1e-4 * abs(value) if math.isnan(row["mcse"]) else 5 * row["mcse"]
        ), quantity


def test_every_printed_number_has_a_verdict(results):
    ledger = load_ledger(results.folder.ledger)
    assert [entry[1:6] for entry in ledger] == [
        tuple(row.values()) for row in read_csv(ROOT / "data/lecture_notes/printed.csv")
    ]
    assert Counter(entry.kind for entry in ledger) == {
        "reproduced": 114,
        "predicted": 1,
        "fitted": 1,
        "not_comparable": 3,
    }


def test_conclusions(results):
    assert outcomes(results) == [*["stands"] * 5, "mixed", "stands", "reversed"]


def test_the_run_bears_out_the_whole_account(results):
    findings = load_account(results.folder.account)
    unsaid = {one.where: one.note.code for one in findings if one.note.code.startswith("ledger-account")}
    assert len(findings) == 12
    if results.fits["haiti_normal"].record.status == "no_data":
        assert unsaid == {"Measles vaccination in Haiti": "ledger-account-without-data"}
    else:
        assert unsaid == {}


def test_the_printed_tests_reject_as_the_gamma_law_of_the_total_time_says(results):
    units, total_time, critical = 100, stats.gamma(100), stats.chi2.isf(0.05, 1)

    def beyond(gap):
        return total_time.cdf(units - gap) + total_time.sf(units + gap)

    expected = {
        "rejections[likelihood ratio]": 0.05,
        "rejections_as_printed[likelihood ratio]": 0,
        "rejections[score]": beyond(math.sqrt(critical * units)),
        "rejections_as_printed[score]": beyond(math.sqrt(critical / units)),
        "variance": stats.invgamma(units, scale=units).var(),
    }
    for quantity, value in expected.items():
        row = results.fits["likelihood_tests"].summary[quantity]
        assert abs(row["value"] - value) <= 5 * row["mcse"], quantity


def test_the_bladder_families_rank_as_their_references_do(results):
    by_comparison = {}
    for row in read_csv(results.folder.comparisons):
        by_comparison.setdefault(row["comparison"], []).append(row)
    order = [row["analysis"].removeprefix("bladder_") for row in by_comparison["bladder"]]
    assert order == ["birnbaum_saunders", "lognormal", "weibull", "exponential", "lomax"]
    assert (by_comparison["bladder"][-1]["status"], by_comparison["bladder"][-1]["aic"]) == (
        "no_estimate",
        "",
    )
    assert {row["status"] for row in by_comparison["bladder_bayes"]} == {"ok"}
