"""What a column's name or a value suggests, in English and Portuguese. A name is a hint, and never proof."""

import re
from enum import Enum, auto

from sobrevida.data.outcomes import CENSORED, FAILED
from sobrevida.data.spellings import plain_words
from sobrevida.data.units import STRESS_SYMBOLS, life_unit_in, temperature_unit_in


def _words(*lines: str) -> frozenset[str]:
    return frozenset(" ".join(lines).split())


FILLERS = _words("of in to the at is was has de do da dos das em na ate a o e or ou flag ind indicator code")
NEGATIONS = _words("no not non without never free avoided absent nao sem nunca livre evitada ausente")
_FAILURES = _words(
    "fail fails failed failure failures dead died death deaths deceased event events broke broken cracked",
    "fractured defective falha falhas falhou falharam falhado falhada obito obitos morto morta morte mortes",
    "morreu evento eventos quebrou quebrado quebrada trincado trincadas defeito",
)
_SURVIVALS = _words(
    "alive living survived survivor survivors surviving running working operating operational intact ok",
    "unfailed suspended suspension suspensions susp runout active service vivo viva sobreviveu sobreviventes",
    "funcionando operando operacao suspenso suspensa suspensos suspensao suspensoes ativo servico",
)
_CENSORINGS = _words("cens censor censored censoring censura censuras censurado censurada censurados")
_LOSSES = _words("lost withdrawn withdrew withdrawals dropout perdido perda perdas abandono retirados")
_OTHER_OUTCOMES = _words(
    "relapse relapsed recur recurrence recurred progression progressed remission metastasis response",
    "responder transplant transplanted reject rejection complication readmission recidiva remissao",
    "resposta transplante repaired replaced removed returned reparado substituido removido",
)
_TEMPERATURES = _words("temp temperature temperatura")
_STRESSES = _TEMPERATURES | _words(
    "stress stresses voltage volt load pressure humidity rh strain torque vibration amplitude",
    "estresse tensao voltagem carga pressao umidade corrente vibracao",
)
_CLUSTERS = _words(
    "inst institution center centre site hospital clinic litter family household school ward lot batch",
    "instituicao centro clinica ninhada familia escola lote",
)
_GROUPS = _words(
    "arm group grp treatment treat trt rx drug therapy sex gender male female race stage grade type",
    "class supplier vendor manufacturer brand model design material region line shift plant location version",
    "smoker braco grupo tratamento droga sexo genero raca estagio estadio grau tipo classe",
    "fornecedor fabricante marca modelo regiao linha turno planta local versao fumante",
)
_MEASUREMENTS = _words(
    "age weight height bmi dose size score length width diameter thickness speed price income education",
    "idade peso altura imc tamanho escore comprimento largura diametro espessura velocidade preco renda",
)
_COUNTS = _words(
    "count counts freq frequency quantity qty n number num units items multiplicity replicates",
    "contagem frequencia quantidade qtd qtde quant numero unidades itens",
)
_COUNTED = _words(
    "state group row units items parts pieces samples specimens cases patients subjects observations no",
    "estado grupo unidades itens pecas amostras casos pacientes",
)
NAMES = {
    "time": _words(
        "time times lifetime lifetimes life duration survival surv futime ttf tte followup fu",
        "tempo tempos vida duracao sobrevida sobrevivencia seguimento",
    ),
    "age": _words("age idade"),
    "calendar": _words("year yr ano date dt data"),
    "failure": _FAILURES | {"delta", "fustat"},
    "survival": _SURVIVALS - {"service", "servico", "active", "ativo"},
    "censoring": _CENSORINGS,
    "loss": _LOSSES,
    "status": _words("status"),
    "state": _words(
        "state outcome result condition reason motivo estado situacao desfecho resultado condicao"
    ),
    "other_outcome": _OTHER_OUTCOMES,
    "earlier": _words(
        "prior previous past history baseline initial previo previa anterior historico inicial"
    ),
    "later": _words(
        "post after final last exit end cost downtime repairs frail frailty pos apos ultimo ultima saida",
        "fim custo reparos",
    ),
    "cause": _words("cause causes mode modes mechanism causa modo mecanismo"),
    "count": _COUNTS,
    "weight": _words("weight weights wt peso"),
    "inspected": _words(
        "inspected tested examined sampled checked trials inspecionados inspecionadas testados testadas",
        "ensaiados ensaiadas examinados examinadas",
    ),
    "at_risk": _words("risk risco entering exposed expostos"),
    "cumulative": _words("cumulative cum accumulated acumulado acumulada acumuladas acumulados"),
    "system": _words(
        "system growth repair repairs repairable mcf sistema crescimento reparo reparos reparavel"
    ),
    "entry": _words("entry truncation truncated entrada truncamento"),
    "lower": _words("lower left l lo inferior esquerda li"),
    "upper": _words("upper right r u hi superior direita ls"),
    "inspection": _words("inspected inspection good seen inspecao"),
    "start": _words("start tstart begin from inicio"),
    "stop": _words("stop tstop end to exit fim saida"),
    "id": _words("id serial name row obs seqno nome serie prontuario"),
    "numbering": _words("unit item no nr number code sample specimen unidade numero codigo amostra"),
    "temperature": _TEMPERATURES,
    "stress": _STRESSES,
    "cluster": _CLUSTERS,
    "group": _GROUPS,
    "treatment": _words("arm group treatment treat trt rx drug therapy braco grupo tratamento droga"),
    "code": _words("code cod codigo zip postcode cep"),
    "kind": _words("type class category tipo classe categoria"),
    "measurement": _MEASUREMENTS,
}


class Meaning(Enum):
    FAILED = auto()
    SURVIVED = auto()


def is_named(name: str, *roles: str) -> bool:
    words = plain_words(name)
    return any(not NAMES[role].isdisjoint(words) for role in roles)


def is_named_only(name: str, *roles: str) -> bool:
    """Whether the name says that and nothing else, as `status` does and `marital status` does not."""
    known = FILLERS.union(*(NAMES[role] for role in roles))
    return is_named(name, *roles) and all(word in known or len(word) == 1 for word in plain_words(name))


def is_negated(name: str) -> bool:
    """The `no` of `no. of failures` stands for a number."""
    return not NEGATIONS.isdisjoint(plain_words(re.sub(r"(?i)\bno(\.|[ _]of\b)", " ", name)))


def names_a_time(name: str) -> bool:
    """A name may run words together, as `survtime` does."""
    joined = any(word.endswith(("time", "days")) or word.startswith("time") for word in plain_words(name))
    is_unit = bool(life_unit_in(name)) and not is_named(name, "calendar")
    return (
        is_named(name, "time") or joined or name.casefold() == "t" or (is_unit and not is_named(name, "age"))
    )


def names_the_whole_time(name: str) -> bool:
    """As `time` and `follow-up (days)` do, and `wait time` does not."""
    words = [word for word in plain_words(name) if not life_unit_in(f"x {word}")]
    return names_a_time(name) and set(words) <= NAMES["time"] | FILLERS | {"follow", "up", "t", "total"}


def names_a_count(name: str) -> bool:
    """As `Number in State` does, and `platelet count` does not."""
    return is_named(name, "count") and set(plain_words(name)) <= _COUNTS | _COUNTED | FILLERS


def names_a_temperature(name: str) -> bool:
    return is_named(name, "temperature") or "°" in name or bool({"celsius", "kelvin"} & {*plain_words(name)})


def names_a_stress(name: str) -> bool:
    has_symbol = not (STRESS_SYMBOLS - {"pa", "bar"}).isdisjoint(plain_words(name))
    is_bare_unit = name.startswith("T") and bool(temperature_unit_in(name)) and len(plain_words(name)[0]) == 1
    return is_named(name, "stress") or names_a_temperature(name) or has_symbol or is_bare_unit


def names_a_covariate(name: str) -> bool:
    return is_named(name, "group", "cluster", "measurement") or names_a_stress(name)


def is_failure_within_bounds(value: str) -> bool:
    return not {"left", "interval", "esquerda", "intervalar"}.isdisjoint(plain_words(value))


def meaning(value: str) -> Meaning | None:
    """What a value in words says of a unit, if it says."""
    words = set(plain_words(value))
    failed, survived = bool(words & _FAILURES), bool(words & (_SURVIVALS | _CENSORINGS | _LOSSES))
    if is_failure_within_bounds(value):
        return None
    if words & NEGATIONS:
        return Meaning.SURVIVED if failed and not survived else None
    if failed == survived:
        return Meaning.SURVIVED if words in ({"none"}, {"nenhum"}, {"nenhuma"}) else None
    return Meaning.FAILED if failed else Meaning.SURVIVED


def truths(labels: set[str]) -> dict[str, bool] | None:
    """For labels in their one spelling, if they are all a yes or a no."""
    for yes, no in ((FAILED, CENSORED), ({"y"}, {"n"}), ({"s"}, {"n"}), ({"t"}, {"f"}), ({"v"}, {"f"})):
        if labels <= yes | no and labels not in ({"f"}, {"s"}):
            return {label: label in yes for label in labels}
    return None
