"""What holds for all five papers: the standard of their reasons, and what the manual says of them."""

import re
from collections import Counter

import pytest

from sobrevida.layout import PAPERS
from sobrevida.replication.account import load_account
from sobrevida.replication.conclusions import load_conclusions
from sobrevida.replication.ledger import load_ledger
from sobrevida.study.claims import Bounded, ExcludesZero, checks_of
from sobrevida.study.loading import load_study
from support import ROOT, paper_results

NAMES = sorted(path.stem for path in PAPERS.glob("*.yaml"))
# The README's columns, after the total. The numbers that are impossible are among those that differ.
TOTALS = ("reproduced", "predicted", "fitted", "misprint", "differs", "not_checkable")
IDENTIFIER = re.compile(r"[a-z]_[a-z0-9]|\w\[|Intercept|center\(")

every_paper = pytest.mark.parametrize("name", NAMES)
both_engines = pytest.mark.parametrize("engine", ["cmdstan", "stanli"])


def ledger_of(name, engine):
    return load_ledger(paper_results(name, engine).folder.ledger)


def skip_without_downloads(results):
    datasets, analyses = results.study.datasets, results.study.analyses
    absent = [name for name in analyses if results.fits[name].record.status == "no_data"]
    if any(datasets[analyses[name].dataset].origin for name in absent):
        pytest.skip("The manual's figures need the data that are downloaded.")


def column_of(entry):
    if entry.verdict in ("no_data", "not_comparable"):
        return "not_checkable"
    return entry.support if entry.verdict == "explained" else entry.verdict


@every_paper
def test_a_paper_declares_the_evidence_for_all_that_it_says(name):
    declared = load_study(PAPERS / f"{name}.yaml").study.replication
    assert [one.reason for one in declared.misprints if not one.meant and not one.when] == []
    checks = [check for claim in declared.conclusions for _, check in checks_of(claim)]
    assert [
        check
        for check in checks
        if isinstance(check, Bounded) and check.equals is None and not check.threshold
    ] == []
    assert [check for check in checks if isinstance(check, ExcludesZero) and not check.sign] == []
    assert checks and declared.account


@pytest.mark.paper
@both_engines
def test_at_most_ninety_numbers_differ(engine):
    assert sum(entry.verdict == "differs" for name in NAMES for entry in ledger_of(name, engine)) <= 90


@pytest.mark.paper
@both_engines
@every_paper
def test_the_run_bears_out_every_sentence(name, engine):
    results = paper_results(name, engine)
    skip_without_downloads(results)
    ledger, account = load_ledger(results.folder.ledger), load_account(results.folder.account)
    assert [entry for entry in ledger if entry.verdict == "differs" and not entry.gap] == []
    assert [entry for entry in ledger if entry.note and entry.note.code == "ledger-not-borne-out"] == []
    assert [finding.where for finding in account if finding.note.code == "ledger-account-fails"] == []
    sentences = [
        *(entry.reason for entry in ledger if entry.verdict != "no_data"),
        *(finding.text for finding in account),
        *(conclusion.finding for conclusion in load_conclusions(results.folder.conclusions)),
    ]
    assert {text for text in sentences if IDENTIFIER.search(text) or "{" in text} == set()


@pytest.mark.paper
@both_engines
@every_paper
def test_the_readme_gives_the_ledgers_totals(name, engine):
    """Only the rows that are borderline may have other verdicts than in the run that the README quotes."""
    skip_without_downloads(paper_results(name, engine))
    ledger = ledger_of(name, engine)
    line = re.search(rf"^\|.*/{name}\.yaml\) \|(.*)", (ROOT / "README.md").read_text(), re.MULTILINE)
    total, *counts = map(int, line[1].split("|")[: 1 + len(TOTALS)])
    stated = dict(zip(TOTALS, counts, strict=True))
    assert len(ledger) == total == sum(counts)
    firm = Counter(column_of(entry) for entry in ledger if not entry.borderline)
    assert {column: count for column, count in firm.items() if count > stated[column]} == {}


@pytest.mark.paper
@both_engines
@every_paper
def test_the_manual_gives_each_conclusion_its_outcome(name, engine):
    results = paper_results(name, engine)
    skip_without_downloads(results)
    sections = (ROOT / "docs/papers.md").read_text().split("\n## ")
    (section,) = [text for text in sections if f"/{name}.yaml)" in text]
    table = section.split("| Conclusion | Outcome |\n|---|---|\n")[1].split("\n\n")[0]
    assert table.strip().splitlines() == [
        f"| {one.claim} | {one.outcome} |" for one in load_conclusions(results.folder.conclusions)
    ]
