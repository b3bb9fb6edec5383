"""The tables in JSON: lists of records, wherever they are wrapped, JSON Lines, and the shapes that pandas writes."""

import json
import re
from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from functools import partial
from itertools import chain
from typing import Any, NamedTuple

import numpy as np

from engine.cancel import Watch
from engine.data.formats.document import text_in, within_cells, within_tables
from engine.data.formats.grid import (
    HEAD_ROWS,
    MAX_COLUMNS,
    MAX_DEPTH,
    Cells,
    Grid,
    Loader,
    MemoryGrid,
    within_row_limit,
)
from engine.data.formats.source import CHUNK, Source
from engine.data.formats.typed import headed_cells, only_numbers_rows, text_of
from engine.messages import InputError

Path = tuple[str, ...]
Record = dict[str, Any]

_OUTLINES = re.compile(r'"type"\s*:\s*"(FeatureCollection|Topology)"|"coordinates"\s*:\s*\[\s*\[\s*\[')
_BETWEEN_VALUES = re.compile(r"[\s\x1a\0]*")
_NAMES_TIME = re.compile(r"dat[ae]|^dt|time|fecha", re.I)
_NAMES_GROUP = re.compile(r"^(id|se|ano|año)$|cod|ibge|year|week|semana", re.I)
_LONGEST_KEY = 200
_DAY = 86_400_000  # milliseconds
_EPOCH = date(1970, 1, 1)


class _Found(NamedTuple):
    """Records, or else rows that may have their headings among them."""

    path: Path
    items: list[Any]
    is_inner: bool = False  # gathered from the lists within other records


def json_tables(source: Source, encoding: str | None, watch: Watch) -> dict[str, Loader]:
    """A loader for each table, named by the keys that lead to it, the longest first."""
    name = source.name
    if _OUTLINES.search(source.start[:5000].decode("latin-1")):
        raise InputError("not-a-table.outlines", path=name)
    text = text_in(source, encoding)
    _check_limits(name, text, watch)
    value = _parsed(name, text)
    if isinstance(value, dict) and value.get("type") in ("FeatureCollection", "Feature", "Topology"):
        raise InputError("not-a-table.outlines", path=name)
    tables: list[_Found] = []
    for table in _tables_in(name, value, ()):
        tables.append(table)
        within_tables(name, len(tables))
    if not tables:
        raise InputError("not-a-table.json", path=name)
    tables.sort(key=lambda table: (table.is_inner, -len(table.items)))
    return {_joined(table.path) or ("#1" if tables[1:] else ""): partial(_grid, name, table.items) for table in tables}


def _check_limits(name: str, text: str, watch: Watch) -> None:
    """Counts the values and the depth from the signs outside strings, before anything is built."""
    plain = text.replace("\\\\", "").replace('\\"', "")
    depth = values = quotes = 0
    for at in range(0, len(plain), CHUNK):
        watch.reached(at / len(plain))
        signs = np.frombuffer(plain[at : at + CHUNK].encode("ascii", "replace"), np.uint8)
        in_string = (np.cumsum(signs == ord('"'), dtype=np.uint8) + quotes) & 1
        quotes = int(in_string[-1])
        signs = signs[in_string == 0]
        opens = (signs == ord("[")) | (signs == ord("{"))
        closes = (signs == ord("]")) | (signs == ord("}"))
        depths = depth + np.cumsum(opens.astype(np.int8) - closes, dtype=np.int32)
        if depths.max(initial=0) > MAX_DEPTH:
            raise InputError("file-too-large.nesting", path=name, limit=MAX_DEPTH)
        depth = int(depths[-1]) if len(depths) else depth
        values += int(np.count_nonzero(opens) + np.count_nonzero(signs == ord(",")))
        within_cells(name, values)


def _parsed(name: str, text: str) -> Any:
    """The one value of a text; or, of JSON Lines, the list of them."""
    decoder = json.JSONDecoder(strict=False)
    values: list[Any] = []
    at = 0
    try:
        while (at := _BETWEEN_VALUES.match(text, at).end()) < len(text):  # type: ignore[union-attr]
            if text[at] not in "[{":
                raise json.JSONDecodeError("", text, at)
            value, at = decoder.raw_decode(text, at)
            values.append(value)
    except ValueError as error:
        at = getattr(error, "pos", at)
        raise InputError("truncated.json", path=name, line=text.count("\n", 0, at) + 1) from None
    if all(isinstance(value, list) and _are_records(value) for value in values):  # pages, saved one after another
        return list(chain.from_iterable(values))
    return values[0] if len(values) == 1 else values


def _are_records(items: list[Any]) -> bool:
    return any(items) and all(item is None or isinstance(item, dict) for item in items)


def _are_plain(items: Any) -> bool:
    return not any(isinstance(item, dict | list) for item in items)


def _are_rows(items: Any) -> bool:
    return isinstance(items, list) and bool(items) and all(isinstance(item, list) for item in items)


def _are_numbered(keys: Any) -> bool:
    """Whether keys are numbers or dates, and so label rows."""
    return all(re.match(r"-?\d", key) for key in keys)


def _tables_in(name: str, value: Any, path: Path) -> Iterator[_Found]:
    if isinstance(value, list):
        if _are_records(value):
            records = [record or {} for record in value]
            yield _Found(path, records)
            yield from _inner_tables(name, records, path)
        elif _are_rows(value):
            yield _Found(path, value)
    elif isinstance(value, dict) and value:
        if records := _records_of(name, value):
            yield _Found(path, records)
        else:
            for key, inner in value.items():
                yield from _tables_in(name, inner, (*path, key))


def _inner_tables(name: str, records: list[Record], path: Path) -> Iterator[_Found]:
    """Lists of records within records, such as each town's weeks. They take its names, but not its totals."""
    gathered: dict[str, list[Record]] = {}
    cells = 0
    for record in records:
        lists = {key: value for key, value in record.items() if isinstance(value, list) and _are_records(value)}
        if lists:
            labels = {
                key: value
                for key, value in record.items()
                if isinstance(value, str) or (isinstance(value, int) and _NAMES_GROUP.search(key))
            }
            cells += len(labels) * sum(map(len, lists.values()))
            within_cells(name, cells)
            for key, inner in lists.items():
                gathered.setdefault(key, []).extend(labels | (each or {}) for each in inner)
    for key, inner in gathered.items():
        yield _Found((*path, key), inner, is_inner=True)
        yield from _inner_tables(name, inner, (*path, key))


def _records_of(name: str, value: Record) -> list[Record]:
    """The records of an object that is itself a table; none if it only wraps other things."""
    rows = value.get("data", value.get("records", value.get("rows")))
    names = value.get("columns", value.get("fields"))
    if _are_rows(rows) and isinstance(names, list):  # pandas' "split", and CKAN's lists
        return _split(name, names, rows, value.get("index"))
    schema = value.get("schema")
    if isinstance(schema, dict) and "fields" in schema and isinstance(rows, list) and _are_records(rows):  # "table"
        records = [record or {} for record in rows]
        if schema.get("primaryKey") != ["index"]:
            return records
        return _indexed([record.pop("index", None) for record in records], records)
    if _are_plain(value.values()):  # a Series
        return [{"": key, "#2": each} for key, each in value.items()] if _are_numbered(value) else []
    lists = {key: each for key, each in value.items() if isinstance(each, list) and each}
    if lists and all(map(_are_plain, lists.values())) and not any(isinstance(each, dict) for each in value.values()):
        if len(lengths := set(map(len, lists.values()))) == 1 and min(lengths) > 1:
            return [dict(zip(lists, row, strict=True)) for row in zip(*lists.values(), strict=True)]
    elif all(isinstance(each, dict) and each and _are_plain(each.values()) for each in value.values()):
        return _keyed(name, value)
    return []


def _split(name: str, names: list[Any], rows: Any, index: Any) -> list[Record]:
    headings: dict[str, None] = {}
    names = [each.get("id", each.get("name")) if isinstance(each, dict) else each for each in names]
    for heading in _texts("", [" ".join(map(_text, each)) if isinstance(each, list) else each for each in names]):
        headings[f"{heading} #{len(headings) + 1}" if heading in headings else heading] = None
    for number, row in enumerate(rows, 1):
        if len(row) != len(names):
            raise InputError("truncated.json-row", path=name, row=number)
    records = [dict(zip(headings, row, strict=False)) for row in rows]
    return _indexed(index, records) if isinstance(index, list) and len(index) == len(rows) else records


def _keyed(name: str, value: dict[str, Record]) -> list[Record]:
    """An object of objects: pandas' "columns", or its "index", where each inner object is a row."""
    inner = list(dict.fromkeys(chain.from_iterable(value.values())))
    if not _are_numbered(inner) or list(value) == list(map(str, range(len(value)))):
        is_table = 2 * sum(map(len, value.values())) > len(value) * len(inner) and len(value) > 1
        return _indexed(_numbers(list(value)), list(value.values())) if is_table else []
    within_cells(name, len(inner) * len(value))
    headings = _texts("", _numbers(list(value)))
    columns = list(zip(headings, value.values(), strict=True))
    return _indexed(_numbers(inner), [{heading: column.get(key) for heading, column in columns} for key in inner])


def _numbers(keys: list[str]) -> list[Any]:
    """Keys are always text, even those that were numbers."""
    return list(map(int, keys)) if all(re.fullmatch(r"0|-?[1-9]\d{0,14}", key) for key in keys) else keys


def _indexed(index: list[Any], records: list[Record]) -> list[Record]:
    """The records with their index first, unless that only numbers them."""
    is_numeric = not any(isinstance(value, str) for record in records[:HEAD_ROWS] for value in record.values())
    is_whole = all(type(label) is int for label in index) and not _are_instants("", index[:HEAD_ROWS])
    if is_whole and only_numbers_rows(index, len(records[0]), is_numeric):
        return records
    if _are_rows(index):  # of several levels
        levels = ({f"#{level}": part for level, part in enumerate(label, 1)} for label in index)
        return [labels | record for labels, record in zip(levels, records, strict=True)]
    return [{"": label} | record for label, record in zip(index, records, strict=True)]


def _grid(name: str, items: list[Any], watch: Watch) -> Grid:
    if isinstance(items[0], dict):
        return _RecordGrid(name, items, watch)
    width = max(map(len, items))
    within_cells(name, width * len(items))
    columns = [_texts("", [row[index] if index < len(row) else None for row in items]) for index in range(width)]
    return MemoryGrid(name, list(zip(*columns, strict=True)))


class _RecordGrid(Grid):
    """A column for each key that any record has. Those of inner objects are headed "outer.inner"."""

    has_headings = True

    def __init__(self, name: str, records: list[Record], watch: Watch) -> None:
        self._records = records
        paths: dict[Path, None] = {}
        for number, record in enumerate(records):
            if number % 20_000 == 0:
                watch.reached(number / len(records))
            for path in _leaves(record, ()):
                paths[path] = None
                if len(paths) > MAX_COLUMNS:
                    raise InputError("file-too-large.columns", path=name, limit=MAX_COLUMNS)
        if not paths:
            raise InputError("no-records", path=name)
        self._paths = list(paths)
        # A key that wraps every record's fields, such as "attributes" or "_source", names none of them.
        wrappers = {path[0] for path in paths if len(path) > 1} & {"attributes", "properties", "_source", "fields"}
        self._headings = [_joined(path[1:] if path[1:] and path[0] in wrappers else path) for path in paths]
        first = records[: HEAD_ROWS - 1]
        columns = (self._column(index, first) for index in range(len(paths)))
        super().__init__(name, [self._headings, *zip(*columns, strict=True)], [])

    def _column(self, index: int, records: list[Record]) -> list[str]:
        values: list[Any] = records
        for key in self._paths[index]:
            values = [value.get(key) if isinstance(value, dict) else None for value in values]
        return _texts(self._headings[index], values)

    def _read(self, indices: list[int], watch: Watch) -> list[Cells]:
        within_row_limit(self.name, len(self._records), len(indices))
        columns: list[Cells] = []
        for index in indices:
            watch.reached(len(columns) / len(indices))
            texts = self._column(index, self._records)
            columns.append(headed_cells(self._headings[index], np.arange(len(texts)), texts))
        return columns


def _leaves(record: Record, path: Path) -> Iterator[Path]:
    for key, value in record.items():
        if isinstance(value, dict):
            yield from _leaves(value, (*path, key))
        else:
            yield (*path, key)


def _joined(path: Path) -> str:
    return _text(".".join(key[:_LONGEST_KEY] for key in path))


def _text(value: Any) -> str:
    if isinstance(value, str):  # JSON can spell half of a character, which could not be saved or shown
        return value if value.isascii() else value.encode("utf-8", "replace").decode()
    return ("[…]" if value else "") if isinstance(value, list | dict) else text_of(value)


def _texts(heading: str, values: Sequence[Any]) -> list[str]:
    if not _are_instants(heading, values):
        return list(map(_text, values))
    return [_text(_EPOCH + timedelta(value // _DAY) if type(value) is int else value) for value in values]


def _are_instants(heading: str, values: Sequence[Any]) -> bool:
    """Whether numbers are milliseconds since 1970, as pandas, InfoDengue and ArcGIS write dates."""
    numbers = [value for value in values if type(value) is int]
    if not numbers or not 1e10 < (largest := max(map(abs, numbers))) < 1e13:
        return False
    unit = _DAY if largest < 5e11 else 1 if _NAMES_TIME.search(heading) else 1000
    return all(number % unit == 0 for number in numbers)
