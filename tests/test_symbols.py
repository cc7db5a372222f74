import pytest

from sobrevida.study.symbols import symbol_of

SYMBOLS = {"Intercept": "β₀", "alpha[*]": "α_*", "reliability[*, *]": "R(*), cause *", "mean*": "a * b * c"}


@pytest.mark.parametrize(
    ("name", "symbol"),
    [
        ("Intercept", "β₀"),
        ("alpha[17]", "α₁₇"),
        ("alpha[A]", "α(A)"),
        ("alpha[*]", "α(*)"),
        ("reliability[0.5, 2]", "R(0.5), cause 2"),
        ("mean_life", "a _life b * c"),
        ("shape", "shape"),
    ],
)
def test_a_symbol_takes_what_the_stars_stood_for(name, symbol):
    assert symbol_of(name, SYMBOLS) == symbol


def test_a_tables_own_symbols_come_first():
    assert [symbol_of(name, {"Intercept": "μ"}, SYMBOLS) for name in ("Intercept", "alpha[1]")] == ["μ", "α₁"]
