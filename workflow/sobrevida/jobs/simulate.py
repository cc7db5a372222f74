from sobrevida.fitting.seeds import derive_seed
from sobrevida.jobs.order import Order
from sobrevida.simulation.replicates import run_batch, save_batch
from sobrevida.study.simulation import Simulation


def run(order: Order) -> None:
    simulation, (_, name, batch) = Simulation.model_validate(order.details["simulation"]), order.names
    sampling = None
    if simulation.is_sampled:
        from sobrevida.jobs.sampling_inputs import load_sampling

        sampling = load_sampling(order, simulation.analysis)
    rows = run_batch(simulation, int(batch), derive_seed(order.details["seed"], name), sampling)
    save_batch(order.study_folder.batch(name, batch), rows)
