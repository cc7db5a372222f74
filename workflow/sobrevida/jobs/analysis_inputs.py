"""What the jobs on one analysis load."""

from dataclasses import replace
from typing import Any

from pydantic import TypeAdapter

from sobrevida.data.cells import LazyColumns
from sobrevida.data.sample import Sample
from sobrevida.data.table import load_table
from sobrevida.fitting.record import start_record
from sobrevida.jobs.order import Order
from sobrevida.models.interface import model_of
from sobrevida.models.registry import Analysis
from sobrevida.notes import Note
from sobrevida.results.fit import Fit
from sobrevida.study.analysis import BaseAnalysis


def load_inputs(order: Order) -> tuple[BaseAnalysis, Sample | None, dict[str, Any]]:
    """The analysis, its sample, and the record's checksums of the data. An absent file gives no sample."""
    analysis: BaseAnalysis = TypeAdapter(Analysis).validate_python(order.details["analysis"])
    table = load_table(order.study_folder.prepared(analysis.dataset))
    if table is None:
        return analysis, None, {}
    # The table may hold, or later gain, columns for other analyses. They are no part of this result.
    columns = LazyColumns.of(table.columns, table.columns.__getitem__)
    sample = model_of(analysis).prepare(analysis, replace(table, columns=columns))
    checksums = {
        "input_checksum": table.checksum,
        "table_checksum": table.content_checksum(columns.used),
        "table_columns": columns.used,
    }
    return analysis, sample, checksums


def without_data(order: Order, analysis: BaseAnalysis) -> Fit:
    record = start_record(analysis, None)
    record.notes = [Note("result-data-not-available", advice=order.details["if_absent"])]
    return Fit(record)
