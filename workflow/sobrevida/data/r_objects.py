"""Parses R's serialization format, as "R Internals" describes it. Vectors are kept, and code is passed over.

The package rdata stops at what many workspaces hold beside their data: a compiled function, or a glm.
"""

import codecs
import io
import re
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sobrevida.data.limits import check_limit

START = re.compile(
    rb"(RD[XAB][23]\r?\n)?(X\n(?=\0\0\0[\2\3])|B\n(?=[\0\2\3]\0\0)|A\r?\n(?=[23]\r?\n\d{6}\r?\n))"
)
NA_INTEGER = -(2**31)
_HAS_ATTRIBUTES, _HAS_TAG, _IS_LATIN1, _IS_UTF8 = 1 << 9, 1 << 10, 1 << 14, 1 << 15


class Kind(IntEnum):
    SYMBOL = 1
    PAIRS = 2
    CLOSURE = 3
    ENVIRONMENT = 4
    PROMISE = 5
    CALL = 6
    SPECIAL = 7
    BUILTIN = 8
    STRING = 9
    LOGICAL = 10
    INTEGER = 13
    REAL = 14
    COMPLEX = 15
    CHARACTER = 16
    DOTS = 17
    LIST = 19
    EXPRESSION = 20
    BYTECODE = 21
    POINTER = 22
    WEAK_REFERENCE = 23
    RAW = 24
    S4 = 25
    ALTERNATIVE = 238
    PAIRS_WITH_ATTRIBUTES = 239
    CALL_WITH_ATTRIBUTES = 240
    BASE_ENVIRONMENT = 241
    EMPTY_ENVIRONMENT = 242
    CODE_REFERENCE = 243
    CODE_DEFINITION = 244
    PERSISTENT = 247
    PACKAGE = 248
    NAMESPACE = 249
    BASE_NAMESPACE = 250
    MISSING_ARGUMENT = 251
    UNBOUND = 252
    GLOBAL_ENVIRONMENT = 253
    NULL = 254
    REFERENCE = 255


_LINKED = (Kind.PAIRS, Kind.CLOSURE, Kind.PROMISE, Kind.CALL, Kind.DOTS)
_ATTRIBUTED_CODE = (Kind.PAIRS_WITH_ATTRIBUTES, Kind.CALL_WITH_ATTRIBUTES)
_CODE = (Kind.PAIRS, Kind.CALL, Kind.CODE_DEFINITION, *_ATTRIBUTED_CODE)


@dataclass
class RObject:
    kind: Kind
    # An array or a range of numbers, a list of texts with None for NA, a list of objects, or a symbol's name.
    values: Any = ()
    attributes: dict[str, "RObject"] = field(default_factory=dict)
    # Of a list of pairs.
    tags: list[str] = field(default_factory=list)

    def texts(self, attribute: str) -> list[str]:
        found = self.attributes.get(attribute)
        return [text or "" for text in found.values] if found and found.kind is Kind.CHARACTER else []

    def named(self) -> list[tuple[str, "RObject"]]:
        return list(zip(self.tags or self.texts("names"), self.values, strict=False))


class _Binary:
    def __init__(self, stream: io.BytesIO, big_endian: bool) -> None:
        self.stream, self.big_endian = stream, big_endian

    def integer(self) -> int:
        return int.from_bytes(self.string(4), "big" if self.big_endian else "little", signed=True)

    def array(self, dtype: str, length: int) -> NDArray[Any]:
        stored = np.dtype(dtype).newbyteorder(">" if self.big_endian else "<")
        return np.frombuffer(self.string(length * stored.itemsize), stored)

    def string(self, length: int) -> bytes:
        if len(found := self.stream.read(length)) != length:
            raise EOFError
        return found


class _Ascii:
    """What `save(ascii = TRUE)` writes: a value on each line."""

    def __init__(self, stream: io.BytesIO) -> None:
        self.stream = stream

    def integer(self) -> int:
        word = next(self.stream).strip()
        return NA_INTEGER if word == b"NA" else int(word)

    def _real(self) -> float:
        word = next(self.stream).strip().decode()
        return np.nan if word == "NA" else float.fromhex(word) if "x" in word else float(word)

    def _byte(self) -> int:
        return int(next(self.stream), 16)

    def array(self, dtype: str, length: int) -> NDArray[Any]:
        read = {"i4": self.integer, "f8": self._real, "u1": self._byte}[dtype]
        return np.array([read() for _ in range(length)], dtype)

    def string(self, length: int) -> bytes:
        escaped = next(self.stream).rstrip(b"\r\n")
        plain = re.sub(rb"\\(.)", lambda found: b"?" if found[1] == b"?" else found[0], escaped)
        return plain.decode("unicode_escape").encode("latin-1")


class _Parser:
    def __init__(self, source: object, reader: _Binary | _Ascii, encoding: str | None) -> None:
        self.source, self.reader = source, reader
        self.references: list[RObject] = []
        version, _, _ = reader.integer(), reader.integer(), reader.integer()
        native = reader.string(reader.integer()).decode() if version == 3 else "utf-8"
        try:
            self.encoding = codecs.lookup(encoding or native).name
        except LookupError:
            self.encoding = "utf-8"

    def item(self, flags: int | None = None) -> RObject:
        flags = self.reader.integer() if flags is None else flags
        kind = Kind(flags & 255)
        if kind is Kind.REFERENCE:
            return self.references[(flags >> 8 or self.reader.integer()) - 1]
        if kind in _LINKED:
            return self._linked(flags)
        if kind is Kind.ALTERNATIVE:
            return self._expanded()
        found = RObject(kind)
        found.values = self._values(found, flags)
        if flags & _HAS_ATTRIBUTES:
            found.attributes = dict(self.item().named())
        return found

    def _values(self, found: RObject, flags: int) -> Any:
        match found.kind:
            case Kind.LOGICAL | Kind.INTEGER:
                return self.reader.array("i4", self._length())
            case Kind.REAL:
                return self.reader.array("f8", self._length())
            case Kind.CHARACTER:
                check_limit(self.source, "rows", length := self._length())
                return [self._text(self.reader.integer()) for _ in range(length)]
            case Kind.LIST | Kind.EXPRESSION:
                return [self.item() for _ in range(self._length())]
            case Kind.SYMBOL:
                self.references.append(found)
                return self.item().values
            case Kind.STRING:
                return self._text(flags)
            case Kind.COMPLEX:
                self.reader.array("f8", 2 * self._length())
            case Kind.RAW:
                self.reader.array("u1", self._length())
            case Kind.SPECIAL | Kind.BUILTIN:
                self.reader.string(self.reader.integer())
            case Kind.BYTECODE:
                self.reader.integer()
                self._skip_bytecode()
            case Kind.ENVIRONMENT:
                self.references.append(found)
                self.reader.integer()
                self._skip(4)
            case Kind.POINTER:
                self.references.append(found)
                self._skip(2)
            case Kind.WEAK_REFERENCE:
                self.references.append(found)
            case Kind.PERSISTENT | Kind.PACKAGE | Kind.NAMESPACE:
                self.references.append(found)
                self.reader.integer()
                self._skip(self.reader.integer())
        return ()

    def _skip(self, count: int) -> None:
        for _ in range(count):
            self.item()

    def _length(self) -> int:
        length = self.reader.integer()
        return (self.reader.integer() << 32) + self.reader.integer() % 2**32 if length == -1 else length

    def _text(self, flags: int) -> str | None:
        if (length := self.reader.integer()) == -1:
            return None
        stored = self.reader.string(length)
        try:
            return stored.decode(
                "utf-8" if flags & _IS_UTF8 else "cp1252" if flags & _IS_LATIN1 else self.encoding
            )
        except UnicodeDecodeError:
            # Older files do not state their encoding, and a session in the C locale states it wrongly.
            try:
                return stored.decode()
            except UnicodeDecodeError:
                return stored.decode("latin-1")

    def _linked(self, flags: int) -> RObject:
        """In a loop, since a workspace is one such list and may be longer than Python recurses."""
        found = RObject(Kind(flags & 255), [])
        while flags & 255 in _LINKED:
            if flags & _HAS_ATTRIBUTES:
                self.item()
            found.tags.append(str(self.item().values) if flags & _HAS_TAG else "")
            found.values.append(self.item())
            flags = self.reader.integer()
        self.item(flags)
        return found

    def _expanded(self) -> RObject:
        """A vector that R keeps in a short form, such as 1:n."""
        form, state, attributes = self.item().values[0].values, self.item(), dict(self.item().named())
        if form in ("compact_intseq", "compact_realseq"):
            length, first, step = map(int, state.values)
            return RObject(Kind.INTEGER, range(first, first + length * step, step), attributes)
        if form.startswith("wrap_"):
            return RObject(state.values[0].kind, state.values[0].values, attributes)
        if form == "deferred_string":
            numbers = state.values[0]
            check_limit(self.source, "rows", len(numbers.values))
            gap = NA_INTEGER if numbers.kind is Kind.INTEGER else None
            texts = [None if value == gap or value != value else f"{value:.15g}" for value in numbers.values]
            return RObject(Kind.CHARACTER, texts, attributes)
        return RObject(Kind.ALTERNATIVE)

    def _skip_bytecode(self) -> None:
        self.item()
        for _ in range(self.reader.integer()):
            if (kind := self.reader.integer()) == Kind.BYTECODE:
                self._skip_bytecode()
            else:
                self._skip_code(kind)

    def _skip_code(self, kind: int) -> None:
        while kind in _CODE:
            if kind == Kind.CODE_DEFINITION:
                _, kind = self.reader.integer(), self.reader.integer()
            self._skip(2 if kind in _ATTRIBUTED_CODE else 1)
            self._skip_code(self.reader.integer())
            kind = self.reader.integer()
        if kind == Kind.CODE_REFERENCE:
            self.reader.integer()
        else:
            self.item()


def parse(source: object, raw: bytes, name: str, encoding: str | None) -> dict[str, RObject]:
    """The objects of a workspace, or under `name` the one object of an .rds file."""
    if not (start := START.match(raw)):
        raise ValueError(source)
    stream = io.BytesIO(raw)
    stream.seek(start.end())
    reader = _Ascii(stream) if start[2].startswith(b"A") else _Binary(stream, big_endian=start[2] == b"X\n")
    whole = _Parser(source, reader, encoding).item()
    return dict(whole.named()) if start[1] else {name: whole}
