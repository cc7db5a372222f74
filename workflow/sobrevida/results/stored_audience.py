"""The language and the words in which a stored fit was reported, as far as its study's folder shows them."""

import re
import zipfile
from contextlib import suppress
from pathlib import Path

from sobrevida.data.table import Table, load_table
from sobrevida.layout import StudyFolder
from sobrevida.results.record import FitRecord
from sobrevida.results.vocabulary import data_vocabulary
from sobrevida.wording.audience import ENGLISH, LANGUAGES, Language
from sobrevida.wording.vocabulary import Vocabulary


def stored_language(study: StudyFolder) -> Language:
    """That of its page. No result records it, since results are the same in every language."""
    with suppress(OSError), study.report.open("rb") as page:
        if found := re.search(rb'<html lang="([a-z]+)', page.read(500)):
            return next((one for one in LANGUAGES if one == found[1].decode()), ENGLISH)
    return ENGLISH


def _table_in(path: Path) -> Table | None:
    try:
        return load_table(path)
    except (OSError, ValueError, KeyError, TypeError, zipfile.BadZipFile):  # gone, or of an earlier release
        return None


def stored_vocabulary(study: StudyFolder, record: FitRecord) -> Vocabulary:
    """Data that have been read anew since the fit may have another unit or event, and so lend it no words."""
    table = _table_in(study.prepared(record.analysis["dataset"])) if "dataset" in record.analysis else None
    if table is None or table.checksum != record.input_checksum:
        return Vocabulary()
    with suppress(KeyError):
        if record.table_checksum is None or record.table_checksum == table.content_checksum(
            record.table_columns
        ):
            return data_vocabulary(table)
    return Vocabulary()
