"""A Stan program's source files."""

import hashlib
import re
from pathlib import Path

from sobrevida.errors import EngineError
from sobrevida.notes import Note


def source_files(program: Path) -> list[Path]:
    """The program, and all that it includes. Includes are relative to the program's folder."""
    files = [program]
    for file in files:
        if not file.is_file():
            raise EngineError(Note("engine-no-stan-file", file=file))
        for name in re.findall(r"^\s*#include\s+[\"<]?([^\s\">]+)", file.read_text("utf-8"), re.MULTILINE):
            if program.parent / name not in files:
                files.append(program.parent / name)
    return files


def source_digest(program: Path) -> str:
    digest = hashlib.sha256()
    for file in source_files(program):
        digest.update(hashlib.sha256(file.read_bytes()).digest())
    return digest.hexdigest()
