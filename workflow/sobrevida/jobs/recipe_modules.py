"""Which of a user's modules a recipe runs. They are watched as they load, however the import is written."""

import sys
import sysconfig
import time
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from importlib.machinery import ModuleSpec, PathFinder
from pathlib import Path

from sobrevida.files import checksum

PACKAGE = __name__.partition(".")[0]
LIBRARY_FOLDERS = {"site-packages", "dist-packages"}


def _is_users(name: str, path: Path, packages: Collection[str]) -> bool:
    """An installed library is not, unless it holds the recipe: to upgrade one reruns nothing."""
    package = name.partition(".")[0]
    if package == PACKAGE:  # orders follow our own
        return False
    is_installed = LIBRARY_FOLDERS & set(path.parts) or path.is_relative_to(sysconfig.get_path("stdlib"))
    return package in packages or not is_installed


def _spec(name: str) -> ModuleSpec | None:
    """As an import would find it, but without running the packages around it."""
    parent, _, own = name.rpartition(".")
    if not parent:
        return next(filter(None, (finder.find_spec(name, None) for finder in sys.meta_path)), None)
    around = _spec(parent)
    folders = around and around.submodule_search_locations
    return PathFinder.find_spec(own, list(folders)) if folders else None


def find_source(name: str) -> Path | None:
    """`name` is a module's, or the path of one that was loaded from a place of its own."""
    if Path(name).is_absolute():
        return Path(name) if Path(name).is_file() else None
    spec = _spec(name)
    return Path(spec.origin) if spec and spec.origin and Path(spec.origin).is_file() else None


@contextmanager
def watching_imports(recipes: Collection[str]) -> Iterator[dict[str, str]]:
    """Yields a mapping that gets, at the end, the checksum of each of the user's modules that was loaded."""
    checksums: dict[str, str] = {}
    packages = {recipe.partition(".")[0] for recipe in recipes}
    before, started = set(sys.modules), time.time()
    yield checksums
    for name in sorted(set(sys.modules) - before) if packages else ():
        path = Path(getattr(sys.modules[name], "__dict__", {}).get("__file__") or "")
        if path.is_file() and _is_users(name, path, packages):
            # One that was saved meanwhile may not be what ran.
            was_edited = started < path.stat().st_mtime <= time.time()
            findable = name if find_source(name) == path else str(path.resolve())
            checksums[findable] = "" if was_edited else checksum(path)
