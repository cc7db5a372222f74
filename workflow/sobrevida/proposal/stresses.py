"""Sees an accelerated life test: units run at a few set levels of a stress."""

import math

from sobrevida.data.numbers import number
from sobrevida.data.spellings import plain_words
from sobrevida.data.units import temperature_unit_in
from sobrevida.maths.arrays import Floats
from sobrevida.notes import Note
from sobrevida.proposal.covariates import term_for
from sobrevida.proposal.evidence import rank_correlation
from sobrevida.proposal.guesser import Guesser, Key
from sobrevida.proposal.profiles import Profile
from sobrevida.proposal.questions import Choice, Question, choices_of
from sobrevida.proposal.vocabulary import is_named, names_a_covariate, names_a_stress, names_a_temperature
from sobrevida.wording.audience import audience

MOST_STRESS_LEVELS = 12
# The inverse of Boltzmann's constant, so that the term's coefficient is an activation energy.
KELVINS_PER_EV = 11604.518
_ANY_STRESS = ("stress", "stresses", "estresse")
_IN_KELVIN = {"celsius": "({} + 273.15)", "kelvin": "{}", "fahrenheit": "(({} + 459.67) / 1.8)"}


def _is_set_in_levels(profile: Profile) -> bool:
    is_coded = profile.is_whole and profile.known.min() <= 1 and profile.known.max() <= profile.levels
    return profile.is_number and 1 < profile.levels <= MOST_STRESS_LEVELS and profile.repeats and not is_coded


def _shortens_life(profile: Profile, times: Floats | None) -> bool:
    if times is None:
        return False
    # Both strong, and beyond chance.
    return -rank_correlation(profile.numbers, times) > max(0.4, 2 / math.sqrt(len(times)))


def _is_named_stress(profile: Profile, times: Floats | None) -> bool:
    is_named_so = names_a_stress(profile.name) or bool(profile.unit and names_a_stress(profile.unit))
    return is_named_so and (profile.sizes.mean() >= 3 or _shortens_life(profile, times))


def _as_number(text: str) -> str | None:
    marks = ",." if audience().has_decimal_comma else ".,"
    value = next((one for mark in marks if not math.isnan(one := number(text, mark))), None)
    return None if value is None else f"{value:.15g}"


def _use_question(key: str, stress: Profile) -> Question:
    text = Note("init-ask-use-stress", column=stress.name, low=stress.known.min(), high=stress.known.max())
    return Question(key, text, parse=_as_number)


def _is_temperature(stress: Profile) -> bool:
    return names_a_temperature(stress.name) or names_a_temperature(stress.unit or "")


def _temperature_unit(stress: Profile) -> str | None:
    return temperature_unit_in(stress.name) or temperature_unit_in(f"in {stress.unit or ''}")


def _one_stress(guesser: Guesser, stress: Profile) -> None:
    keys, name = guesser.proposal.life_test, stress.name
    says_which = names_a_stress(" ".join(word for word in plain_words(name) if word not in _ANY_STRESS))
    if _is_temperature(stress):
        keys["relation"] = Key("relation", "arrhenius", Note("init-arrhenius-remark"))
    elif (says_which or stress.unit) and stress.known.min() > 0:
        keys["relation"] = Key("relation", "inverse_power", Note("init-power-remark"))
    else:
        choices = [
            Choice({"relation": "arrhenius"}, Note("init-choice-temperature")),
            Choice({"relation": "inverse_power"}, Note("init-choice-other-stress")),
        ]
        guesser.ask(Question("relation", Note("init-ask-relation", column=name), choices), keys)
    if _is_temperature(stress) and (unit := _temperature_unit(stress)):
        keys["stress_unit"] = Key("stress_unit", unit, Note("init-from-name"))
    elif keys["relation"].value != "inverse_power":
        choices = choices_of("stress_unit", _IN_KELVIN)
        if keys["relation"].value is None:
            choices.append(Choice({"stress_unit": None}, Note("init-choice-other-stress")))
        guesser.ask(Question("stress_unit", Note("init-ask-temperature-unit", column=name), choices), keys)
    guesser.ask(_use_question("use_stress", stress), keys)


def _term(stress: Profile, unit: str) -> str:
    """Arrhenius's for a temperature, which is in `unit` unless it shows its own; or the inverse power's."""
    name = term_for(stress.name)
    if _is_temperature(stress):
        return f"I({KELVINS_PER_EV} / {_IN_KELVIN[_temperature_unit(stress) or unit].format(name)})"
    return f"log({name})" if stress.known.min() > 0 else name


def _several_stresses(guesser: Guesser, stresses: list[Profile]) -> None:
    keys = guesser.proposal.life_test
    formulas = {unit: " + ".join(_term(one, unit) for one in stresses) for unit in _IN_KELVIN}
    if unclear := [one for one in stresses if _is_temperature(one) and not _temperature_unit(one)]:
        choices = [
            Choice({"formula": formula}, Note("init-choice-temperature-unit", unit=unit))
            for unit, formula in formulas.items()
        ]
        guesser.ask(
            Question("formula", Note("init-ask-temperature-unit", column=unclear[0].name), choices), keys
        )
    else:
        keys["formula"] = Key("formula", formulas["kelvin"], Note("init-stresses-remark"))
    for stress in stresses:
        guesser.ask(_use_question(stress.name, stress), guesser.proposal.use_condition)


def guess_stresses(guesser: Guesser, columns: list[Profile], times: Floats | None) -> list[Profile]:
    """Proposes the life test, and gives the columns that it uses."""
    levelled = [one for one in columns if _is_set_in_levels(one) and one.present.mean() > 0.9]
    stresses, keys = [one for one in levelled if _is_named_stress(one, times)], guesser.proposal.life_test
    if len(stresses) == 1:
        keys["stress"] = Key(
            "stress", stresses[0].name, Note("init-stress-remark", levels=stresses[0].levels)
        )
    elif not stresses:
        unknown = [
            one for one in levelled if not names_a_covariate(one.name) and not is_named(one.name, "calendar")
        ]
        is_narrow = times is None and len(guesser.profiles) <= 4
        suspects = [
            one for one in unknown if one.sizes.min() >= 3 and (is_narrow or _shortens_life(one, times))
        ]
        if suspects:
            choices = choices_of("stress", (one.name for one in suspects))
            choices.append(Choice({"stress": None}, Note("init-choice-no-stress")))
            guesser.ask(Question("stress", Note("init-ask-stress"), choices), keys)
            stresses = [one for one in suspects if keys and keys["stress"].value in (one.name, None)][:1]
    for stress in stresses:
        if stress.unit and not guesser.reader.column(stress.name).numeric:
            guesser.read_as(stress, "number")
    if len(stresses) == 1:
        _one_stress(guesser, stresses[0])
    elif stresses:
        _several_stresses(guesser, stresses)
    return stresses
