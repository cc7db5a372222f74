"""Every number of a result that a publication might print, by quantity and statistic."""

from pathlib import Path

from sobrevida.compare.ranking import comparison_status, predictive_totals
from sobrevida.quantities import indexed
from sobrevida.replication.agreement import Value, posterior_value
from sobrevida.results.fit import Fit, load_result_table
from sobrevida.results.study import StudyResults
from sobrevida.study.recipes import Arguments, find_recipe

Values = dict[tuple[str, str], Value]
PREDICTIVE_TOTALS = tuple(predictive_totals([]))
TEST_STATISTICS = ("statistic", "df", "p_value")
# What a row of a curve gives, beyond its own columns.
CURVE_STATISTICS = ("hazard", "variance", "binomial_variance")


def fit_values(fit: Fit) -> Values:
    """A matrix entry is its row's quantity, with a statistic such as `covariance[drug]`."""
    values: Values = {}
    for quantity, summary in fit.summary.items():
        for statistic, value in summary.items():
            errors = fit.mcse.get(quantity, {})
            if fit.record.method == "bayes":
                values[quantity, statistic] = posterior_value(summary, errors, statistic)
            else:
                values[quantity, statistic] = Value(
                    value, mcse=errors.get(statistic, 0.0), simulated=statistic in errors
                )
        if "estimate" in summary:
            values[quantity, "complement"] = Value(1 - summary["estimate"])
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


def analysis_values(
    results: StudyResults, name: str, recipe: str | None = None, arguments: Arguments | None = None
) -> Values:
    """Nothing, unless the fit's status is `ok`: an unreliable number must not earn a verdict."""
    fit = results.fits[name]
    if fit.record.status != "ok":
        return {}
    if recipe:
        return find_recipe(recipe)(fit, results.sample(name), **arguments or {})
    values = fit_values(fit)
    if "curve" in fit.record.tables:
        values |= _curve_values(results.folder.analysis(name), fit.record.group is not None)
    if name in results.ordinates and comparison_status(results, name) == "ok":
        values |= {
            (key, "value"): Value(value) for key, value in predictive_totals(results.ordinates[name]).items()
        }
    return values
