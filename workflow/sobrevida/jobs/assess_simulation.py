from sobrevida.fitting.seeds import derive_seed
from sobrevida.jobs.order import Order
from sobrevida.results.fit import save_fit
from sobrevida.simulation.assessment import assess
from sobrevida.simulation.replicates import load_batch
from sobrevida.study.simulation import Simulation


def run(order: Order) -> None:
    simulation, name = Simulation.model_validate(order.details["simulation"]), order.names[1]
    batches = (order.study_folder.batch(name, number + 1) for number in range(simulation.batches))
    rows = [row for path in batches for row in load_batch(path)]
    save_fit(order.analysis_folder, assess(simulation, rows, derive_seed(order.details["seed"], name)))
