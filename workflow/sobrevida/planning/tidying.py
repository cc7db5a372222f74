"""Before a run's jobs: leaves in the results folder only what they would write, and destroys no result."""

import shutil
from contextlib import suppress
from pathlib import Path

from sobrevida.files import files_in, is_scratch, read_json, remove, remove_empty_folders
from sobrevida.jobs.users_files import keep
from sobrevida.layout import Key, ResultsFolder, study_of
from sobrevida.planning import first_release
from sobrevida.planning.shelf import Shelf, bring_back
from sobrevida.planning.survey import LEDGER, Survey

# The key of a study's stamp of having been checked, which lies among the orders.
CHECK = "check"


def _set_aside(survey: Survey, shelf: Shelf) -> None:
    results, unnamed = survey.results, set(survey.unnamed)
    for folder in map(results.study, survey.studies):
        if any(path.name == "fit.json" and path.is_relative_to(folder.root) for path in unnamed):
            shelf.copy(folder.all_prepared())  # a fit needs them to predict
    with_files = [one for one in survey.leaving if any(results.root / name in unnamed for name in one.files)]
    paths = [*survey.strange, *survey.unnamed, *(results.receipt(*one.key) for one in with_files)]
    shelf.take(list(dict.fromkeys(paths)))
    for receipt in survey.leaving:
        remove(results.receipt(*receipt.key), within=results.root)


def _keep_users_exhibits(survey: Survey) -> None:
    for key, job in survey.jobs.items():
        for folder in filter(Path.is_dir, job.links.outputs):
            listed = survey.listed_in(folder)
            is_whole = bool(listed) and all(path.exists() for path in listed)
            keep(folder, survey.users_files_in(folder) if survey.freshness.may_run(key) else [], is_whole)


def _forget(results: ResultsFolder, key: Key) -> None:
    # A job that was killed may have left only the folders for its files. An old order names no files.
    with suppress(OSError, ValueError, KeyError):
        for name in read_json(results.order(*key))["files"]:
            remove_empty_folders(results.root / name, within=results.root)
    for path in (results.log(*key), *files_in(results.order(*key).parent)):
        remove(path, within=results.root)


def _remove_bookkeeping(survey: Survey, study: str) -> None:
    """All of it is made again in a moment, if it is wanted."""
    results, folder = survey.results, survey.results.study(study)
    for path in filter(is_scratch, [*results.root.glob(".*"), *folder.root.rglob(".*")]):
        if path.is_dir():
            shutil.rmtree(path)
        else:
            path.unlink(missing_ok=True)
    for path in folder.all_prepared():
        is_our_table = path in survey.claimed or study in survey.unrecorded
        if is_our_table and ("prepare_data", study, path.stem) not in survey.jobs:
            remove(path, within=folder.root)
    for path in [path for job in results.orders.glob("*/") for path in (job / study).rglob("order.json")]:
        key = path.parent.relative_to(results.orders).parts
        if key not in survey.jobs and key[0] != CHECK and study_of(key):
            _forget(results, key)


def tidy(survey: Survey) -> Path:
    """Returns the folder to which it has moved files, if it has."""
    results, shelf = survey.results, Shelf(survey.results)
    _set_aside(survey, shelf)
    _keep_users_exhibits(survey)
    for study in survey.studies:
        _remove_bookkeeping(survey, study)
    if LEDGER not in survey.jobs:
        _forget(results, LEDGER)
    for study in survey.unrecorded:
        first_release.claim(study, survey.jobs.values(), results)
    for key, source in survey.freshness.shelved.items():
        bring_back(key, source, results)
    return shelf.folder.root
