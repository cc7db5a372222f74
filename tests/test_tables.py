import pytest

from sobrevida.replication.ledger import Entry
from sobrevida.results.fit import Fit
from sobrevida.results.record import FitRecord
from sobrevida.tables.catalogue import summary_grid
from sobrevida.tables.latex import latex
from sobrevida.tables.printed import printed_grid


@pytest.mark.parametrize(
    ("lower", "upper", "shown"),
    [
        (0.123456, 0.9, ["0.1235", "0.9000"]),
        (0.999912, 0.999987, ["0.9999120", "0.9999870"]),
        (-100.02, -100.01, ["-100.0200", "-100.0100"]),
    ],
)
def test_close_limits_are_not_rounded_together(lower, upper, shown):
    record = FitRecord(status="ok", method="mle", kind="mle", description="", analysis={})
    fit = Fit(record, {"a": {"estimate": lower, "se": 1.0, "lower": lower, "upper": upper, "p_value": 0.5}})
    assert summary_grid("w", fit, ["a"]).texts[0][3:5] == shown


def test_our_values_take_the_prints_decimals_in_latex_and_keep_theirs_in_csv():
    grid = printed_grid(
        "T", "", [Entry("s", "1", "a", "q", "estimate", "3.9425", 3.942511, 4.0, "reproduced", "")]
    )
    assert r"q & as stated & $3.9425$ \\" in latex(grid)
    assert grid.rows[1][2] == 3.942511
