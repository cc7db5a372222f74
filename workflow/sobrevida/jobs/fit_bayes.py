from sobrevida.fitting.bayes import fit_bayes
from sobrevida.jobs.analysis_inputs import load_inputs, without_data
from sobrevida.jobs.order import Order
from sobrevida.jobs.sampling_inputs import load_sampling
from sobrevida.results.fit import save_fit


def run(order: Order) -> None:
    analysis, sample, checksum = load_inputs(order)
    if sample is None:
        save_fit(order.analysis_folder, without_data(order, analysis))
        return
    fit = fit_bayes(analysis, sample, load_sampling(order, analysis))
    fit.record.input_checksum, fit.record.engine = checksum, order.details["engine"]
    for number, attempt in enumerate(fit.record.attempts, start=1):
        if attempt.failures:
            print(f"{order.names[1]}: run {number} failed its diagnostics: {'; '.join(attempt.failures)}")
    save_fit(order.analysis_folder, fit)
