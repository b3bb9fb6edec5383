"""Parquet files, read one column at a time. Importing this loads pyarrow."""

import json
import tempfile
import weakref
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from functools import partial
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

from engine.cancel import Watch
from engine.data.formats.grid import HEAD_ROWS, MAX_COLUMNS, MAX_DEPTH, Cells, ColumnBuilder, Grid, within_row_limit
from engine.data.formats.source import CHUNK, Source, within_limit
from engine.data.formats.typed import headed_cells, only_numbers_rows, text_of
from engine.files import MEGABYTE
from engine.messages import InputError

_MAX_FOOTER = 32 * MEGABYTE
_BATCH_ROWS = 524_288
_PLAIN_TEXT_ROWS = 4096  # of text that cannot be read as a dictionary, and so is spelt out for every row


class _Column(NamedTuple):
    """Where a column's values come from: a leaf of the schema, or a range that pandas keeps in the metadata."""

    heading: str
    source: int | range
    period: str = ""  # pandas' name for the length of periods, which it stores as their numbers
    is_list: bool = False


class _Readers(NamedTuple):
    """One open file, with its text as dictionaries and spelt out."""

    coded: Any
    plain: Any


class ParquetGrid(Grid):
    """The rows of a Parquet file under the columns' names. Those of inner records are headed "outer.inner"."""

    has_headings = True
    takes_encoding = False

    def __init__(self, source: Source, is_packed: bool, watch: Watch) -> None:
        self.name = source.name
        self._source = self._unpacked(source, watch) if is_packed else source
        with self._opened() as stream:
            self._metadata = self._checked_metadata(stream)
            self._check_size()
            readers = self._readers(stream)
            self._columns = self._with_index(readers, watch)
            first = [self._cells(readers, column, HEAD_ROWS - 1, watch) for column in self._columns]
        texts = ([cells.labels[code] for code in cells.codes.tolist()] for cells in first)
        super().__init__(source.name, list(zip(*texts, strict=True)), [])
        self.unreadable = {index for index, column in enumerate(self._columns) if column.is_list}

    def _unpacked(self, source: Source, watch: Watch) -> Source:
        """Parquet is read by leaps, and each leap back in an archive would unpack it from its start."""
        copy = tempfile.SpooledTemporaryFile(16 * CHUNK)  # noqa: SIM115
        weakref.finalize(self, copy.close)
        with source.open() as stream:
            while chunk := stream.read(CHUNK):
                copy.write(chunk)
                watch.reached(copy.tell() / source.size)
        return Source(source.name, source.size, lambda: nullcontext(copy))

    @contextmanager
    def _opened(self) -> Iterator[Any]:
        with self._source.open() as stream:
            try:
                yield stream
            except (pa.ArrowException, OSError, ValueError, OverflowError, MemoryError) as error:
                if "deeply nested" in str(error):
                    raise InputError("file-too-large.nesting", path=self.name, limit=MAX_DEPTH) from None
                if "encrypt" in str(error).lower() or "decrypt" in str(error).lower():
                    raise InputError("password", path=self.name) from None
                raise self._damaged() from None

    def _damaged(self) -> InputError:
        return InputError("truncated.parquet", path=self.name)

    def _checked_metadata(self, stream: Any) -> Any:
        stream.seek(max(0, self._source.size - 8))
        end = stream.read(8)
        if end[4:] == b"PARE":
            raise InputError("password", path=self.name)
        if end[4:] != b"PAR1" or (footer := int.from_bytes(end[:4], "little")) > self._source.size:
            raise self._damaged()
        if footer > _MAX_FOOTER:
            raise InputError("file-too-large.description", path=self.name, limit=_MAX_FOOTER // MEGABYTE)
        metadata = pq.ParquetFile(stream, schema_depth_limit=MAX_DEPTH + 1).metadata
        if metadata.num_columns > MAX_COLUMNS:
            raise InputError("file-too-large.columns", path=self.name, limit=MAX_COLUMNS)
        within_row_limit(self.name, metadata.num_rows)
        heights = [metadata.row_group(group).num_rows for group in range(metadata.num_row_groups)]
        if sum(heights) != metadata.num_rows or min(heights, default=0) < 0:
            raise self._damaged()
        if not metadata.num_rows or not metadata.num_columns:
            raise InputError("no-records", path=self.name)
        return metadata

    def _check_size(self) -> None:
        """By whole groups of rows: pyarrow ends the process when it is asked about a damaged column of one."""
        metadata = self._metadata
        leaves = map(metadata.schema.column, range(metadata.num_columns))
        widths = sum(leaf.length for leaf in leaves if leaf.length > 32)  # which a dictionary would hide
        groups = map(metadata.row_group, range(metadata.num_row_groups))
        within_limit(self.name, sum(max(group.total_byte_size, widths * group.num_rows) for group in groups))

    def _readers(self, stream: Any) -> _Readers:
        schema = self._metadata.schema
        texts = [leaf for leaf in range(len(schema)) if schema.column(leaf).physical_type == "BYTE_ARRAY"]
        opened = partial(
            pq.ParquetFile,
            stream,
            metadata=self._metadata,
            buffer_size=MEGABYTE,
            pre_buffer=False,
            coerce_int96_timestamp_unit="ms",
            page_checksum_verification=True,
        )
        return _Readers(opened(read_dictionary=texts).reader, opened().reader)

    def _with_index(self, readers: _Readers, watch: Watch) -> list[_Column]:
        """The columns, with the index that pandas saved first, unless that only numbers the rows."""
        schema = self._metadata.schema
        ranges, stored, periods = _saved_by_pandas(self._metadata)
        columns = []
        is_numeric = True
        for index in range(len(schema)):
            leaf = schema.column(index)
            is_list = leaf.max_repetition_level > 0
            heading = leaf.path.partition(".list.")[0] if is_list else leaf.path
            columns.append(_Column(heading, index, periods.get(leaf.path, ""), is_list))
            is_numeric &= heading in stored or leaf.logical_type.type in ("NONE", "INT", "DECIMAL")
        others = [column for column in columns if column.heading not in stored]
        levels = [*ranges, *(column for column in columns if column.heading in stored)]
        levels = [
            level._replace(heading="") if level.heading.startswith("__index_level_") else level for level in levels
        ]
        if len(levels) == 1 and not levels[0].heading and others:
            cells = self._cells(readers, levels[0], HEAD_ROWS, watch)
            labels = [cells.labels[code] for code in cells.codes[1:].tolist()]
            is_whole = all(label.isdecimal() and len(label) < 19 for label in labels)
            if is_whole and only_numbers_rows(list(map(int, labels)), len(others), is_numeric):
                return others
        return levels + others

    def _read(self, indices: list[int], watch: Watch) -> list[Cells]:
        rows = self._metadata.num_rows
        within_row_limit(self.name, rows, len(indices))
        columns: list[Cells] = []
        with self._opened() as stream:
            readers = self._readers(stream)
            for index in indices:
                watch.reached(len(columns) / len(indices))
                columns.append(self._cells(readers, self._columns[index], rows, watch))
        return columns

    def _cells(self, readers: _Readers, column: _Column, most: int, watch: Watch) -> Cells:
        """The heading and the first `most` rows of a column."""
        rows = min(most, self._metadata.num_rows)
        if column.is_list:
            return headed_cells(column.heading, np.zeros(rows, np.int32), [self.UNREAD])
        if isinstance(column.source, range):
            return headed_cells(column.heading, np.arange(rows), map(str, column.source[:rows]))
        try:
            return self._batched(readers.coded, column, rows, _BATCH_ROWS, watch)
        except (OSError, pa.ArrowNotImplementedError):  # as for text in a delta encoding; damage fails again
            return self._batched(readers.plain, column, rows, _PLAIN_TEXT_ROWS, watch)

    def _batched(self, reader: Any, column: _Column, rows: int, size: int, watch: Watch) -> Cells:
        builder = ColumnBuilder()
        builder.add(np.zeros(1, np.int32), [column.heading])
        groups = range(self._metadata.num_row_groups)
        # By the leaf's number, since names may repeat or hold dots.
        for batch in reader.iter_batches(min(rows, size), groups, column_indices=[column.source], use_threads=False):
            watch.cancel.check()
            builder.add(*_coded(batch.column(0)[:rows], column.period))
            if (rows := rows - batch.num_rows) <= 0:
                return builder.cells(lambda text: text)
        raise self._damaged()


def _saved_by_pandas(metadata: Any) -> tuple[list[_Column], list[str], dict[str, str]]:
    """The index as ranges and as the names of stored columns, and the length of the periods in each column."""
    try:
        saved = json.loads((metadata.metadata or {})[b"pandas"])
        spans = {
            each["name"] or "": range(each["start"], each["stop"], each["step"])
            for each in saved["index_columns"]
            if isinstance(each, dict)
        }
        types = {each["field_name"]: str(each["numpy_type"]) for each in saved["columns"]}
        return (
            [_Column(str(name), span) for name, span in spans.items() if len(span) == metadata.num_rows],
            [each for each in saved["index_columns"] if isinstance(each, str)],
            {name: kind[len("period[") : -1] for name, kind in types.items() if kind.startswith("period[")},
        )
    except (KeyError, TypeError, ValueError, RecursionError):
        return [], [], {}


def _coded(values: Any, period: str) -> tuple[Any, list[str]]:
    """A code for each value, and the text of each code."""
    while isinstance(values, pa.StructArray | pa.ExtensionArray):
        values = values.flatten()[0] if isinstance(values, pa.StructArray) else values.storage
    if pa.types.is_null(values.type):
        return np.zeros(len(values), np.int32), [""]
    if pa.types.is_timestamp(values.type):
        values = values.cast(pa.date32(), safe=False)  # by the clock of its own time zone
    elif pa.types.is_float16(values.type):
        values = values.cast(pa.float32())
    is_dictionary = isinstance(values, pa.DictionaryArray)
    coded = (values.indices if is_dictionary else values).dictionary_encode(null_encoding="encode")
    distinct = values.dictionary.take(coded.dictionary) if is_dictionary else coded.dictionary
    return np.from_dlpack(coded.indices), _texts(distinct, period)


def _texts(distinct: Any, period: str) -> list[str]:
    if pa.types.is_integer(distinct.type) and not period:
        return [text or "" for text in distinct.cast(pa.string()).to_pylist()]
    if pa.types.is_date(distinct.type):  # a mistyped year may be past those of Python's dates
        distinct = distinct.cast(pa.string())
    if pa.types.is_string(distinct.type) or pa.types.is_large_string(distinct.type):
        distinct = distinct.cast(pa.large_binary())  # converters of dbf files leave text in its old code page
    values = distinct.to_pylist()
    if pa.types.is_float32(distinct.type):
        values = [None if value is None else np.float32(value) for value in values]
    elif period:
        import pandas as pd

        values = [None if value is None else pd.Period(ordinal=value, freq=period).start_time for value in values]
    return list(map(text_of, values))
