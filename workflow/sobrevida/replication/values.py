"""Every number of a fit that a publication might print, by quantity and statistic."""

from collections.abc import Callable
from importlib import import_module

from sobrevida.compare.ranking import predictive_totals, standing_status
from sobrevida.data.sample import Sample
from sobrevida.data.table import load_table
from sobrevida.replication.agreement import Value, posterior_value
from sobrevida.results.fit import Fit
from sobrevida.results.study import StudyResults

Values = dict[tuple[str, str], Value]
Recipe = Callable[[Fit, Sample], Values]
PREDICTIVE_TOTALS = tuple(predictive_totals([]))


def fit_values(fit: Fit) -> Values:
    """A matrix entry is its row's quantity, with a statistic such as `covariance[drug]`."""
    values: Values = {}
    for quantity, summary in fit.summary.items():
        for statistic, value in summary.items():
            bayes = fit.record.method == "bayes"
            values[quantity, statistic] = (
                posterior_value(summary, fit.mcse[quantity], statistic) if bayes else Value(value)
            )
    for kind, matrix in fit.matrices.items():
        values |= {
            (row, f"{kind}[{column}]"): Value(matrix[row][column]) for row in matrix for column in matrix
        }
    return values


def find_recipe(name: str) -> Recipe:
    module, function = name.split(":")
    return getattr(import_module(module), function)


def analysis_values(results: StudyResults, name: str, recipe: str | None = None) -> Values:
    """Nothing, unless the fit is sound: an unreliable number must not earn a verdict."""
    fit, analysis = results.fits[name], results.study.analyses[name]
    if fit.record.status != "ok":
        return {}
    if recipe:
        from sobrevida.data.design import build_sample

        table = load_table(results.folder.prepared(analysis.dataset))
        assert table is not None
        return find_recipe(recipe)(fit, build_sample(table, analysis.formula))
    values = fit_values(fit)
    if name in results.ordinates and standing_status(results, name) == "ok":
        values |= {
            (key, "value"): Value(value) for key, value in predictive_totals(results.ordinates[name]).items()
        }
    return values
