from sobrevida.fitting.mle import fit_mle
from sobrevida.jobs.analysis_inputs import load_inputs, without_data
from sobrevida.jobs.order import Order
from sobrevida.results.fit import save_fit


def run(order: Order) -> None:
    analysis, sample, checksums = load_inputs(order)
    fit = without_data(order, analysis) if sample is None else fit_mle(analysis, sample)
    fit.record = fit.record.model_copy(update=checksums)
    save_fit(order.analysis_folder, fit)
