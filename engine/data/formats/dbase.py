"""dBASE tables (dbf), and DATASUS's packed form of them (dbc).

Records have a fixed length, so one field of millions of records is a strided slice. A reader that builds every record
takes minutes over a year of SINAN notifications.
"""

import re
import struct
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from engine.cancel import Watch
from engine.data.formats.encoding import decoder
from engine.data.formats.grid import HEAD_ROWS, Cells, ColumnBuilder, Exact, Grid, within_row_limit
from engine.data.formats.source import CHUNK, Source, within_limit
from engine.messages import InputError

_VERSIONS = b"\x02\x03\x04\x05\x30\x31\x32\x43\x63\x83\x8b\xcb\xf5\xfb"
_CHECKSUM = 4  # bytes between a dbc's header and its packed records


class _Field(NamedTuple):
    """One column: its dBASE type letter, and where it lies in a record."""

    name: bytes
    kind: bytes
    start: int
    length: int

    @property
    def end(self) -> int:
        return self.start + self.length


def is_dbase(start: bytes) -> bool:
    """Whether a file's first bytes are the header of a dbf or dbc table."""
    return len(start) > 48 and start[0] in _VERSIONS and start[2] <= 12 and start[3] <= 31 and start[43:44].isupper()


class DbaseGrid(Grid):
    """The records of a dbf or dbc file as rows of text, under a first row of the fields' names."""

    has_headings = True

    def __init__(self, source: Source, encoding: str | None) -> None:
        self._source = source
        start = source.start
        self._count, self._header_size, self._record_size = struct.unpack_from("<IHH", start, 4)
        self._fields = list(self._read_fields(start[: self._header_size]))
        if len(start) < self._header_size or not self._fields or self._fields[-1].end > self._record_size:
            raise InputError("truncated.database", path=source.name, count=self._count)
        if self._count == 0:
            raise InputError("no-records", path=source.name)
        within_limit(source.name, self._count * self._record_size)
        within_row_limit(source.name, self._count)
        # A dbf's record starts with a space or a star, and its text is never 0 or 1 followed by 4, 5 or 6.
        self._is_packed = bool(re.match(rb"[\0\1][\4\5\6]", start[self._header_size + _CHECKSUM :])) and (
            source.size < self._header_size + self._count * self._record_size or start[self._header_size] not in b" *"
        )
        if not self._is_packed and source.size < self._header_size + self._count * self._record_size:
            raise InputError("truncated.database", path=source.name, count=self._count)
        first = next(self._records(), np.zeros((0, self._record_size), np.uint8))[: HEAD_ROWS - 1]
        self._decode = decoder(first.tobytes(), encoding)
        rows = [
            [self._text(field, record[field.start : field.end].tobytes()) for field in self._fields] for record in first
        ]
        super().__init__(source.name, [[self._decode(field.name) for field in self._fields], *rows], [])

    @staticmethod
    def _read_fields(header: bytes) -> Iterator[_Field]:
        start = 1
        for at in range(32, len(header) - 31, 32):
            if header[at] in b"\r\0":
                return
            yield _Field(header[at : at + 11].partition(b"\0")[0], header[at + 11 : at + 12], start, header[at + 16])
            start += header[at + 16]

    def _chunks(self, stream: Any) -> Iterator[bytes]:
        stream.read(self._header_size)
        if self._is_packed:
            stream.read(_CHECKSUM)
            from engine.data.formats.implode import unpack  # loads numba

            yield from unpack(stream.read(), self._source.name)
        else:
            yield from iter(lambda: stream.read(CHUNK), b"")

    def _records(self, watch: Watch | None = None) -> Iterator[Any]:
        """[record, byte], less the records that are marked as deleted."""
        left = self._count
        rest = b""
        with self._source.open() as stream:
            for chunk in self._chunks(stream):
                rest += chunk
                whole = min(left, len(rest) // self._record_size)
                records = np.frombuffer(rest, np.uint8, whole * self._record_size).reshape(whole, self._record_size)
                left = left - whole
                rest = rest[whole * self._record_size :]
                if left and not whole:
                    continue
                yield records[records[:, 0] != ord("*")]
                if watch:
                    watch.reached(1 - left / self._count)
                if not left:
                    return
        raise InputError("truncated.database", path=self._source.name, count=self._count)

    def _text(self, field: _Field, raw: bytes) -> str:
        if field.kind == b"I":
            return str(int.from_bytes(raw.ljust(4, b"\0"), "little", signed=True))
        text = self._decode(raw.strip(b" \0")) if field.kind in b"CDNFL" else ""
        if field.kind == b"D" and len(text) == 8:
            return f"{text[:4]}-{text[4:6]}-{text[6:]}" if text.strip("0") else ""
        return Exact(text) if field.kind in b"NF" and "." in text else text

    def _read(self, indices: list[int], watch: Watch) -> list[Cells]:
        fields = [self._fields[index] for index in indices]
        builders = [ColumnBuilder() for _ in indices]
        for builder in builders:
            builder.add(np.zeros(1, np.int32), [None])  # the heading
        for records in self._records(watch):
            for field, builder in zip(fields, builders, strict=True):
                raw = np.ascontiguousarray(records[:, field.start : field.start + max(1, field.length)])
                labels, codes = np.unique(raw.view(f"S{raw.shape[1]}").ravel(), return_inverse=True)
                builder.add(codes, labels.tolist())
        return [
            builder.cells(lambda raw, field=field: self._decode(field.name) if raw is None else self._text(field, raw))
            for field, builder in zip(fields, builders, strict=True)
        ]
