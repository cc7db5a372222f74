"""The figures that stand alone: their numbers, and whether they can be read in the hard cases."""

import re
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from drawn import assert_legible, figure_of, fitted, lettering, marked, planned, texts
from sobrevida.figures.drawing import save_figures
from sobrevida.figures.residuals import residuals_of
from sobrevida.figures.source import source_of
from sobrevida.figures.ticks import tick_labels
from sobrevida.maths.observed import Observed
from sobrevida.maths.schoenfeld import smoother
from sobrevida.maths.smooth_hazard import smooth_hazards
from sobrevida.wording.audience import speaking

REFERENCE = Path(__file__).parent / "reference" / "r"
CURVES = {"km": {"model": "kaplan_meier", "group": "site"}}
AWKWARD = ["$x$ and $y_1$", "_hidden", "100% <b>bold</b>", "Łódź, Москва"]
LONG = "the plant by the river, which has a name that goes on and on"


def lives(size=300, sites=("a", "b"), limit=2000.0, seed=1):
    rng = np.random.default_rng(seed)
    place, load = np.arange(size) % len(sites), rng.normal(size=size)
    life = 1000 * rng.weibull(1.5, size) * np.exp(0.5 * place / len(sites) - 0.3 * load)
    end = limit * rng.uniform(0.5, 1, size)
    columns = {"hours": np.minimum(life, end), "status": 1 * (life <= end), "load": load}
    return pd.DataFrame(columns | {"site": np.array(sites)[place]})


def cox(formula, **keys):
    return {"model": "cox", "formula": formula} | keys


@pytest.fixture(scope="module")
def veteran(tmp_path_factory):
    analyses = {
        "km": {"model": "kaplan_meier", "group": "trt"},
        "efron": cox("karno + celltype"),
        "breslow": cox("karno + trt", ties="breslow"),
        "spline": cox("bs(karno, df=3) + trt"),
        "weibull": {"model": "weibull", "formula": "celltype", "interval_level": 0.9, "bound": "lower"},
    }
    dataset = {"time": "time", "time_unit": "days", "event_label": "death", "vocabulary": "survival"}
    dataset["labels"] = {"karno": "Karnofsky score", "celltype": "Cell type", "trt": "Treatment"}
    return fitted(
        tmp_path_factory.mktemp("veteran"), pd.read_csv(REFERENCE / "veteran.csv"), analyses, dataset
    )


@pytest.fixture(scope="module")
def heart(tmp_path_factory):
    analyses = {"late": cox("age + surgery"), "km": {"model": "kaplan_meier"}}
    dataset = {"time": "stop", "entry": "start", "event": "event"}
    return fitted(tmp_path_factory.mktemp("heart"), pd.read_csv(REFERENCE / "heart.csv"), analyses, dataset)


def numbers_under(figure):
    """By each tick of the first plot's time axis, the numbers that are centred below its label."""
    axes, seen = figure.axes[0], lettering(figure)
    found = {}
    for tick in axes.get_xticks():
        x = axes.transData.transform((tick, 0))[0]
        below = [text for text, box in seen if abs(box.intervalx.mean() - x) < 1 and box.y1 < axes.bbox.y0]
        found[tick] = [int(text.replace(",", "")) for text in below if re.fullmatch(r"[\d,]+", text)][1:]
    return found


# Which figures there are


def test_each_has_files_of_its_own_and_a_caption_that_stands_alone(veteran):
    figures = planned(veteran)
    assert {"fit_km", "fit_efron", "fit_km.survival", "fit_km.hazard", "fit_km.cumulative"} <= set(figures)
    assert {"fit_efron.forest", "fit_efron.schoenfeld", "fit_weibull.forest"} <= set(figures)
    assert "fit_spline.effects" in figures and "fit_efron.effects" not in figures
    survival = figures["fit_km.survival"]
    assert survival.title == "Kaplan-Meier estimate of survival, by Treatment"
    for phrase in ("subjects: 137; events: 128", "p = 0.93", "95% intervals", "Ticks", "death", "days"):
        assert phrase in survival.caption
    assert "one-sided lower 90% bound" in figures["fit_weibull.forest"].caption


@pytest.mark.parametrize(("wanted", "sources"), [(False, set()), (["km"], {"km"}), (True, {"km", "cox"})])
def test_a_study_can_switch_them_off(tmp_path, wanted, sources):
    results = fitted(tmp_path, lives(60), CURVES | {"cox": cox("load")}, standalone_figures=wanted)
    assert {one.source for one in planned(results).values() if one.kind == "standalone"} == sources
    assert {"fit_km", "fit_cox"} <= set(planned(results))


def test_they_are_planned_without_matplotlib():
    code = "import sys, sobrevida.figures.catalogue; sys.exit('matplotlib' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_files_embed_truetype_and_stay_small_for_many_rows(tmp_path):
    results = fitted(tmp_path, lives(40_000, AWKWARD[2:]), CURVES | {"cox": cox("load")})
    save_figures(results)
    for name in planned(results):
        content = (results.folder.figures / f"{name}.pdf").read_bytes()
        assert b"/FontFile2" in content and b"/Type3" not in content and len(content) < 250_000
        assert (results.folder.figures / f"{name}.png").is_file()


# Kaplan-Meier


def test_curves_marks_and_numbers_at_risk_are_the_datas(veteran):
    figure, frame = figure_of(veteran, "fit_km.survival"), pd.read_csv(REFERENCE / "veteran.csv")
    axes, arms = figure.axes[0], [arm for _, arm in frame.groupby("trt")]
    for arm, curve, marks in zip(arms, marked(axes, "curve"), marked(axes, "censored"), strict=True):
        failed = arm.time[arm.status == 1].value_counts().sort_index()
        expected = np.cumprod([1 - count / (arm.time >= time).sum() for time, count in failed.items()])
        assert curve.get_xydata()[1:] == pytest.approx(np.column_stack([failed.index, expected]))
        censored = set(arm.time[arm.status == 0])
        assert set(marks.get_xdata()) <= censored
        assert all(np.abs(marks.get_xdata() - time).min() < 6 for time in censored)
    under = numbers_under(figure)
    assert len(under) >= 4 and under == {tick: [(arm.time >= tick).sum() for arm in arms] for tick in under}
    assert {"Log-rank test: p = 0.93", "Survival probability", "Time (days)"} <= set(texts(figure))


def test_late_entrants_are_at_risk_only_once_they_enter(tmp_path):
    frame = lives().assign(entry=lambda rows: 5000 + rows.hours * np.linspace(0, 0.8, 300))
    frame["hours"] += 5000
    figure = figure_of(fitted(tmp_path, frame, CURVES, {"entry": "entry"}), "fit_km.survival")
    assert figure.axes[0].get_xlim()[0] >= 5000
    for tick, counts in numbers_under(figure).items():
        present = (frame.entry < tick) & (frame.hours >= tick)
        assert counts == list(present.groupby(frame.site).sum())
    assert_legible(figure)


def test_heavy_censoring_cuts_the_axis_and_says_so(tmp_path):
    frame = lives(400).assign(
        units=lambda rows: np.where(rows.status, 1, 9_000), hours=lambda rows: rows.hours * 300
    )
    figure = figure_of(fitted(tmp_path, frame, CURVES, {"count": "units"}), "fit_km.survival", "pt")
    bottom, top = figure.axes[0].get_ylim()
    lowest = min(line.get_ydata().min() for line in marked(figure.axes[0], "curve"))
    assert 0.9 < bottom < lowest < bottom + 0.7 * (top - bottom)
    start = f"{bottom:g}".replace(".", ",")
    assert f"O eixo vertical começa em {start}, e não em zero." in " ".join(assert_legible(figure))


def test_a_one_sided_band_runs_from_the_curve_to_its_bound(tmp_path):
    results = fitted(
        tmp_path, lives(80), {"km": {"model": "kaplan_meier"}}, interval_level=0.9, bound="lower"
    )
    figure, table = figure_of(results, "fit_km.survival"), source_of(results, "km").table("curve")
    heights = np.concatenate([path.vertices[:, 1] for path in figure.axes[0].collections[0].get_paths()])
    known = np.concatenate([[1], table["survival"], table["lower"]])
    assert all(np.isclose(known, height).any() for height in heights)
    assert heights.min() < table["survival"][:-1].min()
    assert "down to its pointwise one-sided 90% lower bound" in " ".join(texts(figure))


@pytest.mark.parametrize("key", ["survival", "hazard", "cumulative"])
def test_ten_groups_with_long_labels_are_told_apart_in_grey(tmp_path, key):
    sites = [f"{number}: {LONG}" for number in range(10)]
    figure = figure_of(fitted(tmp_path, lives(600, sites), CURVES), f"fit_km.{key}")
    assert set(sites) <= set(assert_legible(figure))
    shapes = {line.get_marker() for line in figure.axes[0].lines if line.get_gid() is None}
    assert len(shapes) == 10


def test_the_numbers_at_risk_have_each_curves_key(tmp_path):
    figure = figure_of(
        fitted(tmp_path, lives(120, [LONG + one for one in "abcdef"]), CURVES), "fit_km.survival"
    )
    curves = marked(figure.axes[0], "curve")
    assert [key.get_color() for key in figure.artists] == [curve.get_color() for curve in curves]
    assert not any(key.get_clip_on() for key in figure.artists)


def test_more_groups_take_more_files(tmp_path):
    sites = [f"site {number:02}" for number in range(15)]
    results = fitted(tmp_path, lives(150, sites), CURVES)
    shown = [texts(figure_of(results, name)) for name in ("fit_km.survival", "fit_km.survival-2")]
    assert [sum(site in one for one in shown) for site in sites] == [1] * 15
    assert any(text.startswith("Log-rank test of all 15 groups") for text in shown[1])
    assert "fit_km.hazard" not in planned(results)


# The smoothed hazard


def weibull_sample(rng, size, shape, entry=0.0):
    start = entry * rng.uniform(size=size)
    life, end = (start**shape + rng.exponential(size=size)) ** (1 / shape), start + rng.uniform(0, 2, size)
    upper = np.where(life <= end, life, np.inf)
    return Observed(np.minimum(life, end), upper, start if entry else np.full(size, -np.inf), np.ones(size))


@pytest.mark.parametrize(("shape", "entry"), [(1, 0), (2, 0), (1.5, 0.8), (0.7, 0)])
def test_the_smoothed_hazard_is_near_the_truth(shape, entry):
    (found,) = smooth_hazards([weibull_sample(np.random.default_rng(1), 50_000, shape, entry)])
    # A constant hazard has no excuse at the boundary.
    inner = (found.time < 1.2) & (found.time > (0 if shape == 1 else 0.2))
    errors = np.abs(np.log(found.hazard / (shape * found.time ** (shape - 1))))[inner]
    assert np.median(errors) < 0.03 and (errors < 4 / np.sqrt(found.failures[inner])).all()


def test_its_band_covers_at_its_level_from_end_to_end():
    rng, covered = np.random.default_rng(2), []
    for _ in range(60):
        (found,) = smooth_hazards([weibull_sample(rng, 200, 1)])
        lower, upper = found.limits(0.1)
        covered.append((lower < 1) & (upper > 1))
    assert 0.75 < np.mean(covered) < 0.92 and np.mean(covered, axis=0)[[0, -1]].min() > 0.65


def test_it_stops_where_few_are_at_risk_and_takes_counts_as_rows():
    rows = weibull_sample(np.random.default_rng(3), 60, 1)
    counted = Observed(rows.lower, rows.upper, rows.entry, np.full(60, 2.0))
    (found,), (repeated,) = smooth_hazards([counted]), smooth_hazards([rows[np.repeat(np.arange(60), 2)]])
    assert found.hazard == pytest.approx(repeated.hazard)
    assert found.time[-1] == pytest.approx(np.sort(rows.lower)[-5], rel=0.01)
    assert smooth_hazards([rows[:15]]) == [None]


def test_a_group_with_too_few_failures_is_named(tmp_path):
    frame = lives(200)
    frame.loc[:5, "site"] = "rare"
    shown = " ".join(texts(figure_of(fitted(tmp_path, frame, CURVES), "fit_km.hazard")))
    assert "Not drawn: rare." in shown and "Failure rate (per hour)" in shown


# Forest plots


def test_a_forest_plot_has_the_fits_ratios_on_their_rows(veteran):
    figure, summary = figure_of(veteran, "fit_efron.forest"), veteran.fits["efron"].summary
    axes, boxes = figure.axes[0], dict(lettering(figure))
    (estimates,), (intervals,) = marked(axes, "estimates"), marked(axes, "intervals")
    levels = ["large", "smallcell", "squamous"]
    for level, point, line in zip(
        levels, estimates.get_xydata()[1:], intervals.get_segments()[1:], strict=True
    ):
        row = summary[f"hazard_ratio[celltype[T.{level}]]"]
        assert [point[0], *line[:, 0]] == pytest.approx([row["estimate"], row["lower"], row["upper"]])
        numbers = f"{row['estimate']:#.3g} ({row['lower']:#.3g} to {row['upper']:#.3g})"
        for text in (level, numbers):
            assert boxes[text].containsy(axes.transData.transform(point)[1])
    assert axes.get_xscale() == "log" and {"Cell type", "adeno", "reference", "26/27", "1"} <= set(boxes)


def test_a_one_sided_bound_has_an_arrow_on_its_open_side(veteran):
    figure = figure_of(veteran, "fit_weibull.forest")
    (arrows,) = marked(figure.axes[0], "arrows")
    assert arrows.get_marker() == ">" and len(arrows.get_xdata()) == 3
    shown = assert_legible(figure)
    assert "Time ratio (90% lower bound)" in shown and sum("(≥ " in text for text in shown) == 3


def test_a_wild_limit_runs_off_the_scale(tmp_path):
    frame = lives(200, limit=600)
    frame.loc[[frame.index[frame.status == 1][0], frame.index[frame.status == 0][0]], "site"] = "rare"
    figure = figure_of(fitted(tmp_path, frame, {"cox": cox("site")}, interval_level=0.9999), "fit_cox.forest")
    low, high = figure.axes[0].get_xlim()
    assert low > 0.01 and high < 100 and len(marked(figure.axes[0], "arrows")) >= 1
    assert "An arrow marks a limit beyond the scale." in " ".join(assert_legible(figure))


def test_forty_terms_with_long_labels_are_all_drawn(tmp_path):
    rng, names = np.random.default_rng(4), [f"x{number}" for number in range(20)]
    sites = [f"site {number:02}" for number in range(21)]
    frame = lives(500, sites).join(pd.DataFrame(rng.normal(size=(500, 20)), columns=names))
    labels = {name: f"Measure {name} of {LONG}" for name in names}
    results = fitted(tmp_path, frame, {"cox": cox(" + ".join([*names, "site"]))}, {"labels": labels})
    forests = [figure_of(results, name) for name in planned(results) if ".forest" in name]
    assert sum(len(marked(figure.axes[0], "estimates")[0].get_xdata()) for figure in forests) == 40
    assert len({figure.axes[0].get_xlim() for figure in forests}) == 1
    residuals = [one for one in planned(results).values() if ".schoenfeld" in one.name]
    assert [index for one in residuals for index in one.standalone.arguments["shown"]] == list(range(40))
    for figure in (*forests, figure_of(results, residuals[0].name), figure_of(results, "fit_cox")):
        assert_legible(figure)


def test_an_interactions_curves_are_the_fits_and_name_their_levels(tmp_path):
    results = fitted(tmp_path, lives(sites=("north", "south")), {"cox": cox("site * load")})
    figure, summary = figure_of(results, "fit_cox.effects"), results.fits["cox"].summary
    load, ratio = figure.axes[0].lines[0].get_data()
    level, slope = (summary[name]["estimate"] for name in ("site[T.south]", "site[T.south]:load"))
    assert ratio == pytest.approx(np.exp(level + slope * np.array(load)))
    assert "south" in figure.axes[0].get_title() and "north" in figure.axes[0].get_ylabel()
    assert_legible(figure)


# Schoenfeld residuals


@pytest.mark.parametrize("name", ["efron", "breslow", "spline", "late"])
def test_residuals_and_smoothers_are_rs(veteran, heart, name):
    answers = pd.read_csv(REFERENCE / "residuals.csv").query("analysis == @name")
    found = residuals_of(source_of(heart if name == "late" else veteran, name))
    smooth = smoother(found)
    assert answers["plot"].max() + 1 == len(found.overall)
    for (plot, statistic), rows in answers.groupby(["plot", "statistic"]):
        ours = {
            "residual": found.scaled[np.lexsort((found.scaled[:, plot], found.time)), plot],
            "x": found.failed_before,
            "smoother": smooth.centre[:, plot],
            "error": smooth.error[:, plot],
        }
        assert ours[statistic][rows.place] == pytest.approx(rows.value.to_numpy(), rel=1e-5, abs=1e-7)


def test_counted_rows_have_the_smoother_of_repeated_rows(tmp_path):
    frame, analyses = lives(60).assign(units=np.arange(60) % 3 + 1), {"cox": cox("load + site")}
    counted = fitted(tmp_path / "counted", frame, analyses, {"count": "units"})
    repeated = fitted(
        tmp_path / "repeated", frame.loc[frame.index.repeat(frame.units)].drop(columns="units"), analyses
    )
    first, second = (smoother(residuals_of(source_of(one, "cox"))) for one in (counted, repeated))
    assert first.centre == pytest.approx(second.centre) and first.error == pytest.approx(second.error)


def test_a_plot_of_residuals_has_the_coefficient_the_test_and_true_times(veteran):
    figure, fit = figure_of(veteran, "fit_efron.schoenfeld"), veteran.fits["efron"]
    axes, found = figure.axes[0], residuals_of(source_of(veteran, "efron"))
    assert marked(axes, "overall")[0].get_ydata()[0] == pytest.approx(fit.summary["karno"]["estimate"])
    assert marked(axes, "smoother")[0].get_ydata() == pytest.approx(smoother(found).centre[:, 0])
    assert axes.get_title("left") == "Karnofsky score\np < 0.001"
    assert sum(len(one.get_xdata()) for gid in ("residuals", "beyond") for one in marked(axes, gid)) == 128
    assert len(axes.get_xticks()) >= 3
    for place, label in zip(axes.get_xticks(), axes.get_xticklabels(), strict=True):
        time = float(label.get_text())
        assert found.time[found.failed_before < place - 1e-9].max(initial=0) <= time
        assert time <= found.time[found.failed_before > place + 1e-9].min(initial=np.inf)


@pytest.mark.parametrize(("times", "plots"), [([5], 0), ([5, 9], 1), ([2, 5, 9], 1)])
def test_failures_at_very_few_times(tmp_path, times, plots):
    frame = lives(60).assign(hours=lambda rows: np.where(rows.status, np.resize(times, 60), 10))
    figure = figure_of(fitted(tmp_path, frame, {"cox": cox("load")}), "fit_cox.schoenfeld")
    assert len(figure.axes) == plots
    assert_legible(figure)


# Competing risks


def test_incidence_steps_are_the_shares_failed_by_each_mode(tmp_path):
    frame = lives(200, limit=1e9).assign(mode=np.resize(["seal_leak", "wear", "wear"], 200))
    labels = {"mode": {"label": "Failure mode", "levels": {"seal_leak": "Seal leak"}}}
    dataset = {"event": None, "cause": "mode", "censored_value": "running", "labels": labels}
    results = fitted(tmp_path, frame.drop(columns="status"), {"modes": {"model": "competing_risks"}}, dataset)
    figure = figure_of(results, "fit_modes.incidence")
    ends = [line.get_ydata()[-1] for line in marked(figure.axes[0], "observed")]
    assert ends == pytest.approx([67 / 200, 133 / 200])
    assert {"Failure mode", "Seal leak", "Cumulative incidence"} <= set(assert_legible(figure))
    assert not [text for text in texts(figure_of(results, "fit_modes")) if "seal_leak" in text]


# Words


def test_portuguese_has_decimal_commas_and_no_figure_has_a_name_in_code(veteran):
    for name in planned(veteran):
        shown = assert_legible(figure_of(veteran, name, "pt"))
        assert not [
            text for text in shown if re.search(r"\d\.(?!\d{3})\d|0\.\d|[_\[]|karno|celltype|trt", text)
        ]


def test_users_labels_stay_text(tmp_path):
    labels = {"site": "$site$", "load": "_$a^b$"}
    results = fitted(tmp_path, lives(200, AWKWARD), CURVES | {"cox": cox("site + load")}, {"labels": labels})
    for key in ("km.survival", "km.hazard", "km.cumulative", "cox.forest", "cox.schoenfeld"):
        shown = " ".join(assert_legible(figure_of(results, f"fit_{key}")))
        assert not re.search(r"(?<!\\)\$", shown)
        assert all(label in shown.replace(r"\$", "$") for label in (*AWKWARD, "$site$"))


@pytest.mark.parametrize(
    ("values", "english", "portuguese"),
    [
        ([-0.1, 1e-17, 0.1 + 0.2], "−0.1 0.0 0.3", "−0,1 0,0 0,3"),
        ([0, 2500, 5000], "0 2500 5000", "0 2500 5000"),
        ([0, 5000, 10_000], "0 5,000 10,000", "0 5.000 10.000"),
        ([0.9995, 1], "0.9995 1.0000", "0,9995 1,0000"),
        ([0, 1e-7, 1.5e-7], "0 10⁻⁷ 1.5 × 10⁻⁷", "0 10⁻⁷ 1,5 × 10⁻⁷"),
    ],
)
def test_ticks_are_plain_numbers(values, english, portuguese):
    assert " ".join(tick_labels(values)) == english
    with speaking("pt"):
        assert " ".join(tick_labels(values)) == portuguese
