"""Writes all the tables of a study: those that it declares, and one for each analysis and comparison."""

from collections.abc import Iterator

from sobrevida.compare.stored import load_comparisons
from sobrevida.data.table import load_table
from sobrevida.files import atomic_folder, write_csv, write_text
from sobrevida.replication.ledger import load_ledger
from sobrevida.results.study import StudyResults
from sobrevida.tables.captions import label_of
from sobrevida.tables.catalogue import comparison_grid, sensitivity_grid, summary_grid
from sobrevida.tables.grid import Grid
from sobrevida.tables.latex import latex
from sobrevida.tables.listings import data_grid, listing_grid
from sobrevida.tables.printed import printed_grid
from sobrevida.tables.sheet import Sheet
from sobrevida.tables.study_sheets import comparison_sheet, declared_sheet, sensitivity_sheet, summary_sheet


def study_tables(results: StudyResults) -> Iterator[tuple[str, Grid, Sheet]]:
    """The stem of each table's files, its content for CSV, and its content for LaTeX."""
    study = results.study
    for name, fit in results.fits.items():
        yield f"summary_{name}", summary_grid(name, fit, list(fit.summary)), summary_sheet(study, name, fit)
    for name, rows in load_comparisons(results).items():
        yield f"comparison_{name}", comparison_grid(name, rows), comparison_sheet(study, name, rows)
    for name in study.alternatives:
        yield f"comparison_priors_{name}", sensitivity_grid(results, name), sensitivity_sheet(results, name)
    ledger = load_ledger(results.folder.ledger) if study.replication else []
    for name, spec in study.tables.items():
        if spec.dataset:
            grid = data_grid(name, spec.caption, load_table(results.folder.prepared(spec.dataset)))
        elif spec.cells:
            grid = listing_grid(name, spec, None)
        else:
            grid = printed_grid(name, spec.caption, [one for one in ledger if one.table in spec.printed])
        yield name, grid, declared_sheet(results, name, ledger)


def save_tables(results: StudyResults) -> None:
    with atomic_folder(results.folder.tables) as folder:
        for name, grid, sheet in study_tables(results):
            write_csv(folder / f"{name}.csv", grid.header, grid.rows)
            write_text(folder / f"{name}.tex", latex(sheet, label_of("tab", results.name, name)))
