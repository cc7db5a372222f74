"""The one rule for digits."""

import math

import numpy as np
import pytest

from sobrevida.wording.audience import speaking
from sobrevida.wording.numbers import p_value_text, told, told_share, told_shares, told_together


@pytest.mark.parametrize(
    ("value", "english", "portuguese"),
    [
        (0.092149, "0.0921", "0,0921"),
        (-1.1549, "−1.15", "−1,15"),
        (9.996, "10.0", "10,0"),
        (14749.2, "14,749", "14.749"),
        (8.6e13, "8.60 × 10¹³", "8,60 × 10¹³"),
        (2.5e-7, "2.50 × 10⁻⁷", "2,50 × 10⁻⁷"),
        (-0.0, "0", "0"),
        (math.inf, "∞", "∞"),
        (math.nan, "", ""),
    ],
)
def test_a_number_in_each_language(value, english, portuguese):
    assert told(value) == english
    with speaking("pt"):
        assert told(value) == portuguese


def test_limits_never_read_alike_or_hide_their_side():
    assert told_together([1.0049, 0.9996, 1.0102], apart_from=[1]) == ["1.005", "0.9996", "1.010"]
    assert told_together([2.0, math.nan, 3.0]) == ["2.00", "", "3.00"]
    rng = np.random.default_rng(1)
    for _ in range(300):
        values = np.sort(1 + rng.normal(size=3) * 10.0 ** rng.uniform(-6, -1)).tolist()
        read = [float(text) for text in told_together(values, apart_from=[1])]
        assert read[0] < read[1] < read[2]
        assert np.sign(np.array(read) - 1).tolist() == np.sign(np.array(values) - 1).tolist()


def test_a_probability_reads_as_one_only_if_it_is():
    assert told_shares([0.99967, 0.9971, 0.999961]) == ["0.999670", "0.997100", "0.999961"]
    assert [told_share(0.99967), told_share(0.99967, percent=True)] == ["0.99967", "99.967%"]
    assert [told_share(1.0), told_share(0.0, percent=True), told_share(0.526)] == ["1", "0%", "0.526"]
    assert told_share(1 - 1e-14) == "> 0.9999999999"


@pytest.mark.parametrize(
    ("p_value", "text"),
    [(0.312, "0.31"), (0.0482, "0.048"), (0.04991, "0.0499"), (0.0502, "0.0502"), (0.00099, "< 0.001")],
)
def test_a_p_value_stays_on_its_side_of_a_threshold(p_value, text):
    assert p_value_text(p_value) == text
