from sobrevida.fitting.calculation import calculate
from sobrevida.fitting.seeds import derive_seed
from sobrevida.jobs.order import Order
from sobrevida.jobs.study_inputs import load_studies
from sobrevida.replication.printed import by_place
from sobrevida.results.fit import save_fit
from sobrevida.study.recipes import Calculation


def run(order: Order) -> None:
    calculation = Calculation.model_validate(order.details["calculation"])
    seed = derive_seed(order.details["seed"], order.names[1])
    needed = next(iter(load_studies(order)), None)
    printed = by_place(order.details.get("printed", []))
    save_fit(order.analysis_folder, calculate(calculation, seed, needed, printed))
