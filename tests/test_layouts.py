"""Tables whose rows are not units give the same lifetimes as a list of the units."""

from collections import Counter
from math import inf

import pytest

from sobrevida.data.lifetimes import read_lifetimes
from sobrevida.errors import InputError
from sobrevida.study.dataset import Dataset
from sobrevida.study.loading import validated
from support import fit_table


@pytest.fixture
def read(tmp_path):
    def read_text(text, **keys):
        (tmp_path / "d.csv").write_text(text.replace(" | ", "\n"))
        return read_lifetimes(validated(Dataset, {"path": "d.csv"} | keys), tmp_path / "d.csv")

    return read_text


def units(table, *columns):
    """How many units have each pair of bounds, and each value of the columns."""
    observed, found = table.observed, Counter()
    for row in table.complete.nonzero()[0]:
        own = [table.columns[name].values[row] for name in columns]
        found[observed.lower[row], observed.upper[row], *own] += observed.count[row]
    return +found


def test_units_that_were_inspected_once(read):
    table = read("age,n,bad | 0,9,0 | 5,10,2 | 8,4,4", time="age", inspected="n", failed="bad")
    assert units(table) == {(-inf, 5): 2, (5, inf): 8, (-inf, 8): 4}


TALLY = "lot,t,risk,f,s | a,10,20,2,3 | a,20,15,5,10 | b,10,7,0,1 | b,30,6,4,2"


@pytest.mark.parametrize("survivors", [{"suspended": "s"}, {"at_risk": "risk"}])
def test_units_that_are_followed_down_the_rows(read, survivors):
    keys = {"time": "t", "failed": "f"} | survivors
    running = {(10, inf, "a"): 3, (20, inf, "a"): 10, (10, inf, "b"): 1, (30, inf, "b"): 2}
    exact = {(10, 10, "a"): 2, (20, 20, "a"): 5, (30, 30, "b"): 4}
    between = {(-inf, 10, "a"): 2, (10, 20, "a"): 5, (10, 30, "b"): 4}
    assert units(read(TALLY, layout="life_table", **keys), "lot") == running | exact
    assert units(read(TALLY, layout="readouts", **keys), "lot") == running | between


def test_a_tally_with_no_survivors_says_so(read):
    fit = fit_table(read(TALLY, layout="readouts", time="t", failed="f"), model="exponential")
    assert "every unit is taken to have failed" in " ".join(fit.record.warnings)


def test_two_lists_each_with_its_own_stresses(read):
    text = "failures,volts,suspensions,more | 5,30,90,20 | 7,30,, | 40,20,,"
    table = read(text, layout="failures_and_suspensions", stacked={"kV": ["volts", "more"]})
    assert units(table, "kV") == {(5, 5, 30): 1, (7, 7, 30): 1, (40, 40, 20): 1, (90, inf, 20): 1}


@pytest.mark.parametrize(
    "chart",
    [
        "made,sold,Feb,Mar,Apr | Jan,50,1,2,3 | Feb,60,,4,0 | Mar,70,,,5",
        "made,sold,a,b,c | x,50,1,2,3 | y,60,0,4,0 | z,70,0,0,5",
        "made,sold,age 1,age 2,age 3 | x,50,1,2,3 | y,60,4,0, | z,70,5,,",
        "made,sold,a,b,c,total | x,50,1,2,3,6 | y,60,-,4,0,4 | z,70,-,-,5,5",
        "year,sold,2022,2023,2024 | 2021,50,1,2,3 | 2022,60,,4,0 | 2023,70,,,5",
    ],
)
def test_a_nevada_chart_however_it_is_drawn(read, chart):
    expected = {(1, 1): 10, (2, 2): 2, (3, 3): 3, (3, inf): 44, (2, inf): 56, (1, inf): 65}
    assert units(read(chart, layout="nevada")) == expected


def test_each_systems_first_failure_in_any_order_of_rows(read):
    text = "id,t,e | a,9,1 | b,4,0 | a,3,1 | c,2,0 | a,12,0 | c,6,1"
    table = read(text, layout="first_failure", id="id", time="t", event="e")
    assert units(table, "id") == {(3, 3, "a"): 1, (4, inf, "b"): 1, (6, 6, "c"): 1}


@pytest.mark.parametrize(
    ("text", "keys"),
    [
        ("at,seen | 5,9 | ,8 | 2,", {"time": "at"}),
        (
            "in,at,seen | 2020-01-01,2020-01-06,2020-01-10 | 2020-01-02,,2020-01-10 | 2020-01-01,2020-01-03,",
            {"start": "in", "end": "at"},
        ),
    ],
)
def test_a_unit_with_no_failure_is_censored_when_it_was_last_seen(read, text, keys):
    assert units(read(text, last_seen="seen", **keys)) == {(5, 5): 1, (8, inf): 1, (2, 2): 1}


def test_only_the_survivors_may_be_marked(read):
    assert units(read("t,c | 5, | 8,*", time="t", event="c", event_value="", censored_value="*")) == {
        (5, 5): 1,
        (8, inf): 1,
    }


@pytest.mark.parametrize(
    ("text", "keys", "expected"),
    [
        ("t,n,f | 5,3,4", {"time": "t", "inspected": "n", "failed": "f"}, "row 2, column 'f': it is more"),
        ("t,f | 5,3", {"time": "t", "failed": "f"}, "'failed' needs 'inspected'"),
        ("t,f,s | 5,3,1", {"time": "t", "failed": "f", "suspended": "s"}, "needs 'layout: life_table'"),
        ("t,f | 9,1 | 6,1 | 3,1", {"time": "t", "failed": "f", "layout": "readouts"}, "should rise"),
        ("t,f | 3,1 | 3,1 | 6,1", {"time": "t", "failed": "f", "layout": "readouts"}, "row 3, column 't'"),
        (
            "t,r,f | 3,10,4 | 6,8,1",
            {"time": "t", "at_risk": "r", "failed": "f", "layout": "life_table"},
            "row 2, column 'r'",
        ),
        ("m,sold,a,b | x,5,4,3 | y,9,,1", {"layout": "nevada", "count": "sold"}, "row 2, column 'sold'"),
        ("a,b | 1,2", {"layout": "failures_and_suspensions"}, "Say so with 'failures' and 'suspensions'"),
        ("id,a,b | 1,0,5 | 1,4,9", {"id": "id", "entry": "a", "time": "b"}, "row 3, column 'id'"),
    ],
)
def test_a_table_that_cannot_be_so_is_refused_at_its_cell(read, text, keys, expected):
    with pytest.raises(InputError, match=expected):
        read(text, **keys)
