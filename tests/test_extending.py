"""The manual's recipes for a model and for a family, applied as written to a copy of the project."""

import re
import shutil
from html import unescape

import numpy as np
import pytest
from scipy import optimize, stats

import sobrevida
from sobrevida.files import read_csv
from support import ROOT, run, write_study

REGISTRY = "workflow/sobrevida/models/registry.py"
MODEL_FOLDER = "workflow/sobrevida/models/group_rates/"


def recipe(heading):
    """The language, the file and the text of each block in a section. A block's first line names its file."""
    section = (
        (ROOT / "docs/development.md").read_text("utf-8").split(f"\n## {heading}\n")[1].split("\n## ")[0]
    )
    blocks = re.findall(r"```(\w+)\n# (\S+)\n(.*?)```", section, re.DOTALL)
    assert 2 * len(blocks) == section.count("```")
    return blocks


def follow(project, blocks):
    for language, file, text in blocks:
        path = project / file
        if language == "diff":
            lines = text.splitlines(keepends=True)
            before = "".join(line[1:] for line in lines if line[0] != "+")
            after = "".join(line[1:] for line in lines if line[0] != "-")
            whole = path.read_text("utf-8")
            assert whole.count(before) == 1, f"The manual's lines are not in {file} exactly once."
            text = whole.replace(before, after)
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, "utf-8")


@pytest.fixture
def project(tmp_path):
    for name in ("workflow", "stan", "profiles"):
        shutil.copytree(ROOT / name, tmp_path / name)
    for name in ("Snakefile", "config.yaml"):
        shutil.copy(ROOT / name, tmp_path)
    return tmp_path


def run_study(project):
    """With the copy's code. Gives the folder of the results."""
    command = ("run", "pumps.yaml", "--engine", "stanli", "--cores", "2")
    run(project / "study", *command, PYTHONPATH=str(project / "workflow"))
    return project / "study/results/pumps"


def rows_on_page(results):
    rows = re.findall(r"<tr>(.*?)</tr>", (results / "report.html").read_text("utf-8"), re.DOTALL)
    return [[unescape(cell) for cell in re.findall(r"<t[dh][^>]*>(.*?)</t[dh]>", row)] for row in rows]


def add_model(project):
    blocks = [block for block in recipe("Adding a model") if block[0] != "ftl"]
    ((_, file, change),) = [block for block in blocks if not block[1].startswith(MODEL_FOLDER)]
    assert (file, re.findall(r"^[+-]", change, re.MULTILINE)) == (REGISTRY, ["+"])
    follow(project, blocks)


def test_one_folder_and_one_line_put_a_model_in_the_report(project):
    add_model(project)
    analyses = {
        "toy": {"model": "group_rates", "group": "site"},
        "twin": {"model": "exponential", "formula": "site"},
        "unfailed": {"model": "group_rates", "group": "status"},
    }
    write_study(project / "study", analyses, comparisons={"both": ["toy", "twin"]})
    results = run_study(project)

    rows = rows_on_page(results)
    toy, twin = sobrevida.load(results / "toy"), sobrevida.load(results / "twin")
    assert ["Group", "Failures", "At risk (hours)"] in rows
    for site, failures, hours in (("north", 5, 2245), ("south", 4, 2176)):
        rate, spread = failures / hours, np.exp(stats.norm.ppf(0.975) / np.sqrt(failures))
        expected = [rate, rate / np.sqrt(failures), rate / spread, rate * spread]
        assert toy.summary.loc[f"rate[{site}]"].tolist()[:4] == pytest.approx(expected, rel=1e-9)
        assert [f"rate ({site})", *(f"{value:#.4g}" for value in expected)] in rows
        assert [site, str(failures), f"{hours:,}"] in rows
    # The exponential regression is the same model in other parameters.
    assert toy.record["loglik"] == pytest.approx(twin.record["loglik"], rel=1e-9)
    assert {row["analysis"] for row in read_csv(results / "comparisons.csv")} == {"toy", "twin"}
    page = unescape((results / "report.html").read_text("utf-8"))
    assert 'href="toy/exposure.csv"' in page and "rate (north) is 0.00223 (" in page
    assert "keeps rising, along 'rate[0]'" in page


@pytest.mark.slow
def test_a_model_gets_its_own_words_from_one_more_file(project):
    add_model(project)
    write_study(project / "study", {"toy": {"model": "group_rates", "group": "site"}})
    run_study(project)
    follow(project, [block for block in recipe("Adding a model") if block[0] == "ftl"])
    results = run_study(project)
    assert ["Group", "Failures", "Total time at risk (hours)"] in rows_on_page(results)
    assert "Failures and time at risk in each group." in (results / "report.html").read_text("utf-8")


def censored_sample(law, size):
    rng = np.random.default_rng(5)
    life, limit = law.rvs(size, random_state=rng), rng.uniform(0, 4 * law.median(), size)
    return np.minimum(life, limit), life <= limit


def as_csv(time, event):
    return "hours,status\n" + "".join(f"{t},{int(e)}\n" for t, e in zip(time, event, strict=True))


def loglik(law, time, event):
    return np.where(event, law.logpdf(time), law.logsf(time)).sum(axis=-1)


def maximum(law_at, start, time, event):
    """The positive parameters and the log-likelihood, from SciPy alone."""
    found = optimize.minimize(
        lambda logs: -loglik(law_at(*np.exp(logs)), time, event),
        np.log(start),
        method="Nelder-Mead",
        options={"xatol": 1e-8, "fatol": 1e-11},
    )
    assert found.success
    return np.exp(found.x), -found.fun


def exponentiated(shape, scale):
    return stats.exponweib(shape, 1, scale=scale)


# A family with two shapes, which the manual says is one record too.
BURR = """\
+BURR = Family(
+    name="burr",
+    survival_formula="(1 + (t / scale)^shape)^(−power)",
+    parameters=("shape", "power"),
+    log_density=lambda r, s, a: s + LOMAX.log_density(exp(s) * r, a),
+    log_survival=lambda r, s, a: LOMAX.log_survival(exp(s) * r, a),
+    log_cdf=lambda r, s, a: LOMAX.log_cdf(exp(s) * r, a),
+    quantile=lambda log_survival, s, a: LOMAX.quantile(log_survival, a) * exp(-s),
+    starts=lambda spread: [(-np.log(spread), 0.0)],
+    widening=-1,
+)
 FAMILIES = {
"""


def test_one_record_adds_a_family_of_one_shape_or_two(project):
    blocks = [block for block in recipe("Adding a family") if block[1].endswith(".py")]
    (file,) = {block[1] for block in blocks}
    follow(project, [*blocks, ("diff", file, BURR), ("diff", file, "         LOMAX,\n+        BURR,\n")])
    time, event = censored_sample(stats.burr12(3, 0.7, scale=100), 200)
    analyses = {"one": {"model": "exponentiated_exponential"}, "two": {"model": "burr"}}
    write_study(project / "study", analyses, as_csv(time, event))
    results = run_study(project)

    for name, law_at, starts in (
        ("one", exponentiated, {"shape": 3, "scale": 100}),
        ("two", lambda c, d, scale: stats.burr12(c, d, scale=scale), {"shape": 3, "power": 1, "scale": 100}),
    ):
        fit = sobrevida.load(results / name)
        parameters, greatest = maximum(law_at, list(starts.values()), time, event)
        estimates = fit.summary["estimate"]
        assert fit.record["loglik"] == pytest.approx(greatest, abs=1e-7)
        assert estimates[list(starts)].tolist() == pytest.approx(parameters, rel=1e-5)
        assert estimates["quantile[0.5]"] == pytest.approx(law_at(*parameters).median(), rel=1e-5)
        assert ["shape", f"{parameters[0]:#.4g}"] in [row[:2] for row in rows_on_page(results)]


@pytest.mark.slow
def test_two_lines_of_stan_let_the_family_be_sampled(project):
    follow(project, recipe("Adding a family"))
    time, event = censored_sample(exponentiated(2.5, 100), 40)
    priors = {"shape": "lognormal(0, 1)", "Intercept": "normal(4, 2)"}
    analyses = {"sampled": {"model": "exponentiated_exponential", "method": "bayes", "priors": priors}}
    write_study(project / "study", analyses, as_csv(time, event))
    summary = sobrevida.load(run_study(project) / "sampled").summary

    log_shape, intercept = np.meshgrid(np.linspace(-1.5, 3.5, 150), np.linspace(3, 7.5, 150))
    log_density = loglik(
        exponentiated(np.exp(log_shape)[..., None], np.exp(intercept)[..., None]), time, event
    )
    log_density += stats.norm.logpdf(log_shape) + stats.norm.logpdf(intercept, 4, 2)
    for name, values in (("shape", np.exp(log_shape)), ("Intercept", intercept)):
        mean = np.average(values, weights=np.exp(log_density - log_density.max()))
        assert abs(summary.loc[name, "mean"] - mean) < 4 * summary.loc[name, "mcse"]
