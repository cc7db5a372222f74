"""The rules of the package's layout, and of its files."""

import ast

import pytest

from sobrevida.files import atomic, read_csv, write_csv
from sobrevida.planning.code import PACKAGE, code_checksums
from support import ROOT

LAYERS = [
    *(
        "notes",
        "wording",
        "errors",
        "files",
        "layout",
        "maths",
        "study",
        "data",
        "engines",
        "models",
        "results",
        "fitting",
    ),
    *(
        "calibration",
        "simulation",
        "compare",
        "replication",
        "tables",
        "figures",
        "report",
        "jobs",
        "planning",
        "papers",
    ),
    *("proposal", "api", "cli", "__main__"),
]
SOURCES = {
    ".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts): path
    for path in PACKAGE.rglob("*.py")
    if path.name != "__init__.py"
}


def imports(module):
    found = set()
    for node in ast.walk(ast.parse(SOURCES[module].read_text())):
        if isinstance(node, ast.ImportFrom):
            assert not node.level, f"{module} has a relative import"
            found |= {node.module, *(f"{node.module}.{alias.name}" for alias in node.names)}
        elif isinstance(node, ast.Import):
            found |= {alias.name for alias in node.names}
    return found & SOURCES.keys()


def test_folders_import_only_backwards():
    def layer(module):
        return LAYERS.index(module.split(".")[1])

    assert [
        (module, other) for module in SOURCES for other in imports(module) if layer(other) > layer(module)
    ] == []


def test_reruns_follow_every_import():
    assert [module for module in SOURCES if not imports(module) <= code_checksums([module]).keys()] == []


def test_no_rule_names_a_paper():
    rules = "".join(
        path.read_text() for path in [ROOT / "Snakefile", *ROOT.glob("workflow/rules/*.smk")]
    ).lower()
    assert [path.stem for path in ROOT.glob("workflow/studies/*.yaml") if path.stem in rules] == []


def test_a_failed_write_leaves_the_old_file(tmp_path):
    path = tmp_path / "result"
    path.write_text("old")
    with pytest.raises(OSError, match="disk full"), atomic(path) as scratch:
        scratch.write_text("half")
        raise OSError("disk full")
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


def test_csv_keeps_text_and_precision(tmp_path):
    texts = ["=1+1", "'=1", "-x", "@a", "-1.5", "'plain", 'a,"b"\nc']
    write_csv(tmp_path / "t.csv", ["text", "number"], [[text, 0.1 + 0.2] for text in texts])
    assert read_csv(tmp_path / "t.csv") == [{"text": text, "number": repr(0.1 + 0.2)} for text in texts]
    assert (tmp_path / "t.csv").read_text().splitlines()[5].startswith("-1.5,")
