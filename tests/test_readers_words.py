"""No name in code reaches a reader, and users' labels stay text: for every model, in both languages."""

import re

import pytest
from matplotlib.text import Text

from every_model import KEYS, WITHOUT_FORMULA, units
from pages import fitted, page_of
from sobrevida.figures.canvas import house_style
from sobrevida.figures.catalogue import study_figures
from sobrevida.figures.drawing import draw
from sobrevida.report.overview import overview
from sobrevida.report.summary import study_summary
from sobrevida.results.study import StudyResults
from sobrevida.study.dataset import Dataset
from sobrevida.wording.audience import LANGUAGES, speaking
from support import write_study

IDENTIFIER = re.compile(
    r"[^\W\d]_\w|\[T\.|[^\W\d]\[|\*\*|\b(?:I|C|bs|ns|poly|np\.\w+|Note)\(|\b(?:nan|inf|None|True|False|logrank)\b"
    r"|\de[-+]\d|\{ ?\$"
)
ENGLISH = re.compile(r"\b(?:the|of|and|with|is|are|from|at|by|than|time|shape|scale|hazard|mean)\b", re.I)
DECIMAL_POINT = re.compile(r"(?<![\d.])(?:0\.\d|\d+\.\d{1,2}(?!\d|\.\d))")
# Names of files, and keys that a message advises, stay as they must be typed.
TYPED = re.compile(r"[\w-]+\.(?:csv|tex|json)|'\w+(?:: \w+)?'|sobrevida [\d.]+|\(2\.29\)")
RENAMED = {"x": "peso_kg", "site": "tipo_local", "heat": "calor_c", "batch": "lote_n", "cause": "modo_f"}
FORMULAS = [
    "peso_kg + tipo_local",
    "tipo_local * peso_kg",
    "0 + tipo_local + np.log(calor_c)",
    "bs(peso_kg, df=4) + C(calor_c)",
    "peso_kg + I(peso_kg**2) + I(calor_c > 100)",
]
HOSTILE = {"column": "<b>&_#$x$%\\{ $y }", "level": "</td><i>=1+1$z$", "event": "<u>{e}", "unit": "<s>$u$"}


def study_of_every_model(folder):
    """Its own names are Portuguese words, so that any English on its pages would be ours."""
    datasets, analyses = {}, {}
    asked = {model: KEYS[model] | {"model": model} for model in KEYS}
    asked |= {
        f"cox{place}": asked["cox"] | {"formula": one} for place, one in enumerate(FORMULAS[1:]) if place != 1
    }
    asked |= {f"w{place}": asked["weibull"] | {"formula": one} for place, one in enumerate(FORMULAS[1:])}
    asked["sampled"] = asked["weibull"] | {
        "method": "bayes",
        "priors": {"shape": "inv_gamma(3, 4)"},
        "alternative_priors": {"mais_vaga": {"coefficients": "normal(0, 20)"}},
    }
    asked["reference"] = asked["weibull"] | {
        "method": "bayes",
        "priors": "reference",
        "formula": "1",
        "at": [5],
    }
    asked["separated"] = asked["weibull"] | {"formula": "e"}
    asked["kaplan_meier"] |= {"group": "tipo_local", "at": [5, 500]}
    asked["accelerated_life"] |= {"use_stress": 40, "at": [10], "bound": "lower", "interval_level": 0.9}
    asked["weibull"] |= {"at": [2.5], "quantiles": [0.1, 0.5], "predict": {"path": "pumps.csv"}}
    asked["lognormal"] |= {
        "cases": {"caso_um": {"peso_kg": 50, "tipo_local": "norte"}},
        "intervals": "profile",
    }
    for number, (model, keys) in enumerate(asked.items()):
        keys = {
            key: RENAMED.get(value, value) if isinstance(value, str) else value for key, value in keys.items()
        }
        keys = {key: value for key, value in keys.items() if key not in ("engine", "sampler")}
        if model not in WITHOUT_FORMULA:
            keys.setdefault("formula", FORMULAS[0])
        of_data = {key: keys.pop(key) for key in list(keys) if key in Dataset.model_fields}
        vocabulary = ("survival", "reliability")[number % 2]
        datasets[f"dados_{number}"] = of_data | {
            "path": "pumps.csv",
            "time_unit": "days",
            "vocabulary": vocabulary,
        }
        analyses[f"ajuste_{number}"] = keys | {"dataset": f"dados_{number}"}
    analyses["outro_ajuste"] = analyses["ajuste_0"] | {"formula": "peso_kg"}
    analyses["sem_estimativa"] = analyses["ajuste_0"] | {"formula": "e"}
    data = units().rename(columns=RENAMED).replace({"north": "norte", "south": "sul", "wear": "desgaste"})
    comparisons = {"dois_modelos": ["ajuste_0", "outro_ajuste", "sem_estimativa"]}
    return write_study(folder, analyses, data.to_csv(index=False), datasets=datasets, comparisons=comparisons)


@pytest.fixture(scope="module")
def every_model(tmp_path_factory):
    return fitted(study_of_every_model(tmp_path_factory.mktemp("words")))


def faults_in(texts, language):
    patterns = [IDENTIFIER, *([ENGLISH, DECIMAL_POINT] if language == "pt" else [])]
    return {
        (found[0], text[max(found.start() - 50, 0) : found.end() + 50])
        for text in (TYPED.sub("", one) for one in texts)
        for pattern in patterns
        if (found := pattern.search(text))
    }


def figure_texts(results, kinds):
    with house_style():
        for planned in study_figures(results):
            if planned.kind in kinds:
                figure = draw(results, planned)
                figure.draw_without_rendering()
                yield from (text.get_text() for text in figure.findobj(Text) if text.get_visible())


def test_the_search_finds_what_it_is_for():
    planted = ["supplier[T.Beta]", "quantile[0.1]", "oe2_over_e", "I(age ** 2)", "1e-05", "The mean", "0.25"]
    assert [text for text in planted if not faults_in([text], "pt")] == []
    assert not faults_in(["Vida B10 de 1.250 horas (IC 95% 0,95 a 1.300,5)"], "pt")


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_page_has_an_identifier(every_model, language):
    with speaking(language):
        page = page_of(StudyResults(every_model.study, every_model.folder))
    assert len(page.prose) > 2000
    assert sorted(faults_in(page.prose, language)) == []


@pytest.mark.slow
@pytest.mark.parametrize("language", LANGUAGES)
def test_no_figure_has_an_identifier(every_model, language):
    with speaking(language):
        texts = set(figure_texts(every_model, ("fit", "standalone", "overlay", "priors")))
    assert len(texts) > 200
    assert sorted(faults_in((text for text in texts if "mathdefault" not in text), language)) == []


@pytest.fixture(scope="module")
def labelled(tmp_path_factory):
    labels = {"site": {"label": HOSTILE["column"], "levels": {"south": HOSTILE["level"]}}}
    dataset = {"time": "t", "event": "e", "labels": labels}
    dataset |= {"event_label": HOSTILE["event"], "time_unit": HOSTILE["unit"]}
    analyses = {
        "curves": {"model": "kaplan_meier", "group": "site", "at": [5]},
        "cox": {"model": "cox", "formula": "site * x"},
        "weibull": {"model": "weibull", "formula": "site"},
    }
    return fitted(
        write_study(tmp_path_factory.mktemp("labels"), analyses, units().to_csv(index=False), dataset)
    )


@pytest.mark.parametrize("language", LANGUAGES)
def test_labels_stay_text_in_every_output(labelled, language):
    with speaking(language):
        page = page_of(labelled)
        terminal = "\n".join(study_summary(labelled, overview(labelled)))
        drawn = " ".join(figure_texts(labelled, ("standalone",))).replace(r"\$", "$")
    assert not page.tags & {"i", "u", "s"}
    for text in (" ".join(page.prose), terminal, " ".join(drawn.split())):
        assert [label for label in HOSTILE.values() if label not in text] == []
    typeset = "".join(path.read_text("utf-8") for path in labelled.folder.tables.glob("*.tex"))
    assert r"\$z\$" in typeset and "$z$" not in typeset and "&_#" not in typeset
