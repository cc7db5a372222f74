from sobrevida.console import harmless
from sobrevida.data.new_rows import NewRows
from sobrevida.files import checksum
from sobrevida.fitting.prediction import no_predictions, predict, uncertainty_of, why_no_predictions
from sobrevida.jobs.analysis_inputs import load_inputs
from sobrevida.jobs.order import Order
from sobrevida.models.interface import model_of
from sobrevida.notes import Note
from sobrevida.results.fit import load_draws, load_fit
from sobrevida.results.predictions import save_predictions
from sobrevida.study.analysis import NewData
from sobrevida.wording.catalogue import say


def run(order: Order) -> None:
    folder, at = order.analysis_folder, order.details["at"]
    (analysis, sample, _), fit = load_inputs(order), load_fit(folder)
    predictor = None if sample is None else model_of(analysis).predictor(analysis, sample)
    if reason := why_no_predictions(fit):
        save_predictions(folder, no_predictions(predictor, at, reason))
        return
    assert sample is not None and predictor is not None
    declared = NewData.model_validate(order.details["new_rows"])
    new = NewRows.read(order.source, declared, predictor.columns)
    order.confirm_source(checksum(order.source))
    if analysis.method == "bayes":
        fit.arrays = {"draws": load_draws(folder)}
    predictions = predict(predictor, uncertainty_of(analysis, sample, fit), new, at)
    for note in predictions.notes:
        print(harmless(say(Note("run-warning-of", analysis=folder.name, warning=note))))
    save_predictions(folder, predictions)
