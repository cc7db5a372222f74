"""The figures of a fitted family. Their numbers are read back from what is drawn."""

import itertools
import re
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.text import Text
from numpy.testing import assert_allclose
from scipy import stats

from fitted_figures import (
    CASES,
    COUNTED,
    FANS,
    HOURS,
    LONG,
    MODES,
    case,
    from_r,
    groups,
    lives,
    modes,
    source_for,
)
from sobrevida.figures.canvas import WIDTH, house_style
from sobrevida.figures.fitted_plan import plan_fitted
from sobrevida.figures.standalone import draw_standalone, standalone_figures
from sobrevida.maths.nonparametric import empirical_survival
from sobrevida.maths.observed import Observed
from sobrevida.maths.plotting_positions import adjusted_ranks, condensed, median_ranks
from sobrevida.models.shared import parametric
from sobrevida.wording.audience import speaking
from sobrevida.wording.catalogue import say

# The height of a share on each paper.
PAPERS = {"weibull": stats.gumbel_l, "exponential": stats.gumbel_l, "lognormal": stats.norm}
PAPERS |= {"loglogistic": stats.logistic}
SHARES = [0.02, 0.1, 0.5, 0.8]


@pytest.fixture(autouse=True)
def in_house_style():
    with house_style():
        yield


def planned(source, key):
    return next(one for one in standalone_figures(source) if one.key == key)


def drawn(source, key="probability"):
    return draw_standalone(source, planned(source, key))


def caption(source, key="probability"):
    return say(planned(source, key).caption, source.words)


def lines(figure, *names):
    return [line.get_xydata() for axes in figure.axes for line in axes.lines if line.get_gid() in names]


def whole_line(figure, colour=None):
    pieces = (line for line in figure.axes[0].lines if line.get_gid() in ("fitted", "extrapolated"))
    return np.unique(
        np.vstack([one.get_xydata() for one in pieces if colour in (None, one.get_color())]), axis=0
    )


def times_at(line, shares, family="weibull"):
    return np.exp(np.interp(PAPERS[family].ppf(shares), line[:, 1], np.log(line[:, 0])))


def height_at(line, times):
    return np.interp(np.log(times), np.log(line[:, 0]), line[:, 1])


def shown_texts(figure):
    """Matplotlib keeps the labels of ticks that are out of view, so only those that it draws are taken."""
    found, renderer = [], FigureCanvasAgg(figure).get_renderer()
    for text in figure.findobj(Text):
        text.draw = lambda renderer, text=text: found.append(text)
    figure.draw(renderer)
    return {
        text: text.get_window_extent(renderer) for text in found if text.get_visible() and text.get_text()
    }


def words(figure):
    return " ".join(" ".join(text.get_text() for text in shown_texts(figure)).split())


def of_r(name):
    return from_r("paper").query("name == @name")


def row_of(source, name):
    row = source.fit.summary[name]
    return [row.get("estimate", row.get("median")), row["lower"], row["upper"]]


def counted(time, failed, count):
    return replace(
        Observed.right_censored(np.array(time, float), np.array(failed, bool)), count=np.array(count, float)
    )


# Plotting positions


@pytest.mark.parametrize("history", ["FSFSF", "SSFFSF", "FFFF", "SFSSFFS"])
def test_a_rank_is_the_mean_over_all_orders_that_the_suspensions_allow(history):
    failures = [unit for unit, end in enumerate(history) if end == "F"]
    allowed = [
        order
        for order in itertools.permutations(range(1, len(history) + 1))
        if all(order[unit] < later for unit in failures for later in order[unit + 1 :])
    ]
    observed = counted(np.arange(len(history)) + 1, [end == "F" for end in history], np.ones(len(history)))
    assert_allclose(adjusted_ranks(observed)[1], np.mean(allowed, axis=0)[failures])


def test_a_median_rank_gives_even_odds_of_so_many_failures():
    _, shares = median_ranks(counted(np.arange(1, 11), np.ones(10), np.ones(10)))
    assert_allclose(stats.binom.sf(np.arange(10), 10, shares), 0.5)


@pytest.mark.parametrize("seed", range(8))
def test_counts_and_ties_are_ranked_as_single_units_are(seed):
    rng = np.random.default_rng(seed)
    time, failed, count = rng.integers(1, 9, 14), rng.random(14) < 0.6, rng.integers(1, 9, 14)
    units = sorted(zip(time.repeat(count), ~failed.repeat(count), strict=True))
    rank, expected = 0, []
    for place, (when, suspended) in enumerate(units):
        if not suspended:
            rank += (len(units) + 1 - rank) / (1 + len(units) - place)
            expected.append((when, rank))
    assert_allclose(np.transpose(adjusted_ranks(counted(time, failed, count))), expected)


def test_vast_counts_are_not_expanded_and_keep_their_tails():
    times, ranks = adjusted_ranks(counted([1, 2, 3], [1, 1, 0], [5, 10**10, 10**10]))
    assert len(ranks) <= 400 and times[:6].tolist() == [1, 1, 1, 1, 1, 2]
    assert_allclose(ranks[[0, 1, 2, -1]], [1, 2, 3, 10**10 + 5])


def test_condensing_keeps_rare_failures_and_the_estimate():
    rng = np.random.default_rng(1)
    life, stop = rng.weibull(2, 60_000), rng.uniform(0.3, 1.5, 60_000)
    for scale in (1, 100):
        observed = Observed.right_censored(np.minimum(scale * life, stop), scale * life <= stop)
        observed = replace(observed, entry=observed.lower * rng.uniform(-1, 0.5, 60_000))
        few = condensed(observed)
        assert len(few) <= 3000 and few.units() == 60_000 and few.units(few.exact) == observed.exact.sum() > 2
        (times, survival), (some, roughly) = empirical_survival(observed), empirical_survival(few)
        assert_allclose(1 - roughly, 1 - np.interp(some, times, survival), rtol=0.05)


def test_points_under_late_entry_and_inspection_are_r_s(tmp_path):
    (points,), expected = lines(drawn(case(tmp_path, "late")), "points"), of_r("late")
    assert_allclose(points[:, 0], expected.time)
    assert_allclose(
        stats.gumbel_l.cdf(points[:, 1]), (expected.share + expected.share.shift(fill_value=0)) / 2
    )
    source = case(tmp_path, "intervals")
    (points,) = lines(drawn(source), "points")
    assert_allclose(points[:, 0], from_r("parts").upper.dropna())
    assert_allclose(stats.gumbel_l.cdf(points[:, 1]), of_r("inspected").share, atol=1e-4)
    assert "Turnbull" in caption(source) and "median ranks" not in caption(source)


def test_when_all_enter_late_the_points_still_follow_the_true_distribution(tmp_path):
    life = lives(1, 3000)["hours"]
    source = source_for(tmp_path, {"hours": life[life > 700], "since": 700}, time="hours", entry="since")
    (points,) = lines(drawn(source), "points")
    assert_allclose(
        stats.gumbel_l.cdf(points[:, 1]), stats.weibull_min.cdf(points[:, 0], 1.8, scale=1000), atol=0.07
    )
    (steps,) = lines(drawn(source, "survival"), "data")
    assert_allclose(steps[0], [700, 100 * stats.weibull_min.sf(700, 1.8, scale=1000)], rtol=0.12)


def test_a_subject_with_several_rows_is_censored_once(tmp_path):
    data = {
        "who": list("aabbcd"),
        "start": [0, 2, 0, 3, 0, 0],
        "stop": [2, 5, 3, 9, 4, 7],
        "died": [0, 1, 0, 0, 1, 1],
    }
    figure = drawn(source_for(tmp_path, data, id="who", entry="start", time="stop", event="died"))
    assert_allclose(lines(figure, "suspensions")[0][:, 0], [9])
    assert "Events: 3; censored: 1." in words(figure)


def test_residuals_are_r_s_and_are_said_to_be_residuals(tmp_path):
    source = case(tmp_path, "residuals")
    figure = drawn(source)
    assert_allclose(lines(figure, "points")[0][:, 0], of_r("residuals").time, atol=1e-6)
    assert_allclose(*lines(figure, "fitted")[0].T, atol=1e-9)
    assert "Standardised residual" in words(figure) and "not one of time" in caption(source)


# Lines and bounds


@pytest.mark.parametrize(
    ("name", "changes", "family", "answer"),
    [
        *(("fans", {"model": family}, family, family) for family in PAPERS),
        ("motors", {}, "weibull", "motors"),
        ("patients", {}, "weibull", "women"),
    ],
)
def test_the_line_and_its_bounds_are_survreg_s(tmp_path, name, changes, family, answer):
    figure, expected = drawn(case(tmp_path, name, **changes)), of_r(answer)
    last = [line for line in figure.axes[0].lines if line.get_gid() == "upper"][-1]
    found = [whole_line(figure, last.get_color()), lines(figure, "lower")[-1], lines(figure, "upper")[-1]]
    for line, column in zip(found, ("time", "lower", "upper"), strict=True):
        assert_allclose(times_at(line, SHARES, family), expected[column], rtol=2e-3)
    axes = figure.axes[0]
    percents = [float(label.get_text()) for label in axes.get_yticklabels()]
    assert_allclose(100 * PAPERS[family].cdf(axes.get_yticks()), percents, rtol=3e-4)
    assert (63.2 in percents) == (PAPERS[family] is stats.gumbel_l) == bool(lines(figure, "characteristic"))


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({}, "95% interval (Wald)"),
        ({"intervals": "profile", "interval_level": 0.8}, "80% interval (likelihood ratio)"),
        (
            {"intervals": "profile", "interval_level": 0.9, "bound": "lower"},
            "lower 90% bound (likelihood ratio)",
        ),
        ({"bound": "upper"}, "upper 95% bound (Wald)"),
        ({"intervals": "wald_natural", "model": "lognormal"}, "(Wald, on the time scale)"),
        ({"intervals": "exact", "model": "exponential"}, "95% interval (exact)"),
        ({"method": "bayes", "interval_level": 0.9}, "90% interval (credible)"),
        ({"method": "bayes", "form": "bugs"}, "95% interval (credible)"),
    ],
)
def test_bounds_are_those_of_the_summary(tmp_path, keys, said):
    source = source_for(tmp_path, lives(1, 25), **HOURS, quantiles=[0.1, 0.5], at=[700], **keys)
    paper, survival, family = drawn(source), drawn(source, "survival"), source.analysis.model
    sides = source.fit.record.confidence.sides
    for place, side in enumerate(("lower", "upper"), start=1):
        assert len(lines(paper, side)) == len(lines(survival, side)) == (side in sides)
        if side in sides:
            expected = [row_of(source, f"quantile[{share}]")[place] for share in (0.1, 0.5)]
            assert_allclose(times_at(lines(paper, side)[0], [0.1, 0.5], family), expected, rtol=1e-5)
            expected = 100 * row_of(source, "reliability[700]")[place]
            assert_allclose(height_at(lines(survival, side)[0], 700), expected, rtol=1e-5)
    b10 = row_of(source, "quantile[0.1]")[0]
    assert_allclose(times_at(whole_line(paper), 0.1, family), b10, rtol=2e-3)
    assert float(re.search(r"B10 life \(hours\) (\S+)", words(paper))[1]) == pytest.approx(b10, rel=5e-3)
    assert said in caption(source) and said in words(paper)


@pytest.mark.parametrize("intervals", ["wald", "profile"])
def test_a_life_test_with_an_offset_agrees_with_its_summary(tmp_path, intervals):
    source = case(tmp_path, "motors", relation="eyring", intervals=intervals)
    paper, stress = drawn(source), drawn(source, "life-stress")
    for place, name in enumerate(("quantile[0.5]", "quantile[0.1]")):
        at_use = [lines(stress, kind)[place][0, 1] for kind in ("use", "lower", "upper")]
        assert_allclose(at_use, row_of(source, name), rtol=1e-5)
    assert_allclose(times_at(lines(paper, "lower")[0], 0.1), row_of(source, "quantile[0.1]")[1], rtol=1e-5)
    assert "{:,.0f} ".format(row_of(source, "scale")[0]) in words(paper)
    assert [len(one) for one in lines(paper, "points")] == [0, 7, 5, 5]
    assert not lines(drawn(source, "survival"), "fitted"), "all of it is beyond the tested stresses"


def test_each_mode_is_drawn_as_a_fit_of_it_alone_would_be(tmp_path):
    data = modes(["seal", "wear"])
    source = source_for(tmp_path, data, **MODES)
    assert [one.key for one in plan_fitted(source)] == [
        "probability",
        "paper-1",
        "paper-2",
        "survival",
        "hazard",
    ]
    wear = drawn(source, "paper-2")
    alone = drawn(source_for(tmp_path, data | {"failed": 1 * (data["mode"] == "wear")}, **HOURS))
    for name in ("points", "suspensions", "fitted", "lower"):
        assert_allclose(lines(wear, name), lines(alone, name), rtol=1e-5, atol=1e-6)
    assert "Failure mode: wear" in words(wear)


@pytest.mark.parametrize("bound", ["both", "lower"])
def test_the_system_has_the_summary_s_reliability_and_the_sum_of_the_hazards(tmp_path, bound):
    source = case(tmp_path, "modes", at=[800], bound=bound)
    paper, (centre, lower, _) = drawn(source), row_of(source, "system_reliability[800]")
    # The least reliability is the most that fail.
    found = [height_at(line, 800) for line in (whole_line(paper, "#000000"), lines(paper, "upper")[0])]
    assert_allclose(stats.gumbel_l.sf(found), [centre, lower], rtol=3e-3)
    laws = [
        stats.weibull_min(row_of(source, f"shape[{mode}]")[0], scale=row_of(source, f"scale[{mode}]")[0])
        for mode in ("seal", "wear")
    ]
    times, hazard = whole_line(drawn(source, "hazard"), "#000000").T
    assert_allclose(hazard, sum(law.pdf(times) / law.sf(times) for law in laws))
    b10 = float(re.search(r"\(all modes\) \d+ / \d+ (\d+)", words(paper))[1])
    assert laws[0].sf(b10) * laws[1].sf(b10) == pytest.approx(0.9, abs=1e-3)


def test_a_constant_hazard_has_the_rate_s_interval_and_is_dashed_after_the_data(tmp_path):
    source = case(tmp_path, "fans", model="exponential")
    figure = drawn(source, "hazard")
    for name, value in zip(("fitted", "lower", "upper"), row_of(source, "rate"), strict=True):
        assert_allclose(lines(figure, name)[0][:, 1], value, rtol=1e-6)
    assert_allclose(lines(figure, "extrapolated")[0][[0, -1], 0], [from_r("fans").hours.max(), 20_000])
    assert "Failure rate (per hour)" in words(figure)


def test_cases_and_margins_have_the_summary_s_reliability(tmp_path):
    source = case(tmp_path, "cases", at=[300])
    for line, name in zip(lines(drawn(source, "survival"), "fitted"), source.analysis.cases, strict=True):
        assert_allclose(height_at(line, 300), 100 * row_of(source, f"reliability[300, {name}]")[0])
    source = case(tmp_path, "pairs", at=[0, 600])
    for margin in (1, 2):
        height = height_at(whole_line(drawn(source, f"paper-{margin}")), 600)
        assert_allclose(stats.gumbel_l.sf(height), row_of(source, f"reliability[600, {margin}]")[0])


def test_counts_draw_what_repeated_rows_draw(tmp_path):
    rows = from_r("fans").value_counts().reset_index(name="units")
    assert len(rows) < len(from_r("fans"))
    for key in ("probability", "survival", "hazard"):
        once = drawn(source_for(tmp_path, rows, **FANS, count="units"), key)
        repeated = drawn(source_for(tmp_path, from_r("fans"), **FANS), key)
        assert words(once) == words(repeated)
        for name in ("points", "suspensions", "data", "lower"):
            assert_allclose(lines(once, name), lines(repeated, name), rtol=1e-5)


def test_the_unit_of_time_only_moves_the_plot_along(tmp_path):
    fans = from_r("fans")
    hours = drawn(source_for(tmp_path, fans, **FANS))
    days = drawn(source_for(tmp_path, fans, **FANS, divide_by=24, time_unit="days"))
    for name in ("points", "lower", "upper"):
        assert_allclose(lines(days, name)[0] * [24, 1], lines(hours, name)[0], rtol=1e-5)
    assert "Time (hours)" in words(hours) and "Time (days)" in words(days) and "hours" not in words(days)


# What is drawn for what


@pytest.mark.parametrize(
    ("formula", "sets"),
    [
        ("plant", 3),
        ("0 + plant", 3),
        ("C(dose)", 3),
        ("treated", 2),
        ("dose", 1),
        ("I(dose > 1)", 1),
        ("plant + age", 1),
    ],
)
def test_one_factor_has_a_line_for_each_level(tmp_path, formula, sets):
    data = groups(["a", "b", "c"]) | {"dose": np.repeat([1, 2, 5], 15), "age": np.arange(45) % 7}
    source = source_for(tmp_path, data | {"treated": np.arange(45) % 2}, **HOURS, formula=formula)
    points = lines(drawn(source), "points")
    assert len(points) == sets and ("Residuals" in caption(source)) == (sets == 1)
    if sets == 3:
        assert_allclose(
            points[1][:, 0], np.sort(data["hours"][(data["plant"] == "b") & (data["failed"] == 1)])
        )


def test_a_mode_with_no_estimate_is_named_and_leaves_no_system(tmp_path):
    source = case(tmp_path, "lost_mode")
    for key in ("probability", "survival", "hazard"):
        shown = words(drawn(source, key))
        assert "not drawn: rust" in shown and "System" not in shown


def test_rare_failures_fill_the_paper_and_failing_bounds_are_owned_up_to(tmp_path):
    figure = drawn(case(tmp_path, "rare"))
    assert "0.001" in [label.get_text() for label in figure.axes[0].get_yticklabels()]
    assert np.ptp(lines(figure, "points")[0][:, 1]) > np.ptp(figure.axes[0].get_ylim()) / 8
    assert "turns back" in words(figure)
    assert "turns back" not in words(drawn(case(tmp_path, "rare", intervals="profile")))
    assert "turns back" not in words(drawn(case(tmp_path, "fans")))


def test_many_rows_make_few_marks_and_say_that_their_bounds_are_wald_s(tmp_path):
    data = lives(1, 30_000) | {"units": 1}
    data["failed"][::3] = 0
    source = source_for(tmp_path, data, **COUNTED, intervals="profile", quantiles=[0.1])
    for key in ("probability", "survival"):
        assert max(map(len, lines(drawn(source, key), "points", "suspensions", "data"))) < 700
        assert "(Wald)" in caption(source, key)
    assert "differ from the table's" in words(drawn(source))


def test_a_search_for_a_limit_that_fails_leaves_a_gap(tmp_path, monkeypatch):
    source, search = case(tmp_path, "fans", intervals="profile"), parametric.profile_limit
    whole, calls = lines(drawn(source), "lower")[0], itertools.count()

    def failing_once(*arguments):
        if next(calls) == 10:
            raise ValueError("f(a) and f(b) must have different signs")
        return search(*arguments)

    monkeypatch.setattr(parametric, "profile_limit", failing_once)
    broken = lines(drawn(source), "lower")[0]
    gaps = np.isnan(broken[:, 0])
    assert gaps.sum() == 1
    assert_allclose(broken[~gaps], whole[~gaps])


def test_words_suit_the_reader(tmp_path):
    patients, parts = case(tmp_path, "patients"), case(tmp_path, "fans")
    for figure in plan_fitted(patients):
        shown = words(draw_standalone(patients, figure)) + say(figure.caption, patients.words)
        assert "death" in shown and not re.search(r"(?i)fail|reliab|suspen|B10|\bunits\b", shown)
    with speaking("pt"):
        shown = words(drawn(parts))
    assert "63,2" in shown and "Forma β 1,06 0,644 a 1,74" in shown and "Vida B10 (horas) 3.137" in shown


@pytest.mark.parametrize(("name", "language"), list(zip(CASES, itertools.cycle(["pt", "en"]))))
def test_no_text_is_cut_off_or_overlaps_and_every_point_is_in_view(tmp_path, name, language):
    source = case(tmp_path, name)
    for one in plan_fitted(source)[:2] + plan_fitted(source)[2:][-2:]:
        with speaking(language):
            figure = draw_standalone(source, one)
            told = say(one.title, source.words) + say(one.caption, source.words)
        boxes, plots = shown_texts(figure), [axes.bbox for axes in figure.axes]
        assert len(boxes) > 8 and figure.get_figwidth() == WIDTH
        for place, (text, box) in enumerate(boxes.items()):
            others = [*list(boxes.values())[place + 1 :], *plots]
            assert not box.padded(-0.6).count_overlaps(others), (one.key, text)
            assert figure.bbox.padded(1).contains(*box.min) and figure.bbox.padded(1).contains(*box.max), text
            assert not re.search(r"(?<!\\)\$|\bnan\b|\binf\b|\de[-+]\d", text.get_text())
            told += " " + text.get_text()
        assert not re.search(r"[a-z]_[a-z]|\[", told)
        for points in lines(figure, "points", "suspensions"):
            inside = (figure.axes[0].transData - figure.axes[0].transAxes).transform(points)
            assert ((inside > 0) & (inside < 1)).all()


def test_a_long_label_is_given_whole_as_text(tmp_path):
    shown = words(
        drawn(source_for(tmp_path, pd.DataFrame(groups([f"{LONG} $x^2$", "<b>"])), **HOURS, formula="plant"))
    )
    assert rf"{LONG} \$x^2\$" in shown and "<b>" in shown
