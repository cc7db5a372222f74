"""The recipes for Martins (2009) that need no fit."""

import numpy as np
import pytest

from sobrevida.files import read_csv
from sobrevida.papers.martins2009 import curve_errors_from_print
from sobrevida.papers.martins2009_print import slips
from sobrevida.papers.martins2009_seed import r_uniforms, third_sample
from sobrevida.replication.printed import by_place, read_printed
from sobrevida.study.loading import load_study
from sobrevida.study.recipes import find_recipe
from support import REFERENCE, ROOT

THIRD = "competing_reliability_100"


@pytest.fixture
def printed():
    return by_place(read_printed(ROOT / "data" / "martins2009" / "printed.csv").values())


def test_the_uniforms_are_those_of_r():
    # set.seed(42); runif(3)
    assert r_uniforms(42, 3) == pytest.approx([0.9148060, 0.9370754, 0.2861395], abs=1e-7)


def test_the_third_sample_matches_the_reference():
    rows, sample = read_csv(REFERENCE / "martins2009" / "seed24_sample.csv"), third_sample()
    assert sample.time == pytest.approx([float(row["time"]) for row in rows], abs=1e-6)
    assert sample.cause.tolist() == [row["cause"] for row in rows]


def test_the_third_studys_reconstructions_match_the_reference():
    study = load_study(ROOT / "workflow" / "studies" / "martins2009.yaml").study
    found = {}
    for source in study.replication.reconstructions:
        if source.recipe and source.recipe.startswith("sobrevida.papers.martins2009_seed:"):
            found |= find_recipe(source.recipe)(None, None, **source.arguments)
    rows = read_csv(REFERENCE / "martins2009" / "third_study.csv")
    assert len(rows) == 96
    for row in rows:
        ours, sd = (found[row["quantity"], statistic].value for statistic in (row["statistic"], "sd"))
        assert ours == pytest.approx(float(row["reconstructed"]), abs=0.01 * sd), row


def test_table_4_10_follows_from_the_printed_means_that_it_is_given(printed):
    errors = curve_errors_from_print(None, printed).values
    table = {key[2]: float(text) for key, text in printed.items() if key[0] == "4.10"}
    assert errors == pytest.approx(table, rel=1e-6)
    assert curve_errors_from_print(None).values == errors  # as an earlier study file calls it

    printed["4.9", THIRD, "shape[1]", "mean"] = "3"
    moved = curve_errors_from_print(None, printed).values
    assert {name for name in errors if moved[name] != errors[name]} == {
        "mse_shape_scale[1]",
        "mse_shape_scale[system]",
    }


def test_the_bound_on_an_sd_holds_for_the_widest_law_with_that_interval(printed):
    points, weights = np.array([0, 0.759, 0.859, 1]), np.array([0.025, 0.3, 0.65, 0.025])
    sd = np.sqrt(weights @ (points - weights @ points) ** 2)
    assert sd < slips(None, printed).values["greatest_sd"] < 1.05 * sd


def test_the_evidence_for_a_misprinted_mean_goes_when_the_mean_is_put_right(printed):
    found = slips(None, printed).values
    assert found["mean_off_centre"] > found["others_off_centre"]
    printed["4.2", "competing_weibull_50", "shape[2]", "mean"] = "0.99"
    found = slips(None, printed).values
    assert found["mean_off_centre"] < found["others_off_centre"]
