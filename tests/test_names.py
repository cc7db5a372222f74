"""What a column, a level or a case is called changes no number and no finding."""

import re

import numpy as np
import pytest

import sobrevida
from every_model import KEYS, ROWS, SAMPLED, WITHOUT_FORMULA, units
from sobrevida.models.registry import MODELS

# In the order in which they sort, so that a harmless name can take the place of each.
AWKWARD = ("a, b]", "quantile", "reliability", "scale", "shape", "sigma")
HARMLESS = tuple(f"harmless{number}" for number in range(len(AWKWARD)))
# It sorts before both sets of names.
BASE = "Base"
WITH_FORMULA = [model for model in MODELS if model not in WITHOUT_FORMULA]


def renamed(text):
    return re.sub(r"harmless(\d)", lambda found: AWKWARD[int(found[1])], text)


def assert_alike(awkward, harmless, name_of=renamed):
    assert awkward.status == harmless.status == "ok", harmless.warnings
    assert list(awkward.summary.index) == list(map(name_of, harmless.summary.index))
    np.testing.assert_array_equal(awkward.summary, harmless.summary)
    # A name that opens a sentence may get a capital.
    assert (
        [one.lower() for one in awkward.findings] == [name_of(one).lower() for one in harmless.findings] != []
    )
    assert awkward.warnings == list(map(name_of, harmless.warnings))
    for ours, theirs in zip(awkward.record["tests"].values(), harmless.record["tests"].values(), strict=True):
        assert ours["p_value"] == theirs["p_value"]


def asking_for_lives(model, cases):
    """The keys that make the model report quantiles and reliability, if it can."""
    fields = MODELS[model].model_fields
    return {"cases": cases, "at": [5]} if "cases" in fields else {}


def with_factors(names, model, **keys):
    """A factor of each name, which has a level of the next name; and a case of each name."""
    rng, data = np.random.default_rng(1), units()
    levels = dict(zip(names, [*names[1:], names[0]], strict=True))
    for name, level in levels.items():
        data[name] = rng.choice([BASE, level], ROWS)
    cases = {case: dict.fromkeys(names, BASE) | {case: levels[case]} for case in names}
    formula = " + ".join(f"`{name}`" for name in names)
    return sobrevida.fit(
        data, model=model, formula=formula, **KEYS[model] | asking_for_lives(model, cases) | keys
    )


def with_numbers(names, model, formula, **keys):
    rng, data = np.random.default_rng(2), units()
    data[list(names)] = rng.normal(size=(ROWS, len(names)))
    cases = {"one": dict.fromkeys(re.findall("`(.*?)`", formula), 0.5)}
    return sobrevida.fit(
        data, model=model, formula=formula, **KEYS[model] | asking_for_lives(model, cases) | keys
    )


def test_every_registered_model_is_tried():
    assert KEYS.keys() == MODELS.keys()


@pytest.mark.parametrize("model", WITH_FORMULA)
def test_factors_levels_and_cases(model):
    assert_alike(with_factors(AWKWARD, model), with_factors(HARMLESS, model))


@pytest.mark.slow
@pytest.mark.parametrize("model", [one for one in WITH_FORMULA if "priors" in MODELS[one].model_fields])
def test_factors_levels_and_cases_in_a_posterior(model):
    assert_alike(with_factors(AWKWARD, model, **SAMPLED), with_factors(HARMLESS, model, **SAMPLED))


@pytest.mark.parametrize("model", WITH_FORMULA)
def test_columns_of_numbers_are_fitted_or_refused_with_advice_that_works(model):
    taken, terms = [], {name: f"`{name}`" for name in AWKWARD}
    while True:
        try:
            awkward = with_numbers(AWKWARD, model, " + ".join(terms.values()))
            break
        except sobrevida.InputError as refusal:
            (name,) = re.fullmatch(
                r"The results use the name .*\. Write I\((\w+)\), or rename the column\.", str(refusal)
            ).groups()
            assert name not in taken
            taken.append(name)
            terms[name] = f"I(`{name}`)"
    assert set(taken) <= {"shape", "sigma"}
    formula = " + ".join(
        terms[name].replace(name, other) for name, other in zip(AWKWARD, HARMLESS, strict=True)
    )
    assert_alike(awkward, with_numbers(HARMLESS, model, formula))


@pytest.mark.parametrize(
    ("model", "key", "keys"),
    [
        ("kaplan_meier", "group", {"at": [5]}),
        ("competing_risks", "cause", {"at": [5]}),
        ("shared_frailty", "cluster", {}),
    ],
)
@pytest.mark.parametrize("column", range(len(AWKWARD)))
def test_groups_causes_and_clusters(model, key, keys, column):
    def fit(names):
        data = units()
        data[names[column]] = np.resize(names, ROWS)
        if key == "cause":
            data.loc[data.e == 0, names[column]] = "running"
        return sobrevida.fit(data, model=model, **KEYS[model] | keys | {key: names[column]})

    assert_alike(fit(AWKWARD), fit(HARMLESS))


@pytest.mark.parametrize("column", range(len(AWKWARD)))
def test_the_stress_of_a_life_test(column):
    def fit(names):
        keys = KEYS["accelerated_life"] | {"stress": names[column], "use_stress": 40, "at": [5]}
        return sobrevida.fit(
            units().rename(columns={"heat": names[column]}), model="accelerated_life", **keys
        )

    assert_alike(fit(AWKWARD), fit(HARMLESS))


def test_a_factor_named_shape_does_not_decide_the_hazards_trend():
    data = units().rename(columns={"site": "shape"})
    result = sobrevida.fit(data, time="t", event="e", model="weibull", formula="shape + x")
    assert result.summary.loc["shape[T.south]", "upper"] < 1 < result.summary.loc["shape", "lower"]
    of_x, of_factor, of_shape = result.findings
    assert "longer time" in of_x and "shorter time" in of_factor and "the hazard rises with age" in of_shape


def test_a_causes_own_prior_reaches_that_cause_alone():
    data = units().assign(cause=lambda data: data.cause.replace({"crack": "a, b]", "wear": "b"}))
    priors = {"shape[a, b]]": "lognormal(1, 0.001)"}
    result = sobrevida.fit(data, model="competing_risks", priors=priors, **KEYS["competing_risks"] | SAMPLED)
    assert result.summary.loc["shape[a, b]]", "median"] == pytest.approx(np.e, rel=1e-2)
    assert result.record["priors"]["shape[b]"]["default"]
