"""Rebuilds the sample of a stored fit, from the prepared data in its study's folder."""

from pathlib import Path

from sobrevida.data.sample import Sample
from sobrevida.data.table import load_table
from sobrevida.errors import InputError
from sobrevida.layout import StudyFolder
from sobrevida.models.interface import model_of
from sobrevida.models.registry import Analysis
from sobrevida.notes import Note
from sobrevida.results.record import FitRecord
from sobrevida.study.analysis import BaseAnalysis
from sobrevida.study.loading import validated


def load_fitted_sample(folder: Path, record: FitRecord) -> tuple[BaseAnalysis, Sample]:
    """Raises InputError unless the prepared data are still those that the fit in `folder` was given."""
    if record.method not in ("mle", "bayes"):
        raise InputError(Note("python-not-a-fit", method=record.method))
    analysis = validated(Analysis, record.analysis)
    path = StudyFolder(folder.parent).prepared(analysis.dataset)
    table = load_table(path) if path.is_file() else None
    if table is None:
        raise InputError(Note("python-data-gone", path=path))
    # The file's checksum alone would miss a change to how the file is read, such as to its unit of time.
    if record.table_checksum is None:
        raise InputError(Note("python-data-not-recorded", folder=folder))
    content = table.content_checksum(record.table_columns)
    if (table.checksum, content) != (record.input_checksum, record.table_checksum):
        raise InputError(Note("python-data-changed", path=path))
    return analysis, model_of(analysis).prepare(analysis, table)
