import math

import pytest

from sobrevida.replication.agreement import Value, agrees, borderline, posterior_value
from sobrevida.replication.ledger import FITTED, decide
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


def remark(**keys):
    return [{"rows": {"quantity": "lambda[*]"}, "reason": "Why."} | keys]


@pytest.mark.parametrize(
    ("declared", "status", "computed", "rebuilt", "verdict", "reason"),
    [
        ({}, "ok", 5, None, "reproduced", ""),
        ({}, "ok", 6, None, "differs", "no explanation"),
        ({"reconstructions": remark()}, "ok", 5, 5, "reproduced", ""),
        ({"reconstructions": remark()}, "ok", 6, 5, "explained", "Why."),
        ({"reconstructions": remark(fitted=True)}, "ok", 6, 5, "explained", FITTED),
        ({"reconstructions": remark()}, "ok", 6, 7, "differs", "Neither"),
        ({"reconstructions": remark()}, "unreliable", None, 5, "differs", "cannot be judged"),
        ({"misprints": remark()}, "ok", 5, None, "reproduced", ""),
        ({"misprints": remark()}, "ok", 6, None, "misprint", "Why."),
        ({"misprints": remark(meant="0.50")}, "ok", 0.5, None, "misprint", "Why."),
        ({"misprints": remark(meant="0.50")}, "ok", 6, None, "differs", "does not agree either"),
        ({"misprints": remark(rows={"quantity": "lambda1"})}, "ok", 6, None, "differs", "no explanation"),
        ({"differences": remark()}, "ok", 6, None, "differs", "Why."),
        ({"not_comparable": remark()}, "ok", 5, None, "not_comparable", "Why."),
        ({}, "no_data", None, None, "no_data", "The warning."),
        ({}, "no_estimate", None, None, "differs", "The warning."),
    ],
)
def test_verdicts(declared, status, computed, rebuilt, verdict, reason):
    row = {"table": "1", "analysis": "a", "quantity": "lambda[1]", "statistic": "estimate", "printed": "5.00"}
    record = FitRecord(
        status=status, warnings=["The warning."], method="mle", kind="mle", description="", analysis={}
    )
    values = (value and Value(value) for value in (computed, rebuilt))
    found = decide(row, Replication(citation="c", printed="p", **declared), record, *values)
    assert found[0] == verdict
    assert reason in found[1]
