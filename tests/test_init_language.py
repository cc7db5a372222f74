"""`sobrevida init` in Portuguese, and the keys that it proposes for a report's readers."""

import re

import pytest

from sobrevida.errors import InputError
from sobrevida.files import write_csv
from sobrevida.planning.checking import check_study
from sobrevida.proposal.language import language_of
from sobrevida.proposal.terminal import ask_on_terminal
from sobrevida.proposal.writing import initialise, proposal_in_words
from sobrevida.study.dataset import FileOptions
from sobrevida.study.loading import load_study
from sobrevida.wording.audience import speaking
from test_init import LOAD, TIME, cycle


@pytest.fixture
def propose(tmp_path):
    def written(columns, name="d", **options):
        data = tmp_path / f"{name}.csv"
        write_csv(data, list(columns), zip(*columns.values(), strict=True))
        return initialise(data, None, FileOptions(), **options)

    return written


@pytest.fixture
def replies(monkeypatch):
    """What is typed on the terminal, in turn."""
    typed = []
    monkeypatch.setattr("builtins.input", lambda prompt: typed.pop(0))
    return typed


@pytest.mark.parametrize(
    ("names", "labels", "language"),
    [
        ("tempo;censura;grupo", "", "pt"),
        ("tempos;cens", "", "pt"),
        ("time;status;Idade;SEXO", "", "pt"),
        ("Duração (dias);Situação", "", "pt"),
        ("TempoAteFalha;lote", "", "pt"),
        ("horas;estado", "falha;censura", "pt"),
        ("x;y", "sim;não", "pt"),
        ("dias;óbito;age", "", "pt"),
        ("x;y", "", "en"),
        ("time;status", "", "en"),
        ("hours;failed;city", "São Paulo;Maranhão", "en"),
        ("days;age;tempo", "", "en"),
        ("horas;censura;grupo", "", "en"),  # or Spanish
        ("tiempo;censura;grupo;sexo", "", "en"),
        ("días;estado;óbito;edad;tratamiento", "", "en"),
        ("duración;evento;tensión", "sí;no", "en"),
        ("durée;décès;sexe;contrôle", "", "en"),
        ("Zeit;Ausfall;Tempo", "", "en"),
        ("tempo;evento;età;sesso", "", "en"),
    ],
)
def test_the_language_comes_from_names_and_labels(names, labels, language):
    *others, last = names.split(";")
    assert language_of(dict.fromkeys(others, ()) | {last: labels.split(";")}) == language


def test_a_semicolon_and_a_decimal_comma_are_no_evidence(tmp_path):
    (tmp_path / "d.csv").write_text("time;status\n" + "".join(f"{time},5;{time % 2}\n" for time in TIME))
    study, _ = initialise(tmp_path / "d.csv", None, FileOptions())
    assert load_study(study).study.language is None


def test_a_portuguese_file_is_asked_about_in_portuguese_and_its_study_waits_for_the_answer(propose):
    path, proposal = propose({"tempo": TIME, "cens": cycle(0, 1), "idade": LOAD})
    assert "  covariáveis: idade" in proposal_in_words(proposal)
    with pytest.raises(InputError, match=r"d.yaml, linha \d+: A coluna 'cens' .* no lugar de \?\?\?"):
        load_study(path)
    path.write_text(path.read_text("utf-8").replace("???", "1"), "utf-8")
    study = load_study(path).study
    with speaking(study.language):
        assert study.title_of("effects") == "efeitos"


def test_the_language_can_be_given_and_changes_only_words(propose):
    columns = {"tempo": TIME, "falha": cycle(0, 1), "idade": LOAD, "grupo": cycle("a", "a", "b")}
    english, portuguese = (
        load_study(propose(columns, name, language=name)[0]).study for name in ("en", "pt")
    )
    assert (english.language, english.title_of("effects")) == (None, "effects")
    assert english.analyses == portuguese.analyses
    assert english.datasets["data"].model_copy(update={"path": "pt.csv"}) == portuguese.datasets["data"]
    assert propose({"hours": TIME}, language="pt")[1].language == "pt"


def test_a_refusal_is_in_the_files_language(propose):
    with pytest.raises(InputError, match="nenhuma coluna contém tempos"):
        propose({"fornecedor": cycle("a", "b"), "situação": cycle("c", "d")})


@pytest.mark.parametrize(
    ("reply", "count"), [("s", "k"), ("Sim", "k"), ("K", "k"), ("n", None), ("NÃO", None)]
)
def test_yes_and_no_are_answers(propose, replies, capsys, reply, count):
    replies += ["talvez", reply]
    columns = {"tempo": sorted(TIME), "falha": cycle(1, 1, 0), "k": [1, 2, 1, 1, 40, 1, 3, 1] * 5}
    path, _ = propose(columns, answer=ask_on_terminal)
    assert load_study(path).study.datasets["data"].count == count
    assert "'talvez' não é uma resposta" in capsys.readouterr().out


@pytest.mark.parametrize(("language", "stress"), [("pt", 1.125), ("en", 1125)])
def test_a_typed_number_has_the_languages_decimal_mark(propose, replies, language, stress):
    replies.append("1,125")
    columns = {"tempo": TIME, "tensão (kV)": cycle(28, 30, 32, 34)}
    path, _ = propose(columns, answer=ask_on_terminal, language=language)
    assert load_study(path).study.analyses["weibull"].use_stress == stress


@pytest.mark.parametrize(
    ("columns", "label"),
    [
        ({"days": TIME, "died": cycle(0, 1)}, "death"),
        ({"dias": TIME, "óbito": cycle("sim", "não")}, "óbito"),
        ({"days": TIME, "status": cycle("alive", "rejection")}, "rejection"),
        ({"hours": TIME, "failed": cycle(0, 1)}, None),
        ({"days": TIME, "alive": cycle(0, 1)}, None),
    ],
)
def test_the_event_is_labelled_only_where_the_file_names_it(propose, columns, label):
    assert load_study(propose(columns)[0]).study.datasets["data"].event_label == label


@pytest.mark.parametrize("language", ["en", "pt"])
def test_all_that_is_offered_can_be_switched_on(propose, language):
    columns = {"time": TIME, "status": cycle(0, 1, 1), "body_mass": LOAD, "arm": cycle("new: #1", "old_drug")}
    path, _ = propose(columns, language=language)
    text = re.sub(r"(?m)^( *)# (?= *\w+: )", r"\1", path.read_text("utf-8"))
    path.write_text(text, "utf-8")
    file = load_study(path)
    check_study(file, {"data": path.with_suffix(".csv")}, new_rows={})
    dataset = file.study.datasets["data"]
    assert dataset.time_unit and dataset.event_label and "bayes" in file.study.analyses
    assert {"interval_level", "bound"} <= file.study.model_fields_set
    assert dataset.labels["body_mass"].label == "Body mass"
    assert dataset.labels["arm"].levels == {"new: #1": "New: #1", "old_drug": "Old drug"}
