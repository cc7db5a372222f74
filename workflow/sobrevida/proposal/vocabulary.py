"""Words that give away a column's role or a value's meaning, in English and Portuguese, without accents."""

import re
import unicodedata

from sobrevida.data.outcomes import NOT_A_CAUSE


def plain_words(text: str) -> list[str]:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text)
    bare = "".join(sign for sign in unicodedata.normalize("NFKD", spaced) if not unicodedata.combining(sign))
    return re.findall(r"[a-z]+|\d+", bare.casefold())


def _words(*lines: str) -> frozenset[str]:
    return frozenset(" ".join(lines).split())


NAMES = {
    "time": _words(
        "time times lifetime life duration survival futime ttf followup tempo tempos vida duracao "
        "sobrevida sobrevivencia"
    ),
    "time_unit": _words(
        "t hours hour hrs days weeks months years minutes cycles km miles mileage",
        "horas dias semanas meses anos minutos ciclos quilometragem",
    ),
    "age": _words("age idade"),
    "event": _words(
        "event events status failed failure fail death died dead delta fustat outcome state",
        "evento falha falhou obito morte morreu desfecho situacao estado",
    ),
    # With these, 1 may mean either thing.
    "censoring": _words(
        "cens censor censored censoring suspended alive censura censurado censurada suspenso vivo"
    ),
    "cause": _words("cause causes mode reason causa modo motivo"),
    "count": _words("count freq frequency quantity qty quantidade qtd qtde frequencia"),
    "entry": _words("entry truncation entrada truncamento"),
    "lower": _words("lower left inferior esquerda"),
    "upper": _words("upper right superior direita"),
    "label": _words(
        "id serial name unit number no code patient subject row obs nome unidade numero codigo paciente serie"
    ),
}
FAILED = _words(
    "f failed failure fail dead died death event broken relapse",
    "falha falhou falhado obito morto morte morreu evento quebrou",
)
SURVIVED = NOT_A_CAUSE - {"0", "false", "no", "não", "nao", "falso"} | _words(
    "s c working ok survived operating service operando funcionando operacao suspensao"
)


def is_named(name: str, role: str) -> bool:
    return not NAMES[role].isdisjoint(plain_words(name))


def meaning(value: str) -> bool | None:
    """Whether a value in words means a failure; None if it does not say, or says so with a negation."""
    words = set(plain_words(value))
    if words & {"no", "not", "non", "nao", "sem"} or words.isdisjoint(FAILED) == words.isdisjoint(SURVIVED):
        return None
    return not words.isdisjoint(FAILED)
