"""Every number of a result that a publication might print, by quantity and statistic."""

import math
from dataclasses import replace
from pathlib import Path

from sobrevida.compare.ranking import comparison_status, predictive_totals
from sobrevida.maths.arrays import Draws
from sobrevida.quantities import indexed
from sobrevida.replication.agreement import Value, quantile_function, quantile_probabilities, quantile_value
from sobrevida.replication.agreement import Values as Values  # recipes import it from here
from sobrevida.results.fit import Fit, load_result_table
from sobrevida.results.study import StudyResults

PREDICTIVE_TOTALS = tuple(predictive_totals([]))
LIKELIHOOD_TOTALS = ("loglik", "aic", "bic", "loglik_supremum")
TEST_STATISTICS = ("statistic", "df", "p_value")
# What a row of a curve gives, beyond its own columns.
CURVE_STATISTICS = ("hazard", "variance", "binomial_variance")


def _posterior_values(fit: Fit, draws: Draws) -> Values:
    """The summaries to which the rule for a posterior applies, with what that rule needs."""
    values: Values = {}
    for quantity in fit.record.quantities:
        name = quantity.name
        row, errors = fit.summary[name], fit.mcse[name]
        values |= {(name, key): Value(row[key], row["sd"], mcse=errors[key]) for key in ("mean", "sd")}
        quantile = quantile_function(draws[replace(quantity, level=None).name])
        confidence = fit.record.confidence.at_level(quantity.level)
        for key in ("median", *confidence.sides):
            probability = quantile_probabilities(confidence)[key]
            ess = row["ess_bulk" if key == "median" else "ess_tail"]
            values[name, key] = quantile_value(quantile, probability, ess)._replace(value=row[key])
    return values


def _summary_values(fit: Fit) -> Values:
    is_simulation = fit.record.method == "simulation"
    values: Values = {}
    for quantity, row in fit.summary.items():
        errors = fit.mcse.get(quantity, {})
        for key, value in row.items():
            values[quantity, key] = Value(
                value, mcse=errors.get(key, 0.0), simulated=is_simulation and key in errors
            )
        if "estimate" in row:
            values[quantity, "complement"] = Value(1 - row["estimate"])
        if "value" in row and not math.isnan(row["mcse"]):
            values[quantity, "value"] = Value(row["value"], mcse=row["mcse"])
    return values


def fit_values(fit: Fit) -> Values:
    """A matrix entry is its row's quantity, with a statistic such as `covariance[drug]`."""
    totals = {name: getattr(fit.record, name) for name in LIKELIHOOD_TOTALS}
    values: Values = {(name, "value"): Value(total) for name, total in totals.items() if total is not None}
    values |= _summary_values(fit)
    for kind, matrix in fit.matrices.items():
        values |= {
            (row, f"{kind}[{column}]"): Value(matrix[row][column]) for row in matrix for column in matrix
        }
    for name, evidence in fit.record.evidence.items():
        values[name, "value"] = Value(evidence.value, evidence.sd, mcse=evidence.mcse or 0.0)
    for name, test in fit.record.tests.items():
        values |= {(indexed("test", name), key): Value(getattr(test, key)) for key in TEST_STATISTICS}
    return values


def _curve_values(folder: Path, grouped: bool) -> Values:
    """The rows of a Kaplan-Meier curve, and of its log-rank table."""
    values: Values = {}
    first_at_risk: dict[str, float] = {}
    for row in load_result_table(folder, "curve"):
        group, survival = row.pop("group"), row["survival"]
        row["hazard"], row["variance"] = row["n_event"] / row["n_risk"], row["se"] ** 2
        row["binomial_variance"] = survival * (1 - survival) / first_at_risk.setdefault(group, row["n_risk"])
        name = indexed("curve", row["time"], group if grouped else None)
        values |= {(name, key): Value(value) for key, value in row.items()}
    for row in load_result_table(folder, "logrank"):
        name = indexed("logrank", row.pop("group"))
        values |= {(name, key): Value(value) for key, value in row.items()}
    return values


def analysis_values(results: StudyResults, name: str) -> Values:
    """No estimates, unless the fit's status is `ok`: an unreliable number must not earn a verdict."""
    fit = results.fits[name]
    if fit.record.status == "no_estimate" and fit.record.loglik_supremum is not None:
        return {("loglik_supremum", "value"): Value(fit.record.loglik_supremum)}
    if fit.record.status != "ok":
        return {}
    values = fit_values(fit)
    if fit.record.method == "bayes":
        values |= _posterior_values(fit, results.draws(name))
    if "curve" in fit.record.tables:
        values |= _curve_values(results.folder.analysis(name), fit.record.group is not None)
    if name in results.ordinates and comparison_status(results, name) == "ok":
        values |= {
            (key, "value"): Value(value) for key, value in predictive_totals(results.ordinates[name]).items()
        }
    return values
