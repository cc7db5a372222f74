"""A study fitted in this process, for tests of what the ledger and the conclusions make of it."""

from sobrevida.compare.leave_one_out import leave_one_out
from sobrevida.data.table import save_table
from sobrevida.fitting.bayes import fit_bayes
from sobrevida.fitting.mle import fit_mle
from sobrevida.layout import StudyFolder
from sobrevida.models.interface import model_of
from sobrevida.quantities import keyed_by_quantity
from sobrevida.replication.numbers import RunNumbers
from sobrevida.results.fit import save_fit
from sobrevida.results.ordinates import save_ordinates
from sobrevida.results.study import StudyResults
from sobrevida.study.study import Study
from support import sampling, table_of


def fitted_numbers(folder, columns, analyses, printed=None, time="time", **sections):
    """Every analysis is of the one data set."""
    folder.mkdir(parents=True, exist_ok=True)
    study = Study.model_validate(
        {
            "datasets": {"d": {"path": "data.csv", "time": time}},
            "analyses": {name: {"dataset": "d"} | keys for name, keys in analyses.items()},
        }
        | sections
    )
    results, table = StudyResults(study, StudyFolder(folder / "s")), table_of(folder, columns, time=time)
    save_table(results.folder.prepared("d"), table)
    for name, spec in study.analyses.items():
        model, place = model_of(spec), results.folder.analysis(name)
        sample = model.prepare(spec, table)
        fit = fit_mle(spec, sample) if spec.method == "mle" else fit_bayes(spec, sample, sampling(spec))
        save_fit(place, fit)
        if name in study.cross_validated:
            draws = keyed_by_quantity(model.quantities(spec, sample), fit.arrays["draws"])
            save_ordinates(place, leave_one_out(model.posterior(spec, sample), sample, draws, sampling(spec)))
    return RunNumbers(results, printed or {})
