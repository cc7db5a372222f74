"""Findings about covariates, read as a reader would, and held to effects that are known."""

import math
import re
from typing import NamedTuple

import numpy as np
import pandas as pd
import pytest

from sobrevida.models.shared.effect_findings import effect_findings, told_effects
from sobrevida.wording.audience import speaking
from sobrevida.wording.catalogue import say
from sobrevida.wording.vocabulary import Vocabulary
from support import REFERENCE, fit_table, table_of

COLON = pd.read_csv(REFERENCE / "r" / "colon.csv")
PATIENTS = Vocabulary(kind="survival", event_label="death", units={"age": "years"})
ROWS, STUDIES = 1500, 40
SITES = ["east", "north", "south"]
# The error of each model's log time.
ERRORS = {
    "cox": lambda rng: np.log(rng.exponential(size=ROWS)),
    "exponential": lambda rng: np.log(rng.exponential(size=ROWS)),
    "weibull": lambda rng: np.log(rng.weibull(1.8, ROWS)),
    "lognormal": lambda rng: rng.normal(0, 0.7, ROWS),
    "loglogistic": lambda rng: rng.logistic(0, 0.4, ROWS),
}
NUMBER = r"-?\d[\d,]*(?:\.\d+)?(?:e[-+]\d+)?"
SIZE = rf"(?P<ratio>{NUMBER})(?: \(|, )95% CI (?P<lower>{NUMBER}) to (?P<upper>{NUMBER})\)"
COLUMN = r"(?:x|z|site|flag)[12]"
RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹−", "-0123456789-")


def fitted(folder, frame, formula, model="cox", **keys):
    table = table_of(folder, dict(frame.items()), time="time", event="status")
    record = fit_table(table, model=model, formula=formula, **keys).record
    assert record.status == "ok", record.warnings
    return record


def findings(record, words=PATIENTS):
    return [say(note, words) for note in effect_findings(record.covariates, record.confidence)]


def random_part(rng, suffix):
    """Some columns, the terms that use them, and the log time ratio that is truly theirs."""
    x, z, site, flag = (name + suffix for name in ("x", "z", "site", "flag"))
    spread = 10.0 ** rng.uniform(-6, 6)
    centre = spread * rng.choice([5, 40])
    a, b, c = rng.choice([-1, 1], 3) * rng.uniform(0.25, 0.6, 3)
    by_site, slopes = (dict(zip(SITES, rng.permutation([0, one, -one]), strict=True)) for one in (a, c))
    threshold = float(f"{centre:.3g}")
    columns = {
        x: centre + spread * rng.uniform(-2, 2, ROWS),
        z: rng.lognormal(rng.uniform(-8, 8), rng.choice([0.1, 1]), ROWS),
        site: rng.choice(SITES, ROWS),
        flag: rng.integers(0, 2, ROWS),
    }
    middle, width = np.log(columns[z]).mean(), np.log(columns[z]).std()

    def u(row):
        return (row[x] - centre) / spread

    def v(row):
        return (math.log(row[z]) - middle) / width

    def bowl(row):
        return a * u(row) + b * u(row) ** 2

    kinds = [
        (x, lambda row: a * u(row)),
        (f"scale({x}) + {flag}", lambda row: a * u(row) + b * row[flag]),
        (f"log({z})", lambda row: a * v(row)),
        (f"I(1 / {x})", lambda row: a * centre**2 / spread * (1 / row[x] - 1 / centre)),
        (site, lambda row: by_site[row[site]]),
        (f"C({site}, contr.sum)", lambda row: by_site[row[site]]),
        (f"relevel({site}, ref='south')", lambda row: by_site[row[site]]),
        (f"I({x} > {threshold!r})", lambda row: a * (row[x] > threshold)),
        (f"{x} + I({x}^2)", bowl),
        (f"poly({x}, 3)", bowl),
        (f"bs({x}, df=4)", bowl),
        (f"{site} * {x}", lambda row: by_site[row[site]] + (b + slopes[row[site]]) * u(row)),
        (f"{site} * {flag}", lambda row: by_site[row[site]] + (b + slopes[row[site]]) * row[flag]),
        (f"{x} * log({z})", lambda row: a * u(row) + b * v(row) + c * u(row) * v(row) / 2),
        (f"{flag} * poly({x}, 2)", lambda row: bowl(row) + c * row[flag] * (1 + u(row))),
    ]
    return columns, *kinds[rng.integers(len(kinds))]


class Claim(NamedTuple):
    column: str
    change: str
    given: str
    direction: str
    logs: list[float]


def number(text):
    return float(text.replace(",", ""))


def claims_in(finding):
    """From the words alone."""
    text = finding.replace(" × 10", "e").translate(RAISED)
    found = []
    if plain := re.match(rf"(?P<subject>.*) is associated with a (?P<way>\w+) .* ratio {SIZE}", text):
        column = re.search(COLUMN, plain["subject"].lower())[0]
        found.append((plain, re.sub(r"^\w+: (.*), against (.*),$", r"\1 against \2", plain["subject"]), ""))
    else:
        column = re.match(r"There is an association between the .*? and (\w+) \(p", text)[1]
        opening = (
            r"(?:Where (?P<given>.*?), )?(?:[Cc]ompared with (?:\w+ at )?(?P<base>.*?), )?[Tt]he \w+ is "
        )
        item = rf"(?P<way>higher|lower|longer|shorter|different) \w+ (?P<change>.*?) \((?:\w+ ratio )?{SIZE}"
        for sentence in text.split(". "):
            if stated := re.match(opening, sentence):
                against = f" against {stated['base']}" if stated["base"] else ""
                found += [
                    (one, one["change"] + against, stated["given"]) for one in re.finditer(item, sentence)
                ]
    assert len(found) == text.count("95% CI") > 0, text
    for match, change, given in found:
        logs = [math.log(number(match[key])) for key in ("ratio", "lower", "upper")]
        yield Claim(column, change, given or "", match["way"], logs)


def value_of(text):
    if side := re.fullmatch(r"(over|up to) (.*)", text):
        return number(side[2]) * (1.001 if side[1] == "over" else 0.999)
    return text if text in SITES else number(text)


def units_compared(claim, unit):
    """Two units that differ as the claim says. What it does not state is left as in `unit`."""
    stated = (condition.split(" is ") for condition in claim.given.split(" and ") if condition)
    unit = unit | {name: value_of(text) for name, text in stated}
    start = unit[claim.column]
    if pair := re.fullmatch(r"(.*) against (.*)", claim.change):
        end, start = map(value_of, pair.groups())
    elif "doubling" in claim.change:
        end = 2 * start
    else:
        size, percent = re.search(rf"increase of ({NUMBER})(%?)", claim.change).groups()
        end = start * (1 + number(size) / 100) if percent else start + number(size)
    return unit | {claim.column: start}, unit | {claim.column: end}


def test_findings_of_random_studies_have_the_true_direction_and_size(tmp_path):
    misses = []
    for seed in range(STUDIES):
        rng = np.random.default_rng(seed)
        model = list(ERRORS)[seed % len(ERRORS)]
        columns, terms, effects = zip(*(random_part(rng, suffix) for suffix in "12"), strict=True)
        frame = pd.DataFrame(columns[0] | columns[1])
        rows = frame.to_dict("records")
        life = np.exp([sum(effect(row) for effect in effects) for row in rows] + ERRORS[model](rng))
        limit = rng.exponential(4 * np.median(life), ROWS)
        frame = frame.assign(time=np.minimum(life, limit), status=1 * (life <= limit))
        formula = " + ".join(terms)
        if model != "cox" and formula.startswith(("site1", "C(site1", "relevel")) and seed % 2:
            formula = "0 + " + formula
        record = fitted(tmp_path, frame, formula, model)
        shown = " ".join(say(note, PATIENTS) for note in record.findings)
        told = findings(record)
        assert all(text in shown for text in told)
        claims = [claim for text in told for claim in claims_in(text)]
        assert {claim.column for claim in claims} == set(re.findall(COLUMN, formula))
        for claim in claims:
            start, end = units_compared(claim, rows[0])
            truth = sum(effect(end) - effect(start) for effect in effects) * (-1 if model == "cox" else 1)
            estimate, lower, upper = claim.logs
            assert abs(estimate - truth) < upper - lower < 1.3, (seed, formula, claim, truth)
            up, down = ("higher", "lower") if model == "cox" else ("longer", "shorter")
            assert claim.direction == (up if lower > 0 else down if upper < 0 else "different")
            assert claim.direction != (down if truth > 0.05 else up if truth < -0.05 else None)
            misses.append(not lower < truth < upper)
    assert len(misses) > 200 and 0.01 < np.mean(misses) < 0.1


def test_the_strongest_of_ten_covariates_comes_first_and_none_is_dropped(tmp_path):
    formula = "rx + sex + age + obstruct + perfor + adhere + C(differ) + C(extent) + surg + nodes"
    record = fitted(tmp_path, COLON, formula)
    told = told_effects(record.covariates, record.confidence)
    assert findings(record)[0] == (
        "An increase of 2 in nodes is associated with a higher hazard of death: "
        "hazard ratio 1.19 (95% CI 1.15 to 1.24), p < 0.001."
    )
    p_values = [covariate.p_value for one in told for covariate in one.covariates]
    assert len(p_values) == 10 and p_values == sorted(p_values)
    for one in told:
        assert all(own.column in say(one.note).lower() for own in one.covariates)
        assert all(one.is_clear == (own.p_value < 0.05) for own in one.covariates)


def test_an_interaction_is_told_at_ages_that_patients_have(tmp_path):
    rng = np.random.default_rng(5)
    stage, age = rng.choice(["I", "II"], 900), rng.integers(41, 87, 900)
    time = rng.exponential(np.exp((stage == "II") * -0.12 * (age - 64)))
    frame = pd.DataFrame({"time": time, "status": 1, "stage": stage, "age": age})
    of_age, of_stage = sorted(findings(fitted(tmp_path, frame, "stage * age")))
    assert "Where age is 50 years, compared with I, the hazard is lower for II (" in of_stage
    assert "Where age is 75 years, compared with I, the hazard is higher for II (" in of_stage
    assert (
        "There is evidence that the association depends on age (test of interaction, p < 0.001)" in of_stage
    )
    assert re.search(
        r"Where stage is II, the hazard is higher with each increase of \d+ years in age", of_age
    )


def test_an_arrhenius_term_is_told_in_kelvins(tmp_path):
    frame = pd.read_csv(REFERENCE / "cases" / "effect-overflow-sentence" / "data.csv")
    frame = frame.rename(columns={"hours": "time", "failed": "status"}).assign(inverse=1 / frame.kelvin)
    record = fitted(tmp_path, frame, "I(1/kelvin) + log(rh)", "weibull")
    assert "Compared with kelvin at 358.15, the time is longer at 338.15" in findings(record)[0]
    assert all(0.1 < effect.estimate < 10 for one in record.covariates for effect in one.effects)
    inverse = findings(fitted(tmp_path, frame, "inverse + log(rh)", "weibull"))[0]
    assert inverse.startswith("An increase of 0.0001 in inverse is associated with a longer time")


def test_a_factor_s_sentence_agrees_with_its_overall_test(tmp_path):
    kinds = set()
    for seed in range(25):
        rng = np.random.default_rng(seed)
        site = rng.choice(list("abcdefgh"), 300, p=[0.02, *[0.14] * 7])
        time = rng.exponential(1 + 0.5 * (site == "c") - 0.3 * (site == "d"))
        record = fitted(tmp_path, pd.DataFrame({"time": time, "status": 1, "site": site}), "site")
        (covariate,), (text,) = record.covariates, findings(record)
        some = any(effect.lower > 1 or effect.upper < 1 for effect in covariate.effects)
        is_clear = covariate.p_value < 0.05
        assert text.startswith("There is an association") == is_clear
        assert bool(re.search("higher|lower", text)) == (is_clear and some)
        assert ("by chance" in text) == (some and not is_clear)
        assert ("taken together" in text) == (is_clear and not some)
        more = re.search(r"table has (\d+) more", text)
        assert text.count("95% CI") + (int(more[1]) if more else 0) == 7
        kinds.add((is_clear, some))
    assert len(kinds) == 4


@pytest.mark.parametrize("formula", ["nodes", "C(extent)", "sex * nodes"])
def test_a_bound_says_nothing_of_its_other_side(tmp_path, formula):
    lower, upper = (
        findings(fitted(tmp_path, COLON, formula, interval_level=0.9, bound=bound))[0]
        for bound in ("lower", "upper")
    )
    assert "higher" in lower and "no clear" not in lower and "one-sided 90% lower bound" in lower
    assert bool(re.search("p [=<]", lower)) == (formula != "nodes")
    assert "no clear association" not in upper
    if "sex" not in formula:
        assert (
            "no clear sign of a lower hazard of death; an upper bound does not look for the opposite" in upper
        )


@pytest.mark.parametrize("keys", [{"interval_level": 0.5, "bound": "lower"}, {"interval_level": 0.8}])
def test_loose_limits_make_no_claim(tmp_path, keys):
    told = findings(fitted(tmp_path, COLON, "perfor + adhere + age + nodes + rx", **keys))
    assert len(told) == 5 and all("hazard ratio is" in text for text in told)
    assert not re.search("associat|higher|hazard is|chance", " ".join(told))


def test_findings_in_portuguese(tmp_path):
    record = fitted(tmp_path, COLON, "nodes + rx * age")
    with speaking("pt"):
        first, second, _ = findings(
            record, Vocabulary("survival", event_label="óbito", units={"age": "years"})
        )
    assert first.startswith(
        "Um aumento de 2 em nodes associa-se a maior risco de óbito: razão de riscos de 1,2"
    )
    assert "Quando age = 60 anos, em relação a Lev, o risco é menor para Lev+5FU" in second
