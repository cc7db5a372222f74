from sobrevida.jobs.order import Order
from sobrevida.jobs.study_inputs import load_studies
from sobrevida.report.latex_document import write_latex_document


def run(order: Order) -> None:
    write_latex_document(*load_studies(order))
