"""Units of measure, as people write them beside a number, under a name, or in it."""

import re

from sobrevida.data.spellings import folded, plain_words

HOURS = {"seconds": 1 / 3600, "minutes": 1 / 60, "hours": 1.0, "days": 24.0, "weeks": 168.0}
HOURS |= {"months": 730.5, "years": 8766.0}
_LIFE_SPELLINGS = {
    "seconds": "s sec secs second seconds seg segundo segundos",
    "minutes": "min mins minute minutes minuto minutos",
    "hours": "h hr hrs hs hour hours hora horas",
    "days": "d day days dia dias",
    "weeks": "wk wks week weeks semana semanas",
    "months": "mo mos month months mes meses",
    "years": "y yr yrs year years ano anos",
    "cycles": "cycle cycles ciclo ciclos",
    "kilocycles": "kcycles kilocycles",
    "revolutions": "rev revs revolutions voltas",
    "km": "km kms kilometers kilometres quilometros quilometragem",
    "miles": "mi mile miles mileage milhas",
}
_LIFE_UNITS = {word: unit for unit, words in _LIFE_SPELLINGS.items() for word in words.split()}
_TEMPERATURES = {
    "celsius": "c degc celsius centigrade",
    "fahrenheit": "f degf fahrenheit",
    "kelvin": "k degk kelvin kelvins",
}
_TEMPERATURE_UNITS = {word: unit for unit, words in _TEMPERATURES.items() for word in words.split()}
STRESS_SYMBOLS = {"v", "kv", "mv", "volts", "psi", "ksi", "pa", "kpa", "mpa", "bar", "kn", "rpm", "grms"}
_OTHER_STRESSES = {
    "volt",
    "voltage",
    "kilovolts",
    "pressure",
    "load",
    "humidity",
    "rh",
    "current",
    "vibration",
}
_OTHER_STRESSES |= {"tensao", "voltagem", "pressao", "carga", "umidade", "corrente", "vibracao"}
_OTHER_SYMBOLS = {"%", "n", "a", "w", "kw", "hz", "g", "kg", "mg", "m", "mm", "cm"}
# As in "em horas" and "x1000 cycles". A plain 1000 h would be a value.
_PREFIXED = re.compile(r"(?:in|em) (.+)|(?:[x×] ?10+|10\^\d) (.+)", re.I)
_BRACKETED = re.compile(r"[(\[]([^()\[\]]+)[)\]]$")


def life_unit(text: str) -> str | None:
    """Our name for a unit in which lives are measured."""
    words = plain_words(text)
    return _LIFE_UNITS.get(words[0]) if len(words) == 1 else None


def _candidates(name: str) -> list[str]:
    """The words of a name that may be a unit. A single letter is one only at the end, after a word."""
    words = plain_words(name.replace("º", " "))
    last = words[-1:] if len(words) > 1 or "°" in name or "º" in name else []
    return [*last, *(word for word in words if len(word) > 1)]


def life_unit_in(name: str) -> str | None:
    """As in `Tempo (h)` and `days_to_failure`. A `min` or an `s` is seldom a unit unless it is bracketed."""
    if (bracketed := _BRACKETED.search(name)) and (unit := life_unit(bracketed[1])):
        return unit
    words = (word for word in _candidates(name) if word not in ("s", "y", "min"))
    return next((_LIFE_UNITS[word] for word in words if word in _LIFE_UNITS), None)


def temperature_unit_in(name: str) -> str | None:
    return next((_TEMPERATURE_UNITS[word] for word in _candidates(name) if word in _TEMPERATURE_UNITS), None)


def is_unit(text: str) -> bool:
    """Whether a cell holds just a unit."""
    prefixed = _PREFIXED.fullmatch(text)
    return bool(
        life_unit(prefixed[1] or prefixed[2] if prefixed else text)
        or (_BRACKETED.fullmatch(text.strip()) and text.strip("()[]., 0123456789"))
        or folded(text) in STRESS_SYMBOLS | _OTHER_SYMBOLS
        or folded(text).lstrip("°º ") in _TEMPERATURE_UNITS
    )


def stated_unit(text: str) -> str:
    """The unit in a cell that holds just one."""
    bare = text.strip("()[]")
    prefixed = _PREFIXED.fullmatch(bare)
    return prefixed[1] if prefixed and prefixed[1] else bare


def other_stress_in(name: str) -> str | None:
    """The word by which a name is that of a stress other than a temperature, as in `Voltage (kV)`."""
    words = _candidates(name)
    if temperature_unit_in(name) or any(word.startswith(("temp", "therm", "term")) for word in words):
        return None
    return next((word for word in words if word in STRESS_SYMBOLS | _OTHER_STRESSES), None)
