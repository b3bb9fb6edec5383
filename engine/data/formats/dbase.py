"""dBASE tables (dbf), and DATASUS's packed form of them (dbc).

Records have a fixed length, so one field of millions of records is a strided slice. A reader that builds every record
takes minutes over a year of SINAN notifications.
"""

import re
import struct
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from itertools import count, takewhile
from typing import Any, NamedTuple

import numpy as np

from engine.cancel import Watch
from engine.data.formats.encoding import decoder
from engine.data.formats.grid import HEAD_ROWS, Cells, ColumnBuilder, Exact, Grid, within_row_limit
from engine.data.formats.source import CHUNK, Source, within_limit
from engine.data.formats.typed import text_of
from engine.messages import InputError

_VERSIONS = b"\x02\x03\x04\x05\x30\x31\x32\x43\x63\x83\x8b\xcb\xf5\xfb"
_CHECKSUM = 4  # bytes between a dbc's header and its packed records
_VISUAL_FOXPRO = b"\x30\x31\x32"
_NULLABLE = 2  # among a field's flags
_TEXT_KINDS = b"CVDNFL"
_BINARY_LENGTHS = {b"I": 4, b"B": 8, b"Y": 8, b"T": 8}
_JULIAN_OFFSET = 1_721_425  # from a Julian day to Python's number for it


class _Field(NamedTuple):
    """One column: its dBASE type letter, and where it lies in a record."""

    name: bytes
    kind: bytes
    start: int
    length: int
    short_bit: int | None = None  # among the record's flags: set if the field's last byte holds its length
    null_bit: int | None = None

    @property
    def is_readable(self) -> bool:
        """Memos, pictures and the like are kept in another file."""
        return self.kind in _TEXT_KINDS or _BINARY_LENGTHS.get(self.kind) == self.length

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
        self._flags = next((field for field in self._fields if field.kind == b"0"), None)  # FoxPro's _NullFlags
        self._fields = [field for field in self._fields if field.kind != b"0"]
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
        texts = (first[:, field.start : field.end].tobytes() for field in self._fields if field.kind in b"CV")
        self._decode = decoder(b"\n".join(texts), encoding)
        columns = ([self._text(field, raw) for raw in self._raw(field, first).tolist()] for field in self._fields)
        names = [self._decode(field.name) for field in self._fields]
        super().__init__(source.name, [names, *map(list, zip(*columns, strict=True))], [])
        self.unreadable = {index for index, field in enumerate(self._fields) if not field.is_readable}

    def _read_fields(self, header: bytes) -> Iterator[_Field]:
        entries = [header[at : at + 32] for at in range(32, len(header) - 31, 32)]
        entries = list(takewhile(lambda entry: entry[0] not in b"\r\0", entries))
        # Clipper and FoxPro keep the length of a long text in two bytes, where others may leave litter in the second.
        lengths = [entry[16] + 256 * entry[17] * (entry[11:12] == b"C") for entry in entries]
        if 1 + sum(lengths) != self._record_size:
            lengths = [entry[16] for entry in entries]
        start = 1
        bits = count()
        for entry, length in zip(entries, lengths, strict=True):
            kind = entry[11:12]
            short_bit = next(bits) if kind in b"VQ" else None
            null_bit = next(bits) if header[0] in _VISUAL_FOXPRO and entry[18] & _NULLABLE else None
            yield _Field(entry[:11].partition(b"\0")[0], kind, start, length, short_bit, null_bit)
            start += length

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

    def _flagged(self, bit: int | None, records: Any) -> Any:
        """Which records have that flag set; None if there is no such flag."""
        if bit is None or self._flags is None or bit >= 8 * self._flags.length:
            return None
        return records[:, self._flags.start + bit // 8] >> bit % 8 & 1 == 1

    def _raw(self, field: _Field, records: Any) -> Any:
        """A field's bytes in each record, with spaces for what is null or past a text's stated length."""
        if not field.length:
            return np.zeros(len(records), "S1")
        raw = records[:, field.start : field.end].copy()
        if (is_short := self._flagged(field.short_bit, records)) is not None:
            raw[
                is_short[:, None] & (np.arange(field.length) >= np.minimum(raw[:, -1:], min(field.length - 1, 255)))
            ] = ord(" ")
        if (is_null := self._flagged(field.null_bit, records)) is not None:
            raw[is_null] = ord(" ")
        if field.kind == b"T" and field.is_readable:
            raw[:, 4:] = ord(" ")  # the time of day, so that there is one text for each day
        return raw.view(f"S{field.length}").ravel()

    def _text(self, field: _Field, raw: bytes) -> str:
        if not field.is_readable:
            return self.UNREAD
        if field.kind in _BINARY_LENGTHS:
            return _binary_text(field.kind, raw.ljust(field.length, b"\0"))  # NumPy drops the last zeros
        text = self._decode(raw.strip(b" \0"))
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
                labels, codes = np.unique(self._raw(field, records), return_inverse=True)
                builder.add(codes, labels.tolist())
        return [
            builder.cells(lambda raw, field=field: self._decode(field.name) if raw is None else self._text(field, raw))
            for field, builder in zip(fields, builders, strict=True)
        ]


def _binary_text(kind: bytes, raw: bytes) -> str:
    """FoxPro's integer (I), double (B), currency (Y) or date and time (T)."""
    if not raw.strip(b" "):
        return ""
    if kind == b"B":
        return text_of(struct.unpack("<d", raw)[0])
    number = int.from_bytes(raw[: 8 if kind == b"Y" else 4], "little", signed=True)
    if kind != b"T":
        return text_of(Decimal(number) / 10_000 if kind == b"Y" else number)
    if 0 < number - _JULIAN_OFFSET <= date.max.toordinal():
        return date.fromordinal(number - _JULIAN_OFFSET).isoformat()
    return Grid.UNREAD if number else ""
