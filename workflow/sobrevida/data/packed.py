"""Unpacks a compressed file, or one table from a zip archive."""

import bz2
import gzip
import lzma
import re
import zipfile
from collections.abc import Callable, Collection
from pathlib import PurePosixPath
from typing import Any

from sobrevida.data.content import Content, refusing
from sobrevida.data.limits import check_limit
from sobrevida.data.spellings import folded
from sobrevida.errors import InputError, suggestion
from sobrevida.notes import Note

SUFFIXES = (".gz", ".bz2", ".xz")
_OPENERS: dict[bytes, Callable[..., Any]] = {
    rb"\x1f\x8b": gzip.open,
    rb"BZh\d1AY&SY": bz2.open,
    rb"\xfd7zXZ\x00": lzma.open,
}
_PROSE = re.compile("readme|leia.?me|licen[cs]e", re.IGNORECASE)


def decompressed(content: Content) -> Content:
    """One that is not compressed stays as it is: a browser may unpack what it fetches, and keep the name."""
    name = PurePosixPath(content.name).stem if content.suffix in SUFFIXES else content.name
    start = content.read(16)
    opener = next((opener for mark, opener in _OPENERS.items() if re.match(mark, start)), None)
    if opener is None:
        return content._replace(name=name)
    pieces = []
    damaged = Note("formats-archive-damaged", path=content.path)
    with refusing(damaged), content.open() as stream, opener(stream) as unpacked:
        while piece := unpacked.read(2**24):
            check_limit(content.path, "megabytes when unpacked", unpacked.tell() / 1e6)
            pieces.append(piece)
    return Content(content.path, name, b"".join(pieces))


def members(content: Content) -> list[str]:
    """The files of a zip archive, but for those that a Mac adds."""
    with content.open() as stream, zipfile.ZipFile(stream) as archive:
        names = [part.filename for part in archive.infolist() if not part.is_dir()]
    return [name for name in names if not PurePosixPath(name).name.startswith(".")]


def spellings(member: str) -> set[str]:
    """What `sheet` may call it."""
    return {folded(member), folded(PurePosixPath(member).name), folded(PurePosixPath(member).stem)}


def choose_member(content: Content, names: list[str], suffixes: Collection[str], wanted: str | None) -> str:
    """The one that is `wanted`, or else the only table. `suffixes` are those that tables have."""
    tables = [name for name in names if PurePosixPath(name).suffix.lower() in suffixes]
    tables = [name for name in tables if not _PROSE.match(PurePosixPath(name).name)]
    if wanted is not None:
        named = [name for name in names if wanted == name]
        named = named or [name for name in names if folded(wanted) in spellings(name)]
        if not named and len(tables) != 1:
            hint = suggestion(wanted, tables)
            raise InputError(Note("formats-no-such-member", path=content.path, name=wanted, suggestion=hint))
        tables = named or tables
    if len(tables) != 1:
        raise InputError(Note("formats-not-one-member", path=content.path, members=tables))
    return tables[0]


def extracted(content: Content, member: str) -> Content:
    damaged = Note("formats-archive-damaged", path=content.path)
    with refusing(damaged), content.open() as stream, zipfile.ZipFile(stream) as archive:
        part = archive.getinfo(member)
        if part.flag_bits & 1:
            raise InputError(Note("formats-password", path=content.path))
        # Python's reader stops at the size that an archive states, so it can be trusted.
        check_limit(content.path, "megabytes when unpacked", part.file_size / 1e6)
        return Content(content.path, member, archive.read(part))
