from sobrevida.fitting.bayes import fit_bayes
from sobrevida.jobs.analysis_inputs import load_inputs, without_data
from sobrevida.jobs.order import Order
from sobrevida.jobs.sampling_inputs import load_sampling
from sobrevida.notes import Note
from sobrevida.results.fit import save_fit
from sobrevida.wording.catalogue import say


def run(order: Order) -> None:
    analysis, sample, checksums = load_inputs(order)
    if sample is None:
        save_fit(order.analysis_folder, without_data(order, analysis))
        return
    fit = fit_bayes(analysis, sample, load_sampling(order, analysis))
    fit.record = fit.record.model_copy(update=checksums | {"engine": order.details["engine"]})
    for number, attempt in enumerate(fit.record.attempts, start=1):
        if failures := attempt.failure_notes:
            print(say(Note("run-attempt-failed", analysis=order.names[1], number=number, failures=failures)))
    save_fit(order.analysis_folder, fit)
