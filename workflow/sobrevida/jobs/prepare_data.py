from pathlib import Path

from sobrevida.data.lifetimes import read_lifetimes
from sobrevida.data.table import save_table
from sobrevida.errors import InputError
from sobrevida.jobs.order import Order
from sobrevida.notes import Note
from sobrevida.study.dataset import Dataset


def run(order: Order) -> None:
    dataset, expected = Dataset.model_validate(order.details["dataset"]), order.details["checksum"]
    table = read_lifetimes(dataset, Path(dataset.path)) if expected else None
    if table and table.checksum != expected:
        raise InputError(Note("run-data-changed", path=dataset.path))
    save_table(order.study_folder.prepared(order.names[1]), table)
