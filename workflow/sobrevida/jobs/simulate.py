from sobrevida.fitting.seeds import derive_seed
from sobrevida.jobs.order import Order
from sobrevida.notes import Note
from sobrevida.progress import stage
from sobrevida.simulation.replicates import run_batch, save_batch
from sobrevida.study.simulation import Simulation


def run(order: Order) -> None:
    simulation, (_, name, batch) = Simulation.model_validate(order.details["simulation"]), order.names
    sampling = None
    if simulation.is_sampled:
        from sobrevida.jobs.sampling_inputs import load_sampling

        sampling = load_sampling(order, simulation.analysis)
    number, rows, fitted = int(batch), [], set[tuple[int, int]]()
    total = min(simulation.batch_size, simulation.samples - (number - 1) * simulation.batch_size)
    with stage(lambda: Note("progress-samples", done=len(fitted), total=total)):
        for row in run_batch(simulation, number, derive_seed(order.details["seed"], name), sampling):
            rows.append(row)
            fitted.add((row.n, row.replicate))
    save_batch(order.study_folder.batch(name, batch), rows)
