"""What a fit says, in sentences. Every number in them is a row of its summary."""

import math
from collections.abc import Iterator

from sobrevida.models.naming import stem
from sobrevida.results.fit import Fit
from sobrevida.wording.numbers import interval, rounded

MOST_SENTENCES = 6


def _number(fit: Fit, name: str, exponentiate: bool = False) -> str:
    """Such as `2.1 (1.6 to 2.8)`."""
    row = fit.summary[name]
    values = (row.get("estimate", row.get("median", math.nan)), row["lower"], row["upper"])
    centre, lower, upper = (math.exp(min(value, 700)) for value in values) if exponentiate else values
    if math.isnan(lower) or math.isnan(upper):
        return rounded(centre, 3) + ("" if math.isnan(lower) else f" (at least {rounded(lower, 3)})")
    return f"{rounded(centre, 3)} ({interval(lower, upper)})"


def _side(fit: Fit, name: str, of: float) -> int:
    """On which side of a value the whole interval lies; 0 if it holds the value."""
    return (fit.summary[name]["lower"] > of) - (fit.summary[name]["upper"] < of)


def _indices(name: str) -> list[str]:
    """The argument, and then the case, group or cause."""
    return name.partition("[")[2].removesuffix("]").split(", ", 1)


def _lives(fit: Fit) -> Iterator[str]:
    for name, row in fit.summary.items():
        first, *rest = _indices(name)
        whose = f"For {rest[0]}, the" if rest else "The"
        if stem(name) == "quantile" and "[" in name:
            life = "median life" if first == "0.5" else f"time by which {100 * float(first):g}% fail"
            reached = not math.isnan(row.get("estimate", 0.0))
            yield f"{whose} {life} is {_number(fit, name) if reached else 'beyond the times observed'}."
        elif stem(name) == "reliability" and "[" in name and not math.isnan(row["lower"]):
            yield f"{whose} share that survives time {first} is {_number(fit, name)}."


def _shapes(fit: Fit) -> Iterator[str]:
    trends = {
        1: "the hazard rises with age, as in wear-out",
        0: "the hazard may be constant",
        -1: "the hazard falls with age, as in early failures",
    }
    for name in (name for name in fit.summary if stem(name) == "shape"):
        whose = f"For {name[6:-1]}, the" if "[" in name else "The"
        yield f"{whose} shape is {_number(fit, name)}: {trends[_side(fit, name, 1)]}."


def _effects(fit: Fit, on_hazard: bool) -> Iterator[str]:
    """A term is a parameter that is none of the model's own."""
    own = ("Intercept", "shape", "sigma", "inner", "outer", "tau", "frailty_variance")
    terms = [name for name in fit.shared if name not in fit.record.derived and stem(name) not in own]
    for term in terms:
        side = _side(fit, term, 0) * (-1 if on_hazard else 1)
        verdict = {1: "longer lives", 0: "no clear effect", -1: "shorter lives"}[side]
        change = f"{term}, against the base level," if "[T." in term else f"One unit more of {term}"
        ratio = _number(fit, term, exponentiate=True)
        yield f"{change} multiplies {'the hazard' if on_hazard else 'life'} by {ratio}: {verdict}."


def _groups(fit: Fit) -> Iterator[str]:
    if test := fit.record.tests.get("logrank"):
        verdict = "differ" if test.p_value < 0.05 else "cannot be told apart"
        p_value = f"= {rounded(test.p_value, 2)}" if test.p_value > 1e-4 else "< 0.0001"
        yield f"The curves by {fit.record.analysis['group']} {verdict} (log-rank p {p_value})."


def _causes(fit: Fit) -> Iterator[str]:
    shares = {
        label: name for label in fit.record.causes if (name := f"probability_first[{label}]") in fit.summary
    }
    if len(shares) > 1:
        first, second, *_ = sorted(
            shares,
            key=lambda label: (
                -fit.summary[shares[label]].get("estimate", fit.summary[shares[label]].get("median", 0))
            ),
        )
        clear = fit.summary[shares[first]]["lower"] > fit.summary[shares[second]]["upper"]
        doubt = (
            ""
            if clear
            else f" Its interval overlaps that of {second}, so it is not clearly the critical risk."
        )
        share = _number(fit, shares[first])
        yield f"The cause most likely to strike first is {first}, with probability {share}.{doubt}"


def _structure(fit: Fit) -> Iterator[str]:
    if "kendall_tau" in fit.summary:
        yield f"Kendall's tau between lifetimes that belong together is {_number(fit, 'kendall_tau')}."
    if fit.record.analysis["model"] == "accelerated_life":
        name = list(fit.summary)[1]
        yield f"The {name.replace('_', ' ')} is {_number(fit, name)}{' eV' * (name != 'power')}."
        if (use := fit.record.analysis["use_stress"]) is not None:
            yield f"At the use stress of {use:g}, the mean life is {_number(fit, 'mean_life')}."


def reading(fit: Fit) -> list[str]:
    """The main findings of a sound fit; for a Bayesian one, from its medians."""
    analysis = fit.record.analysis
    if (
        fit.record.status != "ok"
        or "model" not in analysis
        or analysis.get("level_rates", "fixed") != "fixed"
    ):
        return []
    model = analysis["model"]
    if model in ("tobit", "gamma_process") or analysis.get("form") == "bugs":
        names = [name for name in fit.shared if name not in fit.record.derived]
        parts = [[f"{name} is {_number(fit, name)}." for name in names]]
    else:
        parts = [list(part) for part in (_groups(fit), _causes(fit), _structure(fit))]
        if model not in ("kaplan_meier", "accelerated_life"):
            parts.append(list(_effects(fit, on_hazard=model.endswith("cox"))))
        if analysis.get("family", model).endswith("weibull") and model != "shared_frailty":
            parts.append(list(_shapes(fit)))
        parts.append([] if model == "competing_risks" else list(_lives(fit)))
    return [
        sentence
        for part in parts
        for sentence in [
            *part[:MOST_SENTENCES],
            *[f"The table has {len(part) - MOST_SENTENCES:,} more like these."]
            * (len(part) > MOST_SENTENCES),
        ]
    ]
