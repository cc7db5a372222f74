"""A receipt: which order a job fulfilled, from what, and which files it wrote.

Receipts alone say whether a result is up to date, and whose a file is. They hold no time and no absolute
path, so they are as true after the results have been moved, or copied from another machine.
"""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path

from sobrevida.files import checksum, digest, files_in, read_json, write_json
from sobrevida.jobs.order import Order
from sobrevida.jobs.recipe_modules import watching_imports
from sobrevida.jobs.users_files import TIME_STAMP, put_back
from sobrevida.layout import Key, ResultsFolder

# In place of the checksum of a file that is ours, whatever it holds.
UNKNOWN = ""


@dataclass(frozen=True)
class Receipt:
    key: Key
    # Checksums, by path within the results folder.
    files: dict[str, str]
    # The order's digest. It is empty until the job has finished.
    order: str = ""
    # What each job that it needs had made, and the checksum of each file that it awaited.
    given: dict[str, str | None] = field(default_factory=dict)
    # The checksums of the user's modules that it loaded, by name.
    modules: dict[str, str] = field(default_factory=dict)

    @property
    def made(self) -> str:
        """Stands for the job's result, in the receipts of those that need it."""
        return digest(self.order, self.given, self.modules, self.files)

    def save(self, results: ResultsFolder) -> None:
        write_json(results.receipt(*self.key), asdict(self))


def read_receipt(path: Path) -> Receipt | None:
    """None if it is absent or damaged. Its job is then run again."""
    try:
        stored = read_json(path)
        receipt = Receipt(**stored | {"key": tuple(stored["key"])})
        leaves_folder = any(Path(name).is_absolute() or ".." in Path(name).parts for name in receipt.files)
    except (OSError, ValueError, KeyError, TypeError):
        return None
    return None if leaves_folder else receipt


def receipt_of(results: ResultsFolder, key: Key) -> Receipt | None:
    return read_receipt(results.receipt(*key))


def files_made(results: ResultsFolder, key: Key) -> list[Path]:
    receipt = receipt_of(results, key)
    return [results.root / name for name in receipt.files] if receipt else []


def name_within(results: ResultsFolder, path: Path) -> str:
    return path.relative_to(results.root).as_posix()


def unfinished(results: ResultsFolder, key: Key, paths: Iterable[Path]) -> Receipt:
    """It claims the files, and vouches for none."""
    return Receipt(key, {name_within(results, path): UNKNOWN for path in paths})


def given_to(order: Order, made: Mapping[Key, str | None]) -> dict[str, str | None]:
    """`made` has None for a job whose result is not to be had."""
    awaited = {name: order.paths[name] for name in order.awaited}
    return {"/".join(key): made[key] for key in order.needs} | {
        name: checksum(path) if path.is_file() else None for name, path in awaited.items()
    }


def made_so_far(order: Order) -> dict[Key, str | None]:
    receipts = {key: receipt_of(order.results, key) for key in order.needs}
    return {key: receipt.made if receipt and receipt.order else None for key, receipt in receipts.items()}


def finished(order: Order, files: Iterable[Path], given: dict[str, str | None]) -> Receipt:
    checksums = {
        name_within(order.results, path): checksum(path) if order.has_fixed_files else UNKNOWN
        for path in files
    }
    return Receipt(order.key, checksums, order.digest, given)


def written_files(order: Order) -> list[Path]:
    files = [file for path in order.files for file in (files_in(path) if path.is_dir() else [path])]
    return [file for file in files if file.name != TIME_STAMP]


@contextmanager
def receipted(order: Order) -> Iterator[None]:
    """Around a job. If that is killed, the next run still knows the files that it left for ours."""
    results, given = order.results, given_to(order, made_so_far(order))
    earlier = [path for path in files_made(results, order.key) if path.exists()]
    unfinished(results, order.key, [*order.files, *earlier]).save(results)
    with watching_imports(order.recipes) as modules:
        yield
    receipt = replace(finished(order, written_files(order), given), modules=modules)
    for folder in filter(Path.is_dir, order.files):
        put_back(folder)
        (folder / TIME_STAMP).touch()  # Snakemake may be killed before it does
    receipt.save(results)
