"""Whatever its columns are called, `init` reads a known layout rightly, or asks."""

import numpy as np
import pytest

from known_layouts import known_layouts, renamed
from sobrevida.data.lifetimes import read_lifetimes
from sobrevida.files import write_csv
from sobrevida.planning.checking import check_study
from sobrevida.proposal.questions import Choice, leave_open
from sobrevida.proposal.writing import initialise
from sobrevida.study.dataset import Dataset, FileOptions
from sobrevida.study.loading import load_study

LAYOUTS = known_layouts(seed=0)


def one_who_knows(layout):
    """Gives the choice that agrees with the right keys, and fails if none is offered."""
    right = layout.keys | (layout.life_test or {})

    def answer(question):
        # A column of causes is the outcome, until a later question says more of it.
        if (outcome := Choice({"event": right.get("cause")})) in question.choices:
            return outcome
        agreeing = [
            choice
            for choice in question.choices
            if all(right.get(key) == value for key, value in choice.keys.items())
        ]
        if agreeing:
            return max(agreeing, key=lambda choice: len(choice.keys))
        if question.parse and question.key in right:
            return Choice({question.key: question.parse(right[question.key])})
        if (upper := Choice({"time": right.get("upper")})) in question.choices:
            return upper
        raise AssertionError(f"{question} has no choice for {right}")

    return answer


def proposed(folder, layout, answer):
    folder.mkdir()
    write_csv(folder / "d.csv", list(layout.columns), zip(*layout.columns.values(), strict=True))
    return initialise(folder / "d.csv", None, FileOptions(), answer)


def lifetimes(dataset, path):
    table = read_lifetimes(dataset, path)
    observed, rows = table.observed, table.complete
    return np.column_stack([observed.lower, observed.upper, observed.entry, observed.count])[rows]


def assert_right(path, proposal, layout):
    file, data = load_study(path), path.with_name("d.csv")
    check_study(file, {"data": data}, new_rows={})
    read = lifetimes(file.study.datasets["data"], data)
    np.testing.assert_array_equal(read, lifetimes(Dataset(path="d.csv", **layout.keys), data))
    assert (read[:, 3].sum(), read[np.isfinite(read[:, 1]), 3].sum()) == layout.counts
    assert file.study.datasets["data"].id == layout.keys.get("id")
    assert not {term.strip("`") for term in [*proposal.terms, proposal.group or ""]} & set(layout.barred)
    for key, value in (layout.life_test or {}).items():
        assert getattr(file.study.analyses["lognormal"], key) == (
            float(value) if key == "use_stress" else value
        )
    assert (file.study.analyses["weibull"].model == "accelerated_life") == bool(layout.life_test)


def assert_right_or_asks(folder, layout):
    """Gives the questions that it leaves in the study. Their right answers must be on offer."""
    path, proposal = proposed(folder / "open", layout, leave_open)
    asked = tuple(key.name for key in proposal.keys if key.value is None)
    assert all(name in path.read_text() for name in layout.columns) or layout.keys.get("layout") == "nevada"
    if asked:
        assert not set(proposal.terms) & set(layout.barred)
        path, proposal = proposed(folder / "answered", layout, one_who_knows(layout))
    assert_right(path, proposal, layout)
    return asked


@pytest.mark.parametrize("name", LAYOUTS)
def test_a_layout_gets_only_the_questions_that_it_deserves(tmp_path, name):
    assert assert_right_or_asks(tmp_path, LAYOUTS[name]) == LAYOUTS[name].asked


@pytest.mark.parametrize("seed", [1, 2, 3])
@pytest.mark.parametrize("name", LAYOUTS)
def test_under_nonsense_names_it_is_right_or_asks(tmp_path, name, seed):
    assert_right_or_asks(tmp_path, renamed(known_layouts(seed)[name], np.random.default_rng(seed)))
