"""What a fit says is true of its numbers, whatever they are, and in the reader's words."""

import math
import re

import numpy as np
import pandas as pd
import pytest

import sobrevida
from every_model import KEYS, SAMPLED, WITHOUT_FORMULA, units
from sobrevida.files import read_json, write_json
from sobrevida.maths.confidence import Confidence
from sobrevida.models.shared.estimate_notes import Interval
from sobrevida.models.shared.findings import Judgement, verdict
from sobrevida.results.fit import load_record, save_fit
from sobrevida.results.vocabulary import fit_vocabulary
from sobrevida.wording.audience import speaking
from sobrevida.wording.catalogue import say
from sobrevida.wording.vocabulary import Vocabulary

ENGINEER, CLINICIAN = Vocabulary(time_unit="hours"), Vocabulary(kind="survival", time_unit="years")
NAN = math.nan


def fit(data, model="weibull", **keys):
    return sobrevida.fit(pd.DataFrame(data), model=model, **{"time": "t", "event": "e"} | keys)


def said(result, words=ENGINEER):
    return [say(note, words) for note in result._fit.record.findings]


def lives(seed, n=200, shape=1.5, end=np.inf):
    life = 1000 * np.random.default_rng(seed).weibull(shape, n)
    return {"t": np.minimum(life, end), "e": life < end}


def numbers_in(text):
    found = re.findall(r"−?\d[\d,]*\.?\d*", text.replace("95% CI", ""))
    return [float(one.replace(",", "").replace("−", "-")) for one in found]


@pytest.mark.parametrize(
    ("note", "words"),
    [
        (Interval(0.99967, 0.9686, 0.9999966).as_share(), "0.99967 (95% CI 0.9686 to 0.9999966)"),
        (Interval(1.0, 0.9686, 1.0).as_share(), "over 0.9999999999 (95% CI 0.969 to over 0.9999999999)"),
        (Interval(0.0, 0.0, 1e-40).as_share(), "under 10⁻¹⁰"),
        (Interval(1.0, NAN, NAN).as_share(counted=True), "1"),
        (Interval(1.2, 1.0004, 1.5).note([1]), "1.2000 (95% CI 1.0004 to 1.5000)"),
        (Interval(8.6e13, 755349.2, math.inf).as_time(), "8.60 × 10¹³ hours (95% CI 755,349 to ∞)"),
        (Interval(2.1, 1.6, NAN, Confidence(0.9, "lower")).note(), "2.10 (one-sided 90% lower bound 1.60)"),
        (Interval(2.1, 1.6, 2.8, Confidence(0.8), True).note(), "2.10 (80% credible interval 1.60 to 2.80)"),
    ],
)
def test_an_estimate_and_its_limits(note, words):
    assert say(note, ENGINEER) == words


def test_shares_and_ratios_read_in_their_true_order():
    rng = np.random.default_rng(0)
    for _ in range(300):
        hazards = np.exp(rng.uniform(-14, 1) + 10 ** rng.uniform(-3, 0) * np.array([0, 1, -1]))
        centre, lower, upper = numbers_in(say(Interval(*np.exp(-hazards)).as_share(), ENGINEER))
        assert 0 < lower < centre < upper < 1
        ratios = np.sort(1 + 10 ** rng.uniform(-7, -1) * rng.normal(size=3))
        centre, lower, upper = numbers_in(say(Interval(*ratios[[1, 0, 2]]).note([1])))
        assert lower < centre < upper
        assert np.sign(np.array([lower, centre, upper]) - 1).tolist() == np.sign(ratios - 1).tolist()


@pytest.mark.parametrize(
    ("numbers", "p_value", "expected"),
    [
        ((1.5, 1.1, 2.0), 0.01, "above"),
        ((1.5, 1.01, 2.0), 0.06, "maybe_above"),
        ((0.7, 0.5, 1.01), 0.04, "maybe_below"),
        ((1.2, 0.8, 2.0), 0.4, "across"),
        ((1.2, 1.05, 1.4), 0.4, "across"),
        ((0.5, 0.4, NAN), 0.001, "below"),
        ((0.5, 0.4, NAN), None, "across"),
        ((1.5, 1.1, NAN), None, "above"),
        ((1.1, 1.1, NAN, Confidence(0.5, "lower")), None, "unjudged"),
        ((1.1, 1.1, NAN, Confidence(0.5, "lower")), 0.6, "across"),
        ((1.5, 1.1, NAN, Confidence(0.9, "lower")), None, "above"),
    ],
)
def test_a_verdict_needs_the_limits_and_the_test_to_agree(numbers, p_value, expected):
    test = p_value and Judgement.by_likelihood_ratio(p_value)
    assert verdict(Interval(*numbers), 1, test) == expected


def test_the_shape_never_contradicts_its_test():
    seen = set()
    for seed in range(60):
        result = fit(lives(seed, 12))
        words, p_value = said(result)[0], result.record["tests"]["exponential"]["p_value"]
        agreeing = sum([result.summary.loc["shape", "lower"] > 1, p_value < 0.05])
        assert ["do not show", "borderline", "wear-out"][agreeing] in words and "gives p " in words
        seen.add(agreeing)
    assert seen == {0, 1, 2}


def test_engineers_and_clinicians_read_their_own_words():
    result = fit(lives(1), quantiles=[0.1, 0.5], at=[500])
    b10, surviving = result.summary.loc[["quantile[0.1]", "reliability[500]"], "estimate"]
    for_parts, for_patients = " ".join(said(result)), " ".join(said(result, CLINICIAN))
    assert f"The B10 life is {b10:.0f} hours (95% CI" in for_parts
    assert f"reliability at 500 hours is {surviving:.3f} (" in for_parts
    assert f"survival at 500 years is {100 * surviving:.1f}% (" in for_patients
    assert "median survival is" in for_patients and "the hazard rises over time" in for_patients
    assert not re.search("wear|life|reliab|fail", for_patients)
    with speaking("pt"):
        assert f"confiabilidade em 500 horas é de 0,{1000 * surviving:.0f} (IC de 95%: " in said(result)[1]


@pytest.mark.parametrize("name", ["shape", "reliability", "quantile", "scale"])
def test_a_factor_may_have_the_name_of_a_quantity(name):
    keys = {"at": [500], "quantiles": [0.1]}
    data = pd.DataFrame(lives(2, shape=3)).assign(plain=np.resize(["round", "square"], 200))
    ours = fit(data.rename(columns={"plain": name}), formula=name, **keys)
    assert said(ours) == [one.replace("plain", name) for one in said(fit(data, formula="plain", **keys))]


def test_a_case_of_the_users_may_be_called_average():
    data = units()
    assert "At the mean of each term, the median" in " ".join(said(fit(data, formula="x", at=[5])))
    named = fit(data, formula="x", cases={"average": {"x": 3}})
    assert "For the case “average”, the median" in " ".join(named.findings)


def test_curves_give_the_test_and_then_each_group():
    """Of 40 units that fail at 1, 2, ..., 40, half have gone by 20; in the other group, 10 fail."""
    time = np.tile(np.arange(1.0, 41), 2)
    data = {"t": np.append(time[:40], np.minimum(time[:40], 11) + 14), "arm": np.repeat(["a", "b"], 40)}
    data["e"] = (data["arm"] == "a") | (time <= 10)
    test, first, second = said(fit(data, "kaplan_meier", group="arm", at=[28]), CLINICIAN)
    assert re.fullmatch(r"Survival differs by arm \(log-rank test, p [<=] 0\.0\d+\)\..*", test)
    assert first.startswith("For arm “a”, median survival is 20.5 years (95% CI ")
    assert "survival at 28 years is 30.0% (" in first
    assert second == (
        "For arm “b”, median survival is not reached by 25.0 years; "
        "survival at 28 years is not known, since follow-up ends earlier."
    )


def test_curves_that_cannot_be_told_apart_are_not_called_the_same():
    data = lives(3) | {"lot": np.resize(["a", "b"], 200)}
    assert "does not show that they are the same" in said(fit(data, "kaplan_meier", group="lot"))[0]


def test_what_is_left_to_the_table_is_named():
    data = lives(4, 600) | {"lot": np.resize(list("abcdefghijklmno"), 600)}
    result = fit(data, "kaplan_meier", group="lot")
    assert sum(one.startswith("For lot") for one in result.findings) == 12
    left = result._fit.record.findings[-1].values["names"]
    assert left == [f"quantile[0.5, {lot}]" for lot in "mno"]


def test_the_strongest_effect_is_first_and_the_unclear_are_last():
    rng = np.random.default_rng(5)
    data = pd.DataFrame(rng.normal(size=(400, 9)), columns=[f"x{place}" for place in range(9)])
    data = data.assign(t=np.exp(data.x8 + 0.2 * data.x7) * rng.weibull(2, 400), e=1)
    findings = said(fit(data, formula=" + ".join(data.columns[:9])))
    assert "x8" in findings[0] and "x7" in findings[1] and "no clear association" in findings[-1]
    assert all(name in " ".join(findings) for name in data.columns[:9])


@pytest.mark.parametrize(
    ("share", "bound", "is_clear"),
    [(0.8, "both", True), (0.8, "lower", True), (0.8, "upper", False), (0.5, "both", False)],
)
def test_the_likeliest_cause_is_named_only_if_the_limits_show_it(share, bound, is_clear):
    data = lives(6) | {"mode": np.where(np.arange(200) < 200 * share, "wear", "crack")}
    result = sobrevida.fit(pd.DataFrame(data), time="t", cause="mode", model="competing_risks", bound=bound)
    assert said(result)[0].startswith("The cause most likely to strike first is “wear”") == is_clear
    assert "for “crack”" in said(result)[0]


def test_a_posterior_shape_is_set_beside_its_criterion():
    result = fit(lives(7, 30, shape=3), priors="reference", **SAMPLED)
    assert re.search(r"credible interval.*criterion is .*strong evidence: the hazard rises", said(result)[0])


@pytest.mark.parametrize("model", [model for model, keys in KEYS.items() if "method" not in keys])
def test_every_model_speaks_to_every_reader(model):
    keys = {} if model in (*WITHOUT_FORMULA, "lomax", "kumaraswamy_exponential") else {"formula": "x + site"}
    if model == "accelerated_life":
        keys = {"use_stress": 40, "at": [5]}
    result = sobrevida.fit(units(), model=model, bound="lower", interval_level=0.9, **KEYS[model] | keys)
    assert "one-sided 90% lower bound" in " ".join(said(result))
    for language in ("en", "pt"):
        for words in (ENGINEER, CLINICIAN):
            with speaking(language):
                text = " ".join([*said(result, words), say(result._fit.record.text("description"), words)])
            assert not re.search(r"[\[\]_]|\b(nan|inf|sigma|tau|Intercept)\b|95%", text), text


def test_a_fit_with_no_estimate_names_its_terms_in_words(tmp_path):
    site = np.resize(["north", "south"], 40)
    with pytest.warns(UserWarning, match="no finite maximum"):
        save_fit(tmp_path, fit(lives(9, 40) | {"site": site, "e": site == "north"}, formula="site")._fit)
    record = load_record(tmp_path)
    assert "'site: south against north'" in say(record.reason, fit_vocabulary(ENGINEER, record, {}))


def test_findings_that_were_stored_in_earlier_words_are_made_anew(tmp_path):
    result = fit(lives(8), "kaplan_meier")
    save_fit(tmp_path, result._fit)
    stored = read_json(tmp_path / "fit.json")
    del stored["covariates"]
    stored["findings"] = [{"code": "finding-median", "values": {}}]
    stored["notes"] = [{"code": "curves-not-reached", "values": {"names": []}}]
    write_json(tmp_path / "fit.json", stored)
    record = load_record(tmp_path)
    assert (record.findings, record.warnings) == (result._fit.record.findings, [])
