"""Delimited text of any size, streamed one set of columns at a time."""

import codecs
from collections import Counter
from collections.abc import Iterator

import numpy as np

from engine.cancel import Watch
from engine.data.formats.delimited import SIGNS, find_separator, split_line, text_grid
from engine.data.formats.encoding import decoded, decoder, wide_encoding
from engine.data.formats.grid import HEAD_ROWS, Cells, ColumnBuilder, Grid, Shape, within_row_limit
from engine.data.formats.source import CHUNK, Source
from engine.data.formats.splitting import LONGEST_QUOTED, Dialect, Numbers, number_texts, split_rows
from engine.data.recipe import Recipe
from engine.messages import InputError

_CELLS_PER_CHUNK = 500_000
_TAIL_BYTES = 100_000


class LargeText(Grid):
    """A grid over a large text file, which is read again for each set of columns and never held whole."""

    def __init__(self, source: Source, recipe: Recipe, watch: Watch) -> None:
        start = source.read(CHUNK)
        text = decoded(start, recipe.encoding).rpartition("\n")[0]
        if not text:
            raise InputError("not-a-table", path=source.name)
        lines = text.split("\n", 3 * HEAD_ROWS)[: 3 * HEAD_ROWS]
        self.separator = SIGNS[recipe.separator] if recipe.separator else find_separator(lines)
        named = next((name for name, sign in SIGNS.items() if sign == self.separator), None)
        head = text_grid(source.name, "\n".join(lines) + "\n", named, watch).head
        super().__init__(source.name, head, [])
        self._source = source
        self._wide_encoding = wide_encoding(start)
        usual = Counter(len(row) for row in head if row).most_common(1)[0][0]
        self._dialect = Dialect(ord(self.separator), self.separator == " " or f'{self.separator} "' in text, usual)
        self._decode = decoder(start, "utf-8" if self._wide_encoding else recipe.encoding)
        self._shape: Shape | None = None

    @property
    def shape(self) -> Shape | None:
        """The lengths of the rows, known once a column has been read."""
        return self._shape

    def _text(self, cell: bytes) -> str:
        text = self._decode(cell).replace("\ufeff", "").replace("\r\n", "\n")
        return split_line(text, self.separator)[0] if text.startswith('"') else text

    def _chunks(self, watch: Watch) -> Iterator[bytes]:
        """The file in pieces, in UTF-8 or a one-byte encoding."""
        widen = codecs.getincrementaldecoder(self._wide_encoding or "latin-1")("replace")
        with self._source.open() as stream:
            for count, chunk in enumerate(iter(lambda: stream.read(CHUNK), b"")):
                watch.reached(count * CHUNK / self._source.size)
                piece = widen.decode(chunk).encode() if self._wide_encoding else chunk
                yield piece if count else piece.removeprefix(codecs.BOM_UTF8)

    def _read(self, indices: list[int], watch: Watch) -> list[Cells]:
        columns = _Columns(self.name, indices, self._dialect)
        rest = last = b""
        for chunk in self._chunks(watch):
            rest = columns.take(rest + chunk, is_last=False)
            last = (last + chunk[-_TAIL_BYTES:])[-_TAIL_BYTES:]
            if len(rest) > CHUNK + LONGEST_QUOTED:
                raise InputError("not-a-table", path=self.name)
        rest = rest.rstrip(b"\x1a\0")
        ends_in_mid_line = bool(rest) and not rest.endswith((b"\n", b"\r"))
        columns.take(rest + b"\n" if ends_in_mid_line else rest, is_last=True)
        lines = last.rstrip(b"\x1a\0").splitlines()
        if ends_in_mid_line and lines[-1].count(b'"') % 2:
            raise InputError("truncated", path=self.name, line=columns.rows)
        lengths, filled = np.concatenate(columns.shapes).T
        self._shape = Shape(lengths, filled, ends_in_mid_line)
        self.tail = [split_line(self._decode(line), self.separator) for line in lines[1:][-HEAD_ROWS:]]
        return [builder.cells(self._text) for builder in columns.builders]


class _Columns:
    """Gathers some columns, piece by piece."""

    def __init__(self, name: str, indices: list[int], dialect: Dialect) -> None:
        self._name = name
        self._dialect = dialect
        self._slots = np.full(max(indices) + 1, -1, np.int32)
        self._slots[indices] = range(len(indices))
        self._spans = np.empty((len(indices), max(1, _CELLS_PER_CHUNK // len(indices)), 2), np.int32)
        self.builders = [ColumnBuilder() for _ in indices]
        self.shapes: list[Numbers] = []
        self.rows = 0

    def take(self, piece: bytes, is_last: bool) -> bytes:
        """Adds the whole rows of a piece of text, and returns what follows the last of them."""
        text = np.frombuffer(piece, np.uint8)
        at = 0
        while True:
            shape = np.empty((self._spans.shape[1], 2), np.int32)
            rows, at = split_rows(text, at, self._dialect, is_last, self._slots, self._spans, shape)
            self.rows += rows
            within_row_limit(self._name, self.rows, len(self.builders))
            self.shapes.append(shape[:rows].copy())
            codes, firsts = np.empty((2, rows), np.int32)
            for builder, spans in zip(self.builders, self._spans, strict=True):
                count = number_texts(text, spans[:rows], codes, firsts, np.full(2 << rows.bit_length(), -1, np.int32))
                builder.add(codes, [piece[start:end] for start, end in spans[firsts[:count]].tolist()])
            if rows < len(shape):
                return piece[at:]
