"""What each row of a format 1 summary is. Only here is a quantity read from its name.

A name alone would not do, since users name columns, levels, cases and causes as they please. But format 1
refused a fit in which two quantities had one name, and it stored the analysis, its causes, and which rows are
derived. A row that is neither derived nor one of the model's own parameters is a coefficient. Every other
name starts with a word of ours, and what follows is matched against the stored labels, and never split.

The names of models and of roles below are those that format 1 wrote, so a new model adds nothing here.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from sobrevida.maths.families import FAMILIES, TOBIT_FAMILIES
from sobrevida.quantities import (
    COEFFICIENT,
    EXCESS,
    HAZARD_RATIO,
    INTERCEPT_TERM,
    Form,
    Quantity,
    Role,
    Scale,
    Term,
    indexed,
)
from sobrevida.results.format1_terms import Unclear, has_covariates, recovered_terms

MARGINS = ("1", "2")
_AVERAGE_CASE = "average"
_OF_A_SYSTEM = {"system_reliability", "series_reliability", "parallel_reliability"}
# The roles whose first index is a number; those that are of a case; and those that are of no cause or margin.
_WITH_A_NUMBER = _OF_A_SYSTEM | {
    "quantile",
    "reliability",
    "incidence",
    "implied_reliability",
    "log_cumulative_hazard",
    "shape_at",
    "acceleration_factor",
    "log_increment",
    "cumulative_hazard",
}
_OF_A_CASE = _OF_A_SYSTEM | {
    "scale",
    "rate",
    "mean_life",
    "quantile",
    "reliability",
    "probability_first",
    "incidence",
}
_OF_NO_PART = _OF_A_SYSTEM | {"tau", "kendall_tau", "correlation", "loglik", "loglik_of_logs"}
_COX_MODELS = ("cox", "gamma_process_cox")


@dataclass(frozen=True)
class StoredAnalysis:
    keys: Mapping[str, Any]
    # With competing risks, the causes that have an estimate, in the order of the summary.
    causes: Sequence[str] = ()

    @property
    def model(self) -> str:
        return self.keys["model"]

    @property
    def parts(self) -> Sequence[str | None]:
        """Those that each have a regression of their own."""
        return MARGINS if self.model == "bivariate_weibull" else self.causes or [None]

    @property
    def has_gamma_rates(self) -> bool:
        return self.keys.get("level_rates", "fixed") != "fixed"

    @property
    def formulas(self) -> list[str]:
        given = self.keys.get("formula", "1")
        return [given] if isinstance(given, str) else given

    @property
    def cases(self) -> Sequence[str | None]:
        if self.keys.get("cases"):
            return list(self.keys["cases"])
        return [_AVERAGE_CASE if any(map(has_covariates, self.formulas)) else None]

    @property
    def own_parameters(self) -> tuple[str, ...]:
        """Those of each part that are no coefficients."""
        if self.model in (*_COX_MODELS, "kaplan_meier"):
            return ()
        if self.model == "bivariate_weibull":
            return ("shape",)
        families = TOBIT_FAMILIES if self.model == "tobit" else FAMILIES
        shapes = families[self.keys.get("family", self.model)].parameters
        if self.model == "gamma_process" or self.has_gamma_rates:
            return (*shapes, "sigma", "sigma2")
        return (*shapes, "frailty_variance") if self.model == "shared_frailty" else shapes

    @property
    def acts_on(self) -> Scale:
        if self.model in _COX_MODELS:
            return Scale.LOG_HAZARD
        if self.model == "tobit":
            return Scale.RESPONSE if self.keys["family"] == "normal" else Scale.LOG_RESPONSE
        if self.has_gamma_rates:
            return Scale.LOG_GAMMA_PARAMETER
        return Scale.SHAPE_TIMES_LOG_TIME if self.keys.get("form") == "bugs" else Scale.LOG_TIME


def _terms(analysis: StoredAnalysis, part: str | None, names: list[str]) -> dict[str, Term]:
    if analysis.model == "accelerated_life":
        slope = "power" if analysis.keys["relation"] == "inverse_power" else "activation_energy"
        return {
            INTERCEPT_TERM.name: INTERCEPT_TERM,
            slope: Term(slope, Form.NUMBER, (analysis.keys["stress"],)),
        }
    formula = analysis.formulas[-1 if part == MARGINS[-1] else 0]
    return recovered_terms(formula, names, baseline=analysis.model in _COX_MODELS)


def _of_regression(analysis: StoredAnalysis, part: str | None, names: list[str]) -> list[Quantity]:
    """Its parameters, from their names without the part's. Also what is named after its terms."""
    own = analysis.own_parameters
    names = [name for name in names if name not in own]
    if analysis.keys.get("excess_zeros"):  # the second half are the coefficients of the excess
        names = names[: len(names) // 2]
    terms = _terms(analysis, part, names).values()
    found = [Quantity(COEFFICIENT, term, part=part, acts_on=analysis.acts_on) for term in terms]
    if analysis.keys.get("excess_zeros"):
        found += [Quantity(EXCESS, term, acts_on=Scale.LOG_ODDS) for term in terms]
    if analysis.model in _COX_MODELS:
        found += [Quantity(HAZARD_RATIO, term) for term in terms]
    return found + [Quantity(Role(name), part=part) for name in own]


def _of_regressions(analysis: StoredAnalysis, parameters: list[str]) -> list[Quantity]:
    found = []
    for index, part in enumerate(analysis.parts):
        suffix = indexed("", part)
        if analysis.causes:
            # One cause's label may end as another's does, but each has as many parameters.
            each = len(parameters) // len(analysis.causes)
            names = parameters[index * each : (index + 1) * each]
        else:
            names = [name for name in parameters if name.endswith(suffix)]
        found += _of_regression(analysis, part, [name.removesuffix(suffix) for name in names])
    return found


def _readings(analysis: StoredAnalysis, name: str) -> list[Quantity]:
    """What a name that starts with a word of ours might be."""
    word, _, indices = name.partition("[")
    indices, quantity = indices.removesuffix("]"), Quantity(Role(word))
    if word in _WITH_A_NUMBER:
        number, _, indices = indices.partition(", ")
        quantity = replace(quantity, at=float(number))
    if analysis.model == "kaplan_meier" or analysis.has_gamma_rates:
        return [quantity.of(indices or None)]
    if analysis.model == "gamma_process":
        return [replace(quantity, unit=int(indices))]
    if word == "tau":
        return [replace(quantity, level=level) for level in (None, *dict.fromkeys(analysis.keys["levels"]))]
    return [
        replace(quantity, case=case, part=part)
        for case in (analysis.cases if word in _OF_A_CASE else [None])
        for part in ([None] if word in _OF_NO_PART else analysis.parts)
    ]


def _only_reading(analysis: StoredAnalysis, name: str) -> Quantity:
    readings = [quantity for quantity in _readings(analysis, name) if quantity.name == name]
    if len(readings) != 1:
        raise Unclear(name)
    return readings[0]


def fitted_quantities(analysis: StoredAnalysis, names: list[str], parameters: list[str]) -> list[Quantity]:
    """`parameters` are those of the names that are neither derived nor a unit's own. Raises Unclear."""
    known = {quantity.name: quantity for quantity in _of_regressions(analysis, parameters)}
    return [known.get(name) or _only_reading(analysis, name) for name in names]


def simulated_quantities(analysis: StoredAnalysis, names: list[str], sizes: list[int]) -> list[Quantity]:
    """Each quantity has a row for each size in turn, and there are no covariates. Raises Unclear."""
    known = {quantity.name: quantity for quantity in _of_regressions(analysis, [])}
    found = []
    for index, name in enumerate(names):
        size = sizes[index % len(sizes)]
        ending = f"n = {size}]"
        if name.endswith(f"[{ending}"):
            plain = name.removesuffix(f"[{ending}")
        else:
            plain = name.removesuffix(f", {ending}") + "]"
        found.append(replace(known.get(plain) or _only_reading(analysis, plain), size=size))
    return found


def unread_quantities(analysis: StoredAnalysis, parameters: list[str]) -> list[Quantity]:
    """None, where a name is unclear; but a Cox fit's figure needs its ratios, and their order is certain."""
    if analysis.model != "cox":
        return []
    terms = [Term(name, shares_columns=True) for name in parameters]
    return [Quantity(role, term) for role in (COEFFICIENT, HAZARD_RATIO) for term in terms]
