"""Pieces → result. Only the records of `engine.store.records` are built, and only from fields of the right types."""

import base64
import json
import zlib
from dataclasses import replace
from datetime import date
from pathlib import Path
from pkgutil import resolve_name
from typing import Any

import numpy as np

from engine.messages import Message
from engine.project.document import DataSet, Project
from engine.store.encoding import ARRAY_TYPES, MAX_NESTING, MAX_UNPACKED, digest_of
from engine.store.records import MIGRATIONS, RECORDS, SHARED, current_layout
from engine.store.type_checks import field_types, has_type


class CannotDecodeError(Exception):
    """The pieces are damaged, pass a limit, or hold something that this FracEpi does not know."""


class Decoder:
    """Decodes the results that one project carries. What they shared when they were saved, they share again."""

    def __init__(self, project: Project) -> None:
        self._pieces = project.saved_results.pieces
        self._recipes = {data.name: data.recipe for data in (*project.tables, *project.data) if data.recipe}
        self._contents: dict[str, bytes] = {}
        self._shared: dict[tuple[str, int], tuple[object, int]] = {}  # by digest and layout, with its expanded size
        self._unpacked = 0
        self._expanded = 0
        self._layout = 1

    def decode(self, digest: str, layout: int) -> Any:
        """The value of one piece, whose records were written in that layout."""
        if not 1 <= layout <= current_layout():
            raise CannotDecodeError(f"layout {layout} is unknown")
        self._layout = layout
        self._expanded = 0
        try:
            return self._value(json.loads(self._content(digest)), 0)
        except Exception as error:  # damage can surface as any error, and none may stop the project from opening
            raise CannotDecodeError(repr(error)) from error

    def _content(self, digest: str) -> bytes:
        if digest not in self._contents:
            room = MAX_UNPACKED - self._unpacked
            content = zlib.decompressobj().decompress(base64.b64decode(self._pieces[digest]), room + 1)
            if len(content) > room:
                raise CannotDecodeError("too large once unpacked")
            if digest_of(content) != digest:
                raise CannotDecodeError("a piece does not match its digest")
            self._unpacked += len(content)
            self._contents[digest] = content
        self._count(len(self._contents[digest]))
        return self._contents[digest]

    def _count(self, size: int) -> None:
        self._expanded += size
        if self._expanded > MAX_UNPACKED:
            raise CannotDecodeError("too large once expanded")

    def _value(self, node: Any, depth: int) -> Any:
        if not isinstance(node, list | dict):
            return node
        if depth > MAX_NESTING:
            raise CannotDecodeError("nested too deeply")
        match node:
            case list():
                return tuple(self._values(node, depth))
            case {"record": str(tag), "fields": dict(nodes)}:
                return self._record(tag, {name: self._value(each, depth + 1) for name, each in nodes.items()})
            case {"piece": str(digest)}:
                return self._shared_record(digest, depth)
            case {"array": str(digest), "type": kind, "shape": list(shape)} if kind in ARRAY_TYPES:
                return np.frombuffer(self._content(digest), kind).reshape(shape).copy()
            case {"list": list(items)}:
                return self._values(items, depth)
            case {"set": list(items)}:
                return frozenset(self._values(items, depth))
            case {"map": list(pairs)}:
                return dict(self._values(pairs, depth))
            case {"date": str(text)}:
                return date.fromisoformat(text)
            case {"path": str(text)}:
                return Path(text)
        raise CannotDecodeError("a value of an unknown kind")

    def _values(self, nodes: list[Any], depth: int) -> list[Any]:
        return [self._value(node, depth + 1) for node in nodes]

    def _shared_record(self, digest: str, depth: int) -> object:
        key = digest, self._layout
        if key in self._shared:
            record, size = self._shared[key]
            self._count(size)
            return record
        before = self._expanded
        node = json.loads(self._content(digest))
        if node["record"] not in SHARED:
            raise CannotDecodeError("a piece is not a shared record")
        record = self._value(node, depth + 1)
        self._shared[key] = record, self._expanded - before
        return record

    def _record(self, tag: str, values: dict[str, Any]) -> object:
        record_class = resolve_name(RECORDS[tag])
        for migration in MIGRATIONS[self._layout - 1 :]:
            values = migration(tag, values)
        types = field_types(record_class)
        known = {name: value for name, value in values.items() if name in types}
        for name, value in known.items():
            if not has_type(value, types[name]):
                raise CannotDecodeError(f"{tag}.{name} has the wrong type")
        record = record_class(**known)
        if isinstance(record, Message):
            _check_message(record)
        if isinstance(record, DataSet):
            return self._with_folder(record)
        return record

    def _with_folder(self, data: DataSet) -> DataSet:
        """Its file is where the project, which may have moved, says that it is."""
        own = self._recipes.get(data.name)
        if own and own.file and data.recipe and data.recipe.file == Path(own.file.name):
            return replace(data, recipe=replace(data.recipe, file=own.file, joined=own.joined))
        return data


def _check_message(message: Message) -> None:
    """A result whose warning cannot be shown must not be shown without it."""
    if not all(map(_is_argument, message.arguments.values())):
        raise CannotDecodeError("a message has an argument that is not plain")
    message.render()


def _is_argument(value: object) -> bool:
    if isinstance(value, tuple | list):
        return all(map(_is_argument, value))
    return value is None or isinstance(value, int | float | str | date | Path | Message)
