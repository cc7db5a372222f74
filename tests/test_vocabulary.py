"""The reader's words for a data set's columns, terms, event and times."""

import numpy as np
import pandas as pd
import pytest

from sobrevida.data.frames import frame_cells
from sobrevida.data.lifetimes import lifetimes_of
from sobrevida.data.table import load_table, save_table
from sobrevida.fitting.mle import fit_mle
from sobrevida.models.cox.keys import Cox
from sobrevida.models.interface import checked_sample
from sobrevida.notes import Note
from sobrevida.results.record import FitRecord
from sobrevida.results.vocabulary import data_vocabulary, fit_vocabulary
from sobrevida.study.dataset import Dataset
from sobrevida.wording.audience import speaking
from sobrevida.wording.catalogue import say

LABELS = {"age": "Age (years)", "arm": {"label": "Arm", "levels": {"a": "Placebo", "b]:c": "Active"}}}


def table_from(columns, **keys):
    dataset = Dataset.model_validate({"path": "data"} | keys)
    return lifetimes_of(dataset, "data", frame_cells(pd.DataFrame(columns), "data", []))


@pytest.fixture(scope="module")
def trial():
    rng = np.random.default_rng(1)
    columns = {
        "days": rng.exponential(300, 200),
        "age": rng.uniform(40, 80, 200),
        "arm": rng.choice(["a", "b]:c"], 200),
        "tumour_size": rng.uniform(1, 9, 200),
        "stage": rng.choice([1, 2, 3], 200),
    }
    return table_from(columns, time="days", labels=LABELS)


def words_of(table, formula):
    analysis = Cox(dataset="data", model="cox", formula=formula)
    sample = checked_sample(analysis, table)[0]
    stored = FitRecord.model_validate_json(fit_mle(analysis, sample).record.model_dump_json())
    return sample, fit_vocabulary(data_vocabulary(table), stored, {})


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("arm + tumour_size", ["Arm: Active against Placebo", "tumour size"]),
        ("age + I(age^2)", ["Age (years)", "Age²"]),
        ("np.log(age) + I(age > 60.5) + I(age ** 2.5)", ["log(Age)", "Age > 60.5", "Age^2.5"]),
        ("arm * age", ["Arm: Active against Placebo", "Age (years)", "Arm: Active × Age (years)"]),
        ("ns(age, df=2)", ["spline in Age, part 1", "spline in Age, part 2"]),
        ("C(stage, contr.sum)", ["contrast of stage, part 1", "contrast of stage, part 2"]),
        ("relevel(factor(stage), ref=2)", ["stage: 1 against 2", "stage: 3 against 2"]),
    ],
)
def test_a_term_is_in_words(trial, formula, expected):
    sample, words = words_of(trial, formula)
    assert [say(words.term(name), words) for name in sample.terms[1:]] == expected


def test_a_whole_term_is_in_words_in_each_language(trial):
    sample, words = words_of(trial, "arm * poly(age, 2) + I(age > 60.5 & stage == 1)")
    with speaking("pt"):
        found = {say(words.term(name), words) for name in list(sample.term_columns)[1:]}
    assert found == {"Arm", "polinômio em Age", "Age > 60,5 e stage = 1", "Arm × polinômio em Age"}


def test_with_no_vocabulary_a_name_stays_as_files_have_it():
    assert say(Note("name-term", term="site[T.south_east]")) == "site[T.south_east]"


def test_units_are_inflected_and_translated(trial):
    words = data_vocabulary(trial)
    assert [say(words.time("1")), say(words.amount("age", "10"))] == ["1 day", "10 years"]
    with speaking("pt"):
        assert [say(words.time("1,5")), say(words.amount("age", "1"))] == ["1,5 dias", "1 ano"]
    own = data_vocabulary(table_from({"t": [1, 2]}, time="t", time_unit="1000 h"))
    assert say(own.time("2.5")) == "2.5 × 1000 h"


@pytest.mark.parametrize(
    ("columns", "keys", "kind", "event"),
    [
        ({"t": [1, 2], "e": [1, 0]}, {}, "survival", "the event"),
        ({"hours": [1, 2], "e": [1, 0]}, {}, "reliability", "failure"),
        ({"hours": [1, 2], "died": [1, 0]}, {}, "survival", "death"),
        ({"t": [1, 2], "died": [1, 0]}, {"event_value": "0"}, "survival", "the event"),
        ({"t": [1, 2], "situação": ["Óbito", "Vivo"]}, {"event_value": "Óbito"}, "survival", "death"),
        ({"t": [1, 2], "falhou": ["sim", "não"]}, {}, "reliability", "failure"),
        ({"t": [1, 2], "e": [1, 0]}, {"event_label": "graft failure"}, "survival", "graft failure"),
        ({"hours": [1, 2], "failed": [1, 0]}, {"event_label": "death"}, "survival", "death"),
        ({"t": [1, 2], "died": [1, 0]}, {"vocabulary": "reliability"}, "reliability", "death"),
    ],
)
def test_patients_have_survival_and_parts_have_reliability(tmp_path, columns, keys, kind, event):
    time, outcome = columns
    save_table(tmp_path / "data.npz", table_from(columns, time=time, event=outcome, **keys))
    words = data_vocabulary(load_table(tmp_path / "data.npz"))
    assert (words.kind, say(words.event, words)) == (kind, event)
