"""The rules of the package's layout, and of its files."""

import ast

import numpy as np
import pytest

from sobrevida.files import atomic, read_csv, write_columns, write_csv
from sobrevida.planning.code import PACKAGE, code_checksums, wording_checksums
from support import ROOT

LAYERS = """
    notes quantities wording console progress errors files locks network layout maths study data engines
    models results fitting calibration simulation compare replication tables figures report jobs
    planning papers proposal notebook api terminal cli __main__
""".split()  # noqa: SIM905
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
        parts = module.split(".")
        declares_keys = parts[1] == "models" and parts[-1] in ("keys", "registry")
        return LAYERS.index("study" if declares_keys else parts[1])

    assert [
        (module, other) for module in SOURCES for other in imports(module) if layer(other) > layer(module)
    ] == []


def test_reruns_follow_every_import():
    assert [module for module in SOURCES if not imports(module) <= code_checksums([module]).keys()] == []


def test_reruns_follow_the_catalogue_of_every_note():
    def topics(module):
        calls = (
            node for node in ast.walk(ast.parse(SOURCES[module].read_text())) if isinstance(node, ast.Call)
        )
        codes = (call.args[0] for call in calls if getattr(call.func, "id", "") == "Note")
        texts = (code.values[0] if isinstance(code, ast.JoinedStr) else code for code in codes)
        return {f"{text.value.partition('-')[0]}.ftl" for text in texts if isinstance(text, ast.Constant)}

    def followed(module):
        """A model's keys go with its fit."""
        folder, _, name = module.rpartition(".")
        return wording_checksums(code_checksums([module, f"{folder}.fit"] if name == "keys" else [module]))

    assert "run.ftl" in topics("sobrevida.jobs.running")
    assert [module for module in SOURCES if not topics(module) <= followed(module).keys()] == []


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


@pytest.mark.parametrize("names", [["number"], ["number", "count"], ["number", "text"]])
def test_a_long_table_is_written_as_a_short_one_is(tmp_path, names):
    rng = np.random.default_rng(1)
    edges = [
        0.0,
        -0.0,
        1.0,
        1e-3,
        1e-4,
        1e-5,
        1e15,
        1e16,
        5e-324,
        np.nan,
        np.inf,
        -np.inf,
        *2.0 ** np.arange(-20, 60),
    ]
    numbers = np.append(edges, rng.normal(size=60_000) * 10.0 ** rng.integers(-8, 20, 60_000))
    every = {"number": numbers, "count": np.arange(len(numbers)) - 5, "text": np.full(len(numbers), "a,b")}
    write_columns(tmp_path / "long.csv", {name: every[name] for name in names})
    write_csv(tmp_path / "short.csv", names, zip(*(every[name].tolist() for name in names), strict=True))
    assert (tmp_path / "long.csv").read_bytes() == (tmp_path / "short.csv").read_bytes()
