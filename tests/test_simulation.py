"""The simulation stage."""

import numpy as np
import pytest
import yaml
from pydantic import ValidationError
from scipy import special

from sobrevida.files import read_csv
from sobrevida.notes import Note
from sobrevida.quantities import RATE, SCALE, Quantity, keyed_by_name, names_of
from sobrevida.results.fit import load_columns, load_fit, save_fit
from sobrevida.simulation.assessment import assess
from sobrevida.simulation.generating import generate, true_values
from sobrevida.simulation.replicates import load_batch, run_batch, save_batch
from sobrevida.study.simulation import Simulation
from support import run

DESIGN = {
    "lifetimes": {"family": "exponential", "rate": 2},
    "sizes": [8],
    "analysis": {"model": "exponential"},
}


def replicates(**keys):
    simulation = Simulation.model_validate(DESIGN | keys)
    return simulation, [
        row for batch in range(simulation.batches) for row in run_batch(simulation, batch + 1, 7)
    ]


def test_the_exponential_has_its_known_bias_error_and_coverage():
    fit = assess(*replicates(replicates=1500, analysis={"model": "exponential", "intervals": "exact"}), 7)
    known = {
        "scale[n = 8]": {
            "bias": 0,
            "mse": 0.25 / 8,
            "coverage": 0.95,
            "median": special.gammaincinv(8, 0.5) / 16,
        },
        "rate[n = 8]": {
            "bias": 2 / 7,
            "mse": 4 * 10 / 42,
            "width": np.ptp(special.gammaincinv(8, [0.025, 0.975])) * 2 / 7,
        },
    }
    for name, values in known.items():
        for statistic, value in values.items():
            assert abs(fit.summary[name][statistic] - value) < 4 * fit.mcse[name][statistic], (
                name,
                statistic,
            )
    assert fit.mcse["scale[n = 8]"]["mean"] == pytest.approx(0.5 / np.sqrt(8 * 1500), rel=0.1)


def test_no_replicate_is_dropped_silently():
    simulation, rows = replicates(replicates=400, stop_at=0.05, quantities="rate")
    fit = assess(simulation, rows, 7)
    lost = [row for row in rows if row.status == "no_estimate"]
    assert (len(rows), fit.summary["rate[n = 8]"]["no_estimate"]) == (400, len(lost) / 400)
    assert len(lost) / 400 == pytest.approx(np.exp(-0.8), abs=0.1)
    assert f"{len(lost)} at n = 8. There are no failures" in fit.record.warnings[0]


def test_reasons_that_differ_only_in_their_numbers_are_counted_together():
    simulation, rows = replicates(replicates=5, quantities="rate")
    failures = [
        Note("sampling-rhat", name="Intercept", rhat=1.2, most=1.01),
        Note("sampling-rhat", name="shape[1.5]", rhat=1.2, most=1.01),
        Note("sampling-rhat", name="Intercept", rhat=1.3, most=1.01),
        Note("sampling-rhat", name="shape[2.5]", rhat=1.2, most=1.01),
    ]
    reasons = [Note("sampling-unreliable", failures=[failure]) for failure in failures]
    rows[:4] = [
        row._replace(status="unreliable", reason=why) for row, why in zip(rows, reasons, strict=False)
    ]
    notes = assess(simulation, rows, 7).record.notes
    assert [
        (note.code, note.values["counts"][0].values["count"], note.values["reason"]) for note in notes
    ] == [
        ("simulation-lost-for-example", 2, reasons[0]),
        ("simulation-lost", 1, reasons[1]),
        ("simulation-lost", 1, reasons[3]),
    ]


def test_a_batch_keeps_its_reasons_as_notes_and_the_result_gives_them_in_words(tmp_path):
    simulation, rows = replicates(replicates=12, sizes=[8, 3], stop_at=0.1, quantities=["scale", "rate"])
    save_batch(tmp_path / "batch.csv", rows)
    loaded = load_batch(tmp_path / "batch.csv")
    assert [row.reason for row in loaded] == [row.reason for row in rows]
    save_fit(tmp_path, assess(simulation, loaded, 7))
    reasons = set(load_columns(tmp_path, "replicates")["reason"])
    assert reasons == {"", "There are no failures, so the likelihood has no finite maximum."}
    fit = load_fit(tmp_path)
    assert fit.record.quantities == [Quantity(role, size=size) for role in (SCALE, RATE) for size in (8, 3)]
    assert names_of(fit.record.quantities) == list(fit.summary)


def test_the_labels_of_causes_do_not_change_the_true_values():
    laws = [{"family": "weibull", "shape": 2, "scale": 3}, {"family": "weibull", "shape": 1, "scale": 5}]

    def truths(*labels):
        causes, analysis = dict(zip(labels, laws, strict=True)), {"model": "competing_risks", "at": 2}
        found = true_values(Simulation.model_validate({"causes": causes, "sizes": 8, "analysis": analysis}))
        return [(quantity.role.name, value) for quantity, value in found.items()]

    assert truths("a, b]", "reliability") == truths("A", "B")
    assert dict(truths("A", "B"))["system_reliability"] == pytest.approx(np.exp(-4 / 9 - 2 / 5))


def test_results_do_not_depend_on_the_batches_or_on_other_sizes():
    alone = replicates(replicates=10)[1]
    assert [row for row in replicates(replicates=10, batch_size=3, sizes=[5, 8])[1] if row.n == 8] == alone


def test_true_values_follow_the_law():
    law = {"family": "weibull", "shape": 2, "scale": 3}
    values = true_values(
        Simulation.model_validate(DESIGN | {"lifetimes": law, "analysis": {"model": "lognormal", "at": 3}})
    )
    assert keyed_by_name(values) == pytest.approx(
        {
            "mean_life": 3 * special.gamma(1.5),
            "quantile[0.5]": 3 * np.sqrt(np.log(2)),
            "reliability[3]": np.exp(-1),
        }
    )


def test_censoring_takes_its_share():
    laws = [
        {"family": "kumaraswamy_exponential", "inner": i, "outer": o, "rate": r}
        for i, o, r in ((10, 3, 1.8), (14, 1, 1.6))
    ]
    simulation = Simulation.model_validate(DESIGN | {"lifetimes": laws[0], "censoring": laws[1]})
    assert generate(simulation, 100_000, np.random.default_rng(0)).observed.right.mean() == pytest.approx(
        0.1124, abs=0.004
    )


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"lifetimes": {"family": "weibull", "scale": 1}}, "scale or rate, shape"),
        ({"analysis": {"model": "competing_risks"}}, "'causes' goes with"),
        ({"analysis": {"model": "weibull", "formula": "x"}}, "cannot take 'formula'"),
        ({"lifetimes": {"family": "exponential"}}, r"exactly: scale or rate\."),
        ({"analysis": {"model": "weibull", "predict": {"path": "new.csv"}}}, "cannot take 'predict'"),
        ({"analysis": {"model": "cox"}}, "'cox'"),
        ({"replicates": 10**7}, "over the limit"),
    ],
)
def test_a_bad_design_is_refused(keys, message):
    with pytest.raises(ValidationError, match=message):
        Simulation.model_validate(DESIGN | keys)


@pytest.mark.slow
def test_a_study_of_simulations_alone_runs_in_batches_and_in_stan(tmp_path):
    sampled = DESIGN | {
        "replicates": 4,
        "batch_size": 3,
        "analysis": {"model": "exponential", "method": "bayes"},
    }
    (tmp_path / "s.yaml").write_text(yaml.safe_dump({"simulations": {"sampled": sampled}}))
    run(tmp_path, "run", "s.yaml", "--engine", "stanli")
    folder = tmp_path / "results" / "s"
    assert sorted(path.name for path in (folder / "_batches" / "sampled").iterdir()) == ["1.csv", "2.csv"]
    rows = [row for row in read_csv(folder / "sampled" / "replicates.csv") if row["quantity"] == "rate"]
    assert [(row["replicate"], row["status"]) for row in rows] == [
        (str(number), "ok") for number in range(1, 5)
    ]
    assert load_fit(folder / "sampled").summary["rate[n = 8]"]["mean"] == pytest.approx(
        np.mean([float(row["estimate"]) for row in rows])
    )
