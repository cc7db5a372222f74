from sobrevida.jobs.order import Order
from sobrevida.jobs.study_inputs import load_studies
from sobrevida.tables.saving import save_tables


def run(order: Order) -> None:
    save_tables(*load_studies(order))
