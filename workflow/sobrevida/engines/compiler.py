"""The C++ compiler, and what CmdStan's makefiles must be told about it."""

import os
import platform
import re
import shlex
import shutil
import subprocess
from pathlib import Path
from typing import NamedTuple

from sobrevida.errors import EngineError
from sobrevida.notes import Note

_SETS_COMPILER = re.compile(r"^\s*(?:(?:export|override)\s+)*CXX\s*:*=", re.MULTILINE)


class Compiler(NamedTuple):
    command: list[str]
    # All that `--version` prints.
    version: str


def find_compiler() -> Compiler:
    command = shlex.split(os.environ.get("CXX", "")) or [
        "clang++" if platform.system() == "Darwin" else "g++"
    ]
    for tool in (command[0], "make"):
        if not shutil.which(tool):
            raise EngineError(Note("engine-tool-missing", tool=tool))
    asked = subprocess.run([*command, "--version"], capture_output=True, text=True)
    # As a wrapper does that cannot find its compiler, and macOS's stub before the real tools are installed.
    if asked.returncode:
        raise EngineError(
            Note("engine-compiler-fails", command=shlex.join(command), detail=asked.stderr.strip()[-800:])
        )
    return Compiler(command, asked.stdout)


def conda_environment_of(compiler: Compiler) -> Path | None:
    """What conda's compiler links needs the libraries of its environment, which it finds by absolute path."""
    # Before the compiler there may be a wrapper, such as ccache.
    programs = [found for word in compiler.command if (found := shutil.which(word))]
    prefix = Path(programs[-1]).resolve().parent.parent
    return prefix if (prefix / "conda-meta").is_dir() else None


def _user_chose_another_compiler(home: Path) -> bool:
    """A makefile's CXX wins over the environment's, so what we know of ours would mislead."""
    files = (Path(os.environ.get("HOME", "")) / ".config/stan/make.local", home / "make" / "local")
    return any(file.is_file() and _SETS_COMPILER.search(file.read_text("utf-8", "replace")) for file in files)


def make_settings(compiler: Compiler, home: Path) -> dict[str, str]:
    """CmdStan guesses these from the compiler's name, and stops at one such as `c++`."""
    if _user_chose_another_compiler(home):
        return {}
    if "clang" in compiler.version.lower():
        kind = "clang"
    elif "Free Software Foundation" in compiler.version:
        kind = "gcc"
    else:
        return {}
    # TBB compiles no C. It asks its C compiler for the version, and without one drops a flag that it needs.
    return {"CXX_TYPE": kind, "TBB_CC": "$(CXX)"}


def _archiver(compiler: Compiler) -> dict[str, str]:
    """Conda's compiler brings an `ar` of its own, but not by that name."""
    if shutil.which("ar"):
        return {}
    asked = subprocess.run([*compiler.command, "-print-prog-name=ar"], capture_output=True, text=True)
    return {"AR": asked.stdout.strip() or "ar"}


def make_environment(compiler: Compiler, home: Path) -> dict[str, str]:
    """For `make` in any installation, with nothing written there. The user's own settings come first."""
    environment = make_settings(compiler, home) | _archiver(compiler) | dict(os.environ)
    # Those of a `make` that started the workflow.
    for name in ("MAKEFLAGS", "MFLAGS", "MAKELEVEL"):
        environment.pop(name, None)
    # To make, an empty CXX is a compiler with no name.
    if not environment.get("CXX", "").strip():
        environment.pop("CXX", None)
    return environment
