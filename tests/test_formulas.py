"""Formulas give R's numbers, whatever their columns are called, or say in words why they cannot."""

import json
import os
import re
import subprocess
import sys
import unicodedata
from functools import cache
from itertools import groupby

import numpy as np
import pandas as pd
import pytest

import sobrevida
from sobrevida.data.design import build_sample
from sobrevida.data.frames import frame_cells
from sobrevida.data.lifetimes import lifetimes_of, read_lifetimes
from sobrevida.errors import InputError
from sobrevida.models.interface import model_of
from sobrevida.study.dataset import Dataset
from sobrevida.study.loading import load_study
from support import REFERENCE, ROOT, analysis, fit_table, read_csv, run, write_study

CASES = REFERENCE / "cases"
DATA = {name: pd.read_csv(REFERENCE / "r" / f"{name}.csv") for name in ("lung", "veteran")}
LUNG = DATA["lung"].assign(
    status=lambda frame: frame.status - 1, site=np.resize(["north", "south", "east"], 228)
)
DATA["lung"] = LUNG
R_ANSWERS = {
    key: {row["quantity"]: [float(value) for value in row["values"].split()] for row in rows}
    for key, rows in groupby(
        read_csv(REFERENCE / "r" / "formulas.csv"), lambda row: (row["data"], row["formula"])
    )
}


def fit(formula, data=LUNG, model="cox", **keys):
    return sobrevida.fit(data, time="time", event="status", model=model, formula=formula, **keys)


def table_from(data, **keys):
    return lifetimes_of(Dataset(path="frame", **keys), "frame", frame_cells(data, "frame", [], "."))


def sample_of(formula, data=LUNG, cases=None, **keys):
    return build_sample(table_from(data, time="time", event="status", **keys), formula, cases)


def formula_notes(sample):
    return [note for note in sample.warnings if note.code.startswith("formula-")]


def refusal(formula, data=LUNG):
    with pytest.raises(InputError) as caught:
        sample_of(formula, data)
    return str(caught.value)


def fit_case(folder, name):
    file = load_study(CASES / folder / "study.yaml")
    spec = file.study.analyses[name]
    dataset = file.study.datasets[spec.dataset]
    found = fit_table(
        read_lifetimes(dataset, file.beside(dataset.path)), **spec.model_dump(exclude_unset=True)
    )
    assert found.record.status == "ok"
    return found


# The cases, with R's values


@pytest.mark.parametrize(
    ("folder", "name", "expected"),
    [
        ("case-mean-in-formula", "by_hand", {"scale[young]": 472.21, "scale[old]": 111.04}),
        ("case-mean-in-formula", "control", {"scale[young]": 472.21, "scale[old]": 111.04}),
        ("case-mean-in-formula", "split", {"scale[young]": 277.78, "scale[old]": 133.97}),
        ("case-mean-in-formula", "split_counted", {"I(age > np.median(age))": 1.6773}),
        ("backtick-names-share-state", "quoted", {"scale(`CD4+`)": 0.5560, "scale(`CD4-`)": -0.6428}),
        ("backtick-substring-crash", "ratio", {"I(`age` / `stage`)": -0.0059478}),
        ("keyword-column-in-function", "cox", {"C(`class`)[T.2]": 0.74283, "C(`class`)[T.3]": 1.15130}),
        ("square-silently-lost", "xor", {"I(age^2)": 0.00030886}),
        ("square-silently-lost", "control", {"I(age ** 2)": 0.00030886}),
        (
            "declared-factor-ignored",
            "cox",
            {"arm[T.active]": 0.43033, "site[T.2]": 0.82159, "site[T.3]": 1.11125},
        ),
    ],
)
def test_a_case_has_its_right_value(folder, name, expected):
    summary = fit_case(folder, name).summary
    assert {key: summary[key]["estimate"] for key in expected} == pytest.approx(expected, rel=1e-4)


def test_a_square_outside_i_is_refused_with_its_spelling():
    with pytest.raises(InputError, match=re.escape("write I(age^2)")):
        fit_case("square-silently-lost", "caret")


def test_a_cubic_regression_spline_fits():
    """R's value is for ns(), with knots at the tertiles of the different ages."""
    assert fit_case("impossible-advice", "spline").record.loglik == pytest.approx(-59.18188921, abs=1e-6)


def test_clusters_with_long_serial_numbers_stay_apart():
    long, short = (fit_case("labels-merged-as-numbers", name).summary for name in ("frailty", "control"))
    assert long["frailty_variance"]["estimate"] == pytest.approx(0.287, abs=5e-4)
    assert long["x"] == pytest.approx(short["x"])


def test_clusters_that_are_the_same_number_stay_apart():
    data = LUNG.assign(version=np.resize(["1.1", "1.10", "1.2"], 228))
    spec = analysis(model="shared_frailty", cluster="version", formula="age")
    sample = model_of(spec).prepare(spec, table_from(data, time="time", event="status"))
    assert sample.groupings["cluster"].levels == ["1.1", "1.10", "1.2"]


# R's spellings


@pytest.mark.filterwarnings("ignore:.*(outside|beyond)")
@pytest.mark.parametrize(("data", "formula"), R_ANSWERS)
def test_r_gives_the_same(data, formula):
    expected, frame = R_ANSWERS[data, formula], DATA[data]
    slopes = fit(formula, frame).summary.iloc[: len(expected["estimate"])]
    assert slopes.estimate.tolist() == pytest.approx(expected["estimate"], rel=1e-6)
    assert slopes.se.tolist() == pytest.approx(expected["se"], rel=1e-6)
    weibull = fit(formula, frame, "weibull")
    one_by_one = [weibull.predict(frame.iloc[[row]])["median"].item() for row in (1, 5, 8)]
    assert one_by_one == pytest.approx(expected["median"], rel=1e-5)
    if "beyond" in expected:
        beyond = pd.DataFrame({"age": [20, 95], "sex": 1, "wt.loss": 0})
        assert weibull.predict(beyond)["median"].tolist() == pytest.approx(expected["beyond"], rel=1e-5)


def test_c_takes_a_dotted_name():
    summary = fit("C(ph.ecog)").summary
    found = [summary.estimate[f"C(ph.ecog)[T.{level}]"] for level in (1, 2, 3)]
    assert found == pytest.approx(R_ANSWERS["lung", "factor(ph.ecog)"]["estimate"])


@pytest.mark.parametrize(
    "formula", ["ns(age, df=5) + wt.loss", "bs(age, df=5)", "I(age > median(age)) + wt.loss"]
)
def test_a_count_is_a_repeated_row(formula):
    counted = LUNG.assign(n=np.where(LUNG.age > 70, 4, 1))
    repeated = counted.loc[counted.index.repeat(counted.n)]
    expected = fit(formula, repeated).summary.estimate
    assert fit(formula, counted, count="n").summary.estimate.tolist() == pytest.approx(expected.tolist())


def test_a_dropped_row_adds_no_level_and_no_fault():
    gaps = LUNG["wt.loss"].isna()
    alone, outside = (LUNG.assign(age=LUNG.age.mask(gaps, age)) for age in (95, 200))
    for data in (alone, outside):
        assert sample_of("cut(age, c(0, 60, 90, 100)) + wt.loss", data).design.shape == (214, 3)


def test_true_and_false_count_as_one_and_zero():
    data = LUNG.assign(old=LUNG.age > 60, male=LUNG.sex == 1)
    design = sample_of("I(old + male) + I(old * age)", data).design
    assert design[:, 1:].T.tolist() == [(data.old * 1 + data.male).tolist(), (data.old * data.age).tolist()]


@pytest.mark.parametrize(
    ("formula", "old", "new", "loglik_in_r"),
    [
        ("bs(age, df=6) + wt.loss", "df=6", "knots=c(56, 63, 69)", -675.1089423),
        ("I(age > 60):sex", "I(", "factor(", -744.2613708),
        ("age %in% factor(sex)", "%in%", ":", -742.7271462),
    ],
)
def test_a_model_that_is_not_rs_says_how_to_get_rs(formula, old, new, loglik_in_r):
    ours, advised = fit(formula), formula.replace(old, new)
    assert ours.record["loglik"] != pytest.approx(loglik_in_r, abs=1e-4)
    assert [warning for warning in ours.warnings if "For R's" in warning and new in warning]
    assert fit(advised).record["loglik"] == pytest.approx(loglik_in_r, abs=1e-6)
    assert formula_notes(sample_of(advised)) == []


@pytest.mark.parametrize(
    "formula",
    [
        "bs(age) + wt.loss",
        "I(age > 60) * sex",
        "site + age %in% site",
        "age * sex - age:sex",
        "age:sex * sex:wt.loss",
    ],
)
def test_a_formula_that_means_the_same_in_r_has_no_warning(formula):
    assert formula_notes(sample_of(formula)) == []


# Names

TEMPLATES = [
    "scale(@) + scale(other)",
    "I(@^2) + log(@):other",
    "C(@ > 60) + I(other / @)",
    "I(@ - @.mean()) + ns(other, df=2)",
    "I(other > 0 and @ > 60) + poly(@, 2, raw=T)",
]
BARE_NAMES = [
    *("class", "lambda", "in", "if", "None", "log", "C", "I", "np", "scale", "df", "t", "pi", "strata"),
    *("othe", "other2", "other.mean", "np.log", "x.1", "_column_0_", "ação", "年齢", "µ"),
    unicodedata.normalize("NFD", "média"),
]
QUOTED_NAMES = ["other+", "other-", "a b", "2020", "1", "a:b", "a~b", "a'b", "f(x)", r"a\`b", "."]


@cache
def designs_with_a_case(written):
    name = written.strip("`").replace(r"\`", "`")
    data = LUNG[["time", "status", "age", "wt.loss"]].rename(columns={"age": name, "wt.loss": "other"})
    cases = {"case": {name: "50", "other": "3"}}
    samples = (sample_of(template.replace("@", written), data, cases) for template in TEMPLATES)
    return np.hstack([np.vstack([sample.design, sample.cases["case"]]) for sample in samples])


@pytest.mark.parametrize("written", [*BARE_NAMES, *(f"`{name}`" for name in QUOTED_NAMES)])
def test_a_columns_name_changes_nothing(written):
    assert np.array_equal(designs_with_a_case(written), designs_with_a_case("age"))


@pytest.mark.parametrize(
    "label", ["age", "`age`", "time", "wt.loss", "a^2", "a ~ b", "strata(x)", "1) + (2", "!x & y"]
)
def test_a_text_is_left_as_it_is(label):
    sample = sample_of(f"I(site == '{label}')", LUNG.replace({"north": label}))
    assert sample.design[:, 1].tolist() == (LUNG.site == "north").tolist()
    assert sample.warnings == []


HASHED = """
import json, pandas as pd, sobrevida
data = pd.read_csv("data.csv").assign(site=lambda frame: frame.index % 3, arm=lambda frame: frame.index % 2)
formula = "scale(`CD4+`) + scale(`CD4-`) + factor(site) * C(arm) + ns(pos, 2):I(neg > median(neg)) - t"
found = sobrevida.fit(data, time="t", event="e", model="weibull", formula=formula)
print(json.dumps([found.status, found.warnings, found.summary.to_csv(), found.predict(data).to_csv()]))
"""


def test_no_result_depends_on_the_hash_seed():
    printed = {
        subprocess.run(
            [sys.executable, "-c", HASHED],
            cwd=CASES / "backtick-names-share-state",
            env=os.environ | {"PYTHONHASHSEED": seed},
            capture_output=True,
            check=True,
        ).stdout
        for seed in ("0", "1", "2")
    }
    assert [json.loads(one)[0] for one in printed] == ["ok"]


# The first release's names and numbers


@pytest.mark.parametrize(
    ("formula", "expected"),
    json.loads((REFERENCE / "first_formulas.json").read_text()).items(),
)
def test_the_first_release_gave_the_same(formula, expected):
    found = fit(formula, model="weibull").summary.estimate
    assert list(found.index) == list(expected)
    assert found.to_dict() == pytest.approx(expected, rel=1e-6)


# Declared levels


@pytest.mark.parametrize("formula", ["code", "C(code)", "factor(code)"])
@pytest.mark.parametrize(
    ("values", "keys", "levels"),
    [
        (pd.Categorical(["b", "a", "c"] * 76, ["c", "unused", "a", "b"]), {}, ["c", "a", "b"]),
        (pd.Categorical([10, 2, 1] * 76, [2, 10, 1]), {}, ["2", "10", "1"]),
        ([10, 2, 1] * 76, {"level_order": {"code": ["2", "10", "1"]}}, ["2", "10", "1"]),
        ([10, 2, 1] * 76, {"types": {"code": "label"}}, ["1", "2", "10"]),
        (["1.1", "1.10", "1.2"] * 76, {"types": {"code": "label"}}, ["1.1", "1.10", "1.2"]),
    ],
)
def test_declared_levels_are_kept_in_their_order(formula, values, keys, levels):
    data = LUNG.assign(code=values)
    sample = sample_of(formula, data, {"last": {"code": levels[2]}}, **keys)
    assert sample.terms[1:] == [f"{formula}[T.{level}]" for level in levels[1:]]
    assert sample.design[:, 2].tolist() == (data.code.astype(str) == levels[2]).tolist()
    assert sample.cases["last"].tolist() == [1, 0, 1]


@pytest.mark.parametrize("formula", ["factor(ph.ecog)", "bs(ph.ecog)", "cut(ph.ecog, c(-1, 1, 3))"])
def test_a_new_row_that_a_term_has_no_value_for_is_refused(formula):
    with pytest.raises(InputError, match=re.escape("row 2: the formula cannot take ph.ecog = 4")):
        fit(formula, model="weibull").predict(pd.DataFrame({"ph.ecog": [1, 4]}))


# Refusals, and their advice

AWKWARD = LUNG.assign(**{"dose mg": LUNG.index % 7, "age-group": LUNG.index % 4})


@pytest.mark.parametrize(
    ("formula", "advice", "followed"),
    [
        ("age + age^2", "write I(age^2)", "age + I(age^2)"),
        ("age + age**3", "write I(age^3)", "age + I(age^3)"),
        ("sex * age * age", "write I(age^2)", "sex * I(age^2)"),
        ("sex + sex:age:age", "write I(age^2)", "sex + sex:I(age^2)"),
        ("(age - 60)^2", "write I((age - 60)^2)", "I((age - 60)^2)"),
        ("age + age²", "Write I(age^2)", "age + I(age^2)"),
        ("age / 10", "I(age / 10)", "I(age / 10)"),
        ("age > 50", "I(age > 50)", "I(age > 50)"),
        ("I(sex = 1)", "write ==", "I(sex == 1)"),
        ("age, sex", "Put a +", "age + sex"),
        ("'age'", "`age`", "`age`"),
        ("log(dose mg + 1)", "Write `dose mg`", "log(`dose mg` + 1)"),
        ("sex + age-group", "Write `age-group`", "sex + `age-group`"),
        ("center(Q('dose mg'))", "backticks", "center(`dose mg`)"),
        ("Surv(time, status) ~ age", "no '~'", "age"),
        ("ln(age)", "'log'", "log(age)"),
        ("tanh(age / 50)", "'np.tanh'", "np.tanh(age / 50)"),
        ("rank(age)", "make it a column", "age"),
        ("age + strata(site, sex)", "factor(site)", "age + factor(site) + factor(sex)"),
        ("age + survival::strata(site)", "strata() is not available", "age + factor(site)"),
        ("sex + offset(log(age))", "Write I()", "sex + I(log(age))"),
        ("pspline(age)", "ns(age, df=4)", "ns(age, df=4)"),
        ("interaction(site, sex)", "factor(site) * factor(sex)", "factor(site) * factor(sex)"),
        ("cr(age)", "cr(age, df=4)", "cr(age, df=4)"),
        ("bs(age, df=2)", "bs(age, df=4)", "bs(age, df=4)"),
        ("poly(age, sex)", "poly(age, 2)", "poly(age, 2)"),
        ("poly(ph.ecog, 4)", "smaller degree", "poly(ph.ecog, 3)"),
        ("ns(ph.ecog, df=4)", "smaller df", "ns(ph.ecog, df=2)"),
        ("cr(age, df=3):site", "constraints='center'", "cr(age, df=3, constraints='center'):site"),
        ("0 + site + cr(age, 3)", "constraints='center'", "0 + site + cr(age, 3, constraints='center')"),
        ("ns(age, 3, intercept=TRUE)", "Leave out its argument `intercept`", "ns(age, 3)"),
        ("ns(age, 3) + age", "Remove 'age'", "ns(age, 3)"),
        ("site * C(ph.ecog)", "'- site:C(ph.ecog)'", "site * C(ph.ecog) - site:C(ph.ecog)"),
        ("cut(age, quantile(age))", "include.lowest=TRUE", "cut(age, quantile(age), include.lowest=TRUE)"),
        ("cut(age, c(50, 70))", "-Inf and Inf", "cut(age, c(-Inf, 50, 70, Inf))"),
        ("log(site)", "compare it with one of its labels", "I(site == 'north')"),
        ("I(site == 'nort')", "Did you mean 'north'", "I(site == 'north')"),
        ("relevel(factor(ph.ecog), ref=2)", "in quotes", "relevel(factor(ph.ecog), ref='2')"),
        ("as.numeric(factor(ph.ecog))", "as.character()", "as.numeric(as.character(factor(ph.ecog)))"),
    ],
)
def test_a_refusals_advice_can_be_followed(formula, advice, followed):
    assert advice in refusal(formula, AWKWARD)
    assert sample_of(followed, AWKWARD).has_covariates


def test_the_advice_on_a_cluster_can_be_followed():
    assert "`model: shared_frailty`" in refusal("age + cluster(site)")
    assert fit("age", model="shared_frailty", cluster="site").status == "ok"


def test_a_difference_outside_i_is_warned_of():
    (note,) = formula_notes(sample_of("sex + age - wt.loss"))
    assert (note.code, note.values) == ("formula-subtracts-nothing", {"term": "wt.loss"})


def test_no_formula_shows_a_python_error():
    pieces = "age site wt.loss `age` 'a' 2 0 ( ( ) ) ) + + - * : ^ / , = > & ! %in% %% [ ] { } ."
    pieces += " I( C( ns( cr( poly( log( factor( cut( relevel( scale( c( df= TRUE np. .mean()"
    rng, table = np.random.default_rng(1), table_from(LUNG, time="time", event="status")
    python_words = re.compile(r"Error|Traceback|syntax|operand|object|_column_|dtype|\x1f")
    refused = 0
    for _ in range(1500):
        formula = " ".join(rng.choice(pieces.split(), rng.integers(1, 7)))
        formula += ")" * (formula.count("(") - formula.count(")"))
        try:
            build_sample(table, formula)
        except InputError as error:
            refused += 1
            assert not python_words.search(str(error)), formula
    assert 1000 < refused < 1480


# The outcome among the covariates

OUTCOMES = pd.DataFrame(
    {
        "a": [1.0, 2, 3, 5, 8, 9],
        "b": [2.0, 4, 7, 6, 9, 12],
        "flag": [1, 0, 1, 1, 0, 1],
        "mode": ["wear", "none", "crack", "wear", "none", "crack"],
        "looked": 10,
        "first": pd.date_range("2020-01-01", periods=6).astype(str),
        "last": np.resize(["2021-01-01", "2021-06-01"], 6),
    }
)


@pytest.mark.parametrize(
    ("keys", "formula", "column", "key"),
    [
        ({"time": "a", "event": "flag"}, "b + log(A)", "a", "time"),
        ({"time": "a", "event": "flag"}, "b:C(`flag`)", "flag", "event"),
        ({"time": "a", "cause": "mode", "censored_value": "none"}, "mode", "mode", "cause"),
        ({"lower": "a", "upper": "b"}, "b", "b", "upper"),
        ({"start": "first", "end": "last"}, "last", "last", "end"),
        ({"time": "b", "inspected": "looked", "failed": "flag"}, "b", "b", "time"),
        ({"time": "b", "inspected": "looked", "failed": "flag"}, "flag", "flag", "failed"),
        ({"layout": "failures_and_suspensions", "failures": "a", "suspensions": "b"}, "a", "a", "failures"),
    ],
)
def test_an_outcome_in_a_formula_is_warned_of(keys, formula, column, key):
    (note,) = formula_notes(build_sample(table_from(OUTCOMES, **keys), formula))
    assert (note.code, note.values) == ("formula-uses-outcome", {"column": column, "key": key})


def test_an_age_at_entry_is_no_outcome():
    assert formula_notes(build_sample(table_from(OUTCOMES, time="b", entry="a"), "a")) == []


@pytest.mark.parametrize("formulas", [["b", "1"], ["1", "a"]])
def test_the_other_lifetime_of_a_pair_is_an_outcome(formulas):
    spec = analysis(model="bivariate_weibull", formula=formulas)
    sample = model_of(spec).prepare(spec, table_from(OUTCOMES, time=["a", "b"]))
    assert [note.code for note in formula_notes(sample)] == ["formula-uses-outcome"]


@pytest.mark.slow
def test_the_warning_reaches_the_result_the_report_and_the_terminal(tmp_path):
    analyses = {
        "fitted": {"model": "weibull", "formula": "I(hours > 300)"},
        "separated": {"model": "cox", "formula": "load + status"},
    }
    printed = run(tmp_path, "run", write_study(tmp_path, analyses))
    page = (tmp_path / "results/pumps/report.html").read_text()
    assert re.search(r"fitted: warning\. The formula uses 'hours'", printed)
    assert re.search(r"separated: no_estimate\. .* The formula uses 'status'", printed)
    assert page.count("part of the outcome") >= 2
    assert "part of the outcome" in " ".join(sobrevida.load(tmp_path / "results/pumps/fitted").warnings)


def test_the_manuals_examples_can_be_fitted():
    tables = (ROOT / "docs/formulas.md").read_text().split("## Levels")[0]
    cells = re.findall(r"^\| (`.*?) \|", tables, re.MULTILINE)
    examples = [one.replace(r"\|", "|") for cell in cells for one in re.findall(r"`(.+?)`", cell)]
    assert len(examples) > 25
    for formula in examples:
        assert formula_notes(sample_of(formula)) == [], formula
