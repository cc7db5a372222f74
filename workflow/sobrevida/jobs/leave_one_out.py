from sobrevida.compare.leave_one_out import leave_one_out
from sobrevida.jobs.analysis_inputs import load_inputs
from sobrevida.jobs.order import Order
from sobrevida.jobs.sampling_inputs import load_sampling
from sobrevida.models.interface import model_of
from sobrevida.quantities import keyed_by_quantity
from sobrevida.results.fit import load_draws, load_record
from sobrevida.results.ordinates import save_ordinates


def run(order: Order) -> None:
    folder, (analysis, sample, _) = order.analysis_folder, load_inputs(order)
    ordinates = []
    if sample is not None and load_record(folder).whole_status == "ok":
        model = model_of(analysis)
        posterior = model.posterior(analysis, sample)
        draws = keyed_by_quantity(model.quantities(analysis, sample), load_draws(folder))
        ordinates = leave_one_out(posterior, sample, draws, load_sampling(order, analysis))
    save_ordinates(folder, ordinates)
