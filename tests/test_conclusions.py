"""Each kind of conclusion stands on data that bear it out, and turns on data that say the opposite."""

import numpy as np
import pytest
from pydantic import TypeAdapter
from scipy import stats

from checked_studies import fitted_numbers
from sobrevida.notes import Note, verbatim
from sobrevida.replication.agreement import Value
from sobrevida.replication.conclusions import Conclusion, conclude, load_conclusions, save_conclusions
from sobrevida.study.claims import Claim

TITLES = {"e": "the exponential fit", "w": "the Weibull fit"}
BAYES = {"method": "bayes"}


def concluded(numbers, /, **keys):
    return conclude(numbers, TypeAdapter(Claim).validate_python({"claim": "So."} | keys))


def lives(n, shape=1.0):
    """As regular a sample as there is, so that no outcome is left to chance."""
    return stats.weibull_min(shape).ppf((np.arange(n) + 0.5) / n)


def two_arms(folder, effect, **analyses):
    """The first arm's mean life is 1, and the second's exp(effect)."""
    first = lives(50) / lives(50).mean()
    columns = {"time": np.r_[first, np.exp(effect) * first], "arm": np.repeat([0, 1], 50)}
    by_arm = {"formula": "arm", "cases": {"treated": {"arm": "1"}}}
    fits = {"e": {"model": "exponential"} | by_arm, "w": {"model": "weibull"} | by_arm}
    return fitted_numbers(folder, columns, fits | analyses, titles=TITLES)


LONGER = {"check": "excludes_zero", "analyses": "e", "quantities": "arm", "sign": "positive"}
LIFE = {"check": "bounded", "analyses": "e", "quantity": "mean_life[treated]", "statistic": "estimate"}


@pytest.mark.parametrize(
    ("effect", "outcome", "words"),
    [
        (1, "stands", "1.00 (95% interval 0.608 to 1.39): the interval lies above zero, as claimed."),
        (0.1, "not supported", "0.100 (95% interval -0.292 to 0.492): the interval includes zero."),
        (
            -1,
            "reversed",
            "-1.00 (95% interval -1.39 to -0.608): the interval lies below zero, "
            "which is the opposite of the claim.",
        ),
    ],
)
def test_an_effect_has_a_direction(tmp_path, effect, outcome, words):
    """The estimate is the log of the life of mean lives, and its error sqrt(1/50 + 1/50)."""
    found = concluded(two_arms(tmp_path, effect), **LONGER, about="the effect of treatment")
    assert found.outcome == outcome
    assert found.finding == f"In the exponential fit, the effect of treatment is {words}"


EITHER = {"check": "excludes_zero", "quantities": "arm"}


def test_with_no_sign_a_shorter_life_and_a_higher_hazard_bear_one_another_out(tmp_path):
    numbers = two_arms(tmp_path, -1, c={"model": "cox", "formula": "arm"})
    assert concluded(numbers, **EITHER, analyses=["e", "w", "c"]).outcome == "stands"


def test_with_no_sign_fits_that_take_opposite_sides_are_mixed(tmp_path):
    """Simpson's paradox: the second arm lives longer at each site, but most of it is at the worse one."""
    cells = {(0, 0): 180, (1, 0): 20, (0, 1): 20, (1, 1): 180}
    arm, site = np.repeat(list(cells), list(cells.values()), axis=0).T
    time = np.exp(arm - 3 * site) * np.concatenate([lives(n) for n in cells.values()])
    fits = {
        "a": {"model": "exponential", "formula": "arm"},
        "b": {"model": "exponential", "formula": "arm + site"},
    }
    numbers = fitted_numbers(tmp_path, {"time": time, "arm": arm, "site": site}, fits)
    outcomes = [concluded(numbers, **EITHER, analyses=names).outcome for names in ("a", "b", ["a", "b"])]
    assert outcomes == ["stands", "stands", "mixed"]


@pytest.mark.parametrize(("effect", "outcome"), [(0.1, "stands"), (1, "reversed"), (-1, "reversed")])
def test_an_interval_covers_a_value(tmp_path, effect, outcome):
    claim = {"check": "covers", "analyses": "e", "quantities": "arm", "targets": 0}
    assert concluded(two_arms(tmp_path, effect), **claim).outcome == outcome


@pytest.mark.parametrize(
    ("life", "outcome", "words"),
    [
        (3.5, "stands", "3.50: above our threshold of 2, which bears out the claim."),
        (2.0004, "stands", "2.0004: above our threshold of 2, which bears out the claim."),
        (1.5, "not supported", "1.50: below our threshold of 2, which does not bear out the claim."),
        (0.4, "reversed", "0.400: below 1, which is the opposite of the claim."),
    ],
)
def test_a_bound(tmp_path, life, outcome, words):
    claim = LIFE | {"above": 2, "reversed_below": 1, "about": "the mean life", "threshold": "ours"}
    found = concluded(two_arms(tmp_path, np.log(life)), **claim)
    assert found.outcome == outcome
    assert found.finding == f"In the exponential fit, the mean life is {words}"


@pytest.mark.parametrize(("life", "outcome"), [(0.3, "not supported"), (1, "stands"), (3, "not supported")])
def test_two_bounds(tmp_path, life, outcome):
    found = concluded(two_arms(tmp_path, np.log(life)), **LIFE, above=0.5, below=2, threshold="text")
    assert found.outcome == outcome and "the text's range of 0.5 to 2" in found.finding


@pytest.mark.parametrize(("shape", "outcome"), [(3, "stands"), (1, "reversed")])
def test_an_order(tmp_path, shape, outcome):
    fits = {"e": {"model": "exponential"}, "w": {"model": "weibull"}}
    numbers = fitted_numbers(tmp_path, {"time": lives(50, shape)}, fits)
    aics = {f"for {TITLES[name]}": {"analysis": name, "quantity": "aic"} for name in "we"}
    found = concluded(numbers, check="ordered", about="the AIC", numbers=aics)
    assert found.outcome == outcome
    assert f"{numbers.results.fits['e'].record.aic:.3g}" in found.finding
    wide = concluded(numbers, check="ordered", about="the AIC", numbers=aics, margin=0.9)
    assert wide.outcome == "not supported" and "more than 90%; that threshold is ours" in wide.finding


@pytest.mark.parametrize(
    ("values", "error", "outcome"),
    [
        ([1, 2, 3], 0.1, "stands"),
        ([1, 3, 2], 0.1, "mixed"),
        ([1, 2, 3], 1, "not supported"),
        ([1, 9], np.nan, "not supported"),
    ],
)
def test_an_order_within_monte_carlo_error_is_none(tmp_path, values, error, outcome):
    numbers = two_arms(tmp_path, 1)
    numbers.of("e").update({(f"x{value}", "value"): Value(value, mcse=error) for value in values})
    named = {f"at {value}": {"analysis": "e", "quantity": f"x{value}"} for value in values}
    assert concluded(numbers, check="ordered", about="x", numbers=named).outcome == outcome


@pytest.mark.parametrize(("effect", "outcome"), [(1, "stands"), (0.5, "mixed"), (0.1, "not supported")])
def test_a_claim_of_several_parts_may_be_mixed(tmp_path, effect, outcome):
    numbers = two_arms(tmp_path, effect)
    assert concluded(numbers, check="all_of", parts=[LONGER, LIFE | {"above": 2}]).outcome == outcome


def test_fits_that_agree_share_a_sentence_and_the_context_has_this_runs_numbers(tmp_path):
    found = concluded(
        two_arms(tmp_path, np.log(3.5)),
        **LIFE | {"analyses": ["e", "w"], "above": 2, "about": "the life"},
        context="Its log has an error of {se:.2f}.",
        values={"se": {"analysis": "e", "quantity": "arm", "statistic": "se"}},
    )
    assert found.finding == (
        "The life is 3.50 in the exponential fit and 3.50 in the Weibull fit: "
        "in each case above 2, which bears out the claim. Its log has an error of 0.20."
    )


def test_the_numbers_of_one_fit_share_its_name(tmp_path):
    life, error = (
        LIFE | {"about": "the life"},
        LIFE | {"quantity": "arm", "statistic": "se", "about": "the error"},
    )
    parts = [life | {"below": 9}, error | {"below": 9}, error | {"equals": 1}]
    assert concluded(two_arms(tmp_path, np.log(3.5)), check="all_of", parts=parts).finding == (
        "In the exponential fit, the life is 3.50 and the error is 0.200: in each case below 9, "
        "which bears out the claim. The error is 0.200: the claim needs 1."
    )


def test_a_fit_that_is_not_ok_tests_nothing(tmp_path):
    numbers = two_arms(tmp_path, 1)
    numbers.results.fits["w"].record.status = "unreliable"
    found = concluded(numbers, check="all_of", parts=[LONGER, LONGER | {"analyses": "w"}])
    assert found.outcome == "untested"
    assert found.finding.endswith("We cannot test this on the Weibull fit, which failed its diagnostics.")


@pytest.mark.parametrize(
    ("law", "outcome"), [(stats.weibull_min(2), "stands"), (stats.lognorm(1), "reversed")]
)
def test_a_better_fit(tmp_path, law, outcome):
    fits = {"w": {"model": "weibull"} | BAYES, "l": {"model": "lognormal"} | BAYES}
    times = law.ppf((np.arange(300) + 0.5) / 300)
    numbers = fitted_numbers(tmp_path, {"time": times}, fits, comparisons={"both": ["w", "l"]})
    found = concluded(numbers, check="better_fit", comparison="both", analysis="w")
    assert found.outcome == outcome
    assert ("higher" in found.finding) == (outcome == "stands") and found.finding.endswith("is ours.")


@pytest.mark.parametrize(("n", "outcome"), [(1000, "stands"), (3, "not supported")])
def test_priors_matter_when_the_data_are_few(tmp_path, n, outcome):
    priors = {
        "priors": {"Intercept": "normal(0, 0.5)"},
        "alternative_priors": {"far": {"Intercept": "normal(1, 0.5)"}},
    }
    numbers = fitted_numbers(tmp_path, {"time": lives(n)}, {"e": {"model": "exponential"} | BAYES | priors})
    for check in ("vague_prior", "insensitive"):
        found = concluded(numbers, check=check, analyses="e", quantities="Intercept", about="the log scale")
        assert found.outcome == outcome, found.finding
        assert found.finding.endswith("that threshold is ours.") and "Intercept" not in found.finding


def test_conclusions_open_with_or_without_their_notes(tmp_path):
    path = tmp_path / "conclusions.csv"
    conclusion = Conclusion("c", "p. 1", "untested", "Words.", Note("conclusion-borderline"))
    save_conclusions(path, [conclusion])
    assert load_conclusions(path) == [conclusion]
    (tmp_path / "_conclusions.json").unlink()
    assert load_conclusions(path) == [conclusion._replace(note=verbatim("Words."))]
