"""What several test files share."""

import os
import subprocess
import sys
import tarfile
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
import yaml
from pydantic import TypeAdapter

from sobrevida.data.lifetimes import read_lifetimes
from sobrevida.data.sample import Sample
from sobrevida.engines.opening import provide_program
from sobrevida.files import read_csv, read_json, write_csv
from sobrevida.fitting.bayes import fit_bayes
from sobrevida.fitting.mle import fit_mle
from sobrevida.fitting.sampling import Sampling
from sobrevida.layout import PAPERS, StudyFolder
from sobrevida.maths.families import FAMILIES
from sobrevida.maths.observed import Observed
from sobrevida.models.interface import model_of
from sobrevida.models.registry import Analysis
from sobrevida.quantities import INTERCEPT_TERM, Term
from sobrevida.replication.ledger import load_ledger
from sobrevida.results.study import StudyResults
from sobrevida.study.dataset import Dataset
from sobrevida.study.loading import load_study
from sobrevida.study.sampler import Sampler
from sobrevida.study.settings import load_settings

ROOT = Path(__file__).resolve().parents[1]
REFERENCE = ROOT / "tests" / "reference"
# Where `make test-all` leaves the papers' results on each engine.
RESULTS = Path(os.environ.get("SOBREVIDA_TEST_RESULTS", ROOT / "results"))
RESULTS_BY_ENGINE = {"cmdstan": RESULTS, "stanli": RESULTS / "_stanli"}
PUMPS = """hours,status,load,site
120,1,3.1,north
340,1,2.2,south
95,1,3.9,north
800,0,1.1,south
410,1,2.0,north
66,1,4.2,south
530,1,1.9,south
800,0,1.4,north
205,1,2.6,north
150,0,3.3,south
290,1,3.0,south
615,1,1.6,north
"""


def analysis(**keys):
    return TypeAdapter(Analysis).validate_python({"dataset": "d"} | keys)


def make_sample(time, event=None, upper=None, entry=None, count=None, **covariates):
    """With `upper`, `time` is the lower bound."""
    n = len(time)
    observed = Observed.right_censored(
        np.asarray(time, float), np.ones(n, bool) if event is None else np.asarray(event, bool)
    )
    given = {"upper": upper, "entry": entry, "count": count}
    return Sample(
        replace(
            observed, **{key: np.asarray(value, float) for key, value in given.items() if value is not None}
        ),
        design=np.column_stack([np.ones(n), *covariates.values()]).astype(float),
        design_terms=[INTERCEPT_TERM, *(Term(name, columns=(name,)) for name in covariates)],
        units=np.arange(1, n + 1),
        term_columns={name: [index] for index, name in enumerate(["1", *covariates])},
    )


def simulate_every_kind(seed, family="weibull", n=80, shape=1.6):
    """Exact and right-, left- and interval-censored rows, some of them late entrants, with counts."""
    rng = np.random.default_rng(seed)
    x = rng.normal(1, 1, n)
    s = [np.log(shape)] * len(FAMILIES[family].parameters)

    def life_beyond(log_survival):
        return np.exp(2 + 0.5 * x + FAMILIES[family].quantile(log_survival, *s))

    late = np.arange(n) % 5 == 0
    survived = np.where(late, -rng.uniform(0.01, 0.3, n), 0)
    life = life_beyond(survived - rng.exponential(size=n))
    entry = np.where(late, life_beyond(survived - 1e-12), -np.inf)
    first = np.maximum(entry, 0) + life_beyond(-rng.uniform(0.1, 0.8, n))
    second = first * rng.uniform(1.5, 3, n)
    inspected = np.arange(n) % 2 == 0
    lower = np.where(life > second, second, np.where(inspected, np.where(life > first, first, entry), life))
    upper = np.where(life > second, np.inf, np.where(inspected, np.where(life > first, second, first), life))
    return {"time": lower, "upper": upper, "entry": entry, "count": rng.integers(1, 4, n), "x": x}


def simulate(seed, n=60, shape=1.6):
    """Weibull lifetimes with two covariates, about a third of them censored."""
    rng = np.random.default_rng(seed)
    x, arm = rng.normal(5, 2, n), rng.integers(0, 2, n)
    life = np.exp(2 + 0.3 * x - 0.6 * arm) * rng.weibull(shape, n)
    limit = rng.exponential(60, n)
    return {"time": np.minimum(life, limit), "event": life <= limit, "x": x, "arm": arm}


def table_of(folder, columns, **dataset):
    """Writes the columns as a CSV file, and reads it as the product does."""
    path = folder / "data.csv"
    write_csv(
        path, list(columns), zip(*(np.asarray(values).tolist() for values in columns.values()), strict=True)
    )
    return read_lifetimes(Dataset(path=path.name, **dataset), path)


def fit_table(table, engine="stanli", seed=1, sampler=None, **keys):
    spec = analysis(**keys)
    sample = model_of(spec).prepare(spec, table)
    if spec.method == "mle":
        return fit_mle(spec, sample)
    return fit_bayes(spec, sample, sampling(spec, engine, seed, **sampler or {}))


def assert_recovered(fit, truths, errors=4):
    assert fit.record.status == "ok", fit.record.warnings
    for name, truth in truths.items():
        row = fit.summary[name]
        centre, spread = (
            (row["median"], (row["upper"] - row["lower"]) / 4)
            if "median" in row
            else (row["estimate"], row["se"])
        )
        assert abs(centre - truth) < errors * spread, (name, row)


def assert_exact_derivatives(likelihood, position):
    here, steps = likelihood(position), 1e-6 * np.eye(len(position))
    pairs = [(likelihood(position + step), likelihood(position - step)) for step in steps]
    assert here.score == pytest.approx(
        [(up.loglik - down.loglik) / 2e-6 for up, down in pairs], rel=1e-5, abs=1e-5
    )
    information = np.array([(down.score - up.score) / 2e-6 for up, down in pairs])
    assert here.information == pytest.approx(information, rel=1e-5, abs=1e-5)


def paper_results(name, engine):
    """A paper's results, as the workflow wrote them. The Makefile brings them up to date first."""
    root = RESULTS_BY_ENGINE[engine]
    manifest = root / "manifest.json"
    if not manifest.exists():
        pytest.fail(f"{root} holds no finished run. `make test-all` makes one.", pytrace=False)
    run_record = read_json(manifest)
    assert run_record["engine"] == engine, f"{root} is from another engine. `make test-all` remakes it."
    assert name in run_record["studies"], f"{root} is from a run without {name}. `make test-all` remakes it."
    return StudyResults(load_study(PAPERS / f"{name}.yaml").study, StudyFolder(root / name))


def assert_near_reference(ours, row):
    """Within 5 Monte Carlo errors; or 1e-4, relative, for a value that has none."""
    error, expected = np.hypot(ours.mcse, float(row["mc_error"])), float(row["value"])
    assert abs(ours.value - expected) <= max(5 * np.nan_to_num(error), 1e-4 * abs(expected), 1e-9), (
        row,
        ours,
    )


def assert_whole_paper(results, tables, figures):
    """A ledger row for each printed number, with its reason; no unreliable fit; and every exhibit."""
    printed = read_csv(ROOT / "data" / results.name / "printed.csv")
    ledger = load_ledger(results.folder.ledger)
    assert [entry[1:6] for entry in ledger] == [tuple(row.values()) for row in printed]
    assert all(entry.reason for entry in ledger if entry.verdict != "reproduced")
    assert "unreliable" not in {fit.record.status for fit in results.fits.values()}
    expected = [f"tables/table_{name}.{kind}" for name in tables for kind in ("csv", "tex")]
    expected += [f"figures/figure_{name}.{kind}" for name in figures for kind in ("pdf", "png")]
    page, root = results.folder.report.read_text(), results.folder.root
    assert [
        name for name in expected if not (root / name).stat().st_size or f'href="{name}"' not in page
    ] == []
    return ledger


def outcomes(results):
    return [row["outcome"] for row in read_csv(results.folder.conclusions)]


def unpack(path, folder):
    with tarfile.open(path) as archive:
        archive.extraction_filter = getattr(tarfile, "data_filter", None)  # Python 3.11.3 has none
        archive.extractall(folder)


def program(name, engine="stanli"):
    settings = load_settings({"studies": "unused", "seed": 1, "engine": engine})
    return provide_program(name, settings, os.cpu_count())


def sampling(spec, engine="stanli", seed=1, **sampler):
    return Sampling(program(spec.program, engine), Sampler(**sampler), seed)


def write_study(folder, analyses=None, data=PUMPS, dataset=None, name="pumps", **sections):
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "pumps.csv").write_text(data, encoding="utf-8")
    study = {
        "datasets": {"d": {"path": "pumps.csv", "time": "hours", "event": "status"} | (dataset or {})},
        "analyses": {
            key: {"dataset": "d"} | keys for key, keys in (analyses or {"w": {"model": "weibull"}}).items()
        },
    }
    path = folder / f"{name}.yaml"
    path.write_text(yaml.safe_dump(study | sections, sort_keys=False, allow_unicode=True), encoding="utf-8")
    return path


def run(folder, *arguments, module="sobrevida", succeeds=True, **environment):
    """Run a command of the product in `folder`, and return all that it printed."""
    done = subprocess.run(
        [sys.executable, "-P", "-m", module, *map(str, arguments)],
        cwd=folder,
        env=os.environ | environment,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    )
    assert (done.returncode == 0) == succeeds, done.stdout[-4000:]
    return done.stdout
