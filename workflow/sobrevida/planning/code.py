"""Which source files a job runs. Snakemake cannot see imports, so orders carry their checksums."""

import re
from collections.abc import Iterable
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from sobrevida.files import checksum

PACKAGE = Path(__file__).resolve().parents[1]
# Far quicker than parsing, and a test holds it to the parser's answer. The package imports by full name only.
_IMPORT = re.compile(r"^\s*from (sobrevida[\w.]*) import (\([^)]*\)|.*)", re.MULTILINE)


@cache
def _source(module: str) -> Path | None:
    if module.partition(".")[0] != PACKAGE.name:
        try:
            spec = find_spec(module)
        except ImportError:  # the check of the study will say so
            return None
        return Path(spec.origin) if spec and spec.origin else None
    path = PACKAGE.parent.joinpath(*module.split("."))
    return next((file for file in (path.with_suffix(".py"), path / "__init__.py") if file.is_file()), None)


@cache
def _imports(source: Path) -> list[str]:
    """The modules that it imports, and the imported names in case they are modules too."""
    found = _IMPORT.findall(source.read_text("utf-8"))
    return [module for module, _ in found] + [
        f"{module}.{name}" for module, names in found for name in re.findall(r"\w+", names)
    ]


_checksum = cache(checksum)


def code_checksums(modules: Iterable[str]) -> dict[str, str]:
    """For these modules, and all of the package that they import."""
    checksums: dict[str, str] = {}
    pending = list(modules)
    while pending:
        module = pending.pop()
        if module not in checksums and (source := _source(module)):
            checksums[module] = _checksum(source)
            pending += _imports(source)
    return dict(sorted(checksums.items()))


def template_checksums() -> dict[str, str]:
    return {path.name: _checksum(path) for path in sorted((PACKAGE / "report" / "templates").iterdir())}
