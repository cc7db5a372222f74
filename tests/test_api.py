"""The Python interface."""

import io
import shutil

import matplotlib
import numpy as np
import pandas as pd
import pytest

import sobrevida
from support import PUMPS, REFERENCE, run, write_study

FRAME = pd.read_csv(io.StringIO(PUMPS))
DATA = {"time": "hours", "event": "status"}


def test_it_gives_what_a_run_gives(tmp_path):
    analyses = {
        "km": {"model": "kaplan_meier", "group": "site"},
        "post": {"model": "weibull", "method": "bayes", "formula": "load"},
    }
    write_study(tmp_path, analyses)
    run(tmp_path, "run", "pumps.yaml", "--engine", "stanli")
    for name, table in (("km", "curve"), ("post", "residuals")):
        stored = sobrevida.load(tmp_path / "results" / "pumps" / name)
        fresh = sobrevida.fit(FRAME, engine="stanli", name=name, **DATA, **analyses[name])
        pd.testing.assert_frame_equal(stored.summary, fresh.summary, rtol=1e-6)
        pd.testing.assert_frame_equal(stored.table(table), fresh.table(table), rtol=1e-6)
        assert len(stored.figure().axes) == len(fresh.figure().axes) > 2
    assert stored.draws["shape"] == pytest.approx(fresh.draws["shape"], rel=1e-6)


def test_python_values_serve_as_keys_and_as_data():
    frame = FRAME.assign(
        status=FRAME.status.astype(bool),
        load=FRAME.load.astype("Float64").mask(FRAME.index == 2),
        site=FRAME.site.astype("category"),
    )
    before, settings = frame.copy(), dict(matplotlib.rcParams)
    result = sobrevida.fit(
        frame,
        model="weibull",
        formula="load + site",
        at=np.array([100, 200]),
        cases={"a": {"load": 2, "site": "north"}},
        **DATA,
    )
    assert (result.record["n_dropped"], "reliability[200, a]" in result.summary.index) == (1, True)
    assert result.table("covariance").loc["load", "load"] == pytest.approx(result.summary.se["load"] ** 2)
    assert "multiplies life by" in repr(result) and result.figure().axes
    assert frame.equals(before) and dict(matplotlib.rcParams) == settings


def test_faults_are_input_errors_and_no_estimate_is_not_quiet():
    for keys, message in (
        ({"model": "weibul"}, "Did you mean 'weibull'"),
        ({"model": "cox", "formula": "1"}, "formula: Name at least"),
    ):
        with pytest.raises(sobrevida.InputError, match=message):
            sobrevida.fit(FRAME, **DATA, **keys)
    with pytest.raises(sobrevida.InputError, match="row 3, column 'hours'"):
        sobrevida.fit(FRAME.replace(95, -95), model="weibull", **DATA)
    with pytest.warns(UserWarning, match="no_estimate"):
        assert sobrevida.fit(FRAME.assign(status=0), model="weibull", **DATA).summary.empty


def test_results_of_the_first_release_still_open_and_rerun(tmp_path):
    old = shutil.copytree(REFERENCE / "first_release", tmp_path / "old")
    names = ["curves", "cox", "weibull", "bayes"]
    before = {name: sobrevida.load(old / "results" / "pumps" / name) for name in names}
    assert before["bayes"].draws["shape"].mean() == pytest.approx(before["bayes"].summary["mean"]["shape"])
    assert len(before["curves"].table("curve")) == 12 and all(
        result.figure().axes for result in before.values()
    )
    # The prepared data hold an absolute path, so they are not kept with the rest. They are made anew.
    (old / "results/pumps/_data").mkdir()
    (old / "results/pumps/_data/pumps.npz").write_bytes(b"in an earlier format")
    run(old, "run", "pumps.yaml", "--engine", "stanli")
    for name in names[:3]:
        pd.testing.assert_frame_equal(
            sobrevida.load(old / "results" / "pumps" / name).summary, before[name].summary
        )
