from sobrevida.jobs.order import Order
from sobrevida.jobs.study_inputs import load_studies
from sobrevida.replication.ledger import tally
from sobrevida.report.overview import overview
from sobrevida.report.rendering import render


def run(order: Order) -> None:
    overviews = [overview(results) for results in load_studies(order)]
    counts = tally([entry for study in overviews for entry in study.ledger])
    render("index.html", order.results.index, overviews=overviews, counts=counts)
