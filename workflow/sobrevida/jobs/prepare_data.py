from sobrevida.data.lifetimes import read_lifetimes
from sobrevida.data.table import save_table
from sobrevida.jobs.handover import Contents, Handover
from sobrevida.jobs.order import Order
from sobrevida.study.dataset import Dataset


def _read(order: Order, handover: Handover) -> None:
    table = read_lifetimes(Dataset.model_validate(order.details["dataset"]), order.source)
    order.confirm_source(table.checksum)
    requested = handover.requested()
    kept = table.only(requested.kept) if requested else table.readable()
    contents = requested or Contents(handover.order, list(table.columns), list(kept.columns), whole=True)
    handover.save(handover.prepared, kept, contents)


def run(order: Order) -> None:
    study, dataset = order.names
    handover = Handover(order.results, study, dataset, order.digest)
    if not order.paths:
        save_table(handover.prepared, None)
    elif not handover.put_in_place():
        _read(order, handover)
