"""Result → pieces: compressed JSON and arrays, each named by the digest of its content, so that it is stored once.

A tuple is a JSON list. Any other value that JSON lacks is an object whose first key says what it is: `list`, `set`,
`map`, `date`, `path`, `array`, `record`, or `piece` for a shared record that is stored by itself.
"""

import base64
import hashlib
import json
import weakref
import zlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass, fields, replace
from datetime import date
from functools import wraps
from pathlib import Path, PurePath
from typing import Any, NamedTuple, TypeVar

import numpy as np

from engine.data.recipe import Recipe
from engine.files import MEGABYTE
from engine.messages import Message
from engine.project.document import DataSet, Project
from engine.store.records import RECORDS, SHARED

MAX_UNPACKED = 100 * MEGABYTE  # of all the pieces of a file; and of one result, counting a piece each time it is used
MAX_NESTING = 40
ARRAY_TYPES = ("<f8", "<f4", "<i8", "<i4", "|u1", "|b1")
_TAGS = {home: tag for tag, home in RECORDS.items()}
_SCALARS = (type(None), bool, int, float, str)

Made = TypeVar("Made")


class CannotEncodeError(Exception):
    """The value holds something that is not plain data, or is nested too deeply."""


class Piece(NamedTuple):
    """Compressed bytes as base64 text, and their number before compression."""

    text: str
    unpacked: int


@dataclass(frozen=True)
class Encoded:
    """A value as the digest of its own piece, and every piece that it needs."""

    digest: str
    pieces: Mapping[str, Piece]
    expanded: int  # bytes, counting a piece each time it is used


def once_per_object(make: Callable[[Any], Made]) -> Callable[[Any], Made]:
    """Caches a function of one immutable object by that object's identity, for as long as the object lives."""
    made: dict[int, Made] = {}

    @wraps(make)
    def cached(value: Any) -> Made:
        key = id(value)
        if key not in made:
            made[key] = make(value)
            weakref.finalize(value, made.pop, key, None)
        return made[key]

    return cached


def digest_of(content: bytes) -> str:
    """The name of a piece, which also shows whether it is damaged."""
    return hashlib.sha256(content).hexdigest()[:24]


def encode(value: object) -> Encoded:
    """The pieces that hold `value`."""
    encoder = _Encoder()
    return encoder.finish(encoder.node(value, 0))


@once_per_object
def _encode_shared(record: Any) -> Encoded:
    encoder = _Encoder()
    return encoder.finish(encoder.record(record, 0))


class _Encoder:
    """Turns one value into JSON, and collects the pieces that the JSON refers to."""

    def __init__(self) -> None:
        self._pieces: dict[str, Piece] = {}
        self._expanded = 0

    def finish(self, node: object) -> Encoded:
        digest = self._add(json.dumps(node, separators=(",", ":")).encode())
        return Encoded(digest, self._pieces, self._expanded)

    def node(self, value: Any, depth: int) -> Any:
        if type(value) in _SCALARS:
            return value
        if depth > MAX_NESTING:
            raise CannotEncodeError("nested too deeply")
        if tag := _tag_of(value):
            return self._shared(value) if tag in SHARED else self.record(value, depth)
        if isinstance(value, np.generic):
            return self.node(value.item(), depth + 1)
        if isinstance(value, np.ndarray):
            return self._array(value)
        if isinstance(value, PurePath):
            return {"path": value.as_posix()}
        if isinstance(value, Mapping):
            return {"map": self._nodes(value.items(), depth)}
        if type(value) is date:
            return {"date": value.isoformat()}
        if type(value) is tuple:
            return self._nodes(value, depth)
        if type(value) is list:
            return {"list": self._nodes(value, depth)}
        if type(value) is frozenset:
            return {"set": self._nodes(sorted(value), depth)}
        raise CannotEncodeError(f"{type(value).__qualname__} is not among the records that can be saved")

    def record(self, record: Any, depth: int) -> dict[str, Any]:
        nodes = {name: self.node(value, depth + 1) for name, value in _stored_fields(record).items()}
        return {"record": _tag_of(record), "fields": nodes}

    def _nodes(self, items: Any, depth: int) -> list[Any]:
        return [self.node(item, depth + 1) for item in items]

    def _shared(self, record: object) -> dict[str, str]:
        encoded = _encode_shared(record)
        self._pieces.update(encoded.pieces)
        self._expanded += encoded.expanded
        return {"piece": encoded.digest}

    def _array(self, array: Any) -> dict[str, Any]:
        kind = array.dtype.newbyteorder("<").str
        if kind not in ARRAY_TYPES:
            raise CannotEncodeError(f"an array of {array.dtype} cannot be saved")
        return {"array": self._add(array.astype(kind).tobytes()), "type": kind, "shape": array.shape}

    def _add(self, content: bytes) -> str:
        digest = digest_of(content)
        if digest not in self._pieces:
            self._pieces[digest] = Piece(base64.b64encode(zlib.compress(content)).decode(), len(content))
        self._expanded += len(content)
        return digest


def _tag_of(value: object) -> str | None:
    return _TAGS.get(f"{type(value).__module__}.{type(value).__qualname__}")


def _stored_fields(record: Any) -> dict[str, Any]:
    if isinstance(record, tuple):
        return dict(zip(type(record)._fields, record, strict=True))  # type: ignore[attr-defined]
    values = {field.name: getattr(record, field.name) for field in fields(record) if field.init}
    if isinstance(record, Project):
        del values["saved_results"]
    if isinstance(record, DataSet):
        values["recipe"] = _without_folder(record.recipe)
    if isinstance(record, Message):
        values["arguments"] = {name: _as_argument(value) for name, value in record.arguments.items()}
    return values


def _without_folder(recipe: Recipe | None) -> Recipe | None:
    """A recipe with only the name of its file, which is the same on every computer."""
    if recipe is None or recipe.file is None:
        return recipe
    return replace(recipe, file=Path(recipe.file.name), joined=tuple(Path(each.name) for each in recipe.joined))


def _as_argument(value: Any) -> Any:
    """An argument that is not plain data, such as an exception, is kept as the text that the message shows."""
    if isinstance(value, list):
        return [_as_argument(item) for item in value]
    if isinstance(value, tuple):
        return tuple(_as_argument(item) for item in value)
    if type(value) in _SCALARS or isinstance(value, Message | date | PurePath | np.generic):
        return value
    return str(value)
