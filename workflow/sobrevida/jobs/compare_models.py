from sobrevida.compare.stored import save_comparisons
from sobrevida.jobs.order import Order
from sobrevida.jobs.study_inputs import load_studies


def run(order: Order) -> None:
    save_comparisons(*load_studies(order))
