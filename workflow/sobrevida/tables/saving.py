"""Writes all the tables of a study: those that it declares, and one for each analysis and comparison."""

from collections.abc import Iterator, Sequence

from sobrevida.compare.stored import load_comparisons
from sobrevida.files import atomic_folder, write_csv, write_text
from sobrevida.replication.ledger import Entry, load_ledger
from sobrevida.results.study import StudyResults
from sobrevida.tables.captions import label_of
from sobrevida.tables.catalogue import comparison_grid, sensitivity_grid, summary_grid
from sobrevida.tables.fit_words import caption_words
from sobrevida.tables.for_readers import ReaderTables, with_reader_files
from sobrevida.tables.grid import Grid
from sobrevida.tables.latex import latex
from sobrevida.tables.listings import data_grid, listing_grid
from sobrevida.tables.printed import printed_grid
from sobrevida.tables.sheet import Sheet
from sobrevida.tables.study_sheets import comparison_sheet, declared_sheet, sensitivity_sheet, summary_sheet
from sobrevida.wording.audience import as_in_files, using


def _plain_tables(results: StudyResults, ledger: Sequence[Entry]) -> Iterator[tuple[str, Grid]]:
    """The stem of each table's files, and its content for CSV."""
    study = results.study
    for name, fit in results.fits.items():
        yield f"summary_{name}", summary_grid(name, fit, list(fit.summary))
    for name, rows in load_comparisons(results).items():
        yield f"comparison_{name}", comparison_grid(name, rows)
    for name in study.alternatives:
        yield f"comparison_priors_{name}", sensitivity_grid(results, name)
    for name, spec in study.tables.items():
        if spec.dataset:
            yield name, data_grid(name, spec.caption, results.data[spec.dataset])
        elif spec.cells:
            yield name, listing_grid(name, spec, None)
        else:
            yield name, printed_grid(name, spec.caption, [one for one in ledger if one.table in spec.printed])


def _sheets(results: StudyResults, ledger: Sequence[Entry]) -> dict[str, Sheet]:
    """The same tables, for LaTeX."""
    study, sheets = results.study, {}
    for name, fit in results.fits.items():
        with using(caption_words(results, name)):
            sheets[f"summary_{name}"] = summary_sheet(fit, study.title_of(name))
    for name, rows in load_comparisons(results).items():
        sheets[f"comparison_{name}"] = comparison_sheet(results, name, rows)
    for name in study.alternatives:
        sheets[f"comparison_priors_{name}"] = sensitivity_sheet(results, name)
    return sheets | {name: declared_sheet(results, name, ledger) for name in study.tables}


def save_tables(results: StudyResults) -> None:
    study, for_readers = results.study, ReaderTables(results)
    ledger = load_ledger(results.folder.ledger) if study.replication else []
    sheets = _sheets(results, ledger)
    with atomic_folder(results.folder.tables) as folder:
        with as_in_files():
            for stem, grid in _plain_tables(results, ledger):
                write_csv(folder / f"{stem}.csv", grid.header, grid.rows)
        for name in with_reader_files(study):
            for stem, table in for_readers.of(name).items():
                write_csv(folder / f"{stem}.csv", table.header, table.rows)
                sheets[stem] = table.sheet
        for stem, sheet in sheets.items():
            write_text(folder / f"{stem}.tex", latex(sheet, label_of("tab", results.name, stem)))
