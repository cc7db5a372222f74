"""What is too deep, too large or too costly is refused by its place, before anything is written."""

import os
import re
import resource
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest
from formulaic import Formula

import sobrevida
from sobrevida.data.formulas.expansion import expand
from sobrevida.errors import InputError
from sobrevida.fitting.diagnostics import more_careful
from sobrevida.models.registry import Analysis
from sobrevida.planning.checking import Checker
from sobrevida.planning.checksums import Checksums
from sobrevida.planning.plan import Plan
from sobrevida.results.record import Attempt
from sobrevida.study.limits import LIMITS
from sobrevida.study.loading import load_study, validated
from sobrevida.study.patterns import matches
from sobrevida.study.sampler import Sampler
from sobrevida.study.settings import load_settings
from support import PUMPS, ROOT

HEAD = "datasets:\n  d: {path: pumps.csv, time: hours, event: status}\nanalyses:\n"
PLAIN = HEAD + "  a: {dataset: d, model: weibull}\n"
BAYES = "model: weibull, method: bayes"
MEMORY_CAP = 3 * 2**30


def numbers(count):
    return str(list(range(1, count + 1)))


def entries(count, value):
    return "{" + ", ".join(f"n{index}: {value}" for index in range(count)) + "}"


def analysis(keys):
    return f"{HEAD}  a: {{dataset: d, {keys}}}\n"


def formula(text):
    return analysis(f"model: weibull, formula: '{text}'")


def simulation(keys, fitted="model: weibull"):
    law = "{family: exponential, scale: 1}"
    return f"simulations:\n  s: {{lifetimes: {law}, analysis: {{{fitted}}}, {keys}}}\n"


def bomb(first, multiplied):
    lines = [f"  k{level}: &k{level} {multiplied.replace('@', f'*k{level - 1}')}" for level in range(1, 40)]
    return "\n".join([PLAIN + "description:", f"  k0: &k0 {first}", *lines])


def factors(count, sign, pattern="I(load > {})"):
    return sign.join(pattern.format(2 + index / 10_000) for index in range(count))


# Each study, its line and key, and a part of the reason.
REFUSED = {
    "lists": (PLAIN + "title: " + "[" * 5000 + "]" * 5000, "5, at title", "deeper"),
    "mappings": (PLAIN + "title: " + "{a: " * 5000 + "}" * 5000, "5, at title.a", "deeper"),
    "blocks": (PLAIN + "".join(" " * depth + "a:\n" for depth in range(1000)), "105, at a.a", "deeper"),
    "dashes": (PLAIN + "title:\n" + "- " * 5000 + "x", "6, at title", "deeper"),
    "half a character": (PLAIN + 'title: "\\ud800"', "5, at title", "not a character"),
    "deep by aliases": (bomb("[x]", "[[[[@]]]]"), "31, at description.k25", "deeper"),
    "alias bomb": (bomb("[x]", "[@, @, @, @]"), "15, at description.k9", "500,000 values"),
    "merge bomb": (bomb("{x: y}", "{<<: [@, @, @, @]}"), "15, at description.k9", "500,000 values"),
    "text bomb": (bomb("x" * 100_000, "[@, @]"), "12, at description.k6", "10,000,000 characters"),
    "recursive alias": (PLAIN + "title: &t [*t]", "5, at title", "*t stands inside"),
    "recursive merge": (HEAD + "  a: &a {<<: *a}", "4, at analyses.a", "*a stands inside"),
    "draws": (
        analysis(BAYES + ", sampler: {draws: 2000000000}"),
        "4, at analyses.a.sampler.draws",
        "10000000,",
    ),
    "warmup": (PLAIN + "sampler: {warmup: 2000000000}", "5, at sampler.warmup", "10000000,"),
    "chains": (PLAIN + "sampler: {chains: 100000}", "5, at sampler.chains", "1000,"),
    "ess": (PLAIN + f"sampler: {{min_ess_bulk: {10**12}}}", "5, at sampler.min_ess_bulk", "1000000000,"),
    "iterations": (PLAIN + "sampler: {chains: 1000, warmup: 1000000}", "5, at sampler", "iterations"),
    "iterations by override": (
        analysis(BAYES + ", sampler: {chains: 1000}") + "sampler: {warmup: 1000000}",
        "4, at analyses.a.sampler",
        "iterations",
    ),
    "draws of each unit": (
        analysis("model: gamma_process, sampler: {chains: 10}") + "sampler: {draws: 10000000}",
        "4, at analyses.a.sampler",
        "each of 27 quantities",
    ),
    "draws in a simulation": (
        simulation("sizes: 9", BAYES + f", at: {numbers(99)}, sampler: {{draws: 10000000}}"),
        "2, at simulations.s.analysis.sampler",
        "numbers to hold",
    ),
    "5,000 digits": (PLAIN + f"sampler: {{draws: {'9' * 5000}}}", "5, at sampler.draws", "100 digits"),
    "tagged digits": (PLAIN + f"title: !!int {'9' * 5000}", "5, at title", "100 digits"),
    "400 digits": (
        PLAIN.replace("time:", f"last_row: {'9' * 400}, time:"),
        "2, at datasets.d.last_row",
        "digits",
    ),
    "long time": (
        analysis(f"model: weibull, at: [{'9' * 5000}]"),
        "4, at analyses.a.at.1",
        "999…'",
    ),
    "deep prior": (
        analysis(BAYES + f", priors: {{shape: 'gamma({'sqrt(' * 5000}1{')' * 5000}, 1)'}}"),
        "4, at analyses.a.priors.shape",
        "number",
    ),
    "analyses": (
        PLAIN.replace("a: {", "a: &a {") + "".join(f"  a{n}: *a\n" for n in range(5000)),
        "5005, at analyses",
        "5,000",
    ),
    "alternatives": (
        analysis(BAYES + f", alternative_priors: {entries(5000, 'reference')}"),
        "4, at analyses.a.alternative_priors",
        "5,000",
    ),
    "copies": (
        analysis(BAYES + f", formula: {'x' * 500_000}, alternative_priors: {entries(500, '{}')}"),
        "4, at analyses.a.alternative_priors",
        "copies",
    ),
    "cuts": (
        analysis(f"model: gamma_process_cox, cuts: {numbers(20_001)}"),
        "4, at analyses.a.cuts",
        "20,000",
    ),
    "cases times times": (
        analysis(f"model: weibull, at: {numbers(1001)}, cases: {entries(1000, '{}')}"),
        "4, at analyses.a.at",
        "1,000,000 rows",
    ),
    "batches": (
        simulation("sizes: 9, replicates: 1000000, batch_size: 1"),
        "2, at simulations.s.batch_size",
        "jobs",
    ),
    "sizes times times": (
        simulation(f"sizes: {numbers(1000)}", f"model: weibull, at: {numbers(1000)}"),
        "2, at simulations.s.analysis.at",
        "1,000,000 rows",
    ),
    "replicates times times": (
        simulation("sizes: 9, replicates: 1000000", f"model: weibull, at: {numbers(200)}"),
        "2, at simulations.s.replicates",
        "100,000,000",
    ),
    "name of a case": (
        analysis(f"model: weibull, cases: {{? {'x' * 70_000}: {{}}}}"),
        "4, at analyses.a.cases",
        "10,000 characters",
    ),
    "name in bytes": (PLAIN.replace("  a:", f"  {'寿' * 100}:"), "4, at analyses.寿", "233 bytes"),
    "name with its prior": (
        analysis(BAYES + f", alternative_priors: {{{'x' * 100}: reference}}"),
        "4, at analyses.a.alternative_priors.x",
        "shorter name",
    ),
    "path": (PLAIN.replace("pumps.csv", "x" * 5000), "2, at datasets.d.path", "cannot be a file's path"),
}
TOO_LARGE_A_FORMULA = {
    "load" + " + load" * 30_000: "200,000 characters",
    "(" * 5000 + "load" + ")" * 5000: "brackets",
    "log(" * 5000 + "load" + ")" * 5000: "brackets",
    "I(" + "load + " * 5000 + "1)": "too many operations",
    "I(" + "-" * 50_000 + "load)": "too many operations",
    f"({factors(30, ' + ')})^20": "10,000 terms",
    f"({factors(30, ' + ')})^2000000000": "10,000 terms",
    factors(30, " * "): "10,000 terms",
    factors(30, ":", "C(load > {})"): "10,000 terms",
    f"({factors(12, ' * ')}):({factors(12, ' * ')})": "products",
    "poly(load, 50):poly(hours, 50)": "12 rows",
    "poly(load, 100000)": "degree",
    factors(300, " / "): "degree",
    "factor(load, levels=1:9000000)": "20,000 entries",
    "bs(load, degree=5000)": "degree",
    "bs(load, df=10**9)": "2,000 columns",
    "ns(load, 1000000)": "2,000 columns",
    "cr(load, df=100000)": "2,000 columns",
    "bs(load, knots=seq(2, 3, 1e-6))": "2,000 columns",
    "hashed(site, levels=10**9)": "2,000 columns",
    "cut(load, 10^9)": "20,000 entries",
    "I(load %in% 1:10000000000)": "sequence",
}
REFUSED |= {
    f"formula {index}": (formula(text), "4, at analyses.a.formula", reason)
    for index, (text, reason) in enumerate(TOO_LARGE_A_FORMULA.items())
}


@pytest.fixture(autouse=True)
def _elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "pumps.csv").write_text(PUMPS)


@pytest.fixture
def study(tmp_path):
    def write(text):
        (path := tmp_path / "study.yaml").write_text(text, "utf-8")
        return path

    return write


def refusal(path, **settings):
    with pytest.raises(InputError) as caught:
        Plan(load_settings({"studies": str(path), "seed": 1} | settings)).prepare()
    assert not (path.parent / "results").exists()
    assert len(str(caught.value)) < 1000
    return str(caught.value)


@pytest.mark.parametrize("name", REFUSED)
def test_a_study_over_a_limit(study, name):
    text, place, reason = REFUSED[name]
    message = refusal(study(text))
    assert f"study.yaml, line {place}" in message and reason in message


@pytest.mark.parametrize("name", ["lists", "merge bomb", "draws", "draws of each unit", "formula 15"])
def test_the_command_refuses_under_a_cap_on_memory(study, tmp_path, name):
    text, place, reason = REFUSED[name]
    done = subprocess.run(
        [
            sys.executable,
            "-P",
            "-m",
            "sobrevida",
            "run",
            study(text).name,
            "--engine",
            "stanli",
            "--cores",
            "1",
        ],
        # Each thread reserves addresses, and by default there is one for each of the machine's cores.
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1", "MALLOC_ARENA_MAX": "1"},
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP, MEMORY_CAP)),
        capture_output=True,
        text=True,
        timeout=60,
    )
    assert done.returncode and "Traceback" not in done.stdout + done.stderr
    assert f"study.yaml, line {place}" in done.stderr and reason in done.stderr
    assert not (tmp_path / "results").exists()


def test_a_huge_file_is_not_read(study):
    os.truncate(path := study(PLAIN), 10**9)
    assert "study.yaml: the study file is larger than the limit of 10 megabytes" in refusal(path)


@pytest.mark.parametrize("value", ["!!int many", "!!bool perhaps", "!!timestamp soon", "!!float ''"])
def test_a_value_that_belies_its_tag(study, value):
    assert "line 5: this is not valid YAML" in refusal(study(f"{PLAIN}title: {value}"))


def test_a_number_that_the_scanner_cannot_hold(study):
    assert "this is not valid YAML" in refusal(study(f"%YAML 1.{'1' * 5000}\n---\n{PLAIN}"))


def test_a_chain_of_merges_that_is_entered_at_its_far_end(study):
    links = "".join(f"&a{link + 1} {{<<: *a{link}}}, " for link in range(690))
    message = refusal(study(f"{PLAIN}description: [[&a0 {{}}, {links}]]\ntitle: {{<<: *a690}}"))
    assert "line 5, at <<: Too many mappings" in message


def test_a_tower_of_powers_is_not_worked_out(study):
    assert "line 4, at analyses.a" in refusal(study(formula("I(load + 9^9^9^9)")))


def test_groups_times_times(study, tmp_path):
    rows = "".join(f"{row + 1},1,g{row % 500}\n" for row in range(1000))
    (tmp_path / "pumps.csv").write_text("hours,status,site\n" + rows)
    message = refusal(study(analysis(f"model: kaplan_meier, group: site, at: {numbers(2000)}")))
    assert "line 4, at analyses.a.at" in message and "1,000,000 rows" in message


def test_new_rows_times_times(study, tmp_path):
    (tmp_path / "new.csv").write_text("load\n" + "2\n" * 100_000)
    keys = f"model: cox, formula: load, predict: {{path: new.csv}}, at: {numbers(1001)}"
    assert "line 4, at analyses.a.predict: New rows times" in refusal(study(analysis(keys)))


def test_printed_numbers(study, tmp_path):
    path, printed = study(PLAIN + "replication: {citation: x, printed: p.csv}"), tmp_path / "p.csv"
    heading = "table,analysis,quantity,statistic,printed\n"
    for number in ("1e999999999", "-" * 50_000 + "1"):
        printed.write_text(f"{heading}1,a,shape,estimate,{number}\n")
        with pytest.raises(InputError, match=r"p\.csv, row 2, column 'printed'"):
            Plan(load_settings({"studies": str(path), "seed": 1})).prepare()
    printed.write_text(heading + "1,a,shape,estimate,2\n" * 200_001)
    assert "p.csv: There are more than the limit of 200,000" in refusal(path)
    os.truncate(printed, 10**8)
    assert "line 5, at replication.printed" in refusal(path)


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ({"sampler": {"draws": 2_000_000_000}}, "at sampler.draws"),
        ({"sampler": {"chains": "1000", "draws": "1000000"}}, "at sampler: 'chains' times"),
        ({"sampler": {"warmup": 10**5000}}, "at sampler.warmup: This number has more"),
        ({"seed": 10**5000}, "at seed: This number has more"),
    ],
    ids=range(4),
)
def test_settings(study, settings, expected):
    assert expected in refusal(study(PLAIN), **settings)


def test_the_runs_sampler_counts_towards_the_cost(study):
    file = load_study(study(simulation("sizes: 9", BAYES + f", at: {numbers(99)}")))
    Checker(Checksums(), {"study": {}}).check(file, {}, {})
    with pytest.raises(InputError, match="4 chains of 10,000,000 draws"):
        Checker(Checksums(), {"study": {}}, Sampler(draws=10**7)).check(file, {}, {})


def nested(depth):
    value = []
    for _ in range(depth):
        value = [value, value]
    return value


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"at": nested(5000)}, "at: This is nested deeper"),
        ({"at": nested(50)}, "at: There are more than the limit of 500,000 values"),
        ({"at": range(10**12)}, "at: There are more than the limit of 500,000 values"),
        ({"at": 10**5000}, "at: This number has more"),
        ({"formula": "poly(load, 100000)"}, "formula: .* degree"),
        ({"at": range(1, 2000), "cases": {case: {} for case in range(1000)}}, "at: The summary"),
        ({"method": "bayes", "sampler": {"draws": 2_000_000_000}}, "sampler: .* 10000000,"),
        ({"model": "gamma_process", "sampler": {"chains": 10, "draws": 10**7}}, "sampler: .* 27 quantities"),
    ],
    ids=range(8),
)
def test_keywords(keys, expected):
    with pytest.raises(InputError, match=expected):
        sobrevida.fit(pd.read_csv("pumps.csv"), time="hours", event="status", **{"model": "weibull"} | keys)


def test_the_retry_keeps_within_the_limit():
    failed = Attempt(sampler={}, seed=1, min_ess_bulk=10, min_ess_tail=10)
    assert more_careful(Sampler(), failed, quantities=1000).draws == 4000
    assert more_careful(Sampler(), failed, quantities=400_000).draws == 1250


def test_a_long_chain_of_merges_is_not_deep(study):
    links = "".join(f"  a{link + 1}: &a{link + 1} {{<<: [*a{link}]}}\n" for link in range(150))
    assert len(load_study(study(PLAIN.replace("a: {", "a0: &a0 {") + links)).study.analyses) == 151


def test_a_stored_analysis_is_not_held_to_the_limits():
    stored = {"dataset": "d", "model": "gamma_process_cox", "cuts": list(range(1, 30_000))}
    assert len(validated(Analysis, stored).cuts) == 29_999


@pytest.mark.parametrize(
    "text",
    [
        "(a + b + c + d)^3",
        "(c + a:d + b + a)**6",
        "(b + a)^1",
        "c * (a + b) * d - a:c",
        "(a + b):(c + a) / d - 1",
        "(c + d) %in% (b + a)",
    ],
)
def test_terms_are_formulaics_own_and_in_its_order(text):
    assert list(map(repr, expand(text))) == list(map(repr, Formula(text)))


def test_a_high_power_of_a_few_terms_is_all_their_products():
    assert len(expand("(a + b + c + d + e + f + g + h)^2000000000")) == 2**8


def test_stars_match_as_a_regular_expression_does_but_never_for_long():
    rng = np.random.default_rng(1)
    for _ in range(2000):
        name, pattern = ("".join(rng.choice(list(signs), rng.integers(6))) for signs in ("ab", "ab*"))
        assert matches(name, [pattern]) == bool(re.fullmatch(pattern.replace("*", ".*"), name))
    assert not matches("a" * 100, ["*a" * 50 + "b"])


def test_the_docs_state_every_limit():
    stated = (ROOT / "docs" / "studies.md").read_text("utf-8").partition("\n## Limits\n")[2]
    numbers_stated = re.findall(r"\d+(?:,\d{3})*", stated)
    assert [what for what, most in LIMITS.items() if f"{most:,}" not in numbers_stated] == []
