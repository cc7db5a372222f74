from pathlib import Path

from sobrevida.data.lifetimes import read_lifetimes
from sobrevida.data.table import save_table
from sobrevida.errors import InputError
from sobrevida.jobs.handover import Contents, Handover
from sobrevida.jobs.order import Order
from sobrevida.notes import Note
from sobrevida.study.dataset import Dataset


def _read(order: Order, handover: Handover) -> None:
    dataset = Dataset.model_validate(order.details["dataset"])
    table = read_lifetimes(dataset, Path(dataset.path))
    if table.checksum != order.details["checksum"]:
        raise InputError(Note("run-data-changed", path=dataset.path))
    requested = handover.requested()
    kept = table.only(requested.kept) if requested else table.readable()
    contents = requested or Contents(handover.order, list(table.columns), list(kept.columns), whole=True)
    handover.save(handover.prepared, kept, contents)


def run(order: Order) -> None:
    study, dataset = order.names
    text = order.results.order("prepare_data", study, dataset).read_text("utf-8")
    handover = Handover(order.results, study, dataset, text)
    if not order.details["checksum"]:
        save_table(handover.prepared, None)
    elif not handover.put_in_place():
        _read(order, handover)
