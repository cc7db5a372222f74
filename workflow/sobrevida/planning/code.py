"""Which source files and catalogues a job uses. Snakemake cannot see imports, so orders carry checksums."""

import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from sobrevida.files import checksum
from sobrevida.jobs.recipe_modules import find_source
from sobrevida.study.analysis import BaseAnalysis
from sobrevida.wording.audience import ENGLISH
from sobrevida.wording.catalogue import CATALOGUES

PACKAGE = Path(__file__).resolve().parents[1]
# Far quicker than parsing, and a test holds it to the parser's answer. The package imports by full name only.
_IMPORT = re.compile(r"^\s*from (sobrevida[\w.]*) import (\([^)]*\)|.*)", re.MULTILINE)
# The first word of what may be a note's code, which names its file in the catalogue.
_TOPIC = re.compile(r"""["'](\w+)-[\w{]""")
TEMPLATES = PACKAGE / "report" / "templates"


@cache
def _source(module: str) -> Path | None:
    if module.partition(".")[0] != PACKAGE.name:
        return find_source(module)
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


def model_modules(analysis: BaseAnalysis) -> list[str]:
    """Those of its model's folder that a fit may load by name. Other models' are no part of its result."""
    names = ["keys", "fit", "findings", "plots", "predict"]
    if analysis.method == "bayes":
        names.append("posterior")
    return [f"{analysis.folder()}.{name}" for name in names]


@cache
def _topics(source: Path) -> set[str]:
    return set(_TOPIC.findall(source.read_text("utf-8")))


@cache
def _catalogue_files() -> dict[str, Path]:
    return {path.stem: path for path in sorted((CATALOGUES / ENGLISH).glob("*.ftl"))}


def wording_checksums(modules: Iterable[str]) -> dict[str, str]:
    """For the English catalogue's files whose codes stand in these modules."""
    sources = [source for module in modules if (source := _source(module))]
    # A model's own file counts only with its fit, since many jobs load its keys and say none of its messages.
    topics = {topic for source in sources if source.name != "keys.py" for topic in _topics(source)}
    topics |= {source.parent.name for source in sources if source.name == "fit.py"}
    return {path.name: _checksum(path) for topic, path in _catalogue_files().items() if topic in topics}


@cache
def catalogue_checksums(language: str) -> dict[str, str]:
    return {path.name: _checksum(path) for path in sorted((CATALOGUES / language).glob("*.ftl"))}


def template_checksums() -> dict[str, str]:
    return {path.name: _checksum(path) for path in sorted(TEMPLATES.iterdir())}
