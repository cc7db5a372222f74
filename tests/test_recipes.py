"""A user's own recipes, which know only names and plain strings."""

import math

import pytest

from sobrevida.files import read_csv, read_json
from sobrevida.maths.plots import Panel
from sobrevida.notes import Note
from support import run, write_study

RECIPES = """
import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.fitting.calculation import Calculated
from sobrevida.maths.plots import Panel, diagram, series
from sobrevida.replication.agreement import Value
from sobrevida.replication.values import Values
from sobrevida.results.fit import Fit
from sobrevida.results.study import StudyResults


def rescaled(fit: Fit, sample: Sample, by: list[str]) -> Values:
    (term,) = sample.terms
    assert fit.record.warnings == []
    return {(term, "estimate"): Value(fit.summary[term]["estimate"] * float(by[0]))}


def counts(rng: np.random.Generator, results: StudyResults) -> Calculated:
    assert results.not_sound(["sites"]) == ""
    sample = results.sample("sites")
    values = {f"units[{level}]": sample.members(index).sum() for index, level in enumerate(sample.levels)}
    values["hours_in_first"] = sample.subset(sample.group == 0).observed.lower.sum()
    line = series("mine", "line", [0, 1], [2, 3])
    return Calculated(values, panels=[Panel(title="Counts", x_label="x", y_label="y", series=[line])])


def picture(results: StudyResults) -> list[Panel]:
    own = results.fits["e"].panels[0]
    return [own.model_copy(update={"title": own.title.upper()}), diagram({"Here": (0.5, 0.5)})]
"""


@pytest.mark.slow
def test_a_reconstruction_a_calculation_and_a_figure(tmp_path):
    (tmp_path / "mine.py").write_text(RECIPES)
    # Nine failures in 4,421 hours.
    printed = f"1,e,Intercept,estimate,{2 * math.log(4421 / 9):.4f}"
    (tmp_path / "printed.csv").write_text(f"table,analysis,quantity,statistic,printed\n{printed}\n")
    doubled = {"rows": {"table": "1"}, "recipe": "mine:rescaled", "arguments": {"by": 2}, "reason": "Twice."}
    write_study(
        tmp_path,
        {"e": {"model": "exponential"}, "sites": {"model": "kaplan_meier", "group": "site"}},
        replication={"citation": "A book", "printed": "printed.csv", "reconstructions": [doubled]},
        calculations={"counts": {"recipe": "mine:counts", "analyses": ["sites"]}},
        figures={"picture": {"kind": "recipe", "recipe": "mine:picture", "analyses": ["e"]}},
    )
    run(tmp_path, "run", "pumps.yaml", PYTHONPATH=str(tmp_path))
    folder = tmp_path / "results" / "pumps"
    (entry,) = read_csv(folder / "replication.csv")
    assert (entry["verdict"], entry["reason"]) == ("explained", "Twice.")
    north = [float(row["hours"]) for row in read_csv(tmp_path / "pumps.csv") if row["site"] == "north"]
    assert {row["quantity"]: float(row["value"]) for row in read_csv(folder / "counts" / "summary.csv")} == {
        "units[north]": len(north),
        "units[south]": 12 - len(north),
        "hours_in_first": sum(north),
    }
    (panel,) = read_json(folder / "counts" / "plots.json")
    assert (panel["title"], panel["series"][0]["label"]) == ("Counts", "mine")
    assert (folder / "figures" / "picture.png").stat().st_size


def test_a_title_that_a_recipe_sets_is_the_one_shown():
    time = Note("plot-time")
    panel = Panel(title=Note("plot-fitted"), x_label=time, y_label="", series=[])
    assert panel.model_copy(update={"title": "Copied"}).text("title") == "Copied"
    panel.title = "Mine"
    assert (panel.text("title"), panel.text("x_label")) == ("Mine", time)
