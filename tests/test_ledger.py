import math

import pytest

from sobrevida.notes import Note, verbatim
from sobrevida.replication.agreement import Value, agrees, borderline, posterior_value
from sobrevida.replication.conclusions import Conclusion, load_conclusions, save_conclusions
from sobrevida.replication.ledger import Entry, decide, load_ledger, save_ledger
from sobrevida.results.record import FitRecord
from sobrevida.study.replication import Replication


@pytest.mark.parametrize(
    ("printed", "ours", "expected"),
    [
        ("0.2426", Value(0.2425), True),
        ("0.2426", Value(0.24247), False),
        ("0.10", Value(0.109), True),
        ("0.100", Value(0.109), False),
        ("3854.7867", Value(3856.7), True),
        ("3854.7867", Value(3856.8), False),
        ("1.255E-4", Value(1.256e-4), True),
        ("1.255E-4", Value(1.257e-4), False),
        ("1.00", Value(1.104, posterior_sd=1), True),
        ("1.00", Value(1.106, posterior_sd=1), False),
        ("1.00", Value(1.254, posterior_sd=1, is_limit=True), True),
        ("1.00", Value(1.256, posterior_sd=1, is_limit=True), False),
        ("1.00", Value(math.nan), False),
        ("1.00", None, False),
        ("3/4", Value(0.7503), True),
        ("3/4", Value(0.751), False),
        ("(-1+sqrt(5))/2", Value(0.618), True),
        ("NA", Value(math.nan), True),
        ("NaN", Value(0.0), False),
        ("NA", None, False),
    ],
)
def test_agreement(printed, ours, expected):
    assert agrees(printed, ours) is expected


def test_a_quarter_of_the_interval_stands_in_for_a_missing_sd():
    summary = {"sd": math.nan, "median": 2.0, "lower": 1.0, "upper": 9.0}
    assert posterior_value(summary, {}, "median").posterior_sd == 2


def test_borderline():
    assert borderline("1.00", Value(1.11, posterior_sd=1, mcse=0.01))
    assert not borderline("1.00", Value(1.01, posterior_sd=1, mcse=0.01))


WHY, WARNING = verbatim("Why."), verbatim("The warning.")


def remark(**keys):
    return [{"rows": {"quantity": "lambda[*]"}, "reason": "Why."} | keys]


@pytest.mark.parametrize(
    ("declared", "status", "computed", "rebuilt", "verdict", "reason"),
    [
        ({}, "ok", 5, None, "reproduced", None),
        ({}, "ok", 6, None, "differs", Note("ledger-unexplained")),
        ({"reconstructions": remark()}, "ok", 5, 5, "reproduced", None),
        ({"reconstructions": remark()}, "ok", 6, 5, "explained", WHY),
        (
            {"reconstructions": remark(fitted=True)},
            "ok",
            6,
            5,
            "explained",
            Note("ledger-fitted", reason="Why."),
        ),
        ({"reconstructions": remark()}, "ok", 6, 7, "differs", Note("ledger-neither-agrees")),
        ({"reconstructions": remark()}, "unreliable", None, 5, "differs", Note("ledger-unreliable")),
        ({"misprints": remark()}, "ok", 5, None, "reproduced", None),
        ({"misprints": remark()}, "ok", 6, None, "misprint", WHY),
        ({"misprints": remark(meant="0.50")}, "ok", 0.5, None, "misprint", WHY),
        (
            {"misprints": remark(meant="0.50")},
            "ok",
            6,
            None,
            "differs",
            Note("ledger-misprint-disagrees", meant="0.50"),
        ),
        (
            {"misprints": remark(rows={"quantity": "lambda1"})},
            "ok",
            6,
            None,
            "differs",
            Note("ledger-unexplained"),
        ),
        ({"differences": remark()}, "ok", 6, None, "differs", WHY),
        ({"not_comparable": remark()}, "ok", 5, None, "not_comparable", WHY),
        ({}, "no_data", None, None, "no_data", WARNING),
        ({}, "no_estimate", None, None, "differs", WARNING),
    ],
)
def test_verdicts(declared, status, computed, rebuilt, verdict, reason):
    row = {"table": "1", "analysis": "a", "quantity": "lambda[1]", "statistic": "estimate", "printed": "5.00"}
    record = FitRecord(status=status, notes=[WARNING], method="mle", kind="mle", description="", analysis={})
    values = (value and Value(value) for value in (computed, rebuilt))
    found = decide(row, Replication(citation="c", printed="p", **declared), record, *values)
    assert found == (verdict, reason)


ENTRY = Entry(
    "s", "1", "a", "q", "mean", "1.0", 2.0, 3.0, "differs", "Words.", Note("ledger-unexplained"), True
)


def test_a_stored_ledger_keeps_its_notes_out_of_the_csv_file(tmp_path):
    path = tmp_path / "replication.csv"
    save_ledger(path, [ENTRY])
    assert load_ledger(path) == [ENTRY]
    assert path.read_text().splitlines() == [
        "study,table,analysis,quantity,statistic,printed,computed,reconstructed,verdict,reason",
        "s,1,a,q,mean,1.0,2.0,3.0,differs,Words.",
    ]


def test_a_ledger_with_no_notes_opens_with_its_own_words(tmp_path):
    path = tmp_path / "replication.csv"
    save_ledger(path, [ENTRY])
    (tmp_path / "_replication.json").unlink()
    assert load_ledger(path) == [ENTRY._replace(note=verbatim("Words."), borderline=False)]


def test_the_notes_of_another_ledger_are_not_used(tmp_path):
    path = tmp_path / "replication.csv"
    save_ledger(path, [ENTRY])
    path.write_text(path.read_text().replace("Words.", "Others."))
    assert load_ledger(path)[0].note == verbatim("Others.")


def test_conclusions_open_with_or_without_their_notes(tmp_path):
    path = tmp_path / "conclusions.csv"
    conclusion = Conclusion(
        "c", "p. 1", "untested", "Words.", Note("common-status-of", name="a", status="no_data")
    )
    save_conclusions(path, [conclusion])
    assert load_conclusions(path) == [conclusion]
    (tmp_path / "_conclusions.json").unlink()
    assert load_conclusions(path) == [conclusion._replace(note=verbatim("Words."))]
