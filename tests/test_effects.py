"""Each covariate's effects: against R, under every model, and however the same data or model are written."""

import math

import numpy as np
import pandas as pd
import pytest

from every_model import KEYS, WITHOUT_FORMULA, units
from sobrevida.files import read_csv
from sobrevida.fitting.contrasts_panels import effect_panels
from sobrevida.fitting.contrasts_values import Distribution, roundest
from sobrevida.models.interface import model_of
from sobrevida.quantities import Scale
from sobrevida.results.fit import load_fit, save_fit
from sobrevida.study.dataset import Dataset
from sobrevida.wording.catalogue import say
from support import REFERENCE, analysis, fit_table, table_of

COLON = pd.read_csv(REFERENCE / "r" / "colon.csv")
IN_R = read_csv(REFERENCE / "r" / "effects.csv")


def table_and_keys(folder, frame, keys):
    keys = dict(keys) if "time" in keys else {"time": "time", "event": "status"} | keys
    dataset = {key: keys.pop(key) for key in list(keys) if key in Dataset.model_fields}
    return table_of(folder, dict(frame.items()), **dataset), keys


@pytest.fixture
def fit(tmp_path):
    def fitted(formula, frame=COLON, model="cox", **keys):
        table, keys = table_and_keys(tmp_path, frame, keys)
        found = fit_table(table, model=model, formula=formula, **keys)
        assert found.record.status == "ok", found.record.warnings
        return found

    return fitted


def by_column(found):
    return {one.column: one for one in found.record.covariates}


def numbers(effect):
    return [effect.estimate, effect.lower, effect.upper]


def labels(covariate):
    return [say(effect.label) for effect in covariate.effects]


def assert_alike(first, second):
    assert by_column(first).keys() == by_column(second).keys()
    for column, one in by_column(first).items():
        other = by_column(second)[column]
        assert (labels(one), one.base_counts, one.df) == (labels(other), other.base_counts, other.df)
        assert [effect.counts for effect in one.effects] == [effect.counts for effect in other.effects]
        found = [
            [covariate.p_value, *(own.p_value for own in covariate.modifiers)] for covariate in (one, other)
        ]
        assert found[0] == pytest.approx(found[1], rel=1e-5)
        assert np.array([*map(numbers, one.effects)]) == pytest.approx(
            np.array([*map(numbers, other.effects)]), rel=1e-5
        )


@pytest.mark.parametrize(("model", "formula"), dict.fromkeys((row["model"], row["formula"]) for row in IN_R))
def test_contrasts_and_joint_tests_are_those_of_r(fit, model, formula):
    keys = {"model": "weibull", "intervals": "profile"} if model == "profile" else {"model": model}
    found = {}
    for one in fit(formula, **keys).record.covariates:
        found[one.column, "any effect"] = [one.p_value]
        found |= {(one.column, f"interaction with {own.column}"): [own.p_value] for own in one.modifiers}
        found |= {(one.column, say(effect.label)): numbers(effect) for effect in one.effects}
    for row in (row for row in IN_R if row["formula"] == formula):
        expected = [float(row[key]) for key in ("value", "lower", "upper") if row[key]]
        assert found[row["column"], row["what"]] == pytest.approx(expected, rel=2e-5, abs=0), row


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("rx + age", "0 + C(rx) + center(age)"),
        ("rx + nodes", "C(rx, contr.sum) + I(3 - nodes / 7)"),
        ("rx * age", "C(rx, contr.helmert) * scale(age)"),
        ("rx * age", "0 + rx / age"),
        ("age + I(age^2)", "poly(age, 2)"),
        ("sex * log(age)", "factor(sex) * log10(age / 50)"),
        ("I(age > 60)", "ifelse(age > 60, 5, 2)"),
    ],
)
def test_two_ways_to_write_a_model_have_the_same_effects(fit, first, second):
    assert_alike(fit(first, model="weibull"), fit(second, model="weibull"))


@pytest.mark.parametrize("unit", [1e-9, 1e-3, 1e12])
@pytest.mark.parametrize("formula", ["age", "log(age)", "sex * age", "poly(age, 2)"])
def test_a_covariate_s_unit_changes_only_its_stated_values(fit, formula, unit):
    own, scaled = (by_column(fit(formula, COLON.assign(age=COLON.age * one)))["age"] for one in (1, unit))
    assert own.effects
    for one, other in zip(own.effects, scaled.effects, strict=True):
        assert numbers(other) == pytest.approx(numbers(one), rel=1e-6)
        assert other.factor == one.factor
        assert (other.step or other.end or 0) / unit == pytest.approx(one.step or one.end or 0)


def test_order_and_counts_change_nothing(fit):
    formula, rng = "rx * age + sex + poly(nodes, 2)", np.random.default_rng(1)
    counted = COLON.assign(n=np.where(COLON.age > 65, 4, 1))
    repeated = counted.loc[rng.permutation(counted.index.repeat(counted.n))].drop(columns="n")
    found = fit(formula, counted, count="n")
    assert_alike(found, fit(formula, repeated))
    men = repeated[repeated.sex == 1]
    assert dict(by_column(found)["sex"].effects[0].counts) == {"units": len(men), "events": men.status.sum()}


def test_a_subject_counts_once_however_its_follow_up_is_split(fit):
    whole = COLON.assign(who=range(len(COLON)), start=0.0)
    old = whole[whole.age > 60]
    pieces = [old.assign(time=old.time / 2, status=0), old.assign(start=old.time / 2), whole[whole.age <= 60]]
    formula = "rx + sex * poly(age, 2)"
    assert_alike(fit(formula, whole), fit(formula, pd.concat(pieces), entry="start", id="who"))


@pytest.mark.parametrize(
    ("formula", "base", "others"),
    [
        ("C(rx, contr.treatment('Obs'))", "Obs", ["Lev", "Lev+5FU"]),
        ("relevel(rx, ref='Obs')", "Obs", ["Lev", "Lev+5FU"]),
        ("sex", "0", ["1"]),
        ("I(age >= 60)", "under 60", ["at least 60"]),
        ("I(age <= 60.5)", "over 60.5", ["up to 60.5"]),
        ("I(age > 50) + I(age > 70)", "up to 50", ["over 50 and up to 70", "over 70"]),
        ("I(differ == 2)", "1 or 3", ["2"]),
        ("I(rx %in% c('Lev', 'Obs'))", "Lev+5FU", ["Lev or Obs"]),
        ("cut(age, c(0, 60, 99))", "(0,60]", ["(60,99]"]),
        ("I(age > 60 & sex == 1)", "no", ["yes"]),
    ],
)
def test_a_factor_names_its_base_and_its_levels(fit, formula, base, others):
    found = fit(formula)
    (covariate,) = found.record.covariates
    assert (say(covariate.base_label), labels(covariate)) == (base, others)
    counts = [covariate.base_counts, *(effect.counts for effect in covariate.effects)]
    assert np.sum([(one.units, one.events) for one in counts], axis=0).tolist() == [888, COLON.status.sum()]
    first_slope = next(iter(found.summary.values()))["estimate"]
    assert covariate.effects[0].estimate == pytest.approx(math.exp(first_slope))


@pytest.mark.parametrize("bound", ["both", "lower", "upper"])
@pytest.mark.parametrize("intervals", ["wald", "profile"])
def test_a_plain_effect_has_the_summary_s_limits(fit, intervals, bound):
    keys = {"model": "weibull", "intervals": intervals, "interval_level": 0.9, "bound": bound}
    found = fit("nodes + sex", COLON[:60], **keys)
    (effect,) = by_column(found)["nodes"].effects
    row = found.summary["nodes"]
    expected = [math.exp(effect.step * row[key]) for key in ("estimate", "lower", "upper")]
    assert numbers(effect) == pytest.approx([None if math.isnan(one) else one for one in expected])
    (flipped,) = by_column(fit("I(-nodes) + sex", COLON[:60], **keys))["nodes"].effects
    assert numbers(flipped) == pytest.approx(numbers(effect))


def test_a_profile_interval_reaches_one_at_its_own_p_value(fit):
    keys = {"frame": COLON[:40], "model": "weibull", "intervals": "profile"}
    covariate = by_column(fit("sex + nodes", **keys))["nodes"]
    assert covariate.test == "likelihood_ratio"
    (effect,) = by_column(fit("sex + nodes", interval_level=1 - covariate.p_value, **keys))["nodes"].effects
    assert effect.upper == pytest.approx(1, abs=1e-6)


@pytest.mark.parametrize("model", [model for model in KEYS if model not in WITHOUT_FORMULA])
def test_every_regression_has_its_effects(fit, tmp_path, model):
    found = fit("x + site", units(), model, **KEYS[model])
    parts = {"competing_risks": ["crack", "wear"], "bivariate_weibull": ["1", "2"]}.get(model, [None])
    covariates = found.record.covariates
    assert [(one.part, one.column) for one in covariates] == [(p, c) for p in parts for c in ("x", "site")]
    for one in covariates:
        (effect,) = one.effects
        name = ("x" if effect.step else "site[T.south]") + (f"[{one.part}]" if one.part else "")
        row = found.summary[name]
        logs = [row.get("median", row.get("estimate")), row["lower"], row["upper"]]
        assert numbers(effect) == pytest.approx(np.exp(np.array(logs) * (effect.step or 1)))
        assert (one.p_value is None) == one.is_posterior == ("median" in row)
    save_fit(tmp_path, found)
    assert load_fit(tmp_path).record.covariates == covariates


def test_a_cause_counts_its_own_failures(fit):
    frame, keys = units(), KEYS["competing_risks"] | {"intervals": "profile"}
    found = fit("site * x", frame, "competing_risks", **keys)
    alone = fit(
        "site * x",
        frame.assign(e=1 * (frame.cause == "wear")),
        "weibull",
        **KEYS["weibull"] | {"intervals": "profile"},
    )
    found.record.covariates = [one for one in found.record.covariates if one.part == "wear"]
    assert_alike(found, alone)


def test_the_bugs_form_has_time_ratios(fit):
    keys = KEYS["weibull"] | {"frame": units(), "model": "weibull"}
    sampled = fit("x + site", form="bugs", method="bayes", sampler={"warmup": 300, "draws": 500}, **keys)
    for one, other in zip(sampled.record.covariates, fit("x + site", **keys).record.covariates, strict=True):
        assert one.acts_on is Scale.LOG_TIME
        assert numbers(one.effects[0]) == pytest.approx(numbers(other.effects[0]), rel=0.05)


@pytest.mark.parametrize("intervals", ["wald", "profile"])
def test_a_tobit_has_differences_and_its_excess_has_odds(fit, intervals):
    rng = np.random.default_rng(2)
    x = rng.normal(size=1500)
    y = np.where(rng.random(1500) < 1 / (1 + np.exp(1 + x)), 0, 10 + 3 * x + rng.normal(size=1500)).clip(0)
    keys = {"time": "y", "family": "normal", "limit": 0, "excess_zeros": True, "intervals": intervals}
    response, excess = fit("x", pd.DataFrame({"x": x, "y": y}), "tobit", **keys).record.covariates
    assert (response.acts_on, excess.acts_on) == (Scale.RESPONSE, Scale.LOG_ODDS)
    assert numbers(response.effects[0]) == pytest.approx([3, 3, 3], abs=0.15)
    assert excess.effects[0].lower < math.exp(-1) < excess.effects[0].upper < 0.5


def test_no_comparison_is_made_where_the_data_have_no_units(fit):
    apart = COLON[(COLON.sex == 1) & (COLON.age > 55) | (COLON.sex == 0) & (COLON.age < 64)]
    found = by_column(fit("sex * poly(age, 2)", apart))
    assert [effect.given for effect in found["sex"].effects] == [{"age": 60}]
    assert "2 comparisons are left out" in say(found["sex"].remarks[0])
    assert len(found["age"].effects) == 4
    for effect in found["age"].effects:
        ages = apart.age[apart.sex == int(effect.given["sex"])]
        assert ages.min() <= min(effect.start, effect.end) and max(effect.start, effect.end) <= ages.max()


def test_levels_that_barely_overlap_are_compared_where_they_do(fit):
    apart = COLON[(COLON.sex == 1) & (COLON.age > 72) | (COLON.sex == 0) & (COLON.age < 78)]
    (effect,) = by_column(fit("sex * age", apart))["sex"].effects
    assert effect.given == {"age": 75}


def test_a_wide_interaction_is_bounded_and_says_so(fit):
    frame = COLON.assign(centre=np.resize([f"c{one}" for one in range(31)], len(COLON)))
    age = by_column(fit("centre * age", frame))["age"]
    assert (len(age.effects), age.df) == (24, 31)
    assert "leaves out 7 " in say(age.remarks[0])


def test_levels_that_the_formula_takes_for_one_are_not_compared(fit):
    (covariate,) = fit(
        "ifelse(centre == 'c', 1, ifelse(centre == 'd', 3, 0))",
        COLON.assign(centre=np.resize(list("abcd"), 888)),
    ).record.covariates
    assert (labels(covariate), covariate.df) == (["c", "d"], 1)
    assert covariate.effects[1].estimate == pytest.approx(covariate.effects[0].estimate ** 3)
    assert "allows no difference" in say(covariate.remarks[0])


def test_a_hinge_is_told_where_it_bends(fit):
    found = fit("pmax(age - 75, 0)")
    (effect,) = found.record.covariates[0].effects
    slope = next(iter(found.summary.values()))["estimate"]
    assert effect.end > 75 and effect.estimate == pytest.approx(math.exp(slope * (effect.end - 75)))


def test_a_term_that_depends_on_other_rows_spoils_only_its_own_effect(fit):
    found = by_column(fit("nodes.rank() + rx * sex"))
    assert found["nodes"].effects == [] and found["nodes"].p_value < 0.001
    assert "depends on other rows" in say(found["nodes"].remarks[0])
    ranked = by_column(fit("place + rx * sex", COLON.assign(place=COLON.nodes.rank())))
    assert [*map(numbers, found["rx"].effects)] == [
        pytest.approx(numbers(one)) for one in ranked["rx"].effects
    ]


def test_a_rare_level_of_a_large_sample_is_in_the_tests(fit):
    rng, size = np.random.default_rng(3), 30_000
    site = np.where(np.arange(size) % 900 == 1, "rare", "usual")
    frame = pd.DataFrame({"time": rng.exponential(size=size), "status": 1, "x": rng.normal(size=size)})
    found = by_column(fit("site * poly(x, 3)", frame.assign(site=site), "exponential"))
    assert (found["site"].df, found["x"].df, len(found["x"].effects)) == (4, 6, 4)


def test_stated_values_are_round_and_inside_the_data():
    assert [roundest(57.2, 63.9, 61), roundest(-0.3, 0.2, 0.1), roundest(1.21, 1.38, 1.3)] == [60, 0, 1.3]
    rng = np.random.default_rng(4)
    for _ in range(200):
        shape = rng.choice([rng.normal, rng.lognormal, rng.standard_cauchy, rng.poisson])
        values = (shape(size=rng.integers(20, 200)) + rng.choice([0, 300])) * 10.0 ** rng.integers(-30, 30)
        own = Distribution.of(values, np.ones(len(values)))
        typical = own.typical()
        assert values.min() <= typical[0] < typical[-1] <= values.max()
        assert own.step() <= np.ptp(values) * (1 + 1e-9) and f"{own.step():e}"[:4] in ("1.00", "2.00", "5.00")


@pytest.mark.parametrize("keys", [{}, {"bound": "lower"}, {"method": "bayes"}])
def test_curves_pass_through_the_stated_contrasts(tmp_path, keys):
    table, _ = table_and_keys(tmp_path, COLON[:200], {})
    keys = keys | {"model": "weibull", "formula": "sex * age + poly(nodes, 2) + rx"}
    found, spec = fit_table(table, sampler={"warmup": 300, "draws": 400}, **keys), analysis(**keys)
    of_sex, of_age, of_nodes = effect_panels(spec, model_of(spec).prepare(spec, table), found)
    assert [one.column for one in found.record.covariates if one.has_curves] == ["sex", "age", "nodes"]
    assert [one.label for one in of_age.series if one.style == "line"] == [
        "0",
        "1",
    ] and of_age.legend_title == "sex"
    assert of_nodes.y_label == "Time ratio against 2" and of_nodes.log_y and of_nodes.series[-1].y == [1, 1]
    for panel, column in ((of_sex, "sex"), (of_nodes, "nodes")):
        line, band, _ = panel.series
        for effect in by_column(found)[column].effects:
            at = effect.end or effect.given["age"]
            drawn = [np.interp(at, line.x, heights) for heights in (line.y, band.y, band.upper)]
            assert drawn == pytest.approx([one or effect.estimate for one in numbers(effect)], rel=5e-3)
