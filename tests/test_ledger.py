"""Verdicts, their support and their reasons, on an exponential fit whose scale is exactly 5."""

import math

import pytest

from checked_studies import fitted_numbers
from sobrevida.notes import Note, verbatim
from sobrevida.replication.account import find, load_account, save_account
from sobrevida.replication.agreement import Value
from sobrevida.replication.gaps import gap_note
from sobrevida.replication.ledger import Entry, build_ledger, load_ledger, save_ledger, tally
from sobrevida.replication.numbers import RunNumbers
from sobrevida.replication.statements import stated
from sobrevida.study.replication import AccountItem, Replication
from sobrevida.study.statements import Condition
from sobrevida.wording.catalogue import say

PLACE = ("1", "e", "scale", "estimate")
ELSEWHERE = {("2", "e", "scale", "estimate"): "7.00", ("2", "e", "scale", "se"): "2.50"}
# The fit's standard error, 5 / sqrt(4), and the estimate in the other table.
VALUES = {
    "se": {"analysis": "e", "quantity": "{quantity}", "statistic": "se"},
    "other": {"analysis": "e", "quantity": "scale", "statistic": "{statistic}", "printed_in": "2"},
}
AS_STATED = "The model as stated gives 5.000: the print is 2.0 higher, where 0.010 is allowed."
FITTED = "A constant or a datum of the reconstruction was taken from this table's own numbers."


def times(fit, sample, by):
    return {("scale", "estimate"): Value(fit.summary["scale"]["estimate"] * float(by[0]))}


def copied(fit, sample, printed):
    return {("scale", "estimate"): Value(float(printed["2", "e", "scale", "estimate"]))}


def remark(**keys):
    return [{"rows": {"table": "1"}, "reason": "Why."} | keys]


def rebuilt(by, **keys):
    return {"reconstructions": remark(recipe="test_ledger:times", arguments={"by": str(by)}, **keys)}


@pytest.fixture
def results(tmp_path):
    return fitted_numbers(tmp_path, {"time": [2, 4, 6, 8]}, {"e": {"model": "exponential"}}).results


def ledger_of(results, printed, **declared):
    numbers = RunNumbers(results, {PLACE: printed} | ELSEWHERE)
    return build_ledger(numbers, Replication(citation="c", printed="p", **declared))


def judged(results, printed, **declared):
    entry = ledger_of(results, printed, **declared)[0]
    return entry.verdict, entry.support, entry.reason


@pytest.mark.parametrize(
    ("printed", "declared", "expected"),
    [
        ("5.00", {}, ("reproduced", "", "")),
        ("5.00", rebuilt(1), ("reproduced", "", "")),
        ("5.00", {"misprints": remark()}, ("reproduced", "", "")),
        ("5.00", {"not_comparable": remark()}, ("not_comparable", "", "Why.")),
        ("7.00", {}, ("differs", "", f"No cause is known. {AS_STATED}")),
        ("7.00", {"differences": remark()}, ("differs", "", f"Why. {AS_STATED}")),
        ("7.00", rebuilt(1.4), ("explained", "predicted", "Why.")),
        ("7.00", rebuilt(1.4, fitted_to="2"), ("explained", "predicted", "Why.")),
        ("7.00", rebuilt(1.4, fitted_to="1"), ("explained", "fitted", f"Why. {FITTED}")),
        ("7.00", rebuilt(1.4, fitted=True), ("explained", "fitted", f"Why. {FITTED}")),
        (
            "7.00",
            rebuilt(1.5),
            (
                "differs",
                "",
                f"No cause is known. {AS_STATED} "
                "The reconstruction gives 7.500: the print is 0.50 lower, where 0.010 is allowed.",
            ),
        ),
        (
            "7.00",
            {"reconstructions": remark(recipe="test_ledger:copied", from_print=True)},
            ("explained", "predicted", "Why. The reconstruction starts from printed values."),
        ),
        ("7.00", {"misprints": remark(meant="5.00")}, ("misprint", "", "Why.")),
        ("7.00", {"misprints": remark()}, ("misprint", "", "Why. Nothing in this run checks that.")),
        (
            "7.00",
            {"misprints": remark(meant="0.70")},
            (
                "differs",
                "",
                f"A misprint for 0.70 was suspected, but that does not agree either. {AS_STATED}",
            ),
        ),
    ],
)
def test_verdicts(results, printed, declared, expected):
    assert judged(results, printed, **declared) == expected


def test_a_misprint_needs_its_evidence(results):
    repeats = remark(
        values=VALUES, when={"value": "printed", "equals": "other"}, reason="It repeats {other}."
    )
    assert judged(results, "7.0", misprints=repeats) == ("misprint", "", "It repeats 7.00.")
    assert judged(results, "7.1", misprints=repeats)[0] == "differs"


def test_a_number_is_impossible_only_while_its_proof_holds(results):
    proof = remark(
        values=VALUES, when={"value": "printed", "below": "se"}, impossible=True, reason="None is below {se}."
    )
    verdict, support, reason = judged(results, "2.00", differences=proof)
    assert (verdict, support) == ("differs", "impossible")
    assert reason.startswith("None is below 2.50. The model as stated gives 5.000: the print is 3.0 lower")
    assert judged(results, "7.00", differences=proof) == ("differs", "", f"No cause is known. {AS_STATED}")


def test_a_reconstruction_explains_nothing_without_its_evidence(results):
    declared = rebuilt(1.4, values=VALUES, when={"value": "se", "above": "3"})
    verdict, _, reason = judged(results, "7.00", **declared)
    assert verdict == "differs" and "does not bear out the evidence" in reason


@pytest.mark.parametrize(
    ("status", "verdict", "reason"),
    [
        ("no_data", "no_data", "The warning."),
        ("no_estimate", "differs", "The warning. The model as stated has no such value."),
        ("unreliable", "differs", "Our own fit failed its diagnostics, so this number cannot be judged."),
    ],
)
def test_a_fit_that_is_not_ok_earns_no_verdict(results, status, verdict, reason):
    record = results.fits["e"].record
    record.status, record.notes = status, [verbatim("The warning.")]
    assert judged(results, "5.00", **rebuilt(1)) == (verdict, "", reason)


def test_the_print_alone_may_show_a_misprint(results):
    results.fits["e"].record.status = "no_data"
    repeats = remark(values={"other": VALUES["other"]}, when={"value": "printed", "equals": "other"})
    assert [judged(results, printed, misprints=repeats)[0] for printed in ("7.00", "7.01")] == [
        "misprint",
        "no_data",
    ]
    assert judged(results, "7.00", misprints=remark())[0] == "no_data"


@pytest.mark.parametrize(
    ("printed", "ours", "words"),
    [
        ("7", Value(1e6), "gives 1000000: the print is 999993 lower, where 1.0 is allowed."),
        (
            "383.2",
            Value(192.76, points=(150, 230)),
            "gives 192.8: the print is 190 higher, where 37 is allowed.",
        ),
        ("1.0000", Value(1.000504), "gives 1.001: the print is 0.000504 lower, where 0.000500 is allowed."),
        ("3.1", Value(8e5, mcse=math.nan, simulated=True), "has no Monte Carlo error"),
        ("3.1", Value(3.1, math.nan), "the posterior has no SD"),
        ("3.1", Value(math.nan, math.nan), "has no such value."),
        ("3.1", Value(math.inf), "gives inf."),
        ("NA", Value(2.0), "gives 2.000."),
    ],
)
def test_a_reason_gives_the_gap(printed, ours, words):
    assert words in say(gap_note(printed, ours, None))


@pytest.mark.parametrize(
    ("text", "when", "expected"),
    [
        ("{x}, {x:.1f}, {x:.0%}, {n} and {p}", [], "0.123, 0.1, 12%, 1,200 and 1.50"),
        ("{unknown} {x.real} {0} {{x}}", [], "{unknown} {x.real} {0} {0.123}"),
        ("{lost}", [], None),
        ("{nan}", [], None),
        ("Yes.", [{"value": "p", "above": "x", "below": "2"}], "Yes."),
        ("Yes.", [{"value": "p", "above": "x"}, {"value": "n", "equals": "1201"}], None),
        ("Yes.", [{"value": "nan", "below": "1"}], None),
        ("Yes.", [{"value": "x", "above": "lost"}], None),
    ],
)
def test_a_studys_sentence_is_given_only_if_it_holds(text, when, expected):
    values = {"x": 0.12345, "n": 1200.0, "p": "1.50", "lost": None, "nan": math.nan}
    assert stated(text, values, [Condition(**one) for one in when]) == expected


def test_the_account_counts_its_rows(results, tmp_path):
    ledger, numbers = ledger_of(results, "7.00", **rebuilt(1.4, fitted=True)), RunNumbers(results, {})
    assert tally(ledger) == {"reproduced": 1, "fitted": 1, "differs": 1}
    counted = {"where": "All", "rows": {}, "text": "{explained} of {total}: {predicted} and {fitted}."}
    items = [counted, counted | {"when": {"value": "predicted", "above": "0"}}]
    findings = [find(AccountItem(**item), ledger, numbers) for item in items]
    assert [one.text for one in findings] == [
        "1 of 3: 0 and 1.",
        "This run does not bear out the finding that the study has here.",
    ]
    assert findings[0].tables == ["1", "2"]
    save_account(tmp_path / "account.csv", findings)
    assert load_account(tmp_path / "account.csv") == findings
    (tmp_path / "_account.json").unlink()
    assert say(load_account(tmp_path / "account.csv")[0].note) == "1 of 3: 0 and 1."


HEADER = "study,table,analysis,quantity,statistic,printed,computed,reconstructed,verdict,reason"
ENTRY = Entry(
    *("s", "1", "a", "q", "mean", "1.0", 2.0, 3.0, "differs", "Words.", "impossible"),
    note=Note("ledger-unexplained"),
    gap=verbatim("Far."),
    borderline=True,
)


def test_a_stored_ledger_keeps_its_notes_out_of_the_csv_file(tmp_path):
    path = tmp_path / "replication.csv"
    save_ledger(path, [ENTRY])
    assert load_ledger(path) == [ENTRY]
    assert path.read_text().splitlines() == [
        f"{HEADER},support",
        "s,1,a,q,mean,1.0,2.0,3.0,differs,Words.,impossible",
    ]


def test_a_ledger_with_no_notes_opens_with_its_own_words(tmp_path):
    path = tmp_path / "replication.csv"
    save_ledger(path, [ENTRY])
    (tmp_path / "_replication.json").unlink()
    assert load_ledger(path) == [ENTRY._replace(note=verbatim("Words."), gap=None, borderline=False)]


def test_the_notes_of_another_ledger_are_not_used(tmp_path):
    path = tmp_path / "replication.csv"
    save_ledger(path, [ENTRY])
    path.write_text(path.read_text().replace("Words.", "Others."))
    assert load_ledger(path)[0].note == verbatim("Others.")


def test_a_ledger_of_format_1_opens_with_the_support_that_its_reasons_give(tmp_path):
    rows = [
        "explained,Why.",
        "explained,Why. The reconstruction's constants were fitted to these very numbers.",
        "differs,Why.",
    ]
    path = tmp_path / "replication.csv"
    path.write_text("\n".join([HEADER, *(f"s,1,a,q,mean,1.0,2.0,1.0,{row}" for row in rows), ""]))
    assert [entry.kind for entry in load_ledger(path)] == ["predicted", "fitted", "differs"]
