from sobrevida.figures.drawing import save_figures
from sobrevida.jobs.order import Order
from sobrevida.jobs.study_inputs import load_studies


def run(order: Order) -> None:
    save_figures(*load_studies(order))
