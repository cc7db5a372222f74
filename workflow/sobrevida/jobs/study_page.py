from sobrevida.jobs.order import Order
from sobrevida.jobs.study_inputs import load_studies
from sobrevida.report.study_page import write_study_page


def run(order: Order) -> None:
    write_study_page(*load_studies(order))
