"""What it takes to repeat a run, and to tell whether the repeat gave the same. It has no date and no path."""

from typing import Any

from sobrevida.files import checksum, write_json
from sobrevida.jobs.order import Order
from sobrevida.jobs.receipts import files_made
from sobrevida.jobs.study_inputs import load_studies
from sobrevida.results import predictions
from sobrevida.results.study import StudyResults, findings_files


def _of_study(order: Order, results: StudyResults) -> dict[str, Any]:
    folder = results.folder
    files = [
        *findings_files(results.study, folder),
        *files_made(order.results, ("make_tables", results.name)),
    ]
    files += [folder.analysis(name) / "summary.csv" for name in results.fits]
    files += [folder.analysis(name) / predictions.FILE for name in results.study.predicting]
    recorded = {"status", "seed", "engine", "input_checksum", "versions"}
    return {
        "analyses": {name: fit.record.model_dump(include=recorded) for name, fit in results.fits.items()},
        "sha256": {path.relative_to(folder.root).as_posix(): checksum(path) for path in sorted(files)},
    }


def run(order: Order) -> None:
    studies = {results.name: _of_study(order, results) for results in load_studies(order)}
    write_json(order.results.manifest, {"format": 1, **order.details["run"], "studies": studies})
