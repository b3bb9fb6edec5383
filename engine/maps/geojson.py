"""The user's own outlines, read from a GeoJSON file (RFC 7946, and the projected files that GIS programs write)."""

import json
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from engine.arrays import Floats
from engine.cancel import NEVER, CancelFlag
from engine.files import MEGABYTE, read_bytes
from engine.maps.outlines import Rings
from engine.maps.projection import on_the_plane, simplified
from engine.messages import InputError

MAX_BYTES = 100 * MEGABYTE
MAX_FEATURES = 20_000
MAX_RINGS = 200_000
MAX_DEPTH = 32  # of brackets. The points of a multipolygon in a collection of features lie at 8.

_MOST_PROPERTIES = 200
_LONGEST_VALUE = 200
_LARGEST_COORDINATE = 1e12
_NOT_STRUCTURE = bytes(set(range(256)) - set(b'[]{}"'))


class Feature(NamedTuple):
    """One outline, and the texts by which a region may be known."""

    properties: dict[str, str]
    rings: Rings


class _Area(NamedTuple):
    """A polygon or a multipolygon, once its numbers are in arrays."""

    rings: list[Floats]


def read_features(path: Path, cancel: CancelFlag = NEVER) -> list[Feature]:
    """The file's polygons on a plane, with no more detail than a map can show. Points and lines are left out."""
    document = _parsed(path, cancel)
    if isinstance(document, dict) and document.get("type") == "Topology":
        raise InputError("bad-outlines.topojson", path=path.name)
    entries = document.get("features", [document]) if isinstance(document, dict) else document
    if isinstance(entries, _Area):
        raise InputError("bad-outlines.unnamed", path=path.name)
    if not isinstance(entries, list):
        raise InputError("bad-outlines.no-polygons", path=path.name)
    features = [Feature(_properties(each), tuple(_rings_in(each))) for each in entries if isinstance(each, dict)]
    features = [feature for feature in features if feature.rings]
    if not features:
        raise InputError("bad-outlines.no-polygons", path=path.name)
    if len(features) > MAX_FEATURES:
        raise InputError("bad-outlines.too-many", path=path.name, limit=MAX_FEATURES)
    if sum(len(feature.rings) for feature in features) > MAX_RINGS:
        raise InputError("bad-outlines.too-many-parts", path=path.name, limit=MAX_RINGS)
    if not any(feature.properties for feature in features):
        raise InputError("bad-outlines.unnamed", path=path.name)
    shapes = simplified(on_the_plane([feature.rings for feature in features]), cancel)
    return [feature._replace(rings=rings) for feature, rings in zip(features, shapes, strict=True)]


def _parsed(path: Path, cancel: CancelFlag) -> Any:
    content = read_bytes(path, MAX_BYTES)
    try:
        text = content.decode(json.detect_encoding(content))
    except UnicodeDecodeError:  # converted from a shapefile, whose names are often in Latin-1
        text = content.decode("latin-1")
    if not text.lstrip().startswith(("{", "[")):
        raise InputError("bad-outlines", path=path.name)
    if _depth_of(text.encode(errors="replace")) > MAX_DEPTH:
        raise InputError("bad-outlines.too-deep", path=path.name, limit=MAX_DEPTH)
    try:
        # The hook keeps the lists of one polygon at a time in memory, and lets other threads run between them.
        return json.loads(text, object_hook=partial(_with_arrays, path, cancel))
    except json.JSONDecodeError as error:
        raise InputError("bad-outlines.broken", path=path.name, line=error.lineno, column=error.colno) from None
    except ValueError:  # a whole number of thousands of digits
        raise InputError("bad-outlines.coordinates", path=path.name) from None


def _depth_of(content: bytes) -> int:
    """How deep its brackets go, outside texts. The parser would run out of stack before it said so."""
    unescaped = content.replace(b"\\\\", b"").replace(b'\\"', b"")
    marks = np.frombuffer(unescaped.translate(None, _NOT_STRUCTURE), np.uint8)
    is_quote = marks == ord('"')
    brackets = marks[~is_quote & ~np.logical_xor.accumulate(is_quote)]
    opens = (brackets == ord("[")) | (brackets == ord("{"))
    return int(np.where(opens, np.int8(1), np.int8(-1)).cumsum(dtype=np.int32).max(initial=0))


def _with_arrays(path: Path, cancel: CancelFlag, entry: dict[str, Any]) -> Any:
    cancel.check()
    kind = entry.get("type")
    if kind not in ("Polygon", "MultiPolygon") or "coordinates" not in entry:
        return entry
    polygons = [entry["coordinates"]] if kind == "Polygon" else entry["coordinates"]
    try:
        rings = [_ring(points) for polygon in polygons or () for points in polygon or () if points]
    except (TypeError, ValueError, KeyError, OverflowError):
        raise InputError("bad-outlines.coordinates", path=path.name) from None
    return _Area([ring for ring in rings if len(ring) >= 3])


def _ring(points: list[list[float]]) -> Floats:
    ring = np.array([point[:2] for point in points], float)  # a third number is a height
    if ring.shape != (len(points), 2) or not (np.abs(ring) < _LARGEST_COORDINATE).all():
        raise ValueError
    return ring[:-1] if (ring[0] == ring[-1]).all() else ring


def _rings_in(entry: Any) -> Iterator[Floats]:
    if isinstance(entry, _Area):
        yield from entry.rings
    elif isinstance(entry, dict):
        parts = entry.get("geometries")
        for part in parts if isinstance(parts, list) else [entry.get("geometry")]:
            yield from _rings_in(part)


def _properties(entry: dict[str, Any]) -> dict[str, str]:
    own = entry.get("properties")
    given = {"id": entry.get("id"), **(own if isinstance(own, dict) else {})}
    plain = [(key, value) for key, value in given.items() if type(value) in (str, int, float) and value != ""]
    return {key[:_LONGEST_VALUE]: str(value)[:_LONGEST_VALUE] for key, value in plain[:_MOST_PROPERTIES]}
