"""What figures say, what they leave out, and whether they fit a page."""

import re
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.legend import Legend
from matplotlib.text import Text

import sobrevida
from drawn import assert_legible
from every_model import KEYS, WITHOUT_FORMULA, units
from sobrevida.data.lifetimes import read_lifetimes
from sobrevida.data.table import save_table
from sobrevida.figures.canvas import PAGE_HEIGHT, WIDTH, house_style
from sobrevida.figures.catalogue import study_figures
from sobrevida.figures.chains import MOST_TRACES, chains_figure, diagnostics_figure
from sobrevida.figures.drawing import draw, result_figure
from sobrevida.figures.naming import in_readers_words
from sobrevida.figures.panels import panels_figure
from sobrevida.figures.source import source_of
from sobrevida.files import write_csv
from sobrevida.fitting.mle import fit_mle
from sobrevida.layout import StudyFolder
from sobrevida.maths.families import FAMILIES as FAMILY_NAMES
from sobrevida.maths.families import WEIBULL
from sobrevida.maths.plots import Panel, series
from sobrevida.models.interface import model_of
from sobrevida.models.shared.family_plots import percent_ticks
from sobrevida.notes import verbatim
from sobrevida.papers.martins2009_figures import against_truth, two_causes
from sobrevida.quantities import names_of
from sobrevida.results.files import SAMPLED_FILES
from sobrevida.results.fit import MCSE_COLUMNS, SUMMARY_COLUMNS, Fit, save_fit
from sobrevida.results.record import FitRecord
from sobrevida.results.study import StudyResults
from sobrevida.simulation.assessment import assess
from sobrevida.simulation.generating import true_values
from sobrevida.simulation.plots import MOST_PLOTTED
from sobrevida.simulation.replicates import Replicate
from sobrevida.study.loading import load_study
from sobrevida.study.simulation import Simulation
from sobrevida.wording.audience import using
from sobrevida.wording.catalogue import say
from sobrevida.wording.vocabulary import Vocabulary
from support import paper_results, write_study

FAMILIES = ["weibull", "lognormal", "loglogistic", "exponential"]
TITLES = {
    f"id_{name}": f"the {name} fit to the pumps, " + "with a WIDE and long title " * 3 for name in FAMILIES
}
DESIGN = {
    "lifetimes": {"family": "weibull", "shape": 2, "scale": 1},
    "sizes": [10, 20],
    "replicates": 400,
    "analysis": {"model": "weibull"},
    "quantities": ["shape", "scale"],
}


@pytest.fixture(autouse=True)
def in_house_style():
    with house_style():
        yield


def words(figure):
    """Every text, unwrapped."""
    return [" ".join(text.get_text().split()) for text in figure.findobj(Text) if text.get_text()]


def footnote(figure):
    return " ".join(" ".join(text.get_text() for text in figure.texts).split())


def titles(figure):
    return [axes.get_title() for axes in figure.axes]


def assert_fits_a_page(figure):
    """No words are cut off, and the footer's parts are clear of the plots and of one another."""
    renderer = FigureCanvasAgg(figure).get_renderer()
    figure.draw_without_rendering()
    assert figure.get_figwidth() == WIDTH and figure.get_figheight() <= PAGE_HEIGHT
    footer = [part.get_window_extent(renderer) for part in (*figure.legends, *figure.texts)]
    plots = [axes.get_tightbbox(renderer) for axes in figure.axes]
    headings = [axes.title.get_window_extent(renderer) for axes in figure.axes if axes.get_title()]
    for box in footer + plots + headings:
        assert figure.bbox.padded(1).contains(box.x0, box.y0) and figure.bbox.padded(1).contains(
            box.x1, box.y1
        )
    for index, box in enumerate(footer):
        assert not box.count_overlaps(footer[index + 1 :] + plots)


def posterior(draws, without_mean=(), status="ok"):
    """A sampled fit, made from these draws."""
    files = list(SAMPLED_FILES)
    record = FitRecord(status=status, method="bayes", kind="bayes", description="", analysis={}, files=files)
    fit = Fit(record, arrays={"draws": draws})
    for name, values in draws.items():
        lower, median, upper = np.quantile(values, [0.025, 0.5, 0.975])
        mean = np.nan if name in without_mean else values.mean()
        row = {"mean": mean, "median": median, "lower": lower, "upper": upper}
        fit.summary[name] = dict.fromkeys(SUMMARY_COLUMNS["bayes"], 1.0) | row
        fit.mcse[name] = dict.fromkeys(MCSE_COLUMNS["bayes"], 0.0)
    return fit


def normal_draws(*names):
    rng = np.random.default_rng(1)
    return {name: rng.normal(size=(2, 200)) for name in names}


def simulated(tail, **keys):
    """Of estimates whose errors have Student's distribution, with `tail` degrees of freedom."""
    simulation, rng, rows = Simulation.model_validate(DESIGN | keys), np.random.default_rng(3), []
    for quantity, truth in true_values(simulation).items():
        for size in simulation.sizes:
            for index, value in enumerate(truth + rng.standard_t(tail, simulation.replicates)):
                rows.append(Replicate(size, index, quantity.name, value, value - 2, value + 2, "ok", None))
    return assess(simulation, rows, seed=1)


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    """Every result's name begins with `id_`, and has a title."""
    folder, rng = tmp_path_factory.mktemp("figures"), np.random.default_rng(2)
    bayes = {"model": "weibull", "method": "bayes"}
    analyses = {f"id_{name}": {"model": name} for name in FAMILIES} | {
        "id_separated": {"model": "weibull", "formula": "status"},
        "id_cox": {"model": "cox", "formula": "load"},
        "id_curves": {"model": "kaplan_meier", "group": "site"},
        "id_life": {
            "model": "accelerated_life",
            "relation": "inverse_power",
            "stress": "load",
            "stress_unit": "kN",
        },
        "id_bayes": bayes | {"alternative_priors": {"wide": {"shape": "gamma(1, 0.1)"}}},
        "id_twin": bayes,
    }
    chains = {"kind": "chains", "analysis": "id_bayes", "reconstructed": "id_twin", "show": "histogram"}
    others = [*analyses, "id_bayes-wide", "id_families", "id_erratic"]
    path = write_study(
        folder,
        analyses,
        dataset={
            "time_unit": "hours",
            "labels": {"load": "Load", "site": {"label": "Plant", "levels": {"n": "North"}}},
        },
        standalone_figures=["id_weibull", "id_cox", "id_curves", "id_life"],
        simulations={"id_erratic": DESIGN},
        comparisons={"id_families": [*TITLES, "id_separated"]},
        titles={name: "the " + name.removeprefix("id_") for name in others} | TITLES,
        symbols={"shape": "β", "scale": "η", "Intercept": "β₀", "load": "θ"},
        figures={
            "chains": chains | {"quantities": ["shape", "*"], "symbols": {"shape": "k"}, "caption": "Draws."},
            "errors": {"kind": "panels", "analysis": "id_erratic", "titles": ["Mean sq*", "Median width*"]},
        },
    )
    rows = [[100 * rng.weibull(3), int(unit < 40), 1 + unit % 3, "ns"[unit % 2]] for unit in range(48)]
    write_csv(folder / "pumps.csv", ["hours", "status", "load", "site"], rows)
    study, stored = load_study(path).study, StudyFolder(folder / "results")
    table = read_lifetimes(study.datasets["d"], folder / "pumps.csv")
    save_table(stored.prepared("d"), table)
    fits = {
        name: fit_mle(analysis, model_of(analysis).prepare(analysis, table))
        for name, analysis in study.analyses.items()
        if analysis.method == "mle"
    }
    for fit in fits.values():
        fit.record.input_checksum = table.checksum
    fits["id_bayes"] = fits["id_twin"] = posterior(normal_draws("Intercept", "shape"))
    fits["id_bayes-wide"] = posterior(normal_draws("scale", "shape", "median"))
    fits["id_bayes-wide"].record.derived = ["median"]
    fits["id_erratic"] = simulated(tail=0.5)
    for name, fit in fits.items():
        save_fit(stored.analysis(name), fit)
    return StudyResults(study, stored)


@pytest.fixture(scope="module")
def figures(results):
    with house_style():
        return {planned.name: draw(results, planned) for planned in study_figures(results)}


def test_no_figure_or_caption_shows_an_internal_name(results, figures):
    assert {planned.kind for planned in study_figures(results)} == {
        "chains",
        "panels",
        "fit",
        "overlay",
        "priors",
        "standalone",
    }
    for planned in study_figures(results):
        shown = [say(planned.title), say(planned.caption), *words(figures[planned.name])]
        assert not [text for text in shown if "id_" in text]
        assert not figures[planned.name].get_suptitle()
        if not planned.declared and not planned.standalone:
            assert results.study.titles[planned.source] in say(planned.title) and say(planned.caption)


@pytest.mark.parametrize(
    "name", ["comparison_curves_id_families", "fit_id_life", "fit_id_curves", "fit_id_cox", "fit_id_erratic"]
)
def test_nothing_is_cut_off(figures, name):
    assert_fits_a_page(figures[name])


def test_a_comparison_names_each_model_in_full_and_says_which_has_no_curve(figures):
    figure = figures["comparison_curves_id_families"]
    assert words(*figure.legends) == ["Kaplan-Meier", *(title.strip() for title in TITLES.values())]
    assert footnote(figure) == "Not drawn: the separated, which lacks an estimate."


def test_time_axes_have_their_unit_and_others_do_not(figures):
    labels = [axes.get_xlabel() for axes in figures["fit_id_weibull"].axes]
    assert labels == ["time (hours)", "time (hours)", "residual"]
    assert figures["fit_id_life"].axes[0].get_ylabel() == "time (hours)"
    for name in ("fit_id_cox", "fit_id_curves", "comparison_curves_id_families"):
        assert "time (hours)" in map(str.lower, words(figures[name]))


def test_a_panel_gets_the_unit_only_if_it_asks(results):
    own = results.fits["id_weibull"].panels[0]
    earlier = Panel.model_validate(
        own.model_dump(mode="json", exclude={"time_axis", "quantities", "remarks"})
    )
    with using(Vocabulary(time_unit="hours")):
        assert in_readers_words(own).x_label == "time (hours)"
        assert in_readers_words(earlier).x_label == "time"
        assert in_readers_words(own.model_copy(update={"x_label": "days"})).x_label == "days"


def test_a_result_in_python_has_its_unit(results):
    frame = pd.DataFrame({"t": [1.0, 2, 4, 5, 9]})
    fresh = sobrevida.fit(frame, time="t", time_unit="years", model="weibull")
    assert "time (years)" in words(fresh.figure())
    assert "time (hours)" in words(sobrevida.load(results.folder.analysis("id_weibull")).figure())


def test_quantities_and_columns_have_the_studys_own_names(results, figures):
    assert "Schoenfeld residuals: θ" in words(figures["fit_id_cox"])
    # As in a result that was stored before effects were.
    source = source_of(results, "id_cox")
    earlier = replace(source.fit, record=source.fit.record.model_copy(update={"covariates": []}))
    assert "exp(θ)" in words(result_figure(replace(source, fit=earlier)))
    assert words(*figures["fit_id_erratic"].legends) == ["β", "η"]
    assert set(words(*figures["fit_id_curves"].legends)) == {"Plant", "North", "s"}
    assert figures["fit_id_life"].axes[0].get_xlabel() == "Load (kN)"


def test_chains_follow_the_order_of_quantities_with_the_figures_own_symbols_first(figures):
    assert titles(figures["chains"]) == ["k", "β₀"]


def test_a_twin_says_that_it_is_the_reconstruction(results, figures):
    captions = {planned.name: say(planned.caption) for planned in study_figures(results)}
    assert captions["chains"] == "Draws."
    assert captions["chains_reconstructed"] == "Draws. This is the reconstruction: it is drawn from the twin."
    assert "reconstruction" in footnote(figures["chains_reconstructed"])
    assert "reconstruction" not in footnote(figures["chains"])


def test_priors_are_compared_only_where_two_give_a_posterior(figures):
    figure = figures["comparison_priors_id_bayes"]
    assert titles(figure) == ["β"]
    assert footnote(figure).endswith("a reliable posterior: β₀, η.")


def test_a_quantity_with_no_mean_has_a_running_median():
    draws = {name: np.random.default_rng(4).standard_cauchy((2, 500)) for name in ("tame", "wild")}
    figure = chains_figure(posterior(draws, without_mean=["wild"]), draws, "running_mean")
    assert [axes.get_ylabel() for axes in figure.axes] == ["Running mean", "Running median"]
    ends = [axes.lines[0].get_ydata()[-1] for axes in figure.axes]
    assert ends == pytest.approx([draws["tame"][0].mean(), np.median(draws["wild"][0])])
    assert "has no mean: wild." in footnote(figure)
    figure = diagnostics_figure(posterior(draws, without_mean=["wild"]), draws)
    assert [axes.get_ylabel() for axes in figure.axes[2::4]] == ["", "median"]


def test_chains_say_what_they_cut_and_when_they_are_unreliable():
    draws = normal_draws("tame") | {"wild": np.random.default_rng(4).standard_cauchy((2, 200))}
    figure = chains_figure(posterior(draws, status="unreliable"), draws, "density")
    assert footnote(figure).startswith("UNRELIABLE") and footnote(figure).endswith("cut short for wild.")


def test_the_most_chains_fit_a_page():
    draws = normal_draws(*(f"effect[{unit}]" for unit in range(MOST_TRACES + 1)))
    figure = chains_figure(posterior(draws), draws)
    assert len(figure.axes) == MOST_TRACES and f"{MOST_TRACES} of the {len(draws)}" in footnote(figure)
    assert figure.get_figheight() <= PAGE_HEIGHT


def test_many_small_plots_share_their_labels_and_say_which_are_missing():
    rng, names = np.random.default_rng(5), [f"covariate_{index}" for index in range(10)]
    frame = pd.DataFrame(rng.normal(size=(80, 10)), columns=names).assign(t=rng.exponential(size=80))
    figure = sobrevida.fit(frame, time="t", model="cox", formula=" + ".join(names)).figure()
    assert footnote(figure).endswith(
        "The residuals of only the first 4 of the 10 coefficients have room here."
    )
    assert_legible(figure, PAGE_HEIGHT)
    content = [series("", "points", [0, 1], [0, 1])]
    figure = panels_figure(
        [Panel(title=name, x_label="x", y_label="shared", series=content) for name in names]
    )
    assert words(figure).count("shared") == 1
    assert_legible(figure, PAGE_HEIGHT)


def test_an_erratic_mean_gives_way_to_the_median_under_its_old_title(results, figures):
    assert titles(figures["errors"]) == ["Median squared error", "Median width of the intervals"]
    assert "For β, η, a few samples decide the mean" in footnote(figures["errors"])
    fit = results.fits["id_erratic"]
    assert fit.summary["shape[n = 10]"]["mse"] > 1000
    assert max(max(line.get_ydata()) for axes in figures["fit_id_erratic"].axes for line in axes.lines) < 10


def test_a_stable_mean_is_drawn_if_there_are_samples_enough_to_tell():
    fit = simulated(tail=50)
    by_title = {panel.title: panel.series[0].y[0] for panel in fit.panels}
    assert by_title["Mean squared error"] == fit.summary["shape[n = 10]"]["mse"]
    # The median of a chi-square with one degree of freedom.
    assert by_title["Median squared error"] == pytest.approx(0.455, abs=0.15)
    assert "too few samples" in footnote(panels_figure(simulated(tail=50, replicates=20).panels))


@pytest.mark.parametrize("count", [8, MOST_PLOTTED + 1])
def test_a_simulation_draws_each_quantity_in_its_own_way_or_names_it(count):
    keys = {"analysis": {"model": "weibull", "at": list(range(1, count + 1))}, "quantities": ["reliability*"]}
    fit = simulated(tail=50, replicates=20, **keys)
    names = names_of(replace(one, size=None) for one in fit.record.quantities if one.size == 10)
    figure = panels_figure(fit.panels[:1])
    (legend,) = figure.legends
    assert len(names) == count and words(legend) == names[:MOST_PLOTTED]
    looks = {(line.get_color(), str(line._unscaled_dash_pattern)) for line in legend.get_lines()}
    assert len(looks) == len(words(legend))
    assert [name for name in names if name in footnote(figure)] == names[MOST_PLOTTED:]


def test_long_legends_of_their_own_stay_on_the_page():
    def panel(index):
        labels = [f"_curve {line} of plot {index}, which has many words to its name" for line in range(4)]
        content = [series(label, "line", [0, 1], [0, line]) for line, label in enumerate(labels)]
        return Panel(
            title="A title " * 6, x_label="x", y_label="y", series=content, remarks=[verbatim("Once.")]
        )

    figure = panels_figure([panel(index) for index in range(4)])
    assert [len(words(legend)) for legend in figure.findobj(Legend)] == [4, 4, 4, 4]
    assert footnote(figure) == "Once."
    assert_fits_a_page(figure)


def test_every_box_of_martinss_diagram_is_a_state():
    (panel,) = two_causes(None)
    joined = {end for arrow in panel.series for end in zip(arrow.x, arrow.y, strict=True)}
    assert joined == set(panel.boxes.values()) and len(joined) == 3


@pytest.mark.paper
def test_martinss_curves_are_one_of_each_kind():
    results = paper_results("martins2009", "stanli")
    (first,) = against_truth(results, ["1"], ["competing_weibull_10"], ["1"])
    assert [one.style for one in first.series] == ["steps", "line", "band", "reference"]
    (third,) = against_truth(results, ["3"], ["competing_reliability_100"], ["1", "2"])
    methods = [one.label.partition(":")[0] for one in third.series if one.label]
    assert methods == ["method of Section 3.4", "method of Section 3.6", "true reliability"]


def test_the_labels_of_a_probability_plot_keep_apart():
    ends = np.array([-12.0, 2.0])
    ticks = percent_ticks(WEIBULL, [0.0], ends)
    assert ticks["50"] == pytest.approx(np.log(np.log(2))) and len(ticks) >= 5
    assert np.diff(list(ticks.values())).min() >= 0.09 * np.ptp(ends)


@pytest.mark.parametrize("model", ["weibull", *sorted(KEYS.keys() - FAMILY_NAMES.keys())])
def test_no_figure_of_any_model_is_illegible_or_has_a_name_in_code(model):
    names = {"x": "oil_level", "site": "plant_site", "heat": "oven_heat", "batch": "lot_code"}
    frame = units().rename(columns=names).replace({"crack": "gear_crack"})
    keys = {
        key: names.get(value, value) if isinstance(value, str) else value
        for key, value in KEYS[model].items()
    }
    if model not in WITHOUT_FORMULA:
        keys["formula"] = "oil_level * plant_site"
    if "cause" in keys:
        keys["labels"] = {"cause": {"levels": {"gear_crack": "Gear crack"}}}
    result = sobrevida.fit(frame, model=model, language="pt", **keys)
    for key in (None, *result.figures):
        shown = assert_legible(result.figure(key))
        assert [text for text in shown if re.search(r"[_\[]|\d\.(?!\d{3})\d|\b0\.\d", text)] == []
